package panel

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"rsrlab/engine/scaling/transition"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

func setting(name, text string) state.Setting { return state.Setting{Name: name, Text: text} }

// setCollapse changes a figure's collapse settings. An empty text is the default.
func (ps *Panels) setCollapse(f *figure.Figure, changes ...state.Setting) {
	err := ps.Store.Set(ps.Store.Current().CollapseWith(f, changes...))
	if err != nil {
		ps.Notices.Problem(words.Sentence(err))
	}
}

func (ps *Panels) isRaw(f *figure.Figure) bool { return ps.data.Settings[f.ID+".raw"] == "1" }

// morphPosition is 0 for raw curves and 1 for collapsed ones.
func morphPosition(raw bool) float64 {
	if raw {
		return 0
	}
	return 1
}

// setRaw starts the move between the raw curves and the collapsed ones.
func (ps *Panels) setRaw(f *figure.Figure, raw bool) {
	_, moving := ps.data.Morph[f.ID]
	if !moving && raw != ps.isRaw(f) {
		ps.data.Morph[f.ID] = morphPosition(!raw)
	}
	text := ""
	if raw {
		text = "1"
	}
	ps.setCollapse(f, setting("raw", text))
}

// advanceMorph moves a figure between raw and collapsed, and reports whether it moved.
func (ps *Panels) advanceMorph(f *figure.Figure, dt float64, reducedMotion bool) bool {
	const seconds = 1.2
	position, moving := ps.data.Morph[f.ID]
	if !moving {
		return false
	}
	gap := morphPosition(ps.isRaw(f)) - position
	if math.Abs(gap) <= dt/seconds || reducedMotion {
		delete(ps.data.Morph, f.ID)
	} else {
		ps.data.Morph[f.ID] += math.Copysign(dt/seconds, gap)
	}
	return true
}

func (ps *Panels) fit(p *panel) {
	p.fitting.Cancel()
	c := p.figure.Collapse(&ps.data)
	if c != nil {
		p.fitting = ps.Study.Analyze(c.Question(), func(answer *figure.Answer) { ps.showFit(p.figure, c, answer) })
	}
}

// showFit sets a figure's values to those of a fit that was asked for the given collapse.
func (ps *Panels) showFit(f *figure.Figure, asked *figure.Collapse, answer *figure.Answer) {
	now := f.Collapse(&ps.data)
	if now == nil || now.Observable != asked.Observable {
		return // its exponent is not the one that is shown now
	}
	ps.data.Fits[f.ID] = answer
	ps.Outdate()
	if answer.Problem != "" {
		ps.Notices.Problem("No fit: " + answer.Problem + ".")
		return
	}
	best := figure.Fitted(answer)
	var changes []state.Setting
	for i, value := range figure.Values(best) {
		changes = append(changes, setting(figure.ParamNames[i], words.Decimal(value)))
	}
	// Only the paper's window stays put by itself. The others follow the runs.
	if asked.Start.Source != transition.Published {
		changes = append(changes, setting("lo", words.Decimal(asked.Window.Lo)), setting("hi", words.Decimal(asked.Window.Hi)))
	}
	ps.setRaw(f, false)
	ps.setCollapse(f, changes...)
	result := fmt.Sprintf("The fit gives x_c = %g, 1/ν = %g and the exponent %g.", best.XC, best.InvNu, best.Exponent)
	ps.Host.Announce(strings.Join(append([]string{result}, answer.Warnings...), " "))
}

// ForgetFits drops the fits, which were of other data.
func (ps *Panels) ForgetFits() {
	for _, p := range ps.byID {
		p.fitting.Cancel()
	}
	clear(ps.data.Fits)
}

// valueButtons choose between the raw curves, a fit and the values that are known.
func (ps *Panels) valueButtons(p *panel, c *figure.Collapse) (raw, fit, known ui.Action) {
	f := p.figure
	raw = ui.Action{
		ID: "raw." + f.ID, Button: ui.Button{Label: "Raw", Hint: "The curves before rescaling", Toggle: true, On: c.Raw},
		Press: func() { ps.setRaw(f, !c.Raw) },
	}
	fit = ui.Action{
		ID: "fit." + f.ID, Button: ui.Button{Label: "Fit", Hint: "Find the best collapse in the shaded window", Toggle: true, On: c.ShowsFit() && !c.Raw},
		Press: func() { ps.fit(p) },
	}
	if p.fitting.Running() {
		fit.Label = "…"
		fit.Name = "Fitting"
	}
	known = ui.Action{
		ID: "paper." + f.ID, Button: knownButtons[c.Start.Source],
		Press: func() {
			ps.setRaw(f, false)
			ps.setCollapse(f, setting("x_c", ""), setting("inv_nu", ""), setting("exponent", ""))
		},
	}
	known.On = c.ShowsKnown() && !c.Raw
	return raw, fit, known
}

// knownButtons lead back to the values that a collapse opens with.
var knownButtons = map[transition.Source]ui.Button{
	transition.Published: {Label: "Published", Hint: "The values that Bizhani, Grassberger and Paczuski published in 2011", Toggle: true},
	transition.Exact:     {Label: "Exact", Hint: "The values that are known exactly for an infinite network", Toggle: true},
	transition.Estimated: {Label: "Reset", Hint: "Nothing is known for this model, so go back to the automatic fit"},
}

// collapseButtons returns those that fit in a head of a width. The options have them all.
func (ps *Panels) collapseButtons(p *panel, c *figure.Collapse, width float64) []ui.Action {
	raw, fit, known := ps.valueButtons(p, c)
	options := iconButton("options", p.figure, ui.More, "Collapse options", func() { ps.openCollapseOptions(p) })
	options.Hint = "Observable, window and held values"
	switch {
	case width < 430:
		return []ui.Action{fit, options}
	case width < 480:
		return []ui.Action{fit, known, options}
	}
	return []ui.Action{raw, fit, known, options}
}

func (ps *Panels) declareSliders(f *figure.Figure, c *figure.Collapse, r gfx.Rect) {
	values := figure.Values(c.Params)
	least := [3]float64{0.3, 0, 0}
	most := [3]float64{1, 0.6, 1.2}
	if c.Start.Params.XC < 0.4 {
		least[0] = 0
	}
	if c.Start.Params.InvNu > 0.45 {
		most[1] = 1.2
	}
	if c.Symbols()[2] == "α/ν" {
		most[2] = 2.4
	}
	const wordyWidth = 420 // below this, three words and their values do not fit in a row
	for i, name := range figure.ParamNames {
		s := ui.Slider{Label: c.Symbols()[i], Min: min(least[i], values[i]), Max: max(most[i], values[i]), Step: 0.001, Value: values[i]}
		switch {
		case slices.Contains(c.Held, name):
			s.Label += " (held)"
		case r.W >= wordyWidth:
			s.Label = figure.ParamWords[i] + " " + s.Label
		}
		s.Set = func(v float64) {
			ps.setCollapse(f, setting(name, words.Decimal(v)))
			if c.Raw {
				ps.setRaw(f, false)
			}
		}
		ps.UI.Slider(name+"."+f.ID, r.Inset(8, 0).Column(i, 3, 20), s)
	}
}
