package scene

import (
	"slices"
	"strings"
	"testing"

	"rsrlab/engine"
)

func newRun(t testing.TB, model string, size int, picks ...Pick) *Run {
	t.Helper()
	r, err := NewRun(engine.Setup{Model: model, K: 2, M: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}, size, nil, picks)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// A state is rebuilt from the cores alone, so it checks them against the engine's counts.
func TestEveryStateMatchesTheEngine(t *testing.T) {
	for _, model := range []string{"er", "ba", "annealed", "ring", "square", "triangular", "tree"} {
		r, s := newRun(t, model, 300, Pick{5, 0}), State{}
		for step := r.Steps(); step >= 0; step-- {
			s.Seek(r, step)
			var got Counts
			mass := 0
			for _, v := range s.Live {
				got.Nodes, got.Links, mass = got.Nodes+1, got.Links+int(s.Degree[v]), mass+int(s.Size[v])
				got.MSecond = max(got.MSecond, min(got.MMax, int(s.Mass[v])))
				got.MMax, got.KMax = max(got.MMax, int(s.Mass[v])), max(got.KMax, int(s.Degree[v]))
			}
			if got.Links /= 2; got != r.Counts(step) || mass != r.N0() || s.Owner[7] != r.Owner(7, step) {
				t.Fatalf("%s at step %d: got %+v and mass %d, want %+v", model, step, got, mass, r.Counts(step))
			}
			if step > 0 && int(s.Mass[s.Largest]) != got.MMax {
				t.Fatalf("%s at step %d: the largest has mass %d of %d", model, step, s.Mass[s.Largest], got.MMax)
			}
		}
	}
}

func TestAPickChangesOnlyWhatFollows(t *testing.T) {
	r := newRun(t, "er", 400)
	picked, err := r.WithPick(41, r.Largest(40))
	if err != nil || picked.CommonSteps(r) != 40 || picked.Target(41) != r.Largest(40) || picked.Nodes(40)-picked.Nodes(41) != r.Counts(40).KMax {
		t.Fatalf("got %v, %d common steps", err, picked.CommonSteps(r))
	}
	if again, _ := picked.WithPick(10, 3); !slices.Equal(again.Picks(), []Pick{{10, 3}}) {
		t.Errorf("an earlier pick left %v", again.Picks())
	}
	for pick, want := range map[Pick]string{{1, 999}: "nodes from 0 to 317", {900, 1}: "steps up to 122"} {
		if _, err := r.WithPick(pick.Step, pick.Node); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", pick, err, want)
		}
	}
}

func TestRegimesFollowTheStatedRule(t *testing.T) {
	r := newRun(t, "er", 400)
	rules := map[Regime]func(Counts) bool{
		Critical: func(c Counts) bool { return c.KMax*c.KMax >= r.N0() },
		GiantHub: func(c Counts) bool { return 5*c.KMax >= c.Nodes-1 },
		Star:     func(c Counts) bool { return 5*c.KMax >= 4*(c.Nodes-1) },
	}
	for regime, holds := range rules {
		if from, to := r.RegimeSpan(regime); from >= to || !holds(r.Counts(from)) || holds(r.Counts(from-1)) || r.Regime(from) != regime {
			t.Errorf("%v runs from step %d to %d", regime, from, to)
		}
	}
}

func TestPlayingStartsSlowlyAndEnds(t *testing.T) {
	p := NewPlayer(newRun(t, "er", 400))
	p.Play()
	if p.Advance(2); p.T() != 0 {
		t.Errorf("two seconds in, the run is at step %d", p.T())
	}
	if p.Advance(70); p.Playing() || p.Run().Nodes(p.T()) != 1 {
		t.Errorf("after 72 seconds it is at step %d, playing %t", p.T(), p.Playing())
	}
	p.Speed, p.Loop = 10, true
	p.Play()
	if p.Advance(12.2 + endPause + 0.55); p.T() != 5 || !p.Playing() {
		t.Errorf("a loop came to step %d", p.T())
	}
}
