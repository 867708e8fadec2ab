package engine

import (
	"slices"

	"rsrlab/engine/internal/reuse"
)

// noName stands for a name that there is not, or that is not kept.
const noName = -1

func (p *Process) resetNames(detail Detail) {
	p.absorbed = p.absorbed[:0]
	p.names = p.names[:0]
	if detail >= Names {
		p.names = reuse.Resized(p.names, p.graph.Nodes())
		for v := range p.names {
			p.names[v] = int32(v)
		}
	}
}

func (p *Process) keepsNames() bool { return len(p.names) > 0 }

// nameAfterTarget follows a merge, of which a step may make several.
func (p *Process) nameAfterTarget(root int32, firstOfStep bool) {
	if firstOfStep {
		p.absorbed = p.absorbed[:0]
	}
	parts := p.clusters.Parts()
	for _, part := range parts[1:] {
		p.absorbed = append(p.absorbed, p.names[part])
	}
	p.names[root] = p.names[parts[0]]
}

// Supernode describes the supernode that holds a node. Like the methods below it
// needs the Names detail. Without that, or if there is no such node, the name is −1.
func (p *Process) Supernode(node int32) (name int32, mass, degree int) {
	if !p.keepsNames() || !p.hasNode(node) {
		return noName, 0, 0
	}
	root := p.clusters.Find(node)
	return p.names[root], int(p.clusters.Mass(root)), int(p.clusters.Degree(root))
}

// Target returns the name of the latest step's target, or −1 before the first step.
func (p *Process) Target() int32 {
	if !p.keepsNames() || p.t == 0 {
		return noName
	}
	return p.names[p.latest]
}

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
	if !p.keepsNames() || p.t == 0 {
		return nil
	}
	var names []int32
	for _, root := range p.stepper.relinked() {
		names = append(names, p.names[root])
	}
	slices.Sort(names)
	return names
}
