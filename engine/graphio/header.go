package graphio

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A body is the rows of data from one start, below a header or with none.
type body struct {
	*start
	header *row
	// headings are the header's cells, each above its column.
	headings []string
	// shortHeader says that the header has no cell above the row names, as R writes it.
	shortHeader bool
	// offset is where the data begins, and data its sampled rows without comments.
	offset int
	data   []row
	// headerScore is the evidence that the header is one.
	headerScore float64
	columns     map[int]*column
}

func (b *body) heading(c int) string {
	if c < len(b.headings) {
		return b.headings[c]
	}
	return ""
}

// bodies returns a start's rows with no header, and below each row that may be one.
func (s *start) bodies() []*body {
	first := slices.IndexFunc(s.rows, func(r row) bool { return !r.marked })
	if first < 0 {
		return nil
	}
	// With no header, a marked row at the top may yet be a link such as "#go #rust".
	bodies := []*body{s.newBody(s.rows)}
	if first > 0 {
		if b := s.belowComment(s.rows[first-1], s.rows[first:]); b != nil {
			bodies = append(bodies, b)
		}
	}
	if later := s.rows[first+1:]; len(unmarked(later)) > 0 {
		b := s.newBody(later)
		b.setHeader(s.rows[first])
		b.headerScore = b.headerEvidence()
		bodies = append(bodies, b)
	} else if s.namesEnds(s.rows[first], nil, true) {
		bodies[0].headerScore = onlyIfSet // headings, and nothing below them
	}
	return bodies
}

func (s *start) newBody(rows []row) *body {
	return &body{start: s, offset: rows[0].offset, data: unmarked(rows), columns: map[int]*column{}}
}

func (b *body) setHeader(r row) {
	b.header = &r
	b.headings = r.cells
	b.shortHeader = r.fields == b.fields-1 && len(r.cells) < b.width && len(r.cells) >= 2 && b.column(0).unique()
	if b.shortHeader {
		b.headings = slices.Concat([]string{""}, r.cells)
	}
}

// belowComment returns the body below a comment that holds headings, or nil.
func (s *start) belowComment(comment row, later []row) *body {
	comment.cells = slices.Clone(comment.cells)
	if len(comment.cells) == 0 {
		return nil
	}
	comment.cells[0] = strings.TrimLeft(comment.cells[0], "#%/ ")
	if comment.cells[0] == "" && s.separator == blanks {
		comment.cells = comment.cells[1:]
	}
	comment.fields = len(comment.cells)
	headsNodes := len(comment.cells) == s.width && (isIndexHeading(comment.cell(0)) || bare(comment.cell(0)) == "id") &&
		slices.ContainsFunc(comment.cells, isNodeAttribute)
	if !s.namesEnds(comment, later, true) && !headsNodes {
		return nil
	}
	b := s.newBody(later)
	b.header = &comment
	b.headings = comment.cells
	b.headerScore = 14
	return b
}

// recurs reports whether a row's cells in two columns are also there in later,
// different rows. Names do that, and headings do not.
func recurs(r row, later []row, columns [2]int) bool {
	return slices.ContainsFunc(later, func(other row) bool {
		for _, c := range columns {
			name := r.cell(c)
			if name != "" && (other.cell(columns[0]) == name || other.cell(columns[1]) == name) {
				return !slices.Equal(other.cells, r.cells)
			}
		}
		return false
	})
}

// namesEnds reports whether a row holds headings for a link's ends. Below the top of
// the file, short twins such as n1 and n2 are more likely nodes.
func (s *sample) namesEnds(r row, later []row, top bool) bool {
	if s.separator == blanks && (len(r.cells) > s.width || r.marked && len(r.cells) != s.width) {
		return false // a sentence, or headings with spaces in them
	}
	if all(r.cells, isNumber) {
		return false
	}
	if interactionColumn(r.cells, later) >= 0 {
		return true
	}
	return slices.ContainsFunc(headedPairs(r.cells), func(p headedPair) bool {
		first := r.cell(p.columns[0])
		if recurs(r, later, p.columns) || !top && len(first) < 4 {
			return false
		}
		// A row "n1 n2" above "n3 n4" is a link, and so is "a b" above "c d".
		return !slices.ContainsFunc(later, func(other row) bool {
			if slices.Equal(other.cells, r.cells) {
				return false
			}
			name := other.cell(p.columns[0])
			oneLetter := len(bare(first)) == 1 && len(bare(name)) == 1 && !allDigits(bare(name))
			return oneLetter || p.stem != "" && (isLike(name, p.stem) || isLike(other.cell(p.columns[1]), p.stem))
		}) && (len(later) > 0 || p.stem == "" && len(first) > 1 || len(r.cells) > 2 && !slices.ContainsFunc(r.cells, isNumber))
	})
}

// isLike reports whether a name is a stem followed by a number or a letter.
func isLike(name, stem string) bool {
	mark, ok := strings.CutPrefix(bare(name), stem)
	return ok && (len(mark) <= 1 || isDigit(mark[0]))
}

// headerEvidence weighs the first row as a header against the same row as data.
func (b *body) headerEvidence() float64 {
	r := *b.header
	switch {
	case slices.ContainsFunc(r.cells, func(h string) bool { return strings.Contains(h, "\t") }):
		return -15 // the row was split in the wrong places
	case b.namesEnds(r, b.data, true):
		return 14
	case b.shortHeader && r.quoted != 0 && !recurs(r, b.data, [2]int{0, 1}):
		return 12
	case b.shortHeader && countsUp(r.cells, 0):
		return 4
	case b.shortHeader && !slices.ContainsFunc(r.cells, isNumber) && !recurs(r, b.data, [2]int{0, 1}):
		return 3
	case b.titled && r.cell(0) != "":
		return -12
	case r.cell(0) == "" && r.filled() >= 2 && !slices.ContainsFunc(b.data, func(r row) bool { return r.cell(0) == "" }):
		return 14 // the empty corner above an index
	case countsUp(r.cells, 0):
		return b.countedHeaderEvidence()
	case len(r.cells) > 3 && !isValue(r.cell(0)) && b.column(0).numeric() && b.column(1).numeric() && all(r.from(1), isNumber):
		return 14 // the corner of a cross table
	case recurs(r, b.data, [2]int{0, 1}) && !b.wordsAboveNumbers(2):
		return -15
	case b.wordsAboveNumbers(1):
		return 14
	case slices.ContainsFunc(r.cells, isNumber):
		return -15
	}
	known := count(r.cells, func(h string) bool { return isNodeHeading(h) || isAttribute(h) || isNodeAttribute(h) })
	unlike := 0
	for c := range min(len(r.cells), widestWeighed) {
		if b.unlikeItsColumn(c) {
			unlike++
		}
	}
	return -5 + 5*float64(min(known, 2)+min(unlike, 2))
}

// wordsAboveNumbers reports whether the header has words above some columns of
// numbers, and a number above none.
func (b *body) wordsAboveNumbers(least int) bool {
	words := 0
	for c := range min(b.width, widestWeighed) {
		switch heading := b.header.cell(c); {
		case !b.column(c).numeric():
		case isValue(heading):
			return false
		case heading != "":
			words++
		}
	}
	return words >= least
}

// unlikeItsColumn reports whether all of a column's names share a trait that its heading lacks.
func (b *body) unlikeItsColumn(c int) bool {
	if len(b.data) < 4 {
		return false
	}
	for _, trait := range []func(string) bool{
		func(name string) bool { return strings.ContainsFunc(name, unicode.IsDigit) },
		func(name string) bool { return strings.ContainsFunc(name, unicode.IsUpper) },
		func(name string) bool { return !strings.ContainsFunc(name, unicode.IsUpper) },
		func(name string) bool { return !strings.ContainsFunc(name, unicode.IsLower) },
	} {
		if !trait(b.header.cell(c)) && all(b.data, func(r row) bool { return trait(r.cell(c)) }) {
			return true
		}
	}
	return false
}

// countsUp reports whether the cells are two or more numbers in a row, from first.
func countsUp(cells []string, first int) bool {
	for i, cell := range cells {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return len(cells) >= 2
}

// countedHeaderEvidence weighs "0,1" or "0,1,2". pandas writes that above unnamed
// columns, but it is also the first link of many a sorted list.
func (b *body) countedHeaderEvidence() float64 {
	for c := range min(len(b.header.cells), widestWeighed) {
		if len(b.data) >= 3 && !slices.ContainsFunc(b.data, func(r row) bool { return allDigits(r.cell(c)) }) {
			return 14 // it is above names or decimals
		}
	}
	first, second := b.column(0), b.column(1)
	lowest, highest := min(first.low, second.low), max(first.high, second.high)
	if b.separator != ',' || len(b.data) < 3 {
		return -15
	}
	if lowest > 2 && (b.whole || first.sorted) || len(b.header.cells) > 3 {
		return 8
	}
	if len(b.header.cells) == 3 && b.column(2).constant() && b.data[0].cell(2) != "2" {
		return 8
	}
	// A list that starts with the link 0,1 goes on from there, and only in a tree is
	// its first node likely to have no other link.
	goesOn := slices.ContainsFunc(b.data[0].cells[:min(2, len(b.data[0].cells))], func(id string) bool { return oneOf(id, "0 1 2") })
	treeLike := float64(first.filled) < 1.3*highest
	if highest >= 12 && (!goesOn || lowest > 0 && !treeLike && b.whole) {
		return 0
	}
	return -5
}

// interactionColumn finds the column that holds both ends, as Cytoscape's "a (type) b", or returns −1.
func interactionColumn(headings []string, data []row) int {
	c := slices.IndexFunc(headings, func(h string) bool { return oneOf(bare(h), "name sharedname") })
	holdsBoth := func(r row) bool {
		_, _, ok := splitInteraction([]byte(r.cell(c)))
		return ok
	}
	if c < 0 || len(data) == 0 || !all(data, holdsBoth) {
		return -1
	}
	return c
}
