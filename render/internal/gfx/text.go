package gfx

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/typeset"
)

// Style says how to write a line, which is centred on its y.
type Style struct {
	Size    float64
	Bold    bool
	Literal bool // no markup: for users' text
	Align   typeset.Align
	Color   color.NRGBA
}

// Aligned returns s with another anchor.
func (s Style) Aligned(a typeset.Align) Style {
	s.Align = a
	return s
}

// LineHeight returns the distance between the lines of a paragraph.
func (s Style) LineHeight() float64 { return math.Round(s.Size * 1.42) }

func (s Style) typeset() typeset.Style {
	return typeset.Style{Size: s.Size, Bold: s.Bold, Literal: s.Literal, Align: s.Align, Baseline: typeset.Middle, Color: color.White}
}

// Width returns the length of a line.
func (s Style) Width(text string) float64 { return typeset.Width(s.typeset(), text) }

// Fit shortens a line to a width.
func (s Style) Fit(text string, width float64) string {
	// The allowance forgives rounding in a width that was computed from the text.
	return typeset.Shorten(s.typeset(), text, width+0.01)
}

// Wrap breaks text into lines of at most the given width.
func (s Style) Wrap(text string, width float64) []string {
	return typeset.Wrap(s.typeset(), text, width)
}

type textKey struct {
	style Style // without its colour
	text  string
}

// textLimit bounds the cache, which counters would otherwise grow for ever.
const textLimit = 2048

// Text writes a line, anchored on the nearest device pixel.
func (p *Painter) Text(s Style, x, y float64, text string) {
	scale := float64(p.scale)
	p.copyText(s, float32(math.Round(x*scale)), float32(math.Round(y*scale)), text)
}

// Label writes a user's text, bold and centred, as the stage asks for it.
func (p *Painter) Label(x, y, size float32, c color.NRGBA, text string) {
	// Whole device pixels keep a zooming stage from filling the atlas with sizes.
	rounded := math.Round(float64(size*p.scale)) / float64(p.scale)
	p.Text(Style{Size: rounded, Bold: true, Literal: true, Align: typeset.Center, Color: c}, float64(x), float64(y), text)
}

// copyText copies a line's quads, which are made once, in white at the origin.
func (p *Painter) copyText(s Style, x, y float32, text string) {
	ink := s.Color
	s.Color = color.NRGBA{}
	key := textKey{s, text}
	from := len(p.frame.Vertices)
	if quads, ok := p.texts[key]; ok {
		p.frame.Vertices = append(p.frame.Vertices, quads...)
	} else {
		if len(p.texts) >= textLimit {
			clear(p.texts)
		}
		typeset.Draw(p.Canvas(Rect{}), s.typeset(), vg.Point{}, text)
		p.texts[key] = append([]Vertex(nil), p.frame.Vertices[from:]...)
	}
	r, g, b, a := premultiplied(ink)
	for i := range p.frame.Vertices[from:] {
		v := &p.frame.Vertices[from+i]
		v.DstX += x
		v.DstY += y
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = r, g, b, a
	}
}
