package panel

import (
	"fmt"
	"math"
	"slices"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

func setting(name, text string) state.Setting { return state.Setting{Name: name, Text: text} }

// setCollapse changes a figure's collapse settings. An empty text is the default.
func (ps *Panels) setCollapse(f *figure.Figure, changes ...state.Setting) {
	if err := ps.Store.Set(ps.Store.Current().CollapseWith(f, changes...)); err != nil {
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
		p.fitting = ps.Study.Analyze(c.Question(), func(answer *figure.Answer) { ps.showFit(p.figure, answer) })
	}
}

func (ps *Panels) showFit(f *figure.Figure, answer *figure.Answer) {
	ps.data.Fits[f.ID] = answer
	if answer.Problem != "" {
		ps.Notices.Problem("No fit: " + answer.Problem + ".")
		ps.Outdate()
		return
	}
	best := figure.Fitted(answer)
	ps.setRaw(f, false)
	ps.setCollapse(f, setting("x_c", words.Decimal(best.XC)), setting("inv_nu", words.Decimal(best.InvNu)), setting("exponent", words.Decimal(best.Exponent)))
	ps.Host.Announce(fmt.Sprintf("The fit gives x_c = %g, 1/ν = %g and the exponent %g.", best.XC, best.InvNu, best.Exponent))
}

// ForgetFits drops the fits, which were of other data.
func (ps *Panels) ForgetFits() {
	for _, p := range ps.byID {
		p.fitting.Cancel()
	}
	clear(ps.data.Fits)
}

// valueButtons choose between the raw curves, a fit and the published values.
func (ps *Panels) valueButtons(p *panel, c *figure.Collapse) (raw, fit, paper ui.Action) {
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
	paper = ui.Action{
		ID: "paper." + f.ID, Button: ui.Button{Label: "Paper", Hint: "The published values", Toggle: true, On: c.ShowsPublished() && !c.Raw, Disabled: !c.HasPublished},
		Press: func() {
			ps.setRaw(f, false)
			ps.setCollapse(f, setting("x_c", ""), setting("inv_nu", ""), setting("exponent", ""))
		},
	}
	return raw, fit, paper
}

// collapseButtons returns those that fit in a head of a width. The options have them all.
func (ps *Panels) collapseButtons(p *panel, c *figure.Collapse, width float64) []ui.Action {
	raw, fit, paper := ps.valueButtons(p, c)
	options := iconButton("options", p.figure, ui.More, "Collapse options", func() { ps.openCollapseOptions(p) })
	options.Hint = "Observable, window and held values"
	switch {
	case width < 400:
		return []ui.Action{fit, options}
	case width < 440:
		return []ui.Action{fit, paper, options}
	}
	return []ui.Action{raw, fit, paper, options}
}

func (ps *Panels) declareSliders(f *figure.Figure, c *figure.Collapse, r gfx.Rect) {
	values := figure.Values(c.Params)
	least := [3]float64{0.3, 0, 0}
	most := [3]float64{1, 0.6, 1.2}
	if c.Symbols()[2] == "α/ν" {
		most[2] = 2.4
	}
	for i, name := range figure.ParamNames {
		s := ui.Slider{Label: c.Symbols()[i], Min: min(least[i], values[i]), Max: max(most[i], values[i]), Step: 0.001, Value: values[i]}
		if slices.Contains(c.Held, name) {
			s.Label += " (held)"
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
