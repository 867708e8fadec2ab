package panel

import (
	"fmt"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/host"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
)

// onCanvas turns a place on the screen into one on the canvas of r, whose y points up.
func onCanvas(r gfx.Rect, at ui.Point) vg.Point {
	return vg.Point{X: vg.Length(at.X - r.X), Y: vg.Length(r.Bottom() - at.Y)}
}

func onScreen(r gfx.Rect, b vg.Rectangle) gfx.Rect {
	return gfx.Rect{X: r.X + float64(b.Min.X), Y: r.Bottom() - float64(b.Max.Y), W: float64(b.Size().X), H: float64(b.Size().Y)}
}

// CanvasBounds returns the whole of r on its own canvas.
func CanvasBounds(r gfx.Rect) vg.Rectangle {
	return vg.Rectangle{Max: vg.Point{X: vg.Length(r.W), Y: vg.Length(r.H)}}
}

func (ps *Panels) declareChart(p *panel, r gfx.Rect) {
	u := ps.UI
	f := p.figure
	id := "figure." + f.ID
	look := chart.Look{Theme: u.Theme, FontSize: 13, OmitXLabels: p.omitsXLabels}
	// Stacked charts line up only at one size of type, so a small one's follows its width alone.
	if r.W > 620 {
		look.FontSize = min(max(min(r.W/48, r.H/26), 13), 18)
	} else if r.W < 420 {
		look.FontSize = 12
	}
	if ps.screen.Embedded {
		look.FontSize = 15
	}
	u.Cached(&p.sheet, r, p.needsPaint, func() {
		look.Toggled = ps.Store.Current().ToggledIn(f)
		p.frame = p.chart.Paint(u.Canvas(r), CanvasBounds(r), look)
	})
	p.needsPaint = false

	attended := u.Hot(id) || u.Held(id) || u.Focused(id)
	overlay := chart.Overlay{Pointer: onCanvas(r, p.pointer), Hover: p.pointing && p.drag == nil && attended}
	if ps.data.Run != nil {
		overlay.X = ps.data.Run.X(ps.data.T)
	}
	p.frame.PaintOverlay(u.Canvas(r), overlay)

	control := host.Control{ID: id, Role: host.Picture, Label: typeset.Plain(f.Title), Value: typeset.Plain(f.Notice), Table: p.digest}
	if p.chart.Empty() {
		control.Value = typeset.Plain(p.chart.Message)
	}
	cursor := "crosshair"
	grabbed, onWindow := p.frame.Grab(overlay.Pointer)
	if onWindow && grabbed.Edge() || p.drag != nil {
		cursor = "grab"
	}
	u.Add(r, ui.Widget{
		Control: control, Cursor: cursor,
		Pointer: func(e host.Pointer) { ps.handlePointer(p, r, e) },
		Key:     func(e host.Key) bool { return ps.handleKey(p, r, e) },
	})
	for _, c := range p.frame.Controls {
		u.Add(onScreen(r, c.Bounds).Inset(0, -2), ui.Widget{
			Control: host.Control{ID: id + "." + c.ID, Role: host.Toggle, Label: c.Label, Pressed: c.On}, Hint: c.Label,
			Press: func() { ps.Store.Change(func(s *state.State) { s.Toggle(f, c.ID) }) },
		})
	}
}

func (ps *Panels) handlePointer(p *panel, r gfx.Rect, e host.Pointer) {
	lifted := e.Touch && e.Phase == host.Up
	p.pointer = ui.Point{X: e.X, Y: e.Y}
	p.pointing = e.Phase != host.Leave && e.Phase != host.Cancel && !lifted
	at := onCanvas(r, p.pointer)
	switch {
	case e.Phase == host.Down:
		// A finger inside the window reads values, as it cannot hover.
		grabbed, onWindow := p.frame.Grab(at)
		if onWindow && (grabbed.Edge() || !e.Touch) {
			p.drag = &grabbed
		}
	case e.Phase != host.Move:
		p.drag = nil
	case p.drag != nil:
		w := p.drag.To(at)
		ps.setCollapse(p.figure, setting("lo", fmt.Sprintf("%.2f", w.Lo)), setting("hi", fmt.Sprintf("%.2f", w.Hi)))
	}
}

// handleKey moves the read-off by keyboard.
func (ps *Panels) handleKey(p *panel, r gfx.Rect, e host.Key) bool {
	arrow, isArrow := ui.Arrow(e.Name)
	axes, plotted := p.frame.Area()
	if !isArrow || !plotted {
		return false
	}
	area := onScreen(r, axes)
	if !p.pointing {
		p.pointer = ui.Point{X: area.MidX(), Y: area.MidY()}
		p.pointing = true
	}
	p.pointer.X = min(max(p.pointer.X+arrow.X*area.W/25, area.X), r.Right())
	p.pointer.Y = min(max(p.pointer.Y+arrow.Y*area.H/12, area.Y), area.Bottom())
	if text, found := p.frame.Read(onCanvas(r, p.pointer)); found {
		ps.Host.Announce(text)
	}
	return true
}
