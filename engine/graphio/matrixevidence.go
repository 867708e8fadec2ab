package graphio

import (
	"math"
	"slices"
)

// An entrySurvey sums up a matrix's sampled entries.
type entrySurvey struct {
	total, bad, zeros, zerosOffDiagonal, infinite, unevenRows int
	// columnZeros counts the zeros in each of the first columns.
	columnZeros [widestWeighed]int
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
		for j := range min(m.columnCount, widestWeighed) {
			if at(i, j) == 0 {
				s.columnZeros[j]++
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
	case words && m.header != nil && m.heading(0) == "":
		score += 10
	case m.columnCount < 3:
		score -= 12
	case matched.rows == len(m.data) && m.rowCount == m.columnCount:
		score += 10
	case words && m.header != nil && all(m.data, func(r row) bool { return all(m.entriesOf(r), allDigits[string]) }):
		score += 9 // counts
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
	// The zeros of a list are those of node 0, in one column, or of attributes after the ends.
	hasZeros := func(zeros int) bool { return 5*zeros >= len(m.data) }
	spread := 2*(s.columnZeros[0]+s.columnZeros[1]) >= len(m.data) && count(s.columnZeros[:], hasZeros) >= 2
	sparse := 10*(s.zeros+s.infinite) >= 3*s.total && (spread || s.infinite > 0)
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
