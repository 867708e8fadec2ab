package graphio

import (
	"bytes"
	"fmt"
	"slices"
)

// A start is a guess at where a table begins: at the top, or below titles or its size.
type start struct {
	*sample
	// rows begin with the header or the first row of data, or with comments above them.
	rows []row
	// skip counts the lines above, or is 0 if they are only comments.
	skip int
	// titled says that the first unmarked row looks like a title.
	titled bool
	// size holds the numbers on the lines above, if they are taken for the table's size.
	size []int
	// score is the evidence for the start, and for its separator.
	score float64
}

// longestPreamble bounds the rows of titles above a table.
const longestPreamble = 20

func (t *table) starts(s *sample) []*start {
	first := slices.IndexFunc(s.rows, func(r row) bool { return !r.marked })
	if first < 0 {
		return nil
	}
	starts := []*start{{sample: s, rows: s.rows, titled: s.isTitle(first), score: s.score}}
	below := func(i int, size []int) *start {
		skip := t.lineAt(s.rows[i].offset) - 1
		return &start{sample: s, rows: s.rows[i:], skip: skip, titled: s.isTitle(i), size: size, score: s.score}
	}

	inTitles := true
	for i := first + 1; i < min(first+longestPreamble, len(s.rows)); i++ {
		inTitles = inTitles && (s.rows[i-1].marked || s.isTitle(i-1))
		if s.rows[i].marked {
			continue
		}
		if inTitles || s.namesEnds(s.rows[i], s.rows[i+1:], false) {
			starts = append(starts, below(i, nil))
		}
	}

	// The size is "n m" or "rows columns entries" on one line, or n and m on a line each.
	var size []int
	for i := first; i < min(first+2, len(s.rows)-1); i++ {
		numbers := plainNumbers(s.rows[i].cells)
		if numbers == nil || len(numbers) > 3 || size != nil && len(size)+len(numbers) > 2 {
			break
		}
		size = slices.Concat(size, numbers)
		if len(size) == 1 || slices.ContainsFunc(size, func(n int) bool { return t.mayCountRows(s, s.rows[i+1].offset, n) }) {
			starts = append(starts, below(i+1, size))
		}
	}
	return starts
}

// mayCountRows reports whether a number is that of the rows from an offset on, or half of it.
func (t *table) mayCountRows(s *sample, offset, n int) bool {
	// Counting the rows of a long file takes time, so the lines are compared first.
	if !s.whole && (n > t.lines() || 5*n < t.lines()) {
		return false
	}
	rows := t.rowsFrom(s, offset)
	return n == rows || 2*n == rows
}

// plainNumbers returns nil unless all the cells are plain whole numbers.
func plainNumbers(cells []string) []int {
	var numbers []int
	for _, cell := range cells {
		n, ok := plainNumber(cell)
		if !ok {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// isTitle reports whether a row near the top is words that do not fit the columns.
func (s *sample) isTitle(i int) bool {
	r := s.rows[i]
	if len(s.laterHalf()) == 0 || r.offset >= s.laterHalf()[0].offset {
		return false
	}
	if r.filled() < 2 {
		return !isNumber(r.cell(0))
	}
	fits := len(r.cells) == s.width || r.fields == s.fields && r.filled() == r.fields
	numbered := func(r row) bool { return isNumber(r.cell(0)) && isNumber(r.cell(1)) }
	wordy := !all(r.from(2), isValue) || !numbered(r) && all(s.laterHalf(), numbered)
	return !fits && wordy && !recurs(r, s.rows[i+1:], [2]int{0, 1})
}

// skipNote says what was passed over, if anything.
func (s *start) skipNote() string {
	lines := "Line 1 was"
	if s.skip > 1 {
		lines = fmt.Sprintf("The first %d lines were", s.skip)
	}
	switch {
	case s.skip == 0:
		return ""
	case s.size != nil:
		return lines + " taken for the network's size, and not for a link."
	}
	return lines + " taken for a title, and skipped."
}

// rowsFrom counts a table's rows from a sampled one to the end of the file.
func (t *table) rowsFrom(s *sample, offset int) int {
	sampled := count(s.rows, func(r row) bool { return !r.marked && r.offset >= offset })
	if s.whole {
		return sampled
	}
	rest, counted := t.rowCounts[s]
	if !counted {
		for line := range bytes.Lines(t.text[s.rest:]) {
			if len(bytes.Trim(line, " \t\n,;")) > 0 && !isComment(line) {
				rest++
			}
		}
		t.rowCounts[s] = rest
	}
	return sampled + rest
}

// offsetOfLine returns where the text goes on after some lines.
func offsetOfLine(text []byte, skip int) int {
	offset := 0
	for line := range bytes.Lines(text) {
		if skip == 0 {
			break
		}
		offset += len(line)
		skip--
	}
	return offset
}
