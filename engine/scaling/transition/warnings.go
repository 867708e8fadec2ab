package transition

import (
	"fmt"
	"math"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
)

// The limits beyond which a fit is warned of.
const (
	// mostQuality is the S at which points miss the common curve by twice their errors.
	mostQuality = 4
	// leastPoints is for each size, inside the window.
	leastPoints = 8
	// edgeShare of the window's width, at either end, counts as its edge.
	edgeShare = 0.05
	// Two values are far apart if they differ by more than farErrors standard errors,
	// and also by more than an amount that matters: for x_c, farShare of its
	// distance from the nearer of 0 and 1; for an exponent, farExponent.
	farErrors   = 3
	farShare    = 0.05
	farExponent = 0.05
)

// A Fit is a collapse that was found, and how.
type Fit struct {
	Observable string
	Window     scaling.Window
	// Held names the parameters that were fixed: x_c, inv_nu or exponent.
	Held                []string
	XC, InvNu, Exponent scaling.Estimate
	Quality             float64
}

func (f Fit) holds(parameter string) bool { return slices.Contains(f.Held, parameter) }

func (f Fit) params() scaling.Params {
	return scaling.Params{XC: f.XC.Value, InvNu: f.InvNu.Value, Exponent: f.Exponent.Value}
}

// Warnings returns the reasons to doubt a fit of these ensembles, as sentences.
// There are none for a sound fit.
func Warnings(ensembles []*ensemble.Ensemble, f Fit) []string {
	curves := curvesOf(ensembles, f.Observable)
	if len(curves) == 0 {
		return nil
	}
	setup := ensembles[0].Spec.Setup
	exact := exactParams(setup, f.Observable)
	warnings := []string{
		f.warnOfModel(setup),
		f.warnOfQuality(),
		f.warnOfWindowBeyondRun(),
		f.warnOfEdge(setup, curves[len(curves)-1].Size),
		f.warnOfFewPoints(curves),
		f.warnOfNoDrift(),
		f.warnOfCrossing(ensembles),
		f.warnOfExactXC(exact.XC),
		warnOfExactExponent("1/ν", f.InvNu, exact.InvNu),
		warnOfExactExponent("The exponent", f.Exponent, exact.Exponent),
	}
	return slices.DeleteFunc(warnings, func(w string) bool { return w == "" })
}

// Each of the functions below returns one warning, or "".

func (f Fit) warnOfModel(s engine.Setup) string {
	end, atAnEnd := EndPoint(s)
	if !atAnEnd || f.holds("x_c") {
		return ""
	}
	if reason := NoTransition(s); reason != nil {
		return fmt.Sprintf("This x_c marks no transition, because %v. Hold x_c at %g.", reason, end)
	}
	return "On a scale-free graph the transition moves toward x = 1 as the size grows, so a fitted x_c describes these sizes only. Try holding it at 1."
}

func (f Fit) warnOfQuality() string {
	if !(f.Quality > mostQuality) {
		return ""
	}
	return fmt.Sprintf("The curves do not collapse within their errors: S is %.1f, and near 1 for a good collapse. The statistical errors understate the uncertainty.", f.Quality)
}

func (f Fit) warnOfWindowBeyondRun() string {
	w := f.Window
	inX := !w.Scaled && w.Anchor == scaling.Params{}
	if !inX || w.Lo >= 0 && w.Hi <= 1 {
		return ""
	}
	return fmt.Sprintf("The window, from %.4g to %.4g, reaches beyond the run, in which x goes from 1 to 0.", w.Lo, w.Hi)
}

func (f Fit) warnOfEdge(s engine.Setup, largestSize float64) string {
	xc := f.XC.Value
	if end, atAnEnd := EndPoint(s); atAnEnd && xc == end && f.holds("x_c") {
		return "" // there is no other side
	}
	lo, hi := f.Window.Range(f.params(), largestSize)
	margin := edgeShare * (hi - lo)
	var place string
	switch {
	case xc < lo || xc > hi:
		place = "outside"
	case xc < lo+margin || xc > hi-margin:
		place = "on the edge of"
	default:
		return ""
	}
	return fmt.Sprintf("x_c = %.4g is %s the window, from %.4g to %.4g, so the fit sees only one side of the transition.", xc, place, lo, hi)
}

func (f Fit) warnOfFewPoints(curves []scaling.Curve) string {
	fewest := math.MaxInt
	for _, c := range curves {
		fewest = min(fewest, len(c.Crop(f.Window.Range(f.params(), c.Size)).X))
	}
	if fewest >= leastPoints {
		return ""
	}
	return fmt.Sprintf("The window holds few points: only %d at one of the sizes. Widen it, or run with a finer grid.", fewest)
}

func (f Fit) warnOfNoDrift() string {
	const allParameters = 3
	moved := f.XC.Drift > 0 || f.InvNu.Drift > 0 || f.Exponent.Drift > 0
	if moved || len(f.Held) == allParameters {
		return ""
	}
	return "The drift could not be measured, since moving the window's edges gave no other fit. Its 0 is no sign of accuracy."
}

func (f Fit) warnOfCrossing(ensembles []*ensemble.Ensemble) string {
	if _, atAnEnd := EndPoint(ensembles[0].Spec.Setup); atAnEnd {
		return "" // the crossings only creep toward such a point
	}
	crossing, err := FindCrossing(ensembles)
	if err != nil || !farFromXC(f.XC, crossing.XC) {
		return ""
	}
	return fmt.Sprintf("x_c = %.4g is far from %.4g ± %.2g, where the curves of m_second/m_max cross.", f.XC.Value, crossing.XC.Value, crossing.XC.SE)
}

func (f Fit) warnOfExactXC(exact float64) string {
	if !farFromXC(f.XC, scaling.Estimate{Value: exact}) {
		return ""
	}
	return fmt.Sprintf("x_c = %.4g is far from the exact value for an infinite graph, %.4g.", f.XC.Value, exact)
}

// farFromXC is false if the reference is NaN.
func farFromXC(found, reference scaling.Estimate) bool {
	difference := math.Abs(found.Value - reference.Value)
	matters := farShare * min(reference.Value, 1-reference.Value)
	return difference > matters && difference > farErrors*math.Hypot(found.SE, reference.SE)
}

func warnOfExactExponent(name string, found scaling.Estimate, exact float64) string {
	if !(math.Abs(found.Value-exact) > max(farExponent, farErrors*found.SE)) {
		return ""
	}
	return fmt.Sprintf("%s is %.3g, far from the exact value for an infinite graph, %.3g.", name, found.Value, exact)
}
