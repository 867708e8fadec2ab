package stage

import (
	"math"

	"rsrlab/render/internal/layout"
)

type viewport struct{ x, y, width, height float64 }

func (v viewport) empty() bool { return !(v.width > 0 && v.height > 0) }

// upright reports whether the layout, which is wide, fits better on its side.
func (v viewport) upright() bool { return v.height > 1.05*v.width }

func (v viewport) centre() (x, y float64) { return v.x + v.width/2, v.y + v.height/2 }

func (v viewport) shortSide() float64 { return min(v.width, v.height) }

// scaleToFit returns the pixels to a unit at which b fills v but for a margin.
func (v viewport) scaleToFit(b bounds, margin float64) float64 {
	margin = min(margin, v.shortSide()/4)
	return min((v.width-2*margin)/(b.right-b.left), (v.height-2*margin)/(b.bottom-b.top))
}

type bounds struct{ left, top, right, bottom float64 }

// include grows b to hold a disc. It avoids min and max, which are slow on floats.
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

// A pose is the layout point at the viewport's centre, and the logarithm of
// the pixels to a layout unit.
type pose struct{ x, y, zoom float64 }

type camera struct {
	viewport   *viewport
	x, y, zoom eased
	// fitted shows all of graph. The camera follows it until the user moves it.
	fitted pose
	graph  bounds
	// closestScale limits zooming in, in pixels to a layout unit.
	closestScale float64

	movedByUser bool
	// frozen holds the camera still while a node is dragged.
	frozen  bool
	resting bool
}

func (c *camera) scale() float64 { return math.Exp(c.zoom.at) }

// fit sends the camera toward the centre of the graph, at the given scale.
func (c *camera) fit(graph bounds, scale float64) {
	c.graph = graph
	c.fitted = pose{(graph.left + graph.right) / 2, (graph.top + graph.bottom) / 2, math.Log(scale)}
	c.resting = false
}

func (c *camera) update(rate, dt float64, cut bool) (moved bool) {
	if c.resting || c.movedByUser || c.frozen {
		c.resting = true
		return false
	}
	if c.fitted.zoom < c.zoom.at-0.1 {
		rate = max(rate, 9) // keep up with a graph that grows quickly
	}
	const (
		stillPixels = 0.1
		halfScreen  = 500 // turns a change of zoom into pixels at the screen's edge
	)
	s := newSpring(rate, dt, cut)
	scale := c.scale()
	unrest := c.x.follow(c.fitted.x, &s) * scale * scale
	unrest += c.y.follow(c.fitted.y, &s) * scale * scale
	unrest += c.zoom.follow(c.fitted.zoom, &s) * halfScreen * halfScreen
	if unrest < stillPixels*stillPixels {
		c.cutTo(c.fitted)
		c.resting = true
	}
	return true
}

func (c *camera) cutTo(p pose) {
	c.x, c.y = eased{at: p.x}, eased{at: p.y}
	c.zoom = eased{at: p.zoom}
}

// pan moves the picture by so many pixels.
func (c *camera) pan(dx, dy float64) {
	c.moveByUser(pose{c.x.at - dx/c.scale(), c.y.at - dy/c.scale(), c.zoom.at})
}

// zoomAt magnifies the picture by a factor about a point on the screen.
func (c *camera) zoomAt(x, y, factor float64) {
	const widest = 1.0 / 3 // of the fitted scale
	least := min(c.fitted.zoom+math.Log(widest), c.zoom.at)
	most := max(math.Log(c.closestScale), c.fitted.zoom+1, c.zoom.at)
	zoom := clamp(c.zoom.at+math.Log(factor), least, most)
	fixed := c.projection().toLayout(x, y)
	shrink := math.Exp(c.zoom.at - zoom)
	c.moveByUser(pose{fixed.X + (c.x.at-fixed.X)*shrink, fixed.Y + (c.y.at-fixed.Y)*shrink, zoom})
}

// moveByUser goes to a pose, but not so far that the graph is out of sight.
func (c *camera) moveByUser(p pose) {
	if math.IsNaN(p.x + p.y + p.zoom) {
		return
	}
	scale := math.Exp(p.zoom)
	slackX, slackY := 0.35*c.viewport.width/scale, 0.35*c.viewport.height/scale
	p.x = clamp(p.x, min(c.graph.left-slackX, c.x.at), max(c.graph.right+slackX, c.x.at))
	p.y = clamp(p.y, min(c.graph.top-slackY, c.y.at), max(c.graph.bottom+slackY, c.y.at))
	c.cutTo(p)
	c.movedByUser = true
}

// A projection maps the layout to the screen.
type projection struct{ scale, x, y float64 }

func (c *camera) projection() projection {
	x, y := c.viewport.centre()
	scale := c.scale()
	return projection{scale, x - c.x.at*scale, y - c.y.at*scale}
}

func (p projection) toScreen(x, y float64) (float64, float64) {
	return p.x + x*p.scale, p.y + y*p.scale
}

func (p projection) toLayout(x, y float64) layout.Point {
	return layout.Point{X: (x - p.x) / p.scale, Y: (y - p.y) / p.scale}
}

// Pan moves the picture by so many pixels. Like ZoomAt it stops the camera
// from following the graph, until ResetCamera.
func (s *Stage) Pan(dx, dy float64) {
	if d := s.current.common(); d.begun {
		d.camera.pan(dx, dy)
		s.repaint = true
	}
}

// ZoomAt magnifies the picture by a factor about a point on the screen.
func (s *Stage) ZoomAt(x, y, factor float64) {
	if d := s.current.common(); d.begun && factor > 0 {
		d.camera.zoomAt(x, y, factor)
		s.repaint = true
	}
}

// ResetCamera eases back to fit the graph, and lets go of dragged nodes.
func (s *Stage) ResetCamera() {
	s.current.common().camera.movedByUser = false
	s.current.unpin()
	s.refit()
}

// Rearranged reports whether ResetCamera has anything to undo.
func (s *Stage) Rearranged() bool { return s.current.common().camera.movedByUser || s.current.pinned() }
