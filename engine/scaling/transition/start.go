package transition

import (
	"math"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
)

// A Source says where the values of a collapse come from.
type Source int

// The sources.
const (
	// Estimated values are at least in part a rough reading of the curves. They are
	// a place for a fit to start, and no result.
	Estimated Source = iota
	Published
	Exact
)

// A Start is a collapse to show before any fit.
type Start struct {
	Params scaling.Params
	// Window is Scaled.
	Window scaling.Window
	// Held names the parameters that a fit should leave alone.
	Held   []string
	Source Source
}

// StartingCollapse returns the paper's collapse of an observable if there is one,
// and otherwise the exact values, with estimates from the ensembles for those that
// are not known. The ensembles may be few or none. It resamples nothing, and takes
// about as long as making two curves of each.
func StartingCollapse(s engine.Setup, observable string, ensembles []*ensemble.Ensemble) Start {
	var start Start
	end, atAnEnd := EndPoint(s)
	if atAnEnd {
		start.Held = []string{"x_c"}
	}
	if published, found := publishedParams(s, observable); found {
		start.Params = published
		start.Source = Published
		start.Window = usualWindow(published)
		return start
	}

	start.Params = exactParams(s, observable)
	if isFinite(start.Params.XC + start.Params.InvNu + start.Params.Exponent) {
		start.Source = Exact
	}
	if atAnEnd {
		start.Params.XC = end
	}
	ratios := curvesOf(ensembles, "m_ratio")
	if start.Source == Estimated {
		start.Params = withEstimates(start.Params, ratios, curvesOf(ensembles, observable))
		start.Params = withGuesses(start.Params, observable)
	}
	start.Window = scaledWindow(s, start.Params, ratios)
	return start
}

// withEstimates fills the NaNs in p, as far as the curves allow. It compares the
// smallest size with the largest, each half way through its own transition.
func withEstimates(p scaling.Params, ratios, curves []scaling.Curve) scaling.Params {
	if len(ratios) < 2 || len(curves) != len(ratios) {
		return p
	}
	last := len(ratios) - 1
	small, large := ratios[0], ratios[last]
	smallX, largeX := fallsTo(small, middleRatio), fallsTo(large, middleRatio)

	smallWidth, largeWidth := fallWidth(small), fallWidth(large)
	if p.XC == 0 || p.XC == 1 {
		smallWidth, largeWidth = smallX-p.XC, largeX-p.XC
	}
	invNu := power(largeWidth, smallWidth, small.Size, large.Size)
	const leastInvNu = 0.05
	p.InvNu = firstFinite(p.InvNu, rounded(max(invNu, leastInvNu), 3))

	// The two middles fall on one z if their distances from x_c shrink as the widths do.
	shrink := math.Pow(large.Size/small.Size, -p.InvNu)
	xc := (largeX - shrink*smallX) / (1 - shrink)
	p.XC = firstFinite(p.XC, rounded(min(max(xc, largeX/2), 1), 3))

	exponent := power(curves[0].At(smallX), curves[last].At(largeX), small.Size, large.Size)
	p.Exponent = firstFinite(p.Exponent, rounded(exponent, 3))
	return p
}

// withGuesses fills the NaNs in p from mean-field percolation.
func withGuesses(p scaling.Params, observable string) scaling.Params {
	o, _ := ensemble.Spec{Degrees: true}.Observable(observable)
	exponent := 0.333
	if o.Power > 0 {
		exponent = 0.667 * float64(o.Power)
	}
	return scaling.Params{XC: firstFinite(p.XC, 0.5), InvNu: firstFinite(p.InvNu, 0.333), Exponent: firstFinite(p.Exponent, exponent)}
}

func firstFinite(a, b float64) float64 {
	if isFinite(a) {
		return a
	}
	return b
}

// usualWindow suits the paper's collapses, and stands in while there are no runs.
func usualWindow(p scaling.Params) scaling.Window {
	switch p.XC {
	case 0:
		return scaling.Window{Lo: 0.3, Hi: 5, Scaled: true}
	case 1:
		return scaling.Window{Lo: -0.6, Hi: 0, Scaled: true}
	}
	return scaling.Window{Lo: -1.2, Hi: 0.5, Scaled: true}
}

// scaledWindow returns the range of z in which the largest size turns. It is
// rounded coarsely, so that it seldom moves as runs come in.
func scaledWindow(s engine.Setup, p scaling.Params, ratios []scaling.Curve) scaling.Window {
	if len(ratios) == 0 {
		return usualWindow(p)
	}
	largest := ratios[len(ratios)-1]
	z := func(x float64) float64 { return (x - p.XC) / p.Width(largest.Size) }
	lo, hi := windowAround(s, largest)
	switch p.XC {
	case 0:
		lo, hi = fallsTo(largest, lateRatio), 2*fallsTo(largest, earlyRatio)
	case 1:
		hi = 1
	}
	w := scaling.Window{Lo: roughly(z(lo)), Hi: roughly(z(hi)), Scaled: true}
	if !(w.Lo < w.Hi) {
		return usualWindow(p)
	}
	return w
}

// roughly rounds to one significant digit.
func roughly(v float64) float64 { return rounded(v, decimalsFor(v, 1)) }
