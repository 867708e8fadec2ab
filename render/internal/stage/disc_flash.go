package stage

import (
	"math"
	"slices"

	"rsrlab/render/internal/layout"
)

const (
	// collapseTime is how many seconds the nodes of a catastrophe fall.
	collapseTime = 1.1
	// waveTime is how many seconds its rings then spread.
	waveTime   = 1.3
	maxFlashes = 4
)

// A flash is the light, the rings and the rays that mark a catastrophe.
type flash struct {
	core int32
	age  float64
	// size, up to 1, grows with the share of the graph that was absorbed.
	size float64
	// A flash is cancelled when its step is taken back. Its opacity then falls from 1.
	cancelled bool
	opacity   float64
}

func (d *discDrawing) startFlash(step int) {
	if len(d.flashes) == maxFlashes {
		return
	}
	absorbed := float64(len(d.run.Departed(step)))
	size := math.Sqrt(absorbed/float64(d.run.Nodes(step-1))) * min(0.45+absorbed/60, 1.2)
	d.flashes = append(d.flashes, flash{core: d.run.Merged(step), size: min(size, 1), opacity: 1})
}

// collapsing reports whether the nodes of a catastrophe are still falling.
func (d *discDrawing) collapsing() bool {
	return slices.ContainsFunc(d.flashes, func(f flash) bool { return f.age < collapseTime && !f.cancelled })
}

func (d *discDrawing) cancelFlashes() {
	for i := range d.flashes {
		d.flashes[i].cancelled = true
	}
}

func (d *discDrawing) ageFlashes(dt float64, cut bool) {
	const cancelTime = 0.2
	for i := range d.flashes {
		f := &d.flashes[i]
		f.age += dt
		if f.cancelled {
			f.opacity -= dt / cancelTime
		}
	}
	d.flashes = slices.DeleteFunc(d.flashes, func(f flash) bool { return cut || f.opacity <= 0 || f.age >= collapseTime+waveTime })
}

// flashLights paints the light of each catastrophe, under the graph.
func (p *discPainter) flashLights() {
	side := float32(p.viewport.shortSide())
	for _, f := range p.flashes {
		x, y, r := p.onScreen(&p.sprites[p.shownAs[f.core]])
		rise := smooth(0, collapseTime, f.age) * (1 - smooth(collapseTime, collapseTime+waveTime, f.age))
		light := float32(rise * rise * f.size * f.opacity)
		p.out.Glow(x, y, r+side*(0.25+0.45*light), p.ink(p.theme.Absorbed, 0.4*light))
		p.out.Glow(x, y, r*1.3+side*0.22*light, p.ink(p.theme.Target, 0.7*light))
	}
}

// flashWaves paints the rings and rays of each catastrophe, over the graph.
func (p *discPainter) flashWaves() {
	rings := [...]struct{ delay, width float64 }{{0, 7}, {0.13, 3.5}, {0.27, 1.8}}
	for _, f := range p.flashes {
		x, y, r := p.onScreen(&p.sprites[p.shownAs[f.core]])
		reach := float32(p.viewport.shortSide() * (0.25 + 0.55*f.size))
		age := f.age - 0.9*collapseTime
		for i, ring := range rings {
			progress := (age - ring.delay) / (waveTime - ring.delay)
			if progress <= 0 || progress >= 1 {
				continue
			}
			left := float32(1 - progress)
			radius := r + reach*(1-left*left*left)*(1-0.15*float32(i))
			opacity := left * left * float32(smooth(0, 0.05, progress)*f.opacity)
			colour := blend(p.theme.Target, p.theme.Absorbed, float32(i)/2)
			p.out.Ring(x, y, radius, p.unit*(0.8+float32(ring.width)*left), p.ink(colour, opacity))
		}
		if progress := age / (0.7 * waveTime); progress > 0 && progress < 1 {
			p.rays(x, y, r, reach*0.7, float32(progress), float32(f.opacity))
		}
	}
}

// rays paints short lines that fly outward from a disc of radius r.
func (p *discPainter) rays(x, y, r, reach, progress, opacity float32) {
	const count = 44
	left := 1 - progress
	colour := p.ink(p.theme.Target, opacity*left*min(10*progress, 1))
	for i := range count {
		sin, cos := sincos(2 * math.Pi * (float64(i) + layout.Scatter(i)) / count)
		far := reach * float32(0.35+0.65*layout.Scatter(i+count))
		head := r + far*(1-left*left*left)
		tail := max(head-far*0.22*left, r)
		p.out.Line(x+cos*tail, y+sin*tail, x+cos*head, y+sin*head, 1.6*p.unit, colour)
	}
}
