// Package analysis answers the figures' questions. Only workers and exports link
// it, which keeps the optimizers out of the app's download.
package analysis

import (
	"context"
	"fmt"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper/exponents"
	"rsrlab/engine/scaling/fit"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/prediction"
)

// Answer works a question out.
func Answer(ctx context.Context, q figure.Question) *figure.Answer {
	var a figure.Answer
	var err error
	switch q.Kind {
	case figure.AskFit:
		err = fitCollapse(ctx, &a, q)
	case figure.AskPeaks:
		err = findPeaks(&a, q.Ensembles)
	case figure.AskTable:
		a.Rows = exponents.Measure(ctx, q.Ensembles[:q.Masses], q.Ensembles[q.Masses:])
	case figure.AskTheory:
		a.Theory = prediction.Solve(ctx, *q.Theory)
	default:
		err = fmt.Errorf("there is no question %q", q.Kind)
	}
	if err != nil {
		a.Problem = err.Error()
	}
	return &a
}

func fitCollapse(ctx context.Context, a *figure.Answer, q figure.Question) error {
	a.Origin = q.Origin()
	report, err := fit.Ensembles(ctx, q.Ensembles, q.Observable, fit.Options{Window: q.Window, Fixed: q.Fixed})
	if err != nil {
		return err
	}
	a.XC, a.InvNu, a.Exponent = report.XC, report.InvNu, report.Exponent
	a.Window = report.Window
	a.Quality = report.Quality
	a.Warnings = report.Warnings
	return nil
}

func findPeaks(a *figure.Answer, ensembles []*ensemble.Ensemble) error {
	for i, e := range ensembles {
		if peaks, _ := fit.Peaks(ensemble.Counted(ensembles[i:i+1], "m2_ex")); len(peaks) > 0 {
			a.Peaks = append(a.Peaks, figure.Peak{Model: e.Spec.Model, N0: e.N0(), X: peaks[0].Estimate})
		}
	}
	limit, err := fit.Extrapolate(ensemble.Counted(ensembles, "m2_ex"))
	a.XC, a.InvNu = limit.XC, limit.InvNu
	a.Amplitude = limit.Amplitude
	return err
}
