package chart

import (
	"math"
	"strings"

	"rsrlab/render/internal/typeset"
)

// noteLeading is the height in ems of a line above a plot or in a caption.
const noteLeading = 1.35

// textLine is one line of text with its style.
type textLine struct {
	text  string
	style typeset.Style
}

// layOutHeading chooses the lines above the plot: its title, its subtitle, and
// as many warnings and notes as the cell can spare lines for.
func (v *view) layOutHeading(p *pen, title string) {
	v.heading = nil
	width := v.cell.width()
	if title != "" {
		st := p.label(typeset.Left)
		st.Bold = true
		st.Color = p.Theme.Text
		v.heading = append(v.heading, textLine{typeset.Shorten(st, title, width), st})
	}
	if v.plot.Y.Words != "" {
		v.heading = append(v.heading, v.subtitle(p)...)
	}
	spare := max(1, int(v.cell.height()/(7*p.em)))
	if p.Print {
		spare = math.MaxInt
	}
	warnings := joinLines(p.small(p.Theme.Problem), v.plot.Warnings, width, spare)
	// A warning is about the first note, so that keeps a line.
	notes := joinLines(p.small(p.Theme.Muted), v.plot.Notes, width, max(spare-len(warnings), 1))
	v.heading = append(v.heading, notes...)
	v.heading = append(v.heading, warnings...)
}

// subtitle returns the ordinate's words, on one line if slightly smaller type allows it.
func (v *view) subtitle(p *pen) (lines []textLine) {
	const leastShrink = 0.88
	a := v.plot.Y
	width := v.cell.width()
	if v.hasSwitch(p, a) {
		width -= 1.2 * chipWidth * p.em
	}
	st := p.label(typeset.Left)
	if hinted := a.Words + a.Hint; p.width(hinted) <= width {
		return []textLine{{hinted, st}}
	}
	if shrink := width / p.width(a.Words); shrink >= leastShrink {
		st.Size *= min(shrink, 1)
		return []textLine{{a.Words, st}}
	}
	for _, text := range typeset.Wrap(st, a.Words, width) {
		lines = append(lines, textLine{text, st})
	}
	return lines
}

// joinLines sets as many remarks as fit in so many lines, several on a line if
// they are short. If not even the first fits, its end is cut off.
func joinLines(st typeset.Style, remarks []string, width float64, most int) (lines []textLine) {
	const separator = "  ·  "
	for _, remark := range remarks {
		last := len(lines) - 1
		if last >= 0 && typeset.Width(st, lines[last].text+separator+remark) <= width {
			lines[last].text += separator + remark
			continue
		}
		wrapped := typeset.Wrap(st, remark, width)
		if len(lines)+len(wrapped) > most {
			if len(lines) > 0 {
				break
			}
			wrapped[most-1] = cutShort(st, wrapped[most-1], width)
			wrapped = wrapped[:most]
		}
		for _, text := range wrapped {
			lines = append(lines, textLine{text, st})
		}
	}
	return lines
}

// cutShort ends a line with an ellipsis, after a clause or else after a word, so
// that no number loses digits.
func cutShort(st typeset.Style, line string, width float64) string {
	for _, separator := range []string{", ", " "} {
		if i := strings.LastIndex(line, separator); i > len(line)/2 {
			return typeset.Shorten(st, line[:i]+separator+"…", width)
		}
	}
	return typeset.Shorten(st, line+"…", width)
}
