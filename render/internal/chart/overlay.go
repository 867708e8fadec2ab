package chart

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/typeset"
)

// Overlay is what changes from frame to frame.
type Overlay struct {
	X       float64 // the drawn run's x, or 0 for no cursor
	Pointer vg.Point
	Hover   bool // read off the point nearest to Pointer
}

// PaintOverlay draws the cursor, the drawn run up to it, and the read-off,
// over what Paint drew and within the same rectangle.
func (f *Frame) PaintOverlay(canvas vg.Canvas, o Overlay) {
	canvas.Push()
	defer canvas.Pop()
	p := f.pen(canvas)
	for _, v := range f.views {
		if v.plot.Cursor != nil && o.X > 0 {
			v.paintCursor(p, v.plot.Cursor(o.X))
		}
	}
	if !o.Hover {
		return
	}
	if r, ok := f.read(pointOf(o.Pointer)); ok {
		r.paint(p, f.bounds)
	}
}

// paintCursor ends its line at the highest run's dot, if there is one. A line that
// went on up to a mark's label would be taken for that mark.
func (v *view) paintCursor(p *pen, abscissa float64) {
	runs := v.playedRuns(abscissa)
	var heights []float64
	for _, run := range runs {
		if run.hasDot {
			heights = append(heights, run.end().y)
		}
	}
	top := point{v.x.place(abscissa), v.area.t}
	if len(heights) > 0 {
		top.y = slices.Max(heights)
	}
	if v.spans(top.x) {
		v.paintUpright(p, top, p.tint(Drawn(p.Theme), 0.7), Solid)
	}
	for _, run := range runs {
		ink := run.series.Ink(p.Theme)
		v.paintLine(p, run.series, ink, stairs(run.points))
		if run.hasDot {
			shape := max(run.series.Marker, Disc)
			p.marker(shape, p.Theme.Panel, run.end(), 0.46*p.em)
			p.marker(shape, ink, run.end(), 0.35*p.em)
		}
	}
}

// A playedRun is a drawn run up to its first state at or past the cursor.
type playedRun struct {
	series *Series
	points []point
	hasDot bool // it ends inside the plot
}

func (r playedRun) end() point { return r.points[len(r.points)-1] }

func (v *view) playedRuns(abscissa float64) (runs []playedRun) {
	for _, s := range v.series {
		if !s.Run {
			continue
		}
		run := playedRun{series: s, points: v.points(s)}
		reached := slices.IndexFunc(s.X, func(x float64) bool { return x <= abscissa+1e-9 })
		if reached >= 0 {
			run.points = run.points[:reached+1]
		}
		run.hasDot = len(run.points) > 0 && v.area.grow(0.5).contains(run.end())
		runs = append(runs, run)
	}
	return runs
}

// reading is a point and the lines that describe it.
type reading struct {
	at    point
	lines []string
}

// Read returns, as plain text, what hovering at a point reads off.
func (f *Frame) Read(at vg.Point) (string, bool) {
	r, ok := f.read(pointOf(at))
	return typeset.Plain(strings.Join(r.lines, "; ")), ok
}

func (f *Frame) read(at point) (reading, bool) {
	for _, v := range f.views {
		if !v.area.grow(0.5 * f.em).contains(at) {
			continue
		}
		s, i, distance := v.nearest(at)
		if h := v.plot.Heat; h != nil && distance > 0.6*f.em {
			x, y := v.x.value(at.x), v.y.value(at.y)
			return reading{at, append(v.coordinates(x, y, 0), Number(h.at(x, y), 3)+" "+h.Label)}, h.at(x, y) > 0
		}
		if s == nil {
			break
		}
		dy := 0.0
		if s.DY != nil {
			dy = s.DY[i]
		}
		lines := v.coordinates(s.X[i], s.Y[i], dy)
		if title := s.title(); title != "" {
			lines = slices.Insert(lines, 0, title)
		}
		return reading{v.place(s.X[i], s.Y[i]), lines}, true
	}
	return reading{}, false
}

func (s *Series) title() string {
	parts := slices.DeleteFunc([]string{s.Name, s.Part, s.Kind}, func(part string) bool { return part == "" })
	return strings.Join(parts, ", ")
}

func (v *view) coordinates(x, y, dy float64) []string {
	return []string{v.plot.X.Label + " = " + Number(x, 4), v.plot.Y.Label + " = " + WithError(y, dy)}
}

func (v *view) nearest(at point) (best *Series, index int, distance float64) {
	distance = math.Inf(1)
	for _, s := range v.series {
		for i, p := range v.points(s) {
			if d := p.distance(at); d <= distance && v.area.grow(0.5).contains(p) {
				best, index = s, i
				distance = d
			}
		}
	}
	return best, index, distance
}

// paint rings the point and sets the lines beside it, on the side with more room.
func (r reading) paint(p *pen, within box) {
	st := p.label(typeset.Left)
	st.Color = p.Theme.Text
	pad := 0.5 * p.em
	height := float64(len(r.lines))*p.lineHeight() + pad
	width := 0.0
	for _, line := range r.lines {
		width = min(max(width, p.width(line)+2*pad), within.width())
	}
	left, bottom := r.at.x+p.em, r.at.y+p.em
	if r.at.x > within.centre().x {
		left = r.at.x - p.em - width
	}
	if bottom+height > within.t {
		bottom = r.at.y - p.em - height
	}
	left, bottom = clamp(left, within.l, within.r-width), clamp(bottom, within.b, within.t-height)
	p.marker(Ring, p.Theme.Text, r.at, 0.4*p.em)
	p.pill(p.Theme.Raised, box{left, bottom, left + width, bottom + height}, 0.4*p.em)
	for i, line := range r.lines {
		y := bottom + height - pad/2 - (float64(i)+0.5)*p.lineHeight()
		p.text(st, point{left + pad, y}, typeset.Shorten(st, line, width-2*pad+0.01))
	}
}
