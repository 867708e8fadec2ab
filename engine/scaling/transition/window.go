package transition

import (
	"fmt"
	"math"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
)

// DefaultWindow returns a window in x around the transition, from the data alone.
//
// It covers the range in which m_second/m_max falls from 0.4 to 0.1 at the largest
// size, with as much again before it and half as much after, or on a lattice four
// times as much. Where x_c is 1 it reaches up to that, and where x_c is 0 it covers
// the fall at every size.
func DefaultWindow(ensembles []*ensemble.Ensemble) (scaling.Window, error) {
	ratios := curvesOf(ensembles, "m_ratio")
	if len(ratios) == 0 {
		return scaling.Window{}, fmt.Errorf("%w: placing a window needs at least %d graphs of a size", scaling.ErrTooLittleData, scaling.MinBlocks)
	}
	setup := ensembles[0].Spec.Setup
	lo, hi := windowAround(setup, ratios[len(ratios)-1])
	if xc, atAnEnd := EndPoint(setup); atAnEnd && xc == 0 {
		lo, hi = windowAboveZero(ratios)
	} else if atAnEnd {
		hi = 1
	}
	if !(lo < hi) {
		return scaling.Window{}, fmt.Errorf("%w: the grid misses the transition, where m_second/m_max falls from %g to %g",
			scaling.ErrTooLittleData, earlyRatio, lateRatio)
	}
	return scaling.Window{Lo: lo, Hi: hi}, nil
}

func windowAround(s engine.Setup, ratio scaling.Curve) (lo, hi float64) {
	widthsAfter := 0.5
	// On a lattice the fall is over at x_c. The points that tell x_c from D, where
	// the giant's mass has small errors, all come after it.
	if shape := s.Geometry(0).Shape; shape == engine.SquareShape || shape == engine.TriangularShape {
		widthsAfter = 4
	}
	early, late := nearestTo(ratio, earlyRatio), nearestTo(ratio, lateRatio)
	width := early - late
	lo = math.Max(late-widthsAfter*width, late/2)
	hi = math.Min(early+width, 1)
	decimals := decimalsFor(width, 2)
	return rounded(lo, decimals), rounded(hi, decimals)
}

func windowAboveZero(ratios []scaling.Curve) (lo, hi float64) {
	// Scaling toward x = 0 holds only where few of the nodes are left.
	const mostX = 0.1
	lo = nearestTo(ratios[len(ratios)-1], lateRatio)
	hi = math.Min(nearestTo(ratios[0], earlyRatio), mostX)
	return rounded(lo, decimalsFor(lo, 2)), rounded(hi, decimalsFor(hi, 2))
}

// nearestTo is fallsTo, but gives the end of a user's grid that stops short of the level.
func nearestTo(ratio scaling.Curve, level float64) float64 {
	if ratio.Y[0] > level {
		return ratio.X[0]
	}
	return firstFinite(fallsTo(ratio, level), ratio.X[len(ratio.X)-1])
}
