package graphio

// weighSize weighs the numbers above a list as its size. It reports false if they cannot be.
func (t *table) weighSize(l *linkList) (score float64, fits bool) {
	size := l.size
	if size == nil {
		return 0, true
	}
	if len(size) == 1 && l.width > 1 {
		score = 4 // one number is no link
		l.declareNodes(size[0])
		return score, true
	}
	links := size[len(size)-1]
	rows := t.rowsFrom(l.sample, l.data[0].offset)
	first, second := l.column(l.ends[0]), l.column(l.ends[1])
	highest := max(first.high, second.high)
	numbered := first.whole() && second.whole()
	nodes := size[0]
	switch {
	case len(size) == 3:
		fits = links == rows && numbered && first.high <= float64(size[0]) && second.high <= float64(size[1])
		l.bipartite = size[0] != size[1]
		if l.bipartite {
			nodes += size[1]
		}
	case size[0] == rows && float64(size[0]) > highest+1 && links != rows: // links first, then nodes
		nodes = size[1]
		links = size[0]
		fits = l.declareNodes(nodes)
	default:
		fits = (links == rows || 2*links == rows) && l.declareNodes(nodes)
	}
	l.declared = min(nodes, maxNodes)
	switch {
	case !fits:
		return 0, false
	case !numbered, l.skip > 1 && len(l.sample.rows[0].cells) == 1, len(size) != l.width, len(size) == 2 && float64(links) > highest+1:
		return 10, true // as a link, the line would be unlike the others
	case len(size) == 3:
		return min(float64(rows+2), 8), true
	case links != rows:
		return -5, true
	}
	return 0, true
}

// declareNodes takes a stated number of nodes, if the ids allow it.
func (l *linkList) declareNodes(nodes int) bool {
	first, second := l.column(l.ends[0]), l.column(l.ends[1])
	distinct := len(first.values) + len(second.values) - first.sharedWith(second)
	if nodes < distinct || nodes > maxNodes || nodes != distinct && first.whole() && max(first.high, second.high) > float64(nodes) {
		return false
	}
	if len(l.size) > 1 || nodes <= 2*distinct && nodes != len(l.data) {
		l.declared = nodes
	}
	return true
}
