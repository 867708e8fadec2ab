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
		if len(c.Blocks) > 0 && len(c.Blocks) < minBlocks {
			continue
		}
		if x, y, err := scaling.Peak(c); err == nil {
			positions, heights = append(positions, Sized{c.Size, x}), append(heights, Sized{c.Size, y})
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
		logSize, logY := make([]float64, len(y)), make([]float64, len(y))
		for i := range y {
			logSize[i], logY[i] = math.Log(sizes[i]), math.Log(y[i])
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
	sizes, xs, weights := make([]float64, len(peaks)), make([]float64, len(peaks)), make([]float64, len(peaks))
	for i, p := range peaks {
		sizes[i], xs[i], weights[i] = p.Size, p.Value, 1/(p.SE*p.SE)
	}
	var found [2]scaling.Estimate
	for j := range found {
		var err error
		found[j], err = acrossSizes(peaks, need, func(sizes, xs []float64) float64 {
			return approach(sizes, xs, weights[len(weights)-len(xs):])[j]
		})
		if err != nil {
			return out, fmt.Errorf("%w: x* does not yet settle toward a limit", scaling.ErrTooLittleData)
		}
	}
	out.XC, out.InvNu, out.Amplitude = found[0], found[1], approach(sizes, xs, weights)[2]
	return out, nil
}

// approach returns x_c, 1/ν and the amplitude, or NaNs if the best 1/ν is out of
// bounds. At a given 1/ν the fit is a straight line, so only 1/ν is searched.
func approach(sizes, xs, weights []float64) [3]float64 {
	_, lo, hi := bounds()
	powers := make([]float64, len(sizes))
	var xc, slope float64
	misfit := func(invNu float64) (sum float64) {
		if invNu < lo[1] || invNu > hi[1] {
			return math.Inf(1)
		}
		for i, size := range sizes {
			powers[i] = math.Pow(size, -invNu)
		}
		xc, slope = stat.LinearRegression(powers, xs, weights, false)
		for i, x := range xs {
			sum += weights[i] * math.Pow(x-xc-slope*powers[i], 2)
		}
		return sum
	}
	const start, stride = 0.5, 0.1
	at, _ := minimize(1, func(v []float64) float64 { return misfit(start + stride*v[0]) })
	invNu := start + stride*at[0]
	if misfit(invNu); min(invNu-lo[1], hi[1]-invNu) < 1e-3 {
		return [3]float64{math.NaN(), math.NaN(), math.NaN()}
	}
	return [3]float64{xc, invNu, -slope}
}

// acrossSizes derives f from all the values, and for the drift from all but the
// first, if that leaves at least need.
func acrossSizes(values []Sized, need int, f func(sizes, y []float64) float64) (scaling.Estimate, error) {
	sizes, y, estimates := make([]float64, len(values)), make([]float64, len(values)), make([]scaling.Estimate, len(values))
	for i, v := range values {
		sizes[i], y[i], estimates[i] = v.Size, v.Value, v.Estimate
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
