package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A layout says how to read the links of a table.
type layout struct {
	sample
	header *row
	data   []row // the sampled rows below the header
	width  int
	ends   [2]int
	// chosen: the user named the columns, so no row is second-guessed.
	chosen bool
	// interaction: one column holds both ends, as Cytoscape's "a (type) b".
	interaction bool
	// numeric: the sampled ids are whole numbers, perhaps written 1.0.
	numeric bool
	// wordyExtras: blanks separate the cells, and those past the second are not all
	// numbers, so they may be the rest of a name.
	wordyExtras bool
}

func (b *builder) findLayout(s sample) (*layout, error) {
	l := &layout{sample: s, width: s.usualWidth(), ends: [2]int{0, 1}}
	b.findHeader(l)
	if len(l.data) == 0 {
		return nil, errors.New("the file holds no links, only headings or comments")
	}
	if err := b.findColumns(l); err != nil {
		return nil, err
	}
	l.numeric = all(l.data, func(r row) bool {
		return r.marked || allDigits(wholePart([]byte(r.cell(l.ends[0])))) && allDigits(wholePart([]byte(r.cell(l.ends[1]))))
	}) && !all(l.data, func(r row) bool { return r.marked })
	l.wordyExtras = s.separator == blanks && !l.numeric && !all(s.body(), func(r row) bool { return all(r.cells[min(2, len(r.cells)):], isNumber) })
	return l, nil
}

// recurs reports whether a row's cells in two columns are also there in later,
// different rows. Names do that, and headings do not.
func recurs(r row, later []row, columns [2]int) bool {
	return slices.ContainsFunc(later, func(other row) bool {
		return !slices.Equal(other.cells, r.cells) && slices.ContainsFunc(columns[:], func(c int) bool {
			return r.cell(c) != "" && (other.cell(columns[0]) == r.cell(c) || other.cell(columns[1]) == r.cell(c))
		})
	})
}

func (b *builder) findHeader(l *layout) {
	first := max(0, slices.IndexFunc(l.rows, func(r row) bool { return !r.marked }))
	if b.options.Header != "no" {
		// The headings may be in the last comment, or below a title.
		for i := max(first-1, 0); i < min(first+20, len(l.rows)); i++ {
			r := l.rows[i]
			if r.marked && bare(r.cell(0)) == "" && l.separator == blanks {
				r.cells = r.cells[1:]
			}
			if l.isHeader(r, l.rows[i+1:], i <= first) {
				l.header, l.data = &r, l.rows[i+1:]
				return
			}
		}
	}
	body := l.body()
	numberedBody := all(body, func(r row) bool { return isNumber(r.cell(0)) && isNumber(r.cell(1)) })
	start := first
	for ; l.rows[start].offset < body[0].offset && start < first+20; start++ {
		r := l.rows[start]
		wordy := len(r.cells) != l.width && !all(r.cells[min(2, len(r.cells)):], isNumber)
		if title := r.filled() < 2 && !isNumber(r.cell(0)) || wordy && !recurs(r, l.rows[start+1:], l.ends); !title && !r.marked {
			break
		}
		if !r.marked {
			b.note("Line %d was taken for a title.", b.lineAt(r.offset))
		}
	}
	r, later := l.rows[start], l.rows[start+1:]
	switch headed := len(later) > 0 && (l.namesNumbers(r, later) && !recurs(r, later, l.ends) || numberedBody && r.cell(0) == ""); {
	case b.options.Header == "yes" || headed && b.options.Header != "no":
		l.header, l.data = &r, later
		b.note("Line %d was taken for the header.", b.lineAt(r.offset))
	case start > first:
		l.data = l.rows[start:]
	default:
		l.data = l.rows // a marked row above may be a name such as #tag
	}
	if l.header == nil && b.options.Header != "no" && !numberedBody && len(later) > 1 && !recurs(r, later, l.ends) {
		b.note("Line %d was read as a link, though its names do not recur. If it is a header, set header to yes.", b.lineAt(r.offset))
	}
}

func (l *layout) isHeader(r row, later []row, top bool) bool {
	if l.separator == blanks && (len(r.cells) > l.width || r.marked && len(r.cells) != l.width) {
		return false // a sentence, or headings with spaces in them
	}
	if columns, ok := endColumns(r.cells); ok {
		return !recurs(r, later, columns)
	}
	if l.interactionColumn(r, later) >= 0 {
		return true
	}
	columns, stem, ok := twinColumns(r.cells)
	return ok && (top || len(stem) > 3) && len(later) > 0 && all(later, func(other row) bool {
		return !strings.HasPrefix(bare(other.cell(columns[0])), stem) && !strings.HasPrefix(bare(other.cell(columns[1])), stem)
	})
}

// namesNumbers reports whether a row has words above every column of numbers, of
// which there must be one.
func (l *layout) namesNumbers(r row, later []row) (found bool) {
	for c := range l.width {
		if all(later, func(other row) bool { return other.marked || isNumber(other.cell(c)) }) {
			if isNumber(r.cell(c)) {
				return false
			}
			found = found || r.cell(c) != ""
		}
	}
	return found
}

func (l *layout) interactionColumn(header row, data []row) int {
	c := slices.IndexFunc(header.cells, func(h string) bool { return oneOf(bare(h), "name sharedname") })
	if c < 0 || len(data) == 0 || !all(data, func(r row) bool { _, _, ok := splitInteraction([]byte(r.cell(c))); return ok }) {
		return -1
	}
	return c
}

func (b *builder) findColumns(l *layout) error {
	var headings []string
	if l.header != nil {
		// R's write.table has no heading for the row numbers.
		if headings = l.header.cells; len(headings) == l.width-1 && countsRows(l.data) {
			headings = append([]string{""}, headings...)
		}
		l.width = max(l.width, len(headings))
	}
	if b.options.Columns != "" {
		return l.choose(b.options.Columns, headings)
	}
	if l.header == nil {
		return b.checkColumns(l)
	}
	if ends, ok := endColumns(headings); ok {
		l.ends = ends
	} else if c := l.interactionColumn(*l.header, l.data); c >= 0 {
		l.ends, l.interaction = [2]int{c, c}, true
	} else if ends, _, ok := twinColumns(headings); ok {
		l.ends = ends
	} else {
		return b.guessColumns(l, headings)
	}
	return nil
}

func countsRows(rows []row) bool {
	for i, r := range rows {
		if r.cell(0) != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(rows) > 1
}

func (b *builder) guessColumns(l *layout, headings []string) error {
	var free []int
	for c := range l.width {
		if c >= len(headings) || !isAttribute(headings[c]) {
			free = append(free, c)
		}
	}
	if len(free) < 2 {
		return b.errorAt(l.header.offset, "no two of these headings name a link's ends; this may be a table of nodes. If not, set columns, as in 1,2")
	}
	l.ends = [2]int(free)
	return b.checkColumns(l)
}

// checkColumns refuses to guess when the presumed ends share no name but two
// other columns do, as with a time or a kind of link in front of an end.
func (b *builder) checkColumns(l *layout) error {
	if l.width < 3 {
		return nil
	}
	names := make([]map[string]bool, min(l.width, 6))
	for c := range names {
		names[c] = map[string]bool{}
		for _, r := range l.data {
			if !r.marked {
				names[c][r.cell(c)] = true
			}
		}
	}
	shared := func(c, d int) (n int) {
		for name := range names[c] {
			// Small weights and ratings are also node numbers, by chance.
			if v, numeric := number(name); names[d][name] && name != "" && (!numeric || v > 10) {
				n++
			}
		}
		return n
	}
	plausible := l.ends[1] >= len(names) || isKONECT(b.text)
	for name := range names[min(l.ends[0], len(names)-1)] {
		plausible = plausible || names[l.ends[1]][name]
	}
	for c := range names {
		for d := c + 1; d < len(names) && !plausible; d++ {
			if n := shared(c, d); n > 0 && 4*n >= min(len(names[c]), len(names[d])) {
				return fmt.Errorf("it is unclear which columns hold the links: %d and %d share no name, but %d and %d do; set columns, as in %d,%d",
					l.ends[0]+1, l.ends[1]+1, c+1, d+1, c+1, d+1)
			}
		}
	}
	b.note("Columns %d and %d were taken for the links' ends.", l.ends[0]+1, l.ends[1]+1)
	return nil
}

func (l *layout) choose(columns string, headings []string) error {
	parts := strings.Split(columns, ",")
	for end, part := range parts[:min(len(parts), 2)] {
		n, err := strconv.Atoi(strings.TrimSpace(part))
		if err != nil {
			n = 1 + slices.IndexFunc(headings, func(h string) bool { return strings.EqualFold(h, strings.TrimSpace(part)) })
		}
		l.ends[end] = n - 1
	}
	if len(parts) != 2 || min(l.ends[0], l.ends[1]) < 0 || max(l.ends[0], l.ends[1]) >= l.width || l.ends[0] == l.ends[1] {
		return fmt.Errorf("columns must be two different headings or numbers from 1 to %d, such as 1,2, not %.40q", l.width, columns)
	}
	l.chosen = true
	return nil
}
