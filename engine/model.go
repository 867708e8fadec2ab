package engine

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/catalog"
)

// This file answers questions about a Setup from the tables of models and rules.

func (s Setup) model() catalog.Model { return catalog.FindModel(s.Model) }

func (s Setup) rule() catalog.Rule { return catalog.FindRule(s.Rule) }

func (s Setup) args(size int) catalog.Args { return catalog.Args{Size: size, K: s.K, M: s.M} }

// ModelLabel returns a model's name in words, or "" if there is no such model.
func ModelLabel(name string) string { return catalog.FindModel(name).Label }

// RuleLabel says in words what a rule merges, or returns "" if there is no such rule.
func RuleLabel(name string) string { return catalog.FindRule(name).Label }

// Annealed reports whether the model has degrees but no links.
func (s Setup) Annealed() bool { return s.model().Annealed }

// OneGraph reports whether all runs of a size start from the same graph.
func (s Setup) OneGraph() bool { return s.model().OneGraph }

// Links returns about how many links a model's graph of the given size has, and
// never too few. For a user's network it returns 0.
func (s Setup) Links(size int) int64 {
	links := s.model().Links
	if links == nil {
		return 0
	}
	return links(s.args(size))
}

// MostNodes returns the largest N0 that a graph of the given size can have.
func (s Setup) MostNodes(size int) int {
	nodes := s.model().Nodes
	if nodes == nil {
		return size
	}
	return nodes(s.args(size))
}

// Loopless reports whether the model's graphs have at most one loop, as trees and
// rings do. It is false for a user's network.
func (s Setup) Loopless() bool {
	if s.model().Links == nil || s.DegreeLaw() == PoissonDegrees {
		return false // the links of an er graph are counted before its giant is taken
	}
	return s.Links(ampleSize) <= ampleSize
}

// CriticalPoint returns the exact x_c of the infinite graph, if it is known.
func (s Setup) CriticalPoint() (xc float64, known bool) {
	model := s.model()
	critical := model.Critical[s.rule().Name]
	usualStep := s.B == 1 && s.Target == "uniform"
	// A ring stays a ring, whatever the radius and the targets.
	if critical == nil || !usualStep && model.Shape != RingShape {
		return 0, false
	}
	return critical(s.args(0)), true
}

// A Shape is the space that a model's nodes lie in.
type Shape = catalog.Shape

// The shapes. All but the first are periodic.
const (
	NoShape         = catalog.NoShape
	RingShape       = catalog.RingShape       // node v links to v + 1
	SquareShape     = catalog.SquareShape     // (x, y) links to (x + 1, y) and (x, y + 1)
	TriangularShape = catalog.TriangularShape // and also to (x + 1, y + 1)
)

// A Geometry says where the nodes of a graph lie.
type Geometry struct {
	Shape Shape
	// Side is the L of a lattice, whose node y·L + x lies at (x, y). Otherwise it is 0.
	Side int
}

// Geometry returns that of the graphs of a size.
func (s Setup) Geometry(size int) Geometry {
	g := Geometry{Shape: s.model().Shape}
	if g.Shape == SquareShape || g.Shape == TriangularShape {
		g.Side = graph.LatticeSide(size, g.Shape == TriangularShape)
	}
	return g
}

// A DegreeLaw is the distribution that a random model's degrees follow.
type DegreeLaw = catalog.DegreeLaw

// The degree laws.
const (
	OtherDegrees    = catalog.OtherDegrees    // rings, lattices, trees and networks
	PoissonDegrees  = catalog.PoissonDegrees  // of mean K, before the giant component is taken
	EqualDegrees    = catalog.EqualDegrees    // all K
	PowerLawDegrees = catalog.PowerLawDegrees // from M up
)

// DegreeLaw returns that of the model.
func (s Setup) DegreeLaw() DegreeLaw { return s.model().Degrees }
