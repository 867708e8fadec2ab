package theory_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/theory"
)

// simulate returns an ensemble with degrees and a new graph for each run.
func simulate(t testing.TB, s engine.Setup, size, runs int) *ensemble.Ensemble {
	t.Helper()
	r := ensemble.NewResult(ensemble.NewSpec(s, 1, true), []int{size}, runs)
	if err := r.Run(t.Context(), ensemble.Options{Workers: 2}); err != nil {
		t.Fatal(err)
	}
	return r.Ensembles[0]
}

// wantAgreement allows four standard errors, and 1% for the solver and the finite size.
func wantAgreement(t *testing.T, flow *theory.Flow, e *ensemble.Ensemble, column string, x float64) {
	t.Helper()
	curve := e.Curve(column)
	i := slices.Index(curve.X, e.Nearest(x))
	want := flow.At(column, curve.X[i])
	wantNear(t, fmt.Sprintf("%v: simulated %s at x = %g", flow.Graph, column, x), curve.Y[i], want, 4*curve.DY[i]+0.01*want)
}

// The points lie away from x_c, where a finite graph turns later than the limit.
func TestFlowMatchesSimulation(t *testing.T) {
	for _, c := range []struct {
		setup  engine.Setup
		before float64
		after  []float64
	}{
		{boxSetup("er", 1.6), 0.85, []float64{0.25, 0.1, 0.02}},
		{boxSetup("er", 3), 0.95, []float64{0.6, 0.4, 0.2}},
		{boxSetup("regular", 4), 0.92, []float64{0.55, 0.35, 0.15}},
	} {
		flow, e := solve(t, c.setup), simulate(t, c.setup, 30_000, 160)
		for _, column := range []string{"t", "k_mean", "k2", "m2"} {
			wantAgreement(t, flow, e, column, c.before)
		}
		for _, x := range c.after {
			for _, column := range []string{"t", "m_max", "k_max", "k_mean", "k_mean_near", "kappa"} {
				wantAgreement(t, flow, e, column, x)
			}
		}

		rows, err := flow.Graph.Degrees([]float64{c.before}, 32)
		if err != nil {
			t.Fatal(err)
		}
		counts := e.Degrees(c.before)
		for k := 1; k < 8; k++ {
			// With four million supernodes, the standard error of a share is below 0.00025.
			share := float64(counts[ensemble.Bin(k)]) / float64(counts.Total())
			wantNear(t, fmt.Sprintf("%v: simulated p_%d", flow.Graph, k), share, rows[0][k], 0.001)
		}
	}
}

func TestPercolationMatchesSimulation(t *testing.T) {
	s := linkSetup("er", 3)
	flow, e := solve(t, s), simulate(t, s, 30_000, 32)
	wantAgreement(t, flow, e, "m2", 0.7)
	for _, x := range []float64{0.7, 0.3, 0.1} {
		wantAgreement(t, flow, e, "t", x)
	}
	for _, x := range []float64{0.3, 0.1} {
		wantAgreement(t, flow, e, "m_max", x)
		wantAgreement(t, flow, e, "m2_ex", x)
	}
}

// BenchmarkSolve reports the time of one solution in units of 30 runs at N* = 10⁵,
// of the cheapest kind: masses only, on one graph. The two take turns.
func BenchmarkSolve(b *testing.B) {
	s := boxSetup("er", 2)
	var (
		worker           ensemble.Worker
		solving, running time.Duration
	)
	for b.Loop() {
		start := time.Now()
		solve(b, s)
		solving += time.Since(start)

		start = time.Now()
		piece := ensemble.Piece{Spec: ensemble.NewSpec(s, 30, false), Size: 100_000, To: 30}
		if _, err := worker.Compute(b.Context(), piece); err != nil {
			b.Fatal(err)
		}
		running += time.Since(start)
	}
	b.ReportMetric(solving.Seconds()/running.Seconds(), "solve/30runs")
}
