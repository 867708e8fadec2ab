package chart

import (
	"cmp"
	"math"
	"slices"
)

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
			if e.sample == nil || e.sample.InKey || !v.labelCurve(p, r, e, directions, wanted) {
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

// labelCurve puts an entry's name beside its curve, as far from other curves as it
// can, and near the wanted abscissa. It reports whether there is room.
func (v *view) labelCurve(p *pen, r *room, e entry, directions []point, wanted float64) bool {
	isOther := func(s *Series) bool { return legendID(s.Name) != e.id }
	anchors := r.anchors(e)
	otherData := r.inkOf(func(s *Series) bool { return isOther(s) && !s.Guide })
	pull := 1.0
	if e.sample.Run {
		pull = 4 // the start of the run is the part that has been played
	}
	cost := func(b box) float64 {
		clearance := otherData.clearance(b, 0.2*p.em, 1.2*p.em) / p.em
		// A label that merely touches a mark's line seems to name it.
		marks := r.interrupts(b) + r.interrupts(b.grow(p.em))
		return marks - 1.5*clearance + pull*math.Abs(b.l-wanted)/v.area.width()
	}
	siblings := r.inkOf(func(s *Series) bool { return isOther(s) && !s.Faint && s.Family != "" && s.Family == e.sample.Family })
	nearSibling := func(b box) bool { return !siblings.clear(box{b.l, b.b - 0.3*p.em, b.r, b.t + 0.3*p.em}) }
	wordings := e.wordings(p)
	for _, l := range wordings {
		candidates := slices.DeleteFunc(around(anchors, directions, l.size(), 0.22*p.em), nearSibling)
		if bounds, found := r.cheapest(candidates, cost); found {
			v.addLabel(r, l, bounds)
			return true
		}
	}
	if e.sample.Short == "" || !slices.Equal(directions, anySide) {
		return false
	}

	// As a last resort, the short label interrupts its own curve.
	l := wordings[len(wordings)-1]
	l.inline = true
	onCurve := *r
	onCurve.ink = r.inkOf(isOther)
	bounds, found := onCurve.cheapest(around(anchors, []point{{0, 0}}, l.size(), 0), cost)
	if found {
		v.addLabel(r, l, bounds)
	}
	return found
}

// anchors lists points along an entry's curves at which no other can be mistaken for them.
func (r *room) anchors(e entry) (anchors []point) {
	isOwn := func(s *Series) bool { return legendID(s.Name) == e.id }
	// The drawn run and faint curves look too different to be mistaken, and a theory
	// is meant to lie on its data.
	lookAlikes := r.inkOf(func(s *Series) bool { return !isOwn(s) && !s.Run && !s.Faint && !s.Guide })
	own, _ := r.linesOf(func(s *Series) bool { return isOwn(s) && !s.Faint })
	for _, line := range own {
		for _, at := range resample(line, 0.6*r.em) {
			if e.sample.Guide || lookAlikes.clear(boxAround(at, point{0.7 * r.em, 0.7 * r.em})) {
				anchors = append(anchors, at)
			}
		}
	}
	return anchors
}

// wordings lists the labels that an entry's curve could have, the fullest first.
func (e entry) wordings(p *pen) (labels []label) {
	add := func(lines ...textLine) { labels = append(labels, label{lines: lines, id: e.id, name: e.name}) }
	st := p.small(p.readable(e.sample.Ink))
	if e.sample.Detail != "" {
		add(textLine{e.label, st}, textLine{e.sample.Detail, p.fine()})
	}
	add(textLine{e.label, st})
	if e.sample.Short != "" {
		add(textLine{e.sample.Short, st})
	}
	return labels
}
