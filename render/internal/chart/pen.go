package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

type point struct{ x, y float64 }

func (p point) vg() vg.Point { return vg.Point{X: vg.Length(p.x), Y: vg.Length(p.y)} }

func (p point) finite() bool { return finite(p.x) && finite(p.y) }

func (p point) distance(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

func (p point) toward(q point, f float64) point {
	return point{p.x + f*(q.x-p.x), p.y + f*(q.y-p.y)}
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

func clamp(v, lo, hi float64) float64 { return max(lo, min(v, hi)) }

// box is a rectangle: left, bottom, right and top.
type box struct{ l, b, r, t float64 }

func boxOf(r vg.Rectangle) box {
	return box{float64(r.Min.X), float64(r.Min.Y), float64(r.Max.X), float64(r.Max.Y)}
}

func (b box) vg() vg.Rectangle {
	return vg.Rectangle{Min: point{b.l, b.b}.vg(), Max: point{b.r, b.t}.vg()}
}

func (b box) width() float64     { return b.r - b.l }
func (b box) height() float64    { return b.t - b.b }
func (b box) centre() point      { return point{(b.l + b.r) / 2, (b.b + b.t) / 2} }
func (b box) grow(d float64) box { return box{b.l - d, b.b - d, b.r + d, b.t + d} }

func (b box) contains(p point) bool { return b.l <= p.x && p.x <= b.r && b.b <= p.y && p.y <= b.t }

func (b box) overlaps(o box) bool { return b.l < o.r && o.l < b.r && b.b < o.t && o.b < b.t }

// cut returns the part of the segment from p to q that lies in b (Liang and Barsky).
func (b box) cut(p, q point) (from, to point, ok bool) {
	if !p.finite() || !q.finite() {
		return p, q, false
	}
	enter, leave := 0.0, 1.0
	for _, side := range [4][2]float64{{p.x - q.x, p.x - b.l}, {q.x - p.x, b.r - p.x}, {p.y - q.y, p.y - b.b}, {q.y - p.y, b.t - p.y}} {
		switch outward, room := side[0], side[1]; {
		case outward < 0:
			enter = max(enter, room/outward)
		case outward > 0:
			leave = min(leave, room/outward)
		case room < 0:
			return p, q, false
		}
	}
	return p.toward(q, enter), p.toward(q, leave), enter <= leave
}

// clip returns the stretches of a polyline that lie in b, without the points
// that are too close to the one before to be seen.
func (b box) clip(points []point) (stretches [][]point) {
	const unseen = 0.4
	var current []point
	for i := 1; i < len(points); i++ {
		from, to, ok := b.cut(points[i-1], points[i])
		if ok && current == nil {
			current = []point{from}
		}
		ends := !ok || to.distance(points[i]) > 1e-6 || i == len(points)-1
		if ok && (ends || to.distance(current[len(current)-1]) > unseen) {
			current = append(current, to)
		}
		if ends && len(current) > 1 {
			stretches = append(stretches, current)
		}
		if ends {
			current = nil
		}
	}
	return stretches
}

// pen draws on a canvas with lengths that follow the font size, em.
type pen struct {
	canvas vg.Canvas
	Look
	em float64
}

// weight is the width of an ordinary curve.
func (p *pen) weight() float64 { return 0.6 + 0.1*p.em }

func (p *pen) hairline() float64 { return max(1, p.em/16) }

func (p *pen) lineHeight() float64 { return 1.45 * p.em }

// label is the style of ticks, legends and notes.
func (p *pen) label(align typeset.Align) typeset.Style {
	st := typeset.Style{Size: p.em, Color: p.Theme.Muted, Align: align, Baseline: typeset.Middle}
	if p.Print {
		st.Color = p.Theme.Text
	}
	return st
}

func (p *pen) width(text string) float64 { return typeset.Width(typeset.Style{Size: p.em}, text) }

func (p *pen) text(st typeset.Style, at point, text string) {
	typeset.Draw(p.canvas, st, at.vg(), text)
}

// paragraph centres text in b, in smaller type if it must.
func (p *pen) paragraph(b box, text string) {
	st := p.label(typeset.Center)
	lines := typeset.Wrap(st, text, min(b.width(), 32*st.Size))
	for float64(len(lines))*1.45*st.Size > b.height() && st.Size > 6 {
		st.Size--
		lines = typeset.Wrap(st, text, b.width())
	}
	for i, line := range lines {
		p.text(st, point{b.centre().x, b.centre().y + 1.45*st.Size*(float64(len(lines)-1)/2-float64(i))}, line)
	}
}

func pathOf(points []point) vg.Path {
	path := make(vg.Path, len(points), len(points)+1)
	for i, at := range points {
		path[i] = vg.PathComp{Type: vg.LineComp, Pos: at.vg()}
	}
	path[0].Type = vg.MoveComp
	return path
}

var dashPatterns = map[Line][]float64{Dashed: {3.2, 2.2}, Dotted: {1, 1.5}, DashDot: {4, 1.5, 1, 1.5}}

func (p *pen) setStroke(c color.NRGBA, width float64, line Line) {
	var dashes []vg.Length
	for _, d := range dashPatterns[line] {
		dashes = append(dashes, vg.Length(d*max(width, 0.8*p.weight())))
	}
	p.canvas.SetColor(c)
	p.canvas.SetLineWidth(vg.Length(width))
	p.canvas.SetLineDash(dashes, 0)
}

func (p *pen) stroke(c color.NRGBA, width float64, line Line, points ...point) {
	p.setStroke(c, width, line)
	p.canvas.Stroke(pathOf(points))
}

func (p *pen) rule(c color.NRGBA, from, to point) { p.stroke(c, p.hairline(), Solid, from, to) }

func (p *pen) fill(c color.NRGBA, points ...point) {
	path := pathOf(points)
	path.Close()
	p.canvas.SetColor(c)
	p.canvas.Fill(path)
}

func (p *pen) fillBox(c color.NRGBA, b box) {
	p.fill(c, point{b.l, b.t}, point{b.r, b.t}, point{b.r, b.b}, point{b.l, b.b})
}

// pill fills b with rounded corners, in an opaque colour.
func (p *pen) pill(c color.NRGBA, b box, radius float64) {
	const steps = 4
	inner := b.grow(-radius)
	var points []point
	for quarter, corner := range []point{{inner.r, inner.t}, {inner.l, inner.t}, {inner.l, inner.b}, {inner.r, inner.b}} {
		for i := range steps + 1 {
			sin, cos := math.Sincos((float64(quarter) + float64(i)/steps) * math.Pi / 2)
			points = append(points, point{corner.x + radius*cos, corner.y + radius*sin})
		}
	}
	p.fill(c, points...)
}

func circle(at point, r float64) (path vg.Path) {
	path.Move(point{at.x + r, at.y}.vg())
	path.Arc(at.vg(), vg.Length(r), 0, 2*math.Pi)
	path.Close()
	return path
}

// markerCorners are scaled so that every shape looks as large as the unit disc.
var markerCorners = map[Marker][]point{
	Square:   {{-.87, .87}, {.87, .87}, {.87, -.87}, {-.87, -.87}},
	Triangle: {{0, 1.3}, {1.2, -.85}, {-1.2, -.85}},
	Wedge:    {{0, -1.3}, {-1.2, .85}, {1.2, .85}},
	Diamond:  {{0, 1.3}, {1.2, 0}, {0, -1.3}, {-1.2, 0}},
}

func (p *pen) marker(m Marker, c color.NRGBA, at point, r float64) {
	switch m {
	case NoMarker:
	case Disc:
		p.canvas.SetColor(c)
		p.canvas.Fill(circle(at, r))
	case Ring:
		p.setStroke(c, min(0.5*r, p.weight()), Solid)
		p.canvas.Stroke(circle(at, r))
	case Cross:
		p.stroke(c, 0.55*r, Solid, point{at.x - .85*r, at.y - .85*r}, point{at.x + .85*r, at.y + .85*r})
		p.stroke(c, 0.55*r, Solid, point{at.x - .85*r, at.y + .85*r}, point{at.x + .85*r, at.y - .85*r})
	default:
		corners := make([]point, 0, 4)
		for _, corner := range markerCorners[m] {
			corners = append(corners, point{at.x + r*corner.x, at.y + r*corner.y})
		}
		p.fill(c, corners...)
	}
}

// tint is c thinned with the panel's colour. Unlike a fade, it does not darken where shapes overlap.
func (p *pen) tint(c color.NRGBA, strength float64) color.NRGBA {
	return theme.Mix(p.Theme.Panel, c, strength)
}
