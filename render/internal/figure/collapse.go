package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"rsrlab/engine"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/transition"
)

// Collapsible lists the observables that the live collapse offers.
var Collapsible = []string{"m_max", "k_max", "m_second", "k_second", "m2", "m2_ex", "k2", "m_max_var", "k_max_var"}

// ParamNames are those of the three numbers of a collapse, in settings and in fits.
var ParamNames = [3]string{"x_c", "inv_nu", "exponent"}

// ParamWords say in a word what each of the three numbers is about.
var ParamWords = [3]string{"transition", "sharpening", "growth"}

// Values returns the three numbers in the order of ParamNames.
func Values(p scaling.Params) [3]float64 { return [3]float64{p.XC, p.InvNu, p.Exponent} }

// exponentSymbol names the exponent of an observable's collapse.
func exponentSymbol(name string) string {
	switch name {
	case "m_max", "k_max":
		return "D"
	case "m_second", "k_second":
		return "1/σν"
	case "m_max_var", "k_max_var":
		return "α/ν"
	}
	return "γ/ν"
}

// A Collapse is a figure's collapse as the settings have it.
type Collapse struct {
	Observable string
	Params     scaling.Params
	// Window is in the rescaled coordinate.
	Window scaling.Window
	// Held lists the parameters that a fit leaves alone.
	Held []string
	Raw  bool
	// Start is what is known before any fit: published or exact values, or else estimates.
	Start transition.Start

	data   *Data
	setup  engine.Setup
	groups []group
	// usualWindow is the window before any setting. The axis is laid around it.
	usualWindow scaling.Window
	// fit is the latest fit of this observable at these sizes, or nil. It may be stale.
	fit *Answer
}

// HasCollapse reports whether the figure has collapse settings.
func (f *Figure) HasCollapse() bool { return f.collapse != "" }

// collapsed names the observable that the figure collapses.
func (f *Figure) collapsed(d *Data) string {
	if f.live {
		return cmp.Or(d.Settings[f.ID+".of"], f.collapse)
	}
	return f.collapse
}

// Collapse returns the figure's collapse, or nil if it has none or only one size.
func (f *Figure) Collapse(d *Data) *Collapse {
	if f.collapse == "" || f.live && len(d.Sizes) < 2 {
		return nil
	}
	d = d.forFigure(f)
	var c *Collapse
	if f.live {
		c = d.newCollapse(d.Setup, d.live(d.sides()[0]), f.collapsed(d))
	} else {
		c = d.newCollapse(f.series[0].Setup(d.Setup.Seed), d.paper(f.series[0]), f.collapse)
	}
	c.fitUnlessKnown()
	c.applySettings()
	if asked := d.Fits[f.ID]; asked != nil && asked.Origin.Subject == c.Question().Origin().Subject {
		c.fit = asked
	}
	return c
}

// newCollapse returns a collapse at its starting values.
func (d *Data) newCollapse(setup engine.Setup, groups []group, name string) *Collapse {
	start := remembered(d, fmt.Sprint("start", setup, name), groups, func() transition.Start {
		return transition.StartingCollapse(setup, name, ensemblesOf(groups))
	})
	return &Collapse{
		Observable: name, Params: start.Params, Window: start.Window, Held: start.Held, Start: start,
		data: d, setup: setup, groups: groups, usualWindow: start.Window,
	}
}

// fitUnlessKnown replaces mere estimates by a fit. That holds x_c if it is known
// exactly, since at the viewer's sizes a free x_c trades off against the exponents.
func (c *Collapse) fitUnlessKnown() {
	if c.Start.Source != transition.Estimated {
		return
	}
	if xc, exact := Transition(c.setup); exact {
		c.Params.XC = xc
		c.Start.Held = []string{ParamNames[0]}
		c.Held = c.Start.Held
	}
	c.useDefaultFit()
}

// useDefaultFit asks for the fit that rsr fit makes, whose window follows from the
// data, and takes its values and its window once it has arrived.
func (c *Collapse) useDefaultFit() {
	q := c.Question()
	q.Window = scaling.Window{}
	if len(c.groups) < 2 {
		return
	}
	answer := c.data.Ask(q)
	if answer == nil {
		return
	}
	own := *answer
	c.fit = &own
	if answer.Problem != "" {
		return
	}
	c.Params = Fitted(answer)
	// That window is in x, so rescaled it is wider at each size. The middle one is shown.
	middleSize := math.Sqrt(c.groups[0].N0() * c.groups[len(c.groups)-1].N0())
	width := c.Params.Width(middleSize)
	rescale := func(x float64) float64 { return math.Round(100*(x-c.Params.XC)/width) / 100 }
	c.Window = scaling.Window{Lo: rescale(answer.Window.Lo), Hi: rescale(answer.Window.Hi), Scaled: true}
	c.usualWindow = c.Window
	own.Origin.Lo, own.Origin.Hi = c.Window.Lo, c.Window.Hi
}

func (c *Collapse) setting(name string) string { return c.data.Settings[c.data.figure.ID+"."+name] }

func (c *Collapse) applySettings() {
	c.Raw = c.setting("raw") == "1"
	for name, value := range map[string]*float64{
		"x_c": &c.Params.XC, "inv_nu": &c.Params.InvNu, "exponent": &c.Params.Exponent, "lo": &c.Window.Lo, "hi": &c.Window.Hi,
	} {
		if v, err := strconv.ParseFloat(c.setting(name), 64); err == nil {
			*value = v
		}
	}
	c.Held = nil
	for _, name := range ParamNames {
		hold := c.setting("hold_" + name)
		if hold == "1" || hold == "" && slices.Contains(c.Start.Held, name) {
			c.Held = append(c.Held, name)
		}
	}
}

// Symbols spells the three numbers.
func (c *Collapse) Symbols() [3]string {
	return [3]string{"x_{c}", "1/ν", exponentSymbol(c.Observable)}
}

// Question asks for the best collapse of the points that are now in the window.
func (c *Collapse) Question() Question {
	q := Question{Kind: AskFit, Ensembles: ensemblesOf(c.groups), Observable: c.Observable, Fixed: map[string]float64{}}
	q.Window = scaling.Window{Lo: c.Window.Lo, Hi: c.Window.Hi, Anchor: c.Params}
	for i, name := range ParamNames {
		if slices.Contains(c.Held, name) {
			q.Fixed[name] = Values(c.Params)[i]
		}
	}
	return q
}

// Fitted returns a fit's values as settings hold them.
func Fitted(a *Answer) scaling.Params {
	round := func(v float64) float64 { return math.Round(v*1e4) / 1e4 }
	return scaling.Params{XC: round(a.XC.Value), InvNu: round(a.InvNu.Value), Exponent: round(a.Exponent.Value)}
}

// ShowsKnown reports whether the values are the published or the exact ones.
func (c *Collapse) ShowsKnown() bool {
	return c.Start.Source != transition.Estimated && c.Params == c.Start.Params
}

// hasFitValues reports whether the values are those of the latest fit, stale or not.
func (c *Collapse) hasFitValues() bool {
	return c.fit != nil && c.fit.Problem == "" && Fitted(c.fit) == c.Params
}

// ShowsFit reports whether the values are those of a fit to the present runs, in
// the present window, with the present values held.
func (c *Collapse) ShowsFit() bool { return c.hasFitValues() && c.staleness() == "" }

// staleness says how the latest fit differs from one that would be made now, or
// returns "" if it does not.
func (c *Collapse) staleness() string {
	then, now := c.fit.Origin, c.Question().Origin()
	switch {
	case then.Lo != now.Lo || then.Hi != now.Hi:
		return "in another window"
	case then.Held != now.Held:
		return "while holding others"
	case then.Runs != now.Runs:
		return "to " + withCommas(then.Runs) + " of the runs"
	}
	return ""
}
