package transition

import (
	"fmt"
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
)

// DefaultWindow returns a window in x around the transition, from the data alone.
//
// It covers the range in which m_second/m_max falls from 0.4 to 0.1 at the largest
// size, with as much again before it and half as much after. Where x_c is 1, it reaches up to that.
// Where x_c is 0, it covers the fall at every size.
func DefaultWindow(ensembles []*ensemble.Ensemble) (scaling.Window, error) {
	ratios := curvesOf(ensembles, "m_ratio")
	if len(ratios) == 0 {
		return scaling.Window{}, fmt.Errorf("%w: placing a window needs at least %d graphs of a size", scaling.ErrTooLittleData, scaling.MinBlocks)
	}
	lo, hi := windowAround(ratios[len(ratios)-1])
	if xc, atAnEnd := EndPoint(ensembles[0].Spec.Setup); atAnEnd && xc == 0 {
		lo, hi = windowAboveZero(ratios)
	} else if atAnEnd {
		hi = 1
	}
	if !(lo < hi) {
		return scaling.Window{}, fmt.Errorf("%w: on this grid m_second/m_max does not fall from %g to %g, which is what places a window",
			scaling.ErrTooLittleData, earlyRatio, lateRatio)
	}
	return scaling.Window{Lo: lo, Hi: hi}, nil
}

func windowAround(ratio scaling.Curve) (lo, hi float64) {
	early, late := fallsTo(ratio, earlyRatio), fallsTo(ratio, lateRatio)
	width := early - late
	lo = math.Max(late-width/2, late/2)
	hi = math.Min(early+width, 1)
	decimals := decimalsFor(width, 2)
	return rounded(lo, decimals), rounded(hi, decimals)
}

func windowAboveZero(ratios []scaling.Curve) (lo, hi float64) {
	// Scaling toward x = 0 holds only where few of the nodes are left.
	const mostX = 0.1
	lo = fallsTo(ratios[len(ratios)-1], lateRatio)
	hi = math.Min(fallsTo(ratios[0], earlyRatio), mostX)
	return rounded(lo, decimalsFor(lo, 2)), rounded(hi, decimalsFor(hi, 2))
}
