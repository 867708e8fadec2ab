package stage

import (
	"math"

	"rsrlab/render/internal/scene"
)

// None stands for no node.
const None = scene.None

// has reports whether node is on the stage. The caller's may be from the last graph.
func (s *Stage) has(node int32) bool {
	d := s.current.common()
	return d.begun && node >= 0 && int(node) < d.run.N0()
}

// NodeAt returns the node whose disc or cell is at a point on the screen, or
// nearly so. Here and below a node is an original node, and stands for the
// supernode that holds it: it stays valid from step to step.
func (s *Stage) NodeAt(x, y float64) (node int32, ok bool) { return s.NodeNear(x, y, 7*s.scale) }

// NodeNear is NodeAt with a chosen tolerance in pixels, as for a finger.
func (s *Stage) NodeNear(x, y, tolerance float64) (node int32, ok bool) {
	if !s.current.common().begun {
		return None, false
	}
	node = s.current.nodeNear(x, y, tolerance)
	return node, node != None
}

// Toward returns the nearest node in the direction (dx, dy) on the screen, for
// arrow keys. From None it returns the largest supernode, or the most central node.
func (s *Stage) Toward(from int32, dx, dy float64) (node int32, ok bool) {
	if s.has(from) {
		node = s.current.toward(from, dx, dy)
		return node, node != None
	}
	if largest := s.current.partition().Largest; s.has(largest) {
		return largest, true
	}
	x, y := s.viewport.centre()
	return s.NodeNear(x, y, math.Inf(1))
}

// Hover previews a step on a node in place of the coming ones. None ends it.
func (s *Stage) Hover(node int32) {
	if !s.has(node) {
		node = None
	}
	s.current.common().hovered = node
}

// Info describes a supernode.
type Info struct {
	// Name is the original node that traces call the supernode by.
	Name int32
	// Size counts its original nodes.
	Mass, Degree, Size int
	Largest            bool
	// Absorbs counts the supernodes that a step on it would take in, and
	// AbsorbsMass is their mass.
	Absorbs, AbsorbsMass int
	// ByChance is set if those are yet to be drawn, as in the annealed model and
	// along links. AbsorbsMass is then 0.
	ByChance bool
	// X, Y and Radius are the node's disc or cell on the screen.
	X, Y, Radius float64
}

// Info describes the supernode that holds a node, as of the last Update.
func (s *Stage) Info(node int32) (info Info, ok bool) {
	if !s.has(node) {
		return Info{}, false
	}
	return s.current.info(node), true
}

// A neighbourhood is a supernode and what a step on it would take in. It is kept,
// since a pointer that rests asks for the same one in every frame.
type neighbourhood struct {
	run  *scene.Run
	t    int
	core int32

	// distances is indexed by core, and None beyond the step's reach.
	distances []int32
	info      Info
}

// find makes n the neighbourhood of a node's supernode. links may be those of
// the original graph or of the partition's.
func (n *neighbourhood) find(run *scene.Run, p *scene.Partition, links []int32, node int32) {
	core := p.Owner[node]
	if n.run == run && n.t == p.T && n.core == core {
		return
	}
	n.run = run
	n.t = p.T
	n.core = core
	n.distances = p.Distances(n.distances, links, core, run.Setup().B)
	n.info = Info{Name: run.Name(core, p.T), Size: int(p.Size[core]), Largest: core == p.Largest, ByChance: run.AlongLinks()}
	for v, owner := range p.Owner {
		distance := n.distances[owner]
		switch {
		case distance == 0:
			n.info.Mass += int(run.InitialMass(int32(v)))
		case distance > 0:
			n.info.AbsorbsMass += int(run.InitialMass(int32(v)))
		}
		if owner == int32(v) && distance > 0 {
			n.info.Absorbs++
		}
		if owner == int32(v) && distance == 1 {
			n.info.Degree++
		}
	}
	if n.info.ByChance {
		n.info.Absorbs = min(n.info.Absorbs, 1)
		n.info.AbsorbsMass = 0
	}
}

// absorbs reports whether the step would surely take in a supernode.
func (n *neighbourhood) absorbs(core int32) bool { return n.distances[core] > 0 && !n.info.ByChance }

// Members appends to dst the original nodes in the supernode that holds a node.
func (s *Stage) Members(dst []int32, node int32) []int32 {
	if !s.has(node) {
		return dst
	}
	p := s.current.partition()
	return p.Members(dst, p.Owner[node])
}

// Drag holds a node at a point on the screen. A disc's neighbours follow part of
// the way, and a cell takes the whole lattice along. Call it for each move of
// the pointer, and then Drop.
func (s *Stage) Drag(node int32, x, y float64) {
	if !s.has(node) || math.IsNaN(x+y) {
		return
	}
	v := s.viewport
	s.current.drag(node, clamp(x, v.x, v.x+v.width), clamp(y, v.y, v.y+v.height))
	s.repaint = true
}

// Drop ends a drag. The node stays until it is absorbed, or until ResetCamera.
func (s *Stage) Drop() { s.current.drop() }
