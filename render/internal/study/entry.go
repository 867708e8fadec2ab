package study

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/render/internal/figure"
)

const (
	// firstRuns give a curve; leastRuns give an error that can be trusted to stop on.
	firstRuns, leastRuns = 8, 64
	// An ensemble stops short of its precision at mostRuns, or at mostWork nodes in all.
	mostRuns, mostWork = 100_000, 1e9
	pieceSeconds       = 0.25
)

// An entry is an ensemble under way. Its precision is judged only at a fixed ladder
// of run counts, so it ends with the same runs however the work was divided.
type entry struct {
	*ensemble.Ensemble
	bytes      int64
	cost       float64 // of a run, in nodes and links
	lastWanted int
	problem    error

	rung          int // the runs at which the precision is next judged
	relativeError float64
	precise       bool

	issued int
	// redo holds the pieces of stopped workers, and early those that came out of turn, by first run.
	redo          []ensemble.Piece
	early         map[int]*ensemble.Ensemble
	secondsPerRun float64
}

func newEntry(key figure.Key, network *graphio.Network) *entry {
	links := key.Spec.Links(key.Size)
	if key.Spec.Network != "" {
		links = int64(network.Graph.Links())
	}
	e := &entry{Ensemble: ensemble.New(key.Spec, key.Size), rung: firstRuns, early: map[int]*ensemble.Ensemble{}}
	e.bytes, e.cost = key.Spec.Bytes(key.Size, links), float64(int64(key.Size)+links)/2
	if key.Spec.Network != "" && !key.Spec.OneGraph() {
		e.cost *= 2 // a null model must also make its graphs, so the network's own curve comes first
	}
	e.secondsPerRun = 1e-6 * e.cost // until measured
	return e
}

func (e *entry) limit() int { return int(min(mostRuns, max(leastRuns, mostWork/e.cost))) }

func (e *entry) finished() bool { return e.problem != nil || e.precise || e.Next >= e.limit() }

// review judges the precision if a rung has been reached, and climbs to the next.
func (e *entry) review(precision float64) {
	if e.Next < e.rung {
		return
	}
	e.relativeError = 0
	c := e.Curve("m_max")
	for i, y := range c.Y {
		// The annealed model's last points rest on few runs, or on one.
		if c.X[i] >= 0.05 && c.DY[i] > 0 {
			e.relativeError = max(e.relativeError, c.DY[i]/y)
		}
	}
	if e.precise = e.Next >= leastRuns*e.Spec.PerGraph && e.relativeError <= precision; !e.finished() {
		e.rung = min(e.rung+max(e.rung/2/firstRuns, 1)*firstRuns, e.limit())
	}
}

func (e *entry) expectedRuns(precision float64) float64 {
	if e.finished() {
		return float64(e.Runs())
	}
	needed := float64(e.rung) / 1.5 * math.Pow(e.relativeError/precision, 2)
	return min(max(needed, float64(e.rung), leastRuns), float64(e.limit()))
}

func (e *entry) hasWork() bool { return !e.finished() && (len(e.redo) > 0 || e.issued < e.rung) }

// urgency is least for the entry to serve next: each size gets a first curve,
// smallest first, and then they sharpen side by side, the cheap ones sooner.
func (e *entry) urgency() float64 {
	if e.issued < firstRuns {
		return -1 / e.cost
	}
	return float64(e.issued) * math.Pow(e.cost, 0.6)
}

func (e *entry) nextPiece() (p ensemble.Piece) {
	if len(e.redo) > 0 {
		p, e.redo = e.redo[0], e.redo[1:]
		return p
	}
	// A piece keeps a graph's runs together.
	per := e.Spec.PerGraph
	runs := max(int(min(pieceSeconds/e.secondsPerRun, mostRuns))/per, 1) * per
	p = ensemble.Piece{Spec: e.Spec, Size: e.Size, From: e.issued, To: min(e.issued+runs, e.rung)}
	e.issued = p.To
	return p
}

// take adds a piece's runs, and any that were waiting for it.
func (e *entry) take(p ensemble.Piece, runs *ensemble.Ensemble, seconds float64) {
	e.secondsPerRun = max(seconds, 1e-4) / float64(p.To-p.From)
	for e.early[p.From] = runs; e.early[e.Next] != nil; {
		next := e.early[e.Next]
		delete(e.early, e.Next)
		e.Add(next)
	}
}
