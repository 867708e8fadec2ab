package scene

import "slices"

// A Partition says which supernode holds each original node after T steps.
// Supernodes are known by their cores. The zero value is ready for Seek.
type Partition struct {
	T int
	// Owner gives the supernode that holds each original node.
	Owner []int32
	// Size counts a supernode's original nodes. It is indexed by core, and
	// meaningless for other nodes.
	Size []int32
	// Largest is the supernode of the greatest mass, or None while no step has
	// merged anything. In a tie it is the first to have reached that mass.
	Largest int32
}

// Seek makes p the partition of a run after t steps. It takes time linear in
// the number of original nodes, and allocates only to grow.
func (p *Partition) Seek(r *Run, t int) {
	p.T = t
	p.Largest = r.Largest(t)
	p.Owner = resized(p.Owner, r.N0())
	p.Size = resized(p.Size, r.N0())
	owners, sizes := p.Owner, p.Size
	var core, first int32
	for i, m := range r.order {
		if int(m.goneAt) > t {
			core = m.node
			first = int32(i)
		}
		owners[m.node] = core
		sizes[core] = int32(i) - first + 1
	}
}

// Members appends the original nodes in a supernode to dst, in ascending order.
func (p *Partition) Members(dst []int32, core int32) []int32 {
	for v, owner := range p.Owner {
		if owner == core {
			dst = append(dst, int32(v))
		}
	}
	return dst
}

// Distances sets dst[v], for each supernode v, to its distance from the given
// one, or to None if that exceeds limit. links are pairs of original nodes or
// of cores. It returns dst, grown if need be.
func (p *Partition) Distances(dst, links []int32, from int32, limit int) []int32 {
	dst = resized(dst, len(p.Owner))
	for i := range dst {
		dst[i] = None
	}
	dst[from] = 0
	for d := range int32(limit) {
		grew := false
		for i := 1; i < len(links); i += 2 {
			a, b := p.Owner[links[i-1]], p.Owner[links[i]]
			if dst[b] == d {
				a, b = b, a
			}
			if dst[a] == d && dst[b] == None {
				dst[b] = d + 1
				grew = true
			}
		}
		if !grew {
			break
		}
	}
	return dst
}

// A State is the coarse-grained graph after T steps. The slices that are indexed
// by core are meaningful only for those in Live. The zero value is ready for Seek.
type State struct {
	Partition
	// Live lists the supernodes in ascending order.
	Live []int32
	// Mass and Degree are indexed by core.
	Mass, Degree []int32
	// Links holds each link once, as a pair of cores.
	Links []int32

	contractor Contractor
}

// Seek makes s the state of a run after t steps. It takes time linear in the
// size of the original graph, and allocates only to grow.
func (s *State) Seek(r *Run, t int) {
	s.Partition.Seek(r, t)
	s.Live = slices.Grow(s.Live[:0], r.N0())
	for v, owner := range s.Owner {
		if owner == int32(v) {
			s.Live = append(s.Live, owner)
		}
	}
	s.Mass = append(s.Mass[:0], r.mass...)
	s.Degree = append(s.Degree[:0], r.degree...)
	for i := 1; i <= t; i++ {
		step := &r.steps[i]
		s.Mass[step.core] = step.mass
		s.Degree[step.core] = step.degree
	}
	s.Links = s.contractor.Contract(s.Links[:0], r.links, s.Owner)
	if r.Annealed() {
		return
	}
	// A merge also lowers the degrees of its neighbours, which no step records.
	clear(s.Degree)
	for _, v := range s.Links {
		s.Degree[v]++
	}
}

// OtherEnd returns the node that is linked to pairs[i], in a list of links that
// holds the two ends of each one after the other.
func OtherEnd(pairs []int32, i int) int32 {
	return pairs[i^1] // i+1 for an even i, and i−1 for an odd one
}
