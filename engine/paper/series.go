// Package paper lists the ensembles behind the figures of Bizhani, Grassberger
// and Paczuski, Phys. Rev. E 84, 066111 (2011).
package paper

import (
	"rsrlab/engine"
	"rsrlab/engine/ensemble"
)

// A Series is one model at several sizes. Its name is also that of its file.
type Series string

// The series. Those whose names start with "er" are Erdős–Rényi graphs.
const (
	Masses   Series = "er-masses"  // k = 2, to the largest sizes
	Degrees  Series = "er-degrees" // k = 2
	K3       Series = "er-k3"
	K4       Series = "er-k4"
	K6       Series = "er-k6"
	Radius2  Series = "er-b2"
	Annealed Series = "annealed"
	BA       Series = "ba"    // m = 2, with initial mass equal to degree
	BATree   Series = "ba-m1" // the same with m = 1, which makes a tree
)

// All lists the series.
func All() []Series { return []Series{Masses, Degrees, K3, K4, K6, Radius2, Annealed, BA, BATree} }

// Setup returns the series' model.
func (s Series) Setup(seed uint64) engine.Setup {
	setup := engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit", Seed: seed}
	switch s {
	case K3:
		setup.K = 3
	case K4:
		setup.K = 4
	case K6:
		setup.K = 6
	case Radius2:
		setup.B = 2
	case Annealed:
		setup.Model = "annealed"
	case BA:
		setup = scaleFree(2, seed)
	case BATree:
		setup = scaleFree(1, seed)
	}
	return setup
}

func scaleFree(m int, seed uint64) engine.Setup {
	return engine.Setup{Model: "ba", M: m, B: 1, Target: "uniform", Mass: "degree", Seed: seed}
}

// HasDegrees reports whether the series measures degrees as well as masses.
func (s Series) HasDegrees() bool { return s != Masses && s != BATree }

// Published reports whether a setup is the one of the paper's Table I.
func Published(s engine.Setup) bool { return s == Masses.Setup(s.Seed) }

// CompareSize is the N* at which different mean degrees are compared.
const CompareSize = 30_000

// Job returns the series as a result with no runs yet. The quick effort takes
// a few minutes in all on two cores, and the full one about six times as long.
func (s Series) Job(seed uint64, full bool) *ensemble.Result {
	const runsPerGraph = 4
	r := &ensemble.Result{Spec: ensemble.NewSpec(s.Setup(seed), runsPerGraph, s.HasDegrees())}
	for _, planned := range s.plan() {
		runs := planned.quick
		if full {
			runs = planned.full
		}
		if runs > 0 {
			e := ensemble.New(r.Spec, planned.size)
			e.Goal = runs
			r.Ensembles = append(r.Ensembles, e)
		}
	}
	return r
}

// plannedRuns is how many runs of one size each effort makes.
type plannedRuns struct{ size, quick, full int }

func (s Series) plan() []plannedRuns {
	return map[Series][]plannedRuns{
		Masses: {
			{10_000, 8000, 24000}, {30_000, 6000, 16000}, {100_000, 4000, 8000}, {300_000, 2000, 4000},
			{1_000_000, 800, 2400}, {3_000_000, 0, 1000}, {10_000_000, 0, 400},
		},
		Degrees:  {{10_000, 8000, 24000}, {30_000, 4000, 12000}, {100_000, 2400, 6000}, {300_000, 800, 2400}, {1_000_000, 0, 480}},
		K3:       {{CompareSize, 200, 400}},
		K4:       {{3000, 2000, 4000}, {10_000, 1200, 2400}, {CompareSize, 800, 1600}, {100_000, 400, 1000}, {300_000, 128, 400}},
		K6:       {{CompareSize, 200, 400}},
		Radius2:  {{10_000, 800, 1600}, {30_000, 400, 1000}, {100_000, 200, 600}, {300_000, 80, 200}},
		Annealed: {{10_000, 2000, 4000}, {30_000, 1200, 2400}, {100_000, 600, 1200}, {300_000, 200, 600}},
		BA:       {{10_000, 1600, 3200}, {30_000, 800, 1600}, {100_000, 400, 1000}, {300_000, 160, 400}},
		BATree:   {{10_000, 1600, 3200}, {30_000, 800, 1600}, {100_000, 400, 1000}, {300_000, 160, 400}},
	}[s]
}
