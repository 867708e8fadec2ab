package gfx

import (
	"image/color"

	"rsrlab/render/internal/tiles"
)

// Tiles paints a lattice. It must not be called within Cached.
func (p *Painter) Tiles(picture *tiles.Picture) {
	p.flush()
	width, height := picture.Size()
	q := p.quad(color.NRGBA{A: uint8(255 * picture.Opacity)}, 0, 0, 0, 0)
	for i, corner := range [4]tiles.Point{{}, {X: width}, {Y: height}, {X: width, Y: height}} {
		x, y := picture.ToScreen(corner)
		q[i].place(float32(x)*p.scale, float32(y)*p.scale, float32(corner.X), float32(corner.Y))
	}
	to := len(p.frame.Vertices)
	if !p.clip.Empty() {
		p.frame.Batches = append(p.frame.Batches, Batch{From: p.from, To: to, Clip: p.clip, Tiles: picture})
	}
	p.from = to
}

// TileUniforms returns the values that tiles.Shader needs to draw a picture of the frame.
func (f *Frame) TileUniforms(picture *tiles.Picture) map[string]any {
	var colours, widths []float32
	for _, outline := range picture.Outlines {
		c := outline.Color
		colours = append(colours, float32(c.R)/255, float32(c.G)/255, float32(c.B)/255, float32(c.A)/255)
		widths = append(widths, float32(outline.Width*f.Scale))
	}
	hexagons := float32(0)
	if picture.Hexagons {
		hexagons = 1
	}
	return map[string]any{
		"Side":          float32(picture.Side),
		"Hexagons":      hexagons,
		"CellPixels":    float32(picture.CellWidth * f.Scale),
		"OutlineColors": colours,
		"OutlineWidths": widths,
	}
}
