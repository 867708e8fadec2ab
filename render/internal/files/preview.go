package files

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/ui"
)

// The measures of the table of a file's first rows, in logical pixels.
const (
	previewRowHeight   = 20.0
	previewHeadHeight  = 32.0
	narrowestColumn    = 62.0
	previewCellPadding = 8.0
)

// declarePreview cuts the table of the file's first rows, with the ends' columns marked.
func (d *readingDialog) declarePreview(space *gfx.Rect) {
	u := d.UI
	// The table is as tall for every reading, so that pointing at one moves nothing.
	lines := 0
	for _, r := range d.readings {
		if r.Preview != nil {
			lines = max(lines, len(r.Preview.Rows)+min(len(r.Preview.Headings), 1))
		}
	}
	if lines == 0 {
		return
	}
	area := space.CutTop(previewHeadHeight + float64(lines)*previewRowHeight + 8)
	u.Fill(area, ui.Radius, u.Theme.Background)
	space.CutTop(4)
	footer := space.CutTop(ui.RowHeight)
	reading := d.shown()
	p := reading.Preview
	if p == nil {
		return
	}

	columns := len(p.Headings)
	for _, row := range p.Rows {
		columns = max(columns, len(row))
	}
	inView := min(columns, max(int(area.W/narrowestColumn), 2))
	first := min(d.firstColumn, columns-inView)
	for i := range inView {
		d.declareColumn(area.Column(i, inView, 0), reading, first+i)
	}
	u.Outline(area, ui.Radius, 1, u.Theme.Border)

	if inView < columns {
		scroll := func(id, label, name string, to int, possible bool) ui.Action {
			return ui.Action{ID: id, Button: ui.Button{Label: label, Name: name, Disabled: !possible}, Press: func() { d.firstColumn = max(to, 0) }}
		}
		u.FlushRight(&footer,
			scroll("preview.left", "←", "Earlier columns", first-inView+1, first > 0),
			scroll("preview.right", "→", "Later columns", first+inView-1, first+inView < columns))
	}
	u.Prose("preview.caption", &footer, u.Small(), d.caption(p))
}

func (d *readingDialog) caption(p *netfile.Preview) string {
	switch {
	case len(p.Ends) > 0:
		return "Each row links its two marked cells. Press another column to use that one."
	case d.picked >= 0:
		return "Now press the column of the links' other ends."
	}
	return "To read each row as one link instead, press two columns."
}

func cellAt(row []string, c int) string {
	if c < len(row) {
		return row[c]
	}
	return ""
}

// declareColumn makes a whole column a button. A marked one has a filled head, so
// that the mark does not rest on colour.
func (d *readingDialog) declareColumn(area gfx.Rect, reading netfile.Reading, c int) {
	u := d.UI
	p := reading.Preview
	marked := slices.Contains(p.Ends, c) || len(p.Ends) == 0 && c == d.picked
	number := strconv.Itoa(c + 1)
	id := "preview.column." + number
	var cells []string
	if len(p.Headings) > 0 {
		cells = append(cells, cellAt(p.Headings, c))
	}
	for _, row := range p.Rows {
		cells = append(cells, cellAt(row, c))
	}
	control := host.Control{ID: id, Role: host.Toggle, Label: "Column " + number + ": " + strings.Join(cells, ", "), Pressed: marked}
	u.Add(area, ui.Widget{Control: control, Press: func() { d.pickColumn(reading, c) }})

	area = area.Inset(2, 4)
	if marked {
		u.Fill(area, 5, theme.Fade(u.Theme.Accent, 0.13))
	}
	if u.Hot(id) {
		u.Fill(area, 5, theme.Fade(u.Theme.Text, 0.08))
	}
	head := area.CutTop(previewHeadHeight - 6)
	area.CutTop(4)
	headStyle := u.Small()
	style := ui.Literal(u.Small())
	if marked {
		u.Fill(head, 5, u.Theme.Accent)
		headStyle.Color = u.Theme.OnAccent
		headStyle.Bold = true
	} else {
		u.Outline(head, 5, 1, u.Theme.Border)
	}
	if marked || len(p.Ends) == 0 {
		style.Color = u.Theme.Text
	}
	if head.W > 90 {
		number = "Column " + number
	}
	u.Write(head.Inset(previewCellPadding, 0), headStyle, number)

	for i, cell := range cells {
		line := area.CutTop(previewRowHeight)
		isHeading := i == 0 && len(p.Headings) > 0
		style.Bold = isHeading
		u.Write(line.Inset(previewCellPadding, 0), style, cell)
		if isHeading {
			u.Fill(line.CutBottom(1), 0, u.Theme.Border)
		}
	}
}

// pickColumn makes a column one of the two ends. The other is the column that was pressed
// before it, or else the nearer of the marked ones.
func (d *readingDialog) pickColumn(reading netfile.Reading, c int) {
	ends := reading.Preview.Ends
	other := d.picked
	d.picked = c
	switch {
	case slices.Contains(ends, c) && reading.Taken, len(ends) == 0 && (other < 0 || other == c):
		return
	case slices.Contains(ends, c):
		other = ends[0] + ends[1] - c
	case len(ends) == 0, slices.Contains(ends, other):
	case c > max(ends[0], ends[1]):
		other = max(ends[0], ends[1])
	default:
		other = min(ends[0], ends[1])
	}
	d.options = reading.Values()
	for _, name := range []string{"format", "index"} {
		d.options[name] = "auto"
	}
	d.options["columns"] = fmt.Sprintf("%d,%d", min(c, other)+1, max(c, other)+1)
	d.read()
}
