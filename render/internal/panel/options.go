package panel

import (
	"slices"
	"strconv"
	"strings"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

func (ps *Panels) openCollapseOptions(p *panel) {
	content := func(space *gfx.Rect) { ps.declareCollapseOptions(p, space) }
	ps.UI.OpenDialog(ui.Dialog{ID: "collapse", Anchor: "options." + p.figure.ID, Title: "Collapse", Width: 380, Content: content})
}

func (ps *Panels) declareCollapseOptions(p *panel, space *gfx.Rect) {
	u := ps.UI
	f := p.figure
	c := f.Collapse(&ps.data)
	if c == nil {
		return
	}
	raw, fit, known := ps.valueButtons(p, c)
	u.Flow(space, raw, fit, known)
	if f.Live() {
		u.Heading(space, "Observable")
		u.Flow(space, ps.observableButtons(f, c)...)
	}

	// A small panel has room for only the first of these.
	u.Heading(space, "How good it is")
	u.Prose("collapse.notes", space, u.Body(), strings.Join(c.Notes(), "\n"))
	style := u.Problem()
	style.Literal = false
	for i, warning := range c.Warnings() {
		u.Prose("collapse.warning"+strconv.Itoa(i), space, style, warning)
	}

	u.Heading(space, "Values, and which the fit must hold")
	for i, name := range figure.ParamNames {
		row := space.CutTop(ui.RowHeight)
		held := slices.Contains(c.Held, name)
		ps.declareValue(f, row.CutLeft(150), name, c.Symbols()[i], figure.Values(c.Params)[i])
		u.Flow(&row, ui.Action{
			ID: "hold." + name, Button: ui.Button{Label: "Hold", Name: "Hold " + name, Toggle: true, On: held},
			Press: func() { ps.setCollapse(f, setting("hold_"+name, state.SpellBool(!held))) },
		})
		space.CutTop(6)
	}

	u.Heading(space, "The window that is scored")
	row := space.CutTop(ui.RowHeight)
	ps.declareValue(f, row.CutLeft(160), "lo", "from", c.Window.Lo)
	ps.declareValue(f, row, "hi", "to", c.Window.Hi)
}

func (ps *Panels) observableButtons(f *figure.Figure, c *figure.Collapse) (buttons []ui.Action) {
	for _, name := range figure.Collapsible {
		buttons = append(buttons, ui.Action{
			ID: "of." + name, Button: ui.Button{Label: figure.Symbol(name), Hint: figure.ObservableWords(name), Toggle: true, On: name == c.Observable},
			Press: func() {
				ps.ForgetFits()
				ps.setCollapse(f, setting("of", name), setting("exponent", ""))
			},
		})
	}
	return buttons
}

func (ps *Panels) declareValue(f *figure.Figure, r gfx.Rect, name, label string, value float64) {
	u := ps.UI
	u.Write(r.CutLeft(46), u.Body(), label)
	u.Field("value."+name, r.CutLeft(96), ui.Spoken(label, false), words.Decimal(value), func(text string) { ps.setCollapse(f, setting(name, text)) })
}
