package layout

import (
	"slices"
	"sort"

	"rsrlab/render/internal/scene"
)

// A Timeline is the layout of a whole run: a place for every supernode at every
// step. It is a function of the run alone, so a step looks the same however it
// was reached, and each picture grows out of the one before.
//
// Compute relaxes its key frames one after another, a little at a time. A small
// run has one for each step; in a large one Place interpolates.
type Timeline struct {
	run  *scene.Run
	home []Point
	// geometry replaces the forces for rings and lattices.
	geometry geometry

	homeLayout *multilevel // nil once home is final
	times      []int       // of all key frames, computed or not
	keys       []keyFrame
	// spare has room for the key frames to come, so that playing allocates nothing.
	spare []keyPlace

	// The key frame that is being computed.
	relaxing bool
	state    scene.State
	sim      Sim
	cooling  cooling
	bodyOf   []int32 // by core
	ends     []int32 // of the links, as bodies
	start    []Point // by core
}

// NewTimeline starts the layout of a run.
func NewTimeline(run *scene.Run) *Timeline {
	n := run.N0()
	l := &Timeline{run: run, home: make([]Point, n), geometry: newGeometry(run)}
	l.state.Seek(run, 0)
	if l.geometry != nil {
		l.geometry.place(run, &l.state, l.home)
		return l
	}
	l.bodyOf = make([]int32, n)
	l.start = make([]Point, n)
	l.homeLayout = newMultilevel(run.Links(), radii(run, &l.state))
	l.homeLayout.estimate(l.home)
	l.SetRun(run)
	return l
}

// radii returns the radius of each of a state's supernodes, in the order of Live.
func radii(run *scene.Run, state *scene.State) []float64 {
	radius := make([]float64, len(state.Live))
	for i, v := range state.Live {
		radius[i] = Radius(float64(state.Mass[v]) / run.MeanMass())
	}
	return radius
}

// SetRun switches to a run with the same start, and keeps the key frames that
// the two have in common.
func (l *Timeline) SetRun(run *scene.Run) {
	common := run.CommonSteps(l.run)
	l.run = run
	l.relaxing = false
	if l.geometry != nil {
		return
	}
	l.times = keyTimes(run)
	kept := 0
	for kept < min(len(l.keys), len(l.times)) && l.keys[kept].t == l.times[kept] && l.times[kept] <= common {
		kept++
	}
	room := 0
	for _, t := range l.times[kept:] {
		room += run.Nodes(t)
	}
	l.keys = slices.Grow(l.keys[:kept], len(l.times)-kept)
	l.spare = make([]keyPlace, room)
}

// keyTimes spaces the key frames so that the work is about the same for a run
// of any size.
func keyTimes(run *scene.Run) []int {
	shrink := 1 - min(float64(run.N0())/150_000, 0.06)
	times := []int{0}
	for t := 1; t <= run.Steps(); t++ {
		last := run.Nodes(times[len(times)-1])
		if t == run.Steps() || run.Nodes(t) == last || float64(run.Nodes(t)) <= shrink*float64(last) || run.Catastrophe(t+1) {
			times = append(times, t)
		}
	}
	return times
}

// Home returns the place of each node at the start. The caller must not change it.
func (l *Timeline) Home() []Point { return l.home }

// Geometric reports whether the places come from a ring's or a lattice's shape.
func (l *Timeline) Geometric() bool { return l.geometry != nil }

// Shortest returns the shortest way to go dx, dy, which on a periodic lattice may
// cross the edge. With transposed set, both are in a picture with its axes swapped.
func (l *Timeline) Shortest(dx, dy float64, transposed bool) (float64, float64) {
	torus, periodic := l.geometry.(*lattice)
	switch {
	case !periodic:
	case transposed:
		dy, dx = torus.shortest(dy, dx)
	default:
		dx, dy = torus.shortest(dx, dy)
	}
	return dx, dy
}

// Ready reports whether Place gives its final answer for step t.
func (l *Timeline) Ready(t int) bool {
	return l.geometry != nil || len(l.keys) > 0 && l.keys[len(l.keys)-1].t >= t
}

// Compute works toward step t until it is Ready or the budget, in the units of
// Sim.Cost, is spent. It returns what is left of the budget, which is negative
// if the last tick cost more. How the work is divided never alters the result.
func (l *Timeline) Compute(t, budget int) (left int) {
	for budget > 0 && !l.Ready(t) {
		switch {
		case l.homeLayout != nil:
			budget -= l.homeLayout.sim.Cost()
			done := l.homeLayout.advance()
			if done {
				l.finishHome()
			}
		case !l.relaxing:
			l.beginKey()
			budget -= (l.run.N0() + len(l.run.Links())) / 16
		default:
			budget -= l.sim.Cost()
			done := l.cooling.advance(&l.sim)
			if done {
				l.finishKey()
			}
		}
	}
	if l.homeLayout != nil {
		l.homeLayout.estimate(l.home)
	}
	return budget
}

func (l *Timeline) finishHome() {
	l.homeLayout.estimate(l.home)
	l.sim = l.homeLayout.sim
	l.homeLayout = nil
	l.appendKey()
}

// beginKey starts each supernode at its parts' centre of mass.
func (l *Timeline) beginKey() {
	last := l.keys[len(l.keys)-1]
	l.state.Seek(l.run, l.times[len(l.keys)])
	live := l.state.Live
	last.centresOfMass(&l.state, 0, l.start)
	l.sim.Bodies = resized(l.sim.Bodies, len(live))
	for i, v := range live {
		l.bodyOf[v] = int32(i)
		l.sim.Bodies[i] = Body{X: l.start[v].X, Y: l.start[v].Y}
		l.sim.Bodies[i].setRadius(Radius(float64(l.state.Mass[v]) / l.run.MeanMass()))
	}
	l.ends = resized(l.ends, len(l.state.Links))
	for i, v := range l.state.Links {
		l.ends[i] = l.bodyOf[v]
	}
	l.sim.setForces(l.ends, func(body int32) int32 { return live[body] })
	// The more of the graph has merged since the last key frame, the more has to move.
	merged := 1 - float64(len(live))/float64(len(last.places))
	l.cooling = cooling{from: 0.3 + 0.4*merged, ticks: 12 + int(80*merged) + 600/(len(live)+20)}
	l.relaxing = true
}

func (l *Timeline) finishKey() {
	places := l.keys[len(l.keys)-1].places
	for i := range places {
		v := l.state.Owner[places[i].core]
		b := &l.sim.Bodies[l.bodyOf[v]]
		places[i].dx, places[i].dy = float32(b.X-l.start[v].X), float32(b.Y-l.start[v].Y)
	}
	l.appendKey()
	l.relaxing = false
}

// appendKey keeps the simulation's places as the key frame of l.state.
func (l *Timeline) appendKey() {
	places := l.spare[:len(l.state.Live)]
	l.spare = l.spare[len(places):]
	for i, v := range l.state.Live {
		places[i] = keyPlace{core: v, mass: l.state.Mass[v], x: float32(l.sim.Bodies[i].X), y: float32(l.sim.Bodies[i].Y)}
	}
	l.keys = append(l.keys, keyFrame{t: l.state.T, places: places})
}

// Place sets dst[v] for each supernode v of a state of the timeline's run. Until
// the step is Ready the answer is provisional, but it always comes at once.
// apart reports that the discs are known not to overlap.
func (l *Timeline) Place(state *scene.State, dst []Point) (apart bool) {
	if l.geometry != nil {
		l.geometry.place(l.run, state, dst)
		return false
	}
	if len(l.keys) == 0 {
		l.placeAmongMembers(state, dst)
		return false
	}
	i := sort.Search(len(l.keys), func(i int) bool { return l.keys[i].t > state.T }) - 1
	drift := 0.0
	if i+1 < len(l.keys) {
		drift = float64(state.T-l.keys[i].t) / float64(l.keys[i+1].t-l.keys[i].t)
	}
	l.keys[i].centresOfMass(state, drift, dst)
	return l.keys[i].t == state.T
}

// placeAmongMembers puts each supernode at the centre of its nodes' homes. That
// is near where it will end up, while the home of a hub's core may be anywhere.
func (l *Timeline) placeAmongMembers(state *scene.State, dst []Point) {
	clear(dst)
	for node, v := range state.Owner {
		dst[v].X += l.home[node].X / float64(state.Size[v])
		dst[v].Y += l.home[node].Y / float64(state.Size[v])
	}
}
