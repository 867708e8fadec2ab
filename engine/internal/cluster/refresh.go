package cluster

// A place says where an entry is stored: its cell times 8, plus its slot.
type place int

func firstPlaceIn(cell int32) place { return place(cell) << 3 }

func (p place) entry(cells []cell) *int32 { return &cells[p>>3].entries[p&7] }

// refresh loads the given cells and those below them, and points their links straight
// at their roots, which spares the merges that work. It goes breadth first, as they
// do, for at most so many cells and levels. It returns the live roots that it found,
// and the number of cells that it read.
//
// No branch depends on what is loaded, so all the misses of one level overlap.
func (s *Set) refresh(start []int32, most, levels int) (roots []int32, read int) {
	p := s.prefetcher
	live := s.live
	queued := copy(p.queue[:most], start)
	// The first stale of p.entries name no live root, and must be followed further.
	var found, stale int
	for ; read < min(queued, most) && levels > 0; levels-- {
		level := p.queue[read:min(queued, most)]
		read += len(level)
		s.touch(level)
		listed := p.listEntries(s.cells, level, stale)
		for i := stale; i < listed; i++ {
			entry := p.entries[i]
			refersToCell := negativeBit(entry)
			isLink := 1 - refersToCell
			isLive := isLink & live.bit(zeroIf(refersToCell, entry))
			queued = appendIf(p.queue[:], queued, cellOf(entry), refersToCell)
			found = appendIf(p.roots[:], found, entry, isLive)
			p.places[stale] = p.places[i]
			stale = appendIf(p.entries[:], stale, entry, isLink-isLive)
		}
	}
	found = s.followStale(stale, found)
	return p.roots[:found], read
}

// listEntries adds the entries of some cells, and their places, to the first n of
// p.entries. It returns their new number.
func (p *prefetcher) listEntries(cells []cell, list []int32, n int) int {
	for _, v := range list {
		c := &cells[v]
		c.copyEntriesTo(p.entries[:], n)
		first := firstPlaceIn(v)
		to := (*[slots]place)(p.places[n : n+slots])
		to[0], to[1], to[2], to[3], to[4], to[5] = first, first+1, first+2, first+3, first+4, first+5
		n += int(c.count)
	}
	return n
}

// followStale moves the stale entries up to their roots, one level at a time. It adds
// the live ones to the roots found, and returns their new number.
func (s *Set) followStale(stale, found int) int {
	p := s.prefetcher
	cells := s.cells
	live := s.live
	for stale > 0 {
		level := p.entries[:stale]
		s.touch(level)
		stale = 0
		for i, v := range level {
			// A root that is not live has been withdrawn, and leads no further.
			wasRoot := negativeBit(cells[v].parent)
			above := parentOrSelf(cells, v)
			isLive := live.bit(above)
			at := p.places[i]
			*at.entry(cells) = above
			found = appendIf(p.roots[:], found, above, isLive)
			p.places[stale] = at
			stale = appendIf(p.entries[:], stale, above, 1-(isLive|wasRoot))
		}
	}
	return found
}
