package chart

import (
	"image/color"
	"math"
	"slices"

	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

func (v *view) paintData(p *pen) {
	placed := make([][]point, len(v.series))
	var lines [][]point
	for i, s := range v.series {
		placed[i] = v.points(s)
		lines = append(lines, v.area.grow(0.5).clip(placed[i])...)
		if s.Line != NoLine && s.DY != nil {
			v.paintBand(p, s)
		}
	}
	v.paintMarks(p, lines)
	for i, s := range v.series {
		ink := s.Ink(p.Theme)
		if s.Run {
			ink = p.tint(ink, 0.28)
		}
		if s.Line == NoLine {
			v.paintPoints(p, s, placed[i])
		} else {
			v.paintLine(p, s, ink, placed[i])
		}
	}
	// Markers go on last and at staggered places, so that each shows even where curves coincide.
	for i, s := range v.series {
		if s.Line != NoLine && s.Marker != NoMarker {
			v.paintSpacedMarkers(p, s, placed[i], (float64(i)+0.5)/float64(len(v.series)))
		}
	}
}

func (s *Series) weight(p *pen) float64 {
	if s.Thin {
		return max(1, 0.65*p.weight())
	}
	return p.weight()
}

func (p *pen) markerRadius() float64 { return 0.7 + 0.16*p.em }

func (v *view) paintLine(p *pen, s *Series, ink color.NRGBA, points []point) {
	for _, stretch := range v.area.grow(0.5).clip(points) {
		p.stroke(ink, s.weight(p), s.Line, stretch...)
	}
	// A point between two gaps has no line to show it.
	for i, at := range points {
		if v.area.contains(at) && (i == 0 || !points[i-1].finite()) && (i == len(points)-1 || !points[i+1].finite()) {
			p.marker(max(s.Marker, Disc), ink, at, 0.8*p.markerRadius())
		}
	}
}

// errorRange returns the heights of one standard error below and above point i, kept within the plot.
func (v *view) errorRange(s *Series, i int) (lo, hi float64) {
	at := func(y float64) float64 { return v.y.place(clamp(y, v.y.lo, v.y.hi)) }
	return at(s.Y[i] - s.DY[i]), at(s.Y[i] + s.DY[i])
}

// paintBand fills each stretch over which the abscissa keeps its direction.
func (v *view) paintBand(p *pen, s *Series) {
	var upper, lower []point
	widest := 0.0
	flush := func() {
		if len(upper) > 1 && widest > s.weight(p) {
			slices.Reverse(lower)
			p.fill(theme.Fade(s.Ink(p.Theme), 0.22), append(upper, lower...)...)
		}
		upper, lower, widest = nil, nil, 0
	}
	for i := range s.X {
		at := v.place(s.X[i], s.Y[i])
		lo, hi := v.errorRange(s, i)
		if !at.finite() || !finite(hi-lo) || at.x < v.area.l-0.5 || at.x > v.area.r+0.5 {
			flush()
			continue
		}
		if n := len(upper); n > 1 && (at.x-upper[n-1].x)*(upper[n-1].x-upper[0].x) < 0 {
			flush()
		}
		upper, lower, widest = append(upper, point{at.x, hi}), append(lower, point{at.x, lo}), max(widest, hi-lo)
	}
	flush()
}

func (v *view) paintPoints(p *pen, s *Series, points []point) {
	ink, r := s.Ink(p.Theme), p.markerRadius()
	if s.Thin {
		r *= 0.75
	}
	for i, at := range points {
		if !v.area.grow(0.5).contains(at) {
			continue
		}
		if s.DY != nil {
			if lo, hi := v.errorRange(s, i); hi-lo > 2*r {
				p.rule(theme.Fade(ink, 0.6), point{at.x, lo}, point{at.x, hi})
			}
		}
		p.marker(s.Marker, ink, at, r)
	}
}

// paintSpacedMarkers marks real data points about a fixed length of curve apart.
func (v *view) paintSpacedMarkers(p *pen, s *Series, points []point, phase float64) {
	spacing := 5.5 * p.em
	due := phase * spacing
	for i, at := range points {
		if !v.area.grow(0.5).contains(at) {
			continue
		}
		if i > 0 && v.area.grow(0.5).contains(points[i-1]) {
			due -= at.distance(points[i-1])
		}
		if due <= 0 {
			p.marker(s.Marker, s.Ink(p.Theme), at, 1.05*p.markerRadius())
			due = spacing + math.Mod(due, spacing)
		}
	}
}

// paintMarks puts each label beside its line where it covers the least.
func (v *view) paintMarks(p *pen, lines [][]point) {
	a := v.area
	var marks []Mark
	for _, m := range v.plot.Marks {
		if x := v.x.place(m.X); x >= a.l && x <= a.r+0.5 {
			p.stroke(p.tint(p.Theme.Muted, 0.8), p.hairline(), m.Line, point{x, a.b}, point{x, a.t})
			marks, lines = append(marks, m), append(lines, []point{{x, a.b}, {x, a.t}})
		}
	}
	var taken []box
	for _, m := range marks {
		st, x := noteStyle(p), v.x.place(m.X)
		width, gap := typeset.Width(st, m.Label), 0.35*p.em
		best, least := box{}, math.Inf(1)
		for top := a.t - gap/2; top-1.3*p.em > a.b; top -= 0.65 * p.em {
			for _, left := range [2]float64{x + gap, x - gap - width} {
				b := box{left, top - 1.3*p.em, left + width, top}
				if b.l < a.l || b.r > a.r || slices.ContainsFunc(taken, b.overlaps) {
					continue
				}
				if cost := covered(b.grow(gap/2), lines); cost < least {
					best, least = b, cost
				}
			}
			if least == 0 {
				break
			}
		}
		if finite(least) {
			p.text(st, point{best.l, best.centre().y}, m.Label)
			taken = append(taken, best)
		}
	}
}

// covered returns the length of the lines within b.
func covered(b box, lines [][]point) (length float64) {
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			if from, to, ok := b.cut(line[i-1], line[i]); ok {
				length += from.distance(to)
			}
		}
	}
	return length
}
