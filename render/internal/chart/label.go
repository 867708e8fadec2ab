package chart

import (
	"math"
	"slices"

	"rsrlab/render/internal/typeset"
)

// A label is text inside a plot: the name of a curve or of a mark, or a callout.
type label struct {
	lines  []textLine
	bounds box
	// id and name are those of its control, if it names a curve.
	id, name string
	// inline is set if it interrupts its curve, as on a contour map.
	inline bool
	// leader, if set, is the point that a line leads to.
	leader *point
}

const labelLeading = 1.15 // in units of the type's size

func (l *label) size() (size point) {
	for _, line := range l.lines {
		size = point{max(size.x, typeset.Width(line.style, line.text)), size.y + labelLeading*line.style.Size}
	}
	// A single line needs no room between lines.
	if len(l.lines) == 1 {
		size.y = l.lines[0].style.Size
	}
	return size
}

// outline returns the stretches of a series that lie in the area. A bare point
// counts as a line as long as its error bar.
func (v *view) outline(s *Series) (lines [][]point) {
	area := v.area.grow(0.5)
	if s.Line != NoLine || s.Joined != NoLine {
		lines = area.clip(v.path(s))
	}
	if s.Line != NoLine {
		return lines
	}
	for i, at := range v.points(s) {
		lo, hi := at.y, at.y
		if s.DY != nil && finite(s.DY[i]) {
			lo, hi = v.errorRange(s, i)
		}
		if area.contains(at) {
			lines = append(lines, []point{{at.x, lo}, {at.x, hi}})
		}
	}
	return lines
}

// placeLabels finds room for the text inside the plot, the most important first.
// It returns those of the entries for which there is none.
func (v *view) placeLabels(p *pen, entries []entry) (crowdedOut []entry) {
	v.labels = nil
	v.key = nil
	v.unplaced = nil
	if v.area.width() < p.em || v.area.height() < p.em {
		return entries
	}
	if len(entries)+len(v.plot.Marks)+len(v.plot.Callouts) == 0 {
		return nil
	}
	r := newRoom(p, v)
	for _, m := range v.plot.Marks {
		v.labelMark(p, r, m)
	}
	rest := v.labelCurves(p, r, entries)
	v.placeCallouts(p, r, true)
	if len(rest) > 0 && !v.placeKey(p, r, rest) {
		return rest
	}
	v.placeCallouts(p, r, false)
	return nil
}

// placeCallouts places either those that point at something, or the others.
func (v *view) placeCallouts(p *pen, r *room, pointing bool) {
	for _, c := range v.plot.Callouts {
		if c.Points == pointing && !v.placeCallout(p, r, c) {
			v.unplaced = append(v.unplaced, c)
		}
	}
}

func (v *view) addLabel(r *room, l label, bounds box) {
	l.bounds = bounds
	v.labels = append(v.labels, l)
	r.taken = append(r.taken, bounds)
}

// labelMark puts a mark's label beside its line, near one of its ends.
func (v *view) labelMark(p *pen, r *room, m Mark) {
	x := v.x.place(m.X)
	if !v.spans(x) {
		return
	}
	gap := 0.35 * p.em
	for _, text := range append([]string{m.Label}, m.Shorter...) {
		l := label{lines: []textLine{{text, p.small(m.ink()(p.Theme))}}}
		size := l.size()
		var candidates []box
		for bottom := v.area.b + gap; bottom+size.y <= v.area.t; bottom += 0.4 * p.em {
			candidates = append(candidates,
				box{x - gap - size.x, bottom, x - gap, bottom + size.y},
				box{x + gap, bottom, x + gap + size.x, bottom + size.y})
		}
		cost := func(b box) float64 {
			fromEnd := min(b.b-v.area.b, v.area.t-b.t+p.em) / v.area.height()
			return 2*r.interrupts(b) + 2*fromEnd - r.ink.clearance(b, 0.25*p.em, 0.5*p.em)/p.em
		}
		if bounds, found := r.cheapest(candidates, cost); found {
			v.addLabel(r, l, bounds)
			return
		}
	}
}

// placeKey stacks entries in a free part of the plot, and reports whether there is one.
func (v *view) placeKey(p *pen, r *room, entries []entry) bool {
	var detailed []entry
	for _, e := range entries {
		detailed = append(detailed, e)
		if e.sample != nil && e.sample.Detail != "" {
			detailed = append(detailed, entry{label: e.sample.Detail, detail: true})
		}
	}
	cost := func(b box) float64 { return r.interrupts(b) - r.ink.clearance(b, 0.5*p.em, 1.5*p.em)/p.em }
	for _, listed := range [][]entry{detailed, entries} {
		key := &legend{pen: *p, entries: listed}
		key.pen.em = p.small(p.Theme.Muted).Size
		if bounds, found := r.cheapest(r.anywhere(key.stackSize()), cost); found {
			key.stack(bounds)
			v.key = key
			r.taken = append(r.taken, bounds)
			return true
		}
	}
	return false
}

// placeCallout tries each wording at several widths, and reports whether one found room.
func (v *view) placeCallout(p *pen, r *room, c Callout) bool {
	const mostLines = 4
	const longestLeader = 8 // ems
	target := v.place(c.X, c.Y)
	points := c.Points && v.area.contains(target)
	st := p.small(p.Theme.Muted)
	if points {
		st.Color = p.Theme.Text
	}
	cost := func(b box) float64 {
		cost := 2*r.interrupts(b) - r.ink.clearance(b, 0.4*p.em, 1.2*p.em)/p.em
		if !points {
			return cost
		}
		start := b.nearest(target)
		crossesText := func(other box) bool {
			_, _, crosses := other.cut(start, target)
			return crosses
		}
		if start.distance(target) > longestLeader*p.em || slices.ContainsFunc(r.taken, crossesText) {
			return math.Inf(1)
		}
		return cost + math.Abs(start.distance(target)/p.em-3)/6
	}
	for _, text := range c.Texts {
		for _, width := range []float64{22, 17, 13} {
			var l label
			for _, line := range wrapEvenly(st, text, width*p.em) {
				l.lines = append(l.lines, textLine{line, st})
			}
			if len(l.lines) > mostLines {
				break
			}
			if points {
				l.leader = &target
			}
			if bounds, found := r.cheapest(r.anywhere(l.size()), cost); found {
				v.addLabel(r, l, bounds)
				return true
			}
		}
	}
	return false
}

// wrapEvenly wraps text in as few lines as the width allows, of similar lengths.
func wrapEvenly(st typeset.Style, text string, width float64) []string {
	lines := typeset.Wrap(st, text, width)
	even := typeset.Width(st, text) / float64(len(lines))
	for trial := even; trial < width && len(lines) > 1; trial += st.Size {
		if narrower := typeset.Wrap(st, text, trial); len(narrower) == len(lines) {
			return narrower
		}
	}
	return lines
}

func (v *view) paintLabels(p *pen, f *Frame) {
	for _, l := range v.labels {
		if l.inline {
			p.fillBox(p.Theme.Panel, box{l.bounds.l - 0.15*p.em, l.bounds.b, l.bounds.r + 0.15*p.em, l.bounds.t})
		}
		top := l.bounds.t
		for _, line := range l.lines {
			height := min(labelLeading*line.style.Size, l.bounds.height())
			p.text(line.style, point{l.bounds.l, top - height/2}, line.text)
			top -= height
		}
		if l.leader != nil {
			p.paintLeader(l.bounds.grow(0.2*p.em).nearest(*l.leader), *l.leader)
		}
		if l.id != "" && !p.Print {
			f.Controls = append(f.Controls, Control{l.id, l.name, l.bounds.vg(), true})
		}
	}
	if v.key != nil {
		v.key.paint(f)
	}
}

// paintLeader rings a point, and draws a line to the ring.
func (p *pen) paintLeader(from, to point) {
	radius := 0.45 * p.em
	p.setStroke(p.Theme.Text, p.hairline(), Solid)
	p.canvas.Stroke(circle(to, radius))
	if length := from.distance(to); length > radius {
		p.rule(p.Theme.Muted, from, to.toward(from, radius/length))
	}
}
