package sheet

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"math"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
)

const pointsPerPixel = 72.0 / cssPixelsPerInch

// NewPDF returns a one-page sheet of the given size in CSS pixels.
// Text stays text, in embedded subsets of its fonts.
func NewPDF(width, height float64, title string) *Sheet {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width * pointsPerPixel, Ht: height * pointsPerPixel}})
	doc.SetTitle(title, true)
	doc.SetAutoPageBreak(false, 0)
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	return newSheet(&pdf{Fpdf: doc, families: map[*sfnt.Font]string{}, alpha: 255}, height, pointsPerPixel)
}

type pdf struct {
	*fpdf.Fpdf
	families map[*sfnt.Font]string
	alpha    uint8
}

func (d *pdf) follow(o outline) {
	var at point
	for _, s := range o {
		switch p := s.points; s.verb {
		case 'M':
			d.MoveTo(p[0].x, p[0].y)
		case 'L':
			d.LineTo(p[0].x, p[0].y)
		case 'Q': // PDF has only cubic curves.
			d.CurveBezierCubicTo((at.x+2*p[0].x)/3, (at.y+2*p[0].y)/3, (p[1].x+2*p[0].x)/3, (p[1].y+2*p[0].y)/3, p[1].x, p[1].y)
		case 'C':
			d.CurveBezierCubicTo(p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y)
		case 'Z':
			d.ClosePath()
			continue
		}
		at = s.points[len(s.points)-1]
	}
}

func (d *pdf) channels(c color.NRGBA) (r, g, b int) {
	if c.A != d.alpha {
		d.alpha = c.A
		d.SetAlpha(float64(c.A)/255, "Normal")
	}
	return int(c.R), int(c.G), int(c.B)
}

func (d *pdf) fill(o outline, c color.NRGBA) {
	d.SetFillColor(d.channels(c))
	d.follow(o)
	d.DrawPath("F")
}

func (d *pdf) stroke(o outline, s stroke) {
	d.SetDrawColor(d.channels(s.color))
	d.SetLineWidth(s.width)
	d.SetDashPattern(s.dashes, s.offset)
	if len(s.dashes) > 0 {
		d.SetLineCapStyle("butt")
	} else {
		d.SetLineCapStyle("round")
	}
	d.follow(o)
	d.DrawPath("D")
}

func (d *pdf) text(t text) {
	size := t.matrix.scale()
	d.SetFont(d.family(t.font), "", size)
	d.SetFillColor(d.channels(t.color))
	d.SetTextColor(d.channels(t.color))
	x, y := t.matrix.x0, t.matrix.y0
	if angle := math.Atan2(-t.matrix.yx, t.matrix.xx); math.Abs(angle) > 1e-9 {
		d.TransformBegin()
		defer d.TransformEnd()
		d.TransformRotate(angle*180/math.Pi, x, y)
	}
	// fpdf does not kern, so the text goes in stretches that need none.
	var start placedGlyph
	for _, g := range t.glyphs() {
		if g.kerned {
			d.Text(x+start.x*size, y, t.str[start.offset:g.offset])
			start = g
		}
	}
	d.Text(x+start.x*size, y, t.str[start.offset:])
}

// family embeds a font on first use. A failure is kept for encode to report.
func (d *pdf) family(f *sfnt.Font) string {
	name, ok := d.families[f]
	if ok {
		return name
	}
	name, err := f.Name(nil, sfnt.NameIDPostScript)
	var file bytes.Buffer
	if err == nil {
		_, err = f.WriteSourceTo(nil, &file)
	}
	if err != nil {
		d.SetError(fmt.Errorf("cannot embed a font: %w", err))
	}
	d.AddUTF8FontFromBytes(name, "", file.Bytes())
	d.families[f] = name
	return name
}

func (d *pdf) encode(w io.Writer) error { return d.Output(w) }
