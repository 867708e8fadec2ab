package scene

import (
	"fmt"
	"math"
	"slices"

	"rsrlab/engine"
)

// Replay steps a started process of n nodes, by the picks and otherwise at random,
// for as long as stepped returns true.
func Replay(p *engine.Process, n int, picks []Pick, stepped func() bool) error {
	for p.Nodes() > 1 {
		if len(picks) > 0 && picks[0].Step == p.T()+1 {
			if err := stepOnPick(p, n, picks[0].Node); err != nil {
				return err
			}
			picks = picks[1:]
		} else {
			moved := p.Step()
			if !moved {
				break
			}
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

func stepOnPick(p *engine.Process, n int, node int32) error {
	if node < 0 || int(node) >= n {
		return fmt.Errorf("pick must name nodes from 0 to %d, not %d", n-1, node)
	}
	moved := p.StepOn(node)
	if !moved {
		return fmt.Errorf("that node cannot be the target of step %d: it would find too few partners", p.T()+1)
	}
	return nil
}

// A recorder turns the engine's steps, which go by names, into steps on cores.
type recorder struct {
	run      *Run
	process  engine.Process
	coreOf   []int32 // by name
	massOf   []int32 // by core
	heaviest int32
	parts    []int32 // the cores that the latest step merged
}

// record computes the run that has the given start and picks.
func record(s *start, picks []Pick) (*Run, error) {
	n := s.graph.Nodes()
	run := &Run{
		start:    s,
		picks:    picks,
		departed: make([]int32, 0, n),
		goneAt:   slices.Repeat([]int32{math.MaxInt32}, n),
		host:     make([]int32, n),
		birth:    make([]int32, n),
	}
	r := recorder{
		run:      run,
		coreOf:   make([]int32, n),
		massOf:   slices.Clone(s.mass),
		heaviest: int32(slices.Index(s.mass, slices.Max(s.mass))),
	}
	for v := range r.coreOf {
		r.coreOf[v] = int32(v)
	}
	r.process.Start(s.setup, s.graph, s.size, 0, engine.Names)
	run.steps = append(run.steps, step{Counts: r.counts(), largest: None})
	err := Replay(&r.process, n, picks, func() bool {
		r.addStep()
		return true
	})
	if err != nil {
		return nil, err
	}
	run.findOrder()
	run.findRegimes()
	return run, nil
}

func (r *recorder) counts() Counts {
	p := &r.process
	c := Counts{Nodes: p.Nodes(), Links: p.Degrees().Sum() / 2, KMax: p.Degrees().Max()}
	c.MMax, c.MSecond = p.Masses().TopTwo()
	return c
}

// addStep appends the step that the process has just made.
func (r *recorder) addStep() {
	p, run := &r.process, r.run
	t := int32(p.T())
	_, mass, degree := p.Supernode(p.Target())
	s := step{Counts: r.counts(), name: p.Target(), target: r.coreOf[p.Target()], mass: int32(mass), degree: int32(degree)}
	s.link[0], s.link[1], _ = p.Link()

	r.parts = append(r.parts[:0], s.target)
	for _, name := range p.Absorbed() {
		r.parts = append(r.parts, r.coreOf[name])
	}
	s.core = slices.MaxFunc(r.parts, func(a, b int32) int { return int(r.massOf[a] - r.massOf[b]) })
	for _, v := range r.parts {
		if v != s.core {
			run.departed = append(run.departed, v)
			run.goneAt[v] = t
			run.host[v] = s.core
		}
	}
	if run.birth[s.core] == 0 {
		run.birth[s.core] = t
	}

	if s.mass > r.massOf[r.heaviest] {
		r.heaviest = s.core
	}
	s.largest = r.heaviest
	r.coreOf[s.name] = s.core
	r.massOf[s.core] = s.mass
	run.steps = append(run.steps, s)
}
