package graphio

import (
	"math"
	"slices"
	"strconv"
)

// A matrixReader reads the entries of a matrix. The columns' nodes are numbered first.
type matrixReader struct {
	matrix
	out     *builder
	row     rowScanner
	columns []int32
	index   columnIndex
	// rowsRead counts the rows before the current one.
	rowsRead int
}

func (m matrix) read(out *builder) error {
	out.info.Format = "matrix"
	r := matrixReader{matrix: m, out: out, row: rowScanner{text: out.text, next: m.offset, separator: m.separator}, index: indexColumns(m.names)}
	if err := r.addColumns(); err != nil {
		return err
	}
	if m.triangle.lower && m.triangle.withoutDiagonal {
		r.rowsRead++ // the first node's row is empty
	}
	for r.row.scan() {
		if err := out.reachedRow(&r.row); err != nil {
			return err
		}
		cells := r.row.content()
		if len(cells) == 0 || r.row.atComment() && !r.isNamedRow(cells) {
			continue
		}
		if err := r.readRow(cells); err != nil {
			return err
		}
		r.rowsRead++
	}
	if m.triangle.upper && m.triangle.withoutDiagonal {
		r.rowsRead++ // and here the last node's
	}
	if (m.rowNodes == byPosition || m.rowNodes == byName) && r.rowsRead < m.columnCount {
		return out.errorAt(len(out.text), "the matrix ends after %s, but has %s", plural(r.rowsRead, "row"), plural(m.columnCount, "column"))
	}
	r.addNotes()
	return nil
}

// isNamedRow reports whether a row that starts like a comment has a name such as #tag.
func (r *matrixReader) isNamedRow(cells [][]byte) bool {
	if r.out.options.Comments == yes || r.out.options.Comments == no {
		return r.out.options.Comments == no
	}
	return r.label == 0 && len(cells) > 1 && isEntry(string(cells[1]))
}

func (r *matrixReader) addColumns() error {
	// In a two-mode matrix, a row and a column of the same name are still two nodes.
	mark := ""
	if r.rowNodes == separateSets && (r.label < 0 || r.names == nil || r.namesClash()) {
		mark = secondSet
	}
	for j := range r.columnCount {
		name := strconv.Itoa(j + 1)
		if r.names != nil {
			name = r.names[j]
		}
		r.columns = append(r.columns, r.out.node(name+mark))
	}
	if r.out.names.count < r.columnCount {
		return r.out.errorAt(r.offset-1, "two columns of the matrix have the same name")
	}
	return nil
}

// namesClash reports whether some row has a column's name.
func (r *matrixReader) namesClash() bool {
	for s := r.row; s.scan(); {
		if r.label < len(s.cells) {
			if _, clash := r.index["="+string(s.cells[r.label])]; clash {
				return true
			}
		}
	}
	return false
}

func (r *matrixReader) readRow(cells [][]byte) error {
	name := strconv.Itoa(r.rowsRead + 1)
	if r.label >= 0 {
		at := min(r.label, len(cells)-1)
		name = string(cells[at])
		cells = slices.Delete(cells, at, at+1)
	}
	v, err := r.nodeOfRow(name)
	if err != nil {
		return err
	}
	first, expected := r.span()
	if len(cells) > expected || len(r.row.cells) < expected || r.separator == blanks && len(cells) < expected {
		return r.out.errorAt(r.row.start, "the row has %d entries, and should have %d", len(cells), expected)
	}
	for j, cell := range cells {
		if len(cell) == 1 && cell[0] == '0' {
			continue
		}
		value, ok := entry(string(cell))
		if !ok {
			return r.out.errorAt(r.row.start, "entry %d of the row, %.40q, is not a number", j+1, cell)
		}
		if value != 0 && !(r.infiniteIsNoLink && math.IsInf(value, 0)) {
			r.out.link(v, r.columns[first+j])
			r.out.info.Weighted = r.out.info.Weighted || value != 1
		}
	}
	return nil
}

// span returns the column of the current row's first entry, and the number of its entries.
func (r *matrixReader) span() (first, entries int) {
	diagonal := 1
	if r.triangle.withoutDiagonal {
		diagonal = 0
	}
	switch {
	case r.triangle.lower:
		return 0, min(r.rowsRead+diagonal, r.columnCount)
	case r.triangle.upper:
		first = r.rowsRead + 1 - diagonal
		return first, r.columnCount - first
	}
	return 0, r.columnCount
}

func (r *matrixReader) nodeOfRow(name string) (int32, error) {
	if r.rowNodes == separateSets {
		return r.out.node(name), nil
	}
	if r.rowNodes != byNameOrNew && r.rowsRead >= r.columnCount {
		return 0, r.out.errorAt(r.row.start, "the matrix has more rows than its %d columns", r.columnCount)
	}
	if r.rowNodes == byPosition {
		v := r.columns[r.rowsRead]
		if r.label >= 0 && (r.names == nil || !r.column(r.label).counter()) {
			r.out.label(v, name)
		}
		return v, nil
	}
	j, named := r.index.find(name, r.rowsRead, r.names)
	switch {
	case named:
		return r.columns[j], nil
	case r.rowNodes == byNameOrNew:
		return r.out.node(name), nil
	}
	return 0, r.out.errorAt(r.row.start, "no column of the matrix is named %.40q", name)
}

func (r *matrixReader) addNotes() {
	switch {
	case r.rowNodes == separateSets:
		r.out.note("The matrix was read as a bipartite graph: its %s and %s are different nodes.", plural(r.rowsRead, "row"), plural(r.columnCount, "column"))
	case r.rowNodes == byNameOrNew:
		r.out.note("A row and a column of the same name were taken for one node.")
	case r.rowNodes == byPosition && r.label >= 0 && r.names != nil:
		r.out.note("The rows are named unlike the columns, but were taken for the same nodes in the same order.")
	case r.triangle.withoutDiagonal:
		r.out.note("The rows were read as one triangle of a matrix, without its diagonal.")
	case r.triangle.lower || r.triangle.upper:
		r.out.note("The rows were read as one triangle of a matrix, with its diagonal.")
	}
	if r.infiniteIsNoLink {
		r.out.note("The entries were taken for distances, so an infinite one is no link.")
	}
}
