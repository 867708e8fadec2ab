package stage

import (
	"rsrlab/engine"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/tiles"
)

// A tileDrawing shows a lattice as filled cells, one patch to a supernode.
type tileDrawing struct {
	drawingBase
	patches    scene.Partition
	runChanged bool // patches are those of another run
	picture    tiles.Picture

	// tints are the colours that the cells are fading to.
	tints  []tint
	shades []uint8
	// fadeLeft is how many seconds of the fade are left. The cells are coloured only
	// when painted, and unpainted is the share of their way that they then have to make up.
	fadeLeft, unpainted float64
	paintedWith         *palette

	floodStack    []int32
	marks         tileMarks
	neighbourhood neighbourhood
}

func newTileDrawing(run *scene.Run, o *options) *tileDrawing {
	geometry := run.Geometry()
	d := &tileDrawing{
		drawingBase: newDrawingBase(run, o),
		runChanged:  true,
		picture: tiles.Picture{
			Grid:  tiles.Grid{Side: geometry.Side, Hexagons: geometry.Shape == engine.TriangularShape},
			Cells: make([]tiles.Cell, run.N0()),
		},
		tints:  make([]tint, run.N0()),
		shades: shadesBySize(run.N0()),
		marks:  tileMarks{shown: noTileMarks},
	}
	const closestCellPixels = 80
	d.camera.closestScale = closestCellPixels
	return d
}

func (d *tileDrawing) setRun(run *scene.Run) {
	d.run = run
	d.runChanged = true
}

// layOut has nothing to do: cells do not move.
func (d *tileDrawing) layOut(_, _ int) (ready bool) { return true }

func (d *tileDrawing) finish(player *scene.Player) { d.update(player, 0, true) }

func (d *tileDrawing) update(player *scene.Player, dt float64, cut bool) (changed bool) {
	cut = cut || !d.begun
	d.begun = true
	if d.runChanged || player.T() != d.patches.T {
		d.goTo(player)
	}
	if d.needsFit {
		d.fitCamera()
	}
	changed = d.fadeLeft > 0
	if changed {
		d.fadeColours(dt, cut)
	}
	marksChanged := d.updateMarks(player, dt, cut)
	const cameraRate = 6.5
	cameraMoved := d.camera.update(cameraRate, dt, cut)
	return changed || marksChanged || cameraMoved
}

func (d *tileDrawing) settled(t int) bool {
	return !d.runChanged && !d.needsFit && d.patches.T == t && d.fadeLeft == 0 && d.marks.settled && d.camera.resting
}

// goTo takes up the player's step.
func (d *tileDrawing) goTo(player *scene.Player) {
	from, t := d.patches.T, player.T()
	if d.marks.shown != noTileMarks {
		d.marks = tileMarks{shown: noTileMarks}
		d.styleCells()
	}
	// Beyond about this share of the cells, starting afresh is faster than merging.
	const mostMerged = 0.02
	if !d.runChanged && t > from && d.run.X(from)-d.run.X(t) < mostMerged {
		d.mergePatches(t)
	} else {
		d.findPatches(t)
	}
	d.runChanged = false
	d.picture.Version++

	const shortestFade, longestFade = 0.1, 0.35
	d.fadeLeft = longestFade
	if player.Playing() {
		d.fadeLeft = clamp(0.3*player.Dwell(t), shortestFade, longestFade)
	}
}

func (d *tileDrawing) fadeColours(dt float64, cut bool) {
	if cut || dt >= d.fadeLeft {
		d.fadeLeft = 0
		d.unpainted = 1
		return
	}
	d.unpainted += (1 - d.unpainted) * dt / d.fadeLeft
	d.fadeLeft -= dt
}

// colourCells brings the cells' colours up to date.
func (d *tileDrawing) colourCells(palette *palette) {
	if palette != d.paintedWith {
		d.paintedWith = palette
		d.unpainted = 1
	}
	if d.unpainted == 0 {
		return
	}
	weight := int32(d.unpainted * 256)
	cells := d.picture.Cells[:len(d.tints)]
	for i, t := range d.tints {
		cell, goal := &cells[i], &palette.tints[t]
		if cell.R == goal.R && cell.G == goal.G && cell.B == goal.B {
			continue
		}
		cell.R = stepToward(cell.R, goal.R, weight)
		cell.G = stepToward(cell.G, goal.G, weight)
		cell.B = stepToward(cell.B, goal.B, weight)
	}
	d.unpainted = 0
	d.picture.Version++
}

// stepToward moves a colour channel weight/256 of its way, rounded toward the
// goal, so that a fade which every step prolongs still arrives.
func stepToward(value, goal uint8, weight int32) uint8 {
	move := (int32(goal) - int32(value)) * weight
	if move > 0 {
		move += 255
	}
	return uint8(int32(value) + move>>8) // the shift divides by 256, rounding down
}

func (d *tileDrawing) fitCamera() {
	width, height := d.picture.Size()
	grid := bounds{right: width, bottom: height}
	const margin = 2
	d.camera.fit(grid, d.viewport.scaleToFit(grid, margin))
	d.needsFit = false
}

func (d *tileDrawing) paint(p Painter, palette *palette, opacity float64) {
	if opacity <= 0 {
		return
	}
	d.colourCells(palette)
	d.place()
	cell := d.picture.CellWidth
	d.picture.Opacity = opacity
	// Borders would cover small cells, whose colours tell the patches apart well enough.
	d.picture.Outlines[tiles.Plain] = tiles.Outline{
		Color: faded(palette.theme.Background, float32(smooth(2, 5, cell))),
		Width: min(0.1*cell, 1.25*d.scale),
	}
	d.picture.Outlines[tiles.Target] = tiles.Outline{
		Color: faded(palette.theme.Target, d.marks.target),
		Width: min(0.34*cell, 4*d.scale),
	}
	d.picture.Outlines[tiles.Absorbed] = tiles.Outline{
		Color: faded(palette.theme.Absorbed, d.marks.absorbed),
		Width: min(0.17*cell, 2.2*d.scale),
	}
	p.Tiles(&d.picture)
	d.paintMarks(p, palette, float32(opacity))
}

// place puts the picture where the camera sees it.
func (d *tileDrawing) place() {
	projection := d.camera.projection()
	d.picture.Left, d.picture.Top = projection.toScreen(0, 0)
	d.picture.CellWidth = projection.scale
}
