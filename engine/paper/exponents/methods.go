package exponents

import (
	"cmp"
	"context"
	"math"
	"sync"

	"gonum.org/v1/gonum/stat"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
	"rsrlab/engine/scaling/transition"
	"rsrlab/engine/theory"
)

// A study is the ensembles at some range of sizes.
type study struct {
	masses, degrees []*ensemble.Ensemble
	// collapse fits M_max when it is first called. Most methods use it.
	collapse func() (fit.Result, error)
}

func newStudy(ctx context.Context, masses, degrees []*ensemble.Ensemble) *study {
	collapse := func() (fit.Result, error) {
		window, err := transition.DefaultWindow(masses)
		if err != nil {
			return fit.Result{}, err
		}
		return fit.Collapse(ctx, ensemble.Counted(masses, "m_max"), fit.Options{Window: window})
	}
	return &study{masses: masses, degrees: degrees, collapse: sync.OnceValues(collapse)}
}

func (s *study) xc() outcome {
	best, err := s.collapse()
	return outcome{best.XC, err}
}

func (s *study) invNu() outcome {
	best, err := s.collapse()
	return outcome{best.InvNu, err}
}

func (s *study) d() outcome {
	best, err := s.collapse()
	return outcome{best.Exponent, err}
}

// A method is one way to measure a quantity, and makes one row of the table.
type method struct {
	quantity     theory.Quantity
	name         string
	measure      func(*study) outcome
	needsDegrees bool
}

func (m method) ensembles(s *study) []*ensemble.Ensemble {
	if m.needsDegrees {
		return s.degrees
	}
	return s.masses
}

// methods lists the rows. The first row of an exponent is its direct measurement.
func methods() []method {
	ratio := func(a, b float64) float64 { return a / b }
	return []method{
		{quantity: theory.XC, name: "collapse of M_max", measure: (*study).xc},
		{quantity: theory.XC, name: "limit of x*", measure: func(s *study) outcome {
			limit, err := fit.Extrapolate(ensemble.Counted(s.masses, "m2_ex"))
			return outcome{limit.XC, err}
		}},
		{quantity: theory.XC, name: "crossing of M_second/M_max", measure: func(s *study) outcome {
			crossing, err := transition.FindCrossing(s.masses)
			return outcome{crossing.XC, err}
		}},
		{quantity: theory.D, name: "collapse of M_max", measure: (*study).d},
		{quantity: theory.Nu, name: "collapse of M_max", measure: func(s *study) outcome {
			return derive(s.invNu(), func(invNu float64) float64 { return 1 / invNu })
		}},
		{quantity: theory.Tau, name: "likelihood of masses", measure: func(s *study) outcome {
			return outcomeOf(tau(s.masses))
		}},
		{quantity: theory.Tau, name: "(1 + D)/D", measure: func(s *study) outcome {
			return derive(s.d(), func(d float64) float64 { return (1 + d) / d })
		}},
		{quantity: theory.Beta, name: "slope of M_max", measure: func(s *study) outcome {
			return orderSlope(s.masses, s.xc())
		}},
		{quantity: theory.Beta, name: "(1 − D)ν", measure: func(s *study) outcome {
			return combine(s.d(), s.invNu(), func(d, invNu float64) float64 { return (1 - d) / invNu })
		}},
		{quantity: theory.Sigma, name: "peak of second mass", measure: func(s *study) outcome {
			return combine(s.invNu(), peakGrowth(s.masses, "m_second"), ratio)
		}},
		{quantity: theory.Sigma, name: "1/(Dν)", measure: func(s *study) outcome {
			return combine(s.invNu(), s.d(), ratio)
		}},
		{quantity: theory.Gamma, name: "peak of m2_ex", measure: func(s *study) outcome {
			return combine(peakGrowth(s.masses, "m2_ex"), s.invNu(), ratio)
		}},
		{quantity: theory.Gamma, name: "(2D − 1)ν", measure: func(s *study) outcome {
			return combine(s.d(), s.invNu(), func(d, invNu float64) float64 { return (2*d - 1) / invNu })
		}},
		{quantity: theory.Alpha, name: "variance of k_max", needsDegrees: true, measure: func(s *study) outcome {
			return combine(growthAt(ensemble.Counted(s.degrees, "k_max_var"), s.xc()), s.invNu(), ratio)
		}},
		{quantity: theory.TauS, name: "likelihood of last sizes", needsDegrees: true, measure: func(s *study) outcome {
			return lastSizeTau(s.degrees)
		}},
		{quantity: theory.DS, name: "moments of last sizes", needsDegrees: true, measure: func(s *study) outcome {
			return lastSizeGrowth(s.degrees)
		}},
	}
}

// peakGrowth returns the power of N0 with which an observable's peak grows.
func peakGrowth(ensembles []*ensemble.Ensemble, name string) outcome {
	_, heights := fit.Peaks(ensemble.Counted(ensembles, name))
	return outcomeOf(fit.Growth(heights))
}

// atCriticalPoint returns measure at the estimated x_c, with that estimate's
// uncertainty carried over to first order.
func atCriticalPoint(xc outcome, measure func(x float64) outcome) outcome {
	if xc.err != nil {
		return xc
	}
	const step = 0.005
	below, above := measure(xc.Value-step), measure(xc.Value+step)
	if err := cmp.Or(below.err, above.err); err != nil {
		return outcome{err: err}
	}
	slope := (above.Value - below.Value) / (2 * step)
	return combine(measure(xc.Value), xc, func(value, x float64) float64 { return value + slope*(x-xc.Value) })
}

// growthAt returns the power of N0 with which the curves grow at x_c.
func growthAt(curves []scaling.Curve, xc outcome) outcome {
	return atCriticalPoint(xc, func(x float64) outcome {
		var values []fit.Sized
		for _, c := range curves {
			near := c.Crop(x-0.02, x+0.02)
			value := scaling.Bootstrap(near.At(x), func(replica int) float64 { return near.Resample(replica).At(x) })
			values = append(values, fit.Sized{Size: c.Size, Estimate: value})
		}
		return outcomeOf(fit.Growth(values))
	})
}

// orderSlope returns β from M_max ∼ (x_c − x)^β at the largest size, for x_c − x
// from 10% to 20% of x_c. Nearer, the finite size rounds the curve; further, it
// saturates. The drift is from each half of that range.
func orderSlope(ensembles []*ensemble.Ensemble, xc outcome) outcome {
	curves := ensemble.Counted(ensembles, "m_max")
	return atCriticalPoint(xc, func(xc float64) outcome {
		c := curves[len(curves)-1].Crop(0.75*xc, xc)
		e := scaling.Bootstrap(logSlope(c, xc, 0.1, 0.2), func(replica int) float64 {
			return logSlope(c.Resample(replica), xc, 0.1, 0.2)
		})
		e = e.Varied("near half", logSlope(c, xc, 0.1, 0.15))
		e = e.Varied("far half", logSlope(c, xc, 0.15, 0.2))
		return outcome{Estimate: e}
	})
}

// logSlope returns the slope of log c against log(1 − x/xc), from near to far.
func logSlope(c scaling.Curve, xc, near, far float64) float64 {
	const points = 9
	var logGap, logY []float64
	for i := range points {
		gap := near + (far-near)*float64(i)/(points-1)
		logGap = append(logGap, math.Log(gap))
		logY = append(logY, math.Log(c.At(xc*(1-gap))))
	}
	_, slope := stat.LinearRegression(logGap, logY, nil, false)
	return slope
}
