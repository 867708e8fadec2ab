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
	// timeSteps and densityBins divide t/N0 and x, each from 0 to 1.
	timeSteps, densityBins = 250, 125
)

// The sums that a block holds for each grid point. The degree ones come last.
const (
	sumRuns = iota
	sumT
	sumMMax
	sumMSecond
	sumM2
	sumM2Ex
	sumMMaxSquared
	sumKMax
	sumKSecond
	sumKMean
	sumK2
	sumKMaxSquared
	sumPluralRuns // those with N ≥ 2
	sumKappa
	sumKappaSquared
	allSums
)

// An Ensemble holds the measurements of some runs of one size.
type Ensemble struct {
	Spec Spec
	Size int // N*
	// Next is the run number below which all runs are done, or all of the shard's.
	Next int
	// Goal is the Next that was asked for.
	Goal int

	grid []float64
	// Block i has the graphs whose number, shifted right, is i. It is nil if none ran.
	shift  int
	blocks [][]sum
	// nodesByTime sums N/N0 at each fixed t.
	nodesByTime []sum

	masses  counts // [grid point·massGroups + group][bin]
	degrees counts // [grid point][bin]
	joint   counts // [mass bin][degree bin]
	density counts // [time step][x bin]
	ends    []End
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
func New(spec Spec, size int) *Ensemble {
	return &Ensemble{Spec: spec, Size: size, grid: spec.Grid(size), nodesByTime: make([]sum, timeSteps+1)}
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

func (e *Ensemble) width() int {
	if e.Spec.Degrees {
		return allSums
	}
	return sumKMax
}

// block returns the sums of the block that holds a graph.
func (e *Ensemble) block(graph int) []sum {
	for graph>>e.shift >= maxBlocks {
		e.joinBlocks()
	}
	i := graph >> e.shift
	if i >= len(e.blocks) {
		e.blocks = append(e.blocks, make([][]sum, i+1-len(e.blocks))...)
	}
	if e.blocks[i] == nil {
		e.blocks[i] = make([]sum, len(e.grid)*e.width())
	}
	return e.blocks[i]
}

func (e *Ensemble) joinBlocks() {
	joined := make([][]sum, (len(e.blocks)+1)/2)
	for i, b := range e.blocks {
		if joined[i/2] == nil {
			joined[i/2] = b
		} else {
			addSums(joined[i/2], b)
		}
	}
	e.shift, e.blocks = e.shift+1, joined
}

// Add adds other's runs, which must be different runs of the same spec and size.
func (e *Ensemble) Add(other *Ensemble) {
	for e.shift < other.shift {
		e.joinBlocks()
	}
	for i, b := range other.blocks {
		if b != nil {
			addSums(e.block(i<<other.shift), b)
		}
	}
	addSums(e.nodesByTime, other.nodesByTime)
	e.masses.add(other.masses)
	e.degrees.add(other.degrees)
	e.joint.add(other.joint)
	e.density.add(other.density)
	inOrder := len(e.ends) == 0 || len(other.ends) == 0 || e.ends[len(e.ends)-1].Run < other.ends[0].Run
	if e.ends = append(e.ends, other.ends...); !inOrder {
		slices.SortFunc(e.ends, func(a, b End) int { return cmp.Compare(a.Run, b.Run) })
	}
	e.Next = max(e.Next, other.Next)
	e.Goal = max(e.Goal, e.Next)
}
