package graph

import (
	"fmt"
	"math"
	"slices"

	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// GiantShare returns the S in (0, 1] with S = 1 − exp(−kS): the share of a large
// Erdős–Rényi graph that is in its giant component. For k ≤ 1 it is NaN.
//
// It decides which graphs are kept, so it uses only operations that round alike
// on every processor. math.Exp does not.
func GiantShare(k float64) float64 {
	if !(k > 1) || math.IsInf(k, 0) {
		return math.NaN()
	}
	lo, hi := 0.0, 1.0
	for range 60 {
		mid := (lo + hi) / 2
		e := expMinusOne(min(k*mid, 40))
		if e/(1+e) > mid { // 1 − exp(−k·mid) > mid
			lo = mid
		} else {
			hi = mid
		}
	}
	return hi
}

// expMinusOne sums the series of exp(x) − 1, for x ≥ 0, until it no longer changes.
func expMinusOne(x float64) (sum float64) {
	term := x
	for i := 2.0; sum+term != sum; i++ {
		sum += term
		term = term * x / i
	}
	return sum
}

// ERLinks returns the number of links, round(k·n/2), of an Erdős–Rényi graph, or
// why there is no such graph.
func ERLinks(n int, k float64) (int, error) {
	links := math.Round(k * float64(n) / 2)
	switch {
	case !(k > 1):
		return 0, fmt.Errorf("k must be above 1, not %g: at or below 1 there is no giant component", k)
	case n < 2:
		return 0, fmt.Errorf("a graph needs at least 2 nodes, not %d", n)
	case links > float64(n)*float64(n-1)/2:
		return 0, fmt.Errorf("k must be at most %d in a graph of %d nodes, not %g", n-1, n, k)
	case links > MaxLinks:
		return 0, fmt.Errorf("%d nodes with k = %g have %.3g links, and the limit is %d", n, k, links, MaxLinks)
	}
	return int(links), nil
}

// ER returns the largest component of a simple graph with n nodes and
// round(k·n/2) links. Graphs are drawn until that component has
// GiantShare(k)·n nodes, give or take 1% of n or one node.
func (b *Builder) ER(n int, k float64, seed uint64) (*Graph, error) {
	links, err := ERLinks(n, k)
	if err != nil {
		return nil, err
	}
	const attempts = 1000
	rng := random.New(seed)
	typical := float64(GiantShare(k) * float64(n)) // the conversion forbids a fused multiply-add
	slack := max(1, float64(n)/100)
	for range attempts {
		b.drawLinks(int32(n), links, &rng)
		g := b.largestOfPairs(n)
		if math.Abs(float64(g.Nodes())-typical) <= slack {
			return g, nil
		}
	}
	return nil, fmt.Errorf("none of %d graphs with %d nodes and k = %g had a giant component of the usual size; raise the size or k", attempts, n, k)
}

// Matched returns the largest component, whatever its size, of a uniform random
// graph with as many nodes and links as g, which must be simple.
func (b *Builder) Matched(g *Graph, seed uint64) *Graph {
	rng := random.New(seed)
	b.drawLinks(int32(g.Nodes()), g.Links(), &rng)
	return b.largestOfPairs(g.Nodes())
}

// drawLinks fills b.pairs with a uniform choice of distinct links. It draws all their
// lower ends first, and then the upper ends node by node. That brings the repeats
// together, where they are cheap to find.
func (b *Builder) drawLinks(n int32, links int, rng *random.Stream) {
	b.queue = reuse.Resized(b.queue, int(n)+1)
	b.pairs = reuse.Resized(b.pairs, 2*links)
	lowerEnds := b.pairs[:links]
	for i := range lowerEnds {
		lowerEnds[i], _ = drawPair(n, rng)
	}
	// first[u] counts the links whose lower end is u, until it becomes their offset in pairs.
	first := b.queue
	clear(first)
	for _, u := range lowerEnds {
		first[u]++
	}

	pairs := b.pairs[:0]
	var upperEnds []int32
	for u := range n {
		upperEnds = upperEnds[:0]
		for range first[u] {
			upperEnds = append(upperEnds, u+1+rng.Below(n-1-u))
		}
		if len(upperEnds) > 1 {
			upperEnds = sortedWithoutRepeats(upperEnds)
		}
		first[u] = int32(len(pairs))
		for _, v := range upperEnds {
			pairs = append(pairs, u, v)
		}
	}
	first[n] = int32(len(pairs))

	// Replace the repeats, of which there are about k²/4.
	added := map[[2]int32]bool{}
	for len(pairs) < 2*links {
		u, v := drawPair(n, rng)
		if !added[[2]int32{u, v}] && !slices.Contains(pairs[first[u]:first[u+1]], v) {
			added[[2]int32{u, v}] = true
			pairs = append(pairs, u, v)
		}
	}
}

// sortedWithoutRepeats works in place. Most lists have two items, which need no call.
func sortedWithoutRepeats(list []int32) []int32 {
	if len(list) == 2 && list[0] != list[1] {
		list[0], list[1] = min(list[0], list[1]), max(list[0], list[1])
		return list
	}
	slices.Sort(list)
	return slices.Compact(list)
}

// drawPair returns two different nodes, the lower first.
func drawPair(n int32, rng *random.Stream) (lower, upper int32) {
	for {
		u := rng.Below(n)
		v := rng.Below(n)
		if u != v {
			return min(u, v), max(u, v)
		}
	}
}
