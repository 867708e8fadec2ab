package stage

import "rsrlab/render/internal/scene"

// A cue is a sprite's role in a coming step.
type cue uint8

const (
	uncued cue = iota
	targetCue
	absorbedCue
	relinkedCue
)

// cues decides which roles are shown: a hovered node's, or else those of the
// steps that are about to happen.
type cues struct {
	hover     int32 // an original node, or None
	distances []int32
	shown     cueing
	stale     bool
	// waiting is set while the next step's roles hold back for the last to end.
	waiting bool
	// release is how many seconds a mark takes to fade.
	release float64
}

// A cueing says up to which step each role is marked.
type cueing struct {
	targets, absorbed int
	// detailed adds the re-linked nodes, and the marks that would flicker at
	// speed because they cover much of the graph.
	relinked, detailed bool
}

// due returns what the first two beats should show now.
func (w *world) due(player *scene.Player, cut bool) cueing {
	const mostSteps = 48
	t, end := w.state.T, w.run.Steps()
	c := cueing{targets: t, absorbed: t}
	w.cues.waiting = false
	if !player.Playing() {
		w.cues.waiting = !cut && t < end && (w.sinceStep < w.glideTime+0.1 || w.collapsing())
		if t < end && !w.cues.waiting {
			c = cueing{targets: t + 1, absorbed: t + 1, relinked: true, detailed: true}
		}
		return c
	}
	if w.reducedMotion {
		// Marks that cut in and out several times a second would be a strobe.
		if t < end && player.Dwell(t) >= 0.5 {
			c = cueing{targets: t + 1, absorbed: t + 1, relinked: true}
		}
		return c
	}
	for step, wait := t+1, player.Wait(); step <= min(end, t+mostSteps); step++ {
		dwell := player.Dwell(step - 1)
		if wait > clamp(0.68*dwell, 0.36, 2.2) {
			break
		}
		c.targets = step
		if wait < clamp(0.46*dwell, 0.22, 1.6) && c.absorbed == step-1 {
			c.absorbed = step
		}
		wait += player.Dwell(step)
	}
	c.relinked = c.absorbed > t && player.Dwell(t) >= 0.45
	c.detailed = c.relinked && w.run.Catastrophe(t+1)
	return c
}

func (w *world) updateCues(player *scene.Player, cut bool) {
	due := w.due(player, cut)
	if !w.cues.stale && due == w.cues.shown {
		return
	}
	w.cues.shown, w.cues.stale, w.fading = due, false, true
	for _, v := range w.free {
		w.sprites[v].cue = uncued
	}
	if w.cues.hover != scene.None {
		due.relinked, due.detailed = true, true
		w.cueHover()
	} else {
		w.cueSteps(due)
	}
	if w.shownView == Clusters {
		w.cueMembers(due.detailed)
	}
	if due.relinked {
		w.cueRelinked(due.detailed)
	}
}

func (w *world) give(v int32, c cue, step int, lead int32) {
	s := &w.sprites[v]
	s.cue, s.step, s.lead = c, int32(step), lead
}

// cueHover previews a step on the hovered supernode.
func (w *world) cueHover() {
	target := w.state.Owner[w.cues.hover]
	w.cues.distances = w.state.Distances(w.cues.distances, target, w.run.Setup().B)
	for _, v := range w.state.Live {
		if w.cues.distances[v] > 0 {
			w.give(v, absorbedCue, w.state.T+1, target)
		}
	}
	w.give(target, targetCue, w.state.T+1, target)
}

func (w *world) cueSteps(due cueing) {
	// Latest first, so that a node in two steps shows its part in the sooner.
	for step := due.targets; step > w.state.T; step-- {
		target, core := w.run.Target(step), w.run.Merged(step)
		if step <= due.absorbed {
			for _, v := range w.run.Departed(step) {
				w.give(v, absorbedCue, step, target)
			}
			// Late in a run nearly every step takes in the hub.
			if core != w.state.Largest || due.relinked && step == w.state.T+1 {
				w.give(core, absorbedCue, step, target)
			}
		}
		w.give(target, targetCue, step, target)
	}
}

// crowd is the most nodes that one mark may cover unless it is detailed.
const crowd = 16

// cueMembers passes each cluster's cue on to its nodes.
func (w *world) cueMembers(detailed bool) {
	for v, owner := range w.state.Owner {
		if core := &w.sprites[owner]; core.cue != uncued && (detailed || w.state.Size[owner] <= crowd) {
			w.give(int32(v), core.cue, int(core.step), core.lead)
		}
	}
}

// cueRelinked marks the outside neighbours of the next step's absorbed nodes.
func (w *world) cueRelinked(detailed bool) {
	links := w.freeLinks()
	for i, v := range links {
		s, other := &w.sprites[v], &w.sprites[links[i^1]]
		if s.cue != absorbedCue || int(s.step) != w.state.T+1 || other.cue != uncued {
			continue
		}
		owner := w.state.Owner[v]
		if owner != w.state.Owner[links[i^1]] && (detailed || w.state.Degree[owner] <= crowd) {
			other.cue = relinkedCue
		}
	}
}
