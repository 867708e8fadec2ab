package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"rsrlab/engine"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

// Collapsible lists the observables that the live collapse offers.
var Collapsible = []string{"m_max", "k_max", "m_second", "k_second", "m2", "m2_ex", "k2", "m_max_var", "k_max_var"}

// collapsed names the observable that the figure collapses.
func (f *Figure) collapsed(d *Data) string {
	if f.live {
		return cmp.Or(d.Settings[f.ID+".of"], f.collapse)
	}
	return f.collapse
}

// exponentOf returns the name of an observable's exponent, and the quantity that
// the paper gives for it.
func exponentOf(name string) (symbol string, q theory.Quantity) {
	switch name {
	case "m_max", "k_max":
		return "D", theory.D
	case "m_second", "k_second":
		return "1/σν", theory.InvSigmaNu
	case "m_max_var", "k_max_var":
		return "α/ν", theory.AlphaOverNu
	}
	return "γ/ν", theory.GammaOverNu
}

// publishedParams returns the paper's collapse of an observable, if it has one.
func publishedParams(s engine.Setup, name string) (scaling.Params, bool) {
	_, exponent := exponentOf(name)
	var xc, invNu theory.Quantity
	is := func(series paper.Series) bool { return s == series.Setup(s.Seed) }
	switch {
	case is(paper.Masses):
		xc, invNu = theory.XC, theory.InvNu
	case is(paper.K4) && exponent == theory.D:
		xc, invNu, exponent = theory.K4XC, theory.K4InvNu, theory.K4D
	case is(paper.BA) && exponent == theory.D:
		xc, invNu, exponent = theory.BAXC, theory.BAInvNu, theory.BAD
	case is(paper.BA) && name == "m2_ex":
		xc, invNu, exponent = theory.BAXC, theory.BAInvNu, theory.BAGammaOverNu
	case is(paper.Annealed) && name == "k2":
		xc, invNu, exponent = theory.AnnealedXC, theory.AnnealedInvNu, theory.AnnealedGammaOverNu
	default:
		return scaling.Params{}, false
	}
	return scaling.Params{XC: theory.Published(xc).Value, InvNu: theory.Published(invNu).Value, Exponent: theory.Published(exponent).Value}, true
}

// A Collapse is a figure's collapse as the settings have it.
type Collapse struct {
	Observable string
	Params     scaling.Params
	// Published are the paper's values, if HasPublished.
	Published    scaling.Params
	HasPublished bool
	// Window is in the rescaled coordinate.
	Window scaling.Window
	// Held lists the parameters that a fit leaves alone.
	Held []string
	Raw  bool

	figure *Figure
	data   *Data
	setup  engine.Setup
	groups []group
}

// ParamNames are those of the three numbers of a collapse, in settings and in fits.
var ParamNames = [3]string{"x_c", "inv_nu", "exponent"}

// Values returns the three numbers in the order of ParamNames.
func Values(p scaling.Params) [3]float64 { return [3]float64{p.XC, p.InvNu, p.Exponent} }

// Symbols spells the three numbers.
func (c *Collapse) Symbols() [3]string {
	exponent, _ := exponentOf(c.Observable)
	return [3]string{"x_{c}", "1/ν", exponent}
}

// HasCollapse reports whether the figure has collapse settings.
func (f *Figure) HasCollapse() bool { return f.collapse != "" }

// Collapse returns the figure's collapse, or nil if it has none or only one size.
func (f *Figure) Collapse(d *Data) *Collapse {
	if f.collapse == "" || f.live && len(d.Sizes) < 2 {
		return nil
	}
	d = d.forFigure(f)
	c := &Collapse{figure: f, data: d, Observable: f.collapse, Raw: d.Settings[f.ID+".raw"] == "1"}
	if f.live {
		c.setup, c.groups, c.Observable = d.Setup, d.live(d.sides()[0]), f.collapsed(d)
	} else {
		c.setup, c.groups = f.series[0].Setup(d.Setup.Seed), d.paper(f.series[0])
	}
	c.Published, c.HasPublished = publishedParams(c.setup, c.Observable)
	if c.Params = c.Published; !c.HasPublished {
		c.Params = c.guess()
	}
	// A scale-free graph turns at the very start, so it has only one side to show.
	if c.Window = (scaling.Window{Lo: -1.2, Hi: 0.5, Scaled: true}); c.setup.Model == "ba" {
		c.Window.Lo, c.Window.Hi = -0.6, 0
	}
	for name, value := range map[string]*float64{
		"x_c": &c.Params.XC, "inv_nu": &c.Params.InvNu, "exponent": &c.Params.Exponent, "lo": &c.Window.Lo, "hi": &c.Window.Hi,
	} {
		if v, err := strconv.ParseFloat(d.Settings[f.ID+"."+name], 64); err == nil {
			*value = v
		}
	}
	for _, name := range ParamNames {
		if hold := d.Settings[f.ID+".hold_"+name]; hold == "1" || hold == "" && name == "x_c" && c.setup.Model == "ba" {
			c.Held = append(c.Held, name)
		}
	}
	return c
}

// guess is where the sliders start if nothing was published: the mean-field
// transition where there is one, and the exponents of mean-field percolation.
func (c *Collapse) guess() scaling.Params {
	p := scaling.Params{XC: 0.5, InvNu: 0.333, Exponent: []float64{0.333, 0.667, 1.333}[power(c.Observable)]}
	if s := c.setup; s.Model == "ba" {
		p.XC, p.InvNu = 1, 0.2
	} else if s.K > 0 && !hasMeanField(s) {
		p.XC = 0.95
	} else if s.K > 0 {
		p.XC = math.Round(1000*theory.ER(s.K).XC()) / 1000
	}
	return p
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

// ShowsPublished reports whether the values are the paper's.
func (c *Collapse) ShowsPublished() bool { return c.HasPublished && c.Params == c.Published }

// ShowsFit reports whether the values are those of the last fit.
func (c *Collapse) ShowsFit() bool {
	a := c.data.Fits[c.figure.ID]
	return a != nil && a.Problem == "" && Fitted(a) == c.Params
}
