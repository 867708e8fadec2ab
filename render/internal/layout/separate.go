package layout

import "math"

// Separate moves overlapping discs apart, small ones more than large ones, and
// reports whether any overlapped. In a crowd one call is not enough: repeat it
// until it returns false. It costs about as much as a Tick.
func (s *Sim) Separate() (overlapped bool) {
	if len(s.Bodies) < 2 {
		return false
	}
	s.findTouches()
	const sweeps = 8
	for range sweeps {
		moved := s.sweep()
		if !moved {
			break
		}
		overlapped = true
	}
	return overlapped
}

// findTouches lists the pairs of discs that overlap or soon may.
func (s *Sim) findTouches() {
	const margin = 1.3
	t := &s.tree
	t.build(s.Bodies)
	s.touches = s.touches[:0]
	t.walk(1, func(_, _ *cell) {}, func(a, b *cell) {
		own, others := t.points[a.lo:a.hi], t.points[b.lo:b.hi]
		for i := range own {
			p := &own[i]
			if a == b {
				others = own[:i]
			}
			for j := range others {
				q := &others[j]
				dx, dy := p.x-q.x, p.y-q.y
				reach := (p.radius + q.radius) * margin
				if dx*dx+dy*dy < reach*reach {
					s.touches = append(s.touches, p.body, q.body)
				}
			}
		}
	})
}

// sweep parts each listed pair that overlaps.
func (s *Sim) sweep() (overlapped bool) {
	// Parting a pair by a little more than needed lets a crowd come to rest.
	const spare = 0.4
	for i := 0; i < len(s.touches); i += 2 {
		a, b := &s.Bodies[s.touches[i]], &s.Bodies[s.touches[i+1]]
		dx, dy := a.X-b.X, a.Y-b.Y
		contact := a.Radius + b.Radius
		if dx*dx+dy*dy >= contact*contact {
			continue
		}
		if dx == 0 && dy == 0 {
			dx, dy = tinyOffset(s.touches[i], s.touches[i+1])
		}
		push := (contact+spare)/math.Sqrt(dx*dx+dy*dy) - 1
		share := shareOfPush(a.Radius, b.Radius)
		a.X += dx * push * share
		a.Y += dy * push * share
		b.X -= dx * push * (1 - share)
		b.Y -= dy * push * (1 - share)
		overlapped = true
	}
	return overlapped
}

// A Spacer parts discs that overlap, a pass at a time. The zero value is ready for use.
type Spacer struct {
	sim    Sim
	passes int
}

// Reset starts on new places.
func (s *Spacer) Reset() {
	s.passes = 0
	s.sim.tree.forgetOrder()
}

// Pass moves the places of the given nodes apart, and reports whether another
// pass is needed. It gives up on a crowd that will not come to rest.
func (s *Spacer) Pass(nodes []int32, places []Point, radius func(v int32) float64) (more bool) {
	const mostPasses = 30
	s.sim.Bodies = resized(s.sim.Bodies, len(nodes))
	for i, v := range nodes {
		s.sim.Bodies[i] = Body{X: places[v].X, Y: places[v].Y}
		s.sim.Bodies[i].setRadius(radius(v))
	}
	more = s.sim.Separate()
	for i, v := range nodes {
		places[v] = Point{s.sim.Bodies[i].X, s.sim.Bodies[i].Y}
	}
	s.passes++
	return more && s.passes < mostPasses
}
