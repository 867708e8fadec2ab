package ensemble

import (
	"slices"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/random"
)

// newmanZiff is the baseline: a sweep of ordinary bond percolation. It shuffles
// the links and joins their ends by size, with path halving, in one array.
type newmanZiff struct {
	links [][2]int32
	// parent leads to a cluster's root. At the root it is minus the size.
	parent []int32
	rng    random.Stream
}

func newBaseline(g *graph.Graph) *newmanZiff {
	z := &newmanZiff{parent: make([]int32, g.Nodes()), rng: random.New(1)}
	for pair := range slices.Chunk(g.Pairs(), 2) {
		z.links = append(z.links, [2]int32(pair))
	}
	return z
}

func (z *newmanZiff) sweep() (largest int32) {
	links := z.links
	parent := z.parent
	for i := len(links) - 1; i > 0; i-- {
		j := z.rng.Below(int32(i + 1))
		links[i], links[j] = links[j], links[i]
	}
	for v := range parent {
		parent[v] = -1
	}
	find := func(v int32) int32 {
		for parent[v] >= 0 {
			grandparent := parent[parent[v]]
			if grandparent >= 0 {
				parent[v] = grandparent
			}
			v = parent[v]
		}
		return v
	}
	for _, l := range links {
		a, b := find(l[0]), find(l[1])
		if a != b {
			if parent[a] > parent[b] {
				a, b = b, a
			}
			parent[a] += parent[b]
			parent[b] = a
			largest = max(largest, -parent[a])
		}
	}
	return largest
}
