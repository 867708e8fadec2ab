package chart

import (
	"image/color"
	"slices"
)

// view is a plot as it was laid out.
type view struct {
	plot   *Plot
	series []*Series // those not hidden
	// switches starts the IDs of the axes' controls.
	switches  string
	thumbnail bool

	// cell holds all of the plot, and area lies between its axes.
	cell, area     box
	heading        []textLine
	x, y           scale
	xTicks, yTicks []tick

	labels []label
	// key is a legend inside the area, or nil.
	key *legend
	// unplaced are the callouts that found no room.
	unplaced []Callout
}

// newView chooses the series and the ranges of a chart's plot with the given index.
func newView(p *pen, plot *Plot, index int) *view {
	v := &view{plot: plot, switches: "log.", thumbnail: p.Thumbnail}
	if index > 0 {
		v.switches = plotName(index) + ".log."
	}
	for i := range plot.Series {
		s := &plot.Series[i]
		if !p.Toggled[legendID(s.Name)] && !p.Toggled[legendID(s.Kind)] {
			v.series = append(v.series, s)
		}
	}
	isLog := func(a Axis, name string) bool {
		switched := p.Toggled[v.switches+name] && !a.Locked
		return a.Log != switched
	}
	v.x, v.y = plot.ranges(v.series, isLog(plot.X, "x"), isLog(plot.Y, "y"))
	return v
}

// setArea stretches both scales over an area.
func (v *view) setArea(area box) {
	v.area = area
	v.y.start, v.y.end = area.b, area.t
	v.x.start, v.x.end = area.l, area.r
	if v.plot.X.Reversed {
		v.x.start, v.x.end = area.r, area.l
	}
}

func (v *view) place(x, y float64) point { return point{v.x.place(x), v.y.place(y)} }

// spans reports whether an abscissa on the canvas lies within the area.
func (v *view) spans(x float64) bool { return x >= v.area.l-0.5 && x <= v.area.r+0.5 }

func (v *view) points(s *Series) []point {
	points := make([]point, len(s.X))
	for i, x := range s.X {
		points[i] = v.place(x, s.Y[i])
	}
	return points
}

// path returns the corners of a series' line.
func (v *view) path(s *Series) []point {
	if s.Run {
		return stairs(v.points(s))
	}
	return v.points(s)
}

// stairs joins points by a level step and then an upright one.
func stairs(points []point) (corners []point) {
	for i, at := range points {
		if i > 0 {
			corners = append(corners, point{at.x, points[i-1].y})
		}
		corners = append(corners, at)
	}
	return corners
}

// textBoxes lists where text stands inside the area.
func (v *view) textBoxes() (boxes []box) {
	for _, l := range v.labels {
		boxes = append(boxes, l.bounds)
	}
	if v.key != nil {
		boxes = append(boxes, v.key.boxes...)
	}
	return boxes
}

// paintUpright draws a line from the foot of the area up to top, with gaps where it
// would strike through text.
func (v *view) paintUpright(p *pen, top point, ink color.NRGBA, line Line) {
	x := top.x
	gap := 0.35 * p.em
	missed := func(b box) bool { return x < b.l-0.15*p.em || x > b.r+0.15*p.em || b.b-gap > top.y }
	crossed := slices.DeleteFunc(v.textBoxes(), missed)
	slices.SortFunc(crossed, func(a, b box) int { return int(a.b - b.b) })
	from := v.area.b
	for _, b := range crossed {
		b = b.grow(gap)
		if b.b > from {
			p.stroke(ink, p.hairline(), line, point{x, from}, point{x, b.b})
		}
		from = max(from, b.t)
	}
	if from < top.y {
		p.stroke(ink, p.hairline(), line, point{x, from}, top)
	}
}

// paintLevel is paintUpright for a level line.
func (v *view) paintLevel(p *pen, y float64, ink color.NRGBA) {
	crossed := slices.DeleteFunc(v.textBoxes(), func(b box) bool { return y < b.b || y > b.t })
	slices.SortFunc(crossed, func(a, b box) int { return int(a.l - b.l) })
	from := v.area.l
	for _, b := range crossed {
		b = b.grow(0.25 * p.em)
		if b.l > from {
			p.rule(ink, point{from, y}, point{b.l, y})
		}
		from = max(from, b.r)
	}
	if from < v.area.r {
		p.rule(ink, point{from, y}, point{v.area.r, y})
	}
}

// paint draws the plot as it was laid out, and adds its controls to the frame.
func (v *view) paint(p *pen, f *Frame) {
	if v.area.width() < p.em || v.area.height() < p.em {
		return
	}
	for i, line := range v.heading {
		p.text(line.style, point{v.cell.l, v.cell.t - (float64(i)+0.5)*noteLeading*p.em}, line.text)
	}
	if v.plot.Heat != nil {
		v.plot.Heat.paint(p, v)
	}
	if v.plot.Window != nil {
		p.fillBox(p.tint(p.Theme.Muted, 0.07), v.windowBand())
	}
	v.paintTicks(p)
	for _, handle := range v.windowHandles(p) {
		v.paintUpright(p, point{handle.centre().x, v.area.t}, p.tint(p.Theme.Muted, 0.4), Solid)
		p.pill(p.tint(p.Theme.Muted, 0.8), handle, 0.45*handle.width())
	}
	v.paintMarks(p)
	v.paintSeries(p)
	v.paintLabels(p, f)
	v.paintAxisNames(p, f)
	f.views = append(f.views, v)
}

func (m Mark) ink() Ink {
	if m.Ink == nil {
		return Muted
	}
	return m.Ink
}

func (v *view) paintMarks(p *pen) {
	for _, m := range v.plot.Marks {
		if x := v.x.place(m.X); v.spans(x) {
			v.paintUpright(p, point{x, v.area.t}, p.tint(m.ink()(p.Theme), 0.8), m.Line)
		}
	}
}

// windowBand returns the part of the area that the plot's window covers.
func (v *view) windowBand() box {
	w := v.plot.Window
	lo, hi := v.x.place(clamp(w.Lo, v.x.lo, v.x.hi)), v.x.place(clamp(w.Hi, v.x.lo, v.x.hi))
	return box{min(lo, hi), v.area.b, max(lo, hi), v.area.t}
}

// windowHandles returns the grips on the window's edges, if it can be dragged.
func (v *view) windowHandles(p *pen) []box {
	if v.plot.Window == nil || v.plot.Window.Fixed || p.Print {
		return nil
	}
	band := v.windowBand()
	size := point{0.48 * p.em, min(1.6*p.em, band.height()/2)}
	// They sit low, which leaves the middle free for text.
	y := band.b + size.y/2 + 0.1*band.height()
	return []box{boxAround(point{band.l, y}, size), boxAround(point{band.r, y}, size)}
}
