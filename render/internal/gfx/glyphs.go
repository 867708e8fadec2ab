package gfx

import (
	"image/color"
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

func (c *canvas) FillString(face font.Face, pt vg.Point, text string) {
	scale := float64(c.painter.scale)
	zoom := c.magnification()
	size := float64(face.Font.Size) * zoom * scale
	if face.Face == nil || size < 1 {
		return
	}
	// (ux, uy) is the direction of writing. The baseline sits on a whole pixel.
	ux, uy := math.Round(c.xx/zoom), math.Round(c.yx/zoom)
	at := c.apply(pt)
	x, y := float64(at.X)*scale, float64(at.Y)*scale
	along, across := x*ux+y*uy, math.Round(y*ux-x*uy)
	atlas := c.painter.frame.Atlas
	var last rune
	for _, r := range text {
		m := atlas.metrics(metricsKey{face.Face, last, r})
		along += m.kern * size
		steps := math.Round(along * phases)
		whole := math.Floor(steps / phases)
		g := atlas.glyph(glyphKey{font: face.Face, index: m.index, size: toQuarterPixels(size), phase: int(steps - whole*phases)})
		c.painter.glyph(g, float32(whole), float32(across), float32(ux), float32(uy), c.color)
		along += m.advance * size
		last = r
	}
}

// toQuarterPixels rounds a size, so that nearly equal sizes share their glyphs.
func toQuarterPixels(size float64) fixed.Int26_6 {
	const quarter = 16 // in 64ths
	return fixed.Int26_6(math.Round(size*4) * quarter)
}

// metricsKey is a rune in a font, after another (0 at the start of a line).
type metricsKey struct {
	font       *sfnt.Font
	last, rune rune
}

// metrics places a rune: the pen moves by kern ems before it and advance ems after.
type metrics struct {
	index         sfnt.GlyphIndex
	kern, advance float64
}

func (a *Atlas) metrics(key metricsKey) metrics {
	m, ok := a.spacing[key]
	if ok {
		return m
	}
	// Every look-up gives 0 on an error, which is the right answer for all four.
	em := fixed.Int26_6(key.font.UnitsPerEm())
	m.index, _ = key.font.GlyphIndex(&a.buffer, key.rune)
	last, _ := key.font.GlyphIndex(&a.buffer, key.last)
	kern, _ := key.font.Kern(&a.buffer, last, m.index, em, 0)
	advance, _ := key.font.GlyphAdvance(&a.buffer, m.index, em, 0)
	m.kern = float64(kern) / float64(em)
	m.advance = float64(advance) / float64(em)
	a.spacing[key] = m
	return m
}

// glyph paints g with its pen at (along, across) in the frame whose x axis is u.
func (p *Painter) glyph(g glyph, along, across, ux, uy float32, c color.NRGBA) {
	if g.place.Empty() {
		return
	}
	q := p.quad(c, 0, 0, kindGlyph, 0)
	for i := range q {
		dx, dy := i%2*g.place.Dx(), i/2*g.place.Dy()
		a, b := along+float32(g.offset.X+dx), across+float32(g.offset.Y+dy)
		q[i].place(a*ux-b*uy, a*uy+b*ux, 0, 0)
		q[i].SrcX, q[i].SrcY = float32(g.place.Min.X+dx), float32(g.place.Min.Y+dy)
	}
}
