package export

import (
	"context"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

// A panel is a chart under its title.
type panel struct {
	bounds gfx.Rect
	title  string
	chart  *chart.Chart
	look   chart.Look
	frame  chart.Frame // set by paint
}

func (j *Job) newPanels(ctx context.Context, layout arrange.Layout) ([]*panel, error) {
	if len(layout.Panels) == 0 {
		return nil, nil
	}
	data, err := j.Data(ctx)
	if err != nil {
		return nil, err
	}
	var panels []*panel
	for _, placed := range layout.Panels {
		f := placed.Figure
		p := &panel{bounds: placed.Rect, title: f.Title, chart: f.Chart(data)}
		if !f.Live() {
			p.title = f.Tag() + " · " + f.Title
		}
		p.look = chart.Look{Theme: j.theme(), Toggled: j.state.ToggledIn(f)}
		p.fitLook(layout.Screen)
		if p.chart.Empty() && ctx.Err() == nil {
			j.warn(typeset.Plain("the panel “" + f.Title + "” is empty: " + p.chart.Message))
		}
		// As on the screen, a panel has no room for the small print of a figure.
		if !layout.FigureFills {
			p.chart.Caption = nil
		}
		panels = append(panels, p)
	}
	return panels, ctx.Err()
}

// fitLook chooses the size of type, and whether all of a chart's plots are shown.
func (p *panel) fitLook(screen arrange.Screen) {
	plots := len(p.chart.Plots)
	// Without room for all, a chart shows the plot that it would on the screen.
	p.look.Print = plots <= 1 || screen.FigureFills && !screen.Embedded
	switch {
	case screen.Embedded:
		p.look.FontSize = 15
	case p.look.Print && plots > 2:
		p.look.FontSize = 12
	default:
		p.look.FontSize = min(max(p.bounds.W/48, 13), 18)
	}
}

func (p *panel) paint(v vector, th *theme.Theme) {
	v.fillRect(p.bounds, 12, th.Panel)
	inner := p.bounds.Inset(12, 8)
	v.write(inner.CutTop(28), typeset.Style{Size: titleSize, Bold: true, Color: th.Text}, p.title)
	area := vg.Rectangle{Min: v.point(float32(inner.X), float32(inner.Bottom())), Max: v.point(float32(inner.Right()), float32(inner.Y))}
	p.frame = p.chart.Paint(v.canvas, area, p.look)
}

// paintCursor paints the player's place, and its run up to there.
func (p *panel) paintCursor(v vector, player *scene.Player) {
	p.frame.PaintOverlay(v.canvas, chart.Overlay{X: player.Run().X(player.T())})
}
