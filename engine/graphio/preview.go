package graphio

import (
	"slices"
	"strings"

	"rsrlab/engine/graphio/netfile"
)

// The corner of a table that a preview holds.
const (
	previewRows    = 6
	previewColumns = 24
	// previewLead is how far behind the likeliest layout another may be, and still be listed.
	previewLead = 11.0
)

// withPreview adds to an error the readings that the viewer shows, if it asks for them.
func (t *table) withPreview(err error, taken *layout, outcomes ...outcome) error {
	if !t.options.Preview {
		return err
	}
	return &readingsError{err, t.previews(taken, outcomes...)}
}

// previews lists some outcomes and the table's other likely readings. The order is that
// of the evidence, so it stays the same whichever the user picks.
func (t *table) previews(taken *layout, outcomes ...outcome) []Reading {
	if len(t.text) <= countForPreview {
		likely := slices.DeleteFunc(slices.Clone(within(t.layouts, previewLead)), func(l *layout) bool {
			return l != t.layouts[0] && l.score < leastScore || slices.ContainsFunc(outcomes, func(o outcome) bool { return o.layout == l })
		})
		outcomes = t.distinct(slices.Clone(outcomes), likely)
	}
	slices.SortStableFunc(outcomes, func(a, b outcome) int {
		return slices.Index(t.layouts, a.layout) - slices.Index(t.layouts, b.layout)
	})
	readings := t.readings(outcomes, settings{})
	for i, o := range outcomes {
		readings[i].Taken = o.layout == taken
		readings[i].Preview = o.preview()
	}
	return readings
}

func (l *layout) preview() *netfile.Preview {
	p := &netfile.Preview{Headings: previewCells(l.body.headings), Width: len(l.body.headings)}
	for _, r := range l.body.data[:min(len(l.body.data), previewRows)] {
		p.Rows = append(p.Rows, previewCells(r.cells))
		p.Width = max(p.Width, len(r.cells))
	}
	if list, ok := l.form.(linkList); ok {
		p.Ends = list.ends[:]
	}
	return p
}

func previewCells(cells []string) []string {
	var shown []string
	for _, cell := range cells[:min(len(cells), previewColumns)] {
		shown = append(shown, shortened(cell))
	}
	return shown
}

// shortened fits a user's text into a cell or a one-line message.
func shortened(text string) string {
	const longest = 30
	letters := []rune(strings.Join(strings.Fields(text[:min(len(text), 8*longest)]), " "))
	if len(letters) > longest {
		return string(letters[:longest-1]) + "…"
	}
	return string(letters)
}
