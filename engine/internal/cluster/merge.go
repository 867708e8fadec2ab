package cluster

// MergeNeighbours merges a root's cluster with all that it is linked to, and returns
// the root of the whole. It reports false if there are none.
func (s *Set) MergeNeighbours(target int32) (root int32, ok bool) {
	s.gather(target)
	switch {
	case len(s.parts) == 1:
		s.live.add(target)
		return target, false
	case s.keepsDegrees:
		return s.tracker.merge(s.absorbed()), true
	}
	return s.mergeMasses(), true
}

// MergePair merges the clusters of two roots that are linked, and returns the root of
// the whole. It needs Options.OnlyPairs or Options.Degrees.
func (s *Set) MergePair(target, other int32) (root int32) {
	if s.isCompact() {
		return s.mergeCompact(target, other)
	}
	s.BeginMerge(target)
	s.Withdraw(other)
	return s.tracker.merge(s.parts)
}

// BeginMerge starts a merge whose parts the caller chooses, and withdraws its target.
func (s *Set) BeginMerge(target int32) {
	s.parts = s.parts[:0]
	s.Withdraw(target)
}

// Withdraw makes a root a part of the merge that is under way.
func (s *Set) Withdraw(root int32) {
	s.live.remove(root)
	s.parts = append(s.parts, root)
}

// MergeWithdrawn ends the merge that is under way, gives the whole a degree, and
// returns its root. It needs Options.Degrees. Links are ignored, so the other merges
// and Neighbours may not be used afterwards.
func (s *Set) MergeWithdrawn(degree int32) (root int32) {
	root = s.tracker.unite(degree)
	s.cells[root].setDegree(degree)
	return root
}

// mergeMasses joins a target and all its neighbours. The target's links now all lie
// inside the cluster, so only the entries of the others are kept.
func (s *Set) mergeMasses() (root int32) {
	// Entries are collected in a buffer, which is spilled into cells when half full.
	const halfFull = prefetchChunk * slots
	if cap(s.entries) < 2*halfFull {
		s.entries = make([]int32, 2*halfFull)
	}
	root, mass := s.countAsOne()
	cells := s.cells
	buffer := s.entries[:2*halfFull]
	spare := s.parts
	absorbed := s.absorbed()
	collected := 0
	for i, v := range absorbed {
		s.prefetchPass(absorbed, i)
		if collected > halfFull {
			var rest []int32
			rest, spare = s.spill(root, buffer[:collected], spare)
			collected = copy(buffer, rest)
		}
		c := &cells[v]
		c.copyEntriesTo(buffer, collected)
		collected += int(c.count)
		c.parent = root
	}
	cells[s.parts[0]].parent = root
	cells[root].setMass(mass)
	s.store(root, buffer[:collected], spare)
	return root
}

// countAsOne chooses the root of the merge, and updates the count and the tally of
// masses. It leaves the parents to the caller, who passes over the cells anyway.
//
// The root is the heaviest part, or the lowest of those. Targets are drawn among the
// roots, so this choice decides which steps a seed gives and must never change.
func (s *Set) countAsOne() (root, total int32) {
	cells := s.cells
	parts := s.parts
	var heaviest ranked
	for i, v := range parts {
		s.prefetchPass(parts, i)
		mass := cells[v].mass()
		total += mass
		s.masses.uncount(mass)
		heaviest = min(heaviest, rank(-mass, v))
	}
	root = heaviest.node()
	s.masses.count(total)
	s.live.add(root)
	s.count -= len(parts) - 1
	return root, total
}
