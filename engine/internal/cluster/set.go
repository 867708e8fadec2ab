package cluster

import (
	"iter"

	"rsrlab/engine/graph"
)

const none = -1

// Options say what a Set keeps track of. They never change a root or a mass.
type Options struct {
	// MassIsDegree starts each node with its degree for a mass, in place of 1.
	MassIsDegree bool
	// Degrees keeps every cluster's exact degree.
	Degrees bool
	// OnlyPairs promises that MergeNeighbours will not be called. Without Degrees,
	// links then need not be kept at all.
	OnlyPairs bool
}

// A Set is the clusters of one run. Reset readies it, and reuses its memory.
type Set struct {
	cells []cell
	// parents is nil, unless it takes the place of the cells. See compact.go.
	parents []int32
	// live holds the roots, except those in the merge that is under way.
	live  bitset
	count int
	// parts are the roots of that merge: the target, then those that it absorbs.
	parts  []int32
	masses Tally

	keepsDegrees bool
	tracker      degreeTracker

	// gather may next ask the other clusters when count has fallen to askBelow.
	askBelow int
	// prefetcher is nil while the graph stays in the cache by itself.
	prefetcher *prefetcher

	// These lists are kept only to reuse their memory.
	entries, spare, unread []int32
}

// Reset makes each node of g a cluster. With MassIsDegree each must have a link.
func (s *Set) Reset(g *graph.Graph, o Options) {
	n := g.Nodes()
	if o.OnlyPairs && !o.Degrees {
		s.resetCompact(n)
	} else {
		s.parents = nil
		s.load(g)
	}
	s.live = s.live.filled(n)
	s.count = n
	s.askBelow = n / 2
	s.parts = s.parts[:0]
	s.resetPrefetcher(g)

	if o.MassIsDegree {
		s.masses.reset(len(g.Ends))
		for v := range int32(n) {
			s.setMass(v, g.Degree(v))
			s.masses.add(g.Degree(v))
		}
	} else {
		s.masses.resetToOnes(n)
	}

	s.keepsDegrees = o.Degrees
	if o.Degrees {
		s.tracker.reset(s, g)
	} else {
		s.tracker.degrees.reset(0)
	}
}

// Count returns the number of clusters.
func (s *Set) Count() int { return s.count }

// Find returns the root of the cluster that holds a node.
func (s *Set) Find(node int32) int32 {
	if s.isCompact() {
		return findCompact(s.parents, node)
	}
	return find(s.cells, node)
}

// find also halves the path to the root. Hot loops call it with cells that they
// hold in a local variable, which the compiler can keep in registers.
func find(cells []cell, v int32) int32 {
	for {
		parent := cells[v].parent
		if parent < 0 {
			return v
		}
		grandparent := cells[parent].parent
		if grandparent < 0 {
			return parent
		}
		cells[v].parent = grandparent
		v = grandparent
	}
}

// IsRoot reports whether a node is a root that has not been withdrawn.
func (s *Set) IsRoot(node int32) bool { return s.live.has(node) }

// KeepRoots drops the nodes for which IsRoot is false from a list.
func (s *Set) KeepRoots(nodes []int32) []int32 { return s.live.keep(nodes) }

// Roots yields the roots in ascending order.
func (s *Set) Roots() iter.Seq[int32] { return s.live.all() }

// Mass returns the mass of a root's cluster.
func (s *Set) Mass(root int32) int32 {
	if s.isCompact() {
		return -s.parents[root]
	}
	return s.cells[root].mass()
}

func (s *Set) setMass(root, mass int32) {
	if s.isCompact() {
		s.parents[root] = -mass
	} else {
		s.cells[root].setMass(mass)
	}
}

// Masses returns the masses of all clusters.
func (s *Set) Masses() *Tally { return &s.masses }

// Degree returns the degree of a root's cluster. It needs Options.Degrees.
func (s *Set) Degree(root int32) int32 { return s.cells[root].degree() }

// Degrees returns the degrees of all clusters. It is empty without Options.Degrees.
func (s *Set) Degrees() *Tally { return &s.tracker.degrees }

// Neighbours returns the roots that a root is linked to, in no set order. It needs
// Options.Degrees. The slice is valid until the next merge, or the next call.
func (s *Set) Neighbours(root int32) []int32 { return s.tracker.neighbours(root) }

// Parts returns the former roots of what the latest merge joined, the target first.
func (s *Set) Parts() []int32 { return s.parts }

func (s *Set) absorbed() []int32 { return s.parts[1:] }
