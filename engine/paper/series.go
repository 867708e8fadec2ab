// Package paper lists the ensembles behind the figures of Bizhani, Grassberger
// and Paczuski, Phys. Rev. E 84, 066111 (2011).
package paper

import (
	"rsrlab/engine"
	"rsrlab/engine/ensemble"
)

// A Series is one model at several sizes. Its name is also that of its file.
type Series string

// The series. All but the last three are Erdős–Rényi graphs under b = 1.
const (
	Masses   Series = "er-masses"  // k = 2, to the largest sizes
	Degrees  Series = "er-degrees" // k = 2
	K3       Series = "er-k3"
	K4       Series = "er-k4"
	K6       Series = "er-k6"
	Radius2  Series = "er-b2"
	Annealed Series = "annealed"
	BA       Series = "ba" // m = 2, with initial mass equal to degree
)

// All lists the series.
func All() []Series { return []Series{Masses, Degrees, K3, K4, K6, Radius2, Annealed, BA} }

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
		setup.Model, setup.K, setup.M, setup.Mass = "ba", 0, 2, "degree"
	}
	return setup
}

// Published reports whether a setup is the one of the paper's Table I.
func Published(s engine.Setup) bool { return s == Masses.Setup(s.Seed) }

// CompareSize is the N* at which different mean degrees are compared.
const CompareSize = 30_000

// Job returns the series as a result with no runs yet. The quick effort takes
// a few minutes in all on two cores, and the full one about six times as long.
func (s Series) Job(seed uint64, full bool) *ensemble.Result {
	type rung struct{ size, quick, full int } // runs
	ladder := map[Series][]rung{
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
	}[s]
	r := &ensemble.Result{Spec: ensemble.NewSpec(s.Setup(seed), 4, s != Masses)}
	for _, rung := range ladder {
		e := ensemble.New(r.Spec, rung.size)
		if e.Goal = rung.quick; full {
			e.Goal = rung.full
		}
		if e.Goal > 0 {
			r.Ensembles = append(r.Ensembles, e)
		}
	}
	return r
}
