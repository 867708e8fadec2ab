package engine

import "rsrlab/engine/internal/reuse"

type linkSampler struct {
	links       [][2]int32
	next, drawn int
}

func (p *Process) resetLinks() {
	s, g := &p.links, p.graph
	s.links = reuse.Resized(s.links, g.Links())[:0]
	for v := range int32(g.Nodes()) {
		for _, w := range g.Neighbours(v) {
			if v < w {
				s.links = append(s.links, [2]int32{v, w})
			}
		}
	}
	s.next, s.drawn = 0, 0
}

func (p *Process) stepOnRandomLink() bool {
	s, f := &p.links, &p.forest
	for s.next < len(s.links) {
		if s.next == s.drawn {
			for end := min(s.next+batchSize, len(s.links)); s.drawn < end; s.drawn++ {
				j := s.drawn + int(p.rng.Below(int32(len(s.links)-s.drawn)))
				s.links[s.drawn], s.links[j] = s.links[j], s.links[s.drawn]
			}
		}
		u, v := s.links[s.next][0], s.links[s.next][1]
		s.next++
		a, b := find(f.cells, u), find(f.cells, v)
		if a == b {
			continue
		}
		if f.mass(b) > f.mass(a) {
			u, v = v, u
		}
		return p.linkStep(u, v)
	}
	return false
}

func (p *Process) stepOnLinkOf(target int32) bool {
	var leaving [][2]int32
	for v := range int32(p.graph.Nodes()) {
		if find(p.forest.cells, v) != target {
			continue
		}
		for _, w := range p.graph.Neighbours(v) {
			if find(p.forest.cells, w) != target {
				leaving = append(leaving, [2]int32{v, w})
			}
		}
	}
	if len(leaving) == 0 {
		return false
	}
	link := leaving[p.rng.Below(int32(len(leaving)))]
	return p.linkStep(link[0], link[1])
}

func (p *Process) linkStep(u, v int32) bool {
	f := &p.forest
	target, other := find(f.cells, u), find(f.cells, v)
	if p.exact && p.isHub(target) {
		p.hubHits++
	}
	if len(p.names) > 0 {
		p.relinked = p.relinked[:0]
		for _, w := range p.linker.neighbours(other) {
			if w != target {
				p.relinked = append(p.relinked, p.names[w])
			}
		}
	}
	p.lastSize = f.count
	f.parts = append(f.parts[:0], target, other)
	f.live.remove(target)
	f.live.remove(other)
	if p.exact {
		p.root = p.linker.mergeLinked(f.parts)
	} else {
		root, mass := f.pool()
		f.cells[target].parent = root
		f.cells[other].parent = root
		f.cells[root].parent = -mass
		p.root = root
	}
	if len(p.names) > 0 {
		p.rename(target, p.root, 0)
	}
	p.link = [2]int32{u, v}
	p.t++
	return true
}

// Link returns the link that the latest step chose, as two nodes of the starting
// graph. ok is false before the first step, and unless the rule is LinkRule.
func (p *Process) Link() (inTarget, inAbsorbed int32, ok bool) {
	if !p.byLink || p.t == 0 {
		return 0, 0, false
	}
	return p.link[0], p.link[1], true
}
