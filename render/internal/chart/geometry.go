package chart

import (
	"math"

	"gonum.org/v1/plot/vg"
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

func (b box) holds(o box) bool { return b.l <= o.l && o.r <= b.r && b.b <= o.b && o.t <= b.t }

func (b box) overlaps(o box) bool { return b.l < o.r && o.l < b.r && b.b < o.t && o.b < b.t }

// nearest returns the point of b that is nearest to p.
func (b box) nearest(p point) point { return point{clamp(p.x, b.l, b.r), clamp(p.y, b.b, b.t)} }

// boxAround returns the box of a size with the given centre.
func boxAround(centre, size point) box {
	return box{centre.x - size.x/2, centre.y - size.y/2, centre.x + size.x/2, centre.y + size.y/2}
}

// cut returns the part of the segment from p to q that lies in b (Liang and Barsky).
func (b box) cut(p, q point) (from, to point, ok bool) {
	if !p.finite() || !q.finite() {
		return p, q, false
	}
	enter, leave := 0.0, 1.0
	for _, side := range [4][2]float64{{p.x - q.x, p.x - b.l}, {q.x - p.x, b.r - p.x}, {p.y - q.y, p.y - b.b}, {q.y - p.y, b.t - p.y}} {
		outward := side[0] // how far the segment moves towards this side
		room := side[1]    // how far inside this side it starts
		switch {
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
