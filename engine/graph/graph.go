// Package graph holds simple undirected graphs in two flat arrays, and makes
// random ones. Generators draw with integers, so a seed gives the same graph on
// every processor.
package graph

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"math"
	"slices"

	"rsrlab/engine/internal/reuse"
)

// MaxLinks is the most links that 32-bit offsets can address.
const MaxLinks = math.MaxInt32 / 2

// A Graph has the nodes 0 … Nodes() − 1. The neighbours of v are
// Ends[First[v]:First[v+1]], so each link appears twice. Treat it as read-only.
type Graph struct {
	First []int32
	Ends  []int32
}

// Nodes returns the number of nodes.
func (g *Graph) Nodes() int { return len(g.First) - 1 }

// Links returns the number of links.
func (g *Graph) Links() int { return len(g.Ends) / 2 }

// Degree returns the number of v's neighbours.
func (g *Graph) Degree(v int32) int32 { return g.First[v+1] - g.First[v] }

// Neighbours returns v's neighbours.
func (g *Graph) Neighbours(v int32) []int32 { return g.Ends[g.First[v]:g.First[v+1]] }

// Pairs returns each link once, as two consecutive elements, the lower first.
func (g *Graph) Pairs() []int32 {
	pairs := make([]int32, 0, len(g.Ends))
	for v := range int32(g.Nodes()) {
		for _, w := range g.Neighbours(v) {
			if v < w {
				pairs = append(pairs, v, w)
			}
		}
	}
	return pairs
}

// DegreeCounts returns the number of nodes of each degree, up to the largest.
func (g *Graph) DegreeCounts() []float64 {
	var counts []float64
	for v := range int32(g.Nodes()) {
		k := int(g.Degree(v))
		if k >= len(counts) {
			counts = append(counts, make([]float64, k+1-len(counts))...)
		}
		counts[k]++
	}
	return counts
}

// Fingerprint returns a short digest that tells graphs apart.
func (g *Graph) Fingerprint() string {
	data, _ := g.MarshalBinary()
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}

// MarshalBinary encodes the graph for another thread of the same program.
func (g *Graph) MarshalBinary() ([]byte, error) {
	data := make([]byte, 0, 4*(1+len(g.First)+len(g.Ends)))
	for _, list := range [][]int32{{int32(len(g.First))}, g.First, g.Ends} {
		for _, v := range list {
			data = binary.LittleEndian.AppendUint32(data, uint32(v))
		}
	}
	return data, nil
}

// UnmarshalBinary reads what MarshalBinary wrote.
func (g *Graph) UnmarshalBinary(data []byte) error {
	words := make([]int32, len(data)/4)
	for i := range words {
		words[i] = int32(binary.LittleEndian.Uint32(data[4*i:]))
	}
	damaged := errors.New("the encoded graph is damaged")
	if len(words) == 0 {
		return damaged
	}
	offsets := int(words[0])
	if offsets < 1 || offsets >= len(words) {
		return damaged
	}
	first, ends := words[1:1+offsets], words[1+offsets:]
	if int(first[offsets-1]) != len(ends) {
		return damaged
	}
	g.First, g.Ends = first, ends
	return nil
}

// FromPairs returns the simple graph on n nodes with a link for each pair of
// consecutive elements, and how many self-loops and repeats it dropped. The
// order of the pairs, and within them, makes no difference. Each node must be from
// 0 to n − 1.
func FromPairs(n int, pairs []int32) (g *Graph, loops, repeats int) {
	g = &Graph{}
	g.fill(n, pairs)
	var loopEnds int
	var kept int32
	for v := range int32(n) {
		list := g.Neighbours(v)
		slices.Sort(list)
		g.First[v] = kept
		previous := int32(-1)
		for _, w := range list {
			if w == v {
				loopEnds++
			} else if w != previous {
				g.Ends[kept] = w
				kept++
				previous = w
			}
		}
	}
	g.First[n] = kept
	g.Ends = g.Ends[:kept]
	repeatedEnds := len(pairs) - loopEnds - int(kept)
	return g, loopEnds / 2, repeatedEnds / 2
}

// otherEnd returns the index of the other half of a pair: i + 1 if i is even, else i − 1.
func otherEnd[T int | int32](i T) T { return i ^ 1 }

// fill sorts the pairs into g by counting, reusing g's memory.
func (g *Graph) fill(n int, pairs []int32) {
	first := reuse.Resized(g.First, n+1)
	ends := reuse.Resized(g.Ends, len(pairs))
	clear(first)
	for _, v := range pairs {
		first[v]++
	}
	for v := range n {
		first[v+1] += first[v]
	}
	// first[v] is now the end of v's links, and counts down to their start. A write
	// whose address waits on a cache miss stalls those behind it, so a batch of
	// addresses is found first.
	var slots [256]int32
	for batch := range slices.Chunk(pairs, len(slots)) {
		for i, v := range batch {
			first[v]--
			slots[i] = first[v]
		}
		for i := range batch {
			ends[slots[i]] = batch[otherEnd(i)]
		}
	}
	g.First, g.Ends = first, ends
}
