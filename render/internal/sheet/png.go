package sheet

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"

	"git.sr.ht/~sbinet/gg"
	"gonum.org/v1/plot/vg"
)

// cssPixelsPerInch ties the canvas's unit to a size on paper.
const cssPixelsPerInch = 96

// NewPNG returns a clear sheet of the given size in CSS pixels, with scale
// pixels of the image to each, and the image that it draws on.
func NewPNG(width, height, scale float64) (*Sheet, *image.RGBA) {
	img := image.NewRGBA(image.Rect(0, 0, int(math.Round(width*scale)), int(math.Round(height*scale))))
	return newSheet(&raster{gg.NewContextForRGBA(img), scale}, height, scale), img
}

type raster struct {
	*gg.Context
	scale float64
}

func (r *raster) follow(o outline) {
	for _, s := range o {
		switch p := s.points; s.verb {
		case 'M':
			r.MoveTo(p[0].x, p[0].y)
		case 'L':
			r.LineTo(p[0].x, p[0].y)
		case 'Q':
			r.QuadraticTo(p[0].x, p[0].y, p[1].x, p[1].y)
		case 'C':
			r.CubicTo(p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y)
		case 'Z':
			r.ClosePath()
		}
	}
}

func (r *raster) fill(o outline, c color.NRGBA) {
	r.follow(o)
	r.SetColor(c)
	r.Fill()
}

func (r *raster) stroke(o outline, s stroke) {
	r.follow(o)
	r.SetColor(s.color)
	r.SetLineWidth(s.width)
	r.SetDash(s.dashes...)
	r.SetDashOffset(s.offset)
	if len(s.dashes) > 0 {
		r.SetLineCapButt()
	} else {
		r.SetLineCapRound()
	}
	r.Stroke()
}

func (r *raster) text(t text) {
	var all outline
	for _, g := range t.glyphs() {
		all = append(all, glyphOutline(t.font, g.index).transformed(t.matrix.after(placed(vg.Point{X: vg.Length(g.x)}, 1)))...)
	}
	r.fill(all, t.color)
}

// encode adds the resolution, which image/png leaves out and journals check.
func (r *raster) encode(w io.Writer) error {
	var file bytes.Buffer
	if err := png.Encode(&file, r.Image()); err != nil {
		return err
	}
	const (
		headerEnd      = 33 // the signature and the IHDR chunk, after which pHYs may come
		inchesPerMetre = 1 / 0.0254
	)
	perMetre := uint32(math.Round(r.scale * cssPixelsPerInch * inchesPerMetre))
	chunk := binary.BigEndian.AppendUint32([]byte("\x00\x00\x00\x09pHYs"), perMetre)
	chunk = append(binary.BigEndian.AppendUint32(chunk, perMetre), 1)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	_, err := io.Copy(w, io.MultiReader(bytes.NewReader(file.Next(headerEnd)), bytes.NewReader(chunk), &file))
	return err
}
