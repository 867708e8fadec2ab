package stage

import (
	"math"
	"slices"

	"rsrlab/render/internal/scene"
)

// None stands for no node.
const None = scene.None

// NodeAt returns the node whose disc is at a point on the screen, or nearly so.
// Here and below a node is an original node, and stands for the supernode that
// holds it: it stays valid from step to step.
func (s *Stage) NodeAt(x, y float64) (node int32, ok bool) { return s.NodeNear(x, y, 7*s.scale) }

// NodeNear is NodeAt with a chosen tolerance in pixels, as for a finger.
func (s *Stage) NodeNear(x, y, tolerance float64) (node int32, ok bool) {
	w := s.world
	lens := w.lens()
	at, nearest := lens.toLayout(x, y), tolerance/lens.scale
	node = None
	for _, v := range w.free {
		sp := &w.sprites[v]
		dx, dy := sp.x.at-at.X, sp.y.at-at.Y
		if gap := math.Sqrt(dx*dx+dy*dy) - sp.radius.at; gap <= nearest {
			node, nearest = v, gap
		}
	}
	return node, node != None
}

// Toward returns the nearest node in the direction (dx, dy) on the screen, for
// arrow keys. From None it returns the largest cluster, or the most central node.
func (s *Stage) Toward(from int32, dx, dy float64) (node int32, ok bool) {
	w := s.world
	if !w.has(from) {
		if w.begun && w.state.Largest != None {
			return w.state.Largest, true
		}
		x, y := s.viewport.centre()
		return s.NodeNear(x, y, math.Inf(1))
	}
	start, length := w.goal[w.spriteOf(from)], math.Hypot(dx, dy)
	node, best := None, math.Inf(1)
	for _, v := range w.free {
		x, y := w.goal[v].X-start.X, w.goal[v].Y-start.Y
		ahead, aside := (x*dx+y*dy)/length, math.Abs(x*dy-y*dx)/length
		if cost := ahead + 2.5*aside; ahead > 0.3*aside && ahead > 0 && cost < best {
			node, best = v, cost
		}
	}
	return node, node != None
}

// has reports whether node is on stage. The caller's may be from the last graph.
func (w *world) has(node int32) bool { return w.begun && node >= 0 && int(node) < len(w.sprites) }

// spriteOf returns the free sprite that stands for a node.
func (w *world) spriteOf(node int32) int32 {
	if w.shownView == Clusters {
		return node
	}
	return w.state.Owner[node]
}

// Hover previews a step on a node in place of the coming ones. None ends it.
func (s *Stage) Hover(node int32) {
	w := s.world
	if !w.has(node) {
		node = None
	}
	if node != w.cues.hover {
		w.cues.hover, w.cues.stale, w.cues.release = node, true, 0.16
	}
}

// Info describes a supernode.
type Info struct {
	// Name is the original node that traces call the supernode by.
	Name int32
	// Size counts its original nodes.
	Mass, Degree, Size int
	Largest            bool
	// Absorbs counts the supernodes that a step on it would take in, and
	// AbsorbsMass is their mass. In the annealed model they are yet to be
	// drawn, and AbsorbsMass is 0.
	Absorbs, AbsorbsMass int
	// X, Y and Radius are the node's disc on the screen.
	X, Y, Radius float64
}

// Info describes the supernode that holds a node, as of the last Update.
func (s *Stage) Info(node int32) (info Info, ok bool) {
	w := s.world
	if !w.has(node) {
		return Info{}, false
	}
	st, core, sp := &w.state, w.state.Owner[node], &w.sprites[w.spriteOf(node)]
	info = Info{
		Name: st.Name[core], Mass: int(st.Mass[core]), Degree: int(st.Degree[core]), Size: int(st.Size[core]),
		Largest: core == st.Largest, Radius: sp.radius.at * w.camera.scale(),
	}
	info.X, info.Y = w.lens().toScreen(sp.x.at, sp.y.at)
	if w.run.Annealed() {
		info.Absorbs = info.Degree
		return info, true
	}
	w.cues.distances = st.Distances(w.cues.distances, core, w.run.Setup().B)
	for _, v := range st.Live {
		if w.cues.distances[v] > 0 {
			info.Absorbs++
			info.AbsorbsMass += int(st.Mass[v])
		}
	}
	return info, true
}

// Members appends to dst the original nodes in the supernode that holds a node.
func (s *Stage) Members(dst []int32, node int32) []int32 {
	if !s.world.has(node) {
		return dst
	}
	return s.world.state.Members(dst, s.world.state.Owner[node])
}

// Drag holds a node at a point on the screen; its neighbours follow part of
// the way. Call it for each move of the pointer, and then Drop.
func (s *Stage) Drag(node int32, x, y float64) {
	w, v := s.world, s.viewport
	if !w.has(node) || math.IsNaN(x+y) {
		return
	}
	node = w.spriteOf(node)
	at := w.lens().toLayout(clamp(x, v.x, v.x+v.width), clamp(y, v.y, v.y+v.height))
	w.pins = append(slices.DeleteFunc(w.pins, func(p pin) bool { return p.node == node }), pin{node, at})
	w.camera.held, w.misplaced = node, true
}

// Drop ends a drag. The node stays until it is absorbed, or until ResetCamera.
func (s *Stage) Drop() {
	if c := &s.world.camera; c.held != None {
		c.held, c.resting = None, false
	}
}
