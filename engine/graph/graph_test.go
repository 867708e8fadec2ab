package graph

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rsrlab/engine/internal/random"
)

func checkSimpleAndConnected(t *testing.T, g *Graph) {
	t.Helper()
	again, loops, repeats := FromPairs(g.Nodes(), g.Pairs())
	component, _ := LargestComponent(g)
	if loops+repeats > 0 || again.Links() != g.Links() || component.Nodes() != g.Nodes() {
		t.Fatalf("%d loops, %d repeats, %d of %d links, %d of %d nodes connected", loops, repeats, again.Links(), g.Links(), component.Nodes(), g.Nodes())
	}
	for v := range int32(g.Nodes()) {
		if !slices.Equal(slices.Sorted(slices.Values(g.Neighbours(v))), again.Neighbours(v)) {
			t.Fatalf("the links of node %d are not mirrored", v)
		}
	}
}

func TestGeneratorsGiveTheirSizes(t *testing.T) {
	var b Builder
	for _, c := range []struct {
		name         string
		make         func() *Graph
		nodes, links int
	}{
		{"ba", func() *Graph { return b.BA(500, 3, 1) }, 500, 6 + 3*496},
		{"ba clique", func() *Graph { return b.BA(4, 3, 1) }, 4, 6},
		{"tree", func() *Graph { return b.Tree(777, 1) }, 777, 776},
		{"least tree", func() *Graph { return b.Tree(2, 1) }, 2, 1},
		{"ring", func() *Graph { return b.Ring(3) }, 3, 3},
		{"square", func() *Graph { return b.Lattice(440, false) }, 400, 800},
		{"least square", func() *Graph { return b.Lattice(2, false) }, 16, 32},
		{"triangular", func() *Graph { return b.Lattice(440, true) }, 441, 1323},
		{"dense er", func() *Graph { g, _ := b.ER(101, 30.5, 1); return g }, 101, 1540},
		{"complete er", func() *Graph { g, _ := b.ER(20, 19, 1); return g }, 20, 190},
	} {
		g := c.make()
		checkSimpleAndConnected(t, g)
		if g.Nodes() != c.nodes || g.Links() != c.links {
			t.Errorf("%s: got %d nodes and %d links, want %d and %d", c.name, g.Nodes(), g.Links(), c.nodes, c.links)
		}
	}
}

func TestGraphsDoNotDependOnScratch(t *testing.T) {
	network := new(Builder).BA(300, 2, 1)
	var reused Builder
	for i, generate := range []func(b *Builder) *Graph{
		func(b *Builder) *Graph { return b.Lattice(900, true) },
		func(b *Builder) *Graph { return b.BA(500, 3, 1) },
		func(b *Builder) *Graph { return b.Tree(777, 1) },
		func(b *Builder) *Graph { return b.Rewired(network, 1) },
		func(b *Builder) *Graph { return b.Ring(300) },
		func(b *Builder) *Graph { return b.Matched(network, 1) },
		func(b *Builder) *Graph { g, _ := b.ER(2000, 4, 1); return g },
		func(b *Builder) *Graph { return b.Tree(5000, 2) },
	} {
		got := generate(&reused)
		scratch := reused.Scratch[:cap(reused.Scratch)]
		for j := range scratch {
			scratch[j] = -7
		}
		if !reflect.DeepEqual(got, generate(new(Builder))) {
			t.Errorf("graph %d differs from that of a new Builder", i)
		}
	}
}

func TestERKeepsOnlyTypicalGiants(t *testing.T) {
	if got := GiantShare(2); math.Abs(got-0.79681213002) > 1e-10 {
		t.Errorf("GiantShare(2) = %v", got)
	}
	var b Builder
	for seed := range uint64(50) {
		g, err := b.ER(400, 2, seed)
		if err != nil || g.Nodes() < 315 || g.Nodes() > 322 {
			t.Fatalf("seed %d: got %v, %v; want 318.7 ± 4 nodes", seed, g, err)
		}
		checkSimpleAndConnected(t, g)
	}
	for k, want := range map[float64]string{1: "giant component", 400: "at most 399"} {
		_, err := b.ER(400, k, 1)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("k = %g: got %v, want %q", k, err, want)
		}
	}
	if _, err := b.ER(-5, 2, 1); err == nil {
		t.Error("a negative size was accepted")
	}
}

func checkChances(t *testing.T, draw func(seed uint64) string, outcomes int, chance func(string) float64) {
	t.Helper()
	const draws = 40_000
	counts := map[string]float64{}
	for seed := range uint64(draws) {
		counts[draw(seed)]++
	}
	if len(counts) != outcomes {
		t.Fatalf("got %d different graphs, want %d", len(counts), outcomes)
	}
	for g, got := range counts {
		if want := draws * chance(g); math.Abs(got-want) > 4*math.Sqrt(want) {
			t.Errorf("%s: drawn %v times, want %.0f ± %.0f", g, got, want, math.Sqrt(want))
		}
	}
}

func TestEveryChoiceOfLinksIsEquallyLikely(t *testing.T) {
	var b Builder
	path, _, _ := FromPairs(4, []int32{0, 1, 1, 2, 2, 3})
	checkChances(t, func(seed uint64) string {
		rng := random.New(seed)
		b.drawLinks(4, 3, &rng)
		g, _, _ := FromPairs(4, b.pairs)
		want, _ := LargestComponent(g)
		got := b.Matched(path, seed)
		if got.Nodes() != want.Nodes() {
			t.Fatalf("seed %d: the matched graph is not the largest component of %v", seed, g)
		}
		return fmt.Sprint(g)
	}, 20, func(string) float64 { return 1.0 / 20 })
}

// Of the 14 binary trees on four nodes, 8 are paths from the root, and each of
// the three other shapes stands for 2.
func TestTreesHaveTheirBranchingWeights(t *testing.T) {
	var b Builder
	checkChances(t, func(seed uint64) string {
		g, _, _ := FromPairs(4, b.Tree(4, seed).Pairs())
		return fmt.Sprint(g.Pairs())
	}, 4, func(tree string) float64 {
		if tree == "[0 1 1 2 2 3]" {
			return 8.0 / 14
		}
		return 2.0 / 14
	})
}

func TestRewiringKeepsDegreesAndMovesLinks(t *testing.T) {
	g := new(Builder).BA(2000, 2, 1)
	rewired, loops, repeats := FromPairs(g.Nodes(), rewire(g, 1))
	if loops+repeats > 0 || !slices.Equal(rewired.First, g.First) {
		t.Fatalf("got %d loops, %d repeats, or other degrees", loops, repeats)
	}
	_, _, common := FromPairs(g.Nodes(), append(g.Pairs(), rewired.Pairs()...))
	if common > g.Links()/20 {
		t.Errorf("%d of %d links stayed", common, g.Links())
	}
}

func TestCheckNamesWhatIsWrongWithAGraph(t *testing.T) {
	twoLinks, _, _ := FromPairs(4, []int32{0, 1, 2, 3})
	for want, g := range map[string]*Graph{
		"no links":         nil,
		"reaches 2 of its": twoLinks,
		"must run from 0":  {First: []int32{0, 1, 5}, Ends: []int32{1, 0}},
		"falls after":      {First: []int32{0, 3, 2}, Ends: []int32{1, 0}},
		"links to 7":       {First: []int32{0, 1, 2}, Ends: []int32{7, 0}},
		"loop or a repeat": {First: []int32{0, 2, 4}, Ends: []int32{1, 1, 0, 0}},
		"only one of its":  {First: []int32{0, 1, 2, 3}, Ends: []int32{1, 2, 0}},
	} {
		err := g.Check()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if err := new(Builder).BA(100, 2, 1).Check(); err != nil {
		t.Error(err)
	}
}

func TestFromPairsAndLargestComponent(t *testing.T) {
	g, loops, repeats := FromPairs(8, []int32{0, 1, 1, 0, 2, 2, 6, 4, 4, 3, 4, 6, 6, 4})
	component, original := LargestComponent(g)
	if loops != 1 || repeats != 3 || !slices.Equal(original, []int32{3, 4, 6}) || !slices.Equal(component.Pairs(), []int32{0, 1, 1, 2}) {
		t.Errorf("got %d loops, %d repeats, nodes %v, links %v", loops, repeats, original, component.Pairs())
	}
	data, _ := component.MarshalBinary()
	var back Graph
	err := back.UnmarshalBinary(data)
	if err != nil || !reflect.DeepEqual(&back, component) {
		t.Errorf("got %v, %v after encoding, want %v", back, err, component)
	}
	if err := back.UnmarshalBinary(data[:len(data)-4]); err == nil {
		t.Error("a cut graph was accepted")
	}
}
