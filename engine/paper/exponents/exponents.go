// Package exponents measures the paper's Table I. Each exponent is measured
// directly, and again through its scaling relation, so the relations are tested.
package exponents

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
	"rsrlab/engine/theory"
)

// An outcome is an estimate, or why there is none.
type outcome struct {
	scaling.Estimate
	err error
}

func outcomeOf(e scaling.Estimate, err error) outcome { return outcome{e, err} }

func derive(f func(v []float64) float64, from ...outcome) outcome {
	var estimates []scaling.Estimate
	for _, o := range from {
		if o.err != nil {
			return o
		}
		estimates = append(estimates, o.Estimate)
	}
	return outcome{Estimate: scaling.Derive(f, estimates...)}
}

// Window returns a window in x around the transition, found from the data alone:
// around x*, the peak of m2_ex at the largest size that has one, it runs from
// x* − 0.12·(1 − x*) to x* + 0.3·(1 − x*).
func Window(ensembles []*ensemble.Ensemble) (scaling.Window, error) {
	peaks, _ := fit.Peaks(ensemble.Counted(ensembles, "m2_ex"))
	if len(peaks) == 0 {
		return scaling.Window{}, fmt.Errorf("%w: no size shows a peak of m2_ex yet, from at least 8 graphs", scaling.ErrTooLittleData)
	}
	x := peaks[len(peaks)-1].Value
	round := func(v float64) float64 { return math.Round(v*200) / 200 }
	return scaling.Window{Lo: round(x - 0.12*(1-x)), Hi: round(x + 0.3*(1-x))}, nil
}

// Measure returns Table I from ensembles of one model, smallest first. Those in
// degrees must have degrees; the two lists may be the same.
func Measure(ctx context.Context, masses, degrees []*ensemble.Ensemble) []paper.Row {
	var collapse fit.Result
	window, err := Window(masses)
	if err == nil {
		collapse, err = fit.Collapse(ctx, ensemble.Counted(masses, "m_max"), fit.Options{Window: window})
	}
	xc, invNu, d := outcome{collapse.XC, err}, outcome{collapse.InvNu, err}, outcome{collapse.Exponent, err}
	limit, limitErr := fit.Extrapolate(ensemble.Counted(masses, "m2_ex"))
	cutoff, susceptibility := peakGrowth(masses, "m_second"), peakGrowth(masses, "m2_ex")
	variance := growthAt(ensemble.Counted(degrees, "k_max_var"), xc)
	ratio := func(v []float64) float64 { return v[0] / v[1] }
	tauS, ds := star(degrees)

	var rows []paper.Row
	add := func(q theory.Quantity, method string, o outcome) {
		if o.err == nil && math.IsNaN(0*(o.Value+o.SE+o.Drift)) {
			o.err = fmt.Errorf("%w: the estimate does not survive resampling", scaling.ErrTooLittleData)
		}
		row := paper.Row{Quantity: q, Method: method, Measured: o.Estimate}
		if o.err != nil {
			row.Measured, row.Problem = scaling.Estimate{}, o.err.Error()
		}
		rows = append(rows, row)
	}
	add(theory.XC, "collapse of M_max", xc)
	add(theory.XC, "limit of x*", outcome{limit.XC, limitErr})
	add(theory.D, "collapse of M_max", d)
	add(theory.Nu, "collapse of M_max", derive(func(v []float64) float64 { return 1 / v[0] }, invNu))
	add(theory.Tau, "likelihood of masses", outcomeOf(tau(masses)))
	add(theory.Tau, "(1 + D)/D", derive(func(v []float64) float64 { return (1 + v[0]) / v[0] }, d))
	add(theory.Beta, "slope of M_max", orderSlope(masses, xc))
	add(theory.Beta, "(1 − D)ν", derive(func(v []float64) float64 { return (1 - v[0]) / v[1] }, d, invNu))
	add(theory.Sigma, "peak of second mass", derive(ratio, invNu, cutoff))
	add(theory.Sigma, "1/(Dν)", derive(ratio, invNu, d))
	add(theory.Gamma, "peak of m2_ex", derive(ratio, susceptibility, invNu))
	add(theory.Gamma, "(2D − 1)ν", derive(func(v []float64) float64 { return (2*v[0] - 1) / v[1] }, d, invNu))
	add(theory.Alpha, "variance of k_max", derive(ratio, variance, invNu))
	add(theory.TauS, "likelihood of last sizes", tauS)
	add(theory.DS, "moments of last sizes", ds)
	return rows
}

func peakGrowth(ensembles []*ensemble.Ensemble, name string) outcome {
	_, heights := fit.Peaks(ensemble.Counted(ensembles, name))
	return outcomeOf(fit.Growth(heights))
}

// along returns measure at the estimated x_c, with that estimate's uncertainty
// carried over to first order.
func along(xc outcome, measure func(x float64) outcome) outcome {
	if xc.err != nil {
		return xc
	}
	const h = 0.005
	at, below, above := measure(xc.Value), measure(xc.Value-h), measure(xc.Value+h)
	if err := cmp.Or(below.err, above.err); err != nil {
		return outcome{err: err}
	}
	slope := (above.Value - below.Value) / (2 * h)
	return derive(func(v []float64) float64 { return v[0] + slope*(v[1]-xc.Value) }, at, xc)
}

// growthAt returns the power of N0 with which the curves grow at x_c.
func growthAt(curves []scaling.Curve, xc outcome) outcome {
	return along(xc, func(x float64) outcome {
		var values []fit.Sized
		for _, c := range curves {
			near := c.Crop(x-0.02, x+0.02)
			values = append(values, fit.Sized{Size: c.Size, Estimate: scaling.Bootstrap(near.At(x), func(i int) float64 { return near.Resample(i).At(x) })})
		}
		return outcomeOf(fit.Growth(values))
	})
}

// orderSlope returns β from M_max ∼ (x_c − x)^β at the largest size, for x_c − x
// from 10% to 20% of x_c. Nearer, the finite size rounds the curve; further, it
// saturates. The drift is from each half of that range.
func orderSlope(ensembles []*ensemble.Ensemble, xc outcome) outcome {
	curves := ensemble.Counted(ensembles, "m_max")
	return along(xc, func(xc float64) outcome {
		c := curves[len(curves)-1].Crop(0.75*xc, xc)
		slope := func(c scaling.Curve, near, far float64) float64 {
			var logGap, logY []float64
			for i := range 9 {
				gap := near + (far-near)*float64(i)/8
				logGap, logY = append(logGap, math.Log(gap)), append(logY, math.Log(c.At(xc*(1-gap))))
			}
			_, beta := stat.LinearRegression(logGap, logY, nil, false)
			return beta
		}
		e := scaling.Bootstrap(slope(c, 0.1, 0.2), func(i int) float64 { return slope(c.Resample(i), 0.1, 0.2) })
		return outcome{Estimate: e.Varied("near half", slope(c, 0.1, 0.15)).Varied("far half", slope(c, 0.15, 0.2))}
	})
}
