// Package exponents measures the paper's Table I. Each exponent is measured
// directly, and again through its scaling relation, so the relations are tested.
// Each is also measured without the largest sizes, to show how it drifts.
package exponents

import (
	"context"
	"fmt"
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
	"rsrlab/engine/theory"
)

// Window returns a window in x around the transition, found from the data alone:
// around x*, the peak of m2_ex at the largest size that has one, it runs from
// x* − 0.12·(1 − x*) to x* + 0.3·(1 − x*).
//
// Deprecated: Use transition.DefaultWindow, which suits every model.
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
	masses, degrees = withRuns(masses), withRuns(degrees)
	all := newStudy(ctx, masses, degrees)
	// A method that needs many sizes may fail on the first of these.
	smaller := []*study{
		newStudy(ctx, upToATenth(masses), upToATenth(degrees)),
		newStudy(ctx, withoutLargest(masses), withoutLargest(degrees)),
	}

	var rows []paper.Row
	for _, m := range methods() {
		rows = append(rows, m.row(all, smaller))
	}
	return rows
}

// row measures with all sizes, and again with the first of the smaller studies
// that gives a value.
func (m method) row(all *study, smaller []*study) paper.Row {
	row := paper.Row{Quantity: m.quantity, Method: m.name}
	if used := m.ensembles(all); len(used) > 0 {
		row.SmallestSize = used[0].Size
		row.LargestSize = used[len(used)-1].Size
		if exact, known := theory.Exact(used[0].Spec.Setup, m.quantity); known {
			row.Exact = &exact
		}
	}
	measured := m.measure(all).checked()
	if measured.err != nil {
		row.Problem = measured.err.Error()
		return row
	}
	row.Measured = measured.Estimate
	for _, part := range smaller {
		if again := m.measure(part).checked(); again.err == nil {
			used := m.ensembles(part)
			row.Smaller = &again.Value
			row.SmallerSize = used[len(used)-1].Size
			row.Measured = row.Measured.Varied("smaller sizes", again.Value)
			break
		}
	}
	return row
}

func withRuns(ensembles []*ensemble.Ensemble) (kept []*ensemble.Ensemble) {
	for _, e := range ensembles {
		if e.Runs() > 0 {
			kept = append(kept, e)
		}
	}
	return kept
}

// upToATenth returns the ensembles of at most a tenth of the largest size.
func upToATenth(ensembles []*ensemble.Ensemble) []*ensemble.Ensemble {
	n := len(ensembles)
	for n > 0 && 10*ensembles[n-1].Size > ensembles[len(ensembles)-1].Size {
		n--
	}
	return ensembles[:n]
}

func withoutLargest(ensembles []*ensemble.Ensemble) []*ensemble.Ensemble {
	return ensembles[:max(len(ensembles)-1, 0)]
}

// An outcome is an estimate, or why there is none.
type outcome struct {
	scaling.Estimate
	err error
}

func outcomeOf(e scaling.Estimate, err error) outcome { return outcome{e, err} }

// checked turns an estimate that is not finite into an error.
func (o outcome) checked() outcome {
	sum := o.Value + o.SE + o.Drift
	if o.err == nil && (math.IsNaN(sum) || math.IsInf(sum, 0)) {
		o.err = fmt.Errorf("%w: the estimate does not survive resampling", scaling.ErrTooLittleData)
	}
	return o
}

// derive returns f of one estimate, with its errors carried over.
func derive(o outcome, f func(float64) float64) outcome {
	if o.err != nil {
		return o
	}
	return outcome{Estimate: scaling.Derive(func(v []float64) float64 { return f(v[0]) }, o.Estimate)}
}

// combine returns f of two estimates, with their errors carried over.
func combine(a, b outcome, f func(a, b float64) float64) outcome {
	if a.err != nil {
		return a
	}
	if b.err != nil {
		return b
	}
	return outcome{Estimate: scaling.Derive(func(v []float64) float64 { return f(v[0], v[1]) }, a.Estimate, b.Estimate)}
}
