package fit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/transition"
)

// A Report is a collapse of ensembles, with what it takes to judge it.
type Report struct {
	Result
	// Window is the one that was used.
	Window scaling.Window `json:"window"`
	// Crossing is an estimate of x_c that owes nothing to the collapse, or nil.
	Crossing *transition.Crossing `json:"crossing"`
	// Warnings are sentences, and empty for a sound fit.
	Warnings []string `json:"warnings"`
}

// Ensembles fits a Collapse to an observable of one setup at several sizes, and
// checks the outcome. A zero opts.Window stands for transition.DefaultWindow.
//
// Where the model has no transition to find, the error says so and does not wrap
// scaling.ErrTooLittleData. Such a model is fitted if x_c is fixed or a window given.
func Ensembles(ctx context.Context, ensembles []*ensemble.Ensemble, observable string, opts Options) (Report, error) {
	if len(ensembles) == 0 {
		return Report{}, fmt.Errorf("%w: there are no runs yet", scaling.ErrTooLittleData)
	}
	if err := checkObservable(ensembles, observable); err != nil {
		return Report{}, err
	}
	hopeless := whyXCMustBeHeld(ensembles[0].Spec, opts)
	if opts.Window == (scaling.Window{}) {
		if hopeless != nil {
			return Report{}, hopeless
		}
		var err error
		opts.Window, err = transition.DefaultWindow(ensembles)
		if err != nil {
			return Report{}, err
		}
	}

	curves := ensemble.Counted(ensembles, observable)
	slices.SortStableFunc(curves, func(a, b scaling.Curve) int { return cmp.Compare(a.Size, b.Size) })
	best, err := Collapse(ctx, curves, opts)
	if hopeless != nil && errors.Is(err, scaling.ErrTooLittleData) {
		return Report{}, hopeless
	}
	if err != nil {
		return Report{}, err
	}

	report := Report{Result: best, Window: opts.Window}
	if crossing, err := transition.FindCrossing(ensembles); err == nil {
		report.Crossing = &crossing
	}
	report.Warnings = transition.Warnings(ensembles, transition.Fit{
		Observable: observable, Window: opts.Window, Held: slices.Collect(maps.Keys(opts.Fixed)),
		XC: best.XC, InvNu: best.InvNu, Exponent: best.Exponent, Quality: best.Quality,
	})
	return report, nil
}

func checkObservable(ensembles []*ensemble.Ensemble, observable string) error {
	if slices.ContainsFunc(ensembles, func(e *ensemble.Ensemble) bool { return e.Has(observable) }) {
		return nil
	}
	if _, err := ensembles[0].Spec.Observable(observable); err != nil {
		return err
	}
	return fmt.Errorf("these runs were begun by a release that did not measure %s", observable)
}

// whyXCMustBeHeld returns nil unless x_c is free in a model without a transition.
func whyXCMustBeHeld(spec ensemble.Spec, opts Options) error {
	reason := transition.NoTransition(spec.Setup)
	if _, held := opts.Fixed["x_c"]; held || reason == nil {
		return nil
	}
	end, _ := transition.EndPoint(spec.Setup)
	return &NoTransitionError{Reason: reason, XC: end}
}

// A NoTransitionError says that a fit has no x_c to look for, and where to hold it.
type NoTransitionError struct {
	Reason error
	XC     float64
}

func (e *NoTransitionError) Error() string {
	return fmt.Sprintf("%v; for a collapse, hold x_c at %g", e.Reason, e.XC)
}
