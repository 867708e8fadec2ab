package chart

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// Frame is a painted chart: it knows what lies under a point, and draws the
// parts that move. It refers to the Chart, which must not change meanwhile.
// The zero Frame holds nothing.
type Frame struct {
	Controls []Control

	look   Look
	em     float64
	bounds box
	views  []*view
}

// Control is a curve's label, a legend entry, an axis's switch, or a switch between plots.
// To use it, flip Look.Toggled[ID] and paint again.
type Control struct {
	ID     string
	Label  string // plain text, for screen readers
	Bounds vg.Rectangle
	On     bool
}

func (f *Frame) pen(canvas vg.Canvas) *pen { return &pen{canvas, f.look, f.em} }

func pointOf(p vg.Point) point { return point{float64(p.X), float64(p.Y)} }

// ControlAt returns the control under a point.
func (f *Frame) ControlAt(at vg.Point) (Control, bool) {
	for _, c := range f.Controls {
		if boxOf(c.Bounds).grow(0.25 * f.em).contains(pointOf(at)) {
			return c, true
		}
	}
	return Control{}, false
}

// Area returns the rectangle between the axes of the first plot shown.
func (f *Frame) Area() (vg.Rectangle, bool) {
	if len(f.views) == 0 {
		return vg.Rectangle{}, false
	}
	return f.views[0].area.vg(), true
}

// Drag is a hold on a plot's window. It keeps the scale of the moment at which
// it began, so it stays good while the chart is rebuilt.
type Drag struct {
	x      scale
	grab   float64
	start  Window
	lo, hi bool // which edges move
}

// Grab takes hold of the window's edge near a point, or of the whole window from inside it.
func (f *Frame) Grab(at vg.Point) (Drag, bool) {
	p := pointOf(at)
	reach := 0.9 * f.em
	for _, v := range f.views {
		w := v.plot.Window
		if w == nil || !v.area.grow(reach/2).contains(p) {
			continue
		}
		d := Drag{x: v.x, grab: p.x, start: Window{clamp(w.Lo, v.x.lo, v.x.hi), clamp(w.Hi, v.x.lo, v.x.hi)}}
		lo, hi := v.x.place(d.start.Lo), v.x.place(d.start.Hi)
		toLo, toHi := math.Abs(p.x-lo), math.Abs(p.x-hi)
		switch {
		case min(toLo, toHi) <= reach:
			d.lo, d.hi = toLo < toHi, toLo >= toHi
		case min(lo, hi) < p.x && p.x < max(lo, hi):
			d.lo, d.hi = true, true
		}
		return d, d.lo || d.hi
	}
	return Drag{}, false
}

// Edge reports whether one edge is held, and not the whole window.
func (d Drag) Edge() bool { return d.lo != d.hi }

// To returns the window once the pointer has moved to a point. It stays
// within the axis and never closes.
func (d Drag) To(at vg.Point) Window {
	shift := d.x.value(float64(at.X)) - d.x.value(d.grab)
	w := d.start
	narrowest := (d.x.hi - d.x.lo) / 20
	switch {
	case d.lo && d.hi:
		shift = clamp(shift, d.x.lo-w.Lo, d.x.hi-w.Hi)
		return Window{w.Lo + shift, w.Hi + shift}
	case d.lo:
		w.Lo = clamp(w.Lo+shift, d.x.lo, w.Hi-narrowest)
	default:
		w.Hi = min(max(w.Hi+shift, w.Lo+narrowest), d.x.hi)
	}
	return w
}
