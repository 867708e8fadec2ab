package stage

import (
	"image/color"
	"math"
)

// link paints a link. One that crosses a periodic edge is a stub at each end.
func (p *discPainter) link(from, to *sprite, width float32, c color.NRGBA) {
	x0, y0 := p.projection.toScreen(from.x.at, from.y.at)
	x1, y1 := p.projection.toScreen(to.x.at, to.y.at)
	if p.timeline.Geometric() {
		straightX, straightY := to.x.at-from.x.at, to.y.at-from.y.at
		dx, dy := p.timeline.Shortest(straightX, straightY, p.viewport.upright())
		if dx != straightX || dy != straightY {
			const stubLength = 9
			length := math.Hypot(dx, dy) + 1e-9
			stub := func(s *sprite) float64 { return min(s.radius.at+stubLength, length/2) / length * p.projection.scale }
			p.out.Line(float32(x1), float32(y1), float32(x1-dx*stub(to)), float32(y1-dy*stub(to)), width, c)
			x1, y1 = x0+dx*stub(from), y0+dy*stub(from)
		}
	}
	p.out.Line(float32(x0), float32(y0), float32(x1), float32(y1), width, c)
}

func (p *discPainter) linkWidth() float32 {
	width := p.unit * min(max(p.nodeRadius/3.4, 0.5), 1.7)
	if p.strongLinks {
		width *= 1.5
	}
	// However large the type, a link stays thinner than the nodes that it joins.
	return min(width, max(0.7*p.nodeRadius, 0.6))
}

// linkOpacity makes links fainter the more there are to a node, so that a dense
// graph does not become one blot.
func linkOpacity(ends, nodes int) float32 {
	meanDegree := float64(ends) / float64(nodes)
	return float32(min(1, math.Pow(4/max(meanDegree, 1), 0.6)))
}

func (p *discPainter) plainLinks() {
	colour := p.linkColour(p.palette)
	width := p.linkWidth()
	opacity := linkOpacity(len(p.links), len(p.free)+len(p.flying))
	plain := p.ink(colour, opacity)
	ofLargest := p.ink(blend(colour, p.theme.Largest, 0.4), opacity)
	for i := 1; i < len(p.links); i += 2 {
		from, to := &p.sprites[p.links[i-1]], &p.sprites[p.links[i]]
		c := plain
		if largest := from.largest + to.largest; largest > 0 {
			c = blend(plain, ofLargest, min(largest, 1)*(1-p.clustersShare))
		}
		p.link(from, to, width, c)
	}
}

// innerLinks paints the links inside supernodes, which in the Clusters view make
// each one read as a whole.
func (p *discPainter) innerLinks() {
	if p.clustersShare == 0 {
		return
	}
	links := p.run.Links()
	width := max(0.85*p.nodeRadius, 1.2)
	for i, inner := range p.inner {
		if inner > 0 {
			from, to := &p.sprites[p.shownAs[links[2*i]]], &p.sprites[p.shownAs[links[2*i+1]]]
			p.link(from, to, width, p.ink(p.palette.colour(&from.colouring), 0.8*inner*p.clustersShare))
		}
	}
}

// markedLinks paints the links that a step follows, and those that it re-links.
func (p *discPainter) markedLinks() {
	width := 1.7 * p.linkWidth()
	for i := 1; i < len(p.links); i += 2 {
		from, to := &p.sprites[p.links[i-1]], &p.sprites[p.links[i]]
		if from.absorbed+to.absorbed == 0 {
			continue
		}
		relinked := max(min(from.absorbed, to.relinked), min(to.absorbed, from.relinked))
		if relinked > 0 {
			p.link(from, to, width, p.ink(p.theme.Relinked, 0.9*relinked))
		}
		followed := min(max(from.absorbed, from.target), max(to.absorbed, to.target))
		inner := p.shownView == Clusters && p.state.Owner[p.links[i-1]] == p.state.Owner[p.links[i]]
		if followed > 0 && from.stepTarget == to.stepTarget && !inner && !p.run.AlongLinks() {
			p.link(from, to, width, p.ink(p.theme.Absorbed, 0.9*followed))
		}
	}
}

// drawnPartners shows whom a target has drawn in the annealed model, which has no links.
func (p *discPainter) drawnPartners() {
	if !p.run.Annealed() {
		return
	}
	width := 1.7 * p.linkWidth()
	for _, list := range [...][]int32{p.flying, p.free} {
		for _, v := range list {
			s := &p.sprites[v]
			if s.absorbed > 0 && (p.shownView == Supernodes || p.state.Owner[v] == v) {
				p.link(s, &p.sprites[p.shownAs[s.stepTarget]], width, p.ink(p.theme.Absorbed, 0.8*s.absorbed))
			}
		}
	}
}

// chosenLinks paints the link that each marked step merges along. It comes with
// the target's mark, and stays while its ends glide together. It goes over all
// discs but those at its ends, lest it seem to end at another.
func (p *discPainter) chosenLinks() {
	if !p.run.AlongLinks() {
		return
	}
	width := max(3*p.linkWidth(), 2*p.unit)
	paint := func(step int, opacity float32) {
		link := p.run.ChosenLink(step)
		ends := [2]int32{p.shownAs[link[0]], p.shownAs[link[1]]}
		p.link(&p.sprites[ends[0]], &p.sprites[ends[1]], width, p.ink(p.theme.Target, opacity))
		p.discs(ends[:])
	}
	if p.hovered == None {
		for step := p.state.T + 1; step <= min(p.roles.shown.targetsTo, p.run.Steps()); step++ {
			paint(step, p.sprites[p.run.Target(step)].target)
		}
	}
	for _, v := range p.flying {
		s := &p.sprites[v]
		if s.role != noRole && int(s.step) <= p.run.Steps() {
			paint(int(s.step), max(s.target, s.absorbed))
		}
	}
}
