package graph

import "rsrlab/engine/internal/reuse"

// LargestComponent returns g's largest connected component, the first of them
// in a tie, and for each of its nodes the number that the node has in g.
func LargestComponent(g *Graph) (component *Graph, original []int32) {
	places := make([]int32, g.Nodes())
	component, nodesBefore := new(Builder).largest(g, places)
	original = make([]int32, component.Nodes())
	for v, place := range places {
		number := int(place - 1 - nodesBefore)
		if number >= 0 && number < len(original) {
			original[number] = int32(v)
		}
	}
	return component, original
}

// A search copies the components of a graph in breadth-first order, which puts
// neighbours near each other in memory.
type search struct {
	g *Graph
	// place is each node's place in that order, from 1, or 0 until it is found.
	place []int32
	// queue holds the nodes that have been found. Once a node's links are copied to
	// ends, as places, its item becomes their offset. So queue and ends turn into the
	// copy's First and Ends.
	queue, ends   []int32
	found, copied int32
	sink          int32
}

// largest copies components until none that is left can be the largest. It returns
// that one and the number of nodes before it, and fills in place as a search does.
func (b *Builder) largest(g *Graph, place []int32) (component *Graph, nodesBefore int32) {
	n := int32(g.Nodes())
	b.queue = reuse.Resized(b.queue, int(n)+1)
	b.pairs = reuse.Resized(b.pairs, len(g.Ends))
	clear(place)
	s := search{g: g, place: place, queue: b.queue, ends: b.pairs}

	// The largest so far is queue[from:to].
	var from, to int32
	for root := int32(0); to-from < n-s.found; root++ {
		if place[root] != 0 {
			continue
		}
		start := s.found
		s.copyComponent(root)
		if s.found-start > to-from {
			from, to = start, s.found
		}
	}
	b.sink += s.sink
	s.queue[s.found] = s.copied

	// Number the component's nodes and offsets from 0.
	first := s.queue[from : to+1]
	endsBefore := first[0]
	ends := s.ends[endsBefore:first[len(first)-1]]
	for i := range ends {
		ends[i] -= from + 1
	}
	for i := range first {
		first[i] -= endsBefore
	}
	b.out = Graph{First: first, Ends: ends}
	return &b.out, from
}

// copyComponent works through the queue in batches. Each pass over a batch makes
// loads that do not depend on each other, so that their cache misses overlap.
func (s *search) copyComponent(root int32) {
	const batchSize = 128
	next := s.found
	s.queue[next] = root
	s.found++
	s.place[root] = s.found
	var spans [batchSize]span
	for next < s.found {
		batch := s.queue[next:min(s.found, next+batchSize)]
		s.enqueue(s.copyLinks(batch, spans[:len(batch)]))
		next += int32(len(batch))
	}
}

// A span is where a node's links lie in Graph.Ends.
type span struct{ from, to int32 }

// copyLinks appends the links of a batch to s.ends and returns them. It replaces
// each node of the batch with the offset of its links.
func (s *search) copyLinks(batch []int32, spans []span) []int32 {
	first, ends := s.g.First, s.g.Ends
	for i, v := range batch {
		spans[i] = span{first[v], first[v+1]}
	}
	var sink int32
	for _, links := range spans {
		if links.from < links.to {
			sink += ends[links.from]
		}
	}
	s.sink += sink

	out := s.ends
	copied := s.copied
	for i, links := range spans {
		batch[i] = copied
		for _, w := range ends[links.from:links.to] {
			out[copied] = w
			copied++
		}
	}
	added := out[s.copied:copied]
	s.copied = copied
	return added
}

// enqueue adds the nodes of a list that are new to the queue, and replaces each node
// of the list with its place.
func (s *search) enqueue(nodes []int32) {
	place := s.place
	var sink int32
	for _, w := range nodes {
		sink += place[w]
	}
	s.sink += sink

	queue := s.queue
	found := s.found
	for i, w := range nodes {
		// Every node is written to the queue, and stays only if it is new. That lets
		// the compiler do without a branch, which would often be mispredicted.
		queue[found] = w
		number := place[w]
		if number == 0 {
			found++
			number = found
		}
		place[w] = number
		nodes[i] = number
	}
	s.found = found
}
