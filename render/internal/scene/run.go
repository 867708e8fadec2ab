// Package scene is what the stage shows, with no tie to any screen: a run, its
// states, and a player that moves through them.
//
// A run is computed whole and never changes, so playing, stepping back and
// seeking only look things up. Each supernode is known by its core: the node that
// was its heaviest part at every merge. Unlike the engine's names, a hub's core
// stays the same when a leaf absorbs it, and so does its disc.
package scene

import (
	"math"
	"slices"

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
	// target is the core that was hit. core, name, mass and degree are the result's.
	target, core, name, mass, degree int32
	largest                          int32
}

// A Run is every step of one renormalization.
type Run struct {
	setup engine.Setup
	size  int
	graph *graph.Graph
	picks []Pick

	links        []int32
	mass, degree []int32 // at the start
	meanMass     float64

	steps []step // steps[0] is the start
	// departed lists the cores in the order in which they were absorbed. goneAt is
	// that step, host the core that took them in, and birth a core's first merge.
	departed, goneAt, host, birth []int32
	regimeStart                   [Star + 2]int
}

// NewRun computes the run that a trace of the same setup and size prints, except
// for the picks, which must be in order. network is nil unless the model takes one.
func NewRun(setup engine.Setup, size int, network *graph.Graph, picks []Pick) (*Run, error) {
	g, err := setup.Graph(new(graph.Builder), network, size, 0)
	if err != nil {
		return nil, err
	}
	r := &Run{setup: setup, size: size, graph: g, meanMass: 1}
	if !setup.Annealed() {
		r.links = g.Pairs()
	}
	for v := range int32(g.Nodes()) {
		r.mass, r.degree = append(r.mass, 1), append(r.degree, g.Degree(v))
	}
	if setup.Mass == "degree" {
		r.mass, r.meanMass = r.degree, float64(len(g.Ends))/float64(g.Nodes())
	}
	return r.withPicks(picks)
}

// WithPick returns the run with another target at one step, and no later picks.
func (r *Run) WithPick(step int, node int32) (*Run, error) {
	earlier := slices.DeleteFunc(slices.Clone(r.picks), func(p Pick) bool { return p.Step >= step })
	return r.withPicks(append(earlier, Pick{step, node}))
}

func (r *Run) withPicks(picks []Pick) (*Run, error) {
	n := r.N0()
	out := &Run{
		setup: r.setup, size: r.size, graph: r.graph, picks: picks, links: r.links, mass: r.mass, degree: r.degree, meanMass: r.meanMass,
		goneAt: slices.Repeat([]int32{math.MaxInt32}, n), host: make([]int32, n), birth: make([]int32, n),
	}
	rec := recorder{Run: out, coreOf: make([]int32, n), massOf: slices.Clone(r.mass)}
	for v := range rec.coreOf {
		rec.coreOf[v] = int32(v)
	}
	rec.heaviest = int32(slices.Index(r.mass, slices.Max(r.mass)))
	rec.process.Start(r.setup, r.graph, r.size, 0, engine.Names)
	out.steps = append(out.steps, step{Counts: rec.counts(), largest: None})
	err := Replay(&rec.process, n, picks, func() bool { rec.record(); return true })
	out.findRegimes()
	return out, err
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
	t, _ := slices.BinarySearchFunc(r.steps, x*float64(r.N0()), func(s step, nodes float64) int {
		if float64(s.Nodes) > nodes {
			return -1
		}
		return 1
	})
	return min(t, r.Steps())
}

// Target returns the core that a step, counted from 1, hits.
func (r *Run) Target(step int) int32 { return r.steps[step].target }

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

// Birth returns the step at which a core first grows, or 0.
func (r *Run) Birth(core int32) int { return int(r.birth[core]) }

// SameStart reports whether two runs differ at most in their picks.
func (r *Run) SameStart(other *Run) bool { return r.setup == other.setup && r.size == other.size }

// CommonSteps returns how many first steps two runs with the same start share.
func (r *Run) CommonSteps(other *Run) (t int) {
	for t < min(r.Steps(), other.Steps()) && r.steps[t+1] == other.steps[t+1] && slices.Equal(r.Departed(t+1), other.Departed(t+1)) {
		t++
	}
	return t
}
