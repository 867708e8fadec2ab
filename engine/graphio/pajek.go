package graphio

import (
	"bytes"
	"errors"
	"strings"
)

// pajek is the state of reading a Pajek network, or the first of a project file.
type pajek struct {
	*builder
	rowScanner
	section string
	// firstMode counts the vertices of the first kind in a two-mode network.
	firstMode int
	byLabel   map[string]int32
	entries   int // read so far of a *Matrix
	counted   bool
	// ownNumbers holds the numbers of the vertices, if they are not 1 to n.
	ownNumbers map[string]bool
}

func (b *builder) readPajek() error {
	p := pajek{builder: b, rowScanner: rowScanner{text: b.text, separator: blanks}, byLabel: map[string]int32{}}
	for p.scan() {
		err := b.reachedRow(&p.rowScanner)
		// A no-break space in front leaves an empty cell.
		for len(p.cells[0]) == 0 {
			p.cells = p.cells[1:]
		}
		switch {
		case err != nil, isComment(p.line()):
		case p.cells[0][0] != '*':
			err = p.readRow()
		default:
			var done bool
			done, err = p.beginSection()
			if done {
				b.note("Only the first network was read; the file goes on at line %d.", b.lineAt(p.start))
				return err
			}
		}
		if err != nil {
			return err
		}
	}
	if !p.counted {
		return errors.New("a Pajek file needs a *Vertices line")
	}
	return p.endMatrix()
}

func (p *pajek) beginSection() (done bool, err error) {
	if err := p.endMatrix(); err != nil {
		return false, err
	}
	p.section, _, _ = strings.Cut(strings.ToLower(string(p.cells[0][1:])), ":")
	switch {
	case p.counted && oneOf(p.section, "network vertices partition vector permutation cluster hierarchy"):
		return true, nil
	case p.section == "vertices":
		if len(p.cells) < 2 {
			return false, p.errorAt(p.start, "*Vertices needs their number")
		}
		p.counted = true
		p.declared, err = p.declaredCount(p.cells[1], p.start)
		if err == nil && len(p.cells) > 2 && allDigits(p.cells[2]) {
			p.firstMode, err = p.declaredCount(p.cells[2], p.start)
		}
		p.ownNumbers = p.findOwnNumbers()
	case p.section == "matrix" && p.ownNumbers != nil:
		err = p.errorAt(p.start, "*Matrix needs vertices that are numbered from 1")
	case oneOf(p.section, "network description"):
	case !oneOf(p.section, "edges arcs edgeslist arcslist matrix"):
		err = p.errorAt(p.start, "%.40q is not a section of a Pajek network", p.cells[0])
	case !p.counted:
		err = p.errorAt(p.start, "links come before *Vertices")
	}
	return false, err
}

func (p *pajek) readRow() error {
	switch p.section {
	case "vertices":
		return p.readVertex()
	case "matrix":
		return p.readEntries()
	case "", "network", "description":
		return nil
	}
	cells := p.cells
	if relation, ok := bytes.CutSuffix(cells[0], []byte(":")); ok && allDigits(relation) {
		cells = cells[1:]
	}
	if !strings.HasSuffix(p.section, "list") {
		if len(cells) < 2 {
			return p.errorAt(p.start, "a link needs two vertices")
		}
		p.info.Weighted = p.info.Weighted || len(cells) > 2
		cells = cells[:2]
	}
	p.info.Directed = p.info.Directed || strings.HasPrefix(p.section, "arcs")
	var from int32
	for i, cell := range cells {
		v, labelled := p.byLabel[string(cell)]
		if !labelled || allDigits(cell) {
			var err error
			v, err = p.vertex(bytes.TrimPrefix(cell, []byte("-")))
			if err != nil {
				return err
			}
		}
		if i == 0 {
			from = v
		} else {
			p.link(from, v)
		}
	}
	return nil
}

// vertex returns the node that a number stands for.
func (p *pajek) vertex(number []byte) (int32, error) {
	if p.ownNumbers == nil {
		return p.numbered(number, p.declared, 0, p.start)
	}
	if !p.ownNumbers[string(number)] {
		return 0, p.errorAt(p.start, "%.40q is not the number of a listed vertex", number)
	}
	return p.names.intern(number), nil
}

// findOwnNumbers looks ahead from *Vertices. If every vertex has a line, under numbers
// that are not 1 to n, it returns those: networkx writes the nodes' own ids there.
func (p *pajek) findOwnNumbers() map[string]bool {
	numbers := map[string]bool{}
	usual := true
	ahead := rowScanner{text: p.builder.text, next: p.next, separator: blanks}
	for ahead.scanData() && allDigits(ahead.cells[0]) {
		n, _ := plainNumber(bytes.TrimLeft(ahead.cells[0], "0"))
		usual = usual && n >= 1 && n <= p.declared
		numbers[string(ahead.cells[0])] = true
	}
	if usual || len(numbers) != p.declared {
		return nil
	}
	p.note("The vertices are not numbered from 1 to %d, so their numbers were taken for ids.", p.declared)
	return numbers
}

func (p *pajek) readVertex() error {
	v, err := p.vertex(p.cells[0])
	if err != nil || len(p.cells) < 2 {
		return err
	}
	label := p.cells[1]
	if p.unclosed {
		_, label, _ = bytes.Cut(p.line(), []byte(`"`))
		if len(p.info.Notes) < 5 {
			p.note("Line %d has an unclosed quote; the name was taken to run to the line's end.", p.lineAt(p.start))
		}
	}
	p.label(v, string(label))
	p.byLabel[string(label)] = v
	return nil
}

// matrixShape is that of *Matrix: the first mode by the second, if there are two.
func (p *pajek) matrixShape() (rows, columns int) {
	if p.firstMode > 0 && p.firstMode < p.declared {
		return p.firstMode, p.declared - p.firstMode
	}
	return p.declared, p.declared
}

func (p *pajek) readEntries() error {
	rows, columns := p.matrixShape()
	for _, cell := range p.cells {
		value, ok := entry(string(cell))
		if !ok || p.entries >= rows*columns {
			return p.errorAt(p.start, "%.40q is not an entry of a matrix of %d by %d", cell, rows, columns)
		}
		if value != 0 {
			p.link(p.nodeNumber(p.entries/columns+1), p.nodeNumber(p.declared-columns+p.entries%columns+1))
		}
		p.entries++
	}
	return nil
}

func (p *pajek) endMatrix() error {
	if rows, columns := p.matrixShape(); p.section == "matrix" && p.entries != rows*columns {
		return p.errorAt(p.start, "the matrix of %d by %d ends after %d entries", rows, columns, p.entries)
	}
	p.entries = 0
	return nil
}
