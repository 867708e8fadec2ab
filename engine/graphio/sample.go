package graphio

import (
	"bytes"
	"slices"
	"strings"
)

// A row is one of a table's first rows, from which its layout is inferred.
type row struct {
	offset int
	cells  []string // without the empty ones at the end
	// marked rows start like a comment.
	marked bool
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

func (r row) filled() (n int) {
	for _, c := range r.cells {
		if c != "" {
			n++
		}
	}
	return n
}

func all[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(v T) bool { return !holds(v) })
}

// A sample is the start of a table.
type sample struct {
	separator byte
	rows      []row
	whole     bool // the rows are all there are
}

func takeSample(text []byte, from int, separator byte) sample {
	out := scanSample(text, from, separator)
	if all(out.rows, func(r row) bool { return r.marked }) {
		// Then the names themselves start like comments, as hashtags do.
		for i, r := range out.rows {
			out.rows[i].marked = !isTag([]byte(r.cell(0)))
		}
	}
	return out
}

// isTag tells a name such as #tag from the start of a comment.
func isTag(cell []byte) bool { return len(cell) > 1 && cell[1] > ' ' && cell[1] != cell[0] }

func scanSample(text []byte, from int, separator byte) sample {
	const enoughRows, fewRows, enoughBytes = 1000, 20, 1 << 19
	s, out := rowScanner{text: text, next: from, separator: separator}, sample{separator: separator}
	for plain := 0; s.scan(); {
		// Of a long preamble only the end can hold the header.
		if plain == 0 && len(out.rows) == 2*enoughRows {
			out.rows = out.rows[enoughRows:]
		}
		if plain >= enoughRows || len(out.rows) > 4*enoughRows || plain >= fewRows && s.start > enoughBytes {
			return out
		}
		r := row{offset: s.start, marked: isComment(text[s.start:])}
		for _, cell := range s.cells[:meaningful(s.cells, separator)] {
			r.cells = append(r.cells, string(cell))
		}
		if out.rows = append(out.rows, r); !r.marked {
			plain++
		}
	}
	out.whole = true
	return out
}

// meaningful counts the cells before a trailing comment, networkx's {attributes}
// or trailing empty cells.
func meaningful(cells [][]byte, separator byte) int {
	n := len(cells)
	for i := 2; i < n && separator == blanks; i++ {
		if c := cells[i]; isComment(c) || len(c) > 0 && c[0] == '{' {
			n = i
		}
	}
	for n > 0 && len(cells[n-1]) == 0 {
		n--
	}
	return n
}

// plain returns the rows that are not marked, or all if there are no others.
func (s sample) plain() []row {
	rows := slices.DeleteFunc(slices.Clone(s.rows), func(r row) bool { return r.marked })
	if len(rows) == 0 {
		return s.rows
	}
	return rows
}

// body is the later half of the plain rows, which no title or header reaches.
func (s sample) body() []row {
	rows := s.plain()
	return rows[len(rows)/2:]
}

// sampleTable finds the separator: the first that splits most of the body.
func sampleTable(text []byte) sample {
	if line, _, _ := bytes.Cut(text, []byte("\n")); len(bytes.Trim(line, `"`)) == 5 && bytes.HasPrefix(bytes.Trim(line, `"`), []byte("sep=")) {
		return takeSample(text, len(line), bytes.Trim(line, `"`)[4]) // Excel's hint
	}
	spaced := takeSample(text, 0, blanks)
	// As in "1 2 0,5": what follows two plain numbers cannot be the separator.
	numbered := all(spaced.body(), func(r row) bool { return allDigits([]byte(r.cell(0))) && allDigits([]byte(r.cell(1))) })
	commasLater := all(spaced.body(), func(r row) bool {
		return len(r.cells) >= 2 && !strings.Contains(r.cells[0]+r.cells[1], ",") && all(r.cells[2:], isNumber)
	})
	for _, separator := range []byte("\t;|,") {
		if separator != '\t' && numbered || separator == ',' && commasLater {
			continue
		}
		s, split, mixed := takeSample(text, 0, separator), 0, false
		for _, r := range s.body() {
			if r.filled() >= 2 {
				split++
			}
			mixed = mixed || numbered && (strings.Contains(r.cell(0)+r.cell(1), " ") || r.filled() < 2)
		}
		if 2*split >= len(s.body()) && split > 0 && !mixed && !inNames(s, text) {
			return s
		}
	}
	return spaced
}

// inNames reports that a semicolon or bar splits fewer rows than a comma does.
func inNames(s sample, text []byte) bool {
	if s.separator != ';' && s.separator != '|' {
		return false
	}
	splits := func(r row) bool { return r.filled() >= 2 }
	commas := takeSample(text, 0, ',')
	return all(commas.plain(), splits) && !all(s.plain(), splits) && all(commas.plain(), func(r row) bool { return len(r.cells) == len(commas.plain()[0].cells) })
}

// usualWidth is the most common number of cells in the body.
func (s sample) usualWidth() (width int) {
	counts := map[int]int{}
	for _, r := range s.body() {
		if counts[len(r.cells)]++; counts[len(r.cells)] > counts[width] {
			width = len(r.cells)
		}
	}
	return width
}
