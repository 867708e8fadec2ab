package layout

import (
	"math"

	"rsrlab/engine/graph"
	"rsrlab/render/internal/scene"
)

// A geometry places the supernodes of a graph that has a shape of its own.
type geometry interface {
	place(run *scene.Run, state *scene.State, dst []Point)
}

// newGeometry fills home and returns the run's geometry, or nil if it has none.
func newGeometry(run *scene.Run, home []Point) geometry {
	var g geometry
	switch model := run.Setup().Model; model {
	case "ring":
		g = ring{}
	case "square", "triangular":
		g = newLattice(graph.LatticeSide(run.Size(), model == "triangular"), model == "triangular")
	default:
		return nil
	}
	var start scene.State
	start.Seek(run, 0)
	g.place(run, &start, home)
	return g
}

// A ring strings its supernodes like beads, so it tightens as they merge.
type ring struct{}

func (ring) place(run *scene.Run, state *scene.State, dst []Point) {
	const gap = 4
	n, first := len(state.Owner), 0
	for first < n-1 && state.Owner[first] == state.Owner[n-1] {
		first++
	}
	// First X is the distance along the string, and Y the middle of the bead's nodes.
	length, widest := 0.0, 0.0
	for i := first; i < first+n; {
		v := state.Owner[i%n]
		width := 2*Radius(float64(state.Mass[v])/run.MeanMass()) + gap
		dst[v] = Point{length + width/2, float64(i) + float64(state.Size[v]-1)/2}
		length, widest, i = length+width, max(widest, width), i+int(state.Size[v])
	}
	turn := 0.0 // keeps the beads near the angles of their nodes
	for _, v := range state.Live {
		turn += (dst[v].Y/float64(n) - dst[v].X/length) / float64(len(state.Live))
	}
	radius := max(length/(2*math.Pi), 0.7*widest) * float64(min(len(state.Live)-1, 1))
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
	if l.height = l.width; triangular {
		l.height, l.shear = l.width*math.Sqrt(3)/2, 0.5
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
		dst[v], l.mass[v] = Point{(column+0.5)/side*l.width - l.width/2, (row+0.5)/side*l.height - l.height/2}, 1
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
