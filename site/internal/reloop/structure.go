package reloop

import "slices"

// A nest lays blocks out along their dominator tree, so that every jump becomes a
// branch to an enclosing label (Ramsey, "Beyond Relooper", ICFP 2022).
type nest struct {
	blocks [][]step
	// rank is a block's place in reverse postorder. Only a loop leads to a lower one.
	rank      []int
	dominated [][]int // directly, by rising rank
	headsLoop []bool
	out       []byte
}

// A label is where a branch leads: to the start of a block, from before or behind.
type label struct {
	block int
	loop  bool
}

// structure returns the blocks' code with direct branches, to stand in an if beside
// the dispatch. It reports false if a loop has two entrances.
func structure(blocks [][]step) (code []byte, ok bool) {
	count := len(blocks)
	n := nest{blocks: blocks, rank: make([]int, count), dominated: make([][]int, count), headsLoop: make([]bool, count)}
	order := n.reversePostorder()
	for rank, b := range order {
		n.rank[b] = rank
	}
	dominator := map[int]int{}
	for _, b := range order {
		if b != 0 {
			n.dominated[dominator[b]] = append(n.dominated[dominator[b]], b)
		}
		for _, s := range blocks[b] {
			if s.kind != jump {
				continue
			}
			if n.rank[s.to] <= n.rank[b] {
				n.headsLoop[s.to] = true
			} else if other, seen := dominator[s.to]; seen {
				dominator[s.to] = n.commonDominator(dominator, b, other)
			} else {
				dominator[s.to] = b
			}
		}
	}
	ok = n.write(0, nil)
	return n.out, ok
}

func (n *nest) reversePostorder() (order []int) {
	seen := make([]bool, len(n.blocks))
	var visit func(b int)
	visit = func(b int) {
		seen[b] = true
		for _, s := range n.blocks[b] {
			if s.kind == jump && !seen[s.to] {
				visit(s.to)
			}
		}
		order = append(order, b)
	}
	visit(0)
	slices.Reverse(order)
	return order
}

func (n *nest) commonDominator(dominator map[int]int, a, b int) int {
	for a != b {
		if n.rank[a] > n.rank[b] {
			a = dominator[a]
		} else {
			b = dominator[b]
		}
	}
	return a
}

// write adds a block and those that it dominates, within the labels, outermost first.
func (n *nest) write(b int, labels []label) bool {
	if n.headsLoop[b] {
		n.out, labels = append(n.out, opLoop, noResult), append(labels, label{b, true})
	}
	for _, below := range slices.Backward(n.dominated[b]) {
		n.out, labels = append(n.out, opBlock, noResult), append(labels, label{below, false})
	}
	for _, s := range n.blocks[b] {
		switch s.kind {
		case plain:
			n.out = append(n.out, s.bytes...)
		case unwind:
			n.out = appendNumber(append(n.out, opBranchIf), s.depth+len(labels)+1)
		case jump:
			at := slices.Index(labels, label{s.to, n.rank[s.to] <= n.rank[b]})
			if at < 0 {
				return false
			}
			n.out = appendNumber(append(n.out, opBranch), s.depth+len(labels)-1-at)
		}
	}
	for _, below := range n.dominated[b] {
		n.out, labels = append(n.out, opEnd), labels[:len(labels)-1]
		if !n.write(below, labels) {
			return false
		}
	}
	if n.headsLoop[b] {
		n.out = append(n.out, opEnd)
	}
	return true
}
