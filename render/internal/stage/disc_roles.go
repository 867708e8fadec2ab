package stage

import "rsrlab/render/internal/scene"

// roles records which roles the sprites have been given: those of a step on the
// hovered node, or else those of the steps that are about to happen.
type roles struct {
	shown    preview
	hovered  int32
	outdated bool
	// waiting is set while the next step's roles hold back for the last to end.
	waiting bool
	// fadeOutTime is how many seconds a mark takes to go.
	fadeOutTime float64
}

func (d *discDrawing) updateRoles(player *scene.Player, cut bool) {
	t := d.state.T
	paused := !player.Playing() && t < d.run.Steps()
	d.roles.waiting = paused && !cut && (d.sinceStep < d.glideTime+0.1 || d.collapsing())
	wanted := previewNone(t)
	switch {
	case player.Playing():
		wanted = previewWhilePlaying(player, d.reducedMotion)
	case paused && !d.roles.waiting:
		wanted = previewNext(t)
	}
	if d.hovered != d.roles.hovered {
		d.roles.hovered = d.hovered
		d.roles.fadeOutTime = markFadeTime
		d.roles.outdated = true
	}
	if d.roles.outdated || wanted != d.roles.shown {
		d.roles.shown = wanted
		d.roles.outdated = false
		d.assignRoles(wanted)
	}
}

func (d *discDrawing) assignRoles(p preview) {
	d.fading = true
	for _, v := range d.free {
		d.sprites[v].role = noRole
	}
	if d.hovered != None {
		p = previewNext(d.state.T)
		d.assignHoverRoles()
	} else {
		d.assignStepRoles(p)
	}
	if d.shownView == Clusters {
		d.passRolesToMembers(p.large)
	}
	if p.relinked {
		d.assignRelinked(p.large)
	}
}

func (d *discDrawing) setRole(v int32, role Role, step int, target int32) {
	s := &d.sprites[v]
	s.role = role
	s.step = int32(step)
	s.stepTarget = target
}

// assignHoverRoles previews a step on the hovered supernode.
func (d *discDrawing) assignHoverRoles() {
	n := &d.neighbourhood
	n.find(d.run, &d.state.Partition, d.state.Links, d.hovered)
	for _, v := range d.state.Live {
		if n.absorbs(v) {
			d.setRole(v, Absorbed, d.state.T+1, n.core)
		}
	}
	d.setRole(n.core, Target, d.state.T+1, n.core)
}

func (d *discDrawing) assignStepRoles(p preview) {
	// Latest first, so that a node in two steps shows its part in the sooner.
	for step := p.targetsTo; step > d.state.T; step-- {
		target, core := d.run.Target(step), d.run.Merged(step)
		inDetail := p.relinked && step == d.state.T+1
		if step <= p.absorbedTo {
			for _, v := range d.run.Departed(step) {
				d.setRole(v, Absorbed, step, target)
			}
			// Late in a run nearly every step takes in the hub.
			if core != d.state.Largest || inDetail {
				d.setRole(core, Absorbed, step, target)
			}
		}
		d.setRole(target, Target, step, target)
	}
}

// smallRole is the most nodes that a role may cover unless the preview is large.
const smallRole = 16

// passRolesToMembers gives each node the role of its supernode.
func (d *discDrawing) passRolesToMembers(large bool) {
	for v, owner := range d.state.Owner {
		core := &d.sprites[owner]
		if core.role != noRole && (large || d.state.Size[owner] <= smallRole) {
			d.setRole(int32(v), core.role, int(core.step), core.stepTarget)
		}
	}
}

// assignRelinked marks the outside neighbours of the next step's absorbed nodes.
func (d *discDrawing) assignRelinked(large bool) {
	links := d.freeLinks()
	for i, v := range links {
		neighbour := scene.OtherEnd(links, i)
		s, other := &d.sprites[v], &d.sprites[neighbour]
		if s.role != Absorbed || int(s.step) != d.state.T+1 || other.role != noRole {
			continue
		}
		owner := d.state.Owner[v]
		if owner != d.state.Owner[neighbour] && (large || d.state.Degree[owner] <= smallRole) {
			other.role = Relinked
		}
	}
}
