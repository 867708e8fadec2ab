package cluster

import (
	"slices"
	"testing"

	"rsrlab/engine/graph"
)

func TestTheExampleInTheDocumentation(t *testing.T) {
	g, _, _ := graph.FromPairs(6, []int32{1, 0, 0, 2, 2, 4, 2, 3, 4, 5})
	var s Set
	s.Reset(g, Options{})
	s.MergeNeighbours(0)
	for v, want := range []int32{-3, 0, 0, -1, -1, -1} {
		if got := s.cells[v].parent; got != want {
			t.Errorf("cell %d has the parent %d, want %d", v, got, want)
		}
	}
	for v, want := range map[int][]int32{0: {0, 0, 3, 4}, 3: {2}, 4: {2, 5}, 5: {4}} {
		c := s.cells[v]
		if got := c.entries[:c.count]; !slices.Equal(got, want) {
			t.Errorf("cell %d has the entries %v, want %v", v, got, want)
		}
	}

	s.Reset(g, Options{Degrees: true})
	root, _ := s.MergeNeighbours(0)
	if root != 0 || s.Degree(root) != 2 {
		t.Errorf("got the root %d of degree %d, want 0 and 2", root, s.Degree(root))
	}
}
