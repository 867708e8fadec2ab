package engine

import (
	"math"

	"rsrlab/engine/graph"
)

// A linker keeps exact degrees beside a forest.
//
// When clusters merge, only the links of the smaller ones are read. What remains
// is to know which of their neighbours the largest, the base, already had. That
// is asked from the shorter side, or in one bit if the base is the hub.
type linker struct {
	*forest
	roots []rootLinks
	// pruned is the forest's own copy of the link ends, which sweeps shorten.
	pruned  []int32
	degrees Tally

	// A round is the sweeps of one merge; each sweep has a tick of its own.
	tick, roundStart uint32
	// outside lists the distinct roots that this round has met.
	outside []int32

	// hub is a root of nearly the largest degree, or none.
	hub     int32
	nearHub bitset
}

type rootLinks struct {
	degree int32
	seen   uint32 // the tick of the last sweep that met this root
}

// minHubDegree spares small clusters the cost of being elected.
const minHubDegree = 32

func (l *linker) reset(f *forest, g *graph.Graph, annealed bool) {
	l.forest, l.roots, l.tick, l.hub = f, resized(l.roots, g.Nodes()), 0, none
	l.degrees.reset(len(g.Ends))
	for v := range l.roots {
		l.roots[v] = rootLinks{degree: g.Degree(int32(v))}
		l.degrees.add(l.roots[v].degree)
	}
	if !annealed {
		l.pruned, l.nearHub = resized(l.pruned, len(g.Ends)), l.nearHub.emptied(g.Nodes())
		copy(l.pruned, g.Ends)
		f.ends = l.pruned
	}
}

// mergeLinked is forest.merge with the degrees kept exact.
func (l *linker) mergeLinked(target int32) int32 {
	base, nearHub := l.absorbed[0], false
	for _, v := range l.absorbed {
		if v == l.hub || base != l.hub && l.roots[v].degree > l.roots[base].degree {
			base = v
		}
		nearHub = nearHub || l.nearHub.has(v)
	}
	l.beginRound(len(l.absorbed))
	inside := int32(1) // the base's links within the merge: so far, to the target
	for _, v := range l.absorbed {
		if v != base {
			if l.sweep(v); l.roots[base].seen == l.tick {
				inside++
			}
		}
	}
	var degree int32
	if shared, ok := l.sharedWith(base); ok {
		for _, v := range l.outside[:shared] {
			l.dropLink(v)
		}
		degree = l.roots[base].degree - inside + int32(len(l.outside)-shared)
	} else {
		l.sweep(base)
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
	if degree >= minHubDegree && (l.hub == none || degree/2 > l.roots[l.hub].degree) {
		l.elect(root)
	}
	return root
}

func (l *linker) mergeWithDegree(target, degree int32) int32 {
	l.degrees.remove(l.roots[target].degree)
	for _, v := range l.absorbed {
		l.degrees.remove(l.roots[v].degree)
	}
	root := l.merge(target)
	l.roots[root].degree = degree
	l.degrees.add(degree)
	return root
}

// sharedWith moves the outside roots that are linked to base to the front, and
// counts them. It gives up if sweeping the base would be cheaper.
func (l *linker) sharedWith(base int32) (shared int, ok bool) {
	budget := int(l.roots[base].degree)
	for i, v := range l.outside {
		var linked bool
		switch l.hub {
		case base:
			linked = l.nearHub.has(v)
			l.nearHub.add(v)
		case v:
			linked = l.nearHub.has(base)
		default:
			if budget < 2*(len(l.outside)-i) {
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
	r := &l.roots[root]
	l.degrees.remove(r.degree)
	r.degree--
	l.degrees.add(r.degree)
}

func (l *linker) beginRound(sweeps int) {
	if l.tick > math.MaxUint32-uint32(sweeps)-1 {
		for i := range l.roots {
			l.roots[i].seen = 0
		}
		l.tick = 0
	}
	l.roundStart, l.outside = l.tick+1, l.outside[:0]
}

// sweep reads a cluster's links and keeps those to live roots that this round has
// not met, which it adds to outside. A root met by an earlier sweep of the round
// is about to have two links to one supernode, and so loses one.
func (l *linker) sweep(root int32) {
	l.tick++
	nodes, roots, tick := l.nodes, l.roots, l.tick
	roots[root].seen = tick
	start, open := nodes[root].open, int32(none)
	for v := start; v != none; {
		links, kept := l.links(v), 0
		for _, w := range links {
			if w < 0 {
				break
			}
			w = find(nodes, w)
			seen := roots[w].seen
			roots[w].seen = tick
			switch {
			case seen == tick || !l.live.has(w):
			case seen >= l.roundStart:
				l.dropLink(w)
			default:
				l.outside = append(l.outside, w)
				links[kept] = w
				kept++
			}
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
	nodes[root].open = open
}

// neighbours returns a root's neighbours, valid until the next merge.
func (l *linker) neighbours(root int32) []int32 {
	l.beginRound(1)
	l.sweep(root)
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
