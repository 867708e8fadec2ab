package stage

import (
	"math"
	"slices"

	"rsrlab/render/internal/scene"
)

func (d *discDrawing) partition() *scene.Partition { return &d.state.Partition }

// spriteOf returns the free sprite that stands for a node.
func (d *discDrawing) spriteOf(node int32) int32 {
	if d.shownView == Clusters {
		return node
	}
	return d.state.Owner[node]
}

func (d *discDrawing) nodeNear(x, y, tolerance float64) int32 {
	at := d.camera.projection().toLayout(x, y)
	nearest := None
	leastGap := tolerance / d.camera.scale()
	for _, v := range d.free {
		s := &d.sprites[v]
		dx, dy := s.x.at-at.X, s.y.at-at.Y
		if gap := math.Sqrt(dx*dx+dy*dy) - s.radius.at; gap <= leastGap {
			nearest = v
			leastGap = gap
		}
	}
	return nearest
}

func (d *discDrawing) toward(from int32, dx, dy float64) int32 {
	start := d.goal[d.spriteOf(from)]
	length := math.Hypot(dx, dy)
	best := None
	leastCost := math.Inf(1)
	for _, v := range d.free {
		x, y := d.goal[v].X-start.X, d.goal[v].Y-start.Y
		ahead, aside := (x*dx+y*dy)/length, math.Abs(x*dy-y*dx)/length
		cost := ahead + 2.5*aside
		if ahead > 0.3*aside && cost < leastCost {
			best = v
			leastCost = cost
		}
	}
	return best
}

func (d *discDrawing) info(node int32) Info {
	d.neighbourhood.find(d.run, &d.state.Partition, d.state.Links, node)
	info := d.neighbourhood.info
	if d.run.Annealed() {
		// With no links to count, the degree is the one that the run recorded.
		info.Degree = int(d.state.Degree[d.state.Owner[node]])
		info.Absorbs = info.Degree
		info.ByChance = true
	}
	s := &d.sprites[d.spriteOf(node)]
	info.X, info.Y = d.camera.projection().toScreen(s.x.at, s.y.at)
	info.Radius = s.radius.at * d.camera.scale()
	return info
}

func (d *discDrawing) drag(node int32, x, y float64) {
	d.dragged = d.spriteOf(node)
	d.pins = slices.DeleteFunc(d.pins, func(p pin) bool { return p.node == d.dragged })
	d.pins = append(d.pins, pin{d.dragged, d.camera.projection().toLayout(x, y)})
	d.camera.frozen = true
	d.needsFit = true
}

func (d *discDrawing) drop() {
	if d.dragged != None {
		d.dragged = None
		d.camera.frozen = false
		d.camera.resting = false
	}
}

func (d *discDrawing) unpin() {
	d.drop()
	d.pins = d.pins[:0]
}

func (d *discDrawing) pinned() bool { return len(d.pins) > 0 }
