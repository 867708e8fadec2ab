package app

import (
	"maps"
	"slices"
	"strconv"

	"rsrlab/engine/scaling"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// setCollapse changes a figure's collapse settings. An empty value is the default.
func (a *App) setCollapse(f *figure.Figure, nameValues ...string) {
	settings := maps.Clone(a.data.Settings)
	for pair := range slices.Chunk(nameValues, 2) {
		if settings[f.ID+"."+pair[0]] = pair[1]; pair[1] == "" {
			delete(settings, f.ID+"."+pair[0])
		}
	}
	a.change("collapse", state.SpellSettings(settings))
}

func decimal(v float64) string { return strconv.FormatFloat(v, 'g', 6, 64) }

func (a *App) setParams(f *figure.Figure, p scaling.Params) {
	a.setCollapse(f, "x_c", decimal(p.XC), "inv_nu", decimal(p.InvNu), "exponent", decimal(p.Exponent))
}

func (a *App) setRaw(f *figure.Figure, raw bool) {
	if _, moving := a.morphs[f.ID]; !moving && raw != (a.data.Settings[f.ID+".raw"] == "1") {
		a.morphs[f.ID] = map[bool]float64{true: 1, false: 0}[raw]
	}
	a.setCollapse(f, "raw", map[bool]string{true: "1"}[raw])
}

func (a *App) fit(f *figure.Figure) {
	p, c := a.panels[f.ID], f.Collapse(a.data)
	if p.fitting.Cancel(); c == nil {
		return
	}
	p.fitting = a.study.Consult(c.Question(), func(answer *figure.Answer) {
		if a.fits[f.ID] = answer; answer.Problem != "" {
			a.problem("No fit: " + answer.Problem + ".")
			a.outdatePanels()
			return
		}
		best := figure.Fitted(answer)
		a.setRaw(f, false)
		a.setParams(f, best)
		a.host.Announce("The fit gives x_c = " + decimal(best.XC) + ", 1/ν = " + decimal(best.InvNu) + " and the exponent " + decimal(best.Exponent) + ".")
	})
}

// cancelFits forgets the fits, which were of other data.
func (a *App) cancelFits() {
	for _, p := range a.panels {
		p.fitting.Cancel()
	}
	clear(a.fits)
}

func (a *App) collapseActions(f *figure.Figure, c *figure.Collapse, width float64) []ui.Action {
	if c == nil {
		return nil
	}
	fit := ui.Button{Label: "Fit", Hint: "Find the best collapse in the shaded window", Toggle: true, On: c.ShowsFit() && !c.Raw}
	if a.panels[f.ID].fitting.Running() {
		fit.Label, fit.Name = "…", "Fitting"
	}
	actions := []ui.Action{
		{ID: "raw." + f.ID, Button: ui.Button{Label: "Raw", Hint: "The curves before rescaling", Toggle: true, On: c.Raw}, Press: func() { a.setRaw(f, !c.Raw) }},
		{ID: "fit." + f.ID, Button: fit, Press: func() { a.fit(f) }},
		{
			ID: "paper." + f.ID, Press: func() { a.setRaw(f, false); a.setCollapse(f, "x_c", "", "inv_nu", "", "exponent", "") },
			Button: ui.Button{Label: "Paper", Hint: "The published values", Toggle: true, On: c.ShowsPublished() && !c.Raw, Disabled: !c.HasPublished},
		},
		{
			ID: "options." + f.ID, Button: ui.Button{Icon: ui.More, Name: "Collapse options", Hint: "Observable, window and held values", Quiet: true},
			Press: func() { a.dialog = dialog{id: "collapse", anchor: "options." + f.ID, figure: f} },
		},
	}
	switch {
	case width < 400:
		return []ui.Action{actions[1], actions[3]}
	case width < 440:
		return actions[1:]
	}
	return actions
}

func (a *App) collapseSliders(f *figure.Figure, c *figure.Collapse, r gfx.Rect) {
	if r.Empty() {
		return
	}
	values := figure.Values(c.Params)
	most := [3]float64{1, 0.6, 1.2}
	if c.Symbols()[2] == "α/ν" {
		most[2] = 2.4
	}
	for i, name := range figure.ParamNames {
		s := ui.Slider{Label: c.Symbols()[i], Max: max(most[i], values[i]), Step: 0.001, Value: values[i]}
		if i == 0 {
			s.Min = min(0.3, values[i])
		}
		if slices.Contains(c.Held, name) {
			s.Label += " (held)"
		}
		s.Set = func(v float64) {
			if a.setCollapse(f, name, decimal(v)); c.Raw {
				a.setRaw(f, false)
			}
		}
		a.ui.Slider(name+"."+f.ID, r.Inset(8, 0).Column(i, 3, 20), s)
	}
}

func (a *App) collapseOptions(space *gfx.Rect) {
	u, f := a.ui, a.dialog.figure
	c := f.Collapse(a.data)
	if c == nil {
		return
	}
	u.Flow(space, a.collapseActions(f, c, 1000)[:3]...)
	if f.Live() {
		a.heading(space, "Observable")
		var choices []ui.Action
		for _, name := range figure.Collapsible {
			choices = append(choices, ui.Action{ID: "of." + name, Button: ui.Button{Label: figure.Symbol(name), Toggle: true, On: name == c.Observable}, Press: func() {
				a.cancelFits()
				a.setCollapse(f, "of", name, "exponent", "")
			}})
		}
		u.Flow(space, choices...)
	}
	a.heading(space, "Values, and which the fit must hold")
	field := func(r gfx.Rect, name, label string, value float64) {
		u.Write(r.CutLeft(46), a.body(), label)
		u.Field("value."+name, r.CutLeft(96), ui.Spoken(label, false), decimal(value), func(text string) { a.setCollapse(f, name, text) })
	}
	for i, name := range figure.ParamNames {
		row, held := space.CutTop(ui.RowHeight), slices.Contains(c.Held, name)
		field(row.CutLeft(150), name, c.Symbols()[i], figure.Values(c.Params)[i])
		u.Flow(&row, ui.Action{
			ID: "hold." + name, Button: ui.Button{Label: "Hold", Name: "Hold " + name, Toggle: true, On: held},
			Press: func() { a.setCollapse(f, "hold_"+name, bit(!held)) },
		})
		space.CutTop(6)
	}
	a.heading(space, "The window that is scored")
	row := space.CutTop(ui.RowHeight)
	field(row.CutLeft(160), "lo", "from", c.Window.Lo)
	field(row, "hi", "to", c.Window.Hi)
}
