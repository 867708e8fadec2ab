package scene

import "slices"

// A member is a node in Run.order, with the step at which it stops being a core.
type member struct{ node, goneAt int32 }

// findOrder lists the nodes so that at every step each supernode is one stretch
// of the list, led by its core. Each merge puts the parts' stretches after the
// core's. If step 1 merges c into a, and step 2 merges a into b, the list is
// b a c, and its stretches are b|a|c, then b|ac, then bac.
//
// A partition then takes one pass in order, which on a large lattice is several
// times faster than following the merges, whose nodes are scattered in memory.
func (r *Run) findOrder() {
	size := slices.Repeat([]int32{1}, r.N0())
	// place is first a node's distance from its host, and then from the list's start.
	place := make([]int32, r.N0())
	for _, v := range r.departed {
		place[v] = size[r.host[v]]
		size[r.host[v]] += size[v]
	}
	next := int32(0)
	for v, goneAt := range r.goneAt {
		if int(goneAt) > r.Steps() {
			place[v] = next
			next += size[v]
		}
	}
	for _, v := range slices.Backward(r.departed) {
		place[v] += place[r.host[v]]
	}
	r.order = make([]member, r.N0())
	for v, goneAt := range r.goneAt {
		r.order[place[v]] = member{int32(v), goneAt}
	}
}
