package fit_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
	"rsrlab/engine/scaling/internal/scalingtest"
	"rsrlab/engine/theory"
)

// Ordinary percolation has exact answers, so it tests the whole chain from the
// grid to the search. The standard errors are about 0.0004 of x_c and 0.01 of 1/ν,
// and the limits leave room for the bias of finite sizes.
func TestTheDefaultFitFindsOrdinaryPercolation(t *testing.T) {
	for _, lattice := range []string{"square", "triangular"} {
		ensembles := scalingtest.Ensembles(t, "rule=link model="+lattice, 500, 4000, 16_000, 64_000)
		r, err := fit.Ensembles(t.Context(), ensembles, "m_max", fit.Options{})
		if err != nil {
			t.Fatal(err)
		}
		xc, _ := theory.Exact(ensembles[0].Spec.Setup, theory.XC)
		got := r.Params()
		if math.Abs(got.XC-xc) > 0.002 || math.Abs(got.InvNu-3.0/8) > 0.03 || math.Abs(got.Exponent-91.0/96) > 0.03 {
			t.Errorf("%s: got %+v", lattice, got)
		}
		if len(r.Warnings) > 0 || r.Crossing == nil {
			t.Fatalf("%s: got the warnings %q, and a crossing: %t", lattice, r.Warnings, r.Crossing != nil)
		}
		wantWithin(t, lattice+" crossing", r.Crossing.XC, xc, 3)
	}
}

func TestModelsWithoutATransitionGiveTheReason(t *testing.T) {
	for changes, want := range map[string]string{
		"model=ring":   "a ring has no transition",
		"model=tree":   "a critical tree has no transition",
		"model=ba m=1": "m = 1 is a tree",
	} {
		_, err := fit.Ensembles(t.Context(), scalingtest.Ensembles(t, changes, 16, 100, 200, 400), "m_max", fit.Options{})
		if err == nil || errors.Is(err, scaling.ErrTooLittleData) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", changes, err, want)
		}
	}
}

func TestTreesCollapseOntoXCOfZero(t *testing.T) {
	ensembles := scalingtest.Ensembles(t, "model=tree", 300, 1000, 3000, 10_000, 30_000)
	r, err := fit.Ensembles(t.Context(), ensembles, "m_max", fit.Options{Fixed: map[string]float64{"x_c": 0}})
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, "1/ν", r.InvNu, 0.5, 3)
	if r.InvNu.SE > 0.03 || r.XC.Value != 0 || len(r.Warnings) > 0 {
		t.Errorf("got an error of %g at x_c = %g, and %q", r.InvNu.SE, r.XC.Value, r.Warnings)
	}
}

func TestAWindowBesideTheTransitionIsWarnedOf(t *testing.T) {
	ensembles := scalingtest.Ensembles(t, "k=4", 200, 1000, 3000, 10_000)
	r, err := fit.Ensembles(t.Context(), ensembles, "m_max", fit.Options{Window: scaling.Window{Lo: 0.72, Hi: 0.82}})
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(r.Warnings, "\n"); !strings.Contains(got, "only one side") {
		t.Errorf("x_c = %g, and the warnings are %q", r.XC.Value, got)
	}
}
