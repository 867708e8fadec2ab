package engine

import "rsrlab/engine/internal/sample"

// boxRule is RSR itself: a step merges a target with all nodes within distance b.
type boxRule struct {
	*Process
	radius   int
	annealed bool

	// targets is one of the three samplers. An annealed run draws partners by degree,
	// whatever its targets are.
	targets       sample.Targets
	uniform       sample.Uniform
	byMass        sample.ByMass
	byDegree      sample.ByDegree
	drawsByDegree bool
}

// drawsByDegree reports whether a setup's runs need degrees to make their steps.
func drawsByDegree(s Setup) bool { return s.Target == "degree" || s.Annealed() }

func (r *boxRule) start(p *Process, s Setup) {
	r.Process = p
	r.radius = s.B
	r.annealed = s.Annealed()
	r.drawsByDegree = drawsByDegree(s)

	run := p.samplerRun()
	if !r.annealed {
		run.Rounds = r.radius
	}
	if r.drawsByDegree {
		r.byDegree.Reset(run)
	}
	switch s.Target {
	case "degree":
		r.targets = &r.byDegree
	case "mass":
		r.byMass.Reset(run, s.Mass == "degree")
		r.targets = &r.byMass
	default:
		r.uniform.Reset(run)
		r.targets = &r.uniform
	}
}

func (r *boxRule) step() bool { return r.stepOn(r.targets.Next()) }

// stepOn lets the target absorb its neighbours b times over, which reaches distance b.
func (r *boxRule) stepOn(target int32) bool {
	before := r.observe(target)
	rounds := 0
	for rounds < r.radius && r.clusters.Count() > 1 {
		root, ok := r.absorbNeighbours(target)
		if !ok {
			r.ended = true
			break
		}
		if r.drawsByDegree {
			r.byDegree.Merged(root)
		}
		if r.keepsNames() {
			r.nameAfterTarget(root, rounds == 0)
		}
		target = root
		rounds++
	}
	if rounds == 0 {
		return false
	}
	r.countStep(target, before)
	return true
}

func (r *boxRule) absorbNeighbours(target int32) (root int32, ok bool) {
	if r.annealed {
		return r.absorbRandomPartners(target)
	}
	root, ok = r.clusters.MergeNeighbours(target)
	if !ok {
		r.err = errDisconnected
	}
	return root, ok
}

// absorbRandomPartners is the annealed model's merge. There are no links, so a target
// of degree k draws k other nodes, in proportion to degree. Each gives up the one link
// end that joined it to the target. It reports false if there are too few to draw.
func (r *boxRule) absorbRandomPartners(target int32) (root int32, ok bool) {
	clusters := &r.clusters
	k := clusters.Degree(target)
	othersWithLinks := clusters.Count() - clusters.Degrees().Zeros() - 1
	if k > 0 && othersWithLinks < int(k) {
		return target, false
	}
	clusters.BeginMerge(target)
	var degree int32
	for range k {
		partner := r.byDegree.Next()
		clusters.Withdraw(partner)
		degree += clusters.Degree(partner) - 1
	}
	return clusters.MergeWithdrawn(degree), true
}

// relinked is every neighbour of the new supernode, since the target had no link that
// left the box.
func (r *boxRule) relinked() []int32 {
	if r.annealed {
		return nil
	}
	return r.clusters.Neighbours(r.latest)
}
