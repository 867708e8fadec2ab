package stage

import "rsrlab/render/internal/tiles"

// shadesBySize lists the shade of a patch of each size, up to the first size that
// has the heaviest. Shade 0 is for single cells.
func shadesBySize(n0 int) []uint8 {
	shades := []uint8{0, 0}
	for size := 2; shades[size-1] < patchShades-1; size++ {
		shades = append(shades, 1+uint8(growth(size, n0)*(patchShades-2)))
	}
	return shades
}

// hueOf gives a patch a hue that it keeps as long as its core lasts. It is a
// multiplicative hash, since the cores' numbers form a regular grid.
func hueOf(core int32) int {
	hash := uint32(core) * 0x9e3779b1
	hash = (hash ^ hash>>15) * 0x85ebca6b
	return int(hash>>16) * hueCount / (1 << 16)
}

// ordinaryTint is the tint of a patch unless it is the largest.
func (d *tileDrawing) ordinaryTint(core int32) tint {
	shade := d.shades[min(int(d.patches.Size[core]), len(d.shades)-1)]
	return patchTint(int(shade), hueOf(core))
}

// findPatches finds the patches, borders and tints of step t from nothing.
func (d *tileDrawing) findPatches(t int) {
	d.patches.Seek(d.run, t)
	d.picture.FindBorders(d.patches.Owner)
	// Tinting every cell as if it were a core, and then copying from the true cores,
	// is twice as fast as one loop, whose branches could not be predicted.
	for cell := range d.tints {
		d.tints[cell] = d.ordinaryTint(int32(cell))
	}
	if d.patches.Largest != None {
		d.tints[d.patches.Largest] = largestTint
	}
	for cell, core := range d.patches.Owner {
		d.tints[cell] = d.tints[core]
	}
}

// mergePatches gives what findPatches would for a later step t, but visits only
// the cells that change.
func (d *tileDrawing) mergePatches(t int) {
	p := &d.patches
	from := p.T
	wasLargest := p.Largest
	for step := from + 1; step <= t; step++ {
		for _, part := range d.run.Departed(step) {
			p.Size[d.run.Merged(step)] += p.Size[part]
		}
	}
	p.T = t
	p.Largest = d.run.Largest(t)

	if wasLargest != None {
		d.updatePatch(wasLargest)
	}
	for step := from + 1; step <= t; step++ {
		d.updatePatch(d.run.Merged(step))
		for _, part := range d.run.Departed(step) {
			d.updatePatch(part)
		}
	}
}

// updatePatch gives the cells that a core has held so far their new owner and
// tint. They are connected, so a flood fill from the core finds them all.
func (d *tileDrawing) updatePatch(core int32) {
	owners := d.patches.Owner
	owner := d.run.Owner(core, d.patches.T)
	newTint := d.ordinaryTint(owner)
	if owner == d.patches.Largest {
		newTint = largestTint
	}
	stack := d.floodStack[:0]
	visit := func(cell int32) {
		if owners[cell] == core && (owner != core || d.tints[cell] != newTint) {
			owners[cell] = owner
			d.tints[cell] = newTint
			stack = append(stack, cell)
		}
	}
	visit(core)
	var room [tiles.MostSides]int32
	for len(stack) > 0 {
		cell := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for side, neighbour := range d.picture.Neighbours(room[:0], cell) {
			visit(neighbour)
			if owners[neighbour] == owner {
				d.picture.RemoveBorder(cell, side, neighbour)
			}
		}
	}
	d.floodStack = stack
}
