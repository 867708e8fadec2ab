package engine

import "rsrlab/engine/graph"

const (
	// Graphs below warmFrom nodes stay in the cache by themselves.
	warmFrom = 1 << 16
	// mostCells bounds what one refresh reads, so that it is still cached when used.
	mostCells   = 2048
	mostEntries = (mostCells + 1) * slots
)

// A warmer is the memory for loading what the next steps will read.
//
// A step is a chain of dependent cache misses. Walking the chains of many steps
// level by level, with no branch on what is loaded, lets the processor wait for
// many at once. Plain loads overlap as well as prefetches do, and are portable.
type warmer struct {
	queue [mostCells + mostEntries]int32
	// Each entry that is being followed has its place: a cell times 8, plus a slot.
	entries, roots [mostEntries]int32
	places         [mostEntries]int
	seen           bitset
	// A cluster of degree likelyBase or more is as a rule the base of its merge.
	likelyBase int32
	// sink keeps the compiler from dropping the loads.
	sink int32
}

// readied returns a warmer for the graph, or nil if that needs none.
func (w *warmer) readied(g *graph.Graph) *warmer {
	if g.Nodes() < warmFrom {
		return nil
	}
	if w == nil {
		w = new(warmer)
	}
	w.seen = w.seen.emptied(g.Nodes())
	w.likelyBase = int32(max(minHubDegree, 3*(len(g.Ends)/g.Nodes())))
	return w
}

// touch loads the given cells. The fewer instructions lie between the loads, the
// more of them overlap, and in WebAssembly a turn of a loop takes many.
func (f *forest) touch(at []int32) {
	if f.warmer == nil {
		return
	}
	cells, sink := f.cells, int32(0)
	for ; len(at) >= 8; at = at[8:] {
		v := (*[8]int32)(at)
		sink ^= cells[v[0]].count ^ cells[v[1]].count ^ cells[v[2]].count ^ cells[v[3]].count ^
			cells[v[4]].count ^ cells[v[5]].count ^ cells[v[6]].count ^ cells[v[7]].count
	}
	for _, v := range at {
		sink ^= cells[v].count
	}
	f.warmer.sink ^= sink
}

// refresh points the links of the given cells, and of those below them, straight
// at their roots, which spares the steps that work. It goes breadth first, as they
// do, for at most so many cells and levels. It returns the live roots that it found
// and the number of cells that it read.
func (f *forest) refresh(start []int32, most, depth int) (roots []int32, read int) {
	w, cells, live := f.warmer, f.cells, f.live
	queued, found, stale := copy(w.queue[:most], start), 0, 0
	for ; read < min(queued, most) && depth > 0; depth-- {
		level, from, n := w.queue[read:min(queued, most)], stale, stale
		read += len(level)
		f.touch(level)
		for _, v := range level {
			c, at, p := &cells[v], int(v)<<3, (*[slots]int)(w.places[n:n+slots])
			copySlots((*[slots]int32)(w.entries[n:n+slots]), &c.entries)
			p[0], p[1], p[2], p[3], p[4], p[5] = at, at+1, at+2, at+3, at+4, at+5
			n += int(c.count)
		}
		// Each entry is written to all three lists, and kept by one.
		for i := from; i < n; i++ {
			v := w.entries[i]
			isLink := 1 + int(v>>31)
			isLive := isLink & int(live.bit(v&^(v>>31)))
			w.queue[queued], w.roots[found], w.entries[stale], w.places[stale] = ^v, v, v, w.places[i]
			queued, found, stale = queued+1-isLink, found+isLive, stale+isLink-isLive
		}
	}
	return w.roots[:f.climb(stale, found)], read
}

// climb moves the warmer's stale entries up to their roots. It adds the live ones
// to the roots found, and returns their new number.
func (f *forest) climb(stale, found int) int {
	w, cells, live := f.warmer, f.cells, f.live
	for stale > 0 {
		level := w.entries[:stale]
		f.touch(level)
		stale = 0
		for i, v := range level {
			at, wasRoot := w.places[i], int(cells[v].parent>>31)
			v = above(cells, v)
			isLive := int(live.bit(v))
			cells[at>>3].entries[at&7], w.roots[found], w.entries[stale], w.places[stale] = v, v, v, at
			found, stale = found+isLive, stale+(1-isLive)&^wasRoot
		}
	}
	return found
}

// above returns v's parent, or v if it is a root, without a branch.
func above(cells []cell, v int32) int32 {
	parent := cells[v].parent
	return parent ^ (parent^v)&(parent>>31)
}

// distinct drops the repeats from a list.
func (w *warmer) distinct(list []int32) []int32 {
	kept, seen := 0, w.seen
	for _, v := range list {
		list[kept] = v
		kept += int(1 - seen.bit(v))
		seen.add(v)
	}
	for _, v := range list[:kept] {
		seen.remove(v)
	}
	return list[:kept]
}
