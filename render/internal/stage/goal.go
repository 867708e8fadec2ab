package stage

import (
	"slices"

	"rsrlab/render/internal/layout"
)

// A pin holds a dragged node where it was dropped.
type pin struct {
	node int32
	at   layout.Point
}

// A nudge is how far pins pull a node from its place.
type nudge struct{ x, y, sumX, sumY, links float64 }

// place finds each free sprite's goal.
func (w *world) place() {
	apart := true
	if w.shownView == Clusters {
		copy(w.goal, w.film.Home())
	} else {
		apart = w.film.Place(&w.state, w.goal)
	}
	if w.viewport.upright() {
		for _, v := range w.free {
			w.goal[v].X, w.goal[v].Y = w.goal[v].Y, w.goal[v].X
		}
	}
	w.pins = slices.DeleteFunc(w.pins, func(p pin) bool { return w.sprites[p.node].phase != free })
	if len(w.pins) > 0 {
		w.pullToPins()
	}
	w.misplaced, w.final, w.moving = false, w.film.Ready(w.state.T), true
	w.spacing = w.film.Ready(0) && (!apart || len(w.pins) > 0)
	w.spacer.Reset()
	w.frame()
}

// pullToPins moves pinned nodes to their pins, and their neighbours part of the way.
func (w *world) pullToPins() {
	const rounds, give = 5, 0.7
	if w.nudge == nil {
		w.nudge = make([]nudge, len(w.sprites))
	}
	clear(w.nudge)
	links := w.freeLinks()
	for range rounds {
		for _, p := range w.pins {
			w.nudge[p.node].x, w.nudge[p.node].y = p.at.X-w.goal[p.node].X, p.at.Y-w.goal[p.node].Y
		}
		for i, v := range links {
			n, other := &w.nudge[v], &w.nudge[links[i^1]]
			n.sumX, n.sumY, n.links = n.sumX+other.x, n.sumY+other.y, n.links+1
		}
		for _, v := range w.free {
			n := &w.nudge[v]
			*n = nudge{x: give * n.sumX / max(n.links, 1), y: give * n.sumY / max(n.links, 1)}
		}
	}
	for _, v := range w.free {
		w.goal[v].X += w.nudge[v].x
		w.goal[v].Y += w.nudge[v].y
	}
	w.holdPins()
}

func (w *world) holdPins() {
	for _, p := range w.pins {
		w.goal[p.node] = p.at
	}
}

// freeLinks returns the links between free sprites.
func (w *world) freeLinks() []int32 {
	if w.shownView == Clusters {
		return w.run.Links()
	}
	return w.state.Links
}

// space does a frame's share of parting the goals that overlap.
func (w *world) space() {
	const work = 2500
	for range 1 + work/(len(w.free)+50) {
		w.spacing = w.spacer.Pass(w.free, w.goal, func(v int32) float64 { return w.sprites[v].fullRadius })
		w.holdPins()
		if !w.spacing {
			break
		}
	}
	w.moving = true
	w.frame()
}

// frame aims the camera at the goals.
func (w *world) frame() {
	first := w.goal[w.free[0]]
	b := bounds{first.X, first.Y, first.X, first.Y}
	largest := 0.0
	for _, v := range w.free {
		r := w.sprites[v].fullRadius
		b.include(w.goal[v], r)
		if r > largest {
			largest = r
		}
	}
	w.camera.fit(b, largest, w.viewport, w.scale)
}
