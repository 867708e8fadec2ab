package graph

import "rsrlab/engine/internal/reuse"

// A Builder generates graphs, reusing its memory: each graph is valid until the
// Builder's next call. The zero value is ready for use.
//
// The methods that return no error rely on the limits that they state. To have the
// arguments checked, use engine.Setup.Graph.
type Builder struct {
	// Scratch is memory that a call may overwrite, and that no graph refers to, so
	// it can serve another use between calls. If it is too small it is replaced.
	Scratch []int32

	// pairs holds two nodes for each link that is drawn, and queue the nodes of a
	// search. Their memory ends up as the Ends and First of out.
	pairs, queue []int32
	out          Graph
	// sink takes what is only loaded into the cache, so that the compiler keeps the loads.
	sink int32
}

func (b *Builder) scratch(length int) []int32 {
	b.Scratch = reuse.Resized(b.Scratch, length)
	return b.Scratch
}

// fillScratch returns the graph in b.pairs and room for a number for each of its n
// nodes, both in b.Scratch.
func (b *Builder) fillScratch(n int) (whole Graph, numbers []int32) {
	scratch := b.scratch(2*n + 1 + len(b.pairs))
	whole = Graph{First: scratch[n : 2*n+1], Ends: scratch[2*n+1:]}
	whole.fill(n, b.pairs)
	return whole, scratch[:n]
}

// largestOfPairs returns the largest component of the graph in b.pairs.
func (b *Builder) largestOfPairs(n int) *Graph {
	whole, numbers := b.fillScratch(n)
	g, _ := b.largest(&whole, numbers)
	return g
}

// asNumbered returns the graph of some pairs, with its nodes numbered as they are.
func (b *Builder) asNumbered(n int, pairs []int32) *Graph {
	b.out = Graph{First: b.queue, Ends: b.pairs}
	b.out.fill(n, pairs)
	b.queue = b.out.First
	b.pairs = b.out.Ends
	return &b.out
}
