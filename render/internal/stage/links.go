package stage

import (
	"image/color"
	"math"
)

// link paints a link. One that crosses a periodic edge is a stub at each end.
func (b *brush) link(from, to *sprite, width float32, c color.NRGBA) {
	x0, y0 := b.lens.toScreen(from.x.at, from.y.at)
	x1, y1 := b.lens.toScreen(to.x.at, to.y.at)
	if b.w.film.Geometric() {
		straightX, straightY := to.x.at-from.x.at, to.y.at-from.y.at
		if dx, dy := b.w.film.Shortest(straightX, straightY, b.w.viewport.upright()); dx != straightX || dy != straightY {
			const stub = 9
			length := math.Hypot(dx, dy) + 1e-9
			out, in := min(from.radius.at+stub, length/2)/length*b.lens.scale, min(to.radius.at+stub, length/2)/length*b.lens.scale
			b.p.Line(float32(x1), float32(y1), float32(x1-dx*in), float32(y1-dy*in), width, c)
			x1, y1 = x0+dx*out, y0+dy*out
		}
	}
	b.p.Line(float32(x0), float32(y0), float32(x1), float32(y1), width, c)
}

func (b *brush) linkWidth() float32 { return b.unit * min(max(b.dot/3.4, 0.5), 1.7) }

func (b *brush) plainLinks() {
	w, width := b.w, b.linkWidth()
	// The more links to a node, the fainter each, so that a dense graph is not a blot.
	density := float64(len(w.links)) / float64(len(w.free)+len(w.flying))
	opacity := float32(min(1, math.Pow(4/max(density, 1), 0.6)))
	plain, spoke := b.ink(b.th.Link, opacity), b.ink(blend(b.th.Link, b.th.Largest, 0.4), opacity)
	for i := 1; i < len(w.links); i += 2 {
		from, to, c := &w.sprites[w.links[i-1]], &w.sprites[w.links[i]], plain
		if crown := from.crown + to.crown; crown > 0 {
			c = blend(plain, spoke, min(crown, 1)*(1-w.clustering))
		}
		b.link(from, to, width, c)
	}
}

// bonds paints the links inside clusters, which make each one read as a whole.
func (b *brush) bonds() {
	w, links := b.w, b.w.run.Links()
	for i := 0; w.clustering > 0 && i < len(w.bonds); i++ {
		if from := &w.sprites[w.standIn[links[2*i]]]; w.bonds[i] > 0 {
			b.link(from, &w.sprites[w.standIn[links[2*i+1]]], max(0.85*b.dot, 1.2), b.ink(b.palette.colour(&from.look), 0.8*w.bonds[i]*w.clustering))
		}
	}
}

// markedLinks paints the links that a step follows, and those that it turns.
func (b *brush) markedLinks() {
	w, width := b.w, 1.7*b.linkWidth()
	for i := 1; i < len(w.links); i += 2 {
		from, to := &w.sprites[w.links[i-1]], &w.sprites[w.links[i]]
		if from.absorbed+to.absorbed == 0 {
			continue
		}
		if turned := max(min(from.absorbed, to.relinked), min(to.absorbed, from.relinked)); turned > 0 {
			b.link(from, to, width, b.ink(b.th.Relinked, 0.9*turned))
		}
		inside := min(max(from.absorbed, from.target), max(to.absorbed, to.target))
		within := w.shownView == Clusters && w.state.Owner[w.links[i-1]] == w.state.Owner[w.links[i]]
		if inside > 0 && from.lead == to.lead && !within {
			b.link(from, to, width, b.ink(b.th.Absorbed, 0.9*inside))
		}
	}
	if !w.run.Annealed() {
		return
	}
	// The annealed model has no links, so these lines show whom a target has drawn.
	for _, list := range [...][]int32{w.flying, w.free} {
		for _, v := range list {
			if s := &w.sprites[v]; s.absorbed > 0 && (w.shownView == Supernodes || w.state.Owner[v] == v) {
				b.link(s, &w.sprites[w.standIn[s.lead]], width, b.ink(b.th.Absorbed, 0.8*s.absorbed))
			}
		}
	}
}
