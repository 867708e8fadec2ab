package layout

import "math"

// NodeRadius is the radius of a node of average initial mass, in layout units.
const NodeRadius = 4.5

const (
	// clearance is the gap kept around every disc.
	clearance  = 1.2
	nodeCharge = 22
	// Gravity is stronger vertically, since stages are wider than high.
	gravityX, gravityY = 0.04, 0.066
	// Nodes without links have only gravity to gather them.
	unlinkedGravity = 0.12
	unlinkedAspect  = 1.2
)

// A Point is a place in the layout.
type Point struct{ X, Y float64 }

// Radius returns the radius of a disc whose area shows the given mass, in
// units of the average initial mass.
func Radius(mass float64) float64 { return NodeRadius * math.Sqrt(mass) }

func (b *Body) setRadius(r float64) {
	b.Radius = r + clearance
	b.Charge = nodeCharge * r / NodeRadius
}

// setForces sets the forces that every picture of a run shares, so that a step
// disturbs only the place where it happens.
func (s *Sim) setForces(ends []int32, name func(body int32) int32) {
	s.GravityX, s.GravityY = gravityX, gravityY
	if len(ends) == 0 {
		s.GravityX, s.GravityY = unlinkedGravity/unlinkedAspect, unlinkedGravity*unlinkedAspect
	}
	s.Link(ends, s.restLength(name))
	s.tree.forgetOrder()
}

// A cooling runs a simulation to rest: ticks with falling alpha, then
// separation until no discs overlap.
type cooling struct {
	from  float64
	ticks int
	done  int
}

// advance does one tick's work and reports whether the layout is at rest.
func (c *cooling) advance(s *Sim) (rested bool) {
	const finalAlpha, maxSeparations = 0.02, 40
	c.done++
	if c.done <= c.ticks {
		left := 1 - float64(c.done)/float64(c.ticks)
		s.Tick(finalAlpha + c.from*left*math.Sqrt(left))
		return false
	}
	overlapped := s.Separate()
	return !overlapped || c.done >= c.ticks+maxSeparations
}
