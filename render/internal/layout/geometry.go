package layout

import (
	"math"

	"rsrlab/engine"
	"rsrlab/render/internal/scene"
)

// A geometry places the supernodes of a graph that has a shape of its own.
type geometry interface {
	place(run *scene.Run, state *scene.State, dst []Point)
}

// newGeometry returns the run's geometry, or nil if it has none.
func newGeometry(run *scene.Run) geometry {
	switch g := run.Geometry(); g.Shape {
	case engine.RingShape:
		return ring{}
	case engine.SquareShape, engine.TriangularShape:
		return newLattice(g.Side, g.Shape == engine.TriangularShape)
	}
	return nil
}

// A ring puts its supernodes side by side on a circle, which shrinks as they merge.
type ring struct{}

func (ring) place(run *scene.Run, state *scene.State, dst []Point) {
	const gap = 4
	n := len(state.Owner)
	// Start at a supernode's first node, since one may span nodes n − 1 and 0.
	first := 0
	for first < n-1 && state.Owner[first] == state.Owner[n-1] {
		first++
	}
	// Until the last loop, X is the distance along the circle and Y the middle node.
	var length, widest float64
	for i := first; i < first+n; {
		v := state.Owner[i%n]
		width := 2*Radius(float64(state.Mass[v])/run.MeanMass()) + gap
		dst[v] = Point{length + width/2, float64(i) + float64(state.Size[v]-1)/2}
		length += width
		widest = max(widest, width)
		i += int(state.Size[v])
	}
	turn := 0.0 // keeps the supernodes near the angles of their nodes
	for _, v := range state.Live {
		turn += (dst[v].Y/float64(n) - dst[v].X/length) / float64(len(state.Live))
	}
	radius := max(length/(2*math.Pi), 0.7*widest)
	if len(state.Live) == 1 {
		radius = 0
	}
	for _, v := range state.Live {
		sin, cos := math.Sincos(2 * math.Pi * (dst[v].X/length + turn))
		dst[v] = Point{radius * sin, -radius * cos}
	}
}

// A lattice is one period of a torus, centred on the origin.
type lattice struct {
	side          int
	width, height float64
	// shear is how far left each row starts, in spacings.
	shear float64
	mass  []float64
}

const latticeSpacing = 17

func newLattice(side int, triangular bool) *lattice {
	l := &lattice{side: side, width: latticeSpacing * float64(side), mass: make([]float64, side*side)}
	l.height = l.width
	if triangular {
		l.height *= math.Sqrt(3) / 2
		l.shear = 0.5
	}
	return l
}

func (l *lattice) shortest(dx, dy float64) (float64, float64) {
	turns := math.Round(dy / l.height)
	dx += turns * l.shear * l.width
	return dx - l.width*math.Round(dx/l.width), dy - turns*l.height
}

// place repeats the merges, each of which moves a core to its parts' centre of
// mass. A cluster that wraps around the torus has no centre that could be found
// from its nodes alone.
func (l *lattice) place(run *scene.Run, state *scene.State, dst []Point) {
	side := float64(l.side)
	for v := range dst {
		column, row := float64(v%l.side), float64(v/l.side)
		column = math.Mod(column-l.shear*row+side, side)
		dst[v] = Point{(column+0.5)/side*l.width - l.width/2, (row+0.5)/side*l.height - l.height/2}
		l.mass[v] = 1
	}
	for step := 1; step <= state.T; step++ {
		core := run.Merged(step)
		at := &dst[core]
		for _, v := range run.Departed(step) {
			dx, dy := l.shortest(dst[v].X-at.X, dst[v].Y-at.Y)
			l.mass[core] += l.mass[v]
			at.X, at.Y = at.X+dx*l.mass[v]/l.mass[core], at.Y+dy*l.mass[v]/l.mass[core]
		}
		at.X, at.Y = min(max(at.X, -l.width/2), l.width/2), min(max(at.Y, -l.height/2), l.height/2)
	}
}
