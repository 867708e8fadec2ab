package engine_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/theory"
)

// agreeWithLiteral runs every variant beside the literal step. Every pickEvery steps
// it hits the hub by hand.
func agreeWithLiteral(t failer, s engine.Setup, g *graph.Graph, pickEvery int) {
	runs := startVariants(s, g)
	want := newLiteral(g, s.Mass == "degree")
	for step := 1; len(want.mass) > 1; step++ {
		before := len(want.mass)
		hub := want.hub()
		hubDegree := len(want.links[hub])
		runs.step(t, step%pickEvery == 0, hub)
		absorbed, relinked := want.step(runs.named.Target(), s.B)
		same(t, "absorbed", step, runs.named.Absorbed(), absorbed)
		if step%7 == 0 { // asking tidies the lists, which could hide a fault
			same(t, "re-linked", step, runs.named.Relinked(), relinked)
		}
		runs.agreeWith(t, want, step, before)
		if len(want.mass) == 1 && s.B == 1 && hubDegree != before-1 {
			t.Fatalf("the last graph, of %d nodes, had no node linked to all others", before)
		}
	}
	runs.areOver(t)
}

func TestBothAlgorithmsAgreeWithTheLiteralStep(t *testing.T) {
	cases := []struct {
		k         float64
		mass      string
		pickEvery int
	}{{2, "unit", never}, {6, "degree", never}, {2, "unit", 150}}
	for _, model := range []string{"er", "ba", "ring", "square", "triangular", "tree"} {
		for b := 1; b <= 3; b++ {
			t.Run(fmt.Sprintf("%s,b=%d", model, b), func(t *testing.T) {
				s := setup(model)
				s.B = b
				for _, target := range targetRules {
					for _, c := range cases {
						s.Seed++
						s.Target = target
						s.K = c.k
						s.Mass = c.mass
						agreeWithLiteral(t, s, graphOf(t, s, 1200), c.pickEvery)
					}
				}
			})
		}
	}
}

func TestAnyConnectedGraphAgreesWithTheLiteralStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := setup(engine.OwnNetwork)
		s.B = rapid.IntRange(1, 3).Draw(t, "b")
		s.Seed = rapid.Uint64().Draw(t, "seed")
		agreeWithLiteral(t, s, anyConnectedGraph(t), rapid.IntRange(2, 40).Draw(t, "pick"))
	})
}

// hubGraphs have deep trees of cells, and merges that outgrow every buffer's first size.
func hubGraphs(t failer, n int32) []*graph.Graph {
	var star, fans []int32
	for v := int32(1); v < n; v++ {
		star = append(star, 0, v)
		fans = append(fans, v, v%3, v, v/2)
	}
	dense := setup("er")
	dense.K = 50
	return []*graph.Graph{fromPairs(star...), fromPairs(fans...), graphOf(t, dense, int(n/4))}
}

func TestHubsAndDenseGraphsAgreeWithTheLiteralStep(t *testing.T) {
	s := setup(engine.OwnNetwork)
	for _, g := range hubGraphs(t, 20_000) {
		for _, target := range targetRules {
			for b := 1; b <= 2; b++ {
				s.Target = target
				s.B = b
				agreeWithLiteral(t, s, g, 60)
			}
		}
	}
}

// The two algorithms prefetch in their own ways, and that may change no step.
func TestLargeRunsAgreeForEveryKindOfTarget(t *testing.T) {
	for i, target := range targetRules {
		s := setup("er")
		s.Target = target
		s.B = 3 - i
		s.K = 3
		g := graphOf(t, s, largeSize)
		named := started(s, g, engine.Names)
		massesOnly := started(s, g, engine.Masses)
		want := newLiteral(g, false)
		for len(want.mass) > g.Nodes()/4 {
			variants{all: []*engine.Process{named, massesOnly}}.step(t, false, 0)
			absorbed, _ := want.step(named.Target(), s.B)
			same(t, "absorbed", named.T(), named.Absorbed(), absorbed)
		}
		same(t, "masses", named.T(), sorted(massesOnly.Masses()), want.masses())
		same(t, "degrees", named.T(), sorted(named.Degrees()), want.degrees())
	}
}

func TestAnnealedConservesExcessDegree(t *testing.T) {
	s := setup("annealed")
	g := graphOf(t, s, 3000)
	want := []int{2 * (g.Links() - g.Nodes()), g.Nodes()}
	for _, target := range targetRules {
		for b := 1; b <= 2; b++ {
			s.Target = target
			s.B = b
			p := started(s, g, engine.Names)
			prefetched := started(s, g, engine.Degrees)
			prefetched.PrefetchRegardless()
			for p.Step() {
				prefetched.Step()
				same(t, "degrees when prefetching", p.T(), sorted(prefetched.Degrees()), sorted(p.Degrees()))
				same(t, "Σk − 2N and mass", p.T(), []int{p.Degrees().Sum() - 2*p.Nodes(), p.Masses().Sum()}, want)
			}
			if p.T() == 0 || p.Degrees().Max() == 0 || p.Err() != nil {
				t.Errorf("%+v ended at step %d with largest degree %d: %v", s, p.T(), p.Degrees().Max(), p.Err())
			}
		}
	}
}

func TestRingMassesFollowTheExactDistribution(t *testing.T) {
	for _, target := range []string{"uniform", "mass"} {
		for b := 1; b <= 2; b++ {
			s := setup("ring")
			s.Target = target
			s.B = b
			checkRingMasses(t, s)
		}
	}
}

func checkRingMasses(t *testing.T, s engine.Setup) {
	const n0, left, runs = 41, 9, 40_000
	want, err := theory.RingMasses(n0, left, s.B, s.Target == "mass")
	if err != nil {
		t.Fatal(err)
	}
	g := graphOf(t, s, n0)
	got := make([]float64, len(want))
	var p engine.Process
	for run := range runs {
		p.Start(s, g, n0, run, engine.Masses)
		for range (n0 - left) / (2 * s.B) {
			p.Step()
		}
		for mass, count := range p.Masses().All() {
			got[(mass-1)/(2*s.B)] += float64(count) / left / runs
		}
	}
	for i, chance := range want {
		// This is the error of one supernode a run, so more than that of their share.
		se := math.Sqrt(chance * (1 - chance) / runs)
		if math.Abs(got[i]-chance) > 4.5*se+1e-12 {
			t.Errorf("%s, b = %d, mass %d: got %.5f, want %.5f ± %.5f", s.Target, s.B, 1+2*s.B*i, got[i], chance, se)
		}
	}
}

// enumerateTargets adds the chance of each sequence of targets.
func enumerateTargets(l *literal, target, path string, chance float64, chances map[string]float64) {
	if len(l.mass) == 1 {
		chances[path] += chance
		return
	}
	weight := func(v int32) int {
		return map[string]int{"uniform": 1, "mass": l.mass[v], "degree": len(l.links[v])}[target]
	}
	total := 0
	for v := range l.mass {
		total += weight(v)
	}
	for v := range l.mass {
		next := l.clone()
		next.step(v, 1)
		enumerateTargets(next, target, fmt.Sprint(path, " ", v), chance*float64(weight(v))/float64(total), chances)
	}
}

func TestTargetsMatchExactEnumeration(t *testing.T) {
	const runs = 150_000
	g := fromPairs(0, 1, 0, 2, 1, 2, 2, 3, 3, 4, 3, 5, 1, 5, 5, 6)
	var p engine.Process
	for _, c := range []struct{ target, mass string }{{"uniform", "unit"}, {"mass", "unit"}, {"mass", "degree"}, {"degree", "unit"}} {
		s := setup(engine.OwnNetwork)
		s.Target = c.target
		s.Mass = c.mass
		want := map[string]float64{}
		enumerateTargets(newLiteral(g, s.Mass == "degree"), s.Target, "", 1, want)
		got := map[string]float64{}
		for run := range runs {
			p.Start(s, g, g.Nodes(), run, engine.Names)
			path := ""
			for p.Step() {
				path += " " + string('0'+p.Target())
			}
			got[path]++
		}
		checkChiSquared(t, fmt.Sprint(c), got, want, runs)
	}
}
