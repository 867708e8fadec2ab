package engine

import (
	"math"

	"rsrlab/engine/graph"
)

const none = -1

// A forest is the union-find of the clusters. It is the whole of the masses-only
// algorithm, which follows each link end at most once as a target's.
type forest struct {
	cells []cell
	// live holds the roots, except those in the merge that is under way.
	live  bitset
	count int
	// parts are the roots of that merge: the target, then those that it absorbs.
	parts  []int32
	masses Tally
	// gather may ask the other clusters once count has fallen to askBelow.
	askBelow int
	// warmer is nil while the graph stays in the cache by itself.
	warmer *warmer

	entries, spare, unread []int32 // scratch
}

func (f *forest) reset(g *graph.Graph, massIsDegree bool) {
	n := g.Nodes()
	f.load(g)
	f.live, f.count, f.askBelow = f.live.emptied(n), n, n/2
	f.parts, f.warmer = f.parts[:0], f.warmer.readied(g)
	for i := range n / 64 {
		f.live[i] = ^uint64(0)
	}
	f.live[n/64] = 1<<(n%64) - 1
	if !massIsDegree {
		f.masses.reset(n)
		f.masses.counts[1], f.masses.top, f.masses.sum = int32(n), 1, n
		return
	}
	f.masses.reset(len(g.Ends))
	for v := range int32(n) {
		f.cells[v].parent = -g.Degree(v)
		f.masses.add(g.Degree(v))
	}
}

func (f *forest) mass(root int32) int32   { return f.cells[root].mass() }
func (f *forest) degree(root int32) int32 { return f.cells[root].degree() }
func (f *forest) absorbed() []int32       { return f.parts[1:] }

// find returns the root of v's cluster, and halves the path to it.
func find(cells []cell, v int32) int32 {
	for {
		parent := cells[v].parent
		if parent < 0 {
			return v
		}
		above := cells[parent].parent
		if above < 0 {
			return parent
		}
		cells[v].parent, v = above, above
	}
}

// gather takes the target and its neighbours out of live and lists them in parts.
func (f *forest) gather(target int32) {
	cells, live := f.cells, f.live
	f.parts = append(f.parts[:0], target)
	live.remove(target)
	if mass := int(cells[target].mass()); mass > f.masses.sum/2 && mass > 2*f.count && f.count <= f.askBelow {
		// Most links of a giant are internal, so it is cheaper to ask the others.
		// Doing so once for each halving of their number keeps the run linear.
		f.askBelow = f.count / 2
		f.gatherFromOutside(target)
		return
	}
	f.unread = f.unread[:0]
	for c, next, cold := &cells[target], 0, firstCold; ; next++ {
		n := len(f.parts)
		if cap(f.parts) < n+slots {
			f.parts = withRoom(f.parts, slots)
		}
		// Each root is written, and kept only if it is new: that takes no branch.
		room := f.parts[:n+slots]
		for _, w := range c.entries[:c.count] {
			if w < 0 {
				f.unread = append(f.unread, ^w)
				continue
			}
			if cells[w].parent >= 0 {
				w = find(cells, w)
			}
			room[n] = w
			n += int(live.bit(w))
			live.remove(w)
		}
		if f.parts = f.parts[:n]; next == len(f.unread) {
			return
		}
		if next == cold && f.warmer != nil {
			cold += f.warmGather(f.unread[next:])
		}
		c = &cells[f.unread[next]]
	}
}

func (f *forest) gatherFromOutside(target int32) {
	others := withRoom(f.parts, f.count)
	for root := range f.live.all() {
		others = append(others, root)
	}
	f.parts, others = others[:1], others[1:]
	for i, root := range others {
		if i%warmChunk == 0 && f.warmer != nil {
			f.refresh(chunk(others, i), mostCells, askDepth)
		}
		if linked, _ := f.linked(root, target, math.MaxInt64); linked {
			f.live.remove(root)
			f.parts = append(f.parts, root)
		}
	}
}

// linked reports whether a link leads from one root to another, and how much of
// the budget of entries is left. It gives up when that is negative.
func (f *forest) linked(from, to int32, budget int64) (found bool, left int64) {
	cells, live := f.cells, f.live
	f.unread = f.unread[:0]
	for c, next := &cells[from], 0; ; next++ {
		if budget -= int64(c.count); budget < 0 {
			return false, budget
		}
		for _, w := range c.entries[:c.count] {
			if w < 0 {
				f.unread = append(f.unread, ^w)
			} else if w == to || !live.has(w) && find(cells, w) == to {
				return true, budget
			}
		}
		if next == len(f.unread) {
			return false, budget
		}
		c = &cells[f.unread[next]]
	}
}

// merge joins the parts, and returns their root. All the target's links are now
// internal, so only those of the others are kept.
func (f *forest) merge() (root int32) {
	const most = warmChunk * slots
	root, mass := f.pool()
	if cap(f.entries) < 2*most {
		f.entries = make([]int32, 2*most)
	}
	cells, entries, spare, n := f.cells, f.entries[:2*most], f.parts, 0
	for i, v := range f.absorbed() {
		f.warmPass(f.absorbed(), i)
		if n > most {
			var rest []int32
			rest, spare = f.spill(root, entries[:n], spare)
			n = copy(entries, rest)
		}
		c := &cells[v]
		copySlots((*[slots]int32)(entries[n:n+slots]), &c.entries)
		c.parent, n = root, n+int(c.count)
	}
	cells[f.parts[0]].parent = root
	cells[root].parent = -mass
	f.store(root, entries[:n], spare)
	return root
}

// pool counts the parts as one cluster, and leaves their cells to the caller, whose
// own pass over them can set the parents. The root is the heaviest part, or the
// lowest of those: targets are drawn among the roots, so the choice must not depend
// on the order of the parts.
func (f *forest) pool() (root, total int32) {
	cells, parts, least := f.cells, f.parts, int64(0)
	for i, v := range parts {
		f.warmPass(parts, i)
		mass := cells[v].mass()
		total += mass
		f.masses.remove(mass)
		least = min(least, int64(-mass)<<32|int64(v))
	}
	root = int32(least)
	f.masses.add(total)
	f.live.add(root)
	f.count -= len(parts) - 1
	return root, total
}
