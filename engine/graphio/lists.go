package graphio

import (
	"slices"
	"strings"
)

// An adjacencyList has a node and then its neighbours in each row. In Cytoscape's SIF
// the kind of link stands between them.
type adjacencyList struct {
	*body
	sif bool
	// mentioned holds the sampled neighbours.
	mentioned *column
}

func (a adjacencyList) firstNeighbour() int {
	if a.sif {
		return 2
	}
	return 1
}

func (a adjacencyList) describe() string {
	if a.sif {
		return "SIF: a node, a kind of link, then the neighbours"
	}
	return "an adjacency list: a node, then its neighbours"
}

// cellsFrom gathers the sampled cells from one column on.
func (b *body) cellsFrom(c int) *column {
	const enough = 20_000
	var cells []string
	for _, rows := range [][]row{b.data, b.spread} {
		for _, r := range rows {
			cells = append(cells, r.from(c)[:min(len(r.from(c)), max(enough-len(cells), 4))]...)
		}
	}
	return newColumn(cells)
}

// rowWidths counts the different widths of the sampled rows.
func (b *body) rowWidths() int {
	widths := map[int]bool{}
	for _, r := range b.data {
		widths[len(r.cells)] = true
	}
	return len(widths)
}

func (t *table) proposeAdjacencyLists(b *body) {
	widths := b.rowWidths()
	// With two cells in every row, this is a list of links under another name.
	if t.options.Format == "adjlist" || widths > 1 || b.width > 2 {
		a := adjacencyList{body: b, mentioned: b.cellsFrom(1)}
		score := a.evidence(widths)
		if widths == 1 && b.width < 2 {
			score += onlyIfSet
		}
		if t.hasExtension("adjlist adj") || slices.ContainsFunc(b.sample.rows[:min(3, len(b.sample.rows))], isNetworkxStamp) {
			score += 14
		}
		t.propose(b, "adjlist", a, score)
	}
	// So is SIF with three cells in every row.
	if t.options.Format == "sif" || t.hasExtension("sif") || widths > 1 || b.width > 3 {
		a := adjacencyList{body: b, sif: true, mentioned: b.cellsFrom(2)}
		score := a.sifEvidence(widths)
		if t.hasExtension("sif") {
			score += 14
		}
		t.propose(b, "sif", a, score)
	}
}

// isNetworkxStamp finds the comment that networkx's write_adjlist puts in line 2.
func isNetworkxStamp(r row) bool {
	return r.marked && strings.HasPrefix(strings.Join(r.cells, " "), "# GMT ")
}

func (a adjacencyList) evidence(widths int) float64 {
	nodes, extras := a.column(0), a.cellsFrom(2)
	if a.mentioned.mostlyFractions() || extras.mostlyFractions() || a.secondHoldsKinds(extras) || widths == 1 && (a.header != nil || a.column(1).constant()) ||
		extras.filled > 0 && extras.mostlyWords() != a.column(1).mostlyWords() {
		return -20
	}
	// What tells this from a list of links is whether the cells past the second are nodes.
	alike := likeness(nodes, extras, a.whole)
	sharedWords := nodes.mostlyWords() && extras.mostlyWords() && likeness(nodes, a.mentioned, a.whole) >= 12 &&
		max(alike, likeness(a.column(1), extras, a.whole)) >= 12
	score := -2.0
	switch {
	case extras.filled == 0 && count(a.data, func(r row) bool { return len(r.cells) == 1 }) == 1:
		score += likeness(nodes, a.mentioned, a.whole) - 4 // one short line may be a broken link
	case widths > 1:
		score = likeness(nodes, a.mentioned, a.whole) + min(4*float64(widths-1), 12)
		if a.whole && a.mentioned.sharedWith(nodes) == len(a.mentioned.values) {
			score += 8 // every neighbour has a row of its own
		}
		if extras.mostlyWords() && extras.sharedWith(nodes)+extras.sharedWith(a.column(1)) == 0 {
			score -= 8
		}
	case sharedWords:
		score += 20
	case alike > 5 && len(extras.values) > 10:
		score += alike + 5 + min(float64(a.width-3), 4)
	default:
		score += alike
	}
	if !nodes.unique() && (!sharedWords || widths > 1) {
		score -= 14
	}
	score -= 20 * share(a.data, func(r row) bool { return hasRepeats(r.cells) })
	score -= 20 * share(a.data, func(r row) bool { return slices.Contains(r.cells, "") })
	if nodes.unique() && extras.filled > 0 && a.isMutual(func(i int) string { return a.data[i].cell(0) }, 1) {
		score += 20
	}
	if a.separator == brackets && a.width > 2 && nodes.unique() {
		score += 4
	}
	return score - linkList{body: a.body}.strayPunctuation(0)
}

// secondHoldsKinds reports whether the second column has a few words that are in no
// other, as the kinds of link in SIF are, and always has more after it.
func (a adjacencyList) secondHoldsKinds(later *column) bool {
	second := a.column(1)
	return second.mostlyWords() && !second.unique() && len(second.values) <= 20 && second.sharedWith(a.column(0))+second.sharedWith(later) == 0 &&
		!slices.ContainsFunc(a.data, func(r row) bool { return len(r.cells) == 2 })
}

func hasRepeats(cells []string) bool {
	cells = slices.Sorted(slices.Values(cells[:min(len(cells), 100)]))
	return len(slices.Compact(cells)) < len(cells)
}

// isMutual reports whether each sampled row is named by the neighbours that it names.
func (b *body) isMutual(nodeOfRow func(i int) string, firstNeighbour int) bool {
	hasRow := map[string]bool{}
	mentions := map[[2]string]bool{}
	for i, r := range b.data {
		node := nodeOfRow(i)
		hasRow[node] = true
		for _, neighbour := range r.from(firstNeighbour) {
			mentions[[2]string{node, neighbour}] = true
		}
	}
	checked := 0
	for pair := range mentions {
		switch {
		case !hasRow[pair[1]] && !b.whole, pair[0] == pair[1]:
		case !mentions[[2]string{pair[1], pair[0]}]:
			return false
		default:
			checked++
		}
	}
	return checked >= 6
}

func (a adjacencyList) sifEvidence(widths int) float64 {
	nodes, kinds := a.column(0), a.column(1)
	if a.header != nil || !kinds.mostlyWords() || kinds.sharedWith(nodes)+kinds.sharedWith(a.mentioned) > 0 ||
		a.mentioned.mostlyFractions() || slices.ContainsFunc(a.data, func(r row) bool { return len(r.cells) == 2 }) {
		return -20
	}
	extras := a.cellsFrom(3)
	if extras.filled > 0 && extras.mostlyWords() != a.column(2).mostlyWords() {
		return -20
	}
	score := likeness(nodes, a.mentioned, a.whole) - 2
	if len(kinds.values) <= 10 && !kinds.unique() {
		score += 3
	}
	switch {
	case widths > 1:
		score += 6
	case extras.filled > 0:
		score += likeness(nodes, extras, a.whole) - 10
	}
	return score
}

func (a adjacencyList) read(out *builder) error {
	out.info.Format = "adjlist"
	if a.sif {
		out.info.Format = "sif"
	}
	out.note("Each row was read as %s.", a.describe())
	s := rowScanner{text: out.text, next: a.offset, separator: a.separator}
	for s.scan() {
		if err := out.reachedRow(&s); err != nil {
			return err
		}
		cells := s.content()
		if len(cells) == 0 || s.atComment() && out.options.Comments != no && !a.mentioned.values[string(cells[0])] {
			continue
		}
		switch {
		case s.unclosed:
			return out.errorAt(s.start, "a quote is never closed")
		case len(cells[0]) == 0:
			return out.errorAt(s.start, "the row does not start with a node")
		case a.sif && len(cells) == 2:
			return out.errorAt(s.start, "a row of SIF needs a node, a kind of link and a neighbour, but the line is %.60q", s.line())
		}
		v := out.names.intern(a.id(cells[0]))
		for _, cell := range cells[min(a.firstNeighbour(), len(cells)):] {
			if len(cell) > 0 && (!a.mentioned.whole() || !isMissing(string(cell))) {
				out.link(v, out.names.intern(a.id(cell)))
			}
		}
	}
	return nil
}

func (a adjacencyList) id(cell []byte) []byte {
	if a.mentioned.whole() {
		return wholeNumber(cell)
	}
	return cell
}
