package transition

import (
	"fmt"
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
)

// A Crossing is where the curves of m_second/m_max at different sizes cross.
//
// Before the transition the two largest supernodes grow more alike with size, and
// after it one outgrows the other. So the curves cross at x_c, whatever the
// exponents are.
type Crossing struct {
	// XC is where the ratio neither rises nor falls with size, by a straight line
	// through all sizes against log N0. Its Drift is the larger change when the
	// smallest or the largest size is left out.
	XC scaling.Estimate `json:"x_c"`
	// Ratio is the largest size's value there.
	Ratio float64 `json:"ratio"`
	// Pairs has the crossings of neighbouring sizes, as far as they cross.
	Pairs []Pair `json:"pairs"`
}

// FindCrossing estimates x_c from the crossing of m_second/m_max. The error wraps
// scaling.ErrTooLittleData, unless the model has no transition to find.
func FindCrossing(ensembles []*ensemble.Ensemble) (Crossing, error) {
	if len(ensembles) > 0 {
		if err := NoTransition(ensembles[0].Spec.Setup); err != nil {
			return Crossing{}, err
		}
	}
	return crossingOfRatios(curvesOf(ensembles, "m_ratio"))
}

func crossingOfRatios(curves []scaling.Curve) (Crossing, error) {
	if len(curves) < 2 {
		return Crossing{}, fmt.Errorf("%w: a crossing needs two sizes with at least %d graphs each", scaling.ErrTooLittleData, scaling.MinBlocks)
	}
	// In the first few steps the ratio is near 1 at every size, and says nothing.
	const mostRatio = 0.7
	last := len(curves) - 1
	top := firstFinite(fallsTo(curves[last], mostRatio), 1)
	var ratios []resampled
	for _, c := range curves {
		ratios = append(ratios, resample(c.Crop(0, top)))
	}

	xc, found := crossingOf(ratios)
	if !found {
		return Crossing{}, fmt.Errorf("%w: the curves of m_second/m_max do not cross by more than their errors", scaling.ErrTooLittleData)
	}
	if len(ratios) > 2 {
		xc = xc.Varied("without the smallest size", zeroOf(trendOf(originals(ratios[1:]))))
		xc = xc.Varied("without the largest size", zeroOf(trendOf(originals(ratios[:last]))))
	}
	c := Crossing{XC: xc, Ratio: curves[last].At(xc.Value)}
	for i := range last {
		x, found := crossingOf(ratios[i : i+2])
		if found {
			c.Pairs = append(c.Pairs, Pair{Small: curves[i].Size, Large: curves[i+1].Size, Estimate: x})
		}
	}
	return c, nil
}

func originals(ratios []resampled) (curves []scaling.Curve) {
	for _, r := range ratios {
		curves = append(curves, r.Curve)
	}
	return curves
}

// crossingOf returns where two or more sizes cross, and whether they clearly do.
func crossingOf(ratios []resampled) (scaling.Estimate, bool) {
	trend := trendOf(originals(ratios))
	x := zeroOf(trend)
	if !changesSignClearly(trend, x) {
		return scaling.Estimate{}, false
	}
	replica := make([]scaling.Curve, len(ratios))
	estimate := scaling.Bootstrap(x, func(i int) float64 {
		for j, r := range ratios {
			replica[j] = r.replicas[i]
		}
		return zeroOf(trendOf(replica))
	})
	return estimate, estimate.SE > 0
}

// trendOf returns how the curves change with size: at each x of the last, which the
// others must reach too, the slope of a line against log N0, up to a positive factor.
func trendOf(curves []scaling.Curve) scaling.Curve {
	var meanLogSize float64
	for _, c := range curves {
		meanLogSize += math.Log(c.Size) / float64(len(curves))
	}
	var weights []float64
	for _, c := range curves {
		weights = append(weights, math.Log(c.Size)-meanLogSize)
	}

	var trend scaling.Curve
	for _, x := range curves[len(curves)-1].X {
		var slope, variance float64
		for i, c := range curves {
			slope += weights[i] * c.At(x)
			se := weights[i] * scaling.Curve{X: c.X, Y: c.DY}.At(x)
			variance += se * se
		}
		if !math.IsNaN(slope) {
			trend.X = append(trend.X, x)
			trend.Y = append(trend.Y, slope)
			trend.DY = append(trend.DY, math.Sqrt(variance))
		}
	}
	return trend
}

// zeroOf returns the x below which a trend is negative and above which it is
// positive, or NaN if there is none.
//
// Noise makes a trend change sign many times where it is small. So this sums it
// from the lowest x upward, and takes the change of sign where that sum is least.
func zeroOf(trend scaling.Curve) float64 {
	var sum, least float64
	lastNegative := -1
	for i, slope := range trend.Y {
		sum += slope
		if sum < least {
			least = sum
			lastNegative = i
		}
	}
	next := lastNegative + 1
	if lastNegative < 0 || next == len(trend.X) {
		return math.NaN()
	}
	return zeroBetween(trend.X[lastNegative], trend.Y[lastNegative], trend.X[next], trend.Y[next])
}

// changesSignClearly reports whether a trend is somewhere negative below x by four
// standard errors, and somewhere positive above it by two. The curves part far more
// widely after the transition than before.
func changesSignClearly(trend scaling.Curve, x float64) bool {
	var negative, positive bool
	for i, slope := range trend.Y {
		negative = negative || trend.X[i] < x && slope < -4*trend.DY[i]
		positive = positive || trend.X[i] > x && slope > 2*trend.DY[i]
	}
	return negative && positive
}
