package graphio

import (
	"slices"
	"strings"
)

// A metisHeader is the first line of a METIS graph: "nodes links [fmt [ncon]]". A line
// for each node follows, with its neighbours' numbers from 1.
type metisHeader struct {
	nodes, links int
	// leading counts the sizes and weights at the start of a node's line.
	leading int
	// weighted says that each neighbour is followed by its link's weight.
	weighted bool
}

func parseMETISHeader(cells []string) (h metisHeader, ok bool) {
	if len(cells) < 2 || len(cells) > 4 {
		return h, false
	}
	counts := plainNumbers(slices.Concat(cells[:2], cells[min(3, len(cells)):]))
	// The three digits of fmt say whether there are node sizes, node weights and link weights.
	digits := "000"
	if len(cells) > 2 {
		digits += cells[2]
	}
	if counts == nil || len(digits) > 6 || strings.Trim(digits, "01") != "" {
		return h, false
	}
	digits = digits[len(digits)-3:]
	h = metisHeader{nodes: counts[0], links: counts[1], weighted: digits[2] == '1'}
	if digits[0] == '1' {
		h.leading++
	}
	if digits[1] == '1' {
		h.leading += max(1, slices.Max(append(counts[2:], 0)))
	}
	return h, true
}

// isMETIS reports whether the text is a sound METIS graph, or is named and starts like one.
func (s *source) isMETIS() bool {
	rows := rowScanner{text: s.text, separator: blanks}
	if !rows.scanData() {
		return false
	}
	h, ok := parseMETISHeader(rows.row().cells)
	if !ok || h.nodes < 3 || h.links < 2 {
		return false
	}
	if s.hasExtension("metis") {
		return true
	}
	const mostComments = 1000
	if spare := s.lines() - h.nodes; spare < -mostComments || spare > mostComments {
		return false
	}
	b := s.newBuilder()
	return b.readMETIS() == nil
}

func (b *builder) readMETIS() error {
	s := rowScanner{text: b.text, separator: blanks}
	s.scanData()
	h, ok := parseMETISHeader(s.row().cells)
	if !ok {
		return b.errorAt(s.start, "a METIS graph starts with its numbers of nodes and links")
	}
	if h.nodes > maxNodes {
		return b.errorAt(s.start, "the file declares %d nodes, and the limit is %d", h.nodes, maxNodes)
	}
	b.declared = h.nodes
	b.info.Weighted = h.weighted
	step := 1
	if h.weighted {
		step = 2
	}
	// Each link is listed at both its ends, so these two sums agree.
	var upward, downward uint64
	node, mentions := 0, 0
	for s.scanLine() {
		if err := b.reachedRow(&s); err != nil {
			return err
		}
		if s.atComment() || len(s.cells) == 0 && node == h.nodes {
			continue
		}
		node++
		if node > h.nodes {
			return b.errorAt(s.start, "the file declares %s, and has more lines", plural(h.nodes, "node"))
		}
		v := b.nodeNumber(node)
		for i := h.leading; i < len(s.cells); i += step {
			w, err := b.numbered(s.cells[i], h.nodes, 0, s.start)
			if err != nil {
				return err
			}
			mentions++
			product := uint64(v+1) * uint64(w+1) * uint64(v+w+1)
			if v < w {
				upward += product
				b.link(v, w)
			} else {
				downward += product
			}
		}
	}
	if mentions != 2*h.links {
		return b.errorAt(len(b.text), "the file declares %s, which have %d ends, and lists %d", plural(h.links, "link"), 2*h.links, mentions)
	}
	if upward != downward {
		return b.errorAt(len(b.text), "some link is listed at only one of its ends, which METIS does not allow")
	}
	return nil
}
