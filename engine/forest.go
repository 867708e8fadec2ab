package engine

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/reuse"
)

const none = -1

// A node fills a quarter of a cache line with all that a step asks of it.
type node struct {
	// parent leads to the cluster's root. At the root it is minus the mass.
	parent int32
	// A cluster's open members, whose links are not yet followed, form a cycle
	// through next. At the root, open is one of them, or none.
	open, next int32
	// first is where the node's links start in forest.ends.
	first int32
}

// A forest is the union-find of the clusters. It is the whole of the masses-only
// algorithm, which reads each link end about once in a run.
type forest struct {
	nodes []node
	// ends holds the links. A negative entry closes a node's list early.
	ends []int32
	// live holds the roots, except those in the merge that is under way.
	live  bitset
	count int
	// absorbed are the roots that the target is taking in.
	absorbed []int32
	masses   Tally
	// gather may ask the other clusters once count has fallen to askBelow.
	askBelow int
	warmer   warmer
}

func (f *forest) reset(g *graph.Graph, massIsDegree bool) {
	n := g.Nodes()
	f.nodes, f.ends, f.live = reuse.Resized(f.nodes, n+1), g.Ends, f.live.emptied(n)
	f.count, f.askBelow, f.warmer.on = n, n/2, n >= warmFrom
	nodes := f.nodes
	for v, first := range g.First {
		nodes[v] = node{parent: -1, open: int32(v), next: int32(v), first: first}
	}
	for i := range n / 64 {
		f.live[i] = ^uint64(0)
	}
	f.live[n/64] = 1<<(n%64) - 1
	if !massIsDegree {
		f.masses.reset(n)
		f.masses.counts[1], f.masses.top, f.masses.sum = int32(n), 1, n
		return
	}
	f.masses.reset(len(g.Ends))
	for v := range int32(n) {
		nodes[v].parent = -g.Degree(v)
		f.masses.add(g.Degree(v))
	}
}

func (f *forest) mass(root int32) int32 { return -f.nodes[root].parent }

func (f *forest) links(v int32) []int32 { return f.ends[f.nodes[v].first:f.nodes[v+1].first] }

// find returns the root of v's cluster, and halves the path to it.
func find(nodes []node, v int32) int32 {
	for {
		parent := nodes[v].parent
		if parent < 0 {
			return v
		}
		above := nodes[parent].parent
		if above < 0 {
			return parent
		}
		nodes[v].parent, v = above, above
	}
}

// gather takes the target's neighbours out of live and lists them in absorbed.
func (f *forest) gather(target int32) {
	nodes, live, absorbed := f.nodes, f.live, f.absorbed[:0]
	live.remove(target)
	if f.count <= f.askBelow && int(f.mass(target)) > 2*f.count && int(f.mass(target)) > f.masses.sum/2 {
		// Most links of a giant are internal, so it is cheaper to ask the others.
		// Doing so once for each halving of their number keeps the run linear.
		f.askBelow = f.count / 2
		f.absorbed = f.gatherFromOutside(target, absorbed)
		return
	}
	start, cold := nodes[target].open, int32(none)
	if f.warmer.on && f.mass(target) > largeMerge {
		cold = start
	}
	for v := start; v != none; {
		if v == cold {
			cold = f.warmCycle(v, start)
		}
		for _, w := range f.links(v) {
			if w < 0 {
				break
			}
			if !live.has(w) {
				if w = find(nodes, w); !live.has(w) {
					continue
				}
			}
			live.remove(w)
			absorbed = append(absorbed, w)
		}
		if v = nodes[v].next; v == start {
			break
		}
	}
	f.absorbed = absorbed
}

func (f *forest) gatherFromOutside(target int32, absorbed []int32) []int32 {
	for root := range f.live.all() {
		if linked, _ := f.linked(root, target, len(f.ends)); linked {
			f.live.remove(root)
			absorbed = append(absorbed, root)
		}
	}
	return absorbed
}

// linked reports whether a link leads from one root to another, and how much of
// the budget of link ends is left. It gives up when that is negative.
func (f *forest) linked(from, to int32, budget int) (found bool, left int) {
	nodes := f.nodes
	start := nodes[from].open
	for v := start; v != none; {
		for _, w := range f.links(v) {
			if w < 0 {
				break
			}
			if budget--; budget < 0 || find(nodes, w) == to {
				return budget >= 0, budget
			}
		}
		if v = nodes[v].next; v == start {
			break
		}
	}
	return false, budget
}

// merge joins the target and the absorbed clusters, and returns the new root:
// the heaviest, or the lowest of those. Targets are drawn among the roots, so
// the choice must not depend on the order of absorbed.
func (f *forest) merge(target int32) (root int32) {
	nodes := f.nodes
	root = target
	heaviest := f.mass(target)
	total, open := heaviest, int32(none)
	f.masses.remove(heaviest)
	for _, v := range f.absorbed {
		mass := -nodes[v].parent
		total += mass
		f.masses.remove(mass)
		if mass > heaviest || mass == heaviest && v < root {
			root, heaviest = v, mass
		}
		// All the target's links are now internal, so its own cycle is dropped.
		open = f.joinCycles(open, nodes[v].open)
	}
	for _, v := range f.absorbed {
		nodes[v].parent = root
	}
	nodes[target].parent = root
	nodes[root].parent, nodes[root].open = -total, open
	f.masses.add(total)
	f.live.add(root)
	f.count -= len(f.absorbed)
	return root
}

func (f *forest) joinCycles(a, b int32) int32 {
	if a == none || b == none {
		return max(a, b)
	}
	f.nodes[a].next, f.nodes[b].next = f.nodes[b].next, f.nodes[a].next
	return a
}
