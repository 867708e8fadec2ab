package scaling_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/internal/scalingtest"
)

var planted = scaling.Params{XC: 0.5, InvNu: 0.3, Exponent: 0.7}

func TestQualityMatchesPublishedValues(t *testing.T) {
	curves := scalingtest.Percolation(t)
	for _, c := range []struct{ lo, hi, pc, a, b, want float64 }{
		{-1, 0.75, 0.592689, 0.749151, 0.104670, 0.767656},
		{-0.75, 0.75, 0.592709, 0.746708, 0.104098, 0.769959},
		{-1.25, 0.75, 0.592664, 0.751839, 0.105348, 0.925055},
	} {
		// The published windows are in (p − p_c)·L^a, which is z·p_c.
		w := scaling.Window{Lo: c.lo / c.pc, Hi: c.hi / c.pc, Scaled: true}
		got, _ := scaling.Quality(curves, scaling.Params{XC: c.pc, InvNu: c.a, Exponent: -c.b}, w)
		if !(math.Abs(got-c.want) < 2e-4) {
			t.Errorf("window %g to %g: S = %.6f, want %.6f", c.lo, c.hi, got, c.want)
		}
	}
}

// Only the middle point has a bracket. It lies 2 above the line between the
// others, whose variance there is 1/2, so S = 2²/(1 + 1/2).
func ExampleQuality() {
	curves := []scaling.Curve{
		{Size: 10, X: []float64{0.4, 0.6}, Y: []float64{1, 3}, DY: []float64{1, 1}},
		{Size: 20, X: []float64{0.5}, Y: []float64{4}, DY: []float64{1}},
	}
	s, points := scaling.Quality(curves, scaling.Params{XC: 0.5}, scaling.Window{Lo: 0, Hi: 1})
	fmt.Printf("S = %.3f from %d point\n", s, points)
	// Output: S = 2.667 from 1 point
}

func TestQualityTellsRightFromWrong(t *testing.T) {
	curves := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 1e4, 1e5)
	w := scaling.Window{Lo: 0.4, Hi: 0.55}
	right, _ := scaling.Quality(curves, planted, w)
	wrong, _ := scaling.Quality(curves, scaling.Params{XC: 0.5, InvNu: 0.3, Exponent: 0.65}, w)
	if !(right < 3 && wrong > 30) {
		t.Errorf("S = %g with the planted exponent and %g with a wrong one", right, wrong)
	}
	if s, points := scaling.Quality(curves[:1], planted, w); !math.IsNaN(s) || points != 0 {
		t.Errorf("one size: S = %g from %d points, want NaN from none", s, points)
	}
}

func TestResampleHasTheStandardErrorAndTheCorrelation(t *testing.T) {
	c := scalingtest.Planted(2, planted, scalingtest.Rise, 1e4)[0]
	at := func(i int) scaling.Estimate {
		return scaling.Bootstrap(c.Y[i], func(replica int) float64 { return c.Resample(replica).Y[i] })
	}
	first, second := at(0), at(1)
	if ratio := first.SE / c.DY[0]; math.Abs(ratio-1) > 3/math.Sqrt(2*scaling.Replicas) {
		t.Errorf("the bootstrap error is %g times the standard error", ratio)
	}
	// Neighbouring points share most of their noise, which cancels in a ratio.
	ratio := scaling.Derive(func(v []float64) float64 { return v[0] / v[1] }, first, second)
	if got, alone := ratio.SE/ratio.Value, first.SE/first.Value; !(got < alone/2) {
		t.Errorf("relative error %g of a ratio, against %g of one point", got, alone)
	}
}

func TestDeriveMovesWindowsTogether(t *testing.T) {
	a := scaling.Estimate{Value: 1}.Varied("wide", 1.5)
	b := scaling.Estimate{Value: 2}.Varied("wide", 2.5).Varied("narrow", 1.75)
	got := scaling.Derive(func(v []float64) float64 { return v[1] - v[0] }, a, b)
	if got.Value != 1 || got.SE != 0 || got.Drift != 0.25 {
		t.Errorf("got %v ± %v, drift %v; want 1 ± 0, drift 0.25", got.Value, got.SE, got.Drift)
	}
}

func TestPeak(t *testing.T) {
	c := scalingtest.Planted(3, planted, scalingtest.Bump, 1e4)[0]
	x, height, err := scaling.Peak(c)
	if err != nil {
		t.Fatal(err)
	}
	if want := 0.5 * (1 - 0.5*math.Pow(1e4, -0.3)); math.Abs(x.Value-want) > 3*x.SE {
		t.Errorf("peak at %g ± %g, want %g", x.Value, x.SE, want)
	}
	if want := math.Pow(1e4, 0.7); math.Abs(height.Value-want) > 3*height.SE {
		t.Errorf("height %g ± %g, want %g", height.Value, height.SE, want)
	}
	if _, _, err := scaling.Peak(c.Crop(0.5, 1)); !errors.Is(err, scaling.ErrTooLittleData) {
		t.Errorf("a falling curve gave error %v", err)
	}
}

func BenchmarkQuality(b *testing.B) {
	curves := scalingtest.Planted(1, planted, scalingtest.Rise, 1e3, 3e3, 1e4, 3e4, 1e5)
	for b.Loop() {
		scaling.Quality(curves, planted, scaling.Window{Lo: 0, Hi: 1})
	}
}
