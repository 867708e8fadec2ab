package ui

import (
	"image/color"

	"rsrlab/render/internal/gfx"
)

// Icon draws a symbol about 16 units across, centred on the pen's origin.
type Icon func(p Pen)

// Pen draws an icon at a place and size.
type Pen struct {
	painter    *gfx.Painter
	x, y, size float32
	ink        color.NRGBA
}

func (u *UI) pen(x, y, size float64, ink color.NRGBA) Pen {
	return Pen{u.Painter, float32(x), float32(y), float32(size), ink}
}

func (p Pen) points(xy []float32) []gfx.Point {
	points := make([]gfx.Point, len(xy)/2)
	for i := range points {
		points[i] = gfx.Point{X: p.x + xy[2*i]*p.size, Y: p.y + xy[2*i+1]*p.size}
	}
	return points
}

func (p Pen) stroke(width float32, xy ...float32) {
	p.painter.Polyline(p.points(xy), width*p.size, p.ink)
}

func (p Pen) solid(xy ...float32) {
	p.painter.Strip(p.points(xy), p.ink)
	p.stroke(1.6, append(xy, xy[0], xy[1])...)
}

// Play is a triangle.
func Play(p Pen) { p.solid(-3.5, -6, 6.5, 0, -3.5, 6) }

// Pause is two bars.
func Pause(p Pen) {
	p.stroke(3.6, -3.4, -4.6, -3.4, 4.6)
	p.stroke(3.6, 3.4, -4.6, 3.4, 4.6)
}

// Forward is a triangle that runs into a bar.
func Forward(p Pen) {
	p.solid(-6, -5.5, 2.5, 0, -6, 5.5)
	p.stroke(2.2, 5.5, -5.5, 5.5, 5.5)
}

// Back mirrors [Forward].
func Back(p Pen) {
	p.solid(6, -5.5, -2.5, 0, 6, 5.5)
	p.stroke(2.2, -5.5, -5.5, -5.5, 5.5)
}

// Restart is an arrow that turns anticlockwise.
func Restart(p Pen) {
	p.stroke(1.9, -5.6, -3.3, -3.7, -5.3, -1.1, -6.4, 1.7, -6.3, 4.2, -5, 5.9, -2.7, 6.5, 0,
		5.9, 2.7, 4.2, 5, 1.7, 6.3, -1.1, 6.4, -3.7, 5.3, -5.6, 3.3)
	p.stroke(1.9, -6.4, -6.8, -6.4, -2.4, -2, -2.4)
}

// Dice is a die that shows three.
func Dice(p Pen) {
	side := float64(16 * p.size)
	p.painter.Outline(gfx.Rect{X: float64(p.x), Y: float64(p.y)}.Centred(side, side), side/4, side/10, p.ink)
	for _, pip := range p.points([]float32{-3.2, -3.2, 0, 0, 3.2, 3.2}) {
		p.painter.Disc(pip.X, pip.Y, 1.4*p.size, p.ink)
	}
}

// Close is a cross.
func Close(p Pen) {
	p.stroke(1.8, -5, -5, 5, 5)
	p.stroke(1.8, -5, 5, 5, -5)
}

// Expand is two arrows that point apart.
func Expand(p Pen) {
	p.stroke(1.7, 1.5, -6, 6, -6, 6, -1.5)
	p.stroke(1.7, -1.5, 6, -6, 6, -6, 1.5)
	p.stroke(1.7, 6, -6, 1.8, -1.8)
	p.stroke(1.7, -6, 6, -1.8, 1.8)
}

// More is three dots.
func More(p Pen) {
	for _, dot := range p.points([]float32{-6, 0, 0, 0, 6, 0}) {
		p.painter.Disc(dot.X, dot.Y, 1.7*p.size, p.ink)
	}
}

func chevron(p Pen) { p.stroke(1.7, -3.5, -1.5, 0, 2, 3.5, -1.5) }

func check(p Pen) { p.stroke(1.8, -5, 0, -1.5, 3.5, 5, -4) }

// Link is two links of a chain.
func Link(p Pen) {
	p.stroke(1.8, -0.5, -4, 2, -6.5, 4.5, -7.2, 7.2, -4.5, 6.5, -2, 4, 0.5)
	p.stroke(1.8, 0.5, 4, -2, 6.5, -4.5, 7.2, -7.2, 4.5, -6.5, 2, -4, -0.5)
	p.stroke(1.8, -2.5, 2.5, 2.5, -2.5)
}
