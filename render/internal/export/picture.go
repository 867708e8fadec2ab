package export

import (
	"context"
	"image"
	"io"
	"math"

	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/caption"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/sheet"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

// A picture is what the viewer shows, without its controls.
type picture struct {
	theme *theme.Theme
	// Its parts are laid out in width × height units, each of zoom CSS pixels.
	width, height, zoom float64

	heading       gfx.Rect
	name, summary string
	runs          *runs // nil if there is no run
	stageArea     *stageArea
	panels        []*panel
}

// newStagePicture returns a picture of the stage alone, of a size in CSS pixels.
func (j *Job) newStagePicture(width, height float64) (*picture, error) {
	// At this size, type is as large as on the screen.
	const plainWidth, plainHeight = 720, 450
	zoom := math.Sqrt(width*height/(plainWidth*plainHeight)) * j.state.Text
	p := &picture{theme: j.theme(), width: width / zoom, height: height / zoom, zoom: zoom}
	var err error
	p.runs, err = j.newRuns()
	if err != nil {
		return nil, err
	}
	p.stageArea = newStageArea(p.runs, j.state, gfx.Rect{W: p.width, H: p.height}.Inset(10, 6), false)
	return p, nil
}

// newScenePicture returns the stage and the panels as a window of a size in CSS
// pixels arranges them.
func (j *Job) newScenePicture(ctx context.Context, width, height float64) (*picture, error) {
	// A small window would drop panels, so a small picture is a larger one, reduced.
	const leastArea = 900 * 500
	reduction := min(math.Sqrt(width*height/leastArea), 1)
	layout := arrange.New(width/reduction, height/reduction, arrange.Content{State: j.state})
	zoom := layout.Zoom * reduction
	setup := j.model.Setup
	p := &picture{
		theme: j.theme(), width: width / zoom, height: height / zoom, zoom: zoom,
		heading: layout.Top, name: caption.Process(setup), summary: caption.Rule(setup),
	}
	var err error
	p.runs, err = j.newRuns()
	if err != nil && !layout.Stage.Empty() {
		return nil, err
	}
	if !layout.Stage.Empty() {
		p.stageArea = newStageArea(p.runs, j.state, layout.Stage, true)
	}
	if p.runs != nil && p.runs.second != nil {
		p.name = "Two runs, side by side"
		p.summary = caption.Compared(p.runs.first.Run(), p.runs.second.Run())
	}
	p.panels, err = j.newPanels(ctx, layout)
	return p, err
}

// prepare lays the players' steps out, however long that takes.
func (p *picture) prepare(ctx context.Context) error {
	if p.stageArea == nil {
		return ctx.Err()
	}
	for _, s := range p.stageArea.stages {
		for ready := false; !ready && ctx.Err() == nil; {
			ready = s.Prepare()
		}
	}
	return ctx.Err()
}

// settleAt cuts to the picture of step t at rest.
func (p *picture) settleAt(ctx context.Context, t int) error {
	if p.runs == nil {
		return nil
	}
	p.runs.first.Seek(t)
	if err := p.prepare(ctx); err != nil {
		return err
	}
	if p.stageArea != nil {
		p.stageArea.settle()
	}
	return nil
}

// paintFixed paints what is the same at every step.
func (p *picture) paintFixed(v vector) {
	v.fillRect(gfx.Rect{W: p.width, H: p.height}, 0, p.theme.Background)
	if !p.heading.Empty() {
		row := p.heading.Inset(4, 0)
		name := typeset.Style{Size: 22, Bold: true, Color: p.theme.Text}
		v.write(row.CutLeft(min(typeset.Width(name, p.name)+18, row.W)), name, p.name)
		summary := typeset.Style{Size: 16, Color: p.theme.Muted}
		if typeset.Width(summary, p.summary) < row.W/leastShrink {
			v.write(row, summary, p.summary)
		}
	}
	for _, panel := range p.panels {
		panel.paint(v, p.theme)
	}
}

// paintStep paints the rest. shapes is v, or a faster way to the same surface.
func (p *picture) paintStep(v vector, shapes clippingPainter) {
	if p.stageArea != nil {
		p.stageArea.paint(v, shapes, p.theme)
	}
	if p.runs != nil {
		for _, panel := range p.panels {
			panel.paintCursor(v, p.runs.first)
		}
	}
}

// encode writes the picture as it is now, as a PNG, an SVG or a PDF.
func (p *picture) encode(out io.Writer, format, title string) error {
	if format == "png" {
		const pixelsPerCSSPixel = 2
		r := p.newRenderer(pixelsPerCSSPixel)
		r.render()
		return r.sheet.Encode(out)
	}
	s := newSheet(format, p.width*p.zoom, p.height*p.zoom, title)
	s.Scale(p.zoom, p.zoom)
	v := vector{s, float32(p.height)}
	p.paintFixed(v)
	p.paintStep(v, v)
	return s.Encode(out)
}

// A renderer turns a picture into pixels, again and again.
type renderer struct {
	picture *picture
	sheet   *sheet.Sheet
	raster  *raster
	// fixed holds the pixels of paintFixed, as charts are slow to paint.
	fixed []uint8
}

// newRenderer returns a renderer with so many pixels to a CSS pixel.
func (p *picture) newRenderer(scale float64) *renderer {
	s, pixels := sheet.NewPNG(p.width*p.zoom, p.height*p.zoom, scale)
	s.Scale(p.zoom, p.zoom)
	v := vector{s, float32(p.height)}
	p.paintFixed(v)
	return &renderer{
		picture: p,
		sheet:   s,
		raster:  &raster{vector: v, image: pixels, clip: pixels.Rect, scale: float32(scale * p.zoom)},
		fixed:   append([]uint8(nil), pixels.Pix...),
	}
}

// render paints the picture as it is now, always into the same image.
func (r *renderer) render() *image.RGBA {
	copy(r.raster.image.Pix, r.fixed)
	r.picture.paintStep(r.raster.vector, r.raster)
	return r.raster.image
}
