package chart

import "math"

// scale maps data from lo to hi onto the canvas from start to end.
type scale struct {
	lo, hi     float64
	log        bool
	percent    bool
	start, end float64
}

func (s scale) warp(v float64) float64 {
	if s.log {
		return math.Log10(v)
	}
	return v
}

func (s scale) unwarp(v float64) float64 {
	if s.log {
		return math.Pow(10, v)
	}
	return v
}

// share returns how far along the range v lies. It is not finite for v ≤ 0 on a log scale.
func (s scale) share(v float64) float64 {
	lo := s.warp(s.lo)
	return (s.warp(v) - lo) / (s.warp(s.hi) - lo)
}

func (s scale) place(v float64) float64 { return s.start + s.share(v)*(s.end-s.start) }

// shareAt returns how far along the range a place on the canvas lies.
func (s scale) shareAt(place float64) float64 { return (place - s.start) / (s.end - s.start) }

// valueAt is the inverse of share.
func (s scale) valueAt(share float64) float64 {
	lo := s.warp(s.lo)
	return s.unwarp(lo + share*(s.warp(s.hi)-lo))
}

func (s scale) value(place float64) float64 { return s.valueAt(s.shareAt(place)) }

// extent gathers the range of the values that a scale can show.
type extent struct {
	lo, hi float64
	log    bool
	any    bool // false until a value has been added
}

func (e *extent) add(v float64) {
	// Beyond these bounds the ratio of the ends, with their margins, would overflow.
	const least, most = 1e-100, 1e100
	switch {
	case !(math.Abs(v) < most) || (e.log && v < least):
	case e.any:
		e.lo, e.hi = min(e.lo, v), max(e.hi, v)
	default:
		e.lo, e.hi = v, v
		e.any = true
	}
}

// scale returns the axis's own range if it has one that can be shown, or else
// the extent with a margin. The margin is a fixed share and not the distance
// to a round number, so that the axis glides as the data change.
func (e extent) scale(a Axis) scale {
	const margin = 0.04
	s := scale{lo: a.Min, hi: a.Max, log: e.log, percent: a.Percent}
	if a.Min < a.Max && (!e.log || a.Min > 0) {
		if a.Zero && !e.log {
			s.lo = min(s.lo, 0)
		}
		return s
	}
	if !e.any {
		e.lo, e.hi = s.unwarp(0), s.unwarp(1)
	}
	fromZero := a.Zero && !e.log && e.lo >= 0
	if fromZero {
		e.lo = 0
	}
	lo, hi := s.warp(e.lo), s.warp(e.hi)
	pad := margin * (hi - lo)
	if pad <= max(1e-9*math.Abs(hi), 1e-100) {
		pad = max(0.1*math.Abs(hi), 0.5)
	}
	s.lo, s.hi = s.unwarp(lo-pad), s.unwarp(hi+pad)
	if fromZero {
		s.lo = 0
	}
	if a.Max > s.lo && a.Min < a.Max {
		s.hi = a.Max
	}
	return s
}

// ranges chooses both scales for the given series; the ordinate follows only
// the data within the range of the abscissa.
func (p *Plot) ranges(series []*Series, logX, logY bool) (x, y scale) {
	ex, ey := extent{log: logX}, extent{log: logY}
	if p.Heat != nil {
		p.Heat.extend(&ex, &ey)
	}
	for _, s := range series {
		for i, v := range s.X {
			if !s.Guide && finite(s.Y[i]) && (!logY || s.Y[i] > 0) {
				ex.add(v)
			}
		}
	}
	x = ex.scale(p.X)
	for _, s := range series {
		if !s.Guide {
			s.extend(&ey, x)
		}
	}
	return x, ey.scale(p.Y)
}

func (s *Series) extend(e *extent, x scale) {
	var before float64
	for i, v := range s.X {
		at := x.share(v)
		if at >= -1e-9 && at <= 1+1e-9 {
			e.add(s.Y[i])
			if s.DY != nil && s.Line == NoLine && !e.log {
				e.add(s.Y[i] - s.DY[i])
				e.add(s.Y[i] + s.DY[i])
			}
		}
		// Where a line leaves the view counts too, or the range would jump as points cross the edge.
		for _, edge := range [2]float64{0, 1} {
			if i > 0 && s.Line != NoLine && (before-edge)*(at-edge) < 0 {
				e.add(s.Y[i-1] + (edge-before)/(at-before)*(s.Y[i]-s.Y[i-1]))
			}
		}
		before = at
	}
}
