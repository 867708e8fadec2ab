package engine

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// Everything in this file decides which steps a seed gives. Changing even the
// batch size would break shared links.

// A lottery draws roots uniformly: from a list that holds them all, rejecting
// the dead. It draws a batch ahead, so that the batch's cache misses can overlap.
type lottery struct {
	// entrants is empty while the list is still every node.
	entrants []int32
	size     int32
	batch    [64]int32
	pending  []int32
}

func (l *lottery) reset(n int) { l.entrants, l.size, l.pending = l.entrants[:0], int32(n), nil }

// next returns a root, or none if the batch is spent.
func (l *lottery) next(live bitset) int32 {
	for i, v := range l.pending {
		if live.has(v) {
			l.pending = l.pending[i+1:]
			return v
		}
	}
	return none
}

func (l *lottery) refill(f *forest, rng *random.Stream) {
	if f.count < int(l.size)/4 {
		l.entrants = reuse.Resized(l.entrants, f.count)[:0]
		for v := range f.live.all() {
			l.entrants = append(l.entrants, v)
		}
		l.size = int32(f.count)
	}
	for i := range l.batch {
		l.batch[i] = rng.Below(l.size)
	}
	if len(l.entrants) > 0 {
		for i, v := range &l.batch {
			l.batch[i] = l.entrants[v]
		}
	}
	kept := 0
	for _, v := range &l.batch {
		l.batch[kept] = v
		kept += int(f.live.bit(v))
	}
	l.pending = l.batch[:kept]
}

// An urn draws roots in proportion to degree. Each ticket names a node, and a
// cluster holds at least as many tickets as it has links, since merging never
// adds links. Rejection corrects for the surplus.
type urn struct {
	tickets, reissued []int32
	held              []int32 // by root
}

func (u *urn) reset(g *graph.Graph) {
	u.tickets, u.held = g.Ends, reuse.Resized(u.held, g.Nodes())
	for v := range u.held {
		u.held[v] = g.Degree(int32(v))
	}
}

// draw returns a live root. One of them must have a positive degree.
func (u *urn) draw(l *linker, rng *random.Stream) int32 {
	for {
		root := find(l.nodes, u.tickets[rng.Below(int32(len(u.tickets)))])
		if !l.live.has(root) {
			continue
		}
		if degree := l.degree[root]; degree == u.held[root] || rng.Below(u.held[root]) < degree {
			return root
		}
	}
}

// merged passes the tickets of a merge to its root, and issues new ones when most
// are surplus.
func (u *urn) merged(l *linker, target, root int32) {
	held := u.held[target]
	for _, v := range l.absorbed {
		held += u.held[v]
	}
	u.held[root] = held
	if l.degrees.sum >= len(u.tickets)/2 {
		return
	}
	tickets := reuse.Resized(u.reissued, l.degrees.sum)[:0]
	for v := range l.live.all() {
		u.held[v] = l.degree[v]
		for range u.held[v] {
			tickets = append(tickets, v)
		}
	}
	u.tickets, u.reissued = tickets, tickets
}

func (p *Process) drawTarget() int32 {
	switch p.rule {
	case byDegree:
		return p.urn.draw(&p.linker, &p.rng)
	case byMass:
		if p.massIsDegree {
			return find(p.forest.nodes, p.graph.Ends[p.rng.Below(int32(len(p.graph.Ends)))])
		}
		return find(p.forest.nodes, p.rng.Below(int32(p.graph.Nodes())))
	}
	for {
		if v := p.lottery.next(p.forest.live); v != none {
			return v
		}
		p.lottery.refill(&p.forest, &p.rng)
		p.warm(p.lottery.pending)
	}
}

// mergeAnnealed draws the target's partners and merges them. It reports false if
// there are too few.
func (p *Process) mergeAnnealed(target int32) (root int32, ok bool) {
	l := &p.linker
	k := l.degree[target]
	l.absorbed = l.absorbed[:0]
	if k == 0 {
		return target, true
	}
	if others := l.count - int(l.degrees.counts[0]) - 1; others < int(k) {
		return target, false
	}
	l.live.remove(target)
	degree := -k
	for range k {
		v := p.urn.draw(l, &p.rng)
		l.live.remove(v)
		l.absorbed = append(l.absorbed, v)
		degree += l.degree[v]
	}
	return l.mergeWithDegree(target, degree), true
}
