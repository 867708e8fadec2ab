package stage

import (
	"rsrlab/engine"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/tiles"
)

// A tileDrawing shows a lattice as filled cells, one patch to a supernode. A
// step costs a few passes over the cells, and a frame none unless colours change.
type tileDrawing struct {
	drawingBase
	patches    scene.Partition
	runChanged bool // patches are those of another run
	picture    tiles.Picture

	// tints are the colours that the cells are fading to.
	tints []tint
	// shades gives the shade of a patch by its size, up to the heaviest shade's.
	shades []uint8
	// fadeLeft is how many seconds of the fade are left. The cells are coloured only
	// when painted, and unpainted is the share of their way that they then have to make up.
	fadeLeft, unpainted float64
	paintedWith         *palette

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
		shades: []uint8{0},
		marks:  tileMarks{shown: noTileMarks},
	}
	for size := 1; d.shades[size-1] < patchShades-1; size++ {
		d.shades = append(d.shades, uint8(growth(size, run.N0())*(patchShades-1)))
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
	d.showPatches(player.T())
	const shortestFade, longestFade = 0.1, 0.35
	d.fadeLeft = longestFade
	if player.Playing() {
		d.fadeLeft = clamp(0.3*player.Dwell(player.T()), shortestFade, longestFade)
	}
}

// showPatches finds the borders and tints of step t, with no marks.
func (d *tileDrawing) showPatches(t int) {
	d.patches.Seek(d.run, t)
	d.runChanged = false
	d.picture.FindBorders(d.patches.Owner)
	d.picture.Version++
	d.marks = tileMarks{shown: noTileMarks}

	sizes := d.patches.Size
	for cell, core := range d.patches.Owner {
		switch {
		case core == d.patches.Largest:
			d.tints[cell] = largestTint
		case sizes[core] == 1:
			d.tints[cell] = loneCellTint
		default:
			shade := d.shades[min(int(sizes[core]), len(d.shades)-1)]
			d.tints[cell] = patchTint(int(shade), hueOf(core))
		}
	}
}

// hueOf gives a patch a hue that it keeps as long as its core lasts. Multiplying
// by a large odd number scatters the cores, whose numbers form a regular grid.
func hueOf(core int32) int {
	scattered := uint32(core) * 0x9e3779b1
	scattered = (scattered ^ scattered>>15) * 0x85ebca6b
	return int(scattered>>16) * hueCount >> 16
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
	weight := uint32(d.unpainted * 256)
	for i, t := range d.tints {
		cell, goal := &d.picture.Cells[i], &palette.tints[t]
		cell.R = mix(cell.R, goal.R, weight)
		cell.G = mix(cell.G, goal.G, weight)
		cell.B = mix(cell.B, goal.B, weight)
	}
	d.unpainted = 0
	d.picture.Version++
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
