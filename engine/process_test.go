package engine_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/theory"
)

type failer interface {
	Helper()
	Fatalf(string, ...any)
}

func setup(model string) engine.Setup {
	return engine.Setup{Model: model, K: 2, M: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}
}

func graphOf(t failer, s engine.Setup, size int) *graph.Graph {
	t.Helper()
	g, err := s.Graph(new(graph.Builder), nil, size, 0)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return g
}

func started(s engine.Setup, g *graph.Graph, detail engine.Detail) *engine.Process {
	p := new(engine.Process)
	p.Start(s, g, g.Nodes(), 0, detail)
	return p
}

func sorted(tally *engine.Tally) (values []int) {
	for v, count := range tally.All() {
		values = append(values, slices.Repeat([]int{v}, count)...)
	}
	slices.Sort(values)
	return values
}

func same[T comparable](t failer, what string, step int, got, want []T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Fatalf("%s after step %d: got %v, want %v", what, step, got, want)
	}
}

// agreeWithLiteral runs both algorithms beside the literal one, each also as it
// runs on large graphs. Every pickEvery steps it hits the hub by hand.
func agreeWithLiteral(t failer, s engine.Setup, g *graph.Graph, pickEvery int) {
	named, light, want := started(s, g, engine.Names), started(s, g, engine.Masses), newLiteral(g, s.Mass == "degree")
	warmExact, warmLight := started(s, g, engine.Degrees), started(s, g, engine.Masses)
	warmExact.WarmRegardless()
	warmLight.WarmRegardless()
	for step := 1; len(want.mass) > 1; step++ {
		hub := int32(0)
		for v := range int32(g.Nodes()) {
			if len(want.links[v]) > len(want.links[hub]) {
				hub = v
			}
		}
		hubDegree, before := len(want.links[hub]), len(want.mass)
		for _, p := range []*engine.Process{named, light, warmExact, warmLight} {
			if step%pickEvery == 0 {
				p.StepOn(hub)
			} else if !p.Step() {
				t.Fatalf("the run ended with %d nodes left", before)
			}
		}
		absorbed, relinked := want.step(named.Target(), s.B)
		same(t, "absorbed", step, named.Absorbed(), absorbed)
		if step%7 == 0 { // asking tidies the lists, which could hide a fault
			same(t, "re-linked", step, named.Relinked(), relinked)
		}
		masses, degrees := want.masses(), want.degrees()
		same(t, "masses", step, sorted(named.Masses()), masses)
		same(t, "masses without degrees", step, sorted(light.Masses()), masses)
		same(t, "degrees", step, sorted(named.Degrees()), degrees)
		same(t, "warmed masses", step, sorted(warmExact.Masses()), masses)
		same(t, "warmed masses without degrees", step, sorted(warmLight.Masses()), masses)
		same(t, "warmed degrees", step, sorted(warmExact.Degrees()), degrees)
		same(t, "t, N, last size and k_max", step, []int{named.T(), light.Nodes(), light.LastSize(), named.Degrees().Max()},
			[]int{step, len(want.mass), before, slices.Max(degrees)})
		if len(want.mass) == 1 && s.B == 1 && hubDegree != before-1 {
			t.Fatalf("the last graph, of %d nodes, had no node linked to all others", before)
		}
	}
	if named.Step() || light.StepOn(0) {
		t.Fatalf("a single node was renormalized further")
	}
}

func TestBothAlgorithmsAgreeWithTheLiteralStep(t *testing.T) {
	for _, model := range []string{"er", "ba", "ring", "square", "triangular", "tree"} {
		for b := 1; b <= 3; b++ {
			t.Run(fmt.Sprintf("%s,b=%d", model, b), func(t *testing.T) {
				s := setup(model)
				s.B = b
				for _, s.Target = range []string{"uniform", "mass", "degree"} {
					for i, pickEvery := range []int{1e9, 1e9, 150} {
						s.Seed++
						s.K, s.Mass = []float64{2, 6, 2}[i], []string{"unit", "degree"}[i%2]
						agreeWithLiteral(t, s, graphOf(t, s, 1200), pickEvery)
					}
				}
			})
		}
	}
}

func TestAnyConnectedGraphAgreesWithTheLiteralStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := anyConnectedGraph(t)
		s := setup(engine.OwnNetwork)
		s.B, s.Seed = rapid.IntRange(1, 3).Draw(t, "b"), rapid.Uint64().Draw(t, "seed")
		agreeWithLiteral(t, s, g, rapid.IntRange(2, 40).Draw(t, "pick"))
	})
}

// These have deep trees of cells, and merges that overflow every buffer's first size.
func TestHubsAndDenseGraphsAgreeWithTheLiteralStep(t *testing.T) {
	const n = 20_000
	var star, fans []int32
	for v := int32(1); v < n; v++ {
		star, fans = append(star, 0, v), append(fans, v, v%3, v, v/2)
	}
	dense := setup("er")
	dense.K = 50
	s := setup(engine.OwnNetwork)
	for _, pairs := range [][]int32{star, fans, graphOf(t, dense, n/4).Pairs()} {
		g, _, _ := graph.FromPairs(int(slices.Max(pairs))+1, pairs)
		for _, s.Target = range []string{"uniform", "mass", "degree"} {
			for s.B = 1; s.B <= 2; s.B++ {
				agreeWithLiteral(t, s, g, 60)
			}
		}
	}
}

// Graphs this large also take the path that warms the cache.
func TestLargeRunsConserveMassAndKeepATreeATree(t *testing.T) {
	s := setup("tree")
	g := graphOf(t, s, 100_000)
	exact, light := started(s, g, engine.Degrees), started(s, g, engine.Masses)
	for exact.Step() {
		light.Step()
		same(t, "mass, link ends and N", exact.T(), []int{light.Masses().Sum(), exact.Degrees().Sum(), light.Nodes()},
			[]int{g.Nodes(), 2 * (exact.Nodes() - 1), exact.Nodes()})
	}
}

// Both algorithms warm the cache in their own ways, and that may change no step.
func TestLargeRunsAgreeUnderEveryRule(t *testing.T) {
	for i, target := range []string{"uniform", "mass", "degree"} {
		s := setup("er")
		s.Target, s.B, s.K = target, 3-i, 3
		g := graphOf(t, s, 80_000)
		exact, light, want := started(s, g, engine.Names), started(s, g, engine.Masses), newLiteral(g, false)
		for len(want.mass) > g.Nodes()/4 && exact.Step() && light.Step() {
			absorbed, _ := want.step(exact.Target(), s.B)
			same(t, "absorbed", exact.T(), exact.Absorbed(), absorbed)
		}
		same(t, "masses", exact.T(), sorted(light.Masses()), want.masses())
		same(t, "degrees", exact.T(), sorted(exact.Degrees()), want.degrees())
	}
}

func TestAnnealedConservesExcessDegree(t *testing.T) {
	s := setup("annealed")
	for _, s.Target = range []string{"uniform", "mass", "degree"} {
		for s.B = 1; s.B <= 2; s.B++ {
			g := graphOf(t, s, 3000)
			p, warm := started(s, g, engine.Names), started(s, g, engine.Degrees)
			for warm.WarmRegardless(); p.Step(); {
				warm.Step()
				same(t, "warmed degrees", p.T(), sorted(warm.Degrees()), sorted(p.Degrees()))
				same(t, "Σk − 2N and mass", p.T(), []int{p.Degrees().Sum() - 2*p.Nodes(), p.Masses().Sum()},
					[]int{2 * (g.Links() - g.Nodes()), g.Nodes()})
			}
			if p.T() == 0 || p.Degrees().Max() == 0 {
				t.Errorf("%+v ended at step %d with largest degree %d", s, p.T(), p.Degrees().Max())
			}
		}
	}
}

// checkFrequency allows 4.5 standard errors, for the few hundred comparisons here.
func checkFrequency(t *testing.T, what string, hits, trials, chance float64) {
	t.Helper()
	if se := math.Sqrt(chance * (1 - chance) / trials); math.Abs(hits/trials-chance) > 4.5*se+1e-12 {
		t.Errorf("%s: got %.5f, want %.5f ± %.5f", what, hits/trials, chance, se)
	}
}

func TestRingMassesFollowTheExactDistribution(t *testing.T) {
	const n0, left, runs = 41, 9, 40_000
	s, p := setup("ring"), new(engine.Process)
	g := graphOf(t, s, n0)
	for _, s.Target = range []string{"uniform", "mass"} {
		for s.B = 1; s.B <= 2; s.B++ {
			want, err := theory.RingMasses(n0, left, s.B, s.Target == "mass")
			if err != nil {
				t.Fatal(err)
			}
			hits := make([]float64, len(want))
			for run := range runs {
				for p.Start(s, g, n0, run, engine.Masses); p.Nodes() > left; {
					p.Step()
				}
				// A share of the clusters varies less than a single one would.
				for mass, count := range p.Masses().All() {
					hits[(mass-1)/(2*s.B)] += float64(count) / left
				}
			}
			for i := range want {
				checkFrequency(t, fmt.Sprintf("%s, b = %d, mass %d", s.Target, s.B, 1+2*s.B*i), hits[i], runs, want[i])
			}
		}
	}
}

// enumerate adds the chance of each sequence of targets.
func enumerate(l *literal, rule, path string, chance float64, chances map[string]float64) {
	if len(l.mass) == 1 {
		chances[path] += chance
		return
	}
	weights, total := map[int32]int{}, 0
	for v := range l.mass {
		weights[v] = map[string]int{"uniform": 1, "mass": l.mass[v], "degree": len(l.links[v])}[rule]
		total += weights[v]
	}
	for v, weight := range weights {
		next := l.clone()
		next.step(v, 1)
		enumerate(next, rule, fmt.Sprint(path, " ", v), chance*float64(weight)/float64(total), chances)
	}
}

func TestTargetRulesMatchExactEnumeration(t *testing.T) {
	const runs = 150_000
	g, _, _ := graph.FromPairs(7, []int32{0, 1, 0, 2, 1, 2, 2, 3, 3, 4, 3, 5, 1, 5, 5, 6})
	s, p := setup(engine.OwnNetwork), new(engine.Process)
	for _, rules := range [][2]string{{"uniform", "unit"}, {"mass", "unit"}, {"mass", "degree"}, {"degree", "unit"}} {
		s.Target, s.Mass = rules[0], rules[1]
		want, got := map[string]float64{}, map[string]float64{}
		enumerate(newLiteral(g, s.Mass == "degree"), s.Target, "", 1, want)
		for run := range runs {
			path := ""
			for p.Start(s, g, 7, run, engine.Names); p.Step(); {
				path += " " + string('0'+p.Target())
			}
			if got[path]++; want[path] == 0 {
				t.Fatalf("%v: the targets%s are impossible", rules, path)
			}
		}
		var chi2 float64
		for path, chance := range want {
			chi2 += math.Pow(got[path]-runs*chance, 2) / (runs * chance)
		}
		if dof := float64(len(want) - 1); math.Abs(chi2-dof) > 4*math.Sqrt(2*dof) {
			t.Errorf("%v: χ² = %.0f on %.0f degrees of freedom", rules, chi2, dof)
		}
	}
}

func TestReservedMemoryIsTheCallersUntilStart(t *testing.T) {
	s, p := setup("ba"), new(engine.Process)
	g := graphOf(t, s, 3000)
	lent := p.Reserve(g.Nodes(), g.Links())
	for i := range lent {
		lent[i] = -7
	}
	if p.Step() {
		t.Fatal("a step was made on memory that is lent")
	}
	fresh := started(s, g, engine.Degrees)
	for p.Start(s, g, g.Nodes(), 0, engine.Degrees); fresh.Step(); {
		p.Step()
		same(t, "degrees", p.T(), sorted(p.Degrees()), sorted(fresh.Degrees()))
	}
	if lent[0] == -7 {
		t.Error("the run did not use the memory that was reserved")
	}
}

func TestARunAllocatesNothing(t *testing.T) {
	for _, model := range []string{"er", "annealed"} {
		s, p := setup(model), new(engine.Process)
		for _, size := range []int{5000, 100_000} {
			g := graphOf(t, s, size)
			for _, detail := range []engine.Detail{engine.Masses, engine.Degrees} {
				allocations := testing.AllocsPerRun(3, func() {
					for p.Start(s, g, size, 0, detail); p.Step(); {
						_ = p.Degrees().Max()
					}
				})
				if allocations > 0 {
					t.Errorf("%s, size %d, detail %d: got %v allocations, want none", model, size, detail, allocations)
				}
			}
		}
	}
}

func Example() {
	path, _, _ := graph.FromPairs(5, []int32{0, 1, 1, 2, 2, 3, 3, 4})
	var p engine.Process
	p.Start(engine.Setup{B: 1}, path, 5, 0, engine.Names)
	p.StepOn(2)
	fmt.Println(p.Absorbed(), p.Relinked(), p.Nodes(), p.Masses().Max())
	// Output: [1 3] [0 4] 3 3
}

// anyConnectedGraph draws a tree, and then more links.
func anyConnectedGraph(t *rapid.T) *graph.Graph {
	n := rapid.Int32Range(2, 150).Draw(t, "n")
	var pairs []int32
	for v := int32(1); v < n; v++ {
		pairs = append(pairs, v, rapid.Int32Range(0, v-1).Draw(t, "parent"))
	}
	more := rapid.SliceOfN(rapid.Int32Range(0, n-1), 0, 300).Draw(t, "more")
	pairs = append(pairs, more[:len(more)/2*2]...)
	g, _, _ := graph.FromPairs(int(n), pairs)
	return g
}
