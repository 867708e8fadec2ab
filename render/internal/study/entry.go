package study

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/internal/figure"
)

// previewRuns are enough for a thumbnail.
const previewRuns = 128

// A goal says when an ensemble has enough runs.
type goal struct {
	// precision is the largest relative standard error of M_max to accept.
	precision float64
	// preview asks for previewRuns instead.
	preview bool
}

// An entry is an ensemble under way.
type entry struct {
	*ensemble.Ensemble
	bytes   int64   // that a worker needs
	cost    float64 // of a run: the mean of its graph's nodes and links
	ladder  ladder
	problem error

	goal       goal
	lastWanted int // the Study's wantCalls at the time

	// relativeError was measured at the rung judgedAt.
	relativeError float64
	judgedAt      int

	// issued counts the runs that have been handed out. Of those, abandoned holds the
	// pieces of stopped workers, and waiting, by first run, those that are computed
	// but not yet added.
	issued    int
	abandoned []ensemble.Piece
	waiting   map[int]*ensemble.Ensemble

	secondsPerRun float64
}

func newEntry(key figure.Key, network *netfile.Network) *entry {
	links := key.Spec.Links(key.Size)
	if key.Spec.Network != "" {
		links = int64(network.Graph.Links())
	}
	cost := max(float64(int64(key.Size)+links)/2, 1)
	if key.Spec.Network != "" && !key.Spec.OneGraph() {
		cost *= 2 // a null model must also make its graphs, so the network's own curve comes first
	}
	return &entry{
		Ensemble:      ensemble.New(key.Spec, key.Size),
		bytes:         key.Spec.Bytes(key.Size, links),
		cost:          cost,
		ladder:        newLadder(key.Spec.PerGraph, cost),
		waiting:       map[int]*ensemble.Ensemble{},
		secondsPerRun: 3e-7 * cost, // a guess, until it is measured
	}
}

// resume replaces e's runs by ones that were made elsewhere.
func (e *entry) resume(runs *ensemble.Ensemble) {
	e.Ensemble = runs
	e.issued = runs.Next
	e.abandoned = nil
	clear(e.waiting)
	e.judgedAt = e.ladder.atOrBelow(runs.Next)
	e.relativeError = largestRelativeError(runs)
}

func (e *entry) setGoal(g goal) {
	e.goal = g
	e.addWaiting()
}

// meets reports whether there is nothing more to do for a goal.
func (e *entry) meets(g goal) bool {
	switch {
	case e.problem != nil || e.Next >= e.ladder.last:
		return true
	case g.preview:
		return e.judgedAt >= previewRuns
	}
	return e.Next == e.judgedAt && e.Next >= e.ladder.trusted && e.relativeError <= g.precision
}

func (e *entry) finished() bool { return e.meets(e.goal) }

// expectedRuns estimates the runs with which a goal will be met.
func (e *entry) expectedRuns(g goal) int {
	if e.meets(g) {
		return e.Runs()
	}
	needed := float64(previewRuns)
	if !g.preview {
		// A standard error falls as the square root of the runs.
		excess := e.relativeError / g.precision
		needed = max(float64(e.judgedAt)*excess*excess, float64(e.ladder.trusted))
	}
	return max(int(min(needed, float64(e.ladder.last))), e.ladder.above(e.Next))
}

// hasWork reports whether a piece is ready to be handed out. So that workers need
// not wait for each other at every rung, they may go on to runs that will probably
// be needed.
func (e *entry) hasWork() bool {
	return !e.finished() && (len(e.abandoned) > 0 || e.issued < e.expectedRuns(e.goal))
}

// turn is lowest for the entry to serve next. Each size gets a first curve, smallest
// first, and then they sharpen side by side, the cheap ones sooner.
func (e *entry) turn() float64 {
	issued := e.issued
	for _, piece := range e.abandoned {
		issued = min(issued, piece.From)
	}
	if issued < e.ladder.first {
		return -1 / e.cost
	}
	return float64(issued) * math.Pow(e.cost, 0.6)
}

// nextPiece hands out runs. A piece never crosses a rung.
func (e *entry) nextPiece() ensemble.Piece {
	if len(e.abandoned) > 0 {
		piece := e.abandoned[0]
		e.abandoned = e.abandoned[1:]
		return piece
	}
	piece := ensemble.Piece{Spec: e.Spec, Size: e.Size, From: e.issued}
	piece.To = min(e.pieceEnd(), e.ladder.above(e.issued))
	e.issued = piece.To
	return piece
}

// pieceEnd returns where the next piece should end, to take a fitting time.
func (e *entry) pieceEnd() int {
	// Every piece costs a message, a repaint and a worker's wait for the next one.
	// So pieces are short only while they still change the curve visibly.
	const shortest, longest = 0.2, 1.0
	seconds := min(max(float64(e.issued)*e.secondsPerRun/4, shortest), longest)
	runs := int(min(seconds/e.secondsPerRun, float64(e.ladder.last)))

	// A graph's runs stay together, or it would be made twice; but not at the price
	// of a long wait for the first curve.
	const longestWait = 3.0
	perGraph := e.Spec.PerGraph
	graphs := e.issued/perGraph + max(runs/perGraph, 1)
	return min(graphs*perGraph, e.issued+max(int(longestWait/e.secondsPerRun), 1))
}

// receive takes a piece's runs, which took so many seconds.
func (e *entry) receive(piece ensemble.Piece, runs *ensemble.Ensemble, seconds float64) {
	e.secondsPerRun = max(seconds, 1e-4) / float64(piece.To-piece.From)
	e.waiting[piece.From] = runs
	e.addWaiting()
}

// addWaiting adds computed pieces in their order, as far as the goal needs them.
func (e *entry) addWaiting() {
	for !e.finished() && e.waiting[e.Next] != nil {
		runs := e.waiting[e.Next]
		delete(e.waiting, e.Next)
		e.Add(runs)
		if e.Next == e.ladder.above(e.judgedAt) {
			e.judgedAt = e.Next
			e.relativeError = largestRelativeError(e.Ensemble)
		}
	}
}

// largestRelativeError is that of M_max over the grid.
func largestRelativeError(e *ensemble.Ensemble) (largest float64) {
	// The annealed model's last points rest on few runs, or on one.
	const lowestX = 0.05
	c := e.Curve("m_max")
	for i, y := range c.Y {
		if c.X[i] >= lowestX && c.DY[i] > 0 {
			largest = max(largest, c.DY[i]/y)
		}
	}
	return largest
}
