// Package sample draws what a step works on: a target, or a link.
//
// Draws are made a batch ahead, so that the cache misses of their steps can overlap.
// Everything here decides which steps a seed gives. Changing even the size of a
// batch would break shared links.
package sample

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/cluster"
	"rsrlab/engine/internal/random"
)

// A Run is what a sampler needs to know of the run that it draws for.
type Run struct {
	Graph    *graph.Graph // at the start
	Clusters *cluster.Set
	Random   *random.Stream
	// Rounds is how many times over a step follows links. It only guides prefetching.
	Rounds int
}

// Targets is a sampler of clusters.
type Targets interface {
	// Next returns the root of a random cluster.
	Next() int32
}

const batchSize = 64

// A batch is nodes that were drawn ahead.
type batch struct {
	drawn   [batchSize]int32
	pending []int32
}

// fill replaces the batch. See draw.
func (b *batch) fill(list []int32, size int, rng *random.Stream) {
	b.pending = b.drawn[:]
	draw(b.pending, list, size, rng)
}

func (b *batch) take() int32 {
	v := b.pending[0]
	b.pending = b.pending[1:]
	return v
}

// draw fills nodes from a list of the given size. An empty list stands for the
// numbers below size.
func draw(nodes, list []int32, size int, rng *random.Stream) {
	rng.Fill(nodes, int32(size))
	if len(list) > 0 {
		for i, v := range nodes {
			nodes[i] = list[v]
		}
	}
}

// prefetchSteps prepares for steps on the clusters that hold the given nodes.
func (r *Run) prefetchSteps(nodes []int32) {
	r.Clusters.PrefetchMerges(r.Clusters.PrefetchFinds(nodes), r.Rounds)
}
