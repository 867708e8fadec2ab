package app

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/host"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
)

func (a *App) panel(index int, f *figure.Figure, r gfx.Rect) {
	u, p := a.ui, a.panels[f.ID]
	u.Group(typeset.Plain(f.Title))
	u.Fill(r, 12, u.Theme.Panel)
	inner := r.Inset(min(r.W/40, 12), 6)
	collapse := f.Collapse(a.data)
	a.panelHead(index, f, inner.CutTop(ui.RowHeight), collapse)
	inner.CutTop(3)
	if !p.status.Finished {
		u.Progress(gfx.Rect{X: r.X + 14, Y: r.Y, W: r.W - 28, H: 2}, p.status.Share)
	}
	if a.layout.filled && !a.layout.embedded && inner.H > 330 {
		text := inner.Inset(8, 0)
		u.Prose("notice."+f.ID, &text, a.body(), f.Notice)
		inner.CutTop(text.Y - inner.Y + 8)
	}
	var sliders gfx.Rect
	if collapse != nil && inner.H > 190 {
		sliders = inner.CutBottom(ui.SliderHeight + 2)
	}
	a.chartArea(f, p, inner)
	a.collapseSliders(f, collapse, sliders)
}

func (a *App) statusText(p *panel) string {
	runs := counted(p.status.Runs, "run")
	switch {
	case p.fitting.Running():
		return "fitting…"
	case p.status.Finished && p.status.Error > 0:
		return fmt.Sprintf("%s · done at ±%.1f%%", runs, 100*p.status.Error)
	case p.status.Finished && p.status.Runs == 0:
		return ""
	case p.status.Finished:
		return runs
	case a.study.Paused():
		return runs + " · paused"
	}
	return runs + " · computing"
}

func (a *App) panelHead(index int, f *figure.Figure, row gfx.Rect, collapse *figure.Collapse) {
	u, l, p := a.ui, &a.layout, a.panels[f.ID]
	title := ui.Button{Label: f.Title, Heading: true, Quiet: true, Menu: !l.embedded, Hint: f.Notice}
	if !f.Live() {
		title.Label = f.Tag() + " · " + f.Title
	}
	actions := slices.Concat(a.collapseActions(f, collapse, row.W), a.panelActions(f, p, collapse != nil && row.W < 620))
	head := row.CutLeft(min(u.ButtonWidth(title), row.W-u.RowWidth(actions...)))
	if l.embedded {
		u.Write(head.Inset(4, 0), a.bold(ui.TitleSize), title.Label)
	} else {
		u.Button("title."+f.ID, head, title, func() { a.dialog = dialog{id: "figures", anchor: "title." + f.ID, panel: index + 1} })
	}
	status, style := row.CutLeft(row.W-u.RowWidth(actions...)), a.small().Aligned(typeset.Right)
	text := a.statusText(p)
	if style.Width(text) > status.W {
		text, _, _ = strings.Cut(text, " · ")
	}
	if text != "" && style.Width(text) <= status.W {
		u.Write(status, style, text)
		u.Describe("status."+f.ID, status, a.statusText(p))
	}
	u.FlushRight(&row, actions...)
}

func (a *App) panelActions(f *figure.Figure, p *panel, crowded bool) (actions []ui.Action) {
	add := func(id string, b ui.Button, press func()) {
		b.Quiet = true
		if b.Hint == "" {
			b.Hint = b.Name
		}
		actions = append(actions, ui.Action{ID: id + "." + f.ID, Button: b, Press: press})
	}
	if a.layout.embedded {
		return nil
	}
	if !p.status.Finished && !crowded {
		b := ui.Button{Icon: ui.Pause, Name: "Pause the computing"}
		if a.study.Paused() {
			b.Icon, b.Name = ui.Play, "Resume the computing"
		}
		b.Hint = fmt.Sprintf("%s (C). It stops by itself once the standard error of the largest mass is below %s%%.", b.Name, a.values["precision"])
		add("compute", b, a.togglePaused)
	}
	panels := state.List(a.values["panels"])
	switch all := figure.All(); {
	case a.layout.filled:
		if i := slices.Index(all, f); !a.layout.narrow {
			add("previous", ui.Button{Icon: ui.Back, Name: "Previous figure"}, func() { a.change("figure", all[(i+len(all)-1)%len(all)].ID) })
			add("next", ui.Button{Icon: ui.Forward, Name: "Next figure"}, func() { a.change("figure", all[(i+1)%len(all)].ID) })
		}
		add("leave", ui.Button{Icon: ui.Close, Name: "Back to the graph"}, func() { a.change("figure", "") })
	case len(panels) > len(a.layout.panels):
		add("turn", ui.Button{Icon: ui.Forward, Name: "Next panel"}, func() { a.change("panels", strings.Join(append(panels[1:], panels[0]), ",")) })
	default:
		add("fill", ui.Button{Icon: ui.Expand, Name: "Fill the window"}, func() { a.change("figure", f.ID) })
	}
	return actions
}

// onCanvas turns a place on the screen into one on the canvas of r.
func onCanvas(r gfx.Rect, at point) vg.Point {
	return vg.Point{X: vg.Length(at.x - r.X), Y: vg.Length(r.Bottom() - at.y)}
}

func onScreen(r gfx.Rect, b vg.Rectangle) gfx.Rect {
	return gfx.Rect{X: r.X + float64(b.Min.X), Y: r.Bottom() - float64(b.Max.Y), W: float64(b.Size().X), H: float64(b.Size().Y)}
}

func (a *App) chartArea(f *figure.Figure, p *panel, r gfx.Rect) {
	u, id := a.ui, "figure."+f.ID
	look := chart.Look{Theme: u.Theme, FontSize: min(max(min(r.W/48, r.H/26), 12), 18)}
	if a.layout.embedded {
		look.FontSize = 15
	}
	u.Cached(&p.sheet, r, p.repaint, func() {
		look.Toggled = state.Toggled(a.values, f)
		p.frame = p.chart.Paint(u.Canvas(r), vg.Rectangle{Max: onCanvas(r, point{r.Right(), r.Y})}, look)
	})
	p.repaint = false

	overlay := chart.Overlay{Pointer: onCanvas(r, p.pointer), Hover: p.pointing && p.drag == nil && (u.Hot(id) || u.Held(id) || u.Focused(id))}
	if a.player != nil {
		overlay.X = a.player.Run().X(a.player.T())
	}
	p.frame.PaintOverlay(u.Canvas(r), overlay)

	control := host.Control{ID: id, Role: host.Picture, Label: typeset.Plain(f.Title), Value: typeset.Plain(f.Notice), Table: p.digest}
	if p.chart.Empty() {
		control.Value = typeset.Plain(p.chart.Message)
	}
	cursor := "crosshair"
	if d, ok := p.frame.Grab(overlay.Pointer); ok && d.Edge() || p.drag != nil {
		cursor = "grab"
	}
	u.Add(r, ui.Widget{
		Control: control, Cursor: cursor,
		Pointer: func(e host.Pointer) { a.chartPointer(f, p, r, e) }, Key: func(e host.Key) bool { return a.chartKey(p, r, e) },
	})
	for _, c := range p.frame.Controls {
		u.Add(onScreen(r, c.Bounds).Inset(0, -2), ui.Widget{
			Control: host.Control{ID: id + "." + c.ID, Role: host.Toggle, Label: c.Label, Pressed: c.On}, Hint: c.Label,
			Press: func() { a.change("toggled", state.Toggle(a.values, f, c.ID)) },
		})
	}
}

func (a *App) chartPointer(f *figure.Figure, p *panel, r gfx.Rect, e host.Pointer) {
	p.pointer, p.pointing = point{e.X, e.Y}, e.Phase != host.Leave && e.Phase != host.Cancel && (!e.Touch || e.Phase != host.Up)
	at := onCanvas(r, p.pointer)
	switch {
	case e.Phase == host.Down:
		// A finger inside the window reads values, as it cannot hover.
		if d, ok := p.frame.Grab(at); ok && (d.Edge() || !e.Touch) {
			p.drag = &d
		}
	case e.Phase != host.Move:
		p.drag = nil
	case p.drag != nil:
		w := p.drag.To(at)
		a.setCollapse(f, "lo", fmt.Sprintf("%.2f", w.Lo), "hi", fmt.Sprintf("%.2f", w.Hi))
	}
}

// chartKey moves the read-off by keyboard.
func (a *App) chartKey(p *panel, r gfx.Rect, e host.Key) bool {
	arrow, isArrow := arrows[e.Name]
	axes, plotted := p.frame.Area()
	if !isArrow || !plotted {
		return false
	}
	area := onScreen(r, axes)
	if !p.pointing {
		p.pointer, p.pointing = point{area.MidX(), area.MidY()}, true
	}
	p.pointer = point{min(max(p.pointer.x+arrow.x*area.W/25, area.X), r.Right()), min(max(p.pointer.y+arrow.y*area.H/12, area.Y), area.Bottom())}
	if text, ok := p.frame.Read(onCanvas(r, p.pointer)); ok {
		a.host.Announce(text)
	}
	return true
}
