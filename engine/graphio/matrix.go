package graphio

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A matrix is a table with an entry for each pair of nodes.
type matrix struct {
	*body
	// label is the column that holds the rows' names, or −1.
	label int
	// names holds the columns' names, if the table has a header.
	names []string
	// rowCount and columnCount measure the entries alone.
	rowCount, columnCount int
	triangle              triangle
	rowNodes              rowNodes
	// infiniteIsNoLink says that the entries are distances.
	infiniteIsNoLink bool
}

// rowNodes says which nodes a matrix's rows are.
type rowNodes int

const (
	byPosition   rowNodes = iota // row i is column i
	byName                       // each row is the column of its name
	byNameOrNew                  // rows that no column is named for are further nodes, as in a cross table
	separateSets                 // no row is a column
)

// A triangle is the half of a symmetric matrix that rows of uneven length hold.
type triangle struct{ lower, upper, withoutDiagonal bool }

func (m matrix) describe() string {
	says := fmt.Sprintf("an adjacency matrix of %d by %d", m.rowCount, m.columnCount)
	if m.triangle.lower || m.triangle.upper {
		says = "one triangle of " + says
	}
	if m.rowNodes == separateSets {
		says = fmt.Sprintf("a two-mode matrix of %d by %d, whose rows and columns are different nodes", m.rowCount, m.columnCount)
	}
	if m.label >= 0 {
		says += ", with row names"
	}
	return says
}

// entriesOf returns a row's cells without its name.
func (m matrix) entriesOf(r row) []string {
	switch {
	case m.label < 0 || m.label >= len(r.cells):
		return r.cells
	case m.label == 0:
		return r.cells[1:]
	}
	return slices.Delete(slices.Clone(r.cells), m.label, m.label+1)
}

// proposeMatrices proposes a body as a matrix, with and without names for its rows.
func (t *table) proposeMatrices(b *body) {
	labels := []int{-1, 0}
	// The empty corner of the header may also be at its right end.
	if b.header != nil && b.header.fields == len(b.header.cells)+1 && b.width == b.header.fields && b.heading(0) != "" {
		labels = []int{-1, len(b.header.cells)}
	}
	for _, label := range labels {
		m := matrix{body: b, label: label}
		m.measureColumns()
		if m.columnCount < 2 || (m.columnCount < 3 && (label < 0 || b.header == nil) || len(b.data) < 2) && t.options.Format != "matrix" {
			continue
		}
		matched := m.matchRows()
		entries := m.surveyEntries()
		m.rowCount = len(b.data)
		if !b.whole && m.columnCount > widestWeighed || 10*entries.zeros >= 3*entries.total {
			m.rowCount = t.rowsFrom(b.sample, b.data[0].offset) // which takes time in a long list of links
		}
		m.infiniteIsNoLink = entries.infinite > 0 && entries.zerosOffDiagonal == 0
		m.findTriangle()
		plausible := m.isPlausible(matched, entries)
		if !plausible && t.options.Format != "matrix" {
			continue
		}
		if len(b.size) > 0 && b.size[0] != m.rowCount && b.size[0] != m.columnCount {
			continue
		}
		score := m.namingEvidence(matched) + m.entryEvidence(entries)
		if !plausible {
			score += 2 * onlyIfSet // it is proposed only so that the error says what is wrong
		}
		oneSet, twoSets := m.modeEvidence(matched, entries)
		t.proposeMatrix(m, score+oneSet)
		m.rowNodes = separateSets
		t.proposeMatrix(m, score+twoSets)
	}
}

// isPlausible reports whether the entries and names are sound. If the rows are named for the
// columns, a few faults are allowed, so that the error names them.
func (m matrix) isPlausible(matched rowMatches, s entrySurvey) bool {
	faults := s.bad
	if !m.triangle.lower && !m.triangle.upper {
		faults += s.unevenRows
	}
	if slices.Contains(m.names, "") || len(slices.Compact(slices.Sorted(slices.Values(m.names)))) < len(m.names) {
		faults++
	}
	namedAlike := 2*matched.inPlace > len(m.data) || matched.rows == len(m.data) && m.heading(0) == ""
	return faults == 0 || namedAlike && (faults == 1 || 4*faults <= len(m.data))
}

func (t *table) proposeMatrix(m matrix, score float64) {
	if m.rowNodes == byName && t.options.Bipartite == no {
		m.rowNodes = byNameOrNew
	}
	proposal := m.newLayout("matrix", m.score+score)
	proposal.settings.index = yesOrNo(m.label >= 0)
	proposal.settings.bipartite = yesOrNo(m.rowNodes == separateSets)
	proposal.form = m
	t.layouts = append(t.layouts, proposal)
}

// measureColumns finds the number of columns, and their names.
func (m *matrix) measureColumns() {
	cells, fields := 0, 0
	for _, r := range m.data {
		cells = max(cells, len(r.cells))
		fields = max(fields, r.fields)
	}
	m.columnCount = cells
	if m.label >= 0 {
		m.columnCount--
	}
	if m.header == nil {
		if m.whole && fields == len(m.data) && m.label < 0 {
			m.columnCount = fields // the last columns are empty
		}
		return
	}
	m.names = m.header.cells
	hasCorner := m.header.cell(0) == "" || m.header.fields >= fields || len(m.names) >= cells && m.header.fields > len(m.names)
	if m.label == 0 && hasCorner && len(m.names) > 0 {
		m.names = m.names[1:]
	}
	m.columnCount = len(m.names)
}

// findTriangle looks for rows that are each one entry longer, or shorter, than the one before.
func (m *matrix) findTriangle() {
	lower, upper := m.rowCount >= 4, m.rowCount >= 4
	diagonal := map[string]bool{}
	for i, r := range m.data {
		entries := m.entriesOf(r)
		lower = lower && len(entries) == i+1
		upper = upper && len(entries) == m.rowCount-i
		switch {
		case r.fields > len(r.cells)+1 || !lower && !upper:
			return
		case lower:
			diagonal[entries[i]] = true
		default:
			diagonal[entries[0]] = true
		}
	}
	m.triangle = triangle{lower: lower, upper: upper, withoutDiagonal: len(diagonal) > 1 && m.label < 0 && m.header == nil}
	if m.triangle.withoutDiagonal {
		m.rowCount++
	}
	if m.header == nil {
		m.columnCount = m.rowCount
	}
}

// A columnIndex finds a matrix's columns by name.
type columnIndex map[string]int

// looseName evens out letter case, and what R does to names when it reads a header:
// "oak tree" becomes oak.tree, and 101 becomes X101.
func looseName(name string) string {
	name = bare(wholeText(name))
	if len(name) > 1 && name[0] == 'x' && isDigit(name[1]) {
		return name[1:]
	}
	return name
}

func indexColumns(names []string) columnIndex {
	index := make(columnIndex, 2*len(names))
	for j, name := range names {
		index["="+name] = j
		index["~"+looseName(name)] = j
	}
	return index
}

// find returns the column for the name of the i-th row.
func (index columnIndex) find(name string, i int, names []string) (int, bool) {
	if j, ok := index["="+name]; ok {
		return j, true
	}
	loose := looseName(name)
	if i < len(names) && looseName(names[i]) == loose {
		return i, true
	}
	j, ok := index["~"+loose]
	return j, ok && strings.EqualFold(names[j], name)
}

// rowMatches counts the sampled rows that are named for a column, and those of them that
// stand where that column does.
type rowMatches struct{ rows, inPlace int }

func (m matrix) matchRows() rowMatches {
	var matched rowMatches
	if m.label < 0 || m.names == nil {
		return matched
	}
	index := indexColumns(m.names)
	for i, r := range m.data {
		if j, ok := index.find(r.cell(m.label), i, m.names); ok {
			matched.rows++
			if j == i {
				matched.inPlace++
			}
		}
	}
	return matched
}

// An entrySurvey sums up a matrix's sampled entries.
type entrySurvey struct {
	total, bad, zeros, zerosOffDiagonal, infinite, unevenRows int
	// leadingZeros counts those in the first two columns, where a list has its ends.
	leadingZeros int
	// binary says that the entries are 0 or 1, and
	// evenDiagonal that those on it are all the same.
	binary, symmetric, evenDiagonal bool
}

func (m matrix) surveyEntries() entrySurvey {
	s := entrySurvey{binary: true, symmetric: true, evenDiagonal: true}
	values := make([][]float64, len(m.data))
	at := func(i, j int) float64 {
		if j < len(values[i]) {
			return values[i][j]
		}
		return 0
	}
	mirrored := 0
	for i, r := range m.data {
		entries := m.entriesOf(r)
		if len(entries) > m.columnCount || r.fields < m.columnCount || m.separator == blanks && len(entries) < m.columnCount {
			s.unevenRows++
		}
		values[i] = make([]float64, len(entries))
		for j, cell := range entries {
			values[i][j] = s.add(cell, i == j)
		}
		s.total += max(m.columnCount, len(entries))
		s.zeros += max(m.columnCount-len(entries), 0)
		s.zerosOffDiagonal += max(m.columnCount-len(entries), 0)
		for j := range 2 {
			if at(i, j) == 0 {
				s.leadingZeros++
			}
		}
		if i >= m.columnCount {
			continue
		}
		s.evenDiagonal = s.evenDiagonal && at(i, i) == at(0, 0)
		for j := range i {
			s.symmetric = s.symmetric && at(i, j) == at(j, i)
			if at(i, j) != 0 {
				mirrored++
			}
		}
	}
	s.symmetric = s.symmetric && (mirrored >= 2 || !m.whole)
	s.evenDiagonal = s.evenDiagonal && (at(0, 0) == 0 || at(0, 0) == 1 || math.IsInf(at(0, 0), 0))
	return s
}

func (s *entrySurvey) add(cell string, onDiagonal bool) float64 {
	v, ok := entry(cell)
	switch {
	case !ok:
		s.bad++
	case v == 0:
		s.zeros++
		if !onDiagonal {
			s.zerosOffDiagonal++
		}
	case math.IsInf(v, 0):
		if !onDiagonal {
			s.infinite++
		}
	case v != 1:
		s.binary = false
	}
	return v
}

// namingEvidence weighs a matrix's header and the names of its rows.
func (m matrix) namingEvidence(matched rowMatches) float64 {
	score := 0.0
	if m.size != nil {
		score += 4
	}
	if m.header != nil {
		// Numbers that would be a doubtful header above links can well name columns.
		score = max(m.headerScore, 0)
		// In a symmetric matrix the first row is the first column, just as names would be.
		if m.label == 0 && len(m.names) < len(m.header.cells) && isNumber(m.header.cell(0)) {
			score -= 8
			if !countsUp(m.names, 0) && !countsUp(m.names, 1) {
				score -= 14
			}
		}
		if m.label < 0 && slices.ContainsFunc(m.names, func(name string) bool { return isNumber(name) && !allDigits(wholeText(name)) }) {
			score -= 14
		}
		if countsUp(m.names, 0) && m.label < 0 && len(m.names) > 3 {
			score += 4
		}
		if 2*matched.rows <= len(m.data) {
			score -= 4 * float64(min(count(m.names, isAttribute), 2))
			if slices.ContainsFunc(headedPairs(m.headings), func(p headedPair) bool { return p.score > 0 && p.stem == "" }) {
				score -= 8
			}
		}
	}
	if m.label < 0 {
		if first := m.column(0); first.whole() && first.sorted && first.unique() && first.filled >= 4 && (m.header != nil || first.filled > 6) {
			score -= 40 // those are the rows' numbers
		}
		return score
	}
	labels := m.column(m.label)
	words := labels.mostlyWords() || !all(m.names, isNumber) && matched.rows > 0
	switch {
	case !labels.unique():
		score -= 25
	case m.header == nil && !labels.mostlyWords() && !labels.counter():
		score -= 12
	case words && 2*matched.rows > len(m.data) && matched.rows > 1:
		score += 22
	case m.columnCount < 3:
		score -= 12
	case matched.rows == len(m.data) && m.rowCount == m.columnCount:
		score += 10
	case words && m.header != nil && m.heading(0) == "":
		score += 10
	}
	return score
}

// entryEvidence weighs a matrix's shape and entries.
func (m matrix) entryEvidence(s entrySurvey) float64 {
	score := -4.0
	size := float64(m.columnCount)
	if m.triangle.lower || m.triangle.upper {
		score += 10 + min(size, 20)
		if !m.triangle.withoutDiagonal {
			score += 8
		}
	} else if m.rowCount == m.columnCount {
		score += min(2*size-4, 30)
		if s.symmetric {
			score += 10
		}
		if s.evenDiagonal {
			score += min(2*size, 10)
		}
	}
	sparse := 10*(s.zeros+s.infinite) >= 3*s.total && (2*s.leadingZeros >= len(m.data) || s.infinite > 0)
	switch {
	case m.columnCount < 3:
	case s.binary:
		score += 16
	case sparse && m.columnCount > 3 && 10*s.zeros >= 6*s.total:
		score += 15
	case sparse:
		score += 10
	}
	if m.columnCount > widestWeighed {
		score += 4
	}
	return score
}

// modeEvidence sets how the rows are found if they are the columns' nodes, and weighs
// that against their being other nodes.
func (m *matrix) modeEvidence(matched rowMatches, s entrySurvey) (oneSet, twoSets float64) {
	const against = -12
	square := m.rowCount == m.columnCount
	// A symmetric matrix that lacks its last rows was cut short, and reading it should fail.
	cutShort := m.rowCount < m.columnCount && s.symmetric && s.evenDiagonal && m.rowCount >= 5
	if m.label < 0 || m.names == nil {
		if square || cutShort {
			return 0, against
		}
		return onlyIfSet, 0
	}
	labels := m.column(m.label)
	numbered := labels.numeric() && all(m.names, isNumber)
	m.rowNodes = byNameOrNew
	switch {
	case matched.rows == 0 && square && s.symmetric && (s.evenDiagonal || m.rowCount > 5):
		m.rowNodes = byPosition
		return 0, -5
	case matched.rows == 0 && square:
		m.rowNodes = byPosition
		if s.evenDiagonal && (labels.counter() || countsUp(m.names, 0)) {
			return 0, 0
		}
		return against, 0
	case matched.rows == 0:
		return against, 0
	case square && (matched.rows == len(m.data) || matched.inPlace == matched.rows && 2*matched.rows > len(m.data)),
		matched.inPlace == len(m.data) && m.rowCount < m.columnCount && (!numbered || cutShort):
		m.rowNodes = byName
		return 0, against
	case !numbered:
		return 0, against
	case labels.counter() && countsUp(m.names, int(labels.low)):
		return against, 0 // both sides are merely counted
	}
	return 0, 0
}
