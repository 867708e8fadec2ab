package stage

import (
	"slices"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/scene"
)

// A pin holds a dragged node where it was dropped.
type pin struct {
	node int32
	at   layout.Point
}

// A pinPull is how far pins pull a node from its place, and the sum of that over
// its neighbours.
type pinPull struct{ x, y, sumX, sumY, neighbours float64 }

// findGoals finds each free sprite's goal.
func (d *discDrawing) findGoals() {
	apart := true
	if d.shownView == Clusters {
		copy(d.goal, d.timeline.Home())
	} else {
		apart = d.timeline.Place(&d.state, d.goal)
	}
	if d.viewport.upright() {
		for _, v := range d.free {
			d.goal[v].X, d.goal[v].Y = d.goal[v].Y, d.goal[v].X
		}
	}
	d.pins = slices.DeleteFunc(d.pins, func(p pin) bool { return d.sprites[p.node].phase != free })
	if d.pinned() {
		d.pullToPins()
	}
	d.needsFit = false
	d.goalsFinal = d.timeline.Ready(d.state.T)
	d.mayOverlap = d.timeline.Ready(0) && (!apart || d.pinned())
	d.moving = true
	d.spacer.Reset()
	d.fitCamera()
}

// pullToPins moves pinned nodes to their pins, and their neighbours part of the way.
func (d *discDrawing) pullToPins() {
	const (
		rounds = 5   // how many links away the pull is felt
		passed = 0.7 // the share of its neighbours' mean pull that a node takes
	)
	if d.pinPulls == nil {
		d.pinPulls = make([]pinPull, len(d.sprites))
	}
	pulls := d.pinPulls
	clear(pulls)
	links := d.freeLinks()
	for range rounds {
		for _, p := range d.pins {
			pulls[p.node].x, pulls[p.node].y = p.at.X-d.goal[p.node].X, p.at.Y-d.goal[p.node].Y
		}
		for i, v := range links {
			other := &pulls[scene.OtherEnd(links, i)]
			pulls[v].sumX += other.x
			pulls[v].sumY += other.y
			pulls[v].neighbours++
		}
		for _, v := range d.free {
			share := passed / max(pulls[v].neighbours, 1)
			pulls[v] = pinPull{x: share * pulls[v].sumX, y: share * pulls[v].sumY}
		}
	}
	for _, v := range d.free {
		d.goal[v].X += pulls[v].x
		d.goal[v].Y += pulls[v].y
	}
	d.holdPins()
}

func (d *discDrawing) holdPins() {
	for _, p := range d.pins {
		d.goal[p.node] = p.at
	}
}

// freeLinks returns the links between free sprites.
func (d *discDrawing) freeLinks() []int32 {
	if d.shownView == Clusters {
		return d.run.Links()
	}
	return d.state.Links
}

// separateGoals does a frame's share of parting the goals that overlap.
func (d *discDrawing) separateGoals() {
	const work = 2500
	for range 1 + work/(len(d.free)+50) {
		d.mayOverlap = d.spacer.Pass(d.free, d.goal, d.fullRadius)
		d.holdPins()
		if !d.mayOverlap {
			break
		}
	}
	d.moving = true
	d.fitCamera()
}

func (d *discDrawing) fullRadius(v int32) float64 { return d.sprites[v].fullRadius }

func (d *discDrawing) fitCamera() {
	// The margin is for the marks, which are smaller on a small stage.
	side := d.viewport.shortSide()
	margin := min(18*d.scale, 0.05*side) + 0.015*side
	d.camera.fit(fitDiscs(d.free, d.goal, d.fullRadius, d.viewport, margin))
}

// fitDiscs returns the bounds of some discs, and the scale at which to show them.
func fitDiscs(nodes []int32, places []layout.Point, radius func(int32) float64, v viewport, margin float64) (bounds, float64) {
	first := places[nodes[0]]
	b := bounds{first.X, first.Y, first.X, first.Y}
	largest := 0.0
	for _, node := range nodes {
		r := radius(node)
		b.include(places[node], r)
		if r > largest {
			largest = r
		}
	}
	// Neither the last supernode nor the nodes of a tiny graph may fill the stage.
	return b, min(v.scaleToFit(b, margin), 0.27*v.shortSide()/largest, v.shortSide()/28/layout.NodeRadius)
}
