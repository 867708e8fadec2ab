package scene

import (
	"fmt"
	"slices"

	"rsrlab/engine"
)

// Replay steps a started process of n nodes, by the picks and otherwise at random,
// for as long as stepped returns true.
func Replay(p *engine.Process, n int, picks []Pick, stepped func() bool) error {
	for {
		if len(picks) == 0 || picks[0].Step != p.T()+1 {
			if !p.Step() {
				break
			}
		} else if node := picks[0].Node; node < 0 || int(node) >= n {
			return fmt.Errorf("pick must name nodes from 0 to %d, not %d", n-1, node)
		} else if p.StepOn(node) {
			picks = picks[1:]
		} else if p.Nodes() > 1 {
			return fmt.Errorf("that node cannot be the target of step %d: it would find too few partners", p.T()+1)
		} else {
			break
		}
		if !stepped() {
			return nil
		}
	}
	if len(picks) > 0 {
		return fmt.Errorf("pick must name steps up to %d, where the run ends, not %d", p.T(), picks[0].Step)
	}
	return nil
}

// A recorder turns the engine's steps, which go by names, into steps on cores.
type recorder struct {
	*Run
	process  engine.Process
	coreOf   []int32 // by name
	massOf   []int32 // by core
	heaviest int32
}

func (r *recorder) counts() Counts {
	p := &r.process
	c := Counts{Nodes: p.Nodes(), Links: p.Degrees().Sum() / 2, KMax: p.Degrees().Max()}
	c.MMax, c.MSecond = p.Masses().TopTwo()
	return c
}

func (r *recorder) record() {
	p := &r.process
	s := step{Counts: r.counts(), name: p.Target(), target: r.coreOf[p.Target()]}
	parts := []int32{s.target}
	for _, name := range p.Absorbed() {
		parts = append(parts, r.coreOf[name])
	}
	s.core = slices.MaxFunc(parts, func(a, b int32) int { return int(r.massOf[a] - r.massOf[b]) })
	for _, v := range parts {
		if v != s.core {
			r.departed, r.goneAt[v], r.host[v] = append(r.departed, v), int32(p.T()), s.core
		}
	}
	_, mass, degree := p.Supernode(s.name)
	s.mass, s.degree = int32(mass), int32(degree)
	if s.mass > r.massOf[r.heaviest] {
		r.heaviest = s.core
	}
	if r.birth[s.core] == 0 {
		r.birth[s.core] = int32(p.T())
	}
	r.coreOf[s.name], r.massOf[s.core], s.largest = s.core, s.mass, r.heaviest
	r.steps = append(r.steps, s)
}
