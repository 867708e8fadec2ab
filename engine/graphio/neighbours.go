package graphio

import (
	"bytes"
	"fmt"
	"strconv"
)

// neighbourRows hold the neighbours of node 0 or 1 in the first row, of the next node
// in the second, and so on. An empty row is a node with none.
type neighbourRows struct {
	*body
	firstNode int
}

func (n neighbourRows) describe() string {
	return fmt.Sprintf("a row of neighbours for each node, numbered from %d", n.firstNode)
}

// firstLine is where the first node's row begins, which may be an empty one.
func (n neighbourRows) firstLine() int {
	if n.skip == 0 && n.header == nil {
		return 0
	}
	return n.offset
}

func (t *table) proposeNeighbourRows(b *body) {
	isSet := t.options.Format == "neighbours"
	// A list of links has more rows than nodes, or else numbers its rows in some way.
	if !isSet && (b.header != nil || b.column(0).counter() || !b.column(0).whole() || b.column(0).high > float64(t.lines())) {
		return
	}
	mentioned := b.cellsFrom(0)
	n := neighbourRows{body: b}
	nodeOfRow := make([]int, len(b.data))
	from := n.firstLine()
	line := 0
	for i, r := range b.data {
		line += bytes.Count(t.text[from:r.offset], []byte("\n"))
		from = r.offset
		nodeOfRow[i] = line
	}
	mutualFrom := func(first int) bool {
		return b.isMutual(func(i int) string { return strconv.Itoa(nodeOfRow[i] + first) }, 0)
	}
	score := onlyIfSet
	switch {
	case !mentioned.whole() || mentioned.high > float64(t.lines()):
	case mutualFrom(0):
		score = 26
	case mutualFrom(1):
		score = 26
		n.firstNode = 1
	default:
		if mentioned.low > 0 && !t.converted {
			n.firstNode = 1
		}
		if b.rowWidths() > 2 && !b.column(0).unique() {
			score = 12
		}
	}
	score -= 40 * share(b.data, func(r row) bool { return hasRepeats(r.cells) })
	t.propose(b, "neighbours", n, score)
}

func (n neighbourRows) read(out *builder) error {
	out.info.Format = "neighbours"
	out.note("The table was read as %s.", n.describe())
	s := rowScanner{text: out.text, next: n.firstLine(), separator: n.separator}
	node := n.firstNode
	for s.scanLine() {
		if err := out.reachedRow(&s); err != nil {
			return err
		}
		if s.atComment() {
			continue
		}
		v := out.nodeNumber(node)
		node++
		for _, cell := range s.content() {
			neighbour, ok := plainNumber(wholeNumber(cell))
			if !ok {
				return out.errorAt(s.start, "%.40q is not the number of a row", cell)
			}
			out.link(v, out.nodeNumber(neighbour))
		}
	}
	return nil
}

// twoRows hold the links' first ends in one row and their second ends in the other, as
// PyTorch Geometric's edge_index does.
type twoRows struct{ *body }

func (twoRows) describe() string { return "two rows, with one link in each column" }

func (t *table) proposeTwoRows(b *body) {
	if !b.whole || len(b.data) != 2 || len(b.data[0].cells) != len(b.data[1].cells) {
		return
	}
	form := twoRows{b}
	first := newColumn(form.endsIn(b.data[0]))
	second := newColumn(form.endsIn(b.data[1]))
	score := onlyIfSet
	binary := first.numeric() && second.numeric() && max(first.high, second.high) <= 1
	if first.filled >= 4 && !binary && !first.mostlyFractions() && (first.whole() && second.whole() || first.numbers+second.numbers == 0) {
		score = likeness(first, second, true) + min(5*float64(first.filled-3), 15)
	}
	t.propose(b, "tworows", form, score)
}

// endsIn returns a copy of a row's cells, without the index that a header shows it to have.
func (r twoRows) endsIn(data row) []string {
	if r.header != nil && r.heading(0) == "" {
		return append([]string(nil), data.from(1)...)
	}
	return append([]string(nil), data.cells...)
}

func (r twoRows) read(out *builder) error {
	out.info.Format = "tworows"
	out.note("The table was read as %s.", r.describe())
	first := newColumn(r.endsIn(r.data[0]))
	second := newColumn(r.endsIn(r.data[1]))
	if len(r.data[0].cells) > maxCells {
		return out.errorAt(r.offset, "the row has more cells than the limit of %d", maxCells)
	}
	for i, u := range first.cells {
		if u == "" || second.cells[i] == "" {
			return out.errorAt(r.offset, "the link in column %d lacks an end", i+1)
		}
		out.link(out.node(u), out.node(second.cells[i]))
	}
	return nil
}
