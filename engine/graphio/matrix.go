package graphio

import (
	"errors"
	"slices"
	"strings"
)

// A matrix says how to read an adjacency matrix.
type matrix struct {
	offset int // of the first row of numbers
	size   int // its number of columns
	// columns has the columns' names, and labelled says that rows start with theirs.
	columns  []string
	labelled bool
	// labelColumn is where a row's name is, if not first.
	labelColumn int
	// bipartite: the rows are other nodes than the columns.
	bipartite bool
}

func isEntry(cell string) bool {
	_, ok := entry(cell)
	return ok
}

// entry reports whether a cell stands for a link, and whether it is an entry at all.
func entry(cell string) (link, ok bool) {
	if len(cell) == 1 && cell[0]-'0' <= 9 {
		return cell[0] != '0', true
	}
	if v, ok := number(cell); ok {
		return v != 0, true
	}
	word := bare(cell)
	return word == "true", cell == "" || cell == "-" || oneOf(word, "true false na nan")
}

// findMatrix returns nil if the table is not a matrix.
func findMatrix(s sample, forced bool) (*matrix, error) {
	rows := s.plain()
	for len(rows) > 2 && rows[0].filled() == 1 && !isNumber(rows[0].cell(0)) && rows[0].cell(0) != "" {
		rows = rows[1:] // a title
	}
	if m := corneredMatrix(rows[0], rows[1:]); m != nil {
		return m, nil
	}
	if _, linkTable := endColumns(rows[0].cells); linkTable && !forced || len(rows) < 2 || !all(rows[1:], func(r row) bool { return all(r.cells[1:], isEntry) }) {
		if forced {
			return nil, errors.New("this is not an adjacency matrix: below the first row and right of the first column it must hold numbers")
		}
		return nil, nil
	}
	if m := headedMatrix(rows[0], rows[1:], s.whole); m != nil {
		return m, nil
	}
	m := &matrix{offset: rows[0].offset, size: len(rows[0].cells), labelled: all(rows, func(r row) bool { return !isEntry(r.cell(0)) })}
	if m.labelled {
		m.size--
	}
	const widestLinkTable = 8
	square := s.whole && len(rows) == m.size && all(rows, func(r row) bool { return len(r.cells) == len(rows[0].cells) })
	switch {
	case forced:
		return m, nil
	case !all(rows[0].cells[1:], isEntry):
		return nil, nil
	case square && m.size > 4, m.size > widestLinkTable && all(rows[:2], func(r row) bool { return len(r.cells) == len(rows[0].cells) }):
		return m, nil
	case !square || m.size < 3:
		return nil, nil
	}
	return smallMatrix(m, rows)
}

// corneredMatrix recognises a matrix by an empty heading above its rows' names, most
// of which are the other headings. A bad entry is then an error, not another format.
func corneredMatrix(header row, rows []row) *matrix {
	corner := len(header.cells)
	if i := slices.Index(header.cells, ""); i >= 0 {
		corner = i
	}
	columns := slices.DeleteFunc(slices.Clone(header.cells), func(h string) bool { return h == "" })
	named, matches := folded(columns), 0
	for _, r := range rows {
		if _, ok := named[strings.ToLower(r.cell(corner))]; ok {
			matches++
		}
	}
	if len(columns) < 3 || 2*matches <= len(rows) || corner > 0 && all(columns, isEntry) {
		return nil
	}
	return &matrix{offset: rows[0].offset, size: len(columns), columns: columns, labelled: true, labelColumn: corner}
}

// folded finds headings in any letter case.
func folded(headings []string) map[string]int32 {
	index := make(map[string]int32, len(headings))
	for i, h := range headings {
		index[strings.ToLower(h)] = int32(i)
	}
	return index
}

// headedMatrix recognises a matrix by the names above its columns.
func headedMatrix(header row, rows []row, whole bool) *matrix {
	width := len(slices.MaxFunc(rows, func(a, b row) int { return len(a.cells) - len(b.cells) }).cells)
	m := &matrix{offset: rows[0].offset, columns: header.cells, labelled: true}
	if len(header.cells) >= width {
		m.columns = header.cells[1:] // there is a corner cell
	}
	m.size = len(m.columns)
	named := map[string]bool{}
	for _, name := range m.columns {
		named[name] = true
	}
	words := !all(header.cells, isEntry)
	cornered := header.cell(0) == "" || words || len(header.cells) < width
	switch {
	case m.size < 2:
		return nil
	case cornered && len(named) == m.size && all(rows, func(r row) bool { return named[r.cell(0)] }) &&
		(m.size > 2 || words) && len(rows) <= m.size:
		return m
	case header.cell(0) == "" && m.size > 2 && all(rows, func(r row) bool { return !named[r.cell(0)] }):
		m.bipartite = true
		return m
	case words && len(header.cells) == width && width > 2 && all(rows, func(r row) bool { return isEntry(r.cell(0)) }) &&
		(whole && len(rows) == width || width > 8) && !slices.ContainsFunc(header.cells, isAttribute):
		return &matrix{offset: m.offset, size: width, columns: header.cells}
	}
	return nil
}

// smallMatrix judges three or four rows that could also be links with weights.
func smallMatrix(m *matrix, rows []row) (*matrix, error) {
	skip := len(rows[0].cells) - m.size
	symmetric, binary, hollow := true, true, true
	for i, r := range rows {
		for j, cell := range r.cells[skip:] {
			v, _ := number(cell)
			symmetric, binary = symmetric && cell == rows[j].cell(i+skip), binary && (v == 0 || v == 1)
			hollow = hollow && (i != j || v == 0)
		}
	}
	switch {
	case m.labelled || binary || symmetric && hollow:
		return m, nil
	case hollow:
		return nil, errors.New("these rows could be an adjacency matrix or links with weights; set format to matrix or edges")
	}
	return nil, nil
}

func (b *builder) readMatrix(separator byte, m *matrix) error {
	columns := make([]int32, m.size)
	for j := range columns {
		if m.columns != nil {
			columns[j] = b.node(m.columns[j])
		} else {
			columns[j] = b.nodeNumber(j + 1)
		}
	}
	if b.names.count < m.size {
		return b.errorAt(m.offset-1, "two columns of the matrix have the same name")
	}
	s, rows, named := rowScanner{text: b.text, next: m.offset, separator: separator}, 0, folded(m.columns)
	for s.scan() {
		if err := b.reached(s.start); err != nil {
			return err
		}
		cells := s.cells[:meaningful(s.cells, separator)]
		if isComment(b.text[s.start:]) && (len(cells) < 2 || !isEntry(string(cells[1]))) || len(cells) == 0 {
			continue
		}
		if rows++; rows > m.size && !m.bipartite {
			return b.errorAt(s.start, "the matrix has more rows than its %d columns; if these are links, set format to edges", m.size)
		}
		v := columns[(rows-1)%m.size]
		if m.labelled {
			at := min(m.labelColumn, len(cells)-1)
			name := string(cells[at])
			if known, ok := named[strings.ToLower(name)]; m.columns == nil {
				b.label(v, name)
			} else if m.bipartite || ok && slices.Contains(m.columns, name) {
				v = b.node(name)
			} else if v = known; !ok {
				return b.errorAt(s.start, "no column of the matrix is named %.40q", name)
			}
			cells = slices.Delete(cells, at, at+1)
		}
		if len(cells) > m.size || len(s.cells) < m.size {
			return b.errorAt(s.start, "the row has %d entries, and the matrix has %d columns", len(cells), m.size)
		}
		if err := b.linkEntries(v, columns, cells, s.start); err != nil {
			return err
		}
	}
	if m.bipartite {
		b.note("The rows have other names than the columns, so the matrix was read as a bipartite graph.")
	} else if rows < m.size {
		return b.errorAt(len(b.text), "the matrix ends after %s, but has %s", plural(rows, "row"), plural(m.size, "column"))
	}
	return nil
}

func (b *builder) linkEntries(v int32, columns []int32, cells [][]byte, offset int) error {
	for j, cell := range cells {
		link, ok := entry(string(cell))
		if !ok {
			return b.errorAt(offset, "entry %d of the row, %.40q, is not a number", j+1, cell)
		}
		if link {
			b.link(v, columns[j])
			b.info.Weighted = b.info.Weighted || string(wholePart(cell)) != "1"
		}
	}
	return nil
}
