package chart

import (
	"cmp"
	"slices"
	"strings"

	"rsrlab/render/internal/typeset"
)

// The least room, in ems, that a plot needs to share the rectangle with another.
const (
	sharedWidth  = 21
	sharedHeight = 13
)

// The switches between plots. The first goes from one plot of a pair to the
// other, and the second from the first pair to the second.
const (
	insetID = "inset"
	moreID  = "more"
)

// A page is the plots that are shown at once, laid out under their legend.
type page struct {
	legend *legend
	views  []*view
}

// grid returns how many columns and rows of plots b is divided into.
func (c *Chart) grid(p *pen, b box) (columns, rows int) {
	wide := b.width() >= 2*sharedWidth*p.em
	tall := b.height() >= (2*sharedHeight+3)*p.em
	n := len(c.Plots)
	switch {
	case n == 1:
		return 1, 1
	case n == 3 && b.width() > 1.8*b.height() && (p.Print || b.width() >= 3*sharedWidth*p.em):
		return 3, 1
	case n > 2 && (p.Print || wide && tall):
		return 2, 2
	case wide && b.width() > 1.15*b.height() || p.Print && b.width() > b.height():
		return 2, 1
	case tall || p.Print:
		return 1, 2
	}
	return 1, 1
}

// turn returns the first of the plots to show if there is room for so many, and
// the switches that lead to the others.
func (c *Chart) turn(p *pen, room int) (first int, switches []entry) {
	n := len(c.Plots)
	if room >= n {
		return 0, nil
	}
	// toggle adds a switch between two runs of so many plots.
	toggle := func(id string, from, to, plots int, unnamed string) {
		ahead := c.nameOfPlots(to, plots)
		e := entry{id: id, name: "Show " + typeset.Plain(cmp.Or(ahead, "the "+unnamed)), label: cmp.Or(ahead, unnamed) + " ▸"}
		if p.Toggled[id] {
			e.label = "◂ " + cmp.Or(c.nameOfPlots(from, plots), "main plot")
			first = to
		}
		switches = slices.Insert(switches, 0, e)
	}
	if n > 2 {
		toggle(moreID, 0, 2, 2, "other plots")
	}
	if room == 1 && first+1 < n {
		toggle(insetID, first, first+1, 1, "inset")
	}
	return first, switches
}

// nameOfPlots names so many plots for a switch: by all their Names, or else by the first's Title.
func (c *Chart) nameOfPlots(first, plots int) string {
	var names []string
	for _, plot := range c.Plots[first:min(first+plots, len(c.Plots))] {
		if plot.Name != "" {
			names = append(names, plot.Name)
		}
	}
	return cmp.Or(strings.Join(names, ", "), c.Plots[first].Title)
}

func (c *Chart) layOutPage(p *pen, b box) page {
	columns, rows := c.grid(p, b)
	first, switches := c.turn(p, columns*rows)
	shown := c.Plots[first:min(first+columns*rows, len(c.Plots))]
	if len(shown) == 1 {
		columns, rows = 1, 1
	}
	var pg page
	for i := range shown {
		pg.views = append(pg.views, newView(p, &shown[i], first+i))
	}

	entries := legendEntries(p, shown)
	// Entries that find no room inside the plot go above it. That shrinks the plot,
	// so the others are placed again, until no more are crowded out.
	above := entries
	if len(shown) == 1 && shown[0].LabelCurves {
		above = nil
	}
	for {
		isAbove := func(e entry) bool { return containsEntry(above, e) }
		inside := slices.DeleteFunc(slices.Clone(entries), isAbove)
		listed := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return !isAbove(e) })
		if len(shown) == 1 && shown[0].Y.Words != "" {
			pg.layOutUnderSubtitle(p, b, listed, switches)
		} else {
			pg.layOutLegend(p, b, listed, switches)
			pg.layOutViews(p, box{b.l, b.b, b.r, pg.legend.bottom}, columns, rows)
		}
		var crowdedOut []entry
		for _, v := range pg.views {
			crowdedOut = append(crowdedOut, v.placeLabels(p, inside)...)
		}
		if len(crowdedOut) == 0 {
			return pg
		}
		above = append(above, crowdedOut...)
	}
}

func containsEntry(entries []entry, e entry) bool {
	return slices.ContainsFunc(entries, func(other entry) bool { return other.id == e.id })
}

// layOutLegend sets the entries above the plots, with the switches of the last row flush right.
func (pg *page) layOutLegend(p *pen, b box, entries, switches []entry) {
	pg.legend = layOutLegend(p, b, slices.Concat(entries, switches))
	if len(switches) == 0 {
		return
	}
	boxes := pg.legend.boxes[len(entries):]
	last := boxes[len(boxes)-1]
	for i := range boxes {
		if boxes[i].t == last.t {
			boxes[i].l += b.r - last.r
			boxes[i].r += b.r - last.r
		}
	}
}

// layOutUnderSubtitle lays out a single plot with its legend between its heading and its area.
func (pg *page) layOutUnderSubtitle(p *pen, b box, entries, switches []entry) {
	v := pg.views[0]
	v.cell = b
	v.layOutHeading(p, v.plot.Title)
	b.t -= float64(len(v.heading)) * noteLeading * p.em
	pg.layOutLegend(p, b, entries, switches)
	v.layOutHeight(p, pg.legend.bottom)
	v.layOutWidth(p, v.margin(p))
}

// layOutViews divides b evenly. Plots in a row get level tops, and those in a
// column the same left edge.
func (pg *page) layOutViews(p *pen, b box, columns, rows int) {
	gap := 1.2 * p.em
	width := (b.width() + gap) / float64(columns)
	height := (b.height() + gap) / float64(rows)
	headingLines := make([]int, rows)
	margins := make([]float64, columns)
	for i, v := range pg.views {
		left := b.l + float64(i%columns)*width
		top := b.t - float64(i/columns)*height
		v.cell = box{left, top - height + gap, left + width - gap, top}
		v.layOutHeading(p, pg.title(p, i))
		headingLines[i/columns] = max(headingLines[i/columns], len(v.heading))
	}
	for i, v := range pg.views {
		v.layOutHeight(p, v.cell.t-float64(headingLines[i/columns])*noteLeading*p.em)
		margins[i%columns] = max(margins[i%columns], v.margin(p))
	}
	for i, v := range pg.views {
		v.layOutWidth(p, margins[i%columns])
	}
}

// title returns that of the i-th plot, which in print starts with its letter.
func (pg *page) title(p *pen, i int) string {
	title := pg.views[i].plot.Title
	if !p.Print || len(pg.views) == 1 {
		return title
	}
	return strings.TrimSpace("(" + string(rune('a'+i)) + ") " + title)
}

// unplacedRemarks lists the callouts that found no room in their plots.
func (pg *page) unplacedRemarks() (remarks []string) {
	for _, v := range pg.views {
		for _, c := range v.unplaced {
			remarks = append(remarks, c.sentence())
		}
	}
	return remarks
}
