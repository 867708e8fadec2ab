package graphio

import (
	"bytes"
	"strconv"
	"strings"
)

// A marketMatrix is the state of reading NIST's Matrix Market exchange format.
type marketMatrix struct {
	rowScanner
	rows, columns int
	// shift makes the columns of a matrix that is not square nodes of their own.
	shift int
}

func (b *builder) readMatrixMarket() error {
	m := marketMatrix{rowScanner: rowScanner{text: b.text, separator: blanks}}
	first, _, _ := bytes.Cut(bytes.TrimSpace(b.text), []byte("\n"))
	banner := strings.ToLower(string(first))
	dense := strings.Contains(banner, "array")
	general := strings.Contains(banner, "general")
	found := m.scanData()
	if !found || len(m.cells) != 3 && !dense || len(m.cells) != 2 && dense {
		return b.errorAt(m.start, "the matrix's size should come first, as rows, columns and entries")
	}
	var err error
	m.rows, err = b.declaredCount(m.cells[0], m.start)
	if err != nil {
		return err
	}
	m.columns, err = b.declaredCount(m.cells[1], m.start)
	if err != nil {
		return err
	}
	if m.rows != m.columns {
		m.shift = m.rows
		b.note("The matrix is not square, so it was read as a bipartite graph, with the columns numbered from %d.", m.rows+1)
	}
	b.declared = m.shift + m.columns
	b.info.Directed = general && m.shift == 0
	b.info.Weighted = !strings.Contains(banner, "pattern")
	if dense {
		return b.readMarketArray(&m, general, strings.Contains(banner, "skew"))
	}
	entries, err := strconv.Atoi(string(m.cells[2]))
	if err != nil {
		return b.errorAt(m.start, "%.40q is not a number of entries", m.cells[2])
	}
	return b.readMarketEntries(&m, entries)
}

// nonzero reads an entry's value, which may be complex or absent.
func (b *builder) nonzero(values [][]byte, offset int) (bool, error) {
	link := len(values) == 0
	for _, value := range values {
		v, ok := entry(strings.Replace(strings.ToLower(string(value)), "d", "e", 1)) // Fortran's 1.0D+00
		if !ok {
			return false, b.errorAt(offset, "%.40q is not a number", value)
		}
		link = link || v != 0
	}
	return link, nil
}

func (b *builder) readMarketEntries(m *marketMatrix, declared int) error {
	entries, zeros := 0, 0
	for ; m.scanData(); entries++ {
		if len(m.cells) < 2 {
			return b.errorAt(m.start, "an entry needs a row and a column")
		}
		u, err := b.numbered(m.cells[0], m.rows, 0, m.start)
		if err != nil {
			return err
		}
		v, err := b.numbered(m.cells[1], m.columns, m.shift, m.start)
		if err != nil {
			return err
		}
		link, err := b.nonzero(m.cells[2:], m.start)
		if err != nil {
			return err
		}
		if link || b.options.Zeros == yes {
			b.link(u, v)
		} else {
			zeros++
		}
		if err := b.reached(m.start); err != nil {
			return err
		}
	}
	if entries != declared {
		return b.errorAt(len(b.text), "the file declares %d entries and ends after %d", declared, entries)
	}
	if zeros > 0 {
		b.note("Entries stored as zero or NaN are not links, and there were %d. If they are, set zeros to yes.", zeros)
	}
	return nil
}

// readMarketArray reads values column by column; unless the matrix is general,
// only those on and below the diagonal, or strictly below if it is skew.
func (b *builder) readMarketArray(m *marketMatrix, general, skew bool) error {
	for j := 1; j <= m.columns && m.rows > 0; j++ {
		top := j
		if general {
			top = 1
		} else if skew {
			top++
		}
		for i := top; i <= m.rows; i++ {
			found := m.scanData()
			if !found {
				return b.errorAt(len(b.text), "the file ends before row %d of column %d", i, j)
			}
			link, err := b.nonzero(m.cells, m.start)
			if err != nil {
				return err
			}
			if link {
				b.link(b.nodeNumber(i), b.nodeNumber(j+m.shift))
			}
		}
		if err := b.reached(m.start); err != nil {
			return err
		}
	}
	more := m.scanData()
	if more {
		return b.errorAt(m.start, "there are more values than a matrix of %d by %d holds", m.rows, m.columns)
	}
	return nil
}
