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

// A discDrawing shows a graph as discs and lines.
type discDrawing struct {
	drawingBase
	timeline *layout.Timeline
	// workLeft carries layout work over to the next frame. It is negative if a
	// tick cost more than a frame's share.
	workLeft int
	labels   map[int32]string // by mass

	// What the sprites are heading for.
	state      scene.State
	runChanged bool // state is that of another run
	nextStep   int  // the step that playing would show after state's
	shownView  View
	goal       []layout.Point
	goalsFinal bool // they come from a finished layout
	mayOverlap bool
	spacer     layout.Spacer
	pins       []pin
	pinPulls   []pinPull
	dragged    int32 // a sprite, or None

	sprites  []sprite
	free     []int32 // the sprites that have a goal of their own
	flying   []int32 // those on their way into another
	allNodes []int32 // 0, 1, 2, …
	shownAs  []int32 // the visible sprite that each node is in
	links    []int32 // between visible sprites
	// inner goes from 0 to 1, for each original link, as its ends join one supernode.
	inner []float32
	// clustersShare goes from 0 to 1 as the view becomes Clusters.
	clustersShare float32
	contractor    scene.Contractor

	roles         roles
	neighbourhood neighbourhood
	flashes       []flash

	sinceStep float64 // seconds since the step or the view changed
	glideTime float64 // seconds that the latest flights take
	moving    bool    // some sprite is away from its goal
	fading    bool    // some colour or mark is

	labelsFading bool
	labelledAt   float64 // the camera's scale when the labels were last chosen
}

func newDiscDrawing(run *scene.Run, o *options) *discDrawing {
	n := run.N0()
	d := &discDrawing{
		drawingBase: newDrawingBase(run, o),
		timeline:    layout.NewTimeline(run),
		labels:      map[int32]string{},
		runChanged:  true,
		goal:        make([]layout.Point, n),
		dragged:     None,
		sprites:     make([]sprite, n),
		flying:      make([]int32, 0, n),
		allNodes:    make([]int32, n),
		shownAs:     make([]int32, n),
		inner:       make([]float32, len(run.Links())/2),
		roles:       roles{hovered: None},
		flashes:     make([]flash, 0, maxFlashes),
		glideTime:   usualGlideTime,
	}
	const closestNodePixels = 40
	d.camera.closestScale = closestNodePixels / layout.NodeRadius
	for v := range d.allNodes {
		d.allNodes[v] = int32(v)
	}
	if n <= 600 {
		d.timeline.Compute(0, openingWork)
	}
	d.writeLabels()
	return d
}

// writeLabels spells every mass in the run, so that painting need not.
func (d *discDrawing) writeLabels() {
	for t := 1; t <= d.run.Steps(); t++ {
		if mass := d.run.MergedMass(t); d.labels[mass] == "" {
			d.labels[mass] = strconv.Itoa(int(mass))
		}
	}
	if heaviest := int32(d.run.Counts(0).MMax); heaviest > 1 {
		d.labels[heaviest] = strconv.Itoa(int(heaviest))
	}
}

func (d *discDrawing) setRun(run *scene.Run) {
	if run.CommonSteps(d.run) < d.state.T {
		// The past has changed, so even merged nodes may belong elsewhere.
		for _, v := range d.allNodes {
			d.reveal(v)
		}
		for v := range d.sprites {
			d.sprites[v].flight = 0
			d.sprites[v].phase = free
		}
	}
	d.run = run
	d.runChanged = true
	d.timeline.SetRun(run)
	d.writeLabels()
}

// layOutInFrame gives the layout its share of a frame: much if the picture is
// waiting for it, and otherwise just enough to keep ahead of the automatic pace.
func (d *discDrawing) layOutInFrame(t int, dt float64) {
	frames := clamp(dt*60, 1, 3)
	if !d.timeline.Ready(t) {
		d.layOut(t, int(urgentWork*frames))
		return
	}
	if end := d.run.Steps(); !d.timeline.Ready(end) {
		work := float64(max(aheadWork, d.run.N0()/2)) * frames
		d.workLeft = d.timeline.Compute(end, d.workLeft+int(work))
	}
}

func (d *discDrawing) layOut(t, work int) (ready bool) {
	if !d.timeline.Ready(t) {
		d.timeline.Compute(t, work)
		// Without easing, a layout that is still forming would flicker.
		d.needsFit = d.needsFit || !d.reducedMotion
	}
	return d.timeline.Ready(t)
}

func (d *discDrawing) update(player *scene.Player, dt float64, cut bool) (changed bool) {
	d.layOutInFrame(player.T(), dt)
	return d.animate(player, dt, cut || !d.begun)
}

func (d *discDrawing) finish(player *scene.Player) {
	d.animate(player, 0, true)
	for d.mayOverlap {
		d.animate(player, 0, true)
	}
}

func (d *discDrawing) animate(player *scene.Player, dt float64, cut bool) (changed bool) {
	t := player.T()
	d.sinceStep += dt
	if d.runChanged || t != d.state.T || d.view != d.shownView {
		d.goTo(player, cut)
	}
	d.nextStep = player.Next()
	if d.needsFit || !d.goalsFinal && d.timeline.Ready(t) {
		d.findGoals()
	}
	// Between a large run's key frames overlaps are slight and pass quickly.
	if d.mayOverlap && (!player.Playing() || d.timeline.Geometric() || d.pinned() || cut) {
		d.separateGoals()
	}
	d.updateRoles(player, cut)

	changed = d.moving || d.fading || len(d.flashes) > 0
	if d.moving {
		d.move(dt, cut)
	}
	if d.fading {
		d.fade(dt, cut)
	}
	d.ageFlashes(dt, cut)
	d.begun = true
	cameraMoved := d.camera.update(d.cameraRate(player), dt, cut)
	if changed || d.labelsFading || d.labelledAt != d.camera.scale() {
		d.fadeLabels(dt, cut)
		changed = true
	}
	return changed || cameraMoved
}

func (d *discDrawing) settled(t int) bool {
	outdated := d.runChanged || d.needsFit || d.state.T != t || d.view != d.shownView || !d.goalsFinal || d.mayOverlap
	animating := d.moving || d.fading || d.labelsFading || d.roles.waiting || len(d.flashes) > 0 || !d.camera.resting
	return !outdated && !animating
}

// usualGlideTime is how many seconds a merge or a seek takes, unless the run plays fast.
const usualGlideTime = 0.6

// goTo takes up the player's step and the chosen view.
func (d *discDrawing) goTo(player *scene.Player, cut bool) {
	from, t := d.state.T, player.T()
	if t != from || d.view != d.shownView {
		d.sinceStep = 0
		d.glideTime = usualGlideTime
	}
	// Steps that were played are shown as merges, and a seek only as a glide.
	const longestPlayedJump = 0.3 // seconds
	played := t > from && (t <= d.nextStep || player.Playing() && player.Dwell(from)*float64(t-from) < longestPlayedJump)
	if played && player.Playing() {
		d.glideTime = clamp(0.42*player.Dwell(from), 0.38, 0.8)
	}

	d.state.Seek(d.run, t)
	d.shownView = d.view
	d.runChanged = false
	d.needsFit = true
	d.fading = true
	d.roles.outdated = true
	d.roles.fadeOutTime = d.glideTime
	d.free = d.state.Live
	if d.view == Clusters {
		d.free = d.allNodes
	}

	d.assignPhases()
	if played && !cut {
		for step := from + 1; step <= t; step++ {
			d.startMerge(step)
		}
	}
	if t < from {
		d.cancelFlashes()
	}
	d.findLinks()
}

// cameraRate is how briskly the camera follows the graph.
func (d *discDrawing) cameraRate(player *scene.Player) float64 {
	switch {
	case d.collapsing():
		return 0.6 // let the graph be seen to shrink
	case player.Playing() && d.state.T > 0:
		return 2.8
	}
	return 6.5
}
