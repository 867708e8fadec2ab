package graph

import (
	"fmt"
	"math"
	"slices"

	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// RegularNodes returns how many nodes a graph of degree k has that stands for n
// nodes. It is one more if k·n is odd, since link ends come in pairs.
func RegularNodes(n, k int) int { return n + (n%2)*(k%2) }

// CheckRegular reports why Regular has no graph for n and k, if it has none.
func CheckRegular(n int, k float64) error {
	if k < 3 || k != math.Trunc(k) {
		return fmt.Errorf("k must be a whole number from 3 in a regular graph, not %g", k)
	}
	if k > float64(n) || int(k) >= RegularNodes(n, int(k)) {
		return fmt.Errorf("a regular graph with k = %g needs at least %g nodes, not %d", k, k+1, n)
	}
	links := k * float64(RegularNodes(n, int(k))) / 2
	if links > MaxLinks {
		return fmt.Errorf("%d nodes with k = %g have %.3g links, and the limit is %d", n, k, links, MaxLinks)
	}
	return nil
}

// Regular returns a random connected simple graph of RegularNodes(n, k) nodes that
// all have degree k ≥ 3.
//
// Link ends are paired at random. Only about exp((1 − k²)/4) of all pairings are
// simple, too few to wait for, so each of the about k²/4 loops and repeated links
// swaps ends with another link instead. The result is uniform in the limit of many
// nodes, and further random swaps make the smallest graphs so too.
func (b *Builder) Regular(n, k int, seed uint64) (*Graph, error) {
	if err := CheckRegular(n, float64(k)); err != nil {
		return nil, err
	}
	n = RegularNodes(n, k)
	rng := random.New(seed)
	// Few swaps are possible in a dense graph, so its missing links are drawn instead.
	missing := n - 1 - k
	for {
		p := b.randomPairing(n, min(k, missing), &rng)
		simple := p.makeSimple()
		if !simple {
			continue
		}
		p.mix()
		var g *Graph
		if missing < k {
			b.pairs = appendMissingLinks(b.pairs[:0], &p.Graph)
			g = b.largestOfPairs(n)
		} else {
			g, _ = b.largest(&p.Graph, p.marks)
		}
		if g.Nodes() == n {
			return g, nil
		}
	}
}

// A pairing is a graph whose nodes all have the same degree, and which may have
// loops and repeated links. A link end is known by its index in Ends.
type pairing struct {
	Graph
	degree int32
	marks  []int32 // one for each node
	rng    *random.Stream
}

func (b *Builder) randomPairing(n, degree int, rng *random.Stream) pairing {
	b.pairs = reuse.Resized(b.pairs, n*degree)
	for i := range b.pairs {
		j := rng.Below(int32(i + 1))
		b.pairs[i] = b.pairs[j]
		b.pairs[j] = int32(i) / int32(degree)
	}
	whole, marks := b.fillScratch(n)
	return pairing{Graph: whole, degree: int32(degree), marks: marks, rng: rng}
}

// makeSimple swaps away the loops and repeats. It reports false if one finds no
// link to swap with, which can happen in a tiny graph.
func (p *pairing) makeSimple() bool {
	const mostAttempts = 1000
	// lastSeenFrom[w] is 1 + the latest node that was found to link to w.
	lastSeenFrom := p.marks
	clear(lastSeenFrom)
	for v := range int32(p.Nodes()) {
		lastSeenFrom[v] = v + 1
		for end := p.First[v]; end < p.First[v+1]; end++ {
			for attempts := 0; lastSeenFrom[p.Ends[end]] == v+1; attempts++ {
				if attempts == mostAttempts {
					return false
				}
				p.trySwap(end, p.randomEnd())
			}
			lastSeenFrom[p.Ends[end]] = v + 1
		}
	}
	return true
}

// mix makes enough random swaps to erase the bias of makeSimple from a small graph.
func (p *pairing) mix() {
	const attempts = 256
	if len(p.Ends) == 0 {
		return
	}
	for range attempts {
		p.trySwap(p.randomEnd(), p.randomEnd())
	}
}

func (p *pairing) randomEnd() int32 { return p.rng.Below(int32(len(p.Ends))) }

// trySwap turns the links a–b and c–d, which start at the given ends, into a–d and
// c–b, unless that would make a loop or a repeat.
func (p *pairing) trySwap(first, second int32) {
	a, b := first/p.degree, p.Ends[first]
	c, d := second/p.degree, p.Ends[second]
	bothLoops := a == b && c == d
	if a == d || c == b || bothLoops || slices.Contains(p.Neighbours(a), d) || slices.Contains(p.Neighbours(c), b) {
		return
	}
	p.Ends[first] = d
	p.Ends[second] = b
	replaceFirst(p.Neighbours(b), a, c)
	replaceFirst(p.Neighbours(d), c, a)
}

func replaceFirst(list []int32, old, replacement int32) {
	list[slices.Index(list, old)] = replacement
}

// appendMissingLinks appends each pair of nodes that g does not link.
func appendMissingLinks(pairs []int32, g *Graph) []int32 {
	linked := make([]bool, g.Nodes())
	for v := range int32(g.Nodes()) {
		clear(linked)
		for _, w := range g.Neighbours(v) {
			linked[w] = true
		}
		for w := range v {
			if !linked[w] {
				pairs = append(pairs, v, w)
			}
		}
	}
	return pairs
}
