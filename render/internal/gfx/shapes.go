package gfx

import (
	"image/color"
	"math"
	"slices"
)

// The kinds of quad that are not rounded boxes; see shader.kage.
const (
	kindGlyph = -1
	kindGlow  = -2
	kindFlat  = -3
)

// fringe is the margin, in device pixels, in which an edge fades out.
const fringe = 0.75

// Point is a position in logical pixels.
type Point struct{ X, Y float32 }

// quad appends four vertices of one colour and returns them to be placed.
func (p *Painter) quad(c color.NRGBA, srcX, srcY, custom2, custom3 float32) *[4]Vertex {
	n := len(p.frame.Vertices)
	p.frame.Vertices = slices.Grow(p.frame.Vertices, 4)[:n+4]
	q := (*[4]Vertex)(p.frame.Vertices[n:])
	r, g, b, alpha := premultiplied(c)
	for i := range q {
		v := &q[i]
		v.SrcX, v.SrcY = srcX, srcY
		v.Custom2, v.Custom3 = custom2, custom3
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = r, g, b, alpha
	}
	return q
}

func premultiplied(c color.NRGBA) (r, g, b, a float32) {
	a = float32(c.A) * (1.0 / 255)
	k := a * (1.0 / 255)
	return float32(c.R) * k, float32(c.G) * k, float32(c.B) * k, a
}

func (v *Vertex) place(x, y, localX, localY float32) {
	v.DstX, v.DstY = x, y
	v.Custom0, v.Custom1 = localX, localY
}

// box appends a rounded box in device pixels, its width along the unit vector u.
func (p *Painter) box(x, y, ux, uy, halfW, halfH, radius, outline float32, c color.NRGBA) {
	q := p.quad(c, radius, outline, halfW, halfH)
	w, h := halfW+fringe, halfH+fringe
	ax, ay := ux*w, uy*w  // from the centre along the width
	bx, by := -uy*h, ux*h // and along the height
	q[0].place(x-ax-bx, y-ay-by, -w, -h)
	q[1].place(x+ax-bx, y+ay-by, w, -h)
	q[2].place(x-ax+bx, y-ay+by, -w, h)
	q[3].place(x+ax+bx, y+ay+by, w, h)
}

// Fill paints a rectangle with rounded corners.
func (p *Painter) Fill(r Rect, radius float64, c color.NRGBA) { p.rounded(r, radius, 0, c) }

// Outline paints the inner edge of a rectangle with rounded corners.
func (p *Painter) Outline(r Rect, radius, width float64, c color.NRGBA) {
	p.rounded(r, radius, float32(max(math.Round(width*float64(p.scale)), 1)), c)
}

func (p *Painter) rounded(r Rect, radius float64, outline float32, c color.NRGBA) {
	d := p.device(r)
	if d.Empty() {
		return
	}
	halfW, halfH := float32(d.Dx())/2, float32(d.Dy())/2
	corner := min(float32(radius)*p.scale, halfW, halfH)
	p.box(float32(d.Min.X)+halfW, float32(d.Min.Y)+halfH, 1, 0, halfW, halfH, corner, outline, c)
}

// Disc paints a filled circle.
func (p *Painter) Disc(x, y, r float32, c color.NRGBA) {
	r *= p.scale
	p.box(x*p.scale, y*p.scale, 1, 0, r, r, r, 0, c)
}

// Square paints a filled square, by its centre and half its side.
func (p *Painter) Square(x, y, half float32, c color.NRGBA) {
	p.Fill(Rect{X: float64(x - half), Y: float64(y - half), W: float64(2 * half), H: float64(2 * half)}, 0, c)
}

// Ring paints a circle's outline, centred on radius r.
func (p *Painter) Ring(x, y, r, width float32, c color.NRGBA) {
	r = (r + width/2) * p.scale
	p.box(x*p.scale, y*p.scale, 1, 0, r, r, r, max(width*p.scale, 0.02), c)
}

// Glow paints a soft light that fades to nothing at radius r.
func (p *Painter) Glow(x, y, r float32, c color.NRGBA) {
	x, y, r = x*p.scale, y*p.scale, r*p.scale
	q := p.quad(c, 0, 0, kindGlow, 0)
	q[0].place(x-r, y-r, -1, -1)
	q[1].place(x+r, y-r, 1, -1)
	q[2].place(x-r, y+r, -1, 1)
	q[3].place(x+r, y+r, 1, 1)
}

// Line paints a segment with round ends.
func (p *Painter) Line(x0, y0, x1, y1, width float32, c color.NRGBA) {
	s := p.scale
	dx, dy := (x1-x0)*s, (y1-y0)*s
	length := float32(math.Sqrt(float64(dx*dx + dy*dy)))
	if length == 0 {
		// A dot needs a direction too, and any will do.
		dx = 1e-6
		length = dx
	}
	half := width * s / 2
	if half < 0.5 {
		// A hairline gets fainter, not thinner, so that it does not flicker.
		c.A = uint8(float32(c.A) * 2 * half)
		half = 0.5
	}
	p.box((x0+x1)*s/2, (y0+y1)*s/2, dx/length, dy/length, length/2+half, half, half, 0, c)
}

// Polyline paints connected segments.
func (p *Painter) Polyline(points []Point, width float32, c color.NRGBA) {
	for i := 1; i < len(points); i++ {
		p.Line(points[i-1].X, points[i-1].Y, points[i].X, points[i].Y, width, c)
	}
}

// Strip fills a polygon with quads between the two ends of its outline. That is
// right for a convex polygon, and for a band whose two edges have matching
// points. Edges are hard, so neighbouring cells meet without a seam.
func (p *Painter) Strip(points []Point, c color.NRGBA) {
	for i, j := 0, len(points)-1; j-i >= 2; i, j = i+1, j-1 {
		q := p.quad(c, 0, 0, kindFlat, 0)
		for k, corner := range [4]int{i, j, i + 1, j - 1} {
			q[k].place(points[corner].X*p.scale, points[corner].Y*p.scale, 0, 0)
		}
	}
}

// Polygon fills an opaque convex polygon with smooth edges.
func (p *Painter) Polygon(points []Point, c color.NRGBA) {
	p.Strip(points, c)
	last := points[len(points)-1]
	for _, pt := range points {
		p.Line(last.X, last.Y, pt.X, pt.Y, 1/p.scale, c)
		last = pt
	}
}
