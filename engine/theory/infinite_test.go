package theory_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/theory"
)

func boxSetup(model string, k float64) engine.Setup {
	return engine.Setup{Model: model, K: k, B: 1, Target: "uniform", Mass: "unit", Seed: 1}
}

func linkSetup(model string, k float64) engine.Setup {
	s := boxSetup(model, k)
	s.Rule = engine.LinkRule
	return s
}

func solve(t testing.TB, s engine.Setup) *theory.Flow {
	t.Helper()
	g, err := theory.InfiniteGraph(s)
	if err != nil {
		t.Fatal(err)
	}
	flow, err := g.Solve()
	if err != nil {
		t.Fatal(err)
	}
	return flow
}

func TestCriticalPoints(t *testing.T) {
	for s, want := range map[engine.Setup]float64{
		boxSetup("er", 1.3):    0.39345,
		boxSetup("er", 2):      0.69920,
		boxSetup("er", 4):      0.87252,
		boxSetup("regular", 3): 0.625,
		linkSetup("er", 2):     0.39841,
	} {
		g, err := theory.InfiniteGraph(s)
		if err != nil {
			t.Fatal(err)
		}
		wantNear(t, fmt.Sprint("x_c of ", g), g.XC(), want, 5e-6)
		exact, _ := theory.Exact(s, theory.XC)
		wantNear(t, fmt.Sprint("exact x_c of ", g), exact, g.XC(), 1e-12)
	}
}

func TestSecondMomentsBeforeTheTransition(t *testing.T) {
	dense, sparse := solve(t, boxSetup("er", 2)), solve(t, boxSetup("er", 1.3))
	wantNear(t, "k2 at k = 2", dense.At("k2", 0.9), 8.4038, 1e-4)
	wantNear(t, "m2 at k = 2", dense.At("m2", 0.9), 1.7470, 1e-4)
	wantNear(t, "k2 at k = 1.3", sparse.At("k2", 0.6), 6.828, 1e-3)
	wantNear(t, "m2 at k = 1.3", sparse.At("m2", 0.5), 22.205, 1e-3)
	for _, x := range []float64{dense.Graph.XC(), 0.5, -1, 2, math.NaN()} {
		if got := dense.At("m2", x); !math.IsNaN(got) {
			t.Errorf("m2 at x = %g is %g, want NaN", x, got)
		}
	}
}

// The tables come from an independent solver, and are good to 1%, or to 4% where
// the giant is young. There they are too low: at x = 0.6 on the regular graph by
// 4.5%, where a grid three times as fine moves our value by only 0.04%.
func TestFlowMatchesTheReferenceTables(t *testing.T) {
	shared := os.Getenv("RSR_SHARED")
	if shared == "" {
		t.Skip("RSR_SHARED is not set")
	}
	for name, s := range map[string]engine.Setup{"infinite-er-k2.tsv": boxSetup("er", 2), "infinite-regular-k3.tsv": boxSetup("regular", 3)} {
		text, err := os.ReadFile(filepath.Join(shared, "reference", name))
		if err != nil {
			t.Fatal(err)
		}
		flow := solve(t, s)
		lines := strings.Split(strings.TrimSpace(string(text)), "\n")
		if len(lines) < 5 {
			t.Fatalf("%s has only %d lines", name, len(lines))
		}
		for _, line := range lines[1:] {
			want := map[string]float64{}
			for i, cell := range strings.Fields(line) {
				want[strings.Fields(lines[0])[i]], _ = strconv.ParseFloat(cell, 64)
			}
			x, tolerance := want["x"], 0.01
			if want["m_max"] < 0.02 {
				tolerance = 0.04
			}
			if s.Model == "regular" && x == 0.6 {
				tolerance = 0.05
			}
			for _, column := range []string{"t", "m_max", "k_max", "k_mean"} {
				wantNear(t, fmt.Sprintf("%s: %s at x = %g", name, column, x), flow.At(column, x), want[column], tolerance*want[column])
			}
			wantNear(t, fmt.Sprintf("%s: t with no hit at x = %g", name, x), timeAt(flow.Histories[0], x), want["t_unhit"], 0.002*want["t_unhit"])
		}
	}
}

func timeAt(h theory.History, x float64) float64 {
	i := 1
	for h.X[i] > x {
		i++
	}
	return h.T[i] + (h.T[i-1]-h.T[i])*(x-h.X[i])/(h.X[i-1]-h.X[i])
}

func TestFlowIsSoundAtAnyMeanDegree(t *testing.T) {
	for _, s := range []engine.Setup{
		boxSetup("er", 1.0001), boxSetup("er", 1.05), boxSetup("er", 7), boxSetup("er", 18), boxSetup("er", 60), boxSetup("er", 1000),
		boxSetup("regular", 4), boxSetup("regular", 1000),
	} {
		flow := solve(t, s)
		const slack = 2e-3
		for i, x := range flow.X[1:] {
			earlier := flow.X[i]
			mass, kappa := flow.At("m_max", x), flow.At("kappa", x)
			sound := mass >= flow.At("m_max", earlier)-slack && mass <= 1+slack &&
				flow.At("t", x) >= flow.At("t", earlier)*(1-slack) &&
				flow.At("k_max", x) <= x*(1+slack) && kappa >= 0 && kappa <= 1+slack &&
				flow.At("k_mean", x) >= 2-slack && flow.At("k_mean", x) <= 2+s.K*1.5
			if !sound {
				t.Fatalf("%v at x = %g: t %g, m_max %g, k_max %g, k_mean %g, kappa %g",
					flow.Graph, x, flow.At("t", x), mass, flow.At("k_max", x), flow.At("k_mean", x), kappa)
			}
		}
		// The integration must join the closed forms at x_c, and end with all the mass.
		xc := flow.Graph.XC()
		wantNear(t, fmt.Sprint(flow.Graph, " t across x_c"), flow.At("t", xc*(1-2e-4)), flow.At("t", xc), 3e-4*xc/flow.At("k_mean", xc)+1e-5*flow.At("t", xc))
		wantNear(t, fmt.Sprint(flow.Graph, " m_max near the end"), flow.At("m_max", xc/100), 1, 0.015)
	}
}

func TestHistoriesJumpOnceForEachHit(t *testing.T) {
	histories := solve(t, boxSetup("er", 2)).Histories
	if len(histories) != 3 {
		t.Fatalf("got %d histories, want 3", len(histories))
	}
	previousEnd := math.Inf(1)
	for hits, h := range histories {
		jumps := 0
		for i := 1; i < len(h.X); i++ {
			if h.T[i] == h.T[i-1] && h.X[i] < h.X[i-1] {
				jumps++
			}
		}
		end := h.T[len(h.T)-1]
		if h.Hits != hits || jumps != hits || h.X[0] != 1 || h.X[len(h.X)-1] != 0 || end >= previousEnd {
			t.Errorf("history %d: %d hits, %d jumps, ends at t = %g after %g", hits, h.Hits, jumps, end, previousEnd)
		}
		previousEnd = end
	}
}

func TestFlowSurvivesJSON(t *testing.T) {
	for _, s := range []engine.Setup{boxSetup("er", 2), linkSetup("er", 2)} {
		flow := solve(t, s)
		text, err := json.Marshal(flow)
		if err != nil {
			t.Fatal(err)
		}
		var received theory.Flow
		if err := json.Unmarshal(text, &received); err != nil {
			t.Fatal(err)
		}
		wantNear(t, "m_max", received.At("m_max", 0.3), flow.At("m_max", 0.3), 0)
	}
}

func TestInfiniteDegreesHaveTheClosedFormMoments(t *testing.T) {
	for _, s := range []engine.Setup{boxSetup("er", 2), boxSetup("regular", 3)} {
		flow := solve(t, s)
		xs := []float64{0.93, 1}
		rows, err := flow.Graph.Degrees(xs, 200)
		if err != nil {
			t.Fatal(err)
		}
		for i, row := range rows {
			for power, want := range []float64{1, flow.At("k_mean", xs[i]), flow.At("k2", xs[i])} {
				var got float64
				for k, p := range row {
					got += p * math.Pow(float64(k), float64(power))
				}
				wantNear(t, fmt.Sprintf("%s: moment %d at x = %g", s.Model, power, xs[i]), got, want, 1e-5*want)
			}
		}
		if _, err := flow.Graph.Degrees([]float64{0.5}, 10); err == nil {
			t.Errorf("%s: got degrees past the transition", s.Model)
		}
	}
}

func TestUnsolvedSetupsGiveTheirReason(t *testing.T) {
	changed := func(change func(*engine.Setup)) engine.Setup {
		s := boxSetup("er", 2)
		change(&s)
		return s
	}
	for reason, s := range map[string]engine.Setup{
		"b = 1":           changed(func(s *engine.Setup) { s.B = 2 }),
		"uniform targets": changed(func(s *engine.Setup) { s.Target = "mass" }),
		"mass 1":          changed(func(s *engine.Setup) { s.Mass = "degree" }),
		"one size":        boxSetup("er", 2).On("fingerprint", engine.Rewired),
		"mean field":      boxSetup("annealed", 2),
		"random regular":  boxSetup("square", 0),
		"single links":    linkSetup("regular", 3),
		"giant component": boxSetup("er", 1),
		"k from 1.0001":   boxSetup("er", 1.00001),
		"whole k":         boxSetup("regular", 3.5),
	} {
		if _, err := theory.InfiniteGraph(s); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%+v: got %v, want a reason with %q", s, err, reason)
		}
	}
	if _, err := (theory.Infinite{}).Solve(); err == nil {
		t.Error("the zero Infinite was solved")
	}
}

func TestExactExponents(t *testing.T) {
	// Mean-field percolation is also in the paper's Table I.
	for _, q := range []theory.Quantity{theory.D, theory.Nu, theory.Tau, theory.Beta, theory.Sigma, theory.Gamma, theory.Alpha} {
		got, _ := theory.Exact(linkSetup("er", 2), q)
		want, _ := theory.MeanFieldOP(q)
		wantNear(t, string(q), got, want.Value, 1e-12)
	}
	for _, s := range []engine.Setup{linkSetup("square", 0), linkSetup("triangular", 0), boxSetup("triangular", 0)} {
		for q, want := range map[theory.Quantity]float64{theory.Beta: 5.0 / 36, theory.Gamma: 43.0 / 18, theory.Tau: 187.0 / 91, theory.Sigma: 36.0 / 91} {
			got, _ := theory.Exact(s, q)
			wantNear(t, s.Model+" "+string(q), got, want, 1e-12)
		}
	}
	for _, s := range []engine.Setup{boxSetup("er", 2), boxSetup("square", 0), boxSetup("tree", 0)} {
		if d, known := theory.Exact(s, theory.D); known {
			t.Errorf("%s: D = %g is given as exact, but is not known", s.Model, d)
		}
	}
}

func ExampleInfiniteGraph() {
	g, err := theory.InfiniteGraph(engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit"})
	if err != nil {
		fmt.Println(err)
		return
	}
	flow, _ := g.Solve()
	fmt.Printf("x_c = %.5f; at x = 0.5 the giant holds %.2f of the mass\n", g.XC(), flow.At("m_max", 0.5))
	// Output: x_c = 0.69920; at x = 0.5 the giant holds 0.21 of the mass
}
