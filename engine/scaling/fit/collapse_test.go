package fit_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
	"rsrlab/engine/scaling/internal/scalingtest"
)

var (
	planted = scaling.Params{XC: 0.5, InvNu: 0.3, Exponent: 0.7}
	window  = scaling.Window{Lo: 0.45, Hi: 0.53}
)

func wantWithin(t *testing.T, what string, got scaling.Estimate, want, errors float64) {
	t.Helper()
	if !(math.Abs(got.Value-want) <= errors*got.SE) {
		t.Errorf("%s = %g ± %g, want %g", what, got.Value, got.SE, want)
	}
}

// wantCoverage checks that honest error bars would miss as these did: 68.3% of
// the pulls within 1, give or take three binomial errors, and a root mean
// square of 1, give or take three of its errors.
func wantCoverage(t *testing.T, what string, pulls []float64) {
	t.Helper()
	n := float64(len(pulls))
	var within, squares float64
	for _, pull := range pulls {
		squares += pull * pull
		if math.Abs(pull) <= 1 {
			within++
		}
	}
	share := within / n
	rms := math.Sqrt(squares / n)
	t.Logf("%s: %.0f%% within one error, root mean square %.2f", what, 100*share, rms)
	if math.Abs(share-0.683) > 3*math.Sqrt(0.683*0.317/n) || !(math.Abs(rms-1) <= 3/math.Sqrt(2*n)) {
		t.Errorf("%s: the error bars do not cover as they claim", what)
	}
}

func TestCollapseOfPercolation(t *testing.T) {
	w := scaling.Window{Lo: -1 / 0.5927, Hi: 0.75 / 0.5927, Scaled: true}
	r, err := fit.Collapse(t.Context(), scalingtest.Percolation(t), fit.Options{Window: w})
	if err != nil {
		t.Fatal(err)
	}
	t.Logf("%+v, S = %g", r.Params(), r.Quality)
	if r.Quality > 0.7677 {
		t.Errorf("S = %g, worse than the published minimum 0.7677", r.Quality)
	}
	wantWithin(t, "p_c against the published fit", r.XC, 0.592689, 1)
	wantWithin(t, "1/ν against the published fit", r.InvNu, 0.749151, 1)
	wantWithin(t, "−β/ν against the published fit", r.Exponent, -0.104670, 1)
	wantWithin(t, "p_c", r.XC, 0.592746, 3)
	wantWithin(t, "1/ν", r.InvNu, 3.0/4, 3)
	wantWithin(t, "−β/ν", r.Exponent, -5.0/48, 3)
}

func TestErrorBarsCoverPlantedExponents(t *testing.T) {
	var xc, invNu, exponent []float64
	for seed := range uint64(trials) {
		curves := scalingtest.Planted(seed, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
		r, err := fit.Collapse(t.Context(), curves, fit.Options{Window: window})
		if err != nil {
			t.Fatal(err)
		}
		xc = append(xc, (r.XC.Value-planted.XC)/r.XC.SE)
		invNu = append(invNu, (r.InvNu.Value-planted.InvNu)/r.InvNu.SE)
		exponent = append(exponent, (r.Exponent.Value-planted.Exponent)/r.Exponent.SE)
	}
	wantCoverage(t, "x_c", xc)
	wantCoverage(t, "1/ν", invNu)
	wantCoverage(t, "exponent", exponent)
}

const trials = 200

func TestAnyParameterCanBeFixed(t *testing.T) {
	curves := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
	names, truth := []string{"x_c", "inv_nu", "exponent"}, []float64{planted.XC, planted.InvNu, planted.Exponent}
	for subset := 1; subset < 8; subset++ {
		fixed := map[string]float64{}
		for j, name := range names {
			if subset>>j&1 == 1 {
				fixed[name] = truth[j]
			}
		}
		r, err := fit.Collapse(t.Context(), curves, fit.Options{Window: window, Fixed: fixed})
		if err != nil {
			t.Fatal(err)
		}
		for j, e := range []scaling.Estimate{r.XC, r.InvNu, r.Exponent} {
			wantWithin(t, fmt.Sprintf("%s with %v", names[j], fixed), e, truth[j], 3)
			if _, held := fixed[names[j]]; held != (e.SE == 0 && e.Drift == 0) {
				t.Errorf("%s with %v: error %g, drift %g", names[j], fixed, e.SE, e.Drift)
			}
		}
	}
}

func TestDriftRevealsCorrectionsToScaling(t *testing.T) {
	drift := func(correction float64) float64 {
		curves := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
		for _, c := range curves {
			for i, x := range c.X {
				c.Y[i] *= 1 + correction*(x-planted.XC)*(x-planted.XC)
			}
		}
		r, err := fit.Collapse(t.Context(), curves, fit.Options{Window: window})
		if err != nil {
			t.Fatal(err)
		}
		return r.InvNu.Drift
	}
	if clean, bent := drift(0), drift(100); !(bent > 3*clean) {
		t.Errorf("1/ν drifts by %g with corrections and by %g without", bent, clean)
	}
}

func TestTooLittleData(t *testing.T) {
	curves := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
	few := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
	few[2].Blocks = few[2].Blocks[:3]
	for name, c := range map[string]struct {
		curves []scaling.Curve
		window scaling.Window
	}{
		"nothing":            {nil, window},
		"two sizes":          {curves[:2], window},
		"three graphs":       {few, window},
		"narrow window":      {curves, scaling.Window{Lo: 0.5, Hi: 0.505}},
		"window off the x":   {curves, scaling.Window{Lo: 0.9, Hi: 1}},
		"window off the z":   {curves, scaling.Window{Lo: 1e9, Hi: 2e9, Scaled: true}},
		"no size dependence": {scalingtest.Planted(1, scaling.Params{XC: 0.5}, func(z float64) float64 { return scalingtest.Rise(20 * z) }, 1e3, 1e4, 1e5), window},
	} {
		if r, err := fit.Collapse(t.Context(), c.curves, fit.Options{Window: c.window}); !errors.Is(err, scaling.ErrTooLittleData) {
			t.Errorf("%s: got %+v and error %v", name, r.Params(), err)
		}
	}
}

func TestBadOptionsAndCancellation(t *testing.T) {
	curves := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
	for _, opts := range []fit.Options{
		{},
		{Window: window, Fixed: map[string]float64{"nu": 4}},
		{Window: window, Fixed: map[string]float64{"x_c": math.NaN()}},
	} {
		if _, err := fit.Collapse(t.Context(), curves, opts); err == nil || errors.Is(err, scaling.ErrTooLittleData) {
			t.Errorf("%+v: got error %v", opts, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := fit.Collapse(ctx, curves, fit.Options{Window: window}); !errors.Is(err, context.Canceled) {
		t.Errorf("got error %v after cancelling", err)
	}
}
