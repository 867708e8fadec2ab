package layout

import (
	"math"

	"rsrlab/render/internal/scene"
)

// A level is the graph seen at one coarseness.
type level struct {
	ends   []int32
	weight []int32 // how many of the graph's nodes each node stands for
	group  []int32 // each node's node in the next coarser level
}

// A multilevel lays out a graph from nothing. It arranges a much coarsened
// copy first and then ever finer ones (Walshaw 2000), because forces alone
// cannot undo a fold once it has formed.
type multilevel struct {
	levels  []level // finest first; the last is the one being arranged
	radius  []float64
	sim     Sim
	cooling cooling
}

func newMultilevel(ends []int32, radius []float64) *multilevel {
	finest := level{ends: ends, weight: make([]int32, len(radius))}
	for v := range finest.weight {
		finest.weight[v] = 1
	}
	m := &multilevel{levels: []level{finest}, radius: radius}
	var contractor scene.Contractor
	for len(m.current().weight) > 3 && len(m.current().ends) > 0 {
		l := m.current()
		weight := l.match()
		m.levels = append(m.levels, level{ends: contractor.Contract(nil, l.ends, l.group), weight: weight})
	}
	bodies := make([]Body, len(m.current().weight))
	spacing := 3 * NodeRadius * math.Sqrt(float64(len(radius))/float64(len(bodies)))
	for i := range bodies {
		x, y := Sunflower(i)
		bodies[i].X, bodies[i].Y = x*spacing*unlinkedAspect, y*spacing/unlinkedAspect
	}
	m.begin(bodies)
	return m
}

// current returns the level that is being arranged.
func (m *multilevel) current() *level { return &m.levels[len(m.levels)-1] }

// match groups each node with a light neighbour and returns the groups'
// weights. In a connected graph it at least halves the number of nodes.
func (l *level) match() (weight []int32) {
	n := len(l.weight)
	l.group = make([]int32, n)
	for v := range l.group {
		l.group[v] = -1
	}
	degree := make([]int32, n)
	for _, v := range l.ends {
		degree[v]++
	}
	// Pair sparse places first: their links are the ones that can be short.
	for _, limit := range [...]int32{3, 4, 6, 10, 20, math.MaxInt32} {
		for i := 0; i < len(l.ends); i += 2 {
			a, b := l.ends[i], l.ends[i+1]
			if l.group[a] < 0 && l.group[b] < 0 && degree[a]+degree[b] <= limit {
				l.group[a], l.group[b] = int32(len(weight)), int32(len(weight))
				weight = append(weight, l.weight[a]+l.weight[b])
			}
		}
	}
	// A node that is left over joins the lightest pair next to it.
	host := append([]int32(nil), l.group...)
	for i, v := range l.ends {
		g := l.group[scene.OtherEnd(l.ends, i)]
		if l.group[v] < 0 && (host[v] < 0 || weight[g] < weight[host[v]]) {
			host[v] = g
		}
	}
	for v, g := range host {
		if l.group[v] < 0 {
			l.group[v] = g
			weight[g] += l.weight[v]
		}
	}
	return weight
}

// begin starts arranging the last level from the given places.
func (m *multilevel) begin(bodies []Body) {
	l := m.current()
	ticks := min(max(600_000/(len(bodies)+len(l.ends)/32), 50), 200)
	m.sim.Bodies = bodies
	if len(m.levels) == 1 {
		for v := range bodies {
			bodies[v].setRadius(m.radius[v])
		}
		m.sim.setForces(l.ends, func(v int32) int32 { return v })
		m.cooling = cooling{from: 0.7, ticks: ticks * 3 / 2}
		return
	}
	for v := range bodies {
		bodies[v].Charge = nodeCharge * float64(l.weight[v])
	}
	m.sim.GravityX, m.sim.GravityY = gravityX, gravityX
	m.sim.Link(l.ends, func(a, b int32) float64 { return 8 * math.Sqrt(float64(l.weight[a]+l.weight[b])) })
	m.cooling = cooling{from: 0.8, ticks: ticks}
}

// advance does one tick's work and reports whether the layout is finished.
func (m *multilevel) advance() (done bool) {
	rested := m.cooling.advance(&m.sim)
	if !rested {
		return false
	}
	if len(m.levels) == 1 {
		return true
	}
	m.turnHorizontal()
	m.levels = m.levels[:len(m.levels)-1]
	m.begin(m.current().unfold(m.sim.Bodies))
	return false
}

// unfold places each node near its group, on the side of its neighbours.
func (l *level) unfold(groups []Body) []Body {
	toward := make([]Point, len(l.weight))
	degree := make([]float64, len(l.weight))
	for i, v := range l.ends {
		own, other := &groups[l.group[v]], &groups[l.group[scene.OtherEnd(l.ends, i)]]
		toward[v].X += other.X - own.X
		toward[v].Y += other.Y - own.Y
		degree[v]++
	}
	bodies := make([]Body, len(l.weight))
	placed := make([]int, len(groups))
	for v, g := range l.group {
		x, y := Sunflower(placed[g])
		placed[g]++
		bodies[v].X = groups[g].X + 0.4*toward[v].X/degree[v] + x*NodeRadius
		bodies[v].Y = groups[g].Y + 0.4*toward[v].Y/degree[v] + y*NodeRadius
	}
	return bodies
}

// turnHorizontal turns the layout's long axis horizontal, as screens are.
func (m *multilevel) turnHorizontal() {
	var xx, xy, yy float64
	for _, b := range m.sim.Bodies {
		xx += b.Charge * b.X * b.X
		xy += b.Charge * b.X * b.Y
		yy += b.Charge * b.Y * b.Y
	}
	sin, cos := math.Sincos(math.Atan2(2*xy, xx-yy) / 2)
	for i := range m.sim.Bodies {
		b := &m.sim.Bodies[i]
		b.X, b.Y = b.X*cos+b.Y*sin, b.Y*cos-b.X*sin
	}
}

// estimate writes the best guess so far for every node of the graph.
func (m *multilevel) estimate(dst []Point) {
	for v := range dst {
		g := int32(v)
		for i := range len(m.levels) - 1 {
			g = m.levels[i].group[g]
		}
		// Spread the members of a group over the area that they will need.
		spread := 2 * NodeRadius * math.Sqrt(float64(m.current().weight[g]-1))
		b := &m.sim.Bodies[g]
		dst[v] = Point{b.X + spread*(Scatter(2*v)+Scatter(-v-1)-1), b.Y + spread*(Scatter(2*v+1)+Scatter(-v-1<<20)-1)}
	}
}
