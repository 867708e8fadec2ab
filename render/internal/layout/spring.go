package layout

import "math"

type spring struct {
	a, b         int32
	length       float64
	pullA, pullB float64
}

// Link replaces the springs by one for each pair of indices in ends, with the
// rest length that length returns. A spring's strength is 1/min(degree), so
// that dense parts do not collapse, and its end of lower degree moves more.
func (s *Sim) Link(ends []int32, length func(a, b int32) float64) {
	s.degree = resized(s.degree, len(s.Bodies))
	clear(s.degree)
	for _, v := range ends {
		s.degree[v]++
	}
	s.springs = resized(s.springs, len(ends)/2)
	for i := range s.springs {
		a, b := ends[2*i], ends[2*i+1]
		ka, kb := float64(s.degree[a]), float64(s.degree[b])
		strength := 1 / (min(ka, kb) * (ka + kb))
		s.springs[i] = spring{a: a, b: b, length: length(a, b), pullA: strength * kb, pullB: strength * ka}
	}
}

// pull applies the springs. Each looks ahead by the velocities gathered so
// far, which keeps stiff chains from oscillating.
func (s *Sim) pull(alpha float64) {
	bodies := s.Bodies
	springs := s.springs
	for i := range springs {
		l := &springs[i]
		a, b := &bodies[l.a], &bodies[l.b]
		dx, dy := b.X+b.VX-a.X-a.VX, b.Y+b.VY-a.Y-a.VY
		stretch := alpha * (1 - l.length/math.Sqrt(dx*dx+dy*dy+1e-12))
		dx, dy = dx*stretch, dy*stretch
		a.VX += dx * l.pullA
		a.VY += dy * l.pullA
		b.VX -= dx * l.pullB
		b.VY -= dy * l.pullB
	}
}

// restLength returns a rest length for Link that clears both discs. The links of a
// hub get various lengths, so that its neighbours fill a ring wide enough for
// all of them. name gives each body an identity that outlasts its index.
func (s *Sim) restLength(name func(body int32) int32) func(a, b int32) float64 {
	const (
		gap              = 12
		areaPerNeighbour = 95
		// So many neighbours fit around a disc at the least distance.
		innerNeighbours = 10
	)
	return func(a, b int32) float64 {
		if s.degree[a] < s.degree[b] {
			a, b = b, a
		}
		hub := s.Bodies[a].Radius
		inner := hub*1.25 + gap + s.Bodies[b].Radius
		surplus := float64(max(s.degree[a]-innerNeighbours, 0))
		return math.Sqrt(inner*inner + surplus*areaPerNeighbour*Scatter(int(name(b))))
	}
}
