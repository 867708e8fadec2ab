package graph

import (
	"slices"

	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// BA returns a Barabási–Albert graph of n > m nodes: a clique of m + 1, and then
// each node links to m different earlier ones, chosen in proportion to degree.
func (b *Builder) BA(n, m int, seed uint64) *Graph {
	rng := random.New(seed)
	pairs := reuse.Resized(b.pairs, 2*m*n)[:0]
	for v := range int32(m + 1) {
		for w := range v {
			pairs = append(pairs, v, w)
		}
	}
	for v := int32(m + 1); v < int32(n); v++ {
		old := len(pairs)
		for len(pairs) < old+2*m {
			if w := pairs[rng.Below(int32(old))]; !slices.Contains(pairs[old:], w) {
				pairs = append(pairs, v, w)
			}
		}
	}
	b.pairs = pairs
	return b.connect(n)
}

// Tree returns a critical branching process, with 0, 1 or 2 children at chances
// ¼, ½ and ¼, conditioned on having n nodes. Node 0 is the root.
//
// Each node has two places for a child, and n − 1 of the 2n are filled at random.
// By the cycle lemma exactly one rotation of the nodes then spells a tree.
func (b *Builder) Tree(n int, seed uint64) *Graph {
	rng := random.New(seed)
	scratch := b.scratch(3 * n)
	children := scratch[:n]
	clear(children)
	for place, left := 0, int32(n-1); left > 0; place++ {
		if rng.Below(int32(2*n-place)) < left {
			children[place/2]++
			left--
		}
	}
	var start int
	var height, lowest int32
	for i, c := range children {
		if height += c - 1; height < lowest {
			lowest, start = height, i+1
		}
	}
	pairs, child := scratch[n:n], int32(1)
	for v := range n {
		for range children[(start+v)%n] {
			pairs = append(pairs, int32(v), child)
			child++
		}
	}
	return b.keep(n, pairs)
}

// keep returns the graph of the pairs with its nodes numbered as they are.
func (b *Builder) keep(n int, pairs []int32) *Graph {
	b.out = Graph{First: b.queue, Ends: b.pairs}
	b.out.fill(n, pairs)
	b.queue, b.pairs = b.out.First, b.out.Ends
	return &b.out
}
