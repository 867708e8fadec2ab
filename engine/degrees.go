package engine

import "rsrlab/engine/graph"

// A linker keeps exact degrees beside a forest.
//
// When clusters merge, only the links of the smaller ones are read. What remains
// is to know which of their neighbours the largest, the base, already had. That
// is asked from the shorter side, or in one bit if the base is the hub.
type linker struct {
	*forest
	degrees Tally

	// A round is the sweeps of one merge. met and outside hold the roots that it
	// has met, and metNow those that the present sweep has. Sets of bits, unlike a
	// stamp for each root, stay in the cache.
	met, metNow bitset
	outside     []int32
	// losing holds a root once for each link that it has yet to lose.
	losing []int32

	// hub is a root of nearly the largest degree, or none.
	hub     int32
	nearHub bitset
}

// minHubDegree spares small clusters the cost of being elected.
const minHubDegree = 32

func (l *linker) reset(f *forest, g *graph.Graph) {
	n := g.Nodes()
	l.forest, l.hub, l.outside = f, none, l.outside[:0]
	l.nearHub, l.met, l.metNow = l.nearHub.emptied(n), l.met.emptied(n), l.metNow.emptied(n)
	l.degrees.reset(len(g.Ends))
	for v := range int32(n) {
		l.degrees.add(g.Degree(v))
	}
}

// mergeLinked is forest.merge with the degrees kept exact.
func (l *linker) mergeLinked(linked []int32) (root int32) {
	cells, target, hub := l.cells, l.parts[0], l.hub
	highest, nearHub := int64(0), uint64(0) // highest packs a degree above its root
	if len(linked) == len(l.parts) {
		target = none - 1
	}
	for i, v := range linked {
		l.warmPass(linked, i)
		highest = max(highest, int64(cells[v].degree())<<32|int64(v))
		nearHub |= l.nearHub.bit(v)
	}
	base := int32(highest)
	if hub != none && hub != target && !l.live.has(hub) {
		base = hub
	}
	links, degree := l.relink(base, linked)
	root = l.unite(degree)
	if len(links) > rootSlots {
		l.spare = append(l.spare, l.parts...)
	}
	l.store(root, links, l.spare)
	cells[root].setDegree(degree)

	if l.nearHub.remove(root); hub == target {
		l.hub = none
	} else if hub == base {
		l.hub = root
	} else if nearHub != 0 {
		l.nearHub.add(root)
	}
	if degree >= minHubDegree && (l.hub == none || degree/2 > l.degree(l.hub)) {
		l.elect(root)
	}
	return root
}

// relink returns the entries and the degree of the cluster that the parts will
// form, and corrects the degrees of its neighbours.
func (l *linker) relink(base int32, absorbed []int32) (entries []int32, degree int32) {
	l.beginRound()
	inside := int32(len(l.parts) - len(absorbed)) // the base's links within the merge: so far, to the target
	cold := len(absorbed) > largeMerge && l.warmer != nil
	for i, v := range absorbed {
		if cold && i%warmChunk == 0 {
			l.dropLinks()
			l.warmSweeps(chunk(absorbed, i))
		}
		if v != base && l.sweep(v, base) {
			inside++
		}
	}
	shared, known := l.sharedWith(base)
	if known {
		l.losing = append(l.losing, l.outside[:shared]...)
	} else {
		l.sweep(base, none)
	}
	if len(l.losing) > 0 {
		l.dropLinks()
	}
	l.outside = withRoomToStore(l.outside)
	if entries = l.outside[shared:]; !known {
		return entries, int32(len(entries))
	}
	c, gained := &l.cells[base], len(entries)
	copySlots((*[slots]int32)(entries[gained:gained+slots]), &c.entries)
	return entries[:gained+int(c.count)], c.degree() - inside + int32(gained)
}

// unite is the part of a merge that leaves links aside, once its degree is known.
func (l *linker) unite(degree int32) (root int32) {
	root, mass := l.pool()
	cells, parts := l.cells, l.parts
	for i, v := range parts {
		l.warmPass(parts, i)
		l.degrees.remove(cells[v].degree())
		cells[v].parent = root
	}
	cells[root].parent = -mass
	l.degrees.add(degree)
	return root
}

// sharedWith moves the outside roots that are linked to base to the front, and
// counts them. It gives up if sweeping the base would be cheaper.
func (l *linker) sharedWith(base int32) (shared int, ok bool) {
	budget := int64(l.degree(base))
	for i, v := range l.outside {
		var linked bool
		switch l.hub {
		case base:
			linked = l.nearHub.has(v)
			l.nearHub.add(v)
		case v:
			linked = l.nearHub.has(base)
		default:
			if budget < 6*int64(len(l.outside)-i) {
				return 0, false
			}
			if linked, budget = l.linked(v, base, budget); budget < 0 {
				return 0, false
			}
		}
		if linked {
			l.outside[i], l.outside[shared] = l.outside[shared], v
			shared++
		}
	}
	return shared, true
}

func (l *linker) dropLinks() {
	for i, root := range l.losing {
		if i%warmChunk == 0 && len(l.losing) > 2 {
			l.touch(chunk(l.losing, i))
		}
		c := &l.cells[root]
		l.degrees.remove(c.degree())
		c.setDegree(c.degree() - 1)
		l.degrees.add(c.degree())
	}
	l.losing = l.losing[:0]
}

// neighbours returns a root's neighbours, valid until the next merge.
func (l *linker) neighbours(root int32) []int32 {
	l.beginRound()
	l.live.remove(root)
	l.sweep(root, none)
	l.live.add(root)
	l.outside = withRoomToStore(l.outside)
	l.store(root, l.outside, l.spare)
	l.cells[root].setDegree(int32(len(l.outside)))
	return l.outside
}

func (l *linker) elect(root int32) {
	if l.hub != none {
		for _, v := range l.neighbours(l.hub) {
			l.nearHub.remove(v)
		}
	}
	l.hub = root
	for _, v := range l.neighbours(root) {
		l.nearHub.add(v)
	}
}
