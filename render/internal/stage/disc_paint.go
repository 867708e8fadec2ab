package stage

import (
	"image/color"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/theme"
)

// A discPainter paints a discDrawing in one frame.
type discPainter struct {
	*discDrawing
	out        Painter
	palette    *palette
	theme      *theme.Theme
	projection projection
	opacity    float32
	// unit is the width of a fine line, and nodeRadius that of a starting node.
	unit, nodeRadius float32
}

func (d *discDrawing) paint(out Painter, palette *palette, opacity float64) {
	if opacity <= 0 {
		return
	}
	p := discPainter{
		discDrawing: d,
		out:         out,
		palette:     palette,
		theme:       palette.theme,
		projection:  d.camera.projection(),
		opacity:     float32(opacity),
		unit:        float32(d.scale),
		nodeRadius:  float32(layout.NodeRadius * d.camera.scale()),
	}
	p.flashLights()
	p.largestGlow()
	p.plainLinks()
	p.innerLinks()
	p.markedLinks()
	p.drawnPartners()
	p.discs(d.flying)
	p.discs(d.free)
	p.chosenLinks()
	p.marks(d.flying)
	p.marks(d.free)
	p.flashWaves()
}

func (p *discPainter) ink(c color.NRGBA, opacity float32) color.NRGBA {
	return faded(c, opacity*p.opacity)
}

// onScreen returns a sprite's place and radius on the screen.
func (p *discPainter) onScreen(s *sprite) (x, y, r float32) {
	r = float32(s.radius.at * p.projection.scale)
	if r < 1 && s.phase == free {
		r = 1 // a node never vanishes
	}
	screenX, screenY := p.projection.toScreen(s.x.at, s.y.at)
	return float32(screenX), float32(screenY), r
}

func (p *discPainter) largestGlow() {
	if p.state.Largest == None || p.clustersShare == 1 {
		return
	}
	s := &p.sprites[p.state.Largest]
	x, y, r := p.onScreen(s)
	p.out.Glow(x, y, 2.1*r+4*p.unit, p.ink(p.theme.Largest, 0.4*s.largest*(1-p.clustersShare)))
}

func (p *discPainter) discs(list []int32) {
	for _, v := range list {
		s := &p.sprites[v]
		x, y, r := p.onScreen(s)
		colour := p.palette.colour(&s.colouring)
		if s.phase == flying {
			colour = blend(colour, p.theme.Absorbed, 0.75*s.absorbed)
			colour = blend(colour, p.theme.Target, 0.75*s.target)
		}
		if r > 6 {
			// A rim parts a large disc from the links that pass behind it.
			p.out.Disc(x, y, r+min(r/8, 1.5*p.unit), p.ink(p.theme.Background, 1))
		}
		p.out.Disc(x, y, r, p.ink(colour, 1))
		// The largest supernode's nodes have a hole, which needs no sense of colour.
		if hole := p.clustersShare * s.share(largestTint); hole > 0 && r > 2.2 {
			p.out.Disc(x, y, holeShare*r, p.ink(p.theme.Background, hole))
		}
	}
}

// holeShare is a hole's share of its disc's radius.
const holeShare = 0.4

// marks paints the rings of the roles, the ripples and the masses.
func (p *discPainter) marks(list []int32) {
	// On a crowded stage the marks shrink with the nodes.
	unit := p.unit * min(max(p.nodeRadius/3.6, 0.55), 1.25)
	for _, v := range list {
		s := &p.sprites[v]
		if s.target+s.absorbed+s.relinked+s.ripple+s.label == 0 {
			continue
		}
		p.roleMarks(v, unit)
		x, y, r := p.onScreen(s)
		// The ripple shows in the last part of its time, once the parts have arrived.
		if left := s.ripple / 0.55; left > 0 && left < 1 {
			p.out.Ring(x, y, r+unit*(2+13*(1-left*left)), 1.6*unit, p.ink(p.theme.Target, 2.2*left*left*(1-left)))
		}
		if s.label > 0 {
			p.massLabel(v, x, y, r)
		}
	}
}

func (p *discPainter) roleMarks(v int32, unit float32) {
	s := &p.sprites[v]
	x, y, r := p.onScreen(s)
	opacity := p.opacity
	if s.phase == flying {
		opacity *= float32(1 - smooth(0.45, 0.9, s.covered()))
	}
	for role, strength := range [...]float32{Target: s.target, Absorbed: s.absorbed, Relinked: s.relinked} {
		switch {
		case strength == 0:
		case Role(role) == Target && p.state.Owner[v] != v && s.phase == free:
			// Only a supernode's core gets the full mark, as many would hide the graph.
			p.out.Ring(x, y, r+2*unit, 2*unit, p.ink(p.theme.Target, strength))
		default:
			Role(role).Paint(p.out, p.theme, x, y, r+(1-strength)*5*unit, unit, strength*opacity)
		}
	}
}

func (p *discPainter) massLabel(v int32, x, y, r float32) {
	s := &p.sprites[v]
	colour := p.theme.OnAccent
	if !p.theme.Dark {
		colour = blend(colour, p.theme.Panel, s.share(largestTint))
	}
	p.out.Label(x, y, p.labelSize(v, r), p.ink(colour, s.label), p.labels[p.state.Mass[v]])
}
