package gfx

import (
	"image"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
)

// Canvas returns a vg.Canvas on which y grows upward from the bottom left
// corner of r. It fills discs, convex polygons and bands (see
// [Painter.Strip]), turns text by right angles only, and draws no images.
func (p *Painter) Canvas(r Rect) vg.Canvas {
	return &canvas{painter: p, pen: pen{
		xx: 1, yy: -1, x0: r.X, y0: r.Bottom(), width: 1, color: color.NRGBA{A: 255},
	}}
}

type canvas struct {
	painter *Painter
	pen
	saved  []pen
	points []Point
}

// pen is the graphics state. A point (u, v) lands at
// (xx·u + xy·v + x0, yx·u + yy·v + y0).
type pen struct {
	xx, xy, yx, yy, x0, y0 float64
	width                  float64
	dashes                 []vg.Length
	dashOffset             vg.Length
	color                  color.NRGBA
}

func (p *pen) apply(pt vg.Point) Point {
	u, v := float64(pt.X), float64(pt.Y)
	return Point{float32(p.xx*u + p.xy*v + p.x0), float32(p.yx*u + p.yy*v + p.y0)}
}

func (p *pen) magnification() float64 { return math.Sqrt(math.Abs(p.xx*p.yy - p.xy*p.yx)) }

func (c *canvas) SetLineWidth(w vg.Length) { c.width = float64(w) }

func (c *canvas) SetLineDash(pattern []vg.Length, offset vg.Length) {
	c.dashes = pattern
	c.dashOffset = offset
}

func (c *canvas) SetColor(col color.Color) {
	if col == nil {
		col = color.Black
	}
	c.color, _ = color.NRGBAModel.Convert(col).(color.NRGBA)
}

func (c *canvas) Rotate(rad float64) {
	sin, cos := math.Sincos(rad)
	c.xx, c.xy = c.xx*cos+c.xy*sin, c.xy*cos-c.xx*sin
	c.yx, c.yy = c.yx*cos+c.yy*sin, c.yy*cos-c.yx*sin
}

func (c *canvas) Translate(pt vg.Point) {
	at := c.apply(pt)
	c.x0, c.y0 = float64(at.X), float64(at.Y)
}

func (c *canvas) Scale(x, y float64) {
	c.xx, c.yx = c.xx*x, c.yx*x
	c.xy, c.yy = c.xy*y, c.yy*y
}

func (c *canvas) Push() { c.saved = append(c.saved, c.pen) }

func (c *canvas) Pop() {
	last := len(c.saved) - 1
	c.pen = c.saved[last]
	c.saved = c.saved[:last]
}

// DrawImage draws nothing: charts are made of shapes.
func (c *canvas) DrawImage(vg.Rectangle, image.Image) {}

func (c *canvas) Stroke(path vg.Path) {
	width := float32(c.width * c.magnification())
	if width <= 0 {
		return
	}
	if centre, r, ok := c.circle(path); ok && len(c.dashes) == 0 {
		c.painter.Ring(centre.X, centre.Y, r, width, c.color)
		return
	}
	c.flatten(path, func(points []Point) {
		c.sharpen(points, width)
		if len(c.dashes) == 0 {
			c.painter.Polyline(points, width, c.color)
		} else {
			c.dash(points, width)
		}
	})
}

// sharpen moves a lone level or upright segment, such as a grid line, onto whole pixels.
func (c *canvas) sharpen(points []Point, width float32) {
	if len(points) != 2 {
		return
	}
	scale := c.painter.scale
	half := max(width*scale, 1) / 2
	snap := func(v float32) float32 { return (float32(math.Round(float64(v*scale-half))) + half) / scale }
	a, b := &points[0], &points[1]
	switch {
	case a.Y == b.Y:
		a.Y = snap(a.Y)
		b.Y = a.Y
	case a.X == b.X:
		a.X = snap(a.X)
		b.X = a.X
	}
}

// dash strokes the pattern along points. Each dash is shortened by its round
// ends, so that gaps are as wide as in the exported figure.
func (c *canvas) dash(points []Point, width float32) {
	zoom := float32(c.magnification())
	length := func(i int) float32 {
		d := float32(c.dashes[i%len(c.dashes)]) * zoom
		if i%2 == 0 {
			return max(d-width, 0.1)
		}
		return d + width
	}
	index := 0 // in the pattern: dashes are even, and gaps odd
	left := length(0) - float32(c.dashOffset)*zoom
	for i := 1; i < len(points); i++ {
		from, to := points[i-1], points[i]
		span := float32(math.Hypot(float64(to.X-from.X), float64(to.Y-from.Y)))
		for span > 0 {
			for left <= 0 {
				index++
				left += length(index)
			}
			run := min(left, span)
			end := Point{from.X + (to.X-from.X)*run/span, from.Y + (to.Y-from.Y)*run/span}
			if index%2 == 0 {
				c.painter.Line(from.X, from.Y, end.X, end.Y, width, c.color)
			}
			from = end
			span -= run
			left -= run
		}
	}
}

func (c *canvas) Fill(path vg.Path) {
	if centre, r, ok := c.circle(path); ok {
		c.painter.Disc(centre.X, centre.Y, r, c.color)
		return
	}
	c.flatten(path, func(points []Point) {
		if last := len(points) - 1; points[last] == points[0] {
			points = points[:last]
		}
		if len(points) < 3 {
			return
		}
		// Smooth edges are drawn twice, which shows in a clear colour and blurs a rectangle.
		rectangle := len(points) == 4 && (points[0].X == points[1].X || points[0].Y == points[1].Y)
		if c.color.A == 255 && !rectangle {
			c.painter.Polygon(points, c.color)
		} else {
			c.painter.Strip(points, c.color)
		}
	})
}

// circle recognises a path that is one whole circle.
func (c *canvas) circle(path vg.Path) (centre Point, r float32, ok bool) {
	for _, part := range path {
		switch {
		case part.Type == vg.MoveComp, part.Type == vg.CloseComp:
		case part.Type == vg.ArcComp && !ok && math.Abs(part.Angle) > 2*math.Pi-1e-6:
			centre = c.apply(part.Pos)
			r = float32(float64(part.Radius) * c.magnification())
			ok = true
		default:
			return centre, 0, false
		}
	}
	return centre, r, ok
}

// flatten calls use with each subpath as a chain of at least two points.
func (c *canvas) flatten(path vg.Path, use func([]Point)) {
	const pieces = 12
	points := c.points[:0]
	finish := func() {
		if len(points) > 1 {
			use(points)
		}
		points = points[:0]
	}
	for _, part := range path {
		switch part.Type {
		case vg.MoveComp:
			finish()
			points = append(points, c.apply(part.Pos))
		case vg.LineComp:
			points = append(points, c.apply(part.Pos))
		case vg.ArcComp:
			steps := int(math.Abs(part.Angle)*pieces/2) + 1
			for i := range steps + 1 {
				sin, cos := math.Sincos(part.Start + part.Angle*float64(i)/float64(steps))
				points = append(points, c.apply(part.Pos.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(part.Radius))))
			}
		case vg.CurveComp:
			if len(points) > 0 {
				from := points[len(points)-1]
				for i := range pieces {
					points = append(points, c.bezier(from, part, float32(i+1)/pieces))
				}
			}
		case vg.CloseComp:
			if len(points) > 0 {
				points = append(points, points[0])
			}
		}
	}
	finish()
	c.points = points
}

// bezier evaluates a curve at t by de Casteljau's construction.
func (c *canvas) bezier(from Point, curve vg.PathComp, t float32) Point {
	hull := append(make([]Point, 0, 4), from)
	for _, control := range curve.Control {
		hull = append(hull, c.apply(control))
	}
	hull = append(hull, c.apply(curve.Pos))
	for n := len(hull) - 1; n > 0; n-- {
		for i := range n {
			hull[i] = Point{hull[i].X + t*(hull[i+1].X-hull[i].X), hull[i].Y + t*(hull[i+1].Y-hull[i].Y)}
		}
	}
	return hull[0]
}
