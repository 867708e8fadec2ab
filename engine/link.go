package engine

import "rsrlab/engine/internal/sample"

// linkRule is ordinary bond percolation, seen at its merges: a step draws one of the
// starting graph's links that join two supernodes, and merges those two.
type linkRule struct {
	*Process
	links sample.Links
	// chosen is the latest step's link, from the target to the supernode that it absorbed.
	chosen sample.Link
	// turned holds the other neighbours of that supernode. It needs the Names detail.
	turned []int32
}

func (r *linkRule) start(p *Process, _ Setup) {
	r.Process = p
	r.links.Reset(p.samplerRun())
}

// step takes the heavier supernode for the target, so that the giant keeps its name.
func (r *linkRule) step() bool {
	link, found := r.links.Next()
	if !found {
		return r.fail(errDisconnected)
	}
	if r.clusters.Mass(link.To.Root) > r.clusters.Mass(link.From.Root) {
		link.From, link.To = link.To, link.From
	}
	r.mergeAlong(link)
	return true
}

func (r *linkRule) stepOn(target int32) bool {
	link, found := r.links.Leaving(target)
	if !found {
		return r.fail(errDisconnected)
	}
	r.mergeAlong(link)
	return true
}

func (r *linkRule) mergeAlong(link sample.Link) {
	target, absorbed := link.From.Root, link.To.Root
	before := r.observe(target)
	if r.keepsNames() {
		r.noteTurned(target, absorbed)
	}
	root := r.clusters.MergePair(target, absorbed)
	if r.keepsNames() {
		r.nameAfterTarget(root, true)
	}
	r.chosen = link
	r.countStep(root, before)
}

// noteTurned comes before the merge, which mixes the neighbours of the two.
func (r *linkRule) noteTurned(target, absorbed int32) {
	r.turned = r.turned[:0]
	for _, root := range r.clusters.Neighbours(absorbed) {
		if root != target {
			r.turned = append(r.turned, root)
		}
	}
}

func (r *linkRule) relinked() []int32 { return r.turned }

// Link returns the link that the latest step chose, as two nodes of the starting
// graph. ok is false before the first step, and unless the rule is LinkRule.
func (p *Process) Link() (inTarget, inAbsorbed int32, ok bool) {
	if p.stepper != &p.link || p.t == 0 {
		return 0, 0, false
	}
	return p.link.chosen.From.Node, p.link.chosen.To.Node, true
}
