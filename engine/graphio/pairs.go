package graphio

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A linkList is a table with one link in each row.
type linkList struct {
	*body
	ends [2]int
	// interaction says that one column holds both ends, as Cytoscape's "a (type) b".
	interaction bool
	// bipartite says that the two columns number different nodes.
	bipartite bool
	// weights is the column of the links' weights, or −1.
	weights   int
	dropZeros bool
	// declared is the number of nodes that a size line states.
	declared int
}

// columnCount is the number of columns that a list of links has.
func (b *body) columnCount() int { return max(b.width, len(b.headings), 2) }

// proposeLinks proposes each pair of a body's columns as the links' ends.
func (t *table) proposeLinks(b *body) {
	base := b.score + b.headerScore
	if b.titled && b.header == nil {
		base -= 12
	}
	if b.header == nil && b.width > widestWeighed {
		base -= 4 // so many columns would have headings
	}
	if b.header == nil {
		base -= 3 * float64(min(max(b.rowWidths()-2, 0), 4)) // one weight may be optional, but hardly more
	}
	var headed []headedPair
	if b.headerScore > 0 {
		headed = headedPairs(b.headings)
	}
	if c := interactionColumn(b.headings, b.data); c >= 0 && len(headed) == 0 {
		t.proposeList(linkList{body: b, ends: [2]int{c, c}, interaction: true, weights: -1}, "", base+30)
	}
	chosen, isChosen := b.parseColumns(t.options.Columns)
	pairs := b.pairs(headed)
	if isChosen && !slices.Contains(pairs, chosen) {
		pairs = append(pairs, chosen)
	}
	for _, ends := range pairs {
		setting := fmt.Sprintf("%d,%d", ends[0]+1, ends[1]+1)
		if isChosen && ends == chosen {
			setting = t.options.Columns
		}
		l := linkList{body: b, ends: ends, weights: b.weightColumn(ends)}
		sizeScore, fits := t.weighSize(&l)
		if fits {
			t.proposeList(l, setting, base+sizeScore+b.placeEvidence(ends, headed)+l.cellEvidence())
		}
	}
}

// pairs returns the pairs of columns to weigh, in the order that their headings give them.
func (b *body) pairs(headed []headedPair) [][2]int {
	var pairs [][2]int
	add := func(pair [2]int) {
		if !slices.Contains(pairs, pair) && !slices.Contains(pairs, [2]int{pair[1], pair[0]}) {
			pairs = append(pairs, pair)
		}
	}
	for _, p := range headed {
		add(p.columns)
	}
	add(b.usualEnds())
	for second := range min(b.columnCount(), widestWeighed) {
		for first := range second {
			add([2]int{first, second})
		}
	}
	return pairs
}

// parseColumns reads the columns setting.
func (b *body) parseColumns(setting string) (ends [2]int, ok bool) {
	parts := strings.Split(setting, ",")
	if len(parts) != 2 {
		return ends, false
	}
	for end, part := range parts {
		part = strings.TrimSpace(part)
		if n, err := strconv.Atoi(part); err == nil {
			ends[end] = n - 1
		} else {
			ends[end] = slices.IndexFunc(b.headings, func(h string) bool { return strings.EqualFold(h, part) })
		}
	}
	return ends, min(ends[0], ends[1]) >= 0 && max(ends[0], ends[1]) < b.columnCount() && ends[0] != ends[1]
}

func (b *body) holdsAttribute(c int) bool {
	return c < len(b.headings) && isAttribute(b.headings[c]) && (c == 0 || b.headings[c] != "")
}

// usualEnds are the first two columns that are neither empty nor headed as something else.
func (b *body) usualEnds() [2]int {
	var free []int
	for c := 0; c < min(b.columnCount(), 200) && len(free) < 2; c++ {
		if !b.holdsAttribute(c) && b.column(c).filled > 0 {
			free = append(free, c)
		}
	}
	if len(free) < 2 {
		return [2]int{0, 1}
	}
	return [2]int(free)
}

// placeEvidence weighs two columns by their headings and by where they stand.
func (b *body) placeEvidence(ends [2]int, headed []headedPair) float64 {
	left, right := min(ends[0], ends[1]), max(ends[0], ends[1])
	usual := b.usualEnds()
	score := 0.0
	if usual == [2]int{left, right} {
		score = 5
		if b.header == nil && konectKind(b.preamble()) != "" {
			score += 20
		}
	}
	for _, p := range headed {
		if p.score > 0 && (p.columns == ends || p.columns == [2]int{ends[1], ends[0]}) {
			return score + p.score
		}
	}
	if isNodeHeading(b.heading(left)) && isNodeHeading(b.heading(right)) && !b.holdsAttribute(left) && b.headerScore > 0 {
		score += 6
	}
	for _, c := range ends {
		if b.holdsAttribute(c) {
			score -= 8
		}
	}
	if b.header != nil && b.heading(0) != "" && !isNumber(b.heading(0)) && isNumber(b.heading(1)) {
		score -= 10 // a word and then numbers head a cross table
	}
	if b.header != nil && isIndexHeading(b.heading(0)) && left > 0 && b.column(0).mostlyWords() {
		score -= 6 // links are numbered; it is nodes that have names
	}
	if usual != [2]int{left, right} {
		if right > left+1 {
			score -= 2
		}
		score -= 3 * float64(min(max(left-usual[1], 0), 2))
	}
	return score
}

// preamble is the first row as text, if it is a comment.
func (b *body) preamble() string {
	if first := b.sample.rows[0]; first.marked {
		return strings.Join(first.cells, " ")
	}
	return ""
}

// weightColumn returns the column that is headed as a weight, or else the first one of
// numbers after the ends, or −1.
func (b *body) weightColumn(ends [2]int) int {
	for c, heading := range b.headings {
		if isWeight(heading) && c != ends[0] && c != ends[1] {
			return c
		}
	}
	next := max(ends[0], ends[1]) + 1
	if next < b.columnCount() && !b.holdsAttribute(next) && all(b.data, func(r row) bool { return isEntry(r.cell(next)) }) {
		return next
	}
	return -1
}

// proposeList proposes a list with one set of ids and with two, and with and without
// the rows of weight 0.
func (t *table) proposeList(l linkList, columns string, score float64) {
	twoSets := l.twoSetsEvidence()
	noZeros, hasZeros := t.noZerosEvidence(l)
	for _, bipartite := range []bool{false, true} {
		for _, dropZeros := range []bool{false, true} {
			if dropZeros && !hasZeros {
				continue
			}
			variant := l
			variant.bipartite = bipartite
			variant.dropZeros = dropZeros || !hasZeros && t.options.Zeros == no
			proposal := l.newLayout("edges", score+preference(twoSets, bipartite)+preference(noZeros, dropZeros))
			proposal.settings.columns = columns
			proposal.settings.bipartite = yesOrNo(bipartite)
			if hasZeros {
				proposal.settings.zeros = yesOrNo(!dropZeros)
			}
			if min(l.ends[0], l.ends[1]) == 0 {
				proposal.settings.index = no
			}
			proposal.form = variant
			t.layouts = append(t.layouts, proposal)
		}
	}
}

// preference turns the evidence for a choice into a cost for whichever side it is against.
func preference(evidence float64, chosen bool) float64 {
	if chosen {
		return min(evidence, 0)
	}
	return min(-evidence, 0)
}

// twoSetsEvidence weighs separate sets of ids for the two ends against one set.
func (l linkList) twoSetsEvidence() float64 {
	if l.bipartite || konectKind(l.preamble()) == "bip" {
		return 20
	}
	first, second := l.heading(l.ends[0]), l.heading(l.ends[1])
	if l.header == nil || !l.column(l.ends[0]).whole() || !l.column(l.ends[1]).whole() {
		return -20
	}
	if isActor(first) && isThing(second) || isThing(first) && isActor(second) {
		return -1
	}
	if strings.HasSuffix(bare(first), "id") && strings.HasSuffix(bare(second), "id") && len(headedPairs(l.headings)) == 0 {
		return -5
	}
	return -20
}

// noZerosEvidence weighs dropping the rows of weight 0 against keeping them. A matrix
// in long form lists every pair, and there a 0 is no link.
func (t *table) noZerosEvidence(l linkList) (evidence float64, hasZeros bool) {
	if l.weights < 0 {
		return 0, false
	}
	weights := l.column(l.weights).cells
	zeros := share(weights, func(cell string) bool { return isZero([]byte(cell)) })
	if zeros == 0 {
		return 0, false
	}
	first, second := l.column(l.ends[0]), l.column(l.ends[1])
	nodes := float64(len(first.values) + len(second.values) - first.sharedWith(second))
	pairs := math.Min(nodes*(nodes-1)/2, float64(len(first.values))*float64(len(second.values)))
	distinct := map[[2]string]bool{}
	for i, u := range first.cells {
		distinct[[2]string{u, second.cells[i]}] = true
	}
	listsAllPairs := len(distinct) == len(first.cells) && len(distinct) >= 9 && min(len(first.values), len(second.values)) > 2 &&
		zeros >= 0.1 && float64(t.rowsFrom(l.sample, l.data[0].offset)) >= pairs
	if listsAllPairs {
		return 5, true
	}
	return -10, true
}

func isZero(cell []byte) bool {
	v, ok := number(string(cell))
	return ok && v == 0 || strings.EqualFold(string(cell), "false")
}

func (l linkList) describe() string {
	says := fmt.Sprintf("links in columns %s and %s", l.columnName(l.ends[0]), l.columnName(l.ends[1]))
	if l.interaction {
		says = "links in column " + l.columnName(l.ends[0])
	}
	if l.bipartite {
		says += ", as two sets of ids"
	}
	if l.dropZeros {
		says += ", but not those of weight 0"
	}
	return says
}

func (b *body) columnName(c int) string {
	if b.heading(c) == "" {
		return strconv.Itoa(c + 1)
	}
	return fmt.Sprintf("%d (%s)", c+1, shortened(b.heading(c)))
}
