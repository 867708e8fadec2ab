package graph

import (
	"slices"

	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// BA returns a Barabási–Albert graph of n > m nodes: a clique of m + 1, and then
// each node links to m ≥ 1 different earlier ones, chosen in proportion to degree.
func (b *Builder) BA(n, m int, seed uint64) *Graph {
	rng := random.New(seed)
	pairs := reuse.Resized(b.pairs, 2*m*n)[:0]
	for v := range int32(m + 1) {
		for w := range v {
			pairs = append(pairs, v, w)
		}
	}
	for v := int32(m + 1); v < int32(n); v++ {
		// A node is among the earlier pairs once for each of its links.
		earlier := len(pairs)
		for len(pairs) < earlier+2*m {
			w := pairs[rng.Below(int32(earlier))]
			if !slices.Contains(pairs[earlier:], w) {
				pairs = append(pairs, v, w)
			}
		}
	}
	b.pairs = pairs
	return b.largestOfPairs(n)
}

// Tree returns a critical branching process, with 0, 1 or 2 children at chances
// ¼, ½ and ¼, conditioned on having n ≥ 1 nodes. Node 0 is the root.
//
// Each node has two places for a child, and n − 1 of the 2n are filled at random.
// By the cycle lemma, exactly one rotation of the nodes then lists a tree in
// breadth-first order.
func (b *Builder) Tree(n int, seed uint64) *Graph {
	rng := random.New(seed)
	scratch := b.scratch(3 * n)
	children := scratch[:n]
	clear(children)
	toFill := int32(n - 1)
	for place := 0; toFill > 0; place++ {
		drawn := rng.Below(int32(2*n - place))
		if drawn < toFill {
			children[place/2]++
			toFill--
		}
	}

	root := rootOfRotation(children)
	pairs := scratch[n:n]
	child := int32(1)
	for v := range n {
		for range children[(root+v)%n] {
			pairs = append(pairs, int32(v), child)
			child++
		}
	}
	return b.asNumbered(n, pairs)
}

// rootOfRotation returns the index after the one at which the running sum of
// children − 1 is first at its lowest.
func rootOfRotation(children []int32) (root int) {
	var sum, lowest int32
	for i, count := range children {
		sum += count - 1
		if sum < lowest {
			lowest = sum
			root = i + 1
		}
	}
	return root
}
