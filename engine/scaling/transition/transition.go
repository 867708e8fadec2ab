// Package transition reads ensembles of one setup at several sizes: where their
// transition lies, how their exponents drift with size, where to look for a
// collapse, and what is doubtful about one that was found.
//
// It runs no search, so programs that must stay small can link it. The searches
// are in package fit.
package transition

import (
	"cmp"
	"math"
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
)

// A Pair is a number that two sizes give together.
type Pair struct {
	Small float64 `json:"small"` // N0
	Large float64 `json:"large"`
	scaling.Estimate
}

// Size returns the geometric mean of the two sizes.
func (p Pair) Size() float64 { return math.Sqrt(p.Small * p.Large) }

// curvesOf returns an observable, as a plain count, at those sizes that have enough
// graphs for an error bar, smallest first.
func curvesOf(ensembles []*ensemble.Ensemble, observable string) []scaling.Curve {
	curves := slices.DeleteFunc(ensemble.Counted(ensembles, observable), scaling.Curve.FewBlocks)
	slices.SortFunc(curves, func(a, b scaling.Curve) int { return cmp.Compare(a.Size, b.Size) })
	// Two sizes can round to the same lattice.
	return slices.CompactFunc(curves, func(a, b scaling.Curve) bool { return a.Size == b.Size })
}

// A resampled curve keeps its bootstrap replicas, for several estimates to share.
type resampled struct {
	scaling.Curve
	replicas []scaling.Curve
}

func resample(c scaling.Curve) resampled {
	r := resampled{Curve: c}
	for i := range scaling.Replicas {
		r.replicas = append(r.replicas, c.Resample(i))
	}
	return r
}

// fallsTo returns the x at which the ratio m_second/m_max, coming from x = 1,
// last falls to a level, or NaN if it never does.
func fallsTo(ratio scaling.Curve, level float64) float64 {
	above := slices.IndexFunc(ratio.Y, func(y float64) bool { return y > level })
	if above <= 0 {
		return math.NaN()
	}
	return zeroBetween(ratio.X[above-1], ratio.Y[above-1]-level, ratio.X[above], ratio.Y[above]-level)
}

// zeroBetween returns where the line through two points is 0.
func zeroBetween(x0, y0, x1, y1 float64) float64 { return x0 + (x1-x0)*y0/(y0-y1) }

// power returns the p for which large/small = (largeSize/smallSize)^p.
func power(small, large, smallSize, largeSize float64) float64 {
	return math.Log(large/small) / math.Log(largeSize/smallSize)
}

// The ratio m_second/m_max falls from about 1 to 0 as the giant forms, in every
// model. Where it passes these levels marks the same stage at every size.
const (
	earlyRatio  = 0.4
	middleRatio = 0.25
	lateRatio   = 0.1
)

// fallWidth returns the range of x over which the ratio falls, or NaN if it does not.
func fallWidth(ratio scaling.Curve) float64 {
	return fallsTo(ratio, earlyRatio) - fallsTo(ratio, lateRatio)
}

// rounded returns v with the given number of decimals, which may be negative.
func rounded(v float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(v*scale) / scale
}

// decimalsFor returns the decimals that give a number some significant digits.
func decimalsFor(v float64, digits int) int {
	if v == 0 {
		return 0
	}
	return digits - 1 - int(math.Floor(math.Log10(math.Abs(v))))
}
