package ensemble

import "rsrlab/engine"

// A snapshot is a run's state at a grid point. Observables are measured on it.
type snapshot struct {
	time  int
	nodes int
	// gridNodes is the N that the grid point stands for. The run may have jumped past it.
	gridNodes int

	size    float64 // N*
	perNode float64 // N*/N0
	perMass float64 // N* over the total mass

	masses  summary
	degrees summary // empty without degrees
}

// mean divides a sum over the supernodes by their number.
func (s *snapshot) mean(total int64) float64 { return float64(total) / float64(s.nodes) }

func (s *snapshot) largestMass() float64 { return float64(s.masses.first) * s.perMass }

func (s *snapshot) largestDegree() float64 { return float64(s.degrees.first) * s.perNode }

func (s *snapshot) meanDegree() float64 { return s.mean(s.degrees.total) }

// kappa is N*·k_max/(N − 1), or 0 once a single node is left.
func (s *snapshot) kappa() float64 {
	if s.nodes < 2 {
		return 0
	}
	return float64(s.degrees.first) / float64(s.nodes-1) * s.size
}

// nearGridPoint reports whether N is within 2% of the grid point. After a hit on
// the hub it can be far below, and the state then belongs to another x.
func (s *snapshot) nearGridPoint() bool { return 50*int64(s.nodes) >= 49*int64(s.gridNodes) }

// A summary is what is kept of the masses, or the degrees, at one moment.
type summary struct {
	first, second int64 // the two largest
	total         int64
	squares       int64
	bins          [binCount]int64
}

func (s *summary) histogram() []int64 { return s.bins[:Bin(int(s.first))+1] }

func (s *summary) read(t *engine.Tally) {
	clear(s.histogram())
	var squares int64
	for value, count := range t.All() {
		s.bins[Bin(value)] += int64(count)
		squares += int64(value) * int64(value) * int64(count)
	}
	first, second := t.TopTwo()
	s.first, s.second = int64(first), int64(second)
	s.total = int64(t.Sum())
	s.squares = squares
}
