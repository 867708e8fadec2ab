package chart

import (
	"slices"

	"rsrlab/render/internal/typeset"
)

// Grid is a table of text, set in type that shrinks to fit.
type Grid struct {
	Columns []Column
	Rows    [][]Cell
	Notes   []string

	// Records is the same table for CSV, header first, with its numbers unrounded.
	Records [][]string
}

// Column heads a column of a Grid. A newline breaks its Title.
type Column struct {
	Title    string
	Optional bool // dropped if the type would be too small with it
}

// Cell is a text of a Grid. An Alert is drawn in the colour of problems; its text must say so too.
type Cell struct {
	Text        string
	Bold, Alert bool
}

// widths returns the columns' widths in ems, 0 for those dropped, and their sum.
func (g *Grid) widths(dropOptional bool) (widths []float64, total float64) {
	const gap = 0.9
	st := typeset.Style{Size: 1, Bold: true}
	widths = make([]float64, len(g.Columns))
	for i, column := range g.Columns {
		if column.Optional && dropOptional {
			continue
		}
		for _, line := range column.lines() {
			widths[i] = max(widths[i], typeset.Width(st, line)+gap)
		}
		for _, row := range g.Rows {
			widths[i] = max(widths[i], typeset.Width(st, row[i].Text)+gap)
		}
		total += widths[i]
	}
	return widths, total
}

func (c Column) lines() []string { return typeset.Wrap(typeset.Style{}, c.Title, 1) }

func (g *Grid) paint(p *pen, b box) {
	const leastLeading, headerHeight = 1.3, 2.9
	widths, total := g.widths(false)
	if b.width()/total < min(p.em, 11) {
		widths, total = g.widths(true)
	}
	rows := float64(len(g.Rows))
	p.em = min(1.1*p.em, b.width()/total, b.height()/(rows*leastLeading+headerHeight))
	side := max(0, b.width()-1.5*total*p.em) / 2
	b.l, b.r = b.l+side, b.r-side

	var notes []string
	spare := func(lines int) float64 { return b.height() - (headerHeight+0.4+float64(lines)*noteLeading)*p.em }
	for _, note := range g.Notes {
		more := slices.Concat(notes, typeset.Wrap(p.small(p.Theme.Muted), note, b.width()))
		if spare(len(more)) < rows*leastLeading*p.em {
			break
		}
		notes = more
	}
	leading := clamp(spare(len(notes))/rows, leastLeading*p.em, 2.5*p.em)
	top := b.t - headerHeight*p.em
	bottom := top - rows*leading
	for i := 1; i < len(g.Rows); i += 2 {
		p.fillBox(p.tint(p.Theme.Muted, 0.07), box{b.l, top - float64(i+1)*leading, b.r, top - float64(i)*leading})
	}
	for _, y := range [2]float64{top, bottom} {
		p.rule(p.tint(p.Theme.Muted, 0.55), point{b.l, y}, point{b.r, y})
	}
	left := b.l
	for i, width := range widths {
		if width > 0 {
			width *= b.width() / total
			g.paintColumn(p, i, point{left + width/2, top}, leading)
			left += width
		}
	}
	for i, note := range notes {
		p.text(p.small(p.Theme.Muted), point{b.l, bottom - (float64(i)*noteLeading+1.1)*p.em}, note)
	}
}

// paintColumn centres column i on at, which lies on the rule under the header.
func (g *Grid) paintColumn(p *pen, i int, at point, leading float64) {
	title := g.Columns[i].lines()
	for j, line := range title {
		p.text(p.label(typeset.Center), point{at.x, at.y + (float64(len(title)-j)*1.25-0.35)*p.em}, line)
	}
	for j, row := range g.Rows {
		st := p.label(typeset.Center)
		st.Bold = row[i].Bold
		st.Color = p.Theme.Text
		if row[i].Alert {
			st.Color = p.Theme.Problem
		}
		p.text(st, point{at.x, at.y - (float64(j)+0.5)*leading}, row[i].Text)
	}
}
