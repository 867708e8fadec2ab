package study

// A ladder is the fixed series of run counts, its rungs, at which an ensemble's
// precision is judged. As the runs are always added in order, an ensemble ends at
// the same rung however the work was divided among workers.
//
// With 8 runs a graph the rungs are 16, 32, 64, 128, 256, 288, 328, 368, …: they
// double until the error can be trusted, and then grow by a seventh, so that few
// runs are made beyond those that the precision needs.
type ladder struct {
	perGraph int
	// first gives a curve with errors, trusted gives errors that are good enough to
	// stop on, and last is where an ensemble stops short of its precision.
	first, trusted, last int
}

// newLadder returns the ladder for runs that each handle cost nodes and links.
func newLadder(perGraph int, cost float64) ladder {
	const (
		firstRuns, trustedRuns = 8, 64
		// Errors come from the differences between graphs, since runs that share
		// one are not independent.
		firstGraphs, trustedGraphs = 2, 32
		maxRuns, maxWork           = 100_000, 1e9
	)
	wholeGraphs := func(runs int) int { return (runs + perGraph - 1) / perGraph * perGraph }
	return ladder{
		perGraph: perGraph,
		first:    wholeGraphs(max(firstRuns, firstGraphs*perGraph)),
		trusted:  wholeGraphs(max(trustedRuns, trustedGraphs*perGraph)),
		last:     wholeGraphs(int(min(maxRuns, max(trustedRuns, maxWork/cost)))),
	}
}

// above returns the lowest rung above a number of runs, or the last rung.
func (l ladder) above(runs int) int {
	rung := l.first
	for rung <= runs {
		if rung < l.trusted {
			rung = min(2*rung, l.trusted)
		} else {
			rung += rung / l.perGraph / 7 * l.perGraph
		}
	}
	return min(rung, l.last)
}

// atOrBelow returns the highest rung that a number of runs has reached, or 0.
func (l ladder) atOrBelow(runs int) (rung int) {
	for rung < l.last && l.above(rung) <= runs {
		rung = l.above(rung)
	}
	return rung
}
