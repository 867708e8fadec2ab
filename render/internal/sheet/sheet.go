// Package sheet turns what is drawn on a vg.Canvas into an SVG, PDF or PNG file.
//
// It stands in for vg's own back ends, whose PDF writer has no Greek and needs a
// temporary folder, which a browser lacks, and which together add twice as much
// to the download. All three formats here get the same geometry and the same glyphs.
package sheet

import (
	"image"
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// Sheet is a vg.Canvas with its origin at the bottom left and y up.
// Strokes have round joins, and round ends unless dashed.
type Sheet struct {
	device device
	pen
	saved []pen
}

// device writes one format. Its coordinates have y down from the top left.
type device interface {
	fill(o outline, c color.NRGBA)
	stroke(o outline, s stroke)
	text(t text)
	encode(w io.Writer) error
}

type stroke struct {
	color  color.NRGBA
	width  float64
	dashes []float64
	offset float64
}

// pen is the state that Push and Pop keep.
type pen struct {
	stroke
	matrix matrix
}

func newSheet(d device, height, scale float64) *Sheet {
	s := &Sheet{device: d, pen: pen{matrix: matrix{xx: scale, yy: -scale, y0: height * scale}}}
	vg.Initialize(s)
	return s
}

// Encode writes the file. Draw nothing more afterwards.
func (s *Sheet) Encode(w io.Writer) error { return s.device.encode(w) }

// SetLineWidth implements vg.Canvas.
func (s *Sheet) SetLineWidth(w vg.Length) { s.width = float64(w) }

// SetLineDash implements vg.Canvas.
func (s *Sheet) SetLineDash(pattern []vg.Length, offset vg.Length) {
	s.offset = float64(offset)
	s.dashes = nil
	for _, d := range pattern {
		s.dashes = append(s.dashes, float64(d))
	}
}

// SetColor implements vg.Canvas.
func (s *Sheet) SetColor(c color.Color) {
	if c == nil {
		c = color.Black
	}
	s.color, _ = color.NRGBAModel.Convert(c).(color.NRGBA)
}

// Rotate implements vg.Canvas.
func (s *Sheet) Rotate(angle float64) {
	sin, cos := math.Sincos(angle)
	s.matrix = s.matrix.after(matrix{xx: cos, xy: -sin, yx: sin, yy: cos})
}

// Translate implements vg.Canvas.
func (s *Sheet) Translate(p vg.Point) { s.matrix = s.matrix.after(placed(p, 1)) }

// Scale implements vg.Canvas.
func (s *Sheet) Scale(x, y float64) { s.matrix = s.matrix.after(matrix{xx: x, yy: y}) }

// Push implements vg.Canvas.
func (s *Sheet) Push() { s.saved = append(s.saved, s.pen) }

// Pop implements vg.Canvas.
func (s *Sheet) Pop() {
	last := len(s.saved) - 1
	s.pen = s.saved[last]
	s.saved = s.saved[:last]
}

// Stroke implements vg.Canvas.
func (s *Sheet) Stroke(p vg.Path) {
	if s.width <= 0 || len(p) == 0 || s.color.A == 0 {
		return
	}
	scale := s.matrix.scale()
	scaled := stroke{s.color, s.width * scale, slices.Clone(s.dashes), s.offset * scale}
	for i := range scaled.dashes {
		scaled.dashes[i] *= scale
	}
	s.device.stroke(trace(p).transformed(s.matrix), scaled)
}

// Fill implements vg.Canvas.
func (s *Sheet) Fill(p vg.Path) {
	if len(p) > 0 && s.color.A > 0 {
		s.device.fill(trace(p).transformed(s.matrix), s.color)
	}
}

// FillString implements vg.Canvas, with kerning.
func (s *Sheet) FillString(f font.Face, at vg.Point, str string) {
	s.device.text(text{f.Face, str, s.matrix.after(placed(at, float64(f.Font.Size))), s.color})
}

// DrawImage implements vg.Canvas with one rectangle a pixel, which suits only small images.
func (s *Sheet) DrawImage(r vg.Rectangle, img image.Image) {
	b := img.Bounds()
	s.Push()
	defer s.Pop()
	s.Translate(vg.Point{X: r.Min.X, Y: r.Max.Y})
	s.Scale(float64(r.Size().X)/float64(b.Dx()), -float64(r.Size().Y)/float64(b.Dy()))
	for y := range b.Dy() {
		for x := range b.Dx() {
			s.SetColor(img.At(b.Min.X+x, b.Min.Y+y))
			s.Fill(vg.Rectangle{Max: vg.Point{X: 1, Y: 1}}.Add(vg.Point{X: vg.Length(x), Y: vg.Length(y)}).Path())
		}
	}
}
