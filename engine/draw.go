package engine

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// Everything in this file decides which steps a seed gives. Changing even the
// batch size would break shared links.

// A batch is nodes that were drawn ahead, so that their cache misses can overlap.
type batch struct {
	drawn   [64]int32
	pending []int32
}

// fill draws from a list, or from the numbers below size if the list is empty.
func (b *batch) fill(list []int32, size int, rng *random.Stream) {
	for i := range b.drawn {
		b.drawn[i] = rng.Below(int32(size))
	}
	if len(list) > 0 {
		for i, v := range &b.drawn {
			b.drawn[i] = list[v]
		}
	}
	b.pending = b.drawn[:]
}

func (b *batch) take() (v int32) {
	v, b.pending = b.pending[0], b.pending[1:]
	return v
}

// A lottery draws roots uniformly: from a list that holds them all, rejecting the dead.
type lottery struct {
	batch
	// entrants is empty while the list is still every node.
	entrants []int32
	size     int
}

func (l *lottery) reset(n int) { l.entrants, l.size, l.pending = l.entrants[:0], n, nil }

func (l *lottery) refill(f *forest, rng *random.Stream) {
	if f.count < l.size/4 {
		l.entrants = reuse.Resized(l.entrants, f.count)[:0]
		for v := range f.live.all() {
			l.entrants = append(l.entrants, v)
		}
		l.size = f.count
	}
	l.fill(l.entrants, l.size, rng)
	kept := 0
	for _, v := range &l.drawn {
		l.drawn[kept] = v
		kept += int(f.live.bit(v))
	}
	l.pending = l.drawn[:kept]
}

// An urn draws roots in proportion to degree. Each ticket names a node, and a
// cluster holds at least as many tickets as it has links, since merging never
// adds links. Rejection corrects for the surplus.
type urn struct {
	batch
	tickets, reissued []int32
	held              []int32 // by root
}

func (u *urn) reset(g *graph.Graph) {
	u.tickets, u.held, u.pending = g.Ends, reuse.Resized(u.held, g.Nodes()), nil
	for v := range u.held {
		u.held[v] = g.Degree(int32(v))
	}
}

// drawByDegree returns a live root. One of them must have a positive degree.
func (p *Process) drawByDegree() int32 {
	u, l, rng := &p.urn, &p.linker, &p.rng
	for {
		if len(u.pending) == 0 {
			u.fill(u.tickets, len(u.tickets), rng)
			p.warm(u.pending)
		}
		root := find(l.nodes, u.take())
		if !l.live.has(root) {
			continue
		}
		if degree := l.degree[root]; degree == u.held[root] || rng.Below(u.held[root]) < degree {
			return root
		}
	}
}

// merged passes the tickets of a merge to its root, and prints new ones when most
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
	u.tickets, u.reissued, u.pending = tickets, tickets, nil
}

func (p *Process) drawTarget() int32 {
	switch p.rule {
	case byDegree:
		return p.drawByDegree()
	case byMass:
		return p.drawByMass()
	}
	for {
		for len(p.lottery.pending) > 0 {
			if v := p.lottery.take(); p.forest.live.has(v) {
				return v
			}
		}
		p.lottery.refill(&p.forest, &p.rng)
		p.warm(p.lottery.pending)
	}
}

// drawByMass picks a unit of mass: a node, or with degrees for masses a link end.
func (p *Process) drawByMass() int32 {
	if b := &p.byMass; len(b.pending) == 0 {
		if p.massIsDegree {
			b.fill(p.graph.Ends, len(p.graph.Ends), &p.rng)
		} else {
			b.fill(nil, p.graph.Nodes(), &p.rng)
		}
		p.warm(b.pending)
	}
	return find(p.forest.nodes, p.byMass.take())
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
		v := p.drawByDegree()
		l.live.remove(v)
		l.absorbed = append(l.absorbed, v)
		degree += l.degree[v]
	}
	return l.mergeWithDegree(target, degree), true
}
