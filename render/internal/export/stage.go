package export

import (
	"context"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/sheet"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

// A picture is the stage with a line of counters above and its legend below.
type picture struct {
	player        *scene.Player
	stage         *stage.Stage
	theme         *theme.Theme
	width, height float64
	em            float64
}

func (j *Job) newPicture(width, height int) (*picture, error) {
	run, err := j.model.Run(j.state.Picks)
	if err != nil {
		return nil, err
	}
	p := &picture{player: scene.NewPlayer(run), theme: j.theme()}
	p.width, p.height = j.size(width, height)
	p.em = min(p.width/44, p.height/30)
	p.player.Speed = j.state.Speed
	p.stage = stage.New(p.player)
	p.stage.SetView(stage.ViewNamed(string(j.state.View)))
	p.stage.SetScale(max(p.em/17, 0.6))
	p.stage.SetViewport(0, 2.2*p.em, p.width, p.height-4.4*p.em)
	return p, nil
}

// prepare lays the player's step out, however long that takes.
func (p *picture) prepare(ctx context.Context) error {
	for ctx.Err() == nil && !p.stage.Prepare() {
		continue
	}
	return ctx.Err()
}

func (p *picture) settleAt(ctx context.Context, t int) error {
	p.player.Seek(t)
	if err := p.prepare(ctx); err != nil {
		return err
	}
	p.stage.Settle()
	return nil
}

func (p *picture) paint(painter stage.Painter, text vector) {
	p.stage.Paint(painter, p.theme)
	style := typeset.Style{Size: p.em, Bold: true, Color: p.theme.Text, Baseline: typeset.Middle}
	run, t := p.player.Run(), p.player.T()
	c := run.Counts(t)
	typeset.Draw(text.canvas, style, text.point(float32(p.em), float32(1.3*p.em)),
		fmt.Sprintf("step %d     N = %d     x = %.3f     M_{max} = %d     k_{max} = %d", t, c.Nodes, run.X(t), c.MMax, c.KMax))
	style.Size, style.Bold, style.Color = 0.88*p.em, false, p.theme.Muted
	y := p.height - 1.2*p.em
	stage.PaintLegend(painter, p.theme, p.em, y, style.Size, run.Annealed(), func(x float64, name string) float64 {
		typeset.Draw(text.canvas, style, text.point(float32(x), float32(y)), name)
		return typeset.Width(style, name)
	})
}

// camera returns a function that paints the picture as it then is, always into the same image.
func (p *picture) camera(scale float64) func() *image.RGBA {
	s, pixels := sheet.NewPNG(p.width, p.height, scale)
	r := raster{vector{s, float32(p.height)}, pixels, float32(scale)}
	return func() *image.RGBA {
		draw.Draw(pixels, pixels.Rect, image.NewUniform(p.theme.Background), image.Point{}, draw.Src)
		p.paint(r, r.vector)
		return pixels
	}
}

func (j *Job) writeStage(ctx context.Context, out io.Writer) error {
	p, err := j.newPicture(960, 600)
	if err != nil {
		return err
	}
	if t, last := j.state.Step, p.player.Run().Steps(); t > last {
		return fmt.Errorf("t must be at most %d, where this run ends, not %d", last, t)
	}
	if err := p.settleAt(ctx, j.state.Step); err != nil {
		return err
	}
	if j.Format == "png" {
		return png.Encode(out, p.camera(2)())
	}
	s := newSheet(j.Format, p.width, p.height, "Random sequential renormalization, step "+j.state.Get("t"))
	fill(s, vg.Rectangle{Max: vg.Point{X: vg.Length(p.width), Y: vg.Length(p.height)}}.Path(), p.theme.Background)
	v := vector{s, float32(p.height)}
	p.paint(v, v)
	return s.Encode(out)
}
