package chart

import (
	"slices"
	"strconv"
	"strings"

	"rsrlab/render/internal/typeset"
)

// Table returns all of the chart's data as plain text, header first: one row
// for each point, mark, cell of a heat map or link of a diagram. It is nil if
// the chart is Empty. A plot's notes stand in its first row.
func (c *Chart) Table() [][]string {
	switch {
	case c.Grid != nil:
		return c.Grid.Records
	case c.Diagram != nil:
		return c.Diagram.table()
	case c.Empty():
		return nil
	}
	rows := [][]string{{"plot", "series", "x_name", "x", "y_name", "y", "y_se", "count", "note"}}
	for i := range c.Plots {
		p := &c.Plots[i]
		plot := plotName(i)
		xName, yName := typeset.Plain(p.X.Label), typeset.Plain(p.Y.Label)
		note := typeset.Plain(strings.Join(p.remarks(), "; "))
		add := func(series, x, y, dy, count string) {
			rows = append(rows, []string{plot, series, xName, x, yName, y, dy, count, note})
			note = ""
		}
		for _, s := range p.Series {
			title := typeset.Plain(s.title())
			for j := range s.X {
				dy := ""
				if s.DY != nil {
					dy = Decimal(s.DY[j])
				}
				if (point{s.X[j], s.Y[j]}).finite() {
					add(title, Decimal(s.X[j]), Decimal(s.Y[j]), dy, "")
				}
			}
		}
		for _, m := range p.Marks {
			add(typeset.Plain(m.Label), Decimal(m.X), "", "", "")
		}
		for j := 0; p.Heat != nil && j < len(p.Heat.Counts); j++ {
			if at := p.Heat.cell(j).centre(); p.Heat.Counts[j] > 0 {
				add("density", Decimal(at.x), Decimal(at.y), "", Decimal(p.Heat.Counts[j]))
			}
		}
	}
	return rows
}

// Digest is Table cut down for listening: each series gives at most so many
// rounded points, evenly picked from those within the axis's range.
func (c *Chart) Digest(points int) [][]string {
	switch {
	case c.Grid != nil:
		return c.Grid.digest()
	case c.Diagram != nil || c.Empty():
		return c.Table()
	}
	rows := [][]string{{"Series", "Where", "Value"}}
	for _, p := range c.Plots {
		for _, s := range p.Series {
			var seen []int
			for i, x := range s.X {
				if (point{x, s.Y[i]}).finite() && (p.X.Min == p.X.Max || p.X.Min <= x && x <= p.X.Max) {
					seen = append(seen, i)
				}
			}
			n := min(points, len(seen))
			for j := range n {
				i := seen[j*(len(seen)-1)/max(n-1, 1)]
				rows = append(rows, plain(s.title(), p.X.Label+" = "+Number(s.X[i], 3), p.Y.Label+" = "+Number(s.Y[i], 3)))
			}
		}
		for _, m := range p.Marks {
			rows = append(rows, plain(m.Label, p.X.Label+" = "+Number(m.X, 3), ""))
		}
		if remarks := p.remarks(); len(remarks) > 0 {
			rows = append(rows, plain("Note", "", strings.Join(remarks, "; ")))
		}
	}
	return rows
}

// Decimal writes a number for a CSV file, or nothing if it is not finite.
func Decimal(v float64) string {
	if !finite(v) {
		return ""
	}
	return strconv.FormatFloat(v, 'g', 10, 64)
}

// remarks lists all that is said in words about a plot's data.
func (p *Plot) remarks() []string {
	remarks := slices.Concat(p.Warnings, p.Notes)
	for _, c := range p.Callouts {
		remarks = append(remarks, c.sentence())
	}
	for _, s := range p.Series {
		if remark := s.Name + ": " + s.Detail; s.Detail != "" && !slices.Contains(remarks, remark) {
			remarks = append(remarks, remark)
		}
	}
	return remarks
}

func plotName(i int) string {
	switch i {
	case 0:
		return "main"
	case 1:
		return "inset"
	}
	return "inset" + strconv.Itoa(i)
}

func plain(markups ...string) []string {
	for i, m := range markups {
		markups[i] = strings.ReplaceAll(typeset.Plain(m), "\n", " ")
	}
	return markups
}

func (g *Grid) digest() [][]string {
	rows := make([][]string, 1+len(g.Rows))
	for i, column := range g.Columns {
		rows[0] = append(rows[0], plain(column.Title)...)
		for j, row := range g.Rows {
			rows[1+j] = append(rows[1+j], plain(row[i].Text)...)
		}
	}
	return rows
}

func (d *Diagram) table() [][]string {
	rows := [][]string{{"state", "from", "from_role", "from_mass", "to", "to_role", "to_mass"}}
	for _, s := range d.States {
		for _, l := range s.Links {
			row := []string{s.Caption}
			for _, n := range [2]Node{s.Nodes[l.From], s.Nodes[l.To]} {
				row = append(row, n.Name, d.Roles[n.Role].Name, strconv.Itoa(n.Mass))
			}
			rows = append(rows, plain(row...))
		}
	}
	return rows
}

// sentence returns the callout's fullest wording on one line.
func (c Callout) sentence() string { return strings.ReplaceAll(c.Texts[0], "\n", "; ") }
