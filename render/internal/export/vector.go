package export

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/tiles"
	"rsrlab/render/internal/typeset"
)

// vector is a stage.Painter on a canvas, whose y axis points up.
type vector struct {
	canvas vg.Canvas
	height float32
}

func fill(canvas vg.Canvas, path vg.Path, c color.Color) {
	canvas.SetColor(c)
	canvas.Fill(path)
}

func (v vector) point(x, y float32) vg.Point {
	return vg.Point{X: vg.Length(x), Y: vg.Length(v.height - y)}
}

func (v vector) circle(x, y, r float32) (path vg.Path) {
	path.Move(v.point(x+r, y))
	path.Arc(v.point(x, y), vg.Length(r), 0, 2*math.Pi)
	path.Close()
	return path
}

func (v vector) stroke(path vg.Path, width float32, c color.NRGBA) {
	v.canvas.SetColor(c)
	v.canvas.SetLineWidth(vg.Length(width))
	v.canvas.Stroke(path)
}

// clipped does not clip: a stage at rest stays in its viewport.
func (v vector) clipped(_ gfx.Rect, paint func()) { paint() }

// fillRect fills a rectangle with rounded corners.
func (v vector) fillRect(r gfx.Rect, radius float64, c color.NRGBA) {
	inner := r.Inset(radius, radius)
	var path vg.Path
	for i, corner := range [4][2]float64{{inner.Right(), inner.Y}, {inner.X, inner.Y}, {inner.X, inner.Bottom()}, {inner.Right(), inner.Bottom()}} {
		path.Arc(v.point(float32(corner[0]), float32(corner[1])), vg.Length(radius), float64(i)*math.Pi/2, math.Pi/2)
	}
	path.Close()
	fill(v.canvas, path, c)
}

// text writes a line that is centred on y.
func (v vector) text(style typeset.Style, x, y float64, text string) {
	style.Baseline = typeset.Middle
	typeset.Draw(v.canvas, style, v.point(float32(x), float32(y)), text)
}

// leastShrink is the share of its size to which type may shrink to fit.
const leastShrink = 0.75

// write sets a line at the left of r. One that is too long is made smaller, and then shorter.
func (v vector) write(r gfx.Rect, style typeset.Style, text string) {
	if width := typeset.Width(style, text); width > r.W {
		style.Size *= max(0.99*r.W/width, leastShrink)
	}
	v.text(style, r.X, r.MidY(), typeset.Shorten(style, text, r.W))
}

func (v vector) Disc(x, y, r float32, c color.NRGBA) { fill(v.canvas, v.circle(x, y, r), c) }

func (v vector) Ring(x, y, r, width float32, c color.NRGBA) { v.stroke(v.circle(x, y, r), width, c) }

// Glow draws nothing: a canvas has no gradients, and print is better without.
func (vector) Glow(_, _, _ float32, _ color.NRGBA) {}

func (v vector) Line(x0, y0, x1, y1, width float32, c color.NRGBA) {
	v.stroke(vg.Path{{Type: vg.MoveComp, Pos: v.point(x0, y0)}, {Type: vg.LineComp, Pos: v.point(x1, y1)}}, width, c)
}

func (v vector) Label(x, y, size float32, c color.NRGBA, text string) {
	style := typeset.Style{Size: float64(size), Bold: true, Literal: true, Color: c, Align: typeset.Center, Baseline: typeset.Middle}
	typeset.Draw(v.canvas, style, v.point(x, y), text)
}

func (v vector) Square(x, y, half float32, c color.NRGBA) {
	fill(v.canvas, vg.Rectangle{Min: v.point(x-half, y+half), Max: v.point(x+half, y-half)}.Path(), c)
}

// Tiles draws one path for each colour and each outline. Within a path, cells meet without a seam.
func (v vector) Tiles(picture *tiles.Picture) {
	point := func(p tiles.Point) vg.Point {
		x, y := picture.ToScreen(p)
		return v.point(float32(x), float32(y))
	}
	var colours []color.NRGBA
	paths := map[color.NRGBA]vg.Path{}
	for colour, polygon := range picture.Runs() {
		path := paths[colour]
		if path == nil {
			colours = append(colours, colour)
		}
		path.Move(point(polygon[0]))
		for _, corner := range polygon[1:] {
			path.Line(point(corner))
		}
		path.Close()
		paths[colour] = path
	}
	for _, colour := range colours {
		fill(v.canvas, paths[colour], colour)
	}
	for style, outline := range picture.Outlines {
		if outline.Color.A == 0 {
			continue
		}
		var path vg.Path
		for from, to := range picture.Edges(tiles.Style(style)) {
			path.Move(point(from))
			path.Line(point(to))
		}
		if tiles.Style(style) == tiles.Plain {
			outline.Width *= 2 // one stroke serves the patches on both sides
		}
		v.stroke(path, float32(outline.Width), outline.Color)
	}
}
