package engine

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/reuse"
)

// A linker keeps exact degrees beside a forest.
//
// When clusters merge, only the links of the smaller ones are read. What remains
// is to know which of their neighbours the largest, the base, already had. That
// is asked from the shorter side, or in one bit if the base is the hub.
type linker struct {
	*forest
	degree []int32 // by root
	// pruned is the forest's own copy of the link ends, which sweeps shorten.
	pruned  []int32
	degrees Tally

	// A round is the sweeps of one merge. met and outside hold the roots that it
	// has met, metNow those that the present sweep has, and again those in both.
	// Sets of bits, unlike a stamp for each root, stay in the cache.
	met, metNow    bitset
	outside, again []int32

	// hub is a root of nearly the largest degree, or none.
	hub     int32
	nearHub bitset
}

// minHubDegree spares small clusters the cost of being elected.
const minHubDegree = 32

func (l *linker) reset(f *forest, g *graph.Graph, annealed bool) {
	l.forest, l.degree, l.hub = f, reuse.Resized(l.degree, g.Nodes()), none
	l.degrees.reset(len(g.Ends))
	for v := range l.degree {
		l.degree[v] = g.Degree(int32(v))
		l.degrees.add(l.degree[v])
	}
	if !annealed {
		l.pruned, l.nearHub = reuse.Resized(l.pruned, len(g.Ends)), l.nearHub.emptied(g.Nodes())
		l.met, l.metNow, l.outside = l.met.emptied(g.Nodes()), l.metNow.emptied(g.Nodes()), l.outside[:0]
		copy(l.pruned, g.Ends)
		f.ends = l.pruned
	}
}

// mergeLinked is forest.merge with the degrees kept exact.
func (l *linker) mergeLinked(target int32) int32 {
	base, nearHub := l.absorbed[0], false
	for _, v := range l.absorbed {
		if v == l.hub || base != l.hub && l.degree[v] > l.degree[base] {
			base = v
		}
		nearHub = nearHub || l.nearHub.has(v)
	}
	l.beginRound()
	inside := int32(1) // the base's links within the merge: so far, to the target
	for i, v := range l.absorbed {
		if i%warmChunk == 0 && len(l.absorbed) > largeMerge && l.warmer.on {
			l.warmSweeps(l.absorbed[i:min(i+warmChunk, len(l.absorbed))])
		}
		if v != base && l.sweep(v, base) {
			inside++
		}
	}
	var degree int32
	if shared, ok := l.sharedWith(base); ok {
		for _, v := range l.outside[:shared] {
			l.dropLink(v)
		}
		degree = l.degree[base] - inside + int32(len(l.outside)-shared)
	} else {
		l.sweep(base, none)
		degree = int32(len(l.outside))
	}

	hit, joined := target == l.hub, base == l.hub
	root := l.mergeWithDegree(target, degree)
	if l.nearHub.remove(root); nearHub && !hit && !joined {
		l.nearHub.add(root)
	}
	if hit {
		l.hub = none
	} else if joined {
		l.hub = root
	}
	if degree >= minHubDegree && (l.hub == none || degree/2 > l.degree[l.hub]) {
		l.elect(root)
	}
	return root
}

func (l *linker) mergeWithDegree(target, degree int32) int32 {
	l.degrees.remove(l.degree[target])
	for _, v := range l.absorbed {
		l.degrees.remove(l.degree[v])
	}
	root := l.merge(target)
	l.degree[root] = degree
	l.degrees.add(degree)
	return root
}

// sharedWith moves the outside roots that are linked to base to the front, and
// counts them. It gives up if sweeping the base would be cheaper.
func (l *linker) sharedWith(base int32) (shared int, ok bool) {
	budget := int(l.degree[base])
	for i, v := range l.outside {
		var linked bool
		switch l.hub {
		case base:
			linked = l.nearHub.has(v)
			l.nearHub.add(v)
		case v:
			linked = l.nearHub.has(base)
		default:
			if budget < 6*(len(l.outside)-i) {
				return 0, false
			}
			if linked, budget = l.linked(v, base, budget); budget < 0 {
				return 0, false
			}
		}
		if linked {
			l.outside[i], l.outside[shared] = l.outside[shared], v
			shared++
		}
	}
	return shared, true
}

func (l *linker) dropLink(root int32) {
	l.degrees.remove(l.degree[root])
	l.degree[root]--
	l.degrees.add(l.degree[root])
}

func (l *linker) beginRound() {
	for _, v := range l.outside {
		l.met.remove(v)
	}
	l.outside = l.outside[:0]
}

// sweep reads a cluster's links and keeps those to live roots that this round has
// not met, which it adds to outside. A root met by an earlier sweep of the round
// is about to have two links to one supernode, and so loses one. It reports
// whether any link led to base.
func (l *linker) sweep(root, base int32) (toBase bool) {
	nodes, live, met, metNow := l.nodes, l.live, l.met, l.metNow
	outside, again := l.outside, l.again[:0]
	start, open := nodes[root].open, int32(none)
	for v := start; v != none; {
		links, kept := l.links(v), 0
		for _, w := range links {
			if w < 0 {
				break
			}
			if !live.has(w) {
				if w = find(nodes, w); !live.has(w) {
					toBase = toBase || w == base
					continue
				}
			}
			if !met.has(w) {
				met.add(w)
				outside = append(outside, w)
				links[kept] = w
				kept++
			} else if !metNow.has(w) {
				again = append(again, w)
			}
			metNow.add(w)
		}
		if kept < len(links) {
			links[kept] = none
		}
		next := nodes[v].next
		if kept > 0 {
			nodes[v].next = v
			open = l.joinCycles(open, v)
		}
		if v = next; v == start {
			break
		}
	}
	for _, w := range outside[len(l.outside):] {
		metNow.remove(w)
	}
	for _, w := range again {
		metNow.remove(w)
		l.dropLink(w)
	}
	nodes[root].open, l.outside, l.again = open, outside, again
	return toBase
}

// neighbours returns a root's neighbours, valid until the next merge.
func (l *linker) neighbours(root int32) []int32 {
	l.beginRound()
	l.live.remove(root)
	l.sweep(root, none)
	l.live.add(root)
	return l.outside
}

func (l *linker) elect(root int32) {
	if l.hub != none {
		for _, v := range l.neighbours(l.hub) {
			l.nearHub.remove(v)
		}
	}
	l.hub = root
	for _, v := range l.neighbours(root) {
		l.nearHub.add(v)
	}
}
