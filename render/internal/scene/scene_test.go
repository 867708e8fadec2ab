package scene

import (
	"slices"
	"strings"
	"testing"

	"rsrlab/engine"
)

// setupOf returns the default setup with some parameters changed, given as names and values.
func setupOf(t testing.TB, changes ...string) engine.Setup {
	t.Helper()
	setup := engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}
	for change := range slices.Chunk(changes, 2) {
		var err error
		setup, err = setup.With(change[0], change[1])
		if err != nil {
			t.Fatal(err)
		}
	}
	return setup
}

func newRun(t testing.TB, setup engine.Setup, size int, picks ...Pick) *Run {
	t.Helper()
	r, err := NewRun(setup, size, nil, picks)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// recount finds a state's counts, and how many original nodes it holds.
func recount(s *State) (c Counts, held int) {
	ends := 0
	for _, v := range s.Live {
		c.Nodes++
		c.MSecond = max(c.MSecond, min(c.MMax, int(s.Mass[v])))
		c.MMax = max(c.MMax, int(s.Mass[v]))
		c.KMax = max(c.KMax, int(s.Degree[v]))
		ends += int(s.Degree[v])
		held += int(s.Size[v])
	}
	c.Links = ends / 2
	return c, held
}

// A state is rebuilt from the cores alone, so it checks them against the engine's counts.
func TestEveryStateMatchesTheEngine(t *testing.T) {
	setups := []engine.Setup{setupOf(t, "rule", "link"), setupOf(t, "model", "square", "rule", "link")}
	for _, model := range []string{"er", "ba", "regular", "annealed", "ring", "square", "triangular", "tree"} {
		setups = append(setups, setupOf(t, "model", model))
	}
	for _, setup := range setups {
		r := newRun(t, setup, 300, Pick{5, 0})
		var s State
		for step := r.Steps(); step >= 0; step-- {
			s.Seek(r, step)
			got, held := recount(&s)
			if got != r.Counts(step) || held != r.N0() || s.Owner[7] != r.Owner(7, step) {
				t.Fatalf("%+v at step %d: got %+v holding %d nodes, want %+v", setup, step, got, held, r.Counts(step))
			}
			if step > 0 && int(s.Mass[s.Largest]) != got.MMax {
				t.Fatalf("%+v at step %d: the largest has mass %d of %d", setup, step, s.Mass[s.Largest], got.MMax)
			}
		}
	}
}

func TestNamesAreTheEngines(t *testing.T) {
	r := newRun(t, setupOf(t), 100)
	var p engine.Process
	p.Start(r.Setup(), r.Graph(), 100, 0, engine.Names)
	for p.Step() {
		for v := range int32(r.N0()) {
			want, _, _ := p.Supernode(v)
			if got := r.Name(r.Owner(v, p.T()), p.T()); got != want {
				t.Fatalf("at step %d node %d is in %d, want %d", p.T(), v, got, want)
			}
		}
	}
}

func TestTheChosenLinkJoinsWhatAStepMerges(t *testing.T) {
	r := newRun(t, setupOf(t, "rule", "link"), 200, Pick{30, 4})
	for step := 1; step <= r.Steps(); step++ {
		link := r.ChosenLink(step)
		target, other := r.Owner(link[0], step-1), r.Owner(link[1], step-1)
		if target != r.Target(step) || other == target || r.Owner(other, step) != r.Owner(target, step) {
			t.Fatalf("step %d hits %d, but its link joins %d and %d", step, r.Target(step), target, other)
		}
	}
}

func TestAPickChangesOnlyWhatFollows(t *testing.T) {
	r := newRun(t, setupOf(t), 400)
	picked, err := r.WithPick(41, r.Largest(40))
	if err != nil || picked.CommonSteps(r) != 40 || picked.Target(41) != r.Largest(40) || picked.Nodes(40)-picked.Nodes(41) != r.Counts(40).KMax {
		t.Fatalf("got %v, %d common steps", err, picked.CommonSteps(r))
	}
	again, _ := picked.WithPick(10, 3)
	if !slices.Equal(again.Picks(), []Pick{{10, 3}}) {
		t.Errorf("an earlier pick left %v", again.Picks())
	}
	for pick, want := range map[Pick]string{{1, 999}: "nodes from 0 to 317", {900, 1}: "steps up to 122"} {
		if _, err := r.WithPick(pick.Step, pick.Node); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", pick, err, want)
		}
	}
}

func TestRegimesFollowTheStatedRule(t *testing.T) {
	r := newRun(t, setupOf(t), 400)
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
	p := NewPlayer(newRun(t, setupOf(t), 400))
	p.Play()
	p.Advance(2)
	if p.T() != 0 {
		t.Errorf("two seconds in, the run is at step %d", p.T())
	}
	p.Advance(70)
	if p.Playing() || p.Run().Nodes(p.T()) != 1 {
		t.Errorf("after 72 seconds it is at step %d, playing %t", p.T(), p.Playing())
	}
	p.Speed = 10
	p.Loop = true
	p.Play()
	p.Advance(12.2 + endPause + 0.55)
	if p.T() != 5 || !p.Playing() {
		t.Errorf("a loop came to step %d", p.T())
	}
}
