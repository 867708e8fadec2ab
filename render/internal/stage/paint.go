package stage

import (
	"image/color"
	"math"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/theme"
)

// A brush paints one world in one frame.
type brush struct {
	w       *world
	p       Painter
	palette *palette
	th      *theme.Theme
	lens    lens
	opacity float32
	// unit is the width of a fine line, and dot the radius of a starting node.
	unit, dot float32
}

func (w *world) paint(p Painter, palette *palette, opacity float64) {
	if !w.begun || opacity <= 0 {
		return
	}
	b := brush{w: w, p: p, palette: palette, th: palette.theme, lens: w.lens(), opacity: float32(opacity), unit: float32(w.scale)}
	b.dot = float32(layout.NodeRadius * b.lens.scale)
	b.shockGlow()
	b.hubGlow()
	b.plainLinks()
	b.bonds()
	b.markedLinks()
	for _, list := range [...][]int32{w.flying, w.free} {
		b.discs(list)
	}
	for _, list := range [...][]int32{w.flying, w.free} {
		b.marks(list)
	}
	b.shockWaves()
}

func (b *brush) side() float32 { return float32(min(b.w.viewport.width, b.w.viewport.height)) }

func (b *brush) ink(c color.NRGBA, opacity float32) color.NRGBA { return faded(c, opacity*b.opacity) }

// disc returns a sprite's place and radius on the screen.
func (b *brush) disc(s *sprite) (x, y, r float32) {
	fx, fy := b.lens.toScreen(s.x.at, s.y.at)
	if r = float32(s.radius.at * b.lens.scale); r < 1 && s.phase == free {
		r = 1 // a node never vanishes
	}
	return float32(fx), float32(fy), r
}

func sincos(angle float64) (sin, cos float32) {
	s, c := math.Sincos(angle)
	return float32(s), float32(c)
}

func (b *brush) hubGlow() {
	if core := b.w.state.Largest; core != None && b.w.clustering < 1 {
		s := &b.w.sprites[core]
		x, y, r := b.disc(s)
		b.p.Glow(x, y, 2.1*r+4*b.unit, b.ink(b.th.Largest, 0.4*s.crown*(1-b.w.clustering)))
	}
}

func (b *brush) discs(list []int32) {
	for _, v := range list {
		s := &b.w.sprites[v]
		x, y, r := b.disc(s)
		colour := b.palette.colour(&s.look)
		if s.phase == flying {
			colour = blend(colour, b.th.Absorbed, 0.75*s.absorbed)
			colour = blend(colour, b.th.Target, 0.75*s.target)
		}
		if r > 6 {
			// A rim parts a large disc from the links that pass behind it.
			b.p.Disc(x, y, r+min(r/8, 1.5*b.unit), b.ink(b.th.Background, 1))
		}
		b.p.Disc(x, y, r, b.ink(colour, 1))
		if share := b.w.clustering * s.share(largestTint); share > 0 && r > 2.2 {
			// The largest cluster's nodes have an eye, which needs no sense of colour.
			b.p.Disc(x, y, 0.4*r, b.ink(b.th.Background, share))
		}
	}
}

// marks paints the rings of the roles, the ripples and the masses.
func (b *brush) marks(list []int32) {
	const rippleShare = 0.55
	for _, v := range list {
		s := &b.w.sprites[v]
		if s.target+s.absorbed+s.relinked+s.ripple == 0 && s.radius.at*b.lens.scale < 10 {
			continue
		}
		x, y, r := b.disc(s)
		// On a crowded stage the marks shrink with the nodes.
		unit, left := b.unit*min(max(b.dot/3.6, 0.55), 1.25), float32(1)
		if s.phase == flying {
			left = float32(1 - smooth(0.45, 0.9, s.covered()))
		}
		for role, strength := range [...]float32{Target: s.target, Absorbed: s.absorbed, Relinked: s.relinked} {
			if strength > 0 && Role(role) == Target && b.w.state.Owner[v] != v && s.phase == free {
				// One node of a cluster wears the full mark; many would be a blaze.
				b.p.Ring(x, y, r+2*unit, 2*unit, b.ink(b.th.Target, strength))
			} else if strength > 0 {
				Role(role).Paint(b.p, b.th, x, y, r+(1-strength)*5*unit, unit, strength*left*b.opacity)
			}
		}
		if f := s.ripple / rippleShare; f > 0 && f < 1 {
			b.p.Ring(x, y, r+unit*(2+13*(1-f*f)), 1.6*unit, b.ink(b.th.Target, 2.2*f*f*(1-f)))
		}
		if s.phase == free && b.w.shownView == Supernodes {
			b.massLabel(v, x, y, r)
		}
	}
}

// rippleTime is how many seconds a new supernode's ripple takes.
const rippleTime = 0.6

func (b *brush) massLabel(v int32, x, y, r float32) {
	if r < 10*b.unit || b.w.state.Size[v] == 1 && v != b.w.state.Largest {
		return
	}
	text := b.w.labels[b.w.state.Mass[v]]
	size := min(9*b.unit+r/5, 2.5*r/float32(len(text)+1), 44*b.unit)
	ink := b.th.OnAccent
	if !b.th.Dark {
		ink = blend(ink, b.th.Panel, b.w.sprites[v].share(largestTint))
	}
	if size >= 9 {
		b.p.Label(x, y, size, b.ink(ink, min(r/b.unit/2-5, 1)), text)
	}
}

// A Role is a node's part in a step. Each has a mark of its own shape and colour.
type Role int

// The roles.
const (
	Target Role = iota
	Absorbed
	Relinked
)

// Paint draws the role's mark around a disc of radius r. unit is a fine line's width.
func (role Role) Paint(p Painter, th *theme.Theme, x, y, r, unit, opacity float32) {
	r += 3.4 * unit
	switch role {
	case Target:
		p.Ring(x, y, r+3*unit, 9*unit, faded(th.Target, 0.16*opacity))
		p.Ring(x, y, r, 2.4*unit, faded(th.Target, opacity))
		p.Ring(x, y, r+3.6*unit, 1.1*unit, faded(th.Target, opacity))
	case Absorbed:
		p.Ring(x, y, r, 2*unit, faded(th.Absorbed, opacity))
	case Relinked:
		dashes := min(max(int(r/unit*0.8), 6), 60)
		for i := range dashes {
			sin0, cos0 := sincos(2 * math.Pi * float64(i) / float64(dashes))
			sin1, cos1 := sincos(2 * math.Pi * (float64(i) + 0.45) / float64(dashes))
			p.Line(x+r*cos0, y+r*sin0, x+r*cos1, y+r*sin1, 1.8*unit, faded(th.Relinked, opacity))
		}
	}
}
