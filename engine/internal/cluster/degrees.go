package cluster

import "rsrlab/engine/graph"

// A degreeTracker keeps a Set's degrees exact.
//
// The degree of a merged cluster is the number of different outside neighbours of its
// parts, and an outside cluster that was linked to several parts loses all but one of
// those links. To find both, the links of the parts are read, which is called a sweep.
//
// Sweeping the best-linked part, the base, would make a run quadratic, since a hub
// takes part in most late merges. So only the others are swept. For each neighbour
// that they have, it remains to learn whether the base has it too. That is asked from
// the side with fewer links, or in one bit if either side is the hub.
type degreeTracker struct {
	*Set
	degrees Tally

	// outside lists the roots that the sweeps of the present merge have met, and met
	// is the same as a set. metInSweep holds those that the present sweep has met.
	outside         []int32
	met, metInSweep bitset
	// losing holds a root once for each link that it has yet to lose.
	losing []int32

	// hub is a root of nearly the largest degree, or none. nearHub holds its neighbours.
	hub     int32
	nearHub bitset
}

// minHubDegree spares small clusters the cost of having their neighbours marked.
const minHubDegree = 32

func (t *degreeTracker) reset(s *Set, g *graph.Graph) {
	n := g.Nodes()
	t.Set = s
	t.outside = t.outside[:0]
	t.met = t.met.emptied(n)
	t.metInSweep = t.metInSweep.emptied(n)
	t.hub = none
	t.nearHub = t.nearHub.emptied(n)
	t.degrees.reset(len(g.Ends))
	for v := range int32(n) {
		t.degrees.add(g.Degree(v))
	}
}

// merge joins the parts, and returns their root. open lists those that may have
// links to the outside: all parts, or all but a target that absorbs every neighbour.
func (t *degreeTracker) merge(open []int32) (root int32) {
	cells := t.cells
	var bestLinked ranked
	nearHub := 0
	for i, v := range open {
		t.prefetchPass(open, i)
		bestLinked = max(bestLinked, rank(cells[v].degree(), v))
		nearHub |= t.nearHub.bit(v)
	}
	base := bestLinked.node()
	hubTookAllNeighbours := len(open) < len(t.parts) && t.hub == t.parts[0]
	hubIsOpenPart := t.hub != none && !t.live.has(t.hub) && !hubTookAllNeighbours
	if hubIsOpenPart {
		base = t.hub
	}

	entries, degree := t.relink(open, base)
	root = t.unite(degree)
	if len(entries) > rootSlots {
		t.spare = append(t.spare, t.parts...)
	}
	t.store(root, entries, t.spare)
	cells[root].setDegree(degree)

	t.nearHub.remove(root)
	switch {
	case hubTookAllNeighbours:
		t.hub = none
	case hubIsOpenPart:
		t.hub = root
	case nearHub != 0:
		t.nearHub.add(root)
	}
	if degree >= minHubDegree && (t.hub == none || degree/2 > t.Degree(t.hub)) {
		t.makeHub(root)
	}
	return root
}

// relink returns the entries and the degree of the cluster that the parts will
// form, and corrects the degrees of its neighbours.
func (t *degreeTracker) relink(open []int32, base int32) (entries []int32, degree int32) {
	t.beginSweeps()
	// A target that is not open is not swept, but is known to be linked to the base.
	baseLinksInside := int32(len(t.parts) - len(open))
	prefetching := len(open) > largeMerge && t.prefetcher != nil
	for i, v := range open {
		if prefetching && i%prefetchChunk == 0 {
			t.dropLinks() // while their cells are still in the cache
			t.prefetchSweeps(chunk(open, i))
		}
		if v == base {
			continue
		}
		linkedToBase := t.sweep(v, base)
		if linkedToBase {
			baseLinksInside++
		}
	}

	shared, known := t.sharedWith(base)
	if known {
		t.losing = append(t.losing, t.outside[:shared]...)
	} else {
		t.sweep(base, none)
	}
	if len(t.losing) > 0 {
		t.dropLinks()
	}

	t.outside = withRoomToStore(t.outside)
	if !known {
		return t.outside, int32(len(t.outside))
	}
	// The base keeps its entries unread, and gains one for each new neighbour.
	entries = t.outside[shared:]
	gained := len(entries)
	c := &t.cells[base]
	c.copyEntriesTo(entries, gained)
	return entries[:gained+int(c.count)], c.degree() - baseLinksInside + int32(gained)
}

// unite gives the parts one root, and tallies them as one cluster of the given degree.
func (t *degreeTracker) unite(degree int32) (root int32) {
	root, mass := t.countAsOne()
	cells := t.cells
	parts := t.parts
	for i, v := range parts {
		t.prefetchPass(parts, i)
		t.degrees.remove(cells[v].degree())
		cells[v].parent = root
	}
	cells[root].setMass(mass)
	t.degrees.add(degree)
	return root
}

// sharedWith moves the outside roots that are linked to base to the front, and
// counts them. It gives up if sweeping the base would be cheaper.
func (t *degreeTracker) sharedWith(base int32) (shared int, known bool) {
	budget := int64(t.Degree(base))
	for i, v := range t.outside {
		var linked bool
		switch t.hub {
		case base:
			linked = t.nearHub.has(v)
			t.nearHub.add(v)
		case v:
			linked = t.nearHub.has(base)
		default:
			// Each root that is yet to be asked will cost about a cell.
			if budget < slots*int64(len(t.outside)-i) {
				return 0, false
			}
			linked, budget = t.linked(v, base, budget)
			if budget < 0 {
				return 0, false
			}
		}
		if linked {
			t.outside[i], t.outside[shared] = t.outside[shared], t.outside[i]
			shared++
		}
	}
	return shared, true
}

// dropLinks lowers the degrees of the roots in losing, and empties it.
func (t *degreeTracker) dropLinks() {
	for i, root := range t.losing {
		if i%prefetchChunk == 0 && len(t.losing) > 2 {
			t.touch(chunk(t.losing, i))
		}
		c := &t.cells[root]
		t.degrees.remove(c.degree())
		c.setDegree(c.degree() - 1)
		t.degrees.add(c.degree())
	}
	t.losing = t.losing[:0]
}

// neighbours sweeps one cluster, and leaves it with one entry for each neighbour.
func (t *degreeTracker) neighbours(root int32) []int32 {
	t.beginSweeps()
	t.live.remove(root)
	t.sweep(root, none)
	t.live.add(root)
	t.outside = withRoomToStore(t.outside)
	t.store(root, t.outside, t.spare)
	t.cells[root].setDegree(int32(len(t.outside)))
	return t.outside
}

func (t *degreeTracker) makeHub(root int32) {
	if t.hub != none {
		for _, v := range t.neighbours(t.hub) {
			t.nearHub.remove(v)
		}
	}
	t.hub = root
	for _, v := range t.neighbours(root) {
		t.nearHub.add(v)
	}
}
