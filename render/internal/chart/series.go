package chart

import (
	"image/color"
	"math"
	"slices"

	"rsrlab/render/internal/theme"
)

func (v *view) paintSeries(p *pen) {
	for _, s := range v.series {
		if s.Line != NoLine && s.DY != nil && !s.Faint {
			v.paintBand(p, s)
		}
	}
	// The drawn run goes underneath, where its faint line cuts no curve.
	for _, s := range v.series {
		if s.Run {
			v.paintLine(p, s, p.tint(s.Ink(p.Theme), 0.22), v.path(s))
		}
	}
	for _, s := range v.series {
		switch {
		case s.Run:
		case s.Line == NoLine:
			v.paintPoints(p, s, v.points(s))
		default:
			v.paintLine(p, s, s.color(p), v.path(s))
		}
	}
	// Markers go on last and at staggered places, so that each shows even where curves coincide.
	for i, s := range v.series {
		if s.Line != NoLine && s.Marker != NoMarker && !s.Run && v.needsMarkers(s) {
			v.paintSpacedMarkers(p, s, v.points(s), (float64(i)+0.5)/float64(len(v.series)))
		}
	}
}

// needsMarkers reports whether a line needs more than its colour to be told from
// the others. One that has its name written beside it does not.
func (v *view) needsMarkers(s *Series) bool {
	return !v.thumbnail && !slices.ContainsFunc(v.labels, func(l label) bool { return l.id == legendID(s.Name) })
}

func (s *Series) color(p *pen) color.NRGBA {
	if s.Faint {
		return p.tint(s.Ink(p.Theme), 0.45)
	}
	return s.Ink(p.Theme)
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
		upper, lower = nil, nil
		widest = 0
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
		upper = append(upper, point{at.x, hi})
		lower = append(lower, point{at.x, lo})
		widest = max(widest, hi-lo)
	}
	flush()
}

func (v *view) paintPoints(p *pen, s *Series, points []point) {
	ink := s.color(p)
	r := p.markerRadius()
	if s.Thin {
		r *= 0.75
	}
	if s.Joined != NoLine {
		for _, stretch := range v.area.grow(0.5).clip(points) {
			p.stroke(p.tint(ink, 0.6), p.hairline(), s.Joined, stretch...)
		}
		r *= 1.25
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
			p.marker(s.Marker, s.color(p), at, 1.05*p.markerRadius())
			due = spacing + math.Mod(due, spacing)
		}
	}
}
