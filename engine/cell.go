package engine

import (
	"slices"
	"unsafe"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/reuse"
)

// A root's cell holds one entry less than any other, and filling another cell
// adds one entry that refers to it. So each cell is worth rootSlots links, and the
// cells of a merge's parts always have room for the links of the whole.
const (
	slots     = 6
	rootSlots = slots - 1
)

// A cell fills half a cache line. Each node has one, which starts out with its
// links, so that one miss brings all that a step asks of a small cluster.
//
// A cluster's links form a tree of cells under its root's. Most of the other cells
// are those of absorbed nodes, which themselves need only parent.
type cell struct {
	// parent leads to the cluster's root. At the root it is minus the mass.
	parent int32
	count  int32
	// An entry is any node of the cluster that a link leads to, or ^c for the
	// entries of cell c. A root keeps its degree in the slot that it leaves free.
	entries [slots]int32
}

func (c *cell) mass() int32       { return -c.parent }
func (c *cell) degree() int32     { return c.entries[rootSlots] }
func (c *cell) setDegree(k int32) { c.entries[rootSlots] = k }

// fill takes count entries from a list that has room for a whole cell's.
func (c *cell) fill(list []int32, count int) {
	c.count = int32(count)
	copySlots(&c.entries, (*[slots]int32)(list[:slots]))
}

// copySlots is an assignment that calls no memmove. Copying unused slots too is
// cheaper than a loop whose length cannot be predicted.
func copySlots(to, from *[slots]int32) {
	to[0], to[1], to[2], to[3], to[4], to[5] = from[0], from[1], from[2], from[3], from[4], from[5]
}

// Reserve makes room for runs on any connected graph of at most so many nodes and
// links, and ends the present run. It returns that memory, which the caller may use
// until the next Start: as a graph.Builder's Scratch, it spares about a quarter.
func (p *Process) Reserve(nodes, links int) []int32 {
	cells := reuse.Resized(p.forest.cells, nodes+max(2*links-nodes, 0)/rootSlots)
	p.forest.cells, p.stuck = cells, true
	const words = int(unsafe.Sizeof(cell{}) / 4)
	return unsafe.Slice((*int32)(unsafe.Pointer(unsafe.SliceData(cells))), words*len(cells))
}

// load gives each node a cell with unit mass, its degree and its links.
func (f *forest) load(g *graph.Graph) {
	first, ends, needed := g.First, slices.Clip(g.Ends), g.Nodes()
	for v, end := range first[1:] {
		needed += int(end-first[v]-1) / rootSlots
	}
	cells, unused := reuse.Resized(f.cells, needed), int32(g.Nodes())
	f.cells = cells
	for v, end := range first[1:] {
		c, links := &cells[v], ends[first[v]:end]
		if len(links) <= rootSlots && cap(links) >= slots {
			c.fill(links, len(links))
		} else {
			unused = f.loadMany(int32(v), links, unused)
		}
		c.parent = -1
		c.setDegree(int32(len(links)))
	}
}

// loadMany stores a node's links in cells from unused on, and returns the next.
func (f *forest) loadMany(v int32, links []int32, unused int32) int32 {
	f.spare, f.entries = f.spare[:0], withRoomToStore(append(f.entries[:0], links...))
	for range (len(links) - 1) / rootSlots {
		f.spare = append(f.spare, unused)
		unused++
	}
	f.store(v, f.entries, f.spare)
	return unused
}

// store makes the entries a root's links, and overwrites its degree. See spill.
func (f *forest) store(root int32, entries, spare []int32) {
	if len(entries) > rootSlots {
		entries, _ = f.spill(root, entries, spare)
	}
	f.cells[root].fill(entries, len(entries))
}

// spill moves entries into the spare cells other than root, until the few that
// stand for them all fit a root. It returns those and the cells left. Spilling the
// oldest first makes a shallow tree, whose misses can overlap.
//
// It writes only past the end of entries, which must come from withRoomToStore.
func (f *forest) spill(root int32, entries, spare []int32) (rest, left []int32) {
	cells, used := f.cells, 0
	for ; len(entries) > rootSlots; used++ {
		if spare[used] == root {
			used++
		}
		cells[spare[used]].fill(entries, slots)
		entries = entries[slots : len(entries)+1]
		entries[len(entries)-1] = ^spare[used]
	}
	return entries, spare[used:]
}

func withRoomToStore(entries []int32) []int32 {
	return withRoom(entries, len(entries)/4+2*slots)
}

// withRoom is slices.Grow, but doubles, which leaves less garbage behind.
func withRoom(list []int32, room int) []int32 {
	if cap(list)-len(list) < room {
		return append(make([]int32, 0, 2*len(list)+room), list...)
	}
	return list
}
