package engine

const (
	// Graphs below warmFrom nodes stay in the cache by themselves.
	warmFrom = 1 << 16
	// A merge with more than largeMerge parts warms itself, warmChunk at a time.
	largeMerge, warmChunk = 24, 128
)

// A warmer loads what the next steps will read, and changes nothing.
//
// A step is a chain of dependent cache misses. Walking the chains of a whole
// batch level by level lets the processor wait for many at once. Go has no
// portable prefetch, so these are plain loads.
type warmer struct {
	on                   bool
	members, starts, met [1024]int32
	// sink keeps the compiler from dropping the loads.
	sink int32
}

// warm prepares for steps on the clusters of the given nodes.
func (p *Process) warm(nodes []int32) {
	w, f := &p.forest.warmer, &p.forest
	if !w.on {
		return
	}
	level := w.met[:copy(w.met[:], nodes)]
	if p.rule != uniform || p.annealed {
		climb(f.nodes, level)
	}
	if p.usesUrn() {
		w.touch(p.urn.held, level)
	}
	if p.exact {
		w.touch(p.linker.degree, level)
	}
	if p.annealed {
		return
	}
	for range min(p.radius, 3) {
		level = w.visit(f, level)
		climb(f.nodes, level)
	}
	if p.exact {
		p.linker.warmSweeps(level)
		return
	}
	sink := int32(0)
	for _, v := range level {
		sink += f.nodes[max(f.nodes[v].open, 0)].next
	}
	w.sink += sink
}

func (w *warmer) touch(values, at []int32) {
	sink := int32(0)
	for _, v := range at {
		sink += values[v]
	}
	w.sink += sink
}

// warmSweeps prepares for reading the links of the given clusters, except the large ones.
func (l *linker) warmSweeps(roots []int32) {
	w, kept := &l.warmer, 0
	for _, v := range roots {
		w.met[kept] = v
		if l.degree[v] < minHubDegree {
			kept++
		}
	}
	l.warmFinds(w.visit(l.forest, w.met[:kept]))
}

// warmFinds prepares for finding the roots of a list, which it overwrites.
func (f *forest) warmFinds(list []int32) {
	kept := 0
	for _, v := range list {
		list[kept] = v
		kept += int(1 - f.live.bit(v))
	}
	climb(f.nodes, list[:kept])
}

// warmCycle prepares for following the links of some open members, from v up to
// start, and returns the member after them.
func (f *forest) warmCycle(v, start int32) int32 {
	w, n := &f.warmer, 0
	for n < warmChunk {
		w.members[n], w.starts[n], v = v, f.nodes[v].first, f.nodes[v].next
		if n++; v == start {
			break
		}
	}
	w.touch(f.ends, w.starts[:n])
	met := w.met[:0]
	for _, member := range w.members[:n] {
		met = appendEnds(met, f.links(member))
	}
	f.warmFinds(met)
	return v
}

// appendEnds adds a node's first link ends, as far as list has room.
func appendEnds(list, links []int32) []int32 {
	const most = 8
	for _, end := range links[:min(len(links), most, cap(list)-len(list))] {
		list = append(list, max(end, 0))
	}
	return list
}

// visit reads the first links of the given clusters, and returns the nodes that
// they lead to.
func (w *warmer) visit(f *forest, roots []int32) []int32 {
	const mostMembers = 6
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
			met = appendEnds(met, f.links(v))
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
