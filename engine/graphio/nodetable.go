package graphio

import "slices"

// A nodeTable lists nodes and their attributes. It holds no links, so reading it fails.
type nodeTable struct{ *body }

func (nodeTable) describe() string { return "a table of nodes" }

func (n nodeTable) read(out *builder) error {
	return notANetwork{out.errorAt(n.offset, "this looks like a table of nodes, with one row for each; open the table of links that goes with it")}
}

// proposeNodeTable does so if the first column names each row once, and no two
// columns hold the same names.
func (t *table) proposeNodeTable(b *body) {
	key := 0
	if b.header != nil && b.heading(0) == "" && b.columnCount() > 2 && !b.column(0).mostlyWords() {
		key = 1
	}
	if b.size != nil || len(b.data) < 2 || !b.column(key).unique() || b.sharesNames() {
		return
	}
	named := b.column(key+1).mostlyWords() && b.column(key+1).unique()
	score := 0.0
	if b.header == nil {
		if !b.column(0).counter() || !named {
			return
		}
		score = 9
	} else {
		score = b.nodeHeadingEvidence(key, named)
	}
	if score > 0 {
		proposal := b.newLayout("nodes", b.score+b.headerScore+score)
		proposal.form = nodeTable{b}
		t.layouts = append(t.layouts, proposal)
	}
}

func (b *body) nodeHeadingEvidence(key int, named bool) float64 {
	if slices.ContainsFunc(headedPairs(b.headings), func(p headedPair) bool { return p.score > 0 }) || interactionColumn(b.headings, b.data) >= 0 {
		return 0
	}
	keyed := oneOf(bare(b.heading(key)), "id index key name label node nodeid nodename vertex vertexid")
	others := b.headings[min(key+1, len(b.headings)):]
	attributes := count(others, func(h string) bool { return isNodeAttribute(h) || keyed && oneOf(bare(h), "x y z") })
	unknown := len(others) - attributes - count(others, func(h string) bool { return isAttribute(h) && !isNodeAttribute(h) })
	switch {
	case keyed && (named && isNodeAttribute(b.heading(key+1)) || attributes > 0 && unknown <= 1 || attributes > 1):
		return 16
	case attributes > 0 && unknown == 0:
		return 10
	case len(others) >= 2 && len(b.data) >= 5 && !b.column(key+1).constant() && b.column(key).sharedWith(b.column(key+1)) == 0 && !b.holdsAttribute(key):
		return 7 // as links, the rows would be nothing but separate stars
	case keyed:
		return 4
	}
	return 0
}

// sharesNames reports whether two of the first columns hold the same words.
func (b *body) sharesNames() bool {
	for second := range min(b.columnCount(), widestWeighed) {
		for first := range second {
			u, v := b.column(first), b.column(second)
			copied := len(u.cells) > 0 && u.cells[0] == v.cells[0] // as a label may copy its id
			if u.mostlyWords() && v.mostlyWords() && !copied && likeness(u, v, b.whole) >= 12 {
				return true
			}
		}
	}
	return false
}
