package chart

import (
	"cmp"
	"slices"
	"strings"

	"rsrlab/render/internal/typeset"
)

// entry is one item of a legend: a sample of a series, a colour bar, or a bare switch.
type entry struct {
	id, name string // of its control
	heading  string // what it and the next entries have in common
	label    string
	sample   *Series
	heat     *Heat
	// detail is set if the label only adds to that of the entry before.
	detail bool
}

func legendID(name string) string { return "legend." + typeset.Plain(name) }

// legendEntries lists each Name of the plots once, and then each Kind and colour bar.
func legendEntries(p *pen, plots []Plot) []entry {
	var names, kinds []entry
	add := func(list []entry, sample Series) []entry {
		id := legendID(sample.Name)
		listed := slices.ContainsFunc(list, func(e entry) bool { return e.id == id })
		if sample.Name == "" || sample.Unlisted || listed || p.Print && p.Toggled[id] {
			return list
		}
		return append(list, entry{id: id, name: "Show " + typeset.Plain(sample.Name), label: cmp.Or(sample.Label, sample.Name), sample: &sample})
	}
	for _, plot := range plots {
		for _, s := range plot.Series {
			if s.Kind != "" && s.Line != NoLine {
				kinds = add(kinds, Series{Name: s.Kind, Ink: Muted, Line: s.Line, Thin: s.Faint, Faint: s.Faint, InKey: true})
				if !plot.LabelCurves {
					s.Line = Solid
				}
			}
			names = add(names, s)
		}
		if plot.Heat != nil {
			kinds = append(kinds, entry{label: plot.Heat.Label, heat: plot.Heat})
		}
	}
	return append(names, kinds...)
}

// underHeadings turns "N = 1", "N = 2" into a heading "N" over "1" and "2".
func underHeadings(entries []entry) (grouped []entry) {
	for len(entries) > 0 {
		heading, _, _ := strings.Cut(entries[0].label, " = ")
		var group, rest []entry
		for i, e := range entries {
			if i == 0 || strings.HasPrefix(e.label, heading+" = ") {
				group = append(group, e)
			} else {
				rest = append(rest, e)
			}
		}
		if len(group) > 1 {
			group[0].heading = heading
			for i := range group {
				group[i].label = strings.TrimPrefix(group[i].label, heading+" = ")
			}
		}
		grouped = append(grouped, group...)
		entries = rest
	}
	return grouped
}

// A legend is entries that have been given their places.
type legend struct {
	pen     pen // with smaller type if need be
	entries []entry
	boxes   []box
	// tight legends have narrow gaps, and show a marker without its line.
	tight bool
	// bottom is where the room below the legend begins.
	bottom float64
}

// layOutLegend sets entries across the top of b, where they can hide no data
// and stay put while the curves move.
func layOutLegend(p *pen, b box, entries []entry) *legend {
	const mostShare = 0.3 // of b's height
	l := &legend{pen: *p, entries: underHeadings(entries), bottom: b.t}
	if len(entries) == 0 {
		return l
	}
	l.flow(b)
	loose := *l
	l.tight = true
	l.flow(b)
	if loose.bottom == l.bottom {
		*l = loose
	}
	for b.t-l.bottom > mostShare*b.height() && l.pen.em > 4 {
		l.pen.em *= 0.95
		l.tight = true
		l.flow(b)
	}
	return l
}

// flow gives each entry a box, in rows from the top of b.
func (l *legend) flow(b box) {
	p := &l.pen
	gap := 1.1 * p.em
	if l.tight {
		gap = 0.65 * p.em
	}
	l.boxes = nil
	at := point{b.l, b.t}
	for _, e := range l.entries {
		width := min(l.width(e), b.width())
		if at.x+width > b.r+1e-6 {
			at = point{b.l, at.y - p.lineHeight()}
		}
		l.boxes = append(l.boxes, box{at.x, at.y - p.lineHeight(), at.x + width, at.y})
		at.x += width + gap
	}
	l.bottom = at.y - p.lineHeight() - 0.2*p.em
}

// stackHeight is the height in ems of an entry in a stack.
const stackHeight = 1.3

// stackSize returns the size of the entries, one under the other.
func (l *legend) stackSize() (size point) {
	for _, e := range l.entries {
		size = point{max(size.x, l.width(e)), size.y + stackHeight*l.pen.em}
	}
	return size
}

// stack gives each entry a box, one under the other in b.
func (l *legend) stack(b box) {
	for i, e := range l.entries {
		top := b.t - float64(i)*stackHeight*l.pen.em
		l.boxes = append(l.boxes, box{b.l, top - stackHeight*l.pen.em, b.l + l.width(e), top})
	}
}

func (l *legend) width(e entry) float64 {
	if e.detail {
		return l.sampleWidth(e) + typeset.Width(l.pen.fine(), e.label)
	}
	return l.headingWidth(e) + l.sampleWidth(e) + l.pen.width(e.label)
}

func (l *legend) headingWidth(e entry) float64 {
	if e.heading == "" {
		return 0
	}
	return l.pen.width(e.heading) + 0.6*l.pen.em
}

// sampleWidth is the room before the label.
func (l *legend) sampleWidth(e entry) float64 {
	s := e.sample
	switch {
	case e.heat != nil:
		return e.heat.barWidth(&l.pen)
	case e.detail:
		return 2.05 * l.pen.em
	case s == nil:
		return 0
	case s.Line == NoLine || l.tight && s.Marker != NoMarker && s.Line == Solid:
		return 1.05 * l.pen.em
	}
	return 2.05 * l.pen.em
}

// paint draws the legend and adds its controls to the frame.
func (l *legend) paint(f *Frame) {
	p := &l.pen
	for i, e := range l.entries {
		b := l.boxes[i]
		p.text(p.label(typeset.Left), point{b.l, b.centre().y}, e.heading)
		b.l += l.headingWidth(e)
		l.paintEntry(e, b)
		if e.id == "" || p.Print {
			continue
		}
		// Toggling a series hides it, whereas toggling a bare switch turns it on.
		on := p.Toggled[e.id] == (e.sample == nil)
		f.Controls = append(f.Controls, Control{e.id, e.name, b.vg(), on})
	}
}

func (l *legend) paintEntry(e entry, b box) {
	p := &l.pen
	st := p.label(typeset.Left)
	y := b.centre().y
	width := l.sampleWidth(e)
	s := e.sample
	switch {
	case e.heat != nil:
		e.heat.paintBar(p, point{b.l, y})
	case e.detail:
		st = p.fine()
	case s == nil:
		st.Color = p.Theme.Text
	case p.Toggled[e.id]:
		p.rule(p.Theme.Muted, point{b.l, y}, point{b.r, y})
	default:
		from, to := point{b.l + 1, y}, point{b.l + width - 0.4*p.em, y}
		if width > 1.5*p.em {
			p.stroke(s.color(p), s.weight(p), s.Line, from, to)
		}
		p.marker(s.Marker, s.color(p), from.toward(to, 0.5), 1.1*p.markerRadius())
	}
	p.text(st, point{b.l + width, y}, typeset.Shorten(st, e.label, b.width()-width+0.01))
}
