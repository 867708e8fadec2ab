package stage

import (
	"math"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/tiles"
)

// tileMarks are the outlines of one step's target and of the patches that it absorbs.
type tileMarks struct {
	shown markedStep
	// The outlines' strengths, from 0 to 1.
	target, absorbed float32
	settled          bool
}

// A markedStep is the next step, or a step on the hovered patch.
type markedStep struct {
	target  int32 // a core, or None for no marks
	hovered bool
}

var noTileMarks = markedStep{target: None}

// wantedMarks returns the step to mark, and whether its absorbed patches are due.
func (d *tileDrawing) wantedMarks(player *scene.Player) (step markedStep, withAbsorbed bool) {
	// Faster steps are over before their marks could be read.
	const shortestMarkedDwell = 0.45
	t := d.patches.T
	switch {
	case t == d.run.Steps():
		return noTileMarks, false
	case d.hovered != None:
		return markedStep{target: d.patches.Owner[d.hovered], hovered: true}, true
	case !player.Playing() && d.fadeLeft == 0:
		return markedStep{target: d.run.Target(t + 1)}, true
	case player.Playing() && player.Dwell(t) >= shortestMarkedDwell:
		if p := previewWhilePlaying(player, d.reducedMotion); p.targetsTo > t {
			return markedStep{target: d.run.Target(t + 1)}, p.absorbedTo > t
		}
	}
	return noTileMarks, false
}

func (d *tileDrawing) updateMarks(player *scene.Player, dt float64, cut bool) (changed bool) {
	before := d.marks
	m := &d.marks
	wanted, withAbsorbed := d.wantedMarks(player)
	if wanted != m.shown {
		m.shown = wanted
		d.styleCells()
	}
	step := fadeStep(dt, markFadeTime, cut)
	if wanted.hovered && player.Playing() {
		step = 1 // every step starts the marks afresh, and they must not flicker
	}
	m.target = approach(m.target, strength(wanted != noTileMarks), step)
	m.absorbed = approach(m.absorbed, strength(withAbsorbed), step)
	m.settled = m.target == strength(wanted != noTileMarks) && m.absorbed == strength(withAbsorbed)
	return *m != before
}

// styleCells gives each cell the style of its patch's role.
func (d *tileDrawing) styleCells() {
	step := d.marks.shown
	absorbs := func(int32) bool { return false }
	switch {
	case step.hovered:
		d.neighbourhood.find(d.run, &d.patches, d.run.Links(), step.target)
		absorbs = d.neighbourhood.absorbs
	case step != noTileMarks:
		next := d.patches.T + 1
		merged := d.run.Merged(next)
		absorbs = func(core int32) bool { return d.run.Owner(core, next) == merged }
	}
	for cell, core := range d.patches.Owner {
		style := tiles.Plain
		if core == step.target {
			style = tiles.Target
		} else if absorbs(core) {
			style = tiles.Absorbed
		}
		d.picture.Cells[cell].SetStyle(style)
	}
	d.picture.Version++
}

// paintMarks adds what outlines cannot show: the chosen link, and a ring that
// draws the eye to a step among small cells.
func (d *tileDrawing) paintMarks(p Painter, palette *palette, opacity float32) {
	step := d.marks.shown
	if step == noTileMarks || step.hovered {
		return
	}
	opacity *= d.marks.target
	cell := step.target
	size := d.patches.Size[cell]
	if d.run.AlongLinks() {
		link := d.run.ChosenLink(d.patches.T + 1)
		d.paintHalfLink(p, palette, link[0], link[1], opacity)
		d.paintHalfLink(p, palette, link[1], link[0], opacity)
		cell = link[0]
		size = 1
	}
	const ringRadius = 15
	radius := ringRadius * d.scale
	if math.Sqrt(float64(size))*d.picture.CellWidth < 0.8*radius {
		x, y := d.picture.ToScreen(d.picture.Centre(cell))
		radius += d.picture.CellWidth / 2
		p.Ring(float32(x), float32(y), float32(radius), float32(5*d.scale), faded(palette.theme.Background, 0.8*opacity))
		p.Ring(float32(x), float32(y), float32(radius), float32(2.2*d.scale), faded(palette.theme.Target, opacity))
	}
}

// paintHalfLink paints a link from a cell's centre to its side, since the other
// cell may lie at the opposite edge. Its colour is the text's, which shows on
// both outlines.
func (d *tileDrawing) paintHalfLink(p Painter, palette *palette, from, to int32, opacity float32) {
	for _, move := range d.picture.Moves() {
		if d.picture.Neighbour(from, move) != to {
			continue
		}
		centre, offset := d.picture.Centre(from), d.picture.Offset(move)
		x0, y0 := d.picture.ToScreen(centre)
		x1, y1 := d.picture.ToScreen(tiles.Point{X: centre.X + offset.X/2, Y: centre.Y + offset.Y/2})
		width := clamp(0.3*d.picture.CellWidth, 3*d.scale, 8*d.scale)
		p.Line(float32(x0), float32(y0), float32(x1), float32(y1), float32(width), faded(palette.theme.Text, opacity))
	}
}
