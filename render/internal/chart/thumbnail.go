package chart

import "rsrlab/render/internal/typeset"

// paintThumbnail draws the chart's shapes alone, to be recognised and not read.
func (c *Chart) paintThumbnail(p *pen, b box) {
	p.em = clamp(b.height()/9, 7, 14) // sets the weight of lines and markers
	b = b.grow(-0.5 * p.em)
	switch {
	case b.width() <= 0 || b.height() <= 0:
	case c.Diagram != nil:
		c.Diagram.paintThumbnail(p, b)
	case c.Grid != nil:
		c.Grid.paintThumbnail(p, b)
	case len(c.Plots) > 0 && !c.Plots[0].empty():
		v := newView(p, &c.Plots[0], 0)
		v.setArea(b)
		if v.plot.Heat != nil {
			v.plot.Heat.paint(p, v)
		}
		p.stroke(p.tint(p.Theme.Muted, 0.4), p.hairline(), Solid, point{b.l, b.t}, point{b.l, b.b}, point{b.r, b.b})
		v.paintMarks(p)
		v.paintSeries(p)
	}
}

func (d *Diagram) paintThumbnail(p *pen, b box) {
	width := b.width() / float64(len(d.States))
	for i, s := range d.States {
		centre := point{b.l + (float64(i)+0.5)*width, b.centre().y}
		d.paintState(p, s, centre, min(width, b.height())/2)
	}
}

// paintThumbnail draws each cell of the first rows as a bar as long as its text.
func (g *Grid) paintThumbnail(p *pen, b box) {
	const mostRows = 7
	widths, total := g.widths(true)
	rows := g.Rows[:min(len(g.Rows), mostRows)]
	height := b.height() / mostRows
	unit := b.width() / total
	for j, row := range rows {
		at := point{b.l, b.t - (float64(j)+0.5)*height}
		for i, cell := range row {
			length := unit * typeset.Width(typeset.Style{Size: 1}, cell.Text)
			ink := p.tint(p.Theme.Muted, 0.5)
			if cell.Bold {
				ink = Ramp(0, 1)(p.Theme)
			}
			if widths[i] > 0 && length > 0 {
				p.fillBox(ink, boxAround(point{at.x + unit*widths[i]/2, at.y}, point{length, 0.35 * height}))
			}
			at.x += unit * widths[i]
		}
	}
}
