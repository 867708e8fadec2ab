package chart

import (
	"math"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/typeset"
)

// The least room, in ems, that a plot needs to share the rectangle with another.
const (
	sharedWidth  = 21
	sharedHeight = 13
)

const insetID = "inset"

// Paint draws the chart within r, on a background of the theme's Panel colour
// that the caller provides, and reports where everything went.
func (c *Chart) Paint(canvas vg.Canvas, r vg.Rectangle, look Look) Frame {
	b := boxOf(r)
	if look.FontSize <= 0 {
		look.FontSize = math.Round(clamp(5+math.Sqrt(max(b.width()*b.height(), 0))/48, 11, 26))
	}
	// Large type in a small rectangle would leave no room for the data.
	f := Frame{look: look, bounds: b, em: min(look.FontSize, b.width()/22, b.height()/10)}
	if !(f.em >= 4) {
		return f
	}
	canvas.Push()
	defer canvas.Pop()
	switch p := f.pen(canvas); {
	case c.Diagram != nil:
		c.Diagram.paint(p, b)
	case c.Grid != nil:
		c.Grid.paint(p, b)
	case c.Empty():
		p.paragraph(b.grow(-p.em/2), c.message())
	default:
		c.paintPlots(p, &f)
	}
	return f
}

// Empty reports whether the chart has nothing to show but its Message.
func (c *Chart) Empty() bool {
	for i := range c.Plots {
		if !c.Plots[i].empty() {
			return false
		}
	}
	return c.Diagram == nil && c.Grid == nil
}

func (c *Chart) message() string {
	if c.Message == "" {
		return "No data yet."
	}
	return c.Message
}

func (p *Plot) empty() bool {
	for _, s := range p.Series {
		for i := 0; i < len(s.X) && !s.Guide; i++ {
			if (point{s.X[i], s.Y[i]}).finite() {
				return false
			}
		}
	}
	return p.Heat == nil
}

func (c *Chart) paintPlots(p *pen, f *Frame) {
	b := f.bounds
	beside := b.width() >= 2*sharedWidth*p.em && b.width() > 1.15*b.height()
	both := len(c.Plots) > 1 && (p.Print || beside || b.height() >= (2*sharedHeight+3)*p.em)
	shown, first := c.Plots, 0
	var switcher *entry
	if len(c.Plots) > 1 && !both {
		switcher = &entry{id: insetID, name: "Show the inset", label: "inset ▸"}
		if p.Toggled[insetID] {
			switcher.label, first = "◂ main plot", 1
		}
		shown = c.Plots[first : first+1]
	}
	b.t = f.paintLegend(p, b, shown, switcher)

	cells := []box{b}
	switch gap := 1.2 * p.em; {
	case both && (beside || p.Print && b.width() > b.height()):
		split := b.l + 0.56*b.width()
		cells = []box{{b.l, b.b, split - gap/2, b.t}, {split + gap/2, b.b, b.r, b.t}}
	case both:
		split := b.b + 0.46*b.height()
		cells = []box{{b.l, split + gap/2, b.r, b.t}, {b.l, b.b, b.r, split - gap/2}}
	}
	notes, rows := make([][]string, len(cells)), 0
	for i, cell := range cells {
		notes[i] = noteLines(p, cell, shown[i].Notes)
		rows = max(rows, len(notes[i]))
	}
	for i, cell := range cells {
		if cell.t != cells[0].t || cell.l == cells[len(cells)-1].l {
			rows = len(notes[i]) // only plots side by side need level tops
		}
		if shown[i].empty() {
			p.paragraph(cell.grow(-p.em/2), c.message())
			continue
		}
		for row, line := range notes[i] {
			p.text(noteStyle(p), point{cell.l, cell.t - (float64(row)+0.45)*noteLeading*p.em}, line)
		}
		cell.t -= float64(rows) * noteLeading * p.em
		f.paintPlot(p, cell, &shown[i], first+i > 0)
	}
}

const noteLeading = 1.35

func noteStyle(p *pen) typeset.Style {
	st := p.label(typeset.Left)
	st.Size, st.Color = max(0.92*p.em, min(p.em, 11)), p.Theme.Muted
	return st
}

// noteLines joins as many notes as fit in the lines that the cell can spare.
func noteLines(p *pen, cell box, notes []string) (lines []string) {
	st, most := noteStyle(p), max(1, int(cell.height()/(7.5*p.em)))
	if p.Print {
		most = math.MaxInt
	}
	for _, note := range notes {
		last := len(lines) - 1
		if last >= 0 && typeset.Width(st, lines[last]+"  ·  "+note) <= cell.width() {
			lines[last] += "  ·  " + note
			continue
		}
		more := typeset.Wrap(st, note, cell.width())
		if len(lines)+len(more) > most {
			if last < 0 {
				lines = append(more[:most-1], typeset.Shorten(st, more[most-1]+" "+more[most], cell.width()))
			}
			break
		}
		lines = append(lines, more...)
	}
	return lines
}
