package cluster

import "rsrlab/engine/graph"

// This file says what is loaded ahead, and when. None of it changes a result.
const (
	// Graphs with fewer nodes than this stay in the cache by themselves.
	prefetchFrom = 1 << 16

	// Ahead of a merge, clusters are loaded to this many levels of cells.
	mergeDepth = 4
	// A cluster that is asked for one link has it early as a rule, and needs fewer.
	askDepth = 2

	// What is too large to be loaded ahead is loaded as the merge goes, in chunks: a
	// cluster from cellsBeforePrefetch cells on, and a merge of over largeMerge parts.
	prefetchChunk       = 128
	cellsBeforePrefetch = 8
	largeMerge          = 24

	// mostCells bounds what one refresh reads, so that it is still cached when used.
	mostCells   = 2048
	mostEntries = (mostCells + 1) * slots
)

// A prefetcher is the working memory of the Prefetch methods and of refresh. They use
// plain loads, which overlap as well as prefetch instructions do, and are portable.
type prefetcher struct {
	queue [mostCells + mostEntries]int32
	// entries are being followed to their roots, and places says where each is stored.
	entries [mostEntries]int32
	places  [mostEntries]place
	roots   [mostEntries]int32
	seen    bitset
	// A cluster of at least this degree is as a rule the base of its merge.
	likelyBase int32
	// table is the caller's value for each root, if it has any. See PrefetchTable.
	table []int32
	// sink takes what is loaded, which keeps the compiler from dropping the loads.
	sink int32
}

func (s *Set) resetPrefetcher(g *graph.Graph) {
	if g.Nodes() < prefetchFrom {
		s.prefetcher = nil
		return
	}
	s.StartPrefetching(g)
}

// StartPrefetching turns the Prefetch methods on for the present run, whose graph is
// g. Reset does so for large graphs, and tests for small ones.
func (s *Set) StartPrefetching(g *graph.Graph) {
	if s.prefetcher == nil {
		s.prefetcher = new(prefetcher)
	}
	p := s.prefetcher
	p.seen = p.seen.emptied(g.Nodes())
	meanDegree := len(g.Ends) / g.Nodes()
	p.likelyBase = int32(max(minHubDegree, 3*meanDegree))
	p.table = nil
}

// Prefetches reports whether the Prefetch methods do anything in this run.
func (s *Set) Prefetches() bool { return s.prefetcher != nil }

// PrefetchTable makes PrefetchMerges also load table[root] for each part, in this run.
func (s *Set) PrefetchTable(table []int32) {
	if s.prefetcher != nil {
		s.prefetcher.table = table
	}
}

// PrefetchFinds loads what Find will read for a few hundred nodes at most. It returns
// an ancestor of each, as a rule its root, in memory that the next Prefetch reuses.
func (s *Set) PrefetchFinds(nodes []int32) (ancestors []int32) {
	const levels = 3
	if s.prefetcher == nil {
		return nil
	}
	cells := s.cells
	ancestors = append(s.prefetcher.roots[:0], nodes...)
	for range levels {
		s.touch(ancestors)
		for i, v := range ancestors {
			ancestors[i] = parentOrSelf(cells, v)
		}
	}
	return ancestors
}

// PrefetchMerges loads what will be read when each of a few hundred roots absorbs its
// neighbours so many times over. It overwrites the list, and skips any other nodes.
func (s *Set) PrefetchMerges(targets []int32, rounds int) {
	p := s.prefetcher
	if p == nil {
		return
	}
	if rounds == 0 {
		p.touchTable(targets)
		s.touch(targets)
		return
	}
	roots := p.distinct(s.live.keep(targets))
	p.touchTable(roots)
	for round := 1; round <= rounds && len(roots) > 0; round++ {
		roots, _ = s.refresh(roots, mostCells, mergeDepth)
		linksWillBeRead := s.keepsDegrees || round < rounds
		if linksWillBeRead {
			roots = p.distinct(roots)
		}
		p.touchTable(roots)
	}
	if s.keepsDegrees {
		s.prefetchSweeps(roots)
	} else {
		s.touch(roots)
	}
}

// PrefetchPairs loads what will be read when the clusters that hold a few hundred
// nodes are found, and merged by MergePair.
func (s *Set) PrefetchPairs(nodes []int32) {
	switch {
	case s.prefetcher == nil:
	case s.isCompact():
		s.prefetchCompact(nodes)
	default:
		roots := s.live.keep(s.PrefetchFinds(nodes))
		s.prefetchSweeps(s.prefetcher.distinct(roots))
	}
}

// prefetchSweeps loads the links of the given clusters, except those so well linked
// that they will be the base of their merge.
func (s *Set) prefetchSweeps(roots []int32) {
	s.touch(roots)
	cells := s.cells
	small := s.prefetcher.roots[:]
	likelyBase := s.prefetcher.likelyBase
	kept := 0
	for _, v := range roots {
		kept = appendIf(small, kept, v, negativeBit(cells[v].degree()-likelyBase))
	}
	s.refresh(small[:kept], mostCells, mergeDepth)
}

// prefetchGather loads some more of a target's cells and the roots that they lead to.
// It returns the number of cells.
func (s *Set) prefetchGather(unread []int32) (read int) {
	roots, read := s.refresh(unread, prefetchChunk, prefetchChunk)
	s.touch(roots)
	return read
}

// prefetchPass is called before item i of a pass over some cells, and loads them a
// chunk at a time: those of a long list have left the cache since the pass before.
func (s *Set) prefetchPass(list []int32, i int) {
	if i%prefetchChunk == prefetchChunk-1 {
		s.touchChunk(list, i)
	}
}

// touchChunk stays a call, so that prefetchPass is small enough to be inlined.
//
//go:noinline
func (s *Set) touchChunk(list []int32, from int) { s.touch(chunk(list, from)) }

func chunk(list []int32, from int) []int32 { return list[from:min(from+prefetchChunk, len(list))] }

// touch loads the given cells. The loop is unrolled because the fewer instructions
// lie between the loads, the more overlap, and in WebAssembly each turn takes many.
func (s *Set) touch(list []int32) {
	if s.prefetcher == nil {
		return
	}
	cells := s.cells
	var sink int32
	for ; len(list) >= 8; list = list[8:] {
		v := (*[8]int32)(list)
		sink ^= cells[v[0]].count ^ cells[v[1]].count ^ cells[v[2]].count ^ cells[v[3]].count ^
			cells[v[4]].count ^ cells[v[5]].count ^ cells[v[6]].count ^ cells[v[7]].count
	}
	for _, v := range list {
		sink ^= cells[v].count
	}
	s.prefetcher.sink ^= sink
}

func (p *prefetcher) touchTable(roots []int32) {
	table := p.table
	if table == nil {
		return
	}
	var sink int32
	for _, v := range roots {
		sink ^= table[v]
	}
	p.sink ^= sink
}

// distinct drops the repeats from a list.
func (p *prefetcher) distinct(list []int32) []int32 {
	seen := p.seen
	kept := 0
	for _, v := range list {
		kept = appendIf(list, kept, v, 1-seen.bit(v))
		seen.add(v)
	}
	for _, v := range list[:kept] {
		seen.remove(v)
	}
	return list[:kept]
}
