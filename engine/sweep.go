package engine

func (l *linker) beginRound() {
	met := l.met
	for _, v := range l.outside {
		met.remove(v)
	}
	l.outside, l.spare = l.outside[:0], l.spare[:0]
}

// sweep reads a cluster's links, and adds the cells below its root's to spare. The
// live roots that this round has not met go to outside. One that an earlier sweep
// met is about to have two links to one supernode, and so goes to losing. It
// reports whether any link led to base.
func (l *linker) sweep(root, base int32) (toBase bool) {
	f := l.forest
	cells, live, met := f.cells, f.live, l.met
	from, lost := len(l.outside), len(l.losing)
	noted := from // metNow holds outside[from:noted], and catches up only when asked
	for c, next, cold := &cells[root], len(f.spare), len(f.spare)+firstCold; ; next++ {
		n := len(l.outside)
		if cap(l.outside) < n+slots {
			l.outside = withRoom(l.outside, slots)
		}
		// Links within the merge are too common to branch on, and the cell of a live
		// root is not worth a miss.
		room := l.outside[:n+slots]
		for _, w := range c.entries[:c.count] {
			if w < 0 {
				f.spare = append(f.spare, ^w)
				continue
			}
			isLive := int32(live.bit(w))
			if isDead := cells[w&(isLive-1)].parent|-isLive >= 0; isDead {
				w = find(cells, w)
				isLive = int32(live.bit(w))
			}
			if w == base {
				toBase = true
			}
			if !met.has(w) {
				met.addIf(isLive, w)
				room[n] = w
				n += int(isLive)
				continue
			}
			for ; noted < n; noted++ {
				l.metNow.add(room[noted])
			}
			if !l.metNow.has(w) {
				l.metNow.add(w)
				l.losing = append(l.losing, w)
			}
		}
		if l.outside = l.outside[:n]; next == len(f.spare) {
			break
		}
		if next == cold && f.warmer != nil {
			_, read := f.refresh(f.spare[next:], warmChunk, warmChunk)
			cold += read
		}
		c = &cells[f.spare[next]]
	}
	for _, w := range l.outside[from:noted] {
		l.metNow.remove(w)
	}
	for _, w := range l.losing[lost:] {
		l.metNow.remove(w)
	}
	return toBase
}
