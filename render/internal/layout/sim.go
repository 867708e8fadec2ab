// Package layout places the nodes of a graph in the plane by simulating forces.
//
// The forces are those of d3-force: bodies repel as 1/distance, links are
// springs, and gravity draws everything to the origin. Nothing here reads a
// clock or a shared random source, so equal inputs give equal pictures.
package layout

import "math"

// drag is the share of its velocity that a body keeps in each tick.
const drag = 0.6

// A Body is a disc that the forces move.
type Body struct {
	X, Y   float64
	VX, VY float64
	// Radius keeps other discs away. Bodies of radius 0 never collide.
	Radius float64
	// Charge, which must be positive, is how hard the body repels all others.
	Charge float64
}

// A Sim holds bodies and the forces between them. The zero value is ready for
// use, and it allocates only to grow.
type Sim struct {
	Bodies []Body
	// GravityX and GravityY pull each body toward the axes, per unit of distance.
	GravityX, GravityY float64

	springs []spring
	degree  []int32
	tree    tree
	touches []int32
}

// Tick advances the simulation once. Alpha, in (0, 1], scales the forces:
// lowering it from tick to tick cools the layout.
func (s *Sim) Tick(alpha float64) {
	if len(s.Bodies) == 0 {
		return
	}
	s.pull(alpha)
	s.repel(alpha)
	gx, gy := s.GravityX*alpha, s.GravityY*alpha
	bodies := s.Bodies
	for i := range bodies {
		b := &bodies[i]
		b.VX = (b.VX - b.X*gx) * drag
		b.VY = (b.VY - b.Y*gy) * drag
		b.X += b.VX
		b.Y += b.VY
	}
}

// Cost estimates the work of one Tick, in units of the work for one body.
func (s *Sim) Cost() int { return 4 + len(s.Bodies) + len(s.springs)/16 }

// Scatter returns a number in [0, 1) that depends only on i and looks random.
func Scatter(i int) float64 {
	// The mixing steps of SplitMix64, and then its top 53 bits as a fraction.
	h := (uint64(i) + 1) * 0x9e3779b97f4a7c15
	h = (h ^ h>>30) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>27) * 0x94d049bb133111eb
	return float64(h>>11) / (1 << 53)
}

// Sunflower returns point i of an even spiral with one point per area π.
func Sunflower(i int) (x, y float64) {
	const goldenAngle = 2.399963229728653
	r := math.Sqrt(float64(i) + 0.5)
	sin, cos := math.Sincos(float64(i) * goldenAngle)
	return r * cos, r * sin
}

// tinyOffset returns a tiny offset that parts the coincident bodies i and j.
func tinyOffset(i, j int32) (dx, dy float64) {
	seed := int(i)*31 + int(j)
	return (Scatter(seed) - 0.5) * 1e-3, (Scatter(seed+1) + 0.01) * 1e-3
}

// resized returns s with length n, reusing its memory if it can.
func resized[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}
