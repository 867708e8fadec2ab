package cluster

// A run that only merges pairs and keeps no degrees needs nothing of a cell but its
// parent. It keeps the parents alone, in an eighth of the memory, and so misses the
// cache far less often. This file is that plain union-find.

// resetCompact makes each of n nodes a root of mass 1, in the memory of the cells.
func (s *Set) resetCompact(n int) {
	s.parents = s.wordsOfCells(n/wordsPerCell + 1)[:n]
	for v := range s.parents {
		s.parents[v] = -1
	}
}

func (s *Set) isCompact() bool { return s.parents != nil }

// findCompact is find for parents alone.
func findCompact(parents []int32, v int32) int32 {
	for {
		parent := parents[v]
		if parent < 0 {
			return v
		}
		grandparent := parents[parent]
		if grandparent < 0 {
			return parent
		}
		parents[v] = grandparent
		v = grandparent
	}
}

// mergeCompact is MergePair for parents alone. It chooses the root as countAsOne does.
func (s *Set) mergeCompact(target, other int32) (root int32) {
	parents := s.parents
	targetMass, otherMass := -parents[target], -parents[other]
	root = min(rank(-targetMass, target), rank(-otherMass, other)).node()
	child := target + other - root
	parents[child] = root
	parents[root] = -(targetMass + otherMass)

	s.parts = append(s.parts[:0], target, other)
	s.live.remove(child)
	s.count--
	s.masses.uncount(targetMass)
	s.masses.uncount(otherMass)
	s.masses.count(targetMass + otherMass)
	return root
}

// prefetchCompact loads the parent of each node, and the parent of that.
func (s *Set) prefetchCompact(nodes []int32) {
	parents := s.parents
	var sink int32
	for _, v := range nodes {
		sink ^= parents[v]
	}
	for _, v := range nodes {
		parent := parents[v]
		sink ^= parents[zeroIf(negativeBit(parent), parent)]
	}
	s.prefetcher.sink ^= sink
}
