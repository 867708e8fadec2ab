package chart

import (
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
}

func legendID(name string) string { return "legend." + typeset.Plain(name) }

func legendEntries(p *pen, plots []Plot) []entry {
	var names, kinds []entry
	add := func(list *[]entry, name string, sample Series) {
		e := entry{id: legendID(name), name: "Show " + typeset.Plain(name), label: name, sample: &sample}
		same := func(o entry) bool { return o.id == e.id }
		if name != "" && !slices.ContainsFunc(*list, same) && (!p.Print || !p.Toggled[e.id]) {
			*list = append(*list, e)
		}
	}
	for _, plot := range plots {
		for _, s := range plot.Series {
			if s.Kind != "" && s.Line != NoLine {
				add(&kinds, s.Kind, Series{Ink: Muted, Line: s.Line})
				s.Line = Solid
			}
			add(&names, s.Name, s)
		}
		if plot.Heat != nil {
			kinds = append(kinds, entry{label: plot.Heat.Label, heat: plot.Heat})
		}
	}
	return append(underHeadings(names), kinds...)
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
		grouped, entries = append(grouped, group...), rest
	}
	return grouped
}

// sampleWidth is the room before the label. A tight legend shows a marker without its line.
func (e *entry) sampleWidth(p *pen, tight bool) float64 {
	switch s := e.sample; {
	case e.heat != nil:
		return e.heat.barWidth(p)
	case s == nil:
		return 0
	case s.Line == NoLine || tight && s.Marker != NoMarker && s.Line == Solid:
		return 1.05 * p.em
	}
	return 2.05 * p.em
}

// flow gives each entry a box, in rows from the top of b.
func flow(p *pen, b box, entries []entry, tight bool) (boxes []box) {
	gap := 1.1 * p.em
	if tight {
		gap = 0.65 * p.em
	}
	at := point{b.l, b.t}
	for _, e := range entries {
		width := min(e.headingWidth(p)+e.sampleWidth(p, tight)+p.width(e.label), b.width())
		if at.x+width > b.r+1e-6 {
			at = point{b.l, at.y - p.lineHeight()}
		}
		boxes = append(boxes, box{at.x, at.y - p.lineHeight(), at.x + width, at.y})
		at.x += width + gap
	}
	return boxes
}

func (e *entry) headingWidth(p *pen) float64 {
	if e.heading == "" {
		return 0
	}
	return p.width(e.heading) + 0.6*p.em
}

// paintLegend sets the legend across the top of b, where it can hide no data
// and stays put while the curves move. It returns the top of the room left.
func (f *Frame) paintLegend(p *pen, b box, plots []Plot, switcher *entry) float64 {
	entries := legendEntries(p, plots)
	if switcher != nil {
		entries = append(entries, *switcher)
	}
	if len(entries) == 0 {
		return b.t
	}
	small := *p
	p = &small
	last := len(entries) - 1
	boxes := flow(p, b, entries, false)
	tight := flow(p, b, entries, true)[last].b > boxes[last].b
	for boxes = flow(p, b, entries, tight); b.t-boxes[last].b > 0.3*b.height(); boxes = flow(p, b, entries, tight) {
		p.em *= 0.95
		tight = true
	}
	if switcher != nil {
		boxes[last].l, boxes[last].r = b.r-boxes[last].width(), b.r
	}
	for i, e := range entries {
		hit := e.paint(p, boxes[i], tight)
		if e.id != "" && !p.Print {
			f.Controls = append(f.Controls, Control{e.id, e.name, hit.vg(), p.Toggled[e.id] == (e.id == insetID)})
		}
	}
	return boxes[last].b - 0.2*p.em
}

// paint draws the entry in b and returns the part that is not its heading.
func (e *entry) paint(p *pen, b box, tight bool) box {
	st, y := p.label(typeset.Left), b.centre().y
	p.text(st, point{b.l, y}, e.heading)
	b.l += e.headingWidth(p)
	width := e.sampleWidth(p, tight)
	switch s := e.sample; {
	case e.heat != nil:
		e.heat.paintBar(p, point{b.l, y})
	case s == nil:
		st.Color = p.Theme.Text
	case p.Toggled[e.id]:
		p.rule(p.Theme.Muted, point{b.l, y}, point{b.r, y})
	default:
		end := b.l + width - 0.4*p.em
		if width > 1.5*p.em {
			p.stroke(s.Ink(p.Theme), s.weight(p), s.Line, point{b.l + 1, y}, point{end, y})
		}
		p.marker(s.Marker, s.Ink(p.Theme), point{(b.l + 1 + end) / 2, y}, 1.1*p.markerRadius())
	}
	p.text(st, point{b.l + width, y}, typeset.Shorten(st, e.label, b.width()-width+0.01))
	return b
}
