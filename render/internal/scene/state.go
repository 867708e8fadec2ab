package scene

// A State is the coarse-grained graph after T steps. Supernodes are known by
// their cores, and the slices that are indexed by core are meaningful only for
// those in Live. The zero value is ready for Seek.
type State struct {
	T int
	// Live lists the supernodes in ascending order.
	Live []int32
	// Owner gives the supernode that holds each original node.
	Owner []int32
	// Mass, Size (in original nodes), Degree and Name are indexed by core.
	// A supernode's name is the node that the engine and its traces call it.
	Mass, Size, Degree, Name []int32
	// Links holds each link once, as a pair of cores.
	Links []int32
	// Largest is the supernode of the greatest mass, or None while no step has
	// merged anything. In a tie, the first to get there keeps the title.
	Largest int32

	contractor Contractor
}

// Seek makes s the state of a run after t steps. It takes time linear in the
// size of the original graph, and allocates only to grow.
func (s *State) Seek(r *Run, t int) {
	n := r.N0()
	s.T, s.Largest = t, r.steps[t].largest
	s.Owner, s.Size, s.Name = resized(s.Owner, n), resized(s.Size, n), resized(s.Name, n)
	s.Mass, s.Degree = append(s.Mass[:0], r.mass...), append(s.Degree[:0], r.degree...)
	s.Live = resized(s.Live, n)[:0]
	for v := range int32(n) {
		s.Owner[v], s.Name[v], s.Size[v] = v, v, 1
		if int(r.goneAt[v]) > t {
			s.Live = append(s.Live, v)
		}
	}
	for i := 1; i <= t; i++ {
		step := &r.steps[i]
		s.Name[step.core], s.Mass[step.core], s.Degree[step.core] = step.name, step.mass, step.degree
	}
	// Latest first, so that a node's host already knows its owner.
	for i := n - r.Nodes(t) - 1; i >= 0; i-- {
		v := r.departed[i]
		owner := s.Owner[r.host[v]]
		s.Owner[v] = owner
		s.Size[owner]++
	}
	s.Links = s.contractor.Contract(s.Links[:0], r.links, s.Owner)
	if !r.Annealed() {
		clear(s.Degree)
		for _, v := range s.Links {
			s.Degree[v]++
		}
	}
}

// Members appends the original nodes in a supernode to dst, in ascending order.
func (s *State) Members(dst []int32, core int32) []int32 {
	for v, owner := range s.Owner {
		if owner == core {
			dst = append(dst, int32(v))
		}
	}
	return dst
}

// Distances sets dst[v], for each supernode v, to its distance from the given
// one, or to None if that exceeds limit. It returns dst, grown if need be.
func (s *State) Distances(dst []int32, from int32, limit int) []int32 {
	dst = resized(dst, len(s.Owner))
	for i := range dst {
		dst[i] = None
	}
	dst[from] = 0
	for d, grew := int32(0), true; grew && int(d) < limit; d++ {
		grew = false
		for i, v := range s.Links {
			if w := s.Links[i^1]; dst[v] == d && dst[w] == None {
				dst[w], grew = d+1, true
			}
		}
	}
	return dst
}
