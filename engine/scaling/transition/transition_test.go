package transition

import (
	"errors"
	"math"
	"strings"
	"testing"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/internal/scalingtest"
	"rsrlab/engine/theory"
)

var planted = scaling.Params{XC: 0.5, InvNu: 0.3, Exponent: 0.7}

// plantedRatios fall from 1 to 0, and all pass 0.3 at x_c.
func plantedRatios(seed uint64, sizes ...float64) []scaling.Curve {
	shape := func(z float64) float64 { return 1 / (1 + 7.0/3*math.Exp(-2*z)) }
	return scalingtest.Planted(seed, scaling.Params{XC: planted.XC, InvNu: planted.InvNu}, shape, sizes...)
}

// wantUnitPulls checks the root mean square of errors that are in units of their
// error bars: 1, give or take three of its own standard errors.
func wantUnitPulls(t *testing.T, what string, pulls []float64) {
	t.Helper()
	var squares float64
	for _, pull := range pulls {
		squares += pull * pull
	}
	n := float64(len(pulls))
	if rms := math.Sqrt(squares / n); !(math.Abs(rms-1) <= 3/math.Sqrt(2*n)) {
		t.Errorf("%s misses by %.2f error bars, as a root mean square", what, rms)
	}
}

func TestTheCrossingFindsAPlantedXC(t *testing.T) {
	var pulls []float64
	for seed := range uint64(60) {
		c, err := crossingOfRatios(plantedRatios(seed, 1e3, 1e4, 1e5))
		if err != nil || len(c.Pairs) != 2 || math.Abs(c.Ratio-0.3) > 0.05 || c.XC.Drift == 0 {
			t.Fatalf("got %+v and error %v", c, err)
		}
		pulls = append(pulls, (c.XC.Value-planted.XC)/c.XC.SE)
	}
	wantUnitPulls(t, "x_c", pulls)
}

func TestNoiseIsNoCrossing(t *testing.T) {
	for name, curves := range map[string][]scaling.Curve{
		"one size":     plantedRatios(1, 1e3),
		"equal curves": plantedRatios(1, 1e3, 1.001e3),
		"one side":     {plantedRatios(1, 1e3)[0].Crop(0.51, 1), plantedRatios(1, 1e5)[0].Crop(0.51, 1)},
	} {
		if c, err := crossingOfRatios(curves); !errors.Is(err, scaling.ErrTooLittleData) {
			t.Errorf("%s: got %+v and error %v", name, c, err)
		}
	}
}

func TestSlopesGiveThePlantedExponents(t *testing.T) {
	const gammaOverNu = 0.4
	sizes := []float64{1e3, 3e3, 1e4}
	susceptibility := scaling.Params{XC: planted.XC, InvNu: planted.InvNu, Exponent: gammaOverNu}
	slopes := slopesOf(plantedRatios(1, sizes...),
		scalingtest.Planted(1, planted, scalingtest.Rise, sizes...),
		scalingtest.Planted(1, susceptibility, scalingtest.Bump, sizes...))
	want := map[theory.Quantity]float64{
		theory.D: 0.7, theory.InvNu: 0.3, theory.GammaOverNu: gammaOverNu, theory.Gamma: gammaOverNu / 0.3, theory.Tau: 1 + 1/0.7,
	}
	if len(slopes) != len(want) {
		t.Fatalf("got %d exponents", len(slopes))
	}
	for _, s := range slopes {
		if len(s.Pairs) != 2 {
			t.Errorf("%s has %d pairs", s.Quantity, len(s.Pairs))
		}
		for _, p := range s.Pairs {
			if math.Abs(p.Value-want[s.Quantity]) > 3.5*p.SE || p.SE > 0.1*p.Value {
				t.Errorf("%s near N0 = %.0f: got %g ± %g, want %g", s.Quantity, p.Size(), p.Value, p.SE, want[s.Quantity])
			}
		}
	}
}

func TestAPlantedBadFitIsWarnedOf(t *testing.T) {
	ensembles := scalingtest.Ensembles(t, "rule=link", 256, 1000, 8000)
	measured := func(v float64) scaling.Estimate { return scaling.Estimate{Value: v, SE: 0.002, Drift: 0.001} }
	sound := Fit{
		Observable: "m_max", Window: scaling.Window{Lo: 0.3, Hi: 0.5}, Quality: 1,
		XC: measured(0.398), InvNu: measured(0.33), Exponent: measured(0.67),
	}
	if got := Warnings(ensembles, sound); len(got) > 0 {
		t.Errorf("a sound fit: got %q", got)
	}
	for want, spoil := range map[string]func(*Fit){
		"S is 12.0":              func(f *Fit) { f.Quality = 12 },
		"outside the window":     func(f *Fit) { f.Window.Hi = 0.39 },
		"on the edge":            func(f *Fit) { f.Window.Hi = 0.4 },
		"only 5 at":              func(f *Fit) { f.Window = scaling.Window{Lo: 0.39, Hi: 0.41} },
		"few points":             func(f *Fit) { f.Window = scaling.Window{Lo: -0.5, Hi: 0.5, Scaled: true} },
		"beyond the run":         func(f *Fit) { f.Window.Lo = -0.05 },
		"m_second/m_max cross":   func(f *Fit) { f.XC.Value = 0.47 },
		"infinite graph, 0.3984": func(f *Fit) { f.XC.Value = 0.37 },
		"1/ν is 0.2,":            func(f *Fit) { f.InvNu.Value = 0.2 },
		"The exponent is 0.4,":   func(f *Fit) { f.Exponent.Value = 0.4 },
		"drift could not":        func(f *Fit) { f.XC.Drift, f.InvNu.Drift, f.Exponent.Drift = 0, 0, 0 },
	} {
		f := sound
		spoil(&f)
		if got := strings.Join(Warnings(ensembles, f), "\n"); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEveryModelStartsOnASensibleCollapse(t *testing.T) {
	for changes, source := range map[string]Source{
		"": Published, "k=4": Published, "model=ba m=1 mass=degree": Published,
		"rule=link": Exact, "rule=link model=square": Exact,
		"k=3": Estimated, "b=2": Estimated, "model=regular": Estimated, "model=ba m=3": Estimated,
		"model=square": Estimated, "model=triangular": Estimated, "model=tree": Estimated, "model=ring": Estimated,
	} {
		ensembles := scalingtest.Ensembles(t, changes, 64, 1000, 3000, 10_000)
		setup := ensembles[0].Spec.Setup
		start := StartingCollapse(setup, "m_max", ensembles)
		quality, points := scaling.Quality(ensemble.Counted(ensembles, "m_max"), start.Params, start.Window)
		t.Logf("%q: %+v, S = %.1f from %d points", changes, start, quality, points)
		if start.Source != source || !(quality < 20) || points < 20 {
			t.Errorf("%q: got %+v, with S = %g from %d points", changes, start, quality, points)
		}

		early := StartingCollapse(setup, "m2_ex", nil)
		if !isFinite(early.Params.XC+early.Params.InvNu+early.Params.Exponent) || !(early.Window.Lo < early.Window.Hi) {
			t.Errorf("%q without runs: got %+v", changes, early)
		}

		w, err := DefaultWindow(ensembles)
		if err != nil || w.Lo <= 0 || w.Hi > 1 || len(ensembles[2].Curve("m_max").Crop(w.Lo, w.Hi).X) < 2*leastPoints {
			t.Errorf("%q: got the window %+v and error %v", changes, w, err)
		}
		if xc, known := setup.CriticalPoint(); known && xc > 0 && (xc < w.Lo || xc > w.Hi) {
			t.Errorf("%q: the window %+v misses x_c = %g", changes, w, xc)
		}
	}
}
