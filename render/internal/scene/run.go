// Package scene is what the stage shows, with no tie to any screen: a run, its
// states, and a player that moves through them.
//
// A run is computed whole and never changes, so playing, stepping back and
// seeking only look things up. Each supernode is known by its core: the node that
// was its heaviest part at every merge. Unlike the engine's names, a hub's core
// stays the same when a leaf absorbs it, and so does its disc.
package scene

import (
	"slices"
	"sort"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

// None stands for no node.
const None int32 = -1

// A Pick is a target chosen by hand: at Step, the supernode that holds Node.
type Pick struct {
	Step int
	Node int32
}

// Counts describe the graph after a step, as in a trace.
type Counts struct{ Nodes, Links, MMax, KMax, MSecond int }

type step struct {
	Counts
	// target is the core that was hit.
	target int32
	// core, name, mass and degree are those of the supernode that the step makes.
	core, name, mass, degree int32
	largest                  int32
	link                     [2]int32
}

// A start is what all runs share that differ only in their picks.
type start struct {
	setup engine.Setup
	size  int
	graph *graph.Graph

	links        []int32
	mass, degree []int32
	meanMass     float64
}

// A Run is every step of one renormalization.
type Run struct {
	*start
	picks []Pick

	steps []step // steps[0] is the start
	// departed lists the cores in the order in which they were absorbed.
	departed []int32
	// These are indexed by core: the step that absorbs it, the core that takes it
	// in, and the step at which it first grows.
	goneAt, host, birth []int32
	order               []member
	regimeStart         [Star + 2]int
}

// NewRun computes the run that a trace of the same setup and size prints, except
// for the picks, which must be in order. network is nil unless the model takes one.
func NewRun(setup engine.Setup, size int, network *graph.Graph, picks []Pick) (*Run, error) {
	g, err := setup.Graph(new(graph.Builder), network, size, 0)
	if err != nil {
		return nil, err
	}
	s := &start{setup: setup, size: size, graph: g, degree: make([]int32, g.Nodes())}
	if !setup.Annealed() {
		s.links = g.Pairs()
	}
	for v := range s.degree {
		s.degree[v] = g.Degree(int32(v))
	}
	if setup.Mass == "degree" {
		s.mass = s.degree
		s.meanMass = float64(len(g.Ends)) / float64(g.Nodes())
	} else {
		s.mass = slices.Repeat([]int32{1}, g.Nodes())
		s.meanMass = 1
	}
	return record(s, picks)
}

// WithPick returns the run with another target at one step, and no later picks.
func (r *Run) WithPick(step int, node int32) (*Run, error) {
	earlier := slices.DeleteFunc(slices.Clone(r.picks), func(p Pick) bool { return p.Step >= step })
	return record(r.start, append(earlier, Pick{step, node}))
}

// Setup returns the model and the rules.
func (r *Run) Setup() engine.Setup { return r.setup }

// Size returns N*.
func (r *Run) Size() int { return r.size }

// Graph returns the graph at the start.
func (r *Run) Graph() *graph.Graph { return r.graph }

// Picks returns the targets chosen by hand. The caller must not change them.
func (r *Run) Picks() []Pick { return r.picks }

// Annealed reports whether the nodes have degrees but no links.
func (r *Run) Annealed() bool { return r.setup.Annealed() }

// AlongLinks reports whether each step merges the two ends of one link.
func (r *Run) AlongLinks() bool { return r.setup.Rule == engine.LinkRule }

// Geometry returns the graph's own shape, if it has one.
func (r *Run) Geometry() engine.Geometry { return r.setup.Geometry(r.size) }

// IsLattice reports whether the graph is a square or triangular lattice.
func (r *Run) IsLattice() bool { return isLattice(r.setup) }

// N0 returns the number of nodes at the start.
func (r *Run) N0() int { return r.graph.Nodes() }

// Links returns the links at the start, as pairs. The caller must not change them.
func (r *Run) Links() []int32 { return r.links }

// InitialMass returns a node's mass at the start.
func (r *Run) InitialMass(v int32) int32 { return r.mass[v] }

// MeanMass returns the mean of InitialMass.
func (r *Run) MeanMass() float64 { return r.meanMass }

// Steps returns the number of steps.
func (r *Run) Steps() int { return len(r.steps) - 1 }

// Counts describes the graph after t steps.
func (r *Run) Counts(t int) Counts { return r.steps[t].Counts }

// Nodes returns N after t steps.
func (r *Run) Nodes(t int) int { return r.steps[t].Nodes }

// X returns N/N0 after t steps.
func (r *Run) X(t int) float64 { return float64(r.Nodes(t)) / float64(r.N0()) }

// Reaching returns the first step with N ≤ x·N0, or else the last.
func (r *Run) Reaching(x float64) int {
	return sort.Search(r.Steps(), func(t int) bool { return float64(r.Nodes(t)) <= x*float64(r.N0()) })
}

// Target returns the core that a step, counted from 1, hits.
func (r *Run) Target(step int) int32 { return r.steps[step].target }

// ChosenLink returns the original nodes at the ends of the link that a step merges
// along: the one in the target first. It is meaningful only if AlongLinks.
func (r *Run) ChosenLink(step int) [2]int32 { return r.steps[step].link }

// Merged returns the core of the supernode that a step makes.
func (r *Run) Merged(step int) int32 { return r.steps[step].core }

// MergedMass returns that supernode's mass.
func (r *Run) MergedMass(step int) int32 { return r.steps[step].mass }

// Largest returns the core of the heaviest supernode after t steps, or None at the start.
func (r *Run) Largest(t int) int32 { return r.steps[t].largest }

// Departed returns the cores that a step ends. The caller must not change them.
func (r *Run) Departed(step int) []int32 {
	return r.departed[r.N0()-r.Nodes(step-1) : r.N0()-r.Nodes(step)]
}

// Host returns the core that takes a core in.
func (r *Run) Host(v int32) int32 { return r.host[v] }

// Owner returns the core of the supernode that holds a node after t steps.
func (r *Run) Owner(v int32, t int) int32 {
	for int(r.goneAt[v]) <= t {
		v = r.host[v]
	}
	return v
}

// Name returns the node that the engine and its traces call a supernode by, after t steps.
func (r *Run) Name(core int32, t int) int32 {
	for step := min(t, r.Steps()); r.birth[core] > 0 && step >= int(r.birth[core]); step-- {
		if r.steps[step].core == core {
			return r.steps[step].name
		}
	}
	return core
}

// Birth returns the step at which a core first grows, or 0.
func (r *Run) Birth(core int32) int { return int(r.birth[core]) }

// SameStart reports whether two runs differ at most in their picks.
func (r *Run) SameStart(other *Run) bool { return r.setup == other.setup && r.size == other.size }

// CommonSteps returns how many first steps two runs with the same start share.
func (r *Run) CommonSteps(other *Run) (t int) {
	for t < min(r.Steps(), other.Steps()) {
		next := t + 1
		if r.steps[next] != other.steps[next] || !slices.Equal(r.Departed(next), other.Departed(next)) {
			break
		}
		t = next
	}
	return t
}
