// Package ensemble averages many runs at fixed N.
//
// A Spec says what to run, NewResult and Result.Run compute it at several sizes,
// and Ensemble.Curve reads the averages. Result.Write and Parse save and load it.
//
// A run's random stream depends only on the seed, the size and its number, and
// everything is summed in integers. So a result is the same to the last bit
// however its runs were divided among workers, restarts and machines.
package ensemble

import (
	"cmp"
	"slices"
)

const (
	// maxBlocks bounds the blocks of consecutive graphs that errors come from.
	// When they run out, neighbours are joined, which leaves at least 33.
	maxBlocks = 64
	// massGroups is the number of interleaved groups of graphs with mass
	// histograms of their own. A set for each block would be too large.
	massGroups = 8
	// timeSteps divides t/N0, from 0 to 1.
	timeSteps = 250
	// densityBins divides x, from 0 to 1.
	densityBins = 125
)

// An Ensemble holds the measurements of some runs of one size.
type Ensemble struct {
	Spec Spec
	Size int // N*
	// Next is the run number below which all runs are done, or all of the shard's.
	Next int
	// Goal is the Next that was asked for.
	Goal int

	layout
	// Block i has the sums of the graphs whose number>>blockShift is i. It is nil if none ran.
	blocks     [][]sum
	blockShift int
	// nodesByTime sums N*·N/N0 at each fixed t.
	nodesByTime []sum

	masses  counts // [grid point·massGroups + group][bin]
	degrees counts // [grid point][bin]
	joint   counts // [mass bin][degree bin]
	// criticalJoint is like joint, at the layout's criticalX.
	criticalJoint counts
	density       counts // [time step][x bin]
	ends          []End
}

// An End is how one run finished.
type End struct {
	Run, N0 int
	T       int
	// LastSize is N before the last step.
	LastSize int
	// HubHits counts the steps whose target was the hub while k_max/N0 > 0.1. It
	// is 0 without degrees.
	HubHits int
}

// New returns an ensemble with no runs.
func New(spec Spec, size int) *Ensemble { return newEnsemble(spec, size, spec.layout(size)) }

func newEnsemble(spec Spec, size int, l layout) *Ensemble {
	return &Ensemble{Spec: spec, Size: size, layout: l, nodesByTime: make([]sum, timeSteps+1)}
}

// Runs returns the number of runs.
func (e *Ensemble) Runs() int { return len(e.ends) }

// Ends returns each run's end, in the order of their numbers. Do not change it.
func (e *Ensemble) Ends() []End { return e.ends }

// N0 returns the mean size of the graphs at the start.
func (e *Ensemble) N0() float64 {
	var total int64
	for _, end := range e.ends {
		total += int64(end.N0)
	}
	return float64(total) / float64(len(e.ends))
}

// block returns the sums of the block that holds a graph.
func (e *Ensemble) block(graph int) []sum {
	for graph>>e.blockShift >= maxBlocks {
		e.joinBlocks()
	}
	i := graph >> e.blockShift
	if i >= len(e.blocks) {
		e.blocks = append(e.blocks, make([][]sum, i+1-len(e.blocks))...)
	}
	if e.blocks[i] == nil {
		e.blocks[i] = make([]sum, e.blockLength())
	}
	return e.blocks[i]
}

// joinBlocks halves the number of blocks by adding neighbours.
func (e *Ensemble) joinBlocks() {
	joined := make([][]sum, (len(e.blocks)+1)/2)
	for i, block := range e.blocks {
		if joined[i/2] == nil {
			joined[i/2] = block
		} else {
			addSums(joined[i/2], block)
		}
	}
	e.blocks = joined
	e.blockShift++
}

// Add adds other's runs, which must be different runs of the same spec and size.
// If the two were begun by releases with different grids or observables, e keeps
// those that both have.
func (e *Ensemble) Add(other *Ensemble) {
	e.Next = max(e.Next, other.Next)
	e.Goal = max(e.Goal, e.Next)
	if e.Runs() == 0 {
		e.layout = other.layout
	}
	if other.Runs() == 0 {
		return
	}
	if !e.equal(other.layout) {
		shared := e.overlap(other.layout)
		*e = *e.narrowed(shared)
		other = other.narrowed(shared)
	}

	for e.blockShift < other.blockShift {
		e.joinBlocks()
	}
	for i, block := range other.blocks {
		if block != nil {
			firstGraph := i << other.blockShift
			addSums(e.block(firstGraph), block)
		}
	}
	addSums(e.nodesByTime, other.nodesByTime)
	e.masses.add(other.masses)
	e.degrees.add(other.degrees)
	e.joint.add(other.joint)
	e.criticalJoint.add(other.criticalJoint)
	e.density.add(other.density)
	e.addEnds(other.ends)
}

func (e *Ensemble) addEnds(ends []End) {
	inOrder := len(e.ends) == 0 || e.ends[len(e.ends)-1].Run < ends[0].Run
	e.ends = append(e.ends, ends...)
	if !inOrder {
		slices.SortFunc(e.ends, func(a, b End) int { return cmp.Compare(a.Run, b.Run) })
	}
}
