package cluster

// beginSweeps forgets the roots that earlier sweeps have met.
func (t *degreeTracker) beginSweeps() {
	met := t.met
	for _, v := range t.outside {
		met.remove(v)
	}
	t.outside = t.outside[:0]
	t.spare = t.spare[:0]
}

// sweep reads the links of a withdrawn cluster, and reports whether any led to base.
// The cells below the root's become spare. A live root that a link leads to is
//
//   - added to outside, if no sweep has met it yet;
//   - added to losing, if only an earlier sweep has: two of its links become one;
//   - skipped, if this sweep has: the entry is a repeat that an earlier merge left.
func (t *degreeTracker) sweep(root, base int32) (linkedToBase bool) {
	s := t.Set
	cells := s.cells
	live := s.live
	met := t.met
	firstOutside := len(t.outside)
	firstLosing := len(t.losing)
	// Most sweeps meet no root twice, so metInSweep is filled only when it is needed.
	// So far it holds outside[firstOutside:marked].
	marked := firstOutside
	prefetchAt := len(s.spare) + cellsBeforePrefetch
	c := &cells[root]
	for next := len(s.spare); ; next++ {
		found := len(t.outside)
		if cap(t.outside) < found+slots {
			t.outside = withRoom(t.outside, slots)
		}
		outside := t.outside[:found+slots]
		for _, w := range c.entries[:c.count] {
			if isCell(w) {
				s.spare = append(s.spare, cellOf(w))
				continue
			}
			isLive := live.bit(w)
			if hasParent(cells, w, isLive) {
				w = find(cells, w)
				isLive = live.bit(w)
			}
			if w == base {
				linkedToBase = true
			}
			if !met.has(w) {
				met.addIf(isLive, w)
				found = appendIf(outside, found, w, isLive)
				continue
			}
			for ; marked < found; marked++ {
				t.metInSweep.add(outside[marked])
			}
			if !t.metInSweep.has(w) {
				t.metInSweep.add(w)
				t.losing = append(t.losing, w)
			}
		}
		t.outside = t.outside[:found]
		if next == len(s.spare) {
			break
		}
		if next == prefetchAt && s.prefetcher != nil {
			_, read := s.refresh(s.spare[next:], prefetchChunk, prefetchChunk)
			prefetchAt += read
		}
		c = &cells[s.spare[next]]
	}
	for _, w := range t.outside[firstOutside:marked] {
		t.metInSweep.remove(w)
	}
	for _, w := range t.losing[firstLosing:] {
		t.metInSweep.remove(w)
	}
	return linkedToBase
}

// hasParent is isLive == 0 && cells[v].parent >= 0, with one branch in place of two.
// For a live root it loads cell 0, which is cached, in place of v's, which may not be.
func hasParent(cells []cell, v int32, isLive int) bool {
	parent := cells[zeroIf(isLive, v)].parent
	return parent|int32(-isLive) >= 0
}
