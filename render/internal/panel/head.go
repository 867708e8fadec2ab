package panel

import (
	"fmt"
	"slices"
	"strings"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

func (ps *Panels) declarePanel(index int, p *panel, r gfx.Rect) {
	u := ps.UI
	f := p.figure
	u.Group(typeset.Plain(f.Title))
	inner := r.Inset(min(r.W/40, 12), 6)
	collapse := f.Collapse(&ps.data)
	ps.declareHead(index, p, inner.CutTop(ui.RowHeight), collapse)
	inner.CutTop(3)
	if !p.status.Finished && !ps.sharesAxis(index-1) {
		u.Progress(gfx.Rect{X: r.X + 14, Y: r.Y, W: r.W - 28, H: 2}, p.status.Share)
	}
	if ps.screen.FigureFills && !ps.screen.Embedded && inner.H > 330 {
		text := inner.Inset(8, 0)
		u.Prose("notice."+f.ID, &text, u.Body(), f.Notice)
		inner.CutTop(text.Y - inner.Y + 8)
	}
	var sliders gfx.Rect
	if collapse != nil && inner.H > 190 {
		sliders = inner.CutBottom(ui.SliderHeight + 2)
	}
	if omits := ps.sharesAxis(index); omits != p.omitsXLabels {
		p.omitsXLabels = omits
		p.needsPaint = true
	}
	ps.declareChart(p, inner)
	if !sliders.Empty() {
		ps.declareSliders(f, collapse, sliders)
	}
}

// declareHead paints a panel's title, its status as far as that fits, and its buttons.
func (ps *Panels) declareHead(index int, p *panel, row gfx.Rect, collapse *figure.Collapse) {
	u := ps.UI
	f := p.figure
	title := ui.Button{Label: f.Title, Heading: true, Quiet: true, Menu: !ps.screen.Embedded, Hint: f.Notice}
	if !f.Live() {
		title.Label = f.Tag() + " · " + f.Title
	}
	buttons := ps.swapButtons(index)
	if collapse != nil {
		buttons = append(buttons, ps.collapseButtons(p, collapse, row.W-u.RowWidth(buttons...))...)
	}
	if !ps.screen.Embedded {
		crowded := len(buttons) > 0 && row.W < 620
		if !p.status.Finished && !crowded {
			buttons = append(buttons, ps.computeButton(f))
		}
		buttons = append(buttons, ps.placementButtons(f)...)
	}
	titleArea := row.CutLeft(min(u.ButtonWidth(title), row.W-u.RowWidth(buttons...)))
	if ps.screen.Embedded {
		u.Write(titleArea.Inset(4, 0), u.Bold(ui.TitleSize), title.Label)
	} else {
		u.Button("title."+f.ID, titleArea, title, func() { ps.ChooseFigure(index) })
	}
	if !ps.sharesAxis(index-1) || p.status != ps.byID[ps.placed[index-1].Figure.ID].status {
		ps.declareStatus(p, row.CutLeft(row.W-u.RowWidth(buttons...)))
	}
	u.FlushRight(&row, buttons...)
}

func (ps *Panels) declareStatus(p *panel, r gfx.Rect) {
	u := ps.UI
	style := u.Small().Aligned(typeset.Right)
	whole := ps.statusText(p)
	text := whole
	if style.Width(text) > r.W {
		text, _, _ = strings.Cut(text, " · ")
	}
	if text != "" && style.Width(text) <= r.W {
		u.Write(r, style, text)
		u.Describe("status."+p.figure.ID, r, whole)
	}
}

func (ps *Panels) statusText(p *panel) string {
	runs := words.Counted(p.status.Runs, "run")
	switch {
	case p.fitting.Running():
		return "fitting…"
	case p.status.Finished && p.status.Error > 0:
		return fmt.Sprintf("%s · done at ±%.1f%%", runs, 100*p.status.Error)
	case p.status.Finished && p.status.Runs == 0:
		return ""
	case p.status.Finished:
		return runs
	case ps.Study.Paused():
		return runs + " · paused"
	}
	return runs + " · computing"
}

func iconButton(id string, f *figure.Figure, icon ui.Icon, name string, press func()) ui.Action {
	return ui.Action{ID: id + "." + f.ID, Button: ui.Button{Icon: icon, Name: name, Hint: name, Quiet: true}, Press: press}
}

func (ps *Panels) computeButton(f *figure.Figure) ui.Action {
	button := iconButton("compute", f, ui.Pause, "Pause the computing", ps.TogglePaused)
	if ps.Study.Paused() {
		button = iconButton("compute", f, ui.Play, "Resume the computing", ps.TogglePaused)
	}
	button.Hint = fmt.Sprintf("%s (C). It stops by itself once the standard error of the largest mass is below %g%%.", button.Name, ps.Store.Current().Precision)
	return button
}

// swapButtons turns the crossing, which locates the transition, into the collapse, which
// measures it; and back again.
func (ps *Panels) swapButtons(index int) []ui.Action {
	if ps.screen.Embedded || ps.screen.FigureFills {
		return nil
	}
	crossing, collapse := figure.Find("crossing"), figure.Find("collapse")
	var other *figure.Figure
	var button ui.Button
	switch f := ps.placed[index].Figure; {
	case f == crossing:
		other = collapse
		button = ui.Button{Label: "Collapse", Hint: "Rescale the curves of all sizes until they become one"}
	case f == collapse && ps.offersCrossing:
		other = crossing
		button = ui.Button{Label: "Crossing", Hint: "Back to where the curves cross"}
	}
	if other == nil || slices.Contains(ps.Store.Current().Panels, other) {
		return nil
	}
	return []ui.Action{{ID: "swap", Button: button, Press: func() {
		ps.offersCrossing = true
		ps.Store.Change(func(s *state.State) { s.SetPanel(index, other) })
	}}}
}

// placementButtons fill the window with a figure, leave it, or turn to another.
func (ps *Panels) placementButtons(f *figure.Figure) []ui.Action {
	fillWith := func(other *figure.Figure) func() {
		return func() { ps.Store.Change(func(s *state.State) { s.Figure = other }) }
	}
	if !ps.screen.FigureFills {
		if len(ps.Store.Current().Panels) > len(ps.placed) {
			return []ui.Action{iconButton("turn", f, ui.Forward, "Next panel", ps.rotate)}
		}
		return []ui.Action{iconButton("fill", f, ui.Expand, "Fill the window", fillWith(f))}
	}
	leave := iconButton("leave", f, ui.Close, "Back to the graph", fillWith(nil))
	if ps.screen.Narrow {
		return []ui.Action{leave}
	}
	all := figure.All()
	i := slices.Index(all, f)
	return []ui.Action{
		iconButton("previous", f, ui.Back, "Previous figure", fillWith(all[(i+len(all)-1)%len(all)])),
		iconButton("next", f, ui.Forward, "Next figure", fillWith(all[(i+1)%len(all)])),
		leave,
	}
}

// rotate moves the first panel to the end, where there is no room for all.
func (ps *Panels) rotate() {
	ps.Store.Change(func(s *state.State) {
		if len(s.Panels) > 1 {
			s.Panels = append(s.Panels[1:], s.Panels[0])
		}
	})
}
