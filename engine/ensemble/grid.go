package ensemble

import (
	"math"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/param"
)

// billion is x = 1 in the whole numbers that grid points are worked out in.
const billion = 1_000_000_000

// XParam describes Spec.X.
func XParam() param.Param {
	return param.Param{Name: "x", Label: "Grid", Help: "the values of N/N0 to average at, in place of the default grid", Kind: param.FloatList, Max: 1}
}

// Grid returns the values of x, falling, at which new ensembles are measured.
//
// The default has steps of 0.005 down to 0.5, of 0.01 down to 0.1, and then ten a
// decade down to 1/size. Where the model's transition needs finer steps, it has
// more points between those.
func (s Spec) Grid(size int) []float64 {
	xs := param.Values{"x": s.X}.Floats("x")
	if s.X == "" {
		xs = baseGrid(size)
		for _, b := range transitionBands(s.Setup, size) {
			xs = append(xs, b.points(size)...)
		}
	}
	slices.Sort(xs)
	slices.Reverse(xs)
	return slices.Compact(xs)
}

// baseGrid is the part of the default grid that all models share. It is the whole
// grid of a version 1 file, and so must not change.
func baseGrid(size int) []float64 {
	var xs []float64
	for i := 200; i >= 20; i-- {
		if i >= 100 || i%2 == 0 {
			xs = append(xs, float64(i)/200)
		}
	}
	for divisor := 1000.0; ; divisor *= 10 {
		for _, digits := range []float64{80, 63, 50, 40, 32, 25, 20, 16, 13, 10} {
			if xs[len(xs)-1]*float64(size) <= 1 {
				return xs
			}
			xs = append(xs, digits/divisor)
		}
	}
}

// A band is a range of x that gets more points. The nearer a transition lies to
// x = 0 or x = 1 the narrower it is, so a band is given in distances from that
// end, and its steps shrink with the distance.
type band struct {
	fromOne   bool // the distances are 1 − x
	near, far float64
	// fineness is the least ratio of a distance to the step there.
	fineness int
}

// transitionBands returns where a setup's curves turn, at any size. Ranges with no
// exact x_c behind them were read off runs at sizes from 10³ to 10⁵.
func transitionBands(s engine.Setup, size int) []band {
	nearZero := band{far: 0.1, fineness: 10}
	nearOne := band{fromOne: true, near: 0.0005, far: 0.1, fineness: 20}

	xc, known := s.CriticalPoint()
	shape := s.Geometry(size).Shape
	lattice := shape == engine.SquareShape || shape == engine.TriangularShape
	plainBox := s.B == 1 && s.Target == "uniform"
	switch {
	case known && xc > 0.5:
		return []band{{fromOne: true, near: 0.6 * (1 - xc), far: 3 * (1 - xc), fineness: 35}}
	case known && xc > 0:
		return []band{{near: 0.7 * xc, far: 1.5 * xc, fineness: 70}}
	case s.Loopless() && s.DegreeLaw() != engine.PowerLawDegrees:
		return []band{nearZero}
	case shape == engine.SquareShape && plainBox:
		return []band{{near: 0.03, far: 0.2, fineness: 20}}
	case shape == engine.TriangularShape && plainBox:
		return []band{{near: 0.12, far: 0.24, fineness: 70}}
	case lattice:
		return []band{{near: 0.2, far: 0.5, fineness: 70}, {fromOne: true, near: 0.2, far: 0.5, fineness: 70}}
	case s.Network != "":
		nearOne.fineness = 10 // the transition may be anywhere, but one size needs no collapse
		return []band{nearZero, {near: 0.1, far: 0.5, fineness: 20}, nearOne}
	case s.Loopless():
		return []band{nearZero, nearOne}
	}
	// Hubs, wide boxes and weighted targets all bring the transition toward x = 1.
	return []band{nearOne}
}

// points returns the band's values of x. Its steps are round numbers, and never
// less than one node.
func (b band) points(size int) []float64 {
	const widestStep = billion / 200
	oneNode := billion / max(size, 1)
	var xs []float64
	for distance := int(b.near * billion); ; {
		step := roundStep(distance/b.fineness, oneNode)
		distance = (distance/step + 1) * step
		if step > widestStep || float64(distance) > b.far*billion {
			return xs
		}
		if b.fromOne {
			xs = append(xs, float64(billion-distance)/billion)
		} else {
			xs = append(xs, float64(distance)/billion)
		}
	}
}

// roundStep returns the largest of 10, 25, 50, 100, 250, … that is at most wanted,
// unless it takes a larger one to reach least.
func roundStep(wanted, least int) int {
	step := 10
	for decade := 10; ; decade *= 10 {
		for _, next := range []int{decade * 5 / 2, decade * 5, decade * 10} {
			if step >= least && next > wanted {
				return step
			}
			step = next
		}
	}
}

// nodesAt returns the largest N with N ≤ x·n0, but at least 1. It works in
// billionths, since 0.29·100 is below 29 in floating point.
func nodesAt(x float64, n0 int) int {
	billionths := int64(math.Round(x * billion))
	return max(1, int(billionths*int64(n0)/billion))
}
