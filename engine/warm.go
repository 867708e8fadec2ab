package engine

// Graphs below this many nodes stay in the cache by themselves.
const warmFrom = 1 << 16

// A warmer holds the work lists of Process.warm.
type warmer struct {
	members, starts, met [1024]int32
	// sink keeps the compiler from dropping the loads.
	sink int32
}

// warm loads what steps on the given roots will read, and changes nothing.
//
// A step is a chain of dependent cache misses. Walking the chains of a whole
// batch level by level lets the processor wait for many at once. Go has no
// portable prefetch, so these are plain loads.
func (p *Process) warm(targets []int32) {
	if p.graph.Nodes() < warmFrom || p.annealed {
		return
	}
	w, f := &p.warmer, &p.forest
	neighbours := w.visit(f, targets)
	climb(f.nodes, neighbours)
	sink := int32(0)
	if !p.exact {
		for _, v := range neighbours {
			sink += f.nodes[max(f.nodes[v].open, 0)].next
		}
		w.sink += sink
		return
	}
	for _, v := range targets {
		sink += p.linker.degree[v]
	}
	w.sink += sink
	// The neighbours' links are read too, except the hub's.
	kept := 0
	for _, v := range neighbours {
		neighbours[kept] = v
		if p.linker.degree[v] < minHubDegree {
			kept++
		}
	}
	beyond := w.visit(f, neighbours[:kept])
	kept = 0
	for _, v := range beyond {
		beyond[kept] = v
		kept += int(1 - f.live.bit(v))
	}
	climb(f.nodes, beyond[:kept])
}

// visit reads the first links of the given clusters, and returns the nodes that
// they lead to.
func (w *warmer) visit(f *forest, roots []int32) []int32 {
	const mostMembers, mostLinks = 6, 8
	nodes, sink := f.nodes, int32(0)
	members, starts := w.members[:len(roots)], w.starts[:len(roots)]
	for i, v := range roots {
		starts[i] = max(nodes[v].open, 0)
	}
	copy(members, starts)
	met := w.met[:0]
	for range mostMembers {
		for _, v := range members {
			sink += nodes[v].first + nodes[v+1].first
		}
		for _, v := range members {
			sink += f.ends[nodes[v].first]
		}
		kept := 0
		for i, v := range members {
			links := f.links(v)
			for _, end := range links[:min(len(links), mostLinks, cap(met)-len(met))] {
				met = append(met, max(end, 0))
			}
			members[kept], starts[kept] = nodes[v].next, starts[i]
			if members[kept] != starts[kept] {
				kept++
			}
		}
		members = members[:kept]
	}
	w.sink += sink
	return met
}

// climb replaces each node by its root, or by a node near that.
func climb(nodes []node, list []int32) {
	for range 3 {
		for i, v := range list {
			// Step to the parent unless it is negative, without a branch.
			parent := nodes[v].parent
			list[i] = parent ^ (parent^v)&(parent>>31)
		}
	}
}
