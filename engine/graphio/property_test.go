package graphio

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rsrlab/engine/graph"
)

var rounds = flag.Int("rounds", 3, "how many graphs of each size TestRandomGraphsInEveryLayout writes")

// shapeOf sums up a graph regardless of how its nodes are numbered: it lists, for each
// node, its degree and the sum of its neighbours' squared degrees.
func shapeOf(g *graph.Graph) [][2]int {
	var shape [][2]int
	for v := range int32(g.Nodes()) {
		around := 0
		for _, w := range g.Neighbours(v) {
			around += len(g.Neighbours(w)) * len(g.Neighbours(w))
		}
		shape = append(shape, [2]int{len(g.Neighbours(v)), around})
	}
	slices.SortFunc(shape, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return shape
}

func (s *specimen) graph(subdivided bool) *graph.Graph {
	nodes := len(s.names)
	var pairs []int32
	for _, link := range s.links {
		if subdivided {
			pairs = append(pairs, int32(link[0]), int32(nodes), int32(nodes), int32(link[1]))
			nodes++
		} else {
			pairs = append(pairs, int32(link[0]), int32(link[1]))
		}
	}
	g, _, _ := graph.FromPairs(nodes, pairs)
	return g
}

func isGraph(n *Network, g *graph.Graph) bool {
	return n.Info.Nodes == g.Nodes() && n.Info.Edges == g.Links() && slices.Equal(shapeOf(n.Graph), shapeOf(g))
}

// eachSpecimenFile writes seeded random graphs in every layout.
func eachSpecimenFile(visit func(s *specimen, w writer, data []byte)) {
	rng := rand.New(rand.NewPCG(14, 1))
	for round := range *rounds {
		sizes := []int{5, 6, 7, 9, 12, 20, 45, 100}
		if round%3 == 0 {
			sizes = append(sizes, 300, 2000)
		}
		for _, nodes := range sizes {
			for _, w := range writers() {
				s := newSpecimen(rng, nodes)
				// A square two-mode matrix is, byte for byte, a directed one-mode matrix.
				squareTwoMode := w.subdivided && len(s.links) == nodes
				tooLarge := w.quadratic && nodes > 300 && (w.name != "matrix-pandas.csv" || round > 0)
				if !squareTwoMode && !tooLarge {
					visit(s, w, []byte(w.write(s)))
				}
			}
		}
	}
}

// A tally counts what became of some files.
type tally struct{ files, asked, noted int }

// The reader gives each file's graph, or asks and offers it. One layout cannot be held to
// that: pandas' heading "0,1" above small numbers is, byte for byte, a list whose first link
// is 0,1, and such lists must load without a question. There a note must name the doubt.
func TestRandomGraphsInEveryLayout(t *testing.T) {
	tallies := map[bool]*tally{true: {}, false: {}}
	eachSpecimenFile(func(s *specimen, w writer, data []byte) {
		want := s.graph(w.subdivided)
		n, err := Read(t.Context(), data, Options{Name: w.name})
		sum := tallies[w.headed]
		sum.files++
		switch {
		case err == nil && isGraph(n, want):
		case err == nil && strings.HasPrefix(w.name, "unnamed") && s.numeric && strings.Contains(strings.Join(n.Info.Notes, " "), "set header to yes"):
			sum.noted++
		case slices.ContainsFunc(follow(t, data, w.name, ReadingsOf(err)), func(n *Network) bool { return isGraph(n, want) }):
			sum.asked++
		default:
			t.Errorf("%s, %s: %s\n%.120q", w.name, s.about, outcomeOf(n, err), data)
		}
	})
	for _, headed := range []bool{true, false} {
		sum := tallies[headed]
		t.Logf("with headings %t: asked about %d of %d files (%.1f%%); %d more had a note on the heading 0,1",
			headed, sum.asked, sum.files, 100*ratio(sum.asked, sum.files), sum.noted)
	}
	if sum := tallies[true]; ratio(sum.asked, sum.files) > 0.01 {
		t.Errorf("asked about %d of %d files with headings; the limit is 1%%", sum.asked, sum.files)
	}
}
