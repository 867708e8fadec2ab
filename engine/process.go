package engine

import (
	"errors"
	"fmt"
	"iter"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/catalog"
	"rsrlab/engine/internal/cluster"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/sample"
)

// Detail says how much a Process keeps track of. It never changes the steps.
type Detail int

// Each level of detail includes those before it.
const (
	// Masses costs time linear in the number of links. Degrees are kept anyway
	// where the rules need them.
	Masses Detail = iota
	// Degrees keeps every supernode's exact degree.
	Degrees
	// Names also follows what each supernode is called, for Supernode, Target,
	// Absorbed and Relinked.
	Names
)

// A Process is one run. Start readies it, and may be called again to reuse its
// memory; random steps then allocate nothing. Do not copy one that has been started.
//
// A supernode is named after the target that formed it, so names are nodes of
// the starting graph.
type Process struct {
	graph *graph.Graph
	rng   random.Stream
	// clusters are the supernodes. Inside this package each is known by its root,
	// which is one of its nodes, though not always the one that it is named after.
	clusters     cluster.Set
	keepsDegrees bool

	// stepper is the one of the rules below that makes this run's steps.
	stepper stepper
	box     boxRule
	link    linkRule

	t, lastSize, hubHits int
	latest               int32 // the root of the latest step's supernode
	ended                bool
	err                  error

	names    []int32 // by root; empty below the Names detail
	absorbed []int32 // the names that the latest step took in
}

// A stepper makes the steps of one rule.
type stepper interface {
	start(p *Process, s Setup)
	// step and stepOn make a step, at random or on a root, or report false.
	step() bool
	stepOn(target int32) bool
	// relinked returns the roots whose links the latest step turned toward its target.
	relinked() []int32
}

func (p *Process) stepperFor(rule catalog.Rule) stepper {
	if rule.Step == catalog.LinkStep {
		return &p.link
	}
	return &p.box
}

var errDisconnected = errors.New("the graph is not connected; take its graph.LargestComponent")

// Start begins run number run, from 0, of the setup's runs of a size. The graph
// must be connected and have a link. As a rule it comes from Setup.Graph.
//
// If the setup or the graph is unfit, the run ends early and Err says why. TryStart
// checks more, and does so at once.
func (p *Process) Start(s Setup, g *graph.Graph, size, run int, detail Detail) {
	if err := checkQuickly(s, g); err != nil {
		*p = Process{err: err}
		return
	}
	p.graph = g
	p.rng = random.New(random.Seed(runStream, s.Seed, uint64(size), uint64(run)))
	p.t = 0
	p.lastSize = g.Nodes()
	p.hubHits = 0
	p.ended = false
	p.err = nil

	rule := s.rule()
	p.keepsDegrees = detail >= Degrees || drawsByDegree(s)
	p.clusters.Reset(g, cluster.Options{
		MassIsDegree: s.Mass == "degree",
		Degrees:      p.keepsDegrees,
		OnlyPairs:    rule.Step == catalog.LinkStep,
	})
	p.resetNames(detail)
	p.stepper = p.stepperFor(rule)
	p.stepper.start(p, s)
}

// checkQuickly finds what would make a run hang, at little cost to a sound one. Other
// disconnected graphs are found when a step has nothing to merge.
func checkQuickly(s Setup, g *graph.Graph) error {
	switch {
	case s.B < 1:
		return fmt.Errorf("b must be at least 1, not %d", s.B)
	case s.rule().Name == "":
		return fmt.Errorf("there is no rule %q", s.Rule)
	case g == nil || g.Nodes() < 1:
		return errors.New("the graph has no nodes")
	case g.Links() < g.Nodes()-1:
		return errDisconnected
	}
	if s.Mass == "degree" {
		for v := range int32(g.Nodes()) {
			if g.Degree(v) == 0 {
				return fmt.Errorf("node %d has no link, and so no mass", v)
			}
		}
	}
	return nil
}

// TryStart is Start for arguments that may be wrong: it reports what is wrong with
// them instead. Checking the graph takes about as long as a run does.
func (p *Process) TryStart(s Setup, g *graph.Graph, size, run int, detail Detail) error {
	if err := s.Check(size); err != nil {
		return err
	}
	if err := g.Check(); err != nil {
		return err
	}
	p.Start(s, g, size, run, detail)
	return p.err
}

// Reserve makes room for runs on any connected graph of at most so many nodes and
// links, and ends the present run. It returns that memory, which the caller may use
// until the next Start: as a graph.Builder's Scratch, it spares about a quarter.
func (p *Process) Reserve(nodes, links int) []int32 {
	p.ended = true
	return p.clusters.Reserve(max(nodes, 0), links)
}

func (p *Process) samplerRun() sample.Run {
	return sample.Run{Graph: p.graph, Clusters: &p.clusters, Random: &p.rng}
}

// Step makes a random step, and reports false instead if the run is over: one node
// is left, an annealed target has found too few partners, or there is an Err.
func (p *Process) Step() bool {
	if p.over() {
		return false
	}
	return p.stepper.step()
}

// StepOn is Step with the supernode that holds the given node for its target. Under
// LinkRule it draws one of the starting links that leave that supernode, which takes
// a pass over the graph. If there is no such node, it reports false and changes nothing.
func (p *Process) StepOn(node int32) bool {
	if p.over() || !p.hasNode(node) {
		return false
	}
	return p.stepper.stepOn(p.clusters.Find(node))
}

// Err returns why the run could not start or go on, or nil if nothing was wrong.
func (p *Process) Err() error { return p.err }

func (p *Process) over() bool { return p.ended || p.clusters.Count() <= 1 }

func (p *Process) hasNode(node int32) bool { return node >= 0 && int(node) < p.graph.Nodes() }

// fail ends the run with an error, and returns false for the step to report.
func (p *Process) fail(err error) bool {
	p.ended = true
	p.err = err
	return false
}

// beforeStep is what countStep needs to know of the state that a step started from.
type beforeStep struct {
	nodes       int
	targetIsHub bool
}

func (p *Process) observe(target int32) beforeStep {
	return beforeStep{nodes: p.clusters.Count(), targetIsHub: p.keepsDegrees && p.isHub(target)}
}

func (p *Process) isHub(root int32) bool {
	k := int(p.clusters.Degree(root))
	return k > p.graph.Nodes()/10 && k == p.clusters.Degrees().Max()
}

func (p *Process) countStep(root int32, before beforeStep) {
	p.t++
	p.latest = root
	p.lastSize = before.nodes
	if before.targetIsHub {
		p.hubHits++
	}
}

// T returns the number of steps made.
func (p *Process) T() int { return p.t }

// Nodes returns the number of supernodes, N.
func (p *Process) Nodes() int { return p.clusters.Count() }

// LastSize returns N before the latest step.
func (p *Process) LastSize() int { return p.lastSize }

// Masses returns the supernodes' masses.
func (p *Process) Masses() *Tally { return (*Tally)(p.clusters.Masses()) }

// Degrees returns the supernodes' degrees. Like HubHits and Supernodes it needs
// the Degrees detail.
func (p *Process) Degrees() *Tally { return (*Tally)(p.clusters.Degrees()) }

// HubHits counts the steps whose target had the largest degree, while that was
// above N0/10.
func (p *Process) HubHits() int { return p.hubHits }

// Supernodes yields the mass and degree of each supernode.
func (p *Process) Supernodes() iter.Seq2[int, int] {
	return func(yield func(mass, degree int) bool) {
		for root := range p.clusters.Roots() {
			degree := 0
			if p.keepsDegrees {
				degree = int(p.clusters.Degree(root))
			}
			if !yield(int(p.clusters.Mass(root)), degree) {
				return
			}
		}
	}
}
