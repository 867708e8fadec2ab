package graph

import "rsrlab/engine/internal/reuse"

// A Builder generates graphs, reusing its memory: each graph is valid until the
// Builder's next call. The zero value is ready for use.
type Builder struct {
	// Scratch is memory that a call may overwrite, and that no graph refers to, so
	// it can serve another use between calls. If it is too small it is replaced.
	Scratch []int32

	// A random graph's pairs and its search queue end up as its Ends and First.
	pairs, queue []int32
	out          Graph
	// touched keeps the compiler from dropping loads that only warm the cache.
	touched int32
}

func (b *Builder) scratch(length int) []int32 {
	b.Scratch = reuse.Resized(b.Scratch, length)
	return b.Scratch
}

// LargestComponent returns g's largest connected component, the first of them
// in a tie, and for each of its nodes the number that the node has in g.
func LargestComponent(g *Graph) (component *Graph, original []int32) {
	numbers := make([]int32, g.Nodes())
	component, offset := new(Builder).largest(g, numbers)
	original = make([]int32, component.Nodes())
	for v, number := range numbers {
		if i := int(number - 1 - offset); i >= 0 && i < len(original) {
			original[i] = int32(v)
		}
	}
	return component, original
}

// connect returns the largest component of the graph in b.pairs.
func (b *Builder) connect(n int) *Graph {
	whole, numbers := b.fillScratch(n)
	g, _ := b.largest(&whole, numbers)
	return g
}

// fillScratch returns the graph in b.pairs and room for a number for each of its n
// nodes, both in b.Scratch.
func (b *Builder) fillScratch(n int) (whole Graph, numbers []int32) {
	scratch := b.scratch(2*n + 1 + len(b.pairs))
	whole = Graph{First: scratch[n : 2*n+1], Ends: scratch[2*n+1:]}
	whole.fill(n, b.pairs)
	return whole, scratch[:n]
}

// largest copies components in breadth-first order, which puts neighbours near
// each other in memory, until none that is left can be the largest. It returns
// that one and the number of nodes before it. Each node's place in the order, from
// 1, is left in number.
func (b *Builder) largest(g *Graph, number []int32) (*Graph, int32) {
	n := int32(g.Nodes())
	b.queue, b.pairs = reuse.Resized(b.queue, int(n)+1), reuse.Resized(b.pairs, len(g.Ends))
	clear(number)
	var from, to, found, copied int32
	for root := int32(0); to-from < n-found; root++ {
		if number[root] != 0 {
			continue
		}
		start := found
		if found, copied = b.search(g, number, root, found, copied); found-start > to-from {
			from, to = start, found
		}
	}
	b.queue[found] = copied
	first := b.queue[from : to+1]
	ends := b.pairs[first[0]:first[to-from]]
	for i := range ends {
		ends[i] -= from + 1
	}
	for i := len(first) - 1; i >= 0; i-- {
		first[i] -= first[0]
	}
	b.out = Graph{First: first, Ends: ends}
	return &b.out, from
}

// search copies root's component. The copy's offsets overwrite the queue behind
// the search, and its link ends overwrite the spent pairs.
func (b *Builder) search(g *Graph, number []int32, root, found, copied int32) (int32, int32) {
	queue, out := b.queue, b.pairs
	next := found
	queue[found] = root
	found++
	number[root] = found
	// Each pass over a batch makes loads that do not depend on each other, so
	// their cache misses overlap.
	var lo, hi [128]int32
	for next < found {
		batch := queue[next:min(found, next+int32(len(lo)))]
		for i, v := range batch {
			lo[i], hi[i] = g.First[v], g.First[v+1]
		}
		touched := int32(0)
		for i := range batch {
			if lo[i] < hi[i] {
				touched += g.Ends[lo[i]]
			}
		}
		begin := copied
		for i := range batch {
			batch[i] = copied
			for _, w := range g.Ends[lo[i]:hi[i]] {
				out[copied] = w
				copied++
			}
		}
		fresh := out[begin:copied]
		for _, w := range fresh {
			touched += number[w]
		}
		for i, w := range fresh {
			id := number[w]
			queue[found] = w
			if id == 0 {
				found++
				id = found
			}
			number[w], fresh[i] = id, id
		}
		b.touched += touched
		next += int32(len(batch))
	}
	return found, copied
}
