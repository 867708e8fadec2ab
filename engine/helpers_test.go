package engine_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

// failer is what testing.T and rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(string, ...any)
}

// never is a number of steps that no run reaches.
const never = math.MaxInt

var targetRules = []string{"uniform", "mass", "degree"}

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

func fromPairs(pairs ...int32) *graph.Graph {
	g, _, _ := graph.FromPairs(int(slices.Max(pairs))+1, pairs)
	return g
}

// anyConnectedGraph draws a tree, and then more links.
func anyConnectedGraph(t *rapid.T) *graph.Graph {
	n := rapid.Int32Range(2, 150).Draw(t, "n")
	var pairs []int32
	for v := int32(1); v < n; v++ {
		pairs = append(pairs, v, rapid.Int32Range(0, v-1).Draw(t, "parent"))
	}
	more := rapid.SliceOfN(rapid.Int32Range(0, n-1), 0, 300).Draw(t, "more")
	return fromPairs(append(pairs, more[:len(more)/2*2]...)...)
}

func started(s engine.Setup, g *graph.Graph, detail engine.Detail) *engine.Process {
	p := new(engine.Process)
	p.Start(s, g, g.Nodes(), 0, detail)
	return p
}

// variants are one run at every detail, and as it goes on graphs that outgrow the cache.
type variants struct {
	named            *engine.Process
	withDegrees, all []*engine.Process
}

func startVariants(s engine.Setup, g *graph.Graph) variants {
	named := started(s, g, engine.Names)
	massesOnly := started(s, g, engine.Masses)
	prefetchedDegrees := started(s, g, engine.Degrees)
	prefetchedDegrees.PrefetchRegardless()
	prefetchedMasses := started(s, g, engine.Masses)
	prefetchedMasses.PrefetchRegardless()
	return variants{
		named:       named,
		withDegrees: []*engine.Process{named, prefetchedDegrees},
		all:         []*engine.Process{named, prefetchedDegrees, massesOnly, prefetchedMasses},
	}
}

// step makes a step in each variant: on the picked node if byHand, or else at random.
func (v variants) step(t failer, byHand bool, picked int32) {
	t.Helper()
	for _, p := range v.all {
		var stepped bool
		if byHand {
			stepped = p.StepOn(picked)
		} else {
			stepped = p.Step()
		}
		if !stepped {
			t.Fatalf("the run ended with %d nodes left", p.Nodes())
		}
	}
}

// agreeWith compares each variant with the literal state after a step from lastSize nodes.
func (v variants) agreeWith(t failer, want *literal, step, lastSize int) {
	t.Helper()
	masses, degrees := want.masses(), want.degrees()
	for _, p := range v.all {
		same(t, "masses", step, sorted(p.Masses()), masses)
		same(t, "t, N and last size", step, []int{p.T(), p.Nodes(), p.LastSize()}, []int{step, len(masses), lastSize})
	}
	for _, p := range v.withDegrees {
		same(t, "degrees", step, sorted(p.Degrees()), degrees)
		same(t, "k_max", step, []int{p.Degrees().Max()}, []int{slices.Max(degrees)})
	}
}

func (v variants) areOver(t failer) {
	t.Helper()
	for _, p := range v.all {
		stepped := p.Step()
		steppedByHand := p.StepOn(0)
		if stepped || steppedByHand || p.Err() != nil {
			t.Fatalf("a single node was merged further, or the run failed: %v", p.Err())
		}
	}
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

// checkChiSquared compares counts of outcomes with their chances, and allows four
// standard deviations of χ².
func checkChiSquared(t *testing.T, what string, counts, chances map[string]float64, trials float64) {
	t.Helper()
	for outcome := range counts {
		if chances[outcome] == 0 {
			t.Fatalf("%s: the outcome%s is impossible", what, outcome)
		}
	}
	var chi2 float64
	for _, outcome := range slices.Sorted(maps.Keys(chances)) {
		expected := trials * chances[outcome]
		chi2 += math.Pow(counts[outcome]-expected, 2) / expected
	}
	freedom := float64(len(chances) - 1)
	if math.Abs(chi2-freedom) > 4*math.Sqrt(2*freedom) {
		t.Errorf("%s: χ² = %.0f on %.0f degrees of freedom", what, chi2, freedom)
	}
}
