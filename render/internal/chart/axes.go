package chart

import (
	"math"

	"rsrlab/render/internal/typeset"
)

// view is a plot as it was laid out.
type view struct {
	plot           *Plot
	series         []*Series // those not hidden
	area           box
	x, y           scale
	xTicks, yTicks []tick
}

func (v *view) place(x, y float64) point { return point{v.x.place(x), v.y.place(y)} }

func (v *view) points(s *Series) []point {
	points := make([]point, len(s.X))
	for i, x := range s.X {
		points[i] = v.place(x, s.Y[i])
	}
	return points
}

func (f *Frame) paintPlot(p *pen, cell box, plot *Plot, inset bool) {
	prefix := "log."
	if inset {
		prefix = "inset.log."
	}
	v := &view{plot: plot}
	for i := range plot.Series {
		if s := &plot.Series[i]; !p.Toggled[legendID(s.Name)] && !p.Toggled[legendID(s.Kind)] {
			v.series = append(v.series, s)
		}
	}
	isLog := func(a Axis, id string) bool { return a.Log != (p.Toggled[id] && !a.Locked) }
	v.x, v.y = plot.ranges(v.series, isLog(plot.X, prefix+"x"), isLog(plot.Y, prefix+"y"))
	v.layOut(p, cell)
	if v.area.width() < p.em || v.area.height() < p.em {
		return
	}
	if plot.Heat != nil {
		plot.Heat.paint(p, v)
	}
	v.paintWindow(p)
	v.paintGrid(p, cell)
	v.paintData(p)
	f.paintAxisLabel(p, plot.X, v.x, prefix+"x", box{v.area.l, cell.b, v.area.r, cell.b + 1.45*p.em}, false)
	f.paintAxisLabel(p, plot.Y, v.y, prefix+"y", box{cell.l, v.area.b - p.em, cell.l + 1.45*p.em, v.area.t}, true)
	f.views = append(f.views, v)
}

func (v *view) layOut(p *pen, cell box) {
	v.area = box{b: cell.b + 3.1*p.em, t: cell.t - 0.65*p.em, r: cell.r - 0.5*p.em}
	v.y.start, v.y.end = v.area.b, v.area.t
	v.yTicks = v.y.ticks(v.plot.Y.Whole, func(string) float64 { return clamp(v.area.height()/6, 1.5*p.em, 3*p.em) })
	// A floor under the margin keeps the plot still while its labels change.
	widest := 1.5 * p.em
	for _, t := range v.yTicks {
		widest = max(widest, p.width(t.label))
	}
	v.area.l = cell.l + 2.3*p.em + widest
	v.x.start, v.x.end = v.area.l, v.area.r
	v.xTicks = v.x.ticks(v.plot.X.Whole, func(label string) float64 { return max(p.width(label)+1.2*p.em, 3.2*p.em) })
}

func (v *view) paintGrid(p *pen, cell box) {
	a, ink := v.area, p.tint(p.Theme.Muted, 0.55)
	length := func(t tick) float64 { return 0.18 * p.em * float64(1+min(len(t.label), 1)) }
	if p.Print {
		ink = p.Theme.Text
	}
	for _, t := range v.yTicks {
		y := v.y.place(t.value)
		if t.label != "" && v.plot.Heat == nil && !p.Print {
			p.rule(p.Theme.Grid, point{a.l, y}, point{a.r, y})
		}
		p.rule(ink, point{a.l - length(t), y}, point{a.l, y})
		p.text(p.label(typeset.Right), point{a.l - 0.6*p.em, y}, t.label)
	}
	for _, t := range v.xTicks {
		x := v.x.place(t.value)
		p.rule(ink, point{x, a.b}, point{x, a.b - length(t)})
		p.text(p.label(typeset.Center), point{min(x, cell.r-p.width(t.label)/2), a.b - 1.1*p.em}, t.label)
	}
	p.rule(ink, point{a.l, a.b}, point{a.r, a.b})
	p.rule(ink, point{a.l, a.b}, point{a.l, a.t})
	if p.Print {
		p.rule(ink, point{a.l, a.t}, point{a.r, a.t})
		p.rule(ink, point{a.r, a.b}, point{a.r, a.t})
	}
}

// paintAxisLabel sets the label along strip, and at its far end the switch
// between a linear and a logarithmic scale.
func (f *Frame) paintAxisLabel(p *pen, a Axis, s scale, id string, strip box, upright bool) {
	st := p.label(typeset.Center)
	st.Color = p.Theme.Text
	start, end := strip.l, strip.r
	at := func(along float64) point { return point{along, strip.centre().y} }
	if upright {
		st.Rotation = math.Pi / 2
		start, end = strip.b, strip.t
		at = func(along float64) point { return point{strip.centre().x, along} }
	}
	if !p.Print && !a.Locked {
		f.Controls = append(f.Controls, Control{id, "Logarithmic scale for " + typeset.Plain(a.Label), strip.vg(), s.log})
		if chip := 2.1 * p.em; end-start > p.width(a.Label)+1.2*chip {
			centre, half := at(end-chip/2), point{chip / 2, 0.6 * p.em}
			if upright {
				half = point{half.y, half.x}
			}
			p.pill(p.tint(p.Theme.Raised, 0.7), box{centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y}, 0.35*p.em)
			small := st
			small.Size, small.Color = 0.85*p.em, p.Theme.Muted
			p.text(small, centre, map[bool]string{false: "lin", true: "log"}[s.log])
			end -= 1.2 * chip
		}
	}
	text := a.Label
	if a.Hint != "" && p.width(text+"  "+a.Hint) <= end-start {
		text += "  " + a.Hint
	}
	st.Size *= min(1, (end-start)/p.width(text))
	half := typeset.Width(st, text) / 2
	p.text(st, at(clamp((s.start+s.end)/2, start+half, end-half)), text)
}

func (v *view) paintWindow(p *pen) {
	w := v.plot.Window
	if w == nil {
		return
	}
	a := v.area
	band := box{clamp(v.x.place(w.Lo), a.l, a.r), a.b, clamp(v.x.place(w.Hi), a.l, a.r), a.t}
	p.fillBox(p.tint(p.Theme.Muted, 0.07), band)
	if p.Print {
		return
	}
	for _, x := range [2]float64{band.l, band.r} {
		p.rule(p.tint(p.Theme.Muted, 0.4), point{x, a.b}, point{x, a.t})
		half := point{0.24 * p.em, min(0.8*p.em, a.height()/4)}
		p.pill(p.tint(p.Theme.Muted, 0.8), box{x - half.x, a.centre().y - half.y, x + half.x, a.centre().y + half.y}, 0.9*half.x)
	}
}
