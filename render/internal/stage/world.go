package stage

import (
	"strconv"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/scene"
)

// Layout work for one Update, in the units of layout.Sim.Cost. In a browser
// 2,000 units take about a millisecond.
const (
	// openingWork finishes a graph of a few hundred nodes before it first shows.
	openingWork = 240_000
	urgentWork  = 12_000
	aheadWork   = 1_500
)

// A world is everything on stage that belongs to one graph.
type world struct {
	*options
	run    *scene.Run
	film   *layout.Film
	credit int // layout work owed to the film, or overdrawn by it
	labels map[int32]string

	// What the sprites are heading for.
	state     scene.State
	shownView View
	goal      []layout.Point
	pins      []pin
	spacer    layout.Spacer
	nudge     []nudge
	// stale: state is for another run. misplaced: the goals need finding again.
	// final: they come from a finished layout. spacing: they may still overlap.
	stale, misplaced, final, spacing bool

	sprites []sprite
	free    []int32 // the sprites that have a goal of their own
	flying  []int32 // those on their way into another
	all     []int32 // 0, 1, 2, …
	standIn []int32 // the visible sprite that each node is in
	links   []int32 // between visible sprites
	bonds   []float32
	// clustering goes from 0 to 1 as the view becomes Clusters.
	clustering float32
	contractor scene.Contractor

	cues   cues
	shocks []shock
	camera camera

	sinceStep float64 // seconds since the step or the view changed
	glideTime float64 // seconds that the latest flights take
	// moving: some sprite is away from its goal. fading: some colour or mark is.
	moving, fading, begun bool
}

func newWorld(run *scene.Run, o *options) *world {
	n := run.N0()
	w := &world{
		options: o, run: run, film: layout.NewFilm(run), stale: true, labels: map[int32]string{},
		goal: make([]layout.Point, n), sprites: make([]sprite, n), flying: make([]int32, 0, n),
		all: make([]int32, n), standIn: make([]int32, n), bonds: make([]float32, len(run.Links())/2),
		shocks: make([]shock, 0, maxShocks),
	}
	w.cues.hover = scene.None
	w.camera.held = scene.None
	for v := range w.all {
		w.all[v] = int32(v)
	}
	if n <= 600 {
		w.film.Develop(0, openingWork)
	}
	w.writeLabels()
	return w
}

// writeLabels spells every mass in the run, so that painting need not.
func (w *world) writeLabels() {
	for t := 1; t <= w.run.Steps(); t++ {
		if mass := w.run.MergedMass(t); w.labels[mass] == "" {
			w.labels[mass] = strconv.Itoa(int(mass))
		}
	}
	if heaviest := int32(w.run.Counts(0).MMax); heaviest > 1 {
		w.labels[heaviest] = strconv.Itoa(int(heaviest))
	}
}

// recut switches to another run on the same graph.
func (w *world) recut(run *scene.Run) {
	if run.CommonSteps(w.run) < w.state.T {
		// The past has changed, so even merged nodes may belong elsewhere.
		for _, v := range w.all {
			w.reveal(v)
		}
		for v := range w.sprites {
			w.sprites[v].flight = 0
			w.sprites[v].phase = free
		}
	}
	w.run, w.stale = run, true
	w.film.Recut(run)
	w.writeLabels()
}

// develop gives the film its share of a frame: much if the picture is waiting
// for it, and otherwise just enough to keep ahead of the automatic pace.
func (w *world) develop(t int, dt float64) {
	frames := clamp(dt*60, 1, 3)
	if !w.film.Ready(t) {
		w.developBy(t, int(urgentWork*frames))
		return
	}
	if end := w.run.Steps(); !w.film.Ready(end) {
		w.credit = w.film.Develop(end, w.credit+int(float64(max(aheadWork, w.run.N0()/2))*frames))
	}
}

func (w *world) developBy(t, work int) (ready bool) {
	if !w.film.Ready(t) {
		w.film.Develop(t, work)
		// Without easing, a layout that is still forming would flicker.
		w.misplaced = w.misplaced || !w.reducedMotion
	}
	return w.film.Ready(t)
}

// update moves everything for dt seconds, or all the way if cut is set.
func (w *world) update(player *scene.Player, dt float64, cut bool) (changed bool) {
	t := player.T()
	cut = cut || !w.begun
	w.sinceStep += dt
	if w.stale || t != w.state.T || w.view != w.shownView {
		w.goTo(player, cut)
	}
	if w.misplaced || !w.final && w.film.Ready(t) {
		w.place()
	}
	// Between a large run's key frames overlaps are slight and pass quickly.
	if w.spacing && (!player.Playing() || w.film.Geometric() || len(w.pins) > 0 || cut) {
		w.space()
	}
	w.updateCues(player, cut)

	changed = w.moving || w.fading || len(w.shocks) > 0
	if w.moving {
		w.move(dt, cut)
	}
	if w.fading {
		w.fade(dt, cut)
	}
	w.ageShocks(dt, cut)
	w.begun = true
	return w.camera.update(w.cameraRate(player), dt, cut) || changed
}

func (w *world) settled(t int) bool {
	busy := w.stale || w.misplaced || w.spacing || w.moving || w.fading || w.cues.waiting || len(w.shocks) > 0
	return !busy && w.final && w.state.T == t && w.view == w.shownView && w.camera.resting
}

// goTo takes up the player's step and the chosen view.
func (w *world) goTo(player *scene.Player, cut bool) {
	const longestPlayedJump = 3
	from, t := w.state.T, player.T()
	if t != from || w.view != w.shownView {
		w.sinceStep, w.glideTime = 0, 0.6
	}
	forward := t > from && (t == from+1 || player.Playing() && player.Dwell(from)*float64(t-from) < longestPlayedJump*0.1)
	if forward && player.Playing() {
		w.glideTime = clamp(0.42*player.Dwell(from), 0.38, 0.8)
	}
	w.state.Seek(w.run, t)
	w.shownView, w.stale, w.misplaced, w.fading = w.view, false, true, true
	w.cues.stale, w.cues.release = true, w.glideTime
	w.free = w.state.Live
	if w.view == Clusters {
		w.free = w.all
	}
	w.cast()
	if forward && !cut {
		for step := from + 1; step <= t; step++ {
			w.perform(step)
		}
	}
	if t < from {
		w.calmShocks()
	}
	w.relink()
}

// cameraRate is how briskly the camera follows the graph.
func (w *world) cameraRate(player *scene.Player) float64 {
	switch {
	case w.collapsing():
		return 0.6 // let the graph be seen to shrink
	case player.Playing() && w.state.T > 0:
		return 2.8
	}
	return 6.5
}
