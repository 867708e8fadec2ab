package chart

import (
	"cmp"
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

// visibleLines returns the stretches of the chosen series that lie in the area.
// A bare point counts as a line as long as its error bar.
func (v *view) visibleLines(chosen func(*Series) bool) (lines [][]point) {
	area := v.area.grow(0.5)
	for _, s := range v.series {
		if !chosen(s) {
			continue
		}
		if s.Line != NoLine || s.Joined != NoLine {
			lines = append(lines, area.clip(v.path(s))...)
		}
		if s.Line != NoLine {
			continue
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
	}
	return lines
}

// placeLabels finds room for the text inside the plot, the most important first.
// It returns those of the entries for which there is none.
func (v *view) placeLabels(p *pen, entries []entry) (crowdedOut []entry) {
	v.labels, v.key, v.unplaced = nil, nil, nil
	if v.area.width() < p.em || v.area.height() < p.em {
		return entries
	}
	if len(entries)+len(v.plot.Marks)+len(v.plot.Callouts) == 0 {
		return nil
	}
	r := &room{area: v.area, em: p.em}
	r.ink = newInkMap(v.area, squareSide*p.em, v.visibleLines(func(*Series) bool { return true }))
	r.taken = v.windowHandles(p)
	for _, m := range v.plot.Marks {
		r.uprights = append(r.uprights, v.x.place(m.X))
	}

	for _, m := range v.plot.Marks {
		v.labelMark(p, r, m)
	}
	rest := v.labelCurves(p, r, entries)
	if len(rest) > 0 && !v.placeKey(p, r, rest) {
		return rest
	}
	for _, c := range v.plot.Callouts {
		if !v.placeCallout(p, r, c) {
			v.unplaced = append(v.unplaced, c)
		}
	}
	return nil
}

func (v *view) addLabel(r *room, l label, bounds box) {
	l.bounds = bounds
	v.labels = append(v.labels, l)
	r.taken = append(r.taken, bounds)
}

// labelCurves labels each family of curves if it can, and returns the other entries.
func (v *view) labelCurves(p *pen, r *room, entries []entry) (rest []entry) {
	familyOf := func(e entry) string {
		if e.sample == nil {
			return e.id
		}
		return cmp.Or(e.sample.Family, e.id)
	}
	var done []string
	for _, first := range entries {
		name := familyOf(first)
		if slices.Contains(done, name) {
			continue
		}
		done = append(done, name)
		family := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return familyOf(e) != name })
		if !v.labelFamily(p, r, family) {
			rest = append(rest, family...)
		}
	}
	return rest
}

// labelFamily labels all of the curves or none, and reports which. Curves that lie
// close together are easier to tell apart if their labels are all on the same side.
func (v *view) labelFamily(p *pen, r *room, family []entry) bool {
	choices := [][]point{belowCurve, aboveCurve, anySide}
	if len(family) == 1 {
		choices = [][]point{anySide}
	}
	earlier := len(v.labels)
	taken := len(r.taken)
	for _, directions := range choices {
		wanted := v.area.l + 0.07*v.area.width()
		for _, e := range family {
			if e.sample == nil || !v.labelCurve(p, r, e, directions, wanted) {
				break
			}
			wanted = v.labels[len(v.labels)-1].bounds.l
		}
		if len(v.labels) == earlier+len(family) {
			return true
		}
		v.labels = v.labels[:earlier]
		r.taken = r.taken[:taken]
	}
	return false
}

// labelCurve puts an entry's name beside its curve, where no other curve is as
// close, and of such places near the wanted abscissa.
func (v *view) labelCurve(p *pen, r *room, e entry, directions []point, wanted float64) bool {
	isOwn := func(s *Series) bool { return legendID(s.Name) == e.id }
	// The drawn run and faint curves look too different to be mistaken for this one,
	// and a theory is meant to lie on its data.
	mistakable := func(s *Series) bool { return !isOwn(s) && !s.Run && !s.Faint && !s.Guide }
	others := newInkMap(v.area, squareSide*p.em, v.visibleLines(mistakable))
	var anchors []point
	for _, line := range v.visibleLines(func(s *Series) bool { return isOwn(s) && !s.Faint }) {
		for _, at := range resample(line, 0.6*p.em) {
			// A theory is drawn on top, so it can be named even where it hides other curves.
			if e.sample.Guide || others.clear(boxAround(at, point{0.7 * p.em, 0.7 * p.em})) {
				anchors = append(anchors, at)
			}
		}
	}
	foreign := newInkMap(v.area, squareSide*p.em, v.visibleLines(func(s *Series) bool { return !isOwn(s) && !s.Guide }))
	pull := 1.0
	if e.sample.Run {
		pull = 4 // the start of the run is the part that has been played
	}
	cost := func(b box) float64 {
		clearance := foreign.clearance(b, 0.2*p.em, 1.2*p.em)
		return r.interrupts(b) - 1.5*clearance/p.em + pull*math.Abs(b.l-wanted)/v.area.width()
	}

	st := p.small(p.readable(e.sample.Ink))
	var wordings [][]textLine
	if e.sample.Detail != "" {
		wordings = append(wordings, []textLine{{e.label, st}, {e.sample.Detail, p.fine()}})
	}
	wordings = append(wordings, []textLine{{e.label, st}})
	if e.sample.Short != "" {
		wordings = append(wordings, []textLine{{e.sample.Short, st}})
	}
	for _, lines := range wordings {
		l := label{lines: lines, id: e.id, name: e.name}
		if bounds, found := r.cheapest(around(anchors, directions, l.size(), 0.22*p.em), cost); found {
			v.addLabel(r, l, bounds)
			return true
		}
	}
	if e.sample.Short == "" || len(directions) < len(anySide) {
		return false
	}

	// As a last resort, a short label interrupts its own curve.
	l := label{lines: []textLine{{e.sample.Short, st}}, id: e.id, name: e.name, inline: true}
	onCurve := *r
	onCurve.ink = newInkMap(v.area, squareSide*p.em, v.visibleLines(func(s *Series) bool { return !isOwn(s) }))
	bounds, found := onCurve.cheapest(around(anchors, []point{{0, 0}}, l.size(), 0), cost)
	if found {
		v.addLabel(r, l, bounds)
	}
	return found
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
		if slices.ContainsFunc(r.taken, crossesText) {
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
