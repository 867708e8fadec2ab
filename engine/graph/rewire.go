package graph

import (
	"math/bits"

	"rsrlab/engine/internal/random"
)

// swapsPerLink attempts leave a link untouched with chance exp(−2·swapsPerLink).
const swapsPerLink = 5

// Rewired returns the largest component of a random simple graph with g's
// degrees, made by swapping the ends of pairs of links (Maslov and Sneppen, 2002).
func (b *Builder) Rewired(g *Graph, seed uint64) *Graph {
	b.pairs = rewire(g, seed)
	return b.connect(g.Nodes())
}

func rewire(g *Graph, seed uint64) []int32 {
	rng, pairs := random.New(seed), g.Pairs()
	present := newLinkSet(g.Links())
	for i := 0; i < len(pairs); i += 2 {
		present.add(pairs[i], pairs[i+1])
	}
	for range swapsPerLink * g.Links() {
		i, j := rng.Below(int32(len(pairs))), rng.Below(int32(len(pairs)))
		a, b, c, d := pairs[i], pairs[i^1], pairs[j], pairs[j^1]
		if a == d || c == b || present.has(a, d) || present.has(c, b) {
			continue
		}
		present.remove(a, b)
		present.remove(c, d)
		present.add(a, d)
		present.add(c, b)
		pairs[i^1], pairs[j^1] = d, b
	}
	return pairs
}

// A linkSet is a hash set with linear probing. Unlike a map it leaves no
// tombstones, so endless removing and adding neither slows it nor makes it grow.
type linkSet []uint64

func newLinkSet(links int) linkSet { return make(linkSet, 2<<bits.Len(uint(links))) }

func linkKey(u, v int32) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }

func linkHash(u, v int32) uint64 { return random.Seed(linkKey(u, v)) }

func (s linkSet) home(key uint64) int {
	return int(key * 0x9e3779b97f4a7c15 >> bits.LeadingZeros64(uint64(len(s)-1)))
}

// slot returns where key is, or else the empty place where it belongs.
func (s linkSet) slot(key uint64) int {
	i := s.home(key)
	for s[i] != 0 && s[i] != key {
		i = (i + 1) & (len(s) - 1)
	}
	return i
}

func (s linkSet) has(u, v int32) bool { return s[s.slot(linkKey(u, v))] != 0 }

func (s linkSet) add(u, v int32) { s[s.slot(linkKey(u, v))] = linkKey(u, v) }

func (s linkSet) remove(u, v int32) {
	mask, gap := len(s)-1, s.slot(linkKey(u, v))
	for i := (gap + 1) & mask; s[i] != 0; i = (i + 1) & mask {
		if (i-s.home(s[i]))&mask >= (i-gap)&mask {
			s[gap], gap = s[i], i
		}
	}
	s[gap] = 0
}
