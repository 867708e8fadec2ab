package reloop

import (
	"slices"

	"rsrlab/site/internal/wasmfile"
)

// A layout arranges blocks along their dominator tree, so that every jump becomes a
// branch to an enclosing label (Ramsey, "Beyond Relooper", ICFP 2022).
type layout struct {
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
	l := layout{blocks: blocks, rank: make([]int, count), dominated: make([][]int, count), headsLoop: make([]bool, count)}
	order := l.reversePostorder()
	for rank, b := range order {
		l.rank[b] = rank
	}
	dominator := map[int]int{}
	for _, b := range order {
		if b != 0 {
			l.dominated[dominator[b]] = append(l.dominated[dominator[b]], b)
		}
		for _, s := range blocks[b] {
			if s.kind != jump {
				continue
			}
			if l.rank[s.to] <= l.rank[b] {
				l.headsLoop[s.to] = true
			} else if other, seen := dominator[s.to]; seen {
				dominator[s.to] = l.commonDominator(dominator, b, other)
			} else {
				dominator[s.to] = b
			}
		}
	}
	ok = l.write(0, nil)
	return l.out, ok
}

func (l *layout) reversePostorder() (order []int) {
	seen := make([]bool, len(l.blocks))
	var visit func(b int)
	visit = func(b int) {
		seen[b] = true
		for _, s := range l.blocks[b] {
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

func (l *layout) commonDominator(dominator map[int]int, a, b int) int {
	for a != b {
		if l.rank[a] > l.rank[b] {
			a = dominator[a]
		} else {
			b = dominator[b]
		}
	}
	return a
}

// write adds a block and those that it dominates, within the labels, outermost first.
func (l *layout) write(b int, labels []label) bool {
	if l.headsLoop[b] {
		l.out = append(l.out, opLoop, noResult)
		labels = append(labels, label{b, true})
	}
	for _, below := range slices.Backward(l.dominated[b]) {
		l.out = append(l.out, opBlock, noResult)
		labels = append(labels, label{below, false})
	}
	for _, s := range l.blocks[b] {
		switch s.kind {
		case plain:
			l.out = append(l.out, s.bytes...)
		case unwind:
			l.out = wasmfile.AppendNumber(append(l.out, opBranchIf), s.depth+len(labels)+1)
		case jump:
			at := slices.Index(labels, label{s.to, l.rank[s.to] <= l.rank[b]})
			if at < 0 {
				return false
			}
			l.out = wasmfile.AppendNumber(append(l.out, opBranch), s.depth+len(labels)-1-at)
		}
	}
	for _, below := range l.dominated[b] {
		l.out = append(l.out, opEnd)
		labels = labels[:len(labels)-1]
		if !l.write(below, labels) {
			return false
		}
	}
	if l.headsLoop[b] {
		l.out = append(l.out, opEnd)
	}
	return true
}
