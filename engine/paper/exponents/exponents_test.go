package exponents

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

func TestPowerLawRecoversAPlantedExponent(t *testing.T) {
	for _, want := range []float64{1.4, 2.67} {
		zipf, groups := rand.NewZipf(rand.New(rand.NewPCG(1, 2)), want, 1, 1e6), make([]ensemble.Histogram, minGroups)
		for i := range 800_000 {
			groups[i%minGroups].Count(int(zipf.Uint64()) + 1)
		}
		got, err := powerLaw(groups, 4, 500)
		if err != nil || math.Abs(got.Value-want) > 4*got.SE || got.SE > 0.02 {
			t.Errorf("got %.4f ± %.4f, %v; want %g", got.Value, got.SE, err, want)
		}
	}
}

func measured(t *testing.T, sizes []int, runs int) []paper.Row {
	r := ensemble.NewResult(ensemble.NewSpec(paper.Degrees.Setup(1), 2, true), sizes, runs)
	if err := r.Run(t.Context(), ensemble.Options{Workers: 2}); err != nil {
		t.Fatal(err)
	}
	return Measure(t.Context(), r.Ensembles, r.Ensembles)
}

func TestTooFewRunsGiveReasonsNotNumbers(t *testing.T) {
	for _, runs := range []int{0, 4} {
		for _, row := range measured(t, []int{100, 200}, runs) {
			if !strings.Contains(row.Problem, "too little data") || row.Differs() {
				t.Errorf("%d runs: got %+v", runs, row)
			}
		}
	}
}

func TestRelationsFollowFromTheCollapse(t *testing.T) {
	rows := measured(t, []int{2000, 4000, 8000, 16000}, 500)
	by := map[string]scaling.Estimate{}
	for _, row := range rows {
		by[string(row.Quantity)+" "+row.Method] = row.Measured
	}
	d, nu := by["D collapse of M_max"], by["nu collapse of M_max"]
	for name, want := range map[string]float64{
		"tau (1 + D)/D": 1 + 1/d.Value, "beta (1 − D)ν": (1 - d.Value) * nu.Value,
		"sigma 1/(Dν)": 1 / (d.Value * nu.Value), "gamma (2D − 1)ν": (2*d.Value - 1) * nu.Value,
	} {
		if got := by[name]; !(math.Abs(got.Value-want) < 1e-9) || !(got.SE > 0) {
			t.Errorf("%s: got %+v, want %g", name, got, want)
		}
	}
	var csv strings.Builder
	far := paper.Row{Quantity: theory.D, Method: "m", Measured: scaling.Estimate{Value: 0.7, SE: 0.01, Drift: 0.02}}
	if err := paper.WriteTable(&csv, []paper.Row{far}, true); err != nil || !strings.HasSuffix(csv.String(), "\nD,0.7,0.01,0.02,0.6,0.01,true,0.6667,,m,,,,,,,\n") {
		t.Errorf("got %v\n%s", err, &csv)
	}
}
