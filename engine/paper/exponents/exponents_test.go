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
		zipf := rand.NewZipf(rand.New(rand.NewPCG(1, 2)), want, 1, 1e6)
		groups := make([]ensemble.Histogram, minGroups)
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

func TestTableOfASmallStudy(t *testing.T) {
	rows := map[string]paper.Row{}
	for _, row := range measured(t, []int{2000, 4000, 8000, 16000}, 500) {
		rows[string(row.Quantity)+" "+row.Method] = row
	}

	t.Run("relations follow from the collapse", func(t *testing.T) {
		d, nu := rows["D collapse of M_max"].Measured.Value, rows["nu collapse of M_max"].Measured.Value
		for name, want := range map[string]float64{
			"tau (1 + D)/D":   1 + 1/d,
			"beta (1 − D)ν":   (1 - d) * nu,
			"sigma 1/(Dν)":    1 / (d * nu),
			"gamma (2D − 1)ν": (2*d - 1) * nu,
		} {
			if got := rows[name].Measured; !(math.Abs(got.Value-want) < 1e-9) || !(got.SE > 0) {
				t.Errorf("%s: got %+v, want %g", name, got, want)
			}
		}
	})

	t.Run("an uncertainty covers the drift with size", func(t *testing.T) {
		stated := 0
		for name, row := range rows {
			uncertainty, ok := row.Uncertainty()
			if !ok {
				continue
			}
			stated++
			if row.SmallerSize >= row.LargestSize || uncertainty < math.Abs(row.Measured.Value-*row.Smaller) {
				t.Errorf("%s: %g ± %g, but %g at sizes up to %d", name, row.Measured.Value, uncertainty, *row.Smaller, row.SmallerSize)
			}
		}
		if stated < 8 {
			t.Errorf("only %d rows state an uncertainty", stated)
		}
		// This fit needs all four sizes, so its drift with size is unknown.
		if _, ok := rows["x_c limit of x*"].Uncertainty(); ok {
			t.Error("the limit of x* states an uncertainty")
		}
	})

	t.Run("exact values are given where they are known", func(t *testing.T) {
		if gamma := rows["gamma peak of m2_ex"]; gamma.Exact == nil || *gamma.Exact != 0.5 || gamma.LargestSize != 16000 {
			t.Errorf("γ: got %+v", gamma)
		}
		if d := rows["D collapse of M_max"]; d.Exact != nil {
			t.Errorf("D: got the exact value %g", *d.Exact)
		}
	})
}

func TestTableAsCSV(t *testing.T) {
	smaller := 0.68
	row := paper.Row{
		Quantity: theory.D, Method: "m", Measured: scaling.Estimate{Value: 0.72, SE: 0.03, Drift: 0.04},
		SmallestSize: 10, LargestSize: 1000, Smaller: &smaller, SmallerSize: 100,
	}
	var csv strings.Builder
	err := paper.WriteTable(&csv, []paper.Row{row}, true)
	if err != nil || !strings.HasSuffix(csv.String(), "\nD,0.72,0.03,0.04,0.6,0.01,true,0.6667,,m,,,0.05,10,1000,0.68,100\n") {
		t.Errorf("got %v\n%s", err, &csv)
	}
}
