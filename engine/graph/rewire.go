package graph

import (
	"rsrlab/engine/internal/random"
)

// swapsPerLink attempts leave a link untouched with chance exp(−2·swapsPerLink).
const swapsPerLink = 5

// Rewired returns the largest component of a random simple graph with g's
// degrees, made by swapping the ends of pairs of links (Maslov and Sneppen, 2002).
func (b *Builder) Rewired(g *Graph, seed uint64) *Graph {
	b.pairs = rewire(g, seed)
	return b.largestOfPairs(g.Nodes())
}

func rewire(g *Graph, seed uint64) []int32 {
	rng := random.New(seed)
	pairs := g.Pairs()
	present := newLinkSet(g.Links())
	for i := 0; i < len(pairs); i += 2 {
		present.add(pairs[i], pairs[i+1])
	}
	for range swapsPerLink * g.Links() {
		// The links a–b and c–d become a–d and c–b, unless that makes a loop or a repeat.
		i := rng.Below(int32(len(pairs)))
		j := rng.Below(int32(len(pairs)))
		a, b := pairs[i], pairs[otherEnd(i)]
		c, d := pairs[j], pairs[otherEnd(j)]
		if a == d || c == b || present.has(a, d) || present.has(c, b) {
			continue
		}
		present.remove(a, b)
		present.remove(c, d)
		present.add(a, d)
		present.add(c, b)
		pairs[otherEnd(i)] = d
		pairs[otherEnd(j)] = b
	}
	return pairs
}
