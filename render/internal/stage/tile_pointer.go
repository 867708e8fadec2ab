package stage

import (
	"math"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/tiles"
)

func (d *tileDrawing) partition() *scene.Partition { return &d.patches }

func (d *tileDrawing) nodeNear(x, y, tolerance float64) int32 {
	at := d.camera.projection().toLayout(x, y)
	cell, _, inside := d.picture.CellAt(tiles.Point(at))
	if inside {
		return cell
	}
	// Hexagons leave notches along the edges, but cover all that is this far in.
	const inset = 0.6
	width, height := d.picture.Size()
	nearest := tiles.Point{X: clamp(at.X, inset, width-inset), Y: clamp(at.Y, inset, height-inset)}
	cell, _, inside = d.picture.CellAt(nearest)
	gap := math.Hypot(nearest.X-at.X, nearest.Y-at.Y) - inset
	if inside && gap*d.camera.scale() <= tolerance {
		return cell
	}
	return None
}

// toward walks in a direction, round the edges too, to the first cell of another patch.
func (d *tileDrawing) toward(from int32, dx, dy float64) int32 {
	move := tiles.Move{Columns: int(math.Copysign(1, dx))}
	if math.Abs(dy) > math.Abs(dx) {
		move = tiles.Move{Rows: int(math.Copysign(1, dy))}
	}
	cell := from
	for range d.picture.Side {
		step := move
		// Rows of hexagons are staggered, so a walk up or down zigzags.
		row := int(cell) / d.picture.Side
		if d.picture.Hexagons && move.Rows != 0 && (row%2 == 0) == (move.Rows > 0) {
			step.Columns = move.Rows
		}
		cell = d.picture.Neighbour(cell, step)
		if d.patches.Owner[cell] != d.patches.Owner[from] {
			return cell
		}
	}
	return None
}

func (d *tileDrawing) info(node int32) Info {
	d.neighbourhood.find(d.run, &d.patches, d.run.Links(), node)
	info := d.neighbourhood.info
	centre := d.picture.Centre(node)
	info.X, info.Y = d.camera.projection().toScreen(centre.X, centre.Y)
	info.Radius = d.camera.scale() / 2
	return info
}

// drag moves the camera, as a cell cannot leave its place.
func (d *tileDrawing) drag(node int32, x, y float64) {
	centre := d.picture.Centre(node)
	cellX, cellY := d.camera.projection().toScreen(centre.X, centre.Y)
	d.camera.pan(x-cellX, y-cellY)
}

func (d *tileDrawing) drop() {}

func (d *tileDrawing) unpin() {}

func (d *tileDrawing) pinned() bool { return false }
