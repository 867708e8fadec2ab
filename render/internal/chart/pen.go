package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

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

// small is the style of notes and of text inside a plot.
func (p *pen) small(ink color.NRGBA) typeset.Style {
	st := p.label(typeset.Left)
	st.Size = max(0.92*p.em, min(p.em, 11))
	st.Color = ink
	return st
}

// fine is the style of the detail under a label.
func (p *pen) fine() typeset.Style {
	st := p.small(p.Theme.Muted)
	st.Size = max(0.88*st.Size, min(st.Size, 10))
	return st
}

// readable moves an ink a little towards that of text, as thin letters need more
// contrast than a curve does.
func (p *pen) readable(ink Ink) color.NRGBA { return theme.Mix(ink(p.Theme), p.Theme.Text, 0.22) }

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
	const steps = 4 // in each corner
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
