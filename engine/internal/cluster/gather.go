package cluster

import "math"

// gather withdraws the target and its neighbours, and so lists them in parts.
func (s *Set) gather(target int32) {
	s.BeginMerge(target)
	mass := int(s.cells[target].mass())
	isGiant := mass > s.masses.sum/2 && mass > 2*s.count
	if isGiant && s.count <= s.askBelow {
		// Most links of a giant lie inside it, so it is cheaper to ask the others.
		// Doing so only once for each halving of their number keeps the run linear.
		s.askBelow = s.count / 2
		s.gatherFromOutside(target)
		return
	}

	cells := s.cells
	live := s.live
	s.unread = s.unread[:0]
	prefetchAt := cellsBeforePrefetch
	c := &cells[target]
	for next := 0; ; next++ {
		found := len(s.parts)
		if cap(s.parts) < found+slots {
			s.parts = withRoom(s.parts, slots)
		}
		parts := s.parts[:found+slots]
		for _, entry := range c.entries[:c.count] {
			if isCell(entry) {
				s.unread = append(s.unread, cellOf(entry))
				continue
			}
			root := entry
			if cells[entry].parent >= 0 {
				root = find(cells, entry)
			}
			found = appendIf(parts, found, root, live.bit(root))
			live.remove(root)
		}
		s.parts = s.parts[:found]
		if next == len(s.unread) {
			return
		}
		if next == prefetchAt && s.prefetcher != nil {
			prefetchAt += s.prefetchGather(s.unread[next:])
		}
		c = &cells[s.unread[next]]
	}
}

// gatherFromOutside asks every other cluster whether it is linked to the target.
func (s *Set) gatherFromOutside(target int32) {
	// The candidates are listed in the memory of parts, which fills behind them.
	list := withRoom(s.parts, s.count)
	for root := range s.live.all() {
		list = append(list, root)
	}
	s.parts = list[:1]
	candidates := list[1:]
	for i, root := range candidates {
		if i%prefetchChunk == 0 && s.prefetcher != nil {
			s.refresh(chunk(candidates, i), mostCells, askDepth)
		}
		linked, _ := s.linked(root, target, math.MaxInt64)
		if linked {
			s.Withdraw(root)
		}
	}
}

// linked reports whether a link leads from one root to another. It reads at most
// budget entries, and returns how many are left: fewer than none if it gave up.
func (s *Set) linked(from, to int32, budget int64) (found bool, left int64) {
	cells := s.cells
	live := s.live
	s.unread = s.unread[:0]
	c := &cells[from]
	for next := 0; ; next++ {
		budget -= int64(c.count)
		if budget < 0 {
			return false, budget
		}
		for _, entry := range c.entries[:c.count] {
			if isCell(entry) {
				s.unread = append(s.unread, cellOf(entry))
				continue
			}
			// A live entry is a root already, so its cell need not be loaded.
			if entry == to || !live.has(entry) && find(cells, entry) == to {
				return true, budget
			}
		}
		if next == len(s.unread) {
			return false, budget
		}
		c = &cells[s.unread[next]]
	}
}
