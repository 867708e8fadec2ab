package stage

import (
	"math"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/scene"
)

type viewport struct{ x, y, width, height float64 }

func (v viewport) empty() bool { return !(v.width > 0 && v.height > 0) }

// upright reports whether the layout, which is wide, fits better on its side.
func (v viewport) upright() bool { return v.height > 1.05*v.width }

func (v viewport) centre() (x, y float64) { return v.x + v.width/2, v.y + v.height/2 }

type bounds struct{ left, top, right, bottom float64 }

func (b *bounds) include(p layout.Point, r float64) {
	if p.X-r < b.left {
		b.left = p.X - r
	}
	if p.X+r > b.right {
		b.right = p.X + r
	}
	if p.Y-r < b.top {
		b.top = p.Y - r
	}
	if p.Y+r > b.bottom {
		b.bottom = p.Y + r
	}
}

// An aim is the layout point at the viewport's centre, and the logarithm of
// the pixels to a layout unit.
type aim struct{ x, y, zoom float64 }

type camera struct {
	x, y, zoom eased
	// fitted shows all of graph. The camera follows it until it is moved by hand.
	fitted  aim
	graph   bounds
	byHand  bool
	resting bool
	held    int32 // the node being dragged, or None
}

func (c *camera) scale() float64 { return math.Exp(c.zoom.at) }

// fit aims at the given bounds, in which the largest disc has the given radius.
func (c *camera) fit(b bounds, largest float64, v viewport, markScale float64) {
	side := min(v.width, v.height)
	margin := min(18*markScale+0.015*side, side/4)
	scale := min(
		(v.width-2*margin)/(b.right-b.left), (v.height-2*margin)/(b.bottom-b.top),
		0.27*side/largest,         // the last supernode is a disc, not a wall
		side/28/layout.NodeRadius, // nor are the nodes of a tiny graph
	)
	c.graph, c.fitted = b, aim{(b.left + b.right) / 2, (b.top + b.bottom) / 2, math.Log(scale)}
	c.resting = false
}

func (c *camera) update(rate, dt float64, cut bool) (moved bool) {
	if c.resting || c.byHand || c.held != scene.None {
		c.resting = true
		return false
	}
	if c.fitted.zoom < c.zoom.at-0.1 {
		rate = max(rate, 9) // keep up with a graph that bursts outward
	}
	s, scale := newSpring(rate, dt, cut), c.scale()
	const stillPixels, halfScreen = 0.1, 500
	unrest := (c.x.follow(c.fitted.x, &s)+c.y.follow(c.fitted.y, &s))*scale*scale + c.zoom.follow(c.fitted.zoom, &s)*halfScreen*halfScreen
	if unrest < stillPixels*stillPixels {
		c.cutTo(c.fitted)
		c.resting = true
	}
	return true
}

func (c *camera) cutTo(a aim) { c.x, c.y, c.zoom = eased{at: a.x}, eased{at: a.y}, eased{at: a.zoom} }

// A lens maps the layout to the screen.
type lens struct{ scale, x, y float64 }

func (w *world) lens() lens {
	x, y := w.viewport.centre()
	scale := w.camera.scale()
	return lens{scale, x - w.camera.x.at*scale, y - w.camera.y.at*scale}
}

func (l lens) toScreen(x, y float64) (float64, float64) { return l.x + x*l.scale, l.y + y*l.scale }

func (l lens) toLayout(x, y float64) layout.Point {
	return layout.Point{X: (x - l.x) / l.scale, Y: (y - l.y) / l.scale}
}

// Pan moves the picture by so many pixels. Like ZoomAt it stops the camera
// from following the graph, until ResetCamera.
func (s *Stage) Pan(dx, dy float64) {
	c := &s.world.camera
	s.steer(aim{c.x.at - dx/c.scale(), c.y.at - dy/c.scale(), c.zoom.at})
}

// ZoomAt magnifies the picture by a factor about a point on the screen.
func (s *Stage) ZoomAt(x, y, factor float64) {
	if !(factor > 0) {
		return
	}
	c := &s.world.camera
	const widest, closestNodePixels = 1.0 / 3, 40
	lo, hi := c.fitted.zoom+math.Log(widest), max(math.Log(closestNodePixels/layout.NodeRadius), c.fitted.zoom+1)
	zoom := clamp(c.zoom.at+math.Log(factor), min(lo, c.zoom.at), max(hi, c.zoom.at))
	fixed, shrink := s.world.lens().toLayout(x, y), math.Exp(c.zoom.at-zoom)
	s.steer(aim{fixed.X + (c.x.at-fixed.X)*shrink, fixed.Y + (c.y.at-fixed.Y)*shrink, zoom})
}

// steer moves the camera by hand, but not so far that the graph is lost.
func (s *Stage) steer(a aim) {
	c := &s.world.camera
	if sum := a.x + a.y + a.zoom; !s.world.begun || math.IsNaN(sum) {
		return
	}
	slackX, slackY := 0.35*s.viewport.width/math.Exp(a.zoom), 0.35*s.viewport.height/math.Exp(a.zoom)
	a.x = clamp(a.x, min(c.graph.left-slackX, c.x.at), max(c.graph.right+slackX, c.x.at))
	a.y = clamp(a.y, min(c.graph.top-slackY, c.y.at), max(c.graph.bottom+slackY, c.y.at))
	c.cutTo(a)
	c.byHand, s.repaint = true, true
}

// ResetCamera eases back to fit the graph, and lets go of dragged nodes.
func (s *Stage) ResetCamera() {
	w := s.world
	w.camera.byHand, w.camera.held, w.pins, w.misplaced = false, scene.None, w.pins[:0], true
}

// Rearranged reports whether ResetCamera has anything to undo.
func (s *Stage) Rearranged() bool { return s.world.camera.byHand || len(s.world.pins) > 0 }
