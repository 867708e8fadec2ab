package engine

import (
	"iter"
	"slices"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/catalog"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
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

type targetRule int

const (
	uniform targetRule = iota
	byMass
	byDegree
)

// A Process is one run. Start readies it, and may be called again to reuse its
// memory; steps then allocate nothing.
//
// A supernode is named after the target that formed it, so names are nodes of
// the starting graph.
type Process struct {
	graph *graph.Graph
	rng   random.Stream

	radius                        int
	rule                          targetRule
	massIsDegree, annealed, exact bool

	forest  forest
	linker  linker
	lottery lottery
	byMass  batch
	urn     urn

	byLink   bool
	links    linkSampler
	link     [2]int32
	relinked []int32

	t, lastSize, hubHits int
	stuck                bool

	names    []int32 // by root; empty below the Names detail
	root     int32   // of the last step's supernode
	absorbed []int32
}

// Start begins run number run, from 0, of the setup's runs of a size. The graph
// must be connected and have a link. As a rule it comes from Setup.Graph.
func (p *Process) Start(s Setup, g *graph.Graph, size, run int, detail Detail) {
	p.graph, p.rng = g, random.New(random.Seed(runStream, s.Seed, uint64(size), uint64(run)))
	p.radius, p.massIsDegree, p.annealed = s.B, s.Mass == "degree", s.Annealed()
	p.rule = targetRule(max(0, slices.Index([]string{"uniform", "mass", "degree"}, s.Target)))
	p.exact = detail >= Degrees || p.usesUrn()
	p.t, p.lastSize, p.hubHits, p.stuck = 0, g.Nodes(), 0, false
	p.forest.reset(g, p.massIsDegree)
	p.lottery.reset(g.Nodes())
	p.byMass.pending = nil
	p.byLink = s.rule().Step == catalog.LinkStep
	if p.byLink {
		p.resetLinks()
	}
	if p.exact {
		p.linker.reset(&p.forest, g)
	}
	if p.usesUrn() {
		p.urn.reset(g)
	}
	p.names, p.absorbed, p.root = p.names[:0], p.absorbed[:0], none
	if detail == Names {
		p.names = reuse.Resized(p.names, g.Nodes())
		for v := range p.names {
			p.names[v] = int32(v)
		}
	}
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
	return nil
}

func (p *Process) usesUrn() bool { return p.annealed || p.rule == byDegree }

// Step makes a step on a random target, and reports false instead if the run is
// over: one node is left, or an annealed target has found too few partners.
func (p *Process) Step() bool {
	if p.byLink {
		return !p.over() && p.stepOnRandomLink()
	}
	return !p.over() && p.step(p.drawTarget())
}

// StepOn is Step on the supernode that holds the given node.
func (p *Process) StepOn(node int32) bool {
	if p.byLink {
		return !p.over() && p.stepOnLinkOf(find(p.forest.cells, node))
	}
	return !p.over() && p.step(find(p.forest.cells, node))
}

func (p *Process) over() bool { return p.forest.count == 1 || p.stuck }

// step absorbs the target's neighbours b times over, which reaches distance b.
func (p *Process) step(target int32) bool {
	before, hit := p.forest.count, p.exact && p.isHub(target)
	for round := 0; round < p.radius && !p.over(); round++ {
		root, ok := p.absorbNeighbours(target)
		if p.stuck = !ok; p.stuck {
			if round == 0 {
				return false
			}
			break
		}
		if p.usesUrn() {
			p.urn.merged(&p.linker, root)
		}
		if len(p.names) > 0 {
			p.rename(target, root, round)
		}
		target = root
	}
	p.t, p.lastSize, p.root = p.t+1, before, target
	if hit {
		p.hubHits++
	}
	return true
}

func (p *Process) absorbNeighbours(target int32) (root int32, ok bool) {
	if p.annealed {
		return p.mergeAnnealed(target)
	}
	p.forest.gather(target)
	if p.exact {
		return p.linker.mergeLinked(p.forest.absorbed()), true
	}
	return p.forest.merge(), true
}

func (p *Process) isHub(root int32) bool {
	k := int(p.linker.degree(root))
	return 10*k > p.graph.Nodes() && k == p.linker.degrees.Max()
}

func (p *Process) rename(target, root int32, round int) {
	if round == 0 {
		p.absorbed = p.absorbed[:0]
	}
	for _, v := range p.forest.absorbed() {
		p.absorbed = append(p.absorbed, p.names[v])
	}
	p.names[root] = p.names[target]
}

// T returns the number of steps made.
func (p *Process) T() int { return p.t }

// Nodes returns the number of supernodes, N.
func (p *Process) Nodes() int { return p.forest.count }

// LastSize returns N before the latest step.
func (p *Process) LastSize() int { return p.lastSize }

// Masses returns the supernodes' masses.
func (p *Process) Masses() *Tally { return &p.forest.masses }

// Degrees returns the supernodes' degrees. Like HubHits and Supernodes it needs
// the Degrees detail.
func (p *Process) Degrees() *Tally { return &p.linker.degrees }

// HubHits counts the steps whose target had the largest degree, while that was
// above N0/10.
func (p *Process) HubHits() int { return p.hubHits }

// Supernodes yields the mass and degree of each supernode.
func (p *Process) Supernodes() iter.Seq2[int, int] {
	return func(yield func(mass, degree int) bool) {
		for v := range p.forest.live.all() {
			if !yield(int(p.forest.mass(v)), int(p.linker.degree(v))) {
				return
			}
		}
	}
}

// Supernode describes the supernode that holds a node. Like the methods below it
// needs the Names detail.
func (p *Process) Supernode(node int32) (name int32, mass, degree int) {
	root := find(p.forest.cells, node)
	return p.names[root], int(p.forest.mass(root)), int(p.linker.degree(root))
}

// Target returns the name of the latest step's target.
func (p *Process) Target() int32 { return p.names[p.root] }

// Absorbed returns the supernodes that the latest step took in, in ascending
// order. The slice is valid until the next step.
func (p *Process) Absorbed() []int32 {
	slices.Sort(p.absorbed)
	return p.absorbed
}

// Relinked returns the supernodes whose links the latest step turned toward its
// target, in ascending order. It takes time in proportion to their number, which
// is why a step does not list them unasked. The annealed model has none.
func (p *Process) Relinked() []int32 {
	if p.annealed || p.root == none {
		return nil
	}
	if p.byLink {
		return slices.Sorted(slices.Values(p.relinked))
	}
	var names []int32
	for _, v := range p.linker.neighbours(p.root) {
		names = append(names, p.names[v])
	}
	slices.Sort(names)
	return names
}
