package graphio

import (
	"bytes"
	"slices"
)

// A row is one of the rows of a table from which its layout is inferred.
type row struct {
	offset int
	cells  []string // without the empty ones at the end
	fields int      // counts those too
	quoted uint64   // as rowScanner.quotedCells
	// marked rows start like a comment.
	marked bool
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

// from returns the cells from the i-th on.
func (r row) from(i int) []string { return r.cells[min(i, len(r.cells)):] }

func (r row) filled() int { return count(r.cells, func(c string) bool { return c != "" }) }

func (s *rowScanner) row() row {
	content := s.content()
	r := row{offset: s.start, cells: make([]string, len(content)), fields: len(s.cells), quoted: s.quotedCells, marked: s.atComment()}
	if s.separator == blanks {
		r.fields = len(content)
	}
	for i, cell := range content {
		r.cells[i] = string(cell)
	}
	return r
}

func all[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(v T) bool { return !holds(v) })
}

func count[T any](list []T, holds func(T) bool) int {
	n := 0
	for _, v := range list {
		if holds(v) {
			n++
		}
	}
	return n
}

func share[T any](list []T, holds func(T) bool) float64 { return ratio(count(list, holds), len(list)) }

func ratio(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }

// A sample is the first rows of a table, split at one separator.
type sample struct {
	separator byte
	rows      []row
	// whole says that these are all the rows. If not, the others start at rest.
	whole bool
	rest  int
	// width is the commonest number of cells in a row, and fields the same with empty ones.
	width, fields int
	// spread holds rows from all over the rest, since the start of a sorted file is not typical.
	spread []row
	// score is the evidence for the separator.
	score float64
	// onlyNeighbours says that the separator makes sense only for lists of neighbours.
	onlyNeighbours bool
}

const sampleRows = 1000

func (t *table) takeSample(from int, separator byte) *sample {
	s := &sample{separator: separator}
	s.scanRows(t.text, from)
	// If every row starts like a comment, the names themselves do, as hashtags do.
	onlyMarked := all(s.rows, func(r row) bool { return r.marked })
	for i, r := range s.rows {
		if t.options.Comments == no || onlyMarked && t.options.Comments != yes && isTag([]byte(r.cell(0))) {
			s.rows[i].marked = false
		}
	}
	s.width = commonest(s.laterHalf(), func(r row) int { return len(r.cells) })
	s.fields = commonest(s.laterHalf(), func(r row) int { return r.fields })
	return s
}

func (s *sample) scanRows(text []byte, from int) {
	scanner := rowScanner{text: text, next: from, separator: s.separator}
	unmarked := 0
	for scanner.scan() {
		// Of a long preamble only the end can hold the header.
		if unmarked == 0 && len(s.rows) == 2*sampleRows {
			s.rows = s.rows[sampleRows:]
		}
		enoughRows := unmarked >= sampleRows || len(s.rows) > 4*sampleRows
		enoughBytes := unmarked >= 20 && scanner.start > 1<<19 || unmarked >= 3 && scanner.start > 1<<24
		if enoughRows || enoughBytes {
			s.rest = scanner.start
			return
		}
		r := scanner.row()
		s.rows = append(s.rows, r)
		if !r.marked {
			unmarked++
		}
	}
	s.whole = true
}

// scanSpread takes the rows at even distances through the rest of a narrow table.
func (s *sample) scanSpread(text []byte) {
	if s.whole || s.width > 64 {
		return
	}
	stride := (len(text) - s.rest) / sampleRows
	scanner := rowScanner{text: text, next: s.rest, separator: s.separator}
	for len(s.spread) < sampleRows && scanner.scanData() {
		// A jump may land inside a quoted cell of several lines.
		if r := scanner.row(); len(r.cells) == s.width && !scanner.unclosed {
			s.spread = append(s.spread, r)
		}
		jump := max(scanner.start+stride, scanner.next) - 1
		lineEnd := bytes.IndexByte(text[min(jump, len(text)):], '\n')
		if lineEnd < 0 {
			return
		}
		scanner.next = jump + lineEnd + 1
	}
}

func unmarked(rows []row) []row {
	isMarked := func(r row) bool { return r.marked }
	if !slices.ContainsFunc(rows, isMarked) {
		return rows
	}
	return slices.DeleteFunc(slices.Clone(rows), isMarked)
}

// laterHalf returns the unmarked rows that no title or header reaches.
func (s *sample) laterHalf() []row {
	rows := unmarked(s.rows)
	return rows[len(rows)/2:]
}

func commonest(rows []row, measure func(row) int) int {
	counts := map[int]int{}
	best := 0
	for _, r := range rows {
		value := measure(r)
		counts[value]++
		if counts[value] > counts[best] {
			best = value
		}
	}
	return best
}
