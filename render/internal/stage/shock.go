package stage

import (
	"math"
	"slices"

	"rsrlab/render/internal/layout"
)

const (
	// collapseTime is how many seconds the nodes of a catastrophe fall.
	collapseTime = 1.1
	// blastTime is how many seconds its shock wave then travels.
	blastTime = 1.3
	maxShocks = 4
)

// A shock is the flash and the wave of a catastrophe.
type shock struct {
	core int32
	age  float64
	// force, up to 1, grows with the share of the graph that fell.
	force float64
	// hush rises to 1 to fade out a shock whose step was taken back.
	hush   float64
	hushed bool
}

func (w *world) shock(step int) {
	if len(w.shocks) == maxShocks {
		return
	}
	lost := float64(len(w.run.Departed(step)))
	force := math.Sqrt(lost/float64(w.run.Nodes(step-1))) * min(0.45+lost/60, 1.2)
	w.shocks = append(w.shocks, shock{core: w.run.Merged(step), force: min(force, 1)})
}

// collapsing reports whether the nodes of a catastrophe are still falling.
func (w *world) collapsing() bool {
	return slices.ContainsFunc(w.shocks, func(s shock) bool { return s.age < collapseTime && !s.hushed })
}

func (w *world) calmShocks() {
	for i := range w.shocks {
		w.shocks[i].hushed = true
	}
}

func (w *world) ageShocks(dt float64, cut bool) {
	for i := range w.shocks {
		s := &w.shocks[i]
		s.age += dt
		if s.hushed {
			s.hush += dt / 0.2
		}
	}
	w.shocks = slices.DeleteFunc(w.shocks, func(s shock) bool { return cut || s.hush >= 1 || s.age >= collapseTime+blastTime })
}

// shockGlow paints the light of each catastrophe, under the graph.
func (b *brush) shockGlow() {
	for _, s := range b.w.shocks {
		x, y, r := b.disc(&b.w.sprites[b.w.standIn[s.core]])
		heat := smooth(0, collapseTime, s.age) * (1 - smooth(collapseTime, collapseTime+blastTime, s.age))
		light := float32(heat * heat * s.force * (1 - s.hush))
		b.p.Glow(x, y, r+b.side()*(0.25+0.45*light), b.ink(b.th.Absorbed, 0.4*light))
		b.p.Glow(x, y, r*1.3+b.side()*0.22*light, b.ink(b.th.Target, 0.7*light))
	}
}

// shockWaves paints what each catastrophe throws out, over the graph.
func (b *brush) shockWaves() {
	for _, s := range b.w.shocks {
		x, y, r := b.disc(&b.w.sprites[b.w.standIn[s.core]])
		reach, since := b.side()*float32(0.25+0.55*s.force), s.age-0.9*collapseTime
		for i, c := range [...]struct {
			delay, width float64
		}{{0, 7}, {0.13, 3.5}, {0.27, 1.8}} {
			if f := (since - c.delay) / (blastTime - c.delay); f > 0 && f < 1 {
				left := float32(1 - f)
				opacity := left * left * float32(smooth(0, 0.05, f)*(1-s.hush))
				colour := blend(b.th.Target, b.th.Absorbed, float32(i)/2)
				b.p.Ring(x, y, r+reach*(1-left*left*left)*(1-0.15*float32(i)), b.unit*(0.8+float32(c.width)*left), b.ink(colour, opacity))
			}
		}
		if f := since / (0.7 * blastTime); f > 0 && f < 1 {
			b.sparks(x, y, r, reach*0.7, float32(f), float32(1-s.hush))
		}
	}
}

// sparks paints short rays that have come the share f of their way.
func (b *brush) sparks(x, y, r, reach, f, opacity float32) {
	const count = 44
	left := 1 - f
	colour := b.ink(b.th.Target, opacity*left*min(10*f, 1))
	for i := range count {
		sin, cos := sincos(2 * math.Pi * (float64(i) + layout.Scatter(i)) / count)
		far := reach * float32(0.35+0.65*layout.Scatter(i+count))
		head := r + far*(1-left*left*left)
		tail := max(head-far*0.22*left, r)
		b.p.Line(x+cos*tail, y+sin*tail, x+cos*head, y+sin*head, 1.6*b.unit, colour)
	}
}
