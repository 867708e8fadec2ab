package engine

import (
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/internal/reuse"
)

// Everything in this file decides which steps a seed gives. Changing even the
// batch size would break shared links.

const batchSize = 64

// A batch is nodes that were drawn ahead, so that their cache misses can overlap.
type batch struct {
	drawn   [batchSize]int32
	pending []int32
}

func (b *batch) fill(list []int32, size int, rng *random.Stream) {
	b.pending = b.drawn[:]
	draw(b.pending, list, size, rng)
}

// draw fills nodes from a list, or from the numbers below size if the list is empty.
func draw(nodes, list []int32, size int, rng *random.Stream) {
	rng.Fill(nodes, int32(size))
	if len(list) > 0 {
		for i, v := range nodes {
			nodes[i] = list[v]
		}
	}
}

func (b *batch) take() (v int32) {
	v = b.pending[0]
	b.pending = b.pending[1:]
	return v
}

// A lottery draws roots uniformly: from a list that holds them all, rejecting the dead.
type lottery struct {
	batch
	// entrants is empty while the list is still every node.
	entrants []int32
	size     int
	// warmed counts the batches to come that are in the cache.
	warmed int
}

func (l *lottery) reset(n int) { *l = lottery{entrants: l.entrants[:0], size: n} }

func (p *Process) refillLottery() {
	l, f := &p.lottery, &p.forest
	if f.count < l.size/4 {
		l.entrants = reuse.Resized(l.entrants, f.count)[:0]
		for v := range f.live.all() {
			l.entrants = append(l.entrants, v)
		}
		l.size, l.warmed = f.count, 0
	}
	p.warmLottery()
	l.fill(l.entrants, l.size, &p.rng)
	l.pending = f.live.keep(l.pending)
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
			p.warmDrawn(u.pending)
		}
		root := find(l.cells, u.take())
		if !l.live.has(root) {
			continue
		}
		if degree := l.degree(root); degree == u.held[root] || rng.Below(u.held[root]) < degree {
			return root
		}
	}
}

// merged passes the tickets of a merge to its root, and prints new ones when most
// are surplus.
func (u *urn) merged(l *linker, root int32) {
	held := int32(0)
	for _, v := range l.parts {
		held += u.held[v]
	}
	u.held[root] = held
	if l.degrees.sum >= len(u.tickets)/2 {
		return
	}
	tickets := reuse.Resized(u.reissued, l.degrees.sum)[:0]
	for v := range l.live.all() {
		u.held[v] = l.degree(v)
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
		p.refillLottery()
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
		p.warmDrawn(b.pending)
	}
	return find(p.forest.cells, p.byMass.take())
}

// mergeAnnealed draws the target's partners and merges them. It reports false if
// there are too few.
func (p *Process) mergeAnnealed(target int32) (root int32, ok bool) {
	l := &p.linker
	k := l.degree(target)
	l.parts = append(l.parts[:0], target)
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
		l.parts = append(l.parts, v)
		degree += l.degree(v)
	}
	root = l.unite(degree)
	l.cells[root].setDegree(degree)
	return root, true
}
