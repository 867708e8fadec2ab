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
	x scale
	// These are shares of the axis, from its low end.
	grab, lo, hi     float64
	movesLo, movesHi bool
}

// Grab takes hold of the window's edge near a point, or of the whole window from inside it.
func (f *Frame) Grab(at vg.Point) (Drag, bool) {
	p := pointOf(at)
	reach := 0.9 * f.em
	for _, v := range f.views {
		w := v.plot.Window
		if w == nil || w.Fixed || !v.area.grow(reach/2).contains(p) {
			continue
		}
		share := func(x float64) float64 { return v.x.share(clamp(x, v.x.lo, v.x.hi)) }
		d := Drag{x: v.x, grab: v.x.shareAt(p.x), lo: share(w.Lo), hi: share(w.Hi)}
		toLo, toHi := math.Abs(d.grab-d.lo), math.Abs(d.grab-d.hi)
		switch {
		case min(toLo, toHi)*v.area.width() <= reach:
			d.movesLo, d.movesHi = toLo < toHi, toLo >= toHi
		case d.lo < d.grab && d.grab < d.hi:
			d.movesLo, d.movesHi = true, true
		}
		return d, d.movesLo || d.movesHi
	}
	return Drag{}, false
}

// Edge reports whether one edge is held, and not the whole window.
func (d Drag) Edge() bool { return d.movesLo != d.movesHi }

// To returns the window once the pointer has moved to a point. It stays
// within the axis and never closes.
func (d Drag) To(at vg.Point) Window {
	const narrowest = 1.0 / 20
	shift := d.x.shareAt(float64(at.X)) - d.grab
	lo, hi := d.lo, d.hi
	switch {
	case d.movesLo && d.movesHi:
		shift = clamp(shift, -lo, 1-hi)
		lo, hi = lo+shift, hi+shift
	case d.movesLo:
		lo = clamp(lo+shift, 0, hi-narrowest)
	default:
		hi = min(max(hi+shift, lo+narrowest), 1)
	}
	return Window{Lo: d.x.valueAt(lo), Hi: d.x.valueAt(hi)}
}
