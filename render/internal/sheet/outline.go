package sheet

import (
	"image/color"
	"math"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/vg"
)

type point struct{ x, y float64 }

func from(p vg.Point) point { return point{float64(p.X), float64(p.Y)} }

// matrix is an affine map.
type matrix struct{ xx, xy, x0, yx, yy, y0 float64 }

func placed(at vg.Point, scale float64) matrix {
	return matrix{xx: scale, yy: scale, x0: float64(at.X), y0: float64(at.Y)}
}

func (m matrix) apply(p point) point {
	return point{m.xx*p.x + m.xy*p.y + m.x0, m.yx*p.x + m.yy*p.y + m.y0}
}

// after returns the map that applies n first and then m.
func (m matrix) after(n matrix) matrix {
	origin := m.apply(point{n.x0, n.y0})
	return matrix{
		m.xx*n.xx + m.xy*n.yx, m.xx*n.xy + m.xy*n.yy, origin.x,
		m.yx*n.xx + m.yy*n.yx, m.yx*n.xy + m.yy*n.yy, origin.y,
	}
}

func (m matrix) scale() float64 { return math.Sqrt(math.Abs(m.xx*m.yy - m.xy*m.yx)) }

// segment is a step of an outline, with SVG's letter for it: M, L, Q, C or Z.
type segment struct {
	verb   byte
	points []point
}

type outline []segment

func (o *outline) add(verb byte, points ...point) {
	if len(*o) == 0 && verb == 'L' {
		verb = 'M'
	}
	*o = append(*o, segment{verb, points})
}

// transformed maps o in place.
func (o outline) transformed(m matrix) outline {
	for _, s := range o {
		for i, p := range s.points {
			s.points[i] = m.apply(p)
		}
	}
	return o
}

func trace(path vg.Path) (o outline) {
	for _, c := range path {
		switch {
		case c.Type == vg.MoveComp:
			o.add('M', from(c.Pos))
		case c.Type == vg.LineComp:
			o.add('L', from(c.Pos))
		case c.Type == vg.ArcComp:
			o.arc(from(c.Pos), float64(c.Radius), c.Start, c.Angle)
		case c.Type == vg.CloseComp:
			o.add('Z')
		case len(c.Control) == 1:
			o.add('Q', from(c.Control[0]), from(c.Pos))
		default:
			o.add('C', from(c.Control[0]), from(c.Control[1]), from(c.Pos))
		}
	}
	return o
}

// arc appends one cubic curve for each quarter turn, true to 0.03% of the radius.
func (o *outline) arc(centre point, radius, start, sweep float64) {
	on := func(angle, along float64) point {
		sin, cos := math.Sincos(angle)
		return point{centre.x + radius*(cos-along*sin), centre.y + radius*(sin+along*cos)}
	}
	o.add('L', on(start, 0))
	n := max(1, int(math.Ceil(math.Abs(sweep)/(math.Pi/2)-1e-9)))
	step := sweep / float64(n)
	handle := 4.0 / 3 * math.Tan(step/4)
	for i := range n {
		a := start + float64(i)*step
		o.add('C', on(a, handle), on(a+step, -handle), on(a+step, 0))
	}
}

// text is a string and the map from its ems (y up) to the device.
type text struct {
	font   *sfnt.Font
	str    string
	matrix matrix
	color  color.NRGBA
}

// placedGlyph is a glyph and its distance from the start of the text, in ems.
type placedGlyph struct {
	index  sfnt.GlyphIndex
	offset int // of its rune in the string
	x      float64
	kerned bool
}

// glyphs lays the text out. What a font cannot answer counts as 0, as for a missing pair.
func (t text) glyphs() (glyphs []placedGlyph) {
	var buffer sfnt.Buffer
	var x fixed.Int26_6
	em := fixed.Int26_6(t.font.UnitsPerEm())
	for offset, r := range t.str {
		index, _ := t.font.GlyphIndex(&buffer, r)
		var kern fixed.Int26_6
		if offset > 0 {
			kern, _ = t.font.Kern(&buffer, glyphs[len(glyphs)-1].index, index, em, xfont.HintingNone)
		}
		glyphs = append(glyphs, placedGlyph{index, offset, float64(x+kern) / float64(em), kern != 0})
		advance, _ := t.font.GlyphAdvance(&buffer, index, em, xfont.HintingNone)
		x += kern + advance
	}
	return glyphs
}

// glyphOutline returns a glyph's shape in ems, y up; it is empty for a space.
func glyphOutline(f *sfnt.Font, index sfnt.GlyphIndex) (o outline) {
	em := fixed.Int26_6(f.UnitsPerEm())
	segments, _ := f.LoadGlyph(nil, index, em, nil)
	for _, s := range segments {
		// Ops 0 to 3 are a move, a line, a quadratic and a cubic, with 1, 1, 2 and 3 points.
		points := make([]point, max(1, int(s.Op)))
		for i := range points {
			points[i] = point{float64(s.Args[i].X) / float64(em), -float64(s.Args[i].Y) / float64(em)}
		}
		o.add("MLQC"[s.Op], points...)
	}
	return o
}
