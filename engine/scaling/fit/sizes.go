package fit

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"rsrlab/engine/scaling"
)

// withoutSmallest names the change of window in a fit across sizes.
const withoutSmallest = "without the smallest size"

// Sized is a number measured at one size N0.
type Sized struct {
	Size float64 `json:"size"`
	scaling.Estimate
}

// Peaks returns the position and height of each curve's peak. Curves that have
// none yet are left out.
func Peaks(curves []scaling.Curve) (positions, heights []Sized) {
	for _, c := range curves {
		if c.FewBlocks() {
			continue
		}
		x, height, err := scaling.Peak(c)
		if err == nil {
			positions = append(positions, Sized{c.Size, x})
			heights = append(heights, Sized{c.Size, height})
		}
	}
	return positions, heights
}

// Growth returns the exponent with which values grow with size, smallest size
// first. The drift is the change when the smallest size is left out.
//
// All sizes weigh the same. The small ones have the least noise but the largest
// corrections to scaling, so weights of 1/SE² would favour the wrong end.
func Growth(values []Sized) (scaling.Estimate, error) {
	if len(values) < 3 {
		return scaling.Estimate{}, fmt.Errorf("%w: a power of the size needs 3 sizes and has %d", scaling.ErrTooLittleData, len(values))
	}
	return acrossSizes(values, 2, func(sizes, y []float64) float64 {
		var logSize, logY []float64
		for i := range y {
			logSize = append(logSize, math.Log(sizes[i]))
			logY = append(logY, math.Log(y[i]))
		}
		_, slope := stat.LinearRegression(logSize, logY, nil, false)
		return slope
	})
}

// Extrapolation is the fit x*(N0) = XC − Amplitude·N0^(−InvNu).
type Extrapolation struct {
	XStar     []Sized          `json:"x_star"`
	XC        scaling.Estimate `json:"x_c"`
	InvNu     scaling.Estimate `json:"inv_nu"`
	Amplitude float64          `json:"amplitude"`
}

// Extrapolate takes the peaks of the curves, as a rule of m2_ex, to infinite
// size. It needs four sizes, smallest first, and a fifth for the drift, which is
// the change when the smallest is left out. XStar is set even with an error.
func Extrapolate(curves []scaling.Curve) (Extrapolation, error) {
	const need = 4
	peaks, _ := Peaks(curves)
	out := Extrapolation{XStar: peaks}
	if len(peaks) < need {
		return out, fmt.Errorf("%w: extrapolating x* needs a peak at %d sizes and has %d", scaling.ErrTooLittleData, need, len(peaks))
	}
	var sizes, xs, weights []float64
	for _, p := range peaks {
		sizes = append(sizes, p.Size)
		xs = append(xs, p.Value)
		weights = append(weights, 1/(p.SE*p.SE))
	}
	fitLargest := func(sizes, xs []float64) approach { return fitApproach(sizes, xs, weights[len(weights)-len(xs):]) }
	xc, xcErr := acrossSizes(peaks, need, func(sizes, xs []float64) float64 { return fitLargest(sizes, xs).xc })
	invNu, invNuErr := acrossSizes(peaks, need, func(sizes, xs []float64) float64 { return fitLargest(sizes, xs).invNu })
	if xcErr != nil || invNuErr != nil {
		return out, fmt.Errorf("%w: x* does not yet settle toward a limit", scaling.ErrTooLittleData)
	}
	out.XC = xc
	out.InvNu = invNu
	out.Amplitude = fitLargest(sizes, xs).amplitude
	return out, nil
}

// An approach is the curve x* = xc − amplitude·N0^(−invNu).
type approach struct{ xc, invNu, amplitude float64 }

// fitApproach returns the best approach, or NaNs if its 1/ν is out of range. At a
// given 1/ν the fit is a straight line, so only 1/ν is searched.
func fitApproach(sizes, xs, weights []float64) approach {
	powers := make([]float64, len(sizes))
	fitAt := func(invNu float64) (a approach, misfit float64) {
		for i, size := range sizes {
			powers[i] = math.Pow(size, -invNu)
		}
		xc, slope := stat.LinearRegression(powers, xs, weights, false)
		for i, x := range xs {
			misfit += weights[i] * math.Pow(x-xc-slope*powers[i], 2)
		}
		return approach{xc: xc, invNu: invNu, amplitude: -slope}, misfit
	}

	const start, stride = 0.5, 0.1
	limits := parameters()[atInvNu]
	offset, _ := minimize(1, func(offset []float64) float64 {
		invNu := start + stride*offset[0]
		if !limits.allows(invNu) {
			return math.Inf(1)
		}
		_, misfit := fitAt(invNu)
		return misfit
	})
	best, _ := fitAt(start + stride*offset[0])
	if limits.atLimit(best.invNu) {
		return approach{math.NaN(), math.NaN(), math.NaN()}
	}
	return best
}

// acrossSizes derives f from all the values, and for the drift from all but the
// first, if that leaves at least need.
func acrossSizes(values []Sized, need int, f func(sizes, y []float64) float64) (scaling.Estimate, error) {
	var sizes, y []float64
	var estimates []scaling.Estimate
	for _, v := range values {
		sizes = append(sizes, v.Size)
		y = append(y, v.Value)
		estimates = append(estimates, v.Estimate)
	}
	e := scaling.Derive(func(y []float64) float64 { return f(sizes, y) }, estimates...)
	if math.IsNaN(e.SE) {
		return scaling.Estimate{}, fmt.Errorf("%w: the fit does not survive resampling", scaling.ErrTooLittleData)
	}
	if len(values) > need {
		e = e.Varied(withoutSmallest, f(sizes[1:], y[1:]))
	}
	return e, nil
}
