package cluster

import (
	"slices"
	"unsafe"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/reuse"
)

// A root's cell holds five entries and a degree. Any other cell holds six, but
// needs one entry elsewhere that refers to it. So each cell is worth five links, and
// the cells of a merge's parts always have room for the links of the whole.
const (
	slots     = 6
	rootSlots = slots - 1
)

// A cell fills half a cache line, so that one miss brings all that a step asks of a
// small cluster. The package's documentation has an example.
type cell struct {
	// parent leads to the cluster's root. At the root it is minus the mass.
	parent int32
	// count is the number of entries in use.
	count int32
	// An entry is any node of the cluster that a link leads to, or entryFor another cell.
	entries [slots]int32
}

// An entry that refers to a cell has all its bits flipped, which makes it negative.
func entryFor(cell int32) int32 { return ^cell }
func cellOf(entry int32) int32  { return ^entry }
func isCell(entry int32) bool   { return entry < 0 }

func (c *cell) mass() int32        { return -c.parent }
func (c *cell) setMass(mass int32) { c.parent = -mass }
func (c *cell) degree() int32      { return c.entries[rootSlots] }
func (c *cell) setDegree(k int32)  { c.entries[rootSlots] = k }

// fill takes count entries from a list whose capacity is at least slots.
func (c *cell) fill(list []int32, count int) {
	c.count = int32(count)
	copySlots(&c.entries, (*[slots]int32)(list[:slots]))
}

// copyEntriesTo writes all slots, used or not, to a list from the given index on.
// That is cheaper than a loop whose length cannot be predicted.
func (c *cell) copyEntriesTo(list []int32, at int) {
	copySlots((*[slots]int32)(list[at:at+slots]), &c.entries)
}

// copySlots is *to = *from, for which the compiler would call memmove.
func copySlots(to, from *[slots]int32) {
	to[0], to[1], to[2], to[3], to[4], to[5] = from[0], from[1], from[2], from[3], from[4], from[5]
}

// mostCellsFor bounds the cells that a connected graph needs at the start.
func mostCellsFor(nodes, links int) int { return nodes + max(2*links-nodes, 0)/rootSlots }

// extraCellsFor returns how many cells a node needs besides its own.
func extraCellsFor(degree int) int { return (degree - 1) / rootSlots }

// Reserve makes room for any graph of at most so many nodes and links, and returns
// that memory. The caller may use it, but not the Set, until the next Reset.
func (s *Set) Reserve(nodes, links int) []int32 { return s.wordsOfCells(mostCellsFor(nodes, links)) }

const wordsPerCell = int(unsafe.Sizeof(cell{}) / 4)

// wordsOfCells makes room for so many cells, and returns their memory as plain words.
func (s *Set) wordsOfCells(count int) []int32 {
	s.cells = reuse.Resized(s.cells, count)
	firstWord := (*int32)(unsafe.Pointer(unsafe.SliceData(s.cells)))
	return unsafe.Slice(firstWord, wordsPerCell*count)
}

// load gives each node a cell with unit mass, its degree and its links.
func (s *Set) load(g *graph.Graph) {
	s.cells = reuse.Resized(s.cells, cellsFor(g))
	cells := s.cells[:g.Nodes()]
	ends := slices.Clip(g.Ends)
	unused := int32(g.Nodes())
	start := int32(0)
	for v, end := range g.First[1:] {
		c := &cells[v]
		links := ends[start:end]
		if len(links) <= rootSlots && cap(links) >= slots {
			c.fill(links, len(links))
		} else {
			unused = s.loadMany(int32(v), links, unused)
		}
		c.setMass(1)
		c.setDegree(int32(len(links)))
		start = end
	}
}

func cellsFor(g *graph.Graph) int {
	needed := g.Nodes()
	start := int32(0)
	for _, end := range g.First[1:] {
		needed += extraCellsFor(int(end - start))
		start = end
	}
	return needed
}

// loadMany stores a node's links in cells from unused on, and returns the next one.
func (s *Set) loadMany(v int32, links []int32, unused int32) int32 {
	s.entries = withRoomToStore(append(s.entries[:0], links...))
	s.spare = s.spare[:0]
	for range extraCellsFor(len(links)) {
		s.spare = append(s.spare, unused)
		unused++
	}
	s.store(v, s.entries, s.spare)
	return unused
}

// store makes the entries a root's links, and overwrites its degree. See spill.
func (s *Set) store(root int32, entries, spare []int32) {
	if len(entries) > rootSlots {
		entries, _ = s.spill(root, entries, spare)
	}
	s.cells[root].fill(entries, len(entries))
}

// spill moves entries into the spare cells, skipping the root's, until those that are
// left fit a root. It returns them, and the cells that are still spare.
//
// The entries are a queue: six leave at the front, and one for their cell joins at
// the back. That makes the tree shallow. The queue moves on past the end of entries,
// which must therefore come from withRoomToStore.
func (s *Set) spill(root int32, entries, spare []int32) (rest, stillSpare []int32) {
	cells := s.cells
	used := 0
	for len(entries) > rootSlots {
		if spare[used] == root {
			used++
		}
		cells[spare[used]].fill(entries, slots)
		entries = entries[slots : len(entries)+1]
		entries[len(entries)-1] = entryFor(spare[used])
		used++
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
