package graphio

import (
	"fmt"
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
	fewFaults := faults == 1 || 4*faults <= len(m.data) || s.unevenRows == 0 && 5*faults <= s.total
	return faults == 0 || namedAlike && fewFaults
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
	return j, ok && (strings.EqualFold(names[j], name) || names[j] == "X"+name || names[j] == strings.ReplaceAll(name, " ", "."))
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
