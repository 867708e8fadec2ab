package layout

import (
	"slices"
	"sort"

	"rsrlab/render/internal/scene"
)

// A Film is the layout of a whole run: a place for every supernode at every
// step. It is a function of the run alone, so a step looks the same however it
// was reached, and each picture grows out of the one before.
//
// Key frames are relaxed one after another, a little at a time, by Develop.
// A small run has one for each step; in a large one Place interpolates.
type Film struct {
	run  *scene.Run
	home []Point
	// geometry replaces the forces for rings and lattices.
	geometry geometry

	untangler *untangler // nil once home is final
	times     []int      // of all key frames, developed or not
	keys      []keyFrame

	// The key frame being developed.
	relaxing bool
	state    scene.State
	sim      Sim
	cool     cooling
	index    []int32 // core → body
	ends     []int32
	start    []Point
	// store has room for every key frame, so that playing allocates nothing.
	store []spot
}

type keyFrame struct {
	t     int
	spots []spot
}

// A spot is a supernode in a key frame.
type spot struct {
	core, mass int32
	x, y       float32
	// dx and dy are its drift until the next key frame.
	dx, dy float32
}

// NewFilm starts the film of a run.
func NewFilm(run *scene.Run) *Film {
	n := run.N0()
	f := &Film{run: run, home: make([]Point, n), index: make([]int32, n), start: make([]Point, n)}
	if f.geometry = newGeometry(run, f.home); f.geometry != nil {
		return f
	}
	radius := make([]float64, n)
	for v := range radius {
		radius[v] = Radius(float64(run.InitialMass(int32(v))) / run.MeanMass())
	}
	f.untangler = newUntangler(run.Links(), radius)
	f.untangler.sketch(f.home)
	f.Recut(run)
	return f
}

// Recut switches to a run with the same start, and keeps the key frames that
// the two have in common.
func (f *Film) Recut(run *scene.Run) {
	common := run.CommonSteps(f.run)
	f.run, f.relaxing = run, false
	if f.geometry != nil {
		return
	}
	f.times = keyTimes(run)
	kept, room := 0, 0
	for kept < min(len(f.keys), len(f.times)) && f.keys[kept].t == f.times[kept] && f.times[kept] <= common {
		kept++
	}
	for _, t := range f.times[kept:] {
		room += run.Nodes(t)
	}
	f.keys = slices.Grow(f.keys[:kept], len(f.times)-kept)
	f.store = make([]spot, room)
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
func (f *Film) Home() []Point { return f.home }

// Geometric reports whether the places come from a ring's or a lattice's shape.
func (f *Film) Geometric() bool { return f.geometry != nil }

// Shortest returns the shortest way to go dx, dy, which on a periodic lattice may
// cross the edge. With transposed set, both are in a picture with its axes swapped.
func (f *Film) Shortest(dx, dy float64, transposed bool) (float64, float64) {
	l, periodic := f.geometry.(*lattice)
	switch {
	case !periodic:
	case transposed:
		dy, dx = l.shortest(dy, dx)
	default:
		dx, dy = l.shortest(dx, dy)
	}
	return dx, dy
}

// Ready reports whether Place gives its final answer for step t.
func (f *Film) Ready(t int) bool {
	return f.geometry != nil || len(f.keys) > 0 && f.keys[len(f.keys)-1].t >= t
}

// Develop works toward step t until it is Ready or the budget, in the units of
// Sim.Cost, is spent. It returns what is left of the budget, which is negative
// if the last tick overdrew it. How the work is divided never alters the result.
func (f *Film) Develop(t, budget int) (left int) {
	for budget > 0 && !f.Ready(t) {
		switch {
		case f.untangler != nil:
			budget -= f.untangler.sim.Cost()
			if f.untangler.advance() {
				f.finishHome()
			}
		case !f.relaxing:
			f.beginKey()
			budget -= (f.run.N0() + len(f.run.Links())) / 16
		default:
			budget -= f.sim.Cost()
			if f.cool.advance(&f.sim) {
				f.finishKey()
			}
		}
	}
	if f.untangler != nil {
		f.untangler.sketch(f.home)
	}
	return budget
}

func (f *Film) finishHome() {
	f.untangler.sketch(f.home)
	f.sim, f.untangler = f.untangler.sim, nil
	f.state.Seek(f.run, 0)
	f.record()
}

// beginKey starts each supernode at its parts' centre of mass.
func (f *Film) beginKey() {
	last := f.keys[len(f.keys)-1]
	f.state.Seek(f.run, f.times[len(f.keys)])
	live := f.state.Live
	last.gather(&f.state, 0, f.start)
	f.sim.Bodies = resized(f.sim.Bodies, len(live))
	for i, v := range live {
		f.index[v] = int32(i)
		f.sim.Bodies[i] = Body{X: f.start[v].X, Y: f.start[v].Y}
		f.sim.Bodies[i].setRadius(Radius(float64(f.state.Mass[v]) / f.run.MeanMass()))
	}
	f.ends = resized(f.ends, len(f.state.Links))
	for i, v := range f.state.Links {
		f.ends[i] = f.index[v]
	}
	f.sim.prepare(f.ends, func(body int32) int32 { return live[body] })
	lost := 1 - float64(len(live))/float64(len(last.spots))
	f.cool = cooling{from: 0.3 + 0.4*lost, ticks: 12 + int(80*lost) + 600/(len(live)+20)}
	f.relaxing = true
}

func (f *Film) finishKey() {
	spots := f.keys[len(f.keys)-1].spots
	for i := range spots {
		v := f.state.Owner[spots[i].core]
		b := &f.sim.Bodies[f.index[v]]
		spots[i].dx, spots[i].dy = float32(b.X-f.start[v].X), float32(b.Y-f.start[v].Y)
	}
	f.record()
	f.relaxing = false
}

func (f *Film) record() {
	spots := f.store[:len(f.state.Live)]
	f.store = f.store[len(spots):]
	for i, v := range f.state.Live {
		spots[i] = spot{core: v, mass: f.state.Mass[v], x: float32(f.sim.Bodies[i].X), y: float32(f.sim.Bodies[i].Y)}
	}
	f.keys = append(f.keys, keyFrame{t: f.state.T, spots: spots})
}

// Place sets dst[v] for each supernode v of a state of the film's run. Until
// the step is Ready the answer is provisional, but it always comes at once.
// apart reports that the discs are known not to overlap.
func (f *Film) Place(state *scene.State, dst []Point) (apart bool) {
	if f.geometry != nil {
		f.geometry.place(f.run, state, dst)
		return false
	}
	if len(f.keys) == 0 {
		for _, v := range state.Live {
			dst[v] = f.home[v]
		}
		return false
	}
	i := sort.Search(len(f.keys), func(i int) bool { return f.keys[i].t > state.T }) - 1
	drift := 0.0
	if i+1 < len(f.keys) {
		drift = float64(state.T-f.keys[i].t) / float64(f.keys[i+1].t-f.keys[i].t)
	}
	f.keys[i].gather(state, drift, dst)
	return f.keys[i].t == state.T
}

// gather puts each supernode of a later state at its parts' centre of mass,
// once they have made the given share of their drift.
func (k keyFrame) gather(state *scene.State, drift float64, dst []Point) {
	for _, v := range state.Live {
		dst[v] = Point{}
	}
	for i := range k.spots {
		s := &k.spots[i]
		v := state.Owner[s.core]
		share := float64(s.mass) / float64(state.Mass[v])
		dst[v].X += share * (float64(s.x) + drift*float64(s.dx))
		dst[v].Y += share * (float64(s.y) + drift*float64(s.dy))
	}
}
