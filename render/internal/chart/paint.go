package chart

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/typeset"
)

// Paint draws the chart within r, on a background of the theme's Panel colour
// that the caller provides, and reports where everything went.
func (c *Chart) Paint(canvas vg.Canvas, r vg.Rectangle, look Look) Frame {
	b := boxOf(r)
	if look.FontSize <= 0 {
		look.FontSize = math.Round(clamp(5+math.Sqrt(max(b.width()*b.height(), 0))/48, 11, 26))
	}
	// Large type in a small rectangle would leave no room for the data.
	f := Frame{look: look, bounds: b, em: min(look.FontSize, b.width()/22, b.height()/8)}
	canvas.Push()
	defer canvas.Pop()
	p := f.pen(canvas)
	switch {
	case look.Thumbnail:
		c.paintThumbnail(p, b)
	case f.em < 4 || math.IsNaN(f.em):
	case c.Diagram != nil:
		c.Diagram.paint(p, b)
	case c.Grid != nil:
		c.paintGrid(p, b)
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
	caption := slices.Clone(c.Caption)
	page := c.layOutPage(p, b)
	if p.Print {
		// The caption takes room from the plots, and the callouts that this crowds
		// out lengthen the caption. Each round adds one, so the loop ends.
		for {
			b.b = f.bounds.b + captionHeight(p, captionLines(p, f.bounds, caption))
			page = c.layOutPage(p, b)
			missing := slices.DeleteFunc(page.unplacedRemarks(), func(r string) bool { return slices.Contains(caption, r) })
			if len(missing) == 0 {
				break
			}
			caption = append(caption, missing[0])
		}
		paintCaption(p, f.bounds, captionLines(p, f.bounds, caption))
	}
	page.legend.paint(f)
	for _, v := range page.views {
		if v.plot.empty() {
			p.paragraph(v.cell.grow(-p.em/2), cmp.Or(v.plot.Message, c.message()))
		} else {
			v.paint(p, f)
		}
	}
}

// paintGrid drops notes for which there is no room, except in print.
func (c *Chart) paintGrid(p *pen, b box) {
	grid := *c.Grid
	if p.Print {
		lines := captionLines(p, b, slices.Concat(grid.Notes, c.Caption))
		paintCaption(p, b, lines)
		b.b += captionHeight(p, lines)
		grid.Notes = nil
	}
	grid.paint(p, b)
}

// paintCaption sets lines at the foot of b.
func paintCaption(p *pen, b box, lines []textLine) {
	top := b.b + captionHeight(p, lines)
	for i, line := range lines {
		p.text(line.style, point{b.l, top - (float64(i)*noteLeading+1.1)*p.em}, line.text)
	}
}

// captionLines sets the sentences as one paragraph, in at most a quarter of b.
func captionLines(p *pen, b box, sentences []string) []textLine {
	if len(sentences) == 0 {
		return nil
	}
	st := p.small(p.Theme.Muted)
	st.Size *= 0.92
	text := strings.Join(sentences, " ")
	most := max(1, int(b.height()/4/(noteLeading*p.em)))
	for len(typeset.Wrap(st, text, b.width())) > most && st.Size > 0.6*p.em {
		st.Size *= 0.95
	}
	return joinLines(st, []string{text}, b.width(), most)
}

func captionHeight(p *pen, lines []textLine) float64 {
	if len(lines) == 0 {
		return 0
	}
	return (float64(len(lines))*noteLeading + 0.4) * p.em
}
