package study

import (
	"cmp"
	"slices"

	"rsrlab/render/internal/figure"
)

// Status is how far some ensembles have come.
type Status struct {
	Runs int
	// Share estimates the part of the work that is done.
	Share    float64
	Finished bool
	// Error is the largest relative standard error of M_max, once Finished.
	Error float64
	// Problem says why an ensemble cannot be computed.
	Problem error
}

// Status sums up the given ensembles.
func (s *Study) Status(keys []figure.Key) Status {
	status := Status{Finished: true}
	var workDone, workExpected float64
	for i, key := range keys {
		if slices.Contains(keys[:i], key) {
			continue
		}
		if opened := figure.Among(s.opened, key); opened != nil {
			status.Runs += opened.Runs()
			continue
		}
		e := s.entryToShow(key)
		if e == nil {
			continue
		}
		goal := s.goalOf(key)
		status.Runs += e.Runs()
		status.Finished = status.Finished && e.meets(goal)
		status.Error = max(status.Error, e.relativeError)
		status.Problem = cmp.Or(status.Problem, e.problem)
		workDone += float64(e.Runs()) * e.cost
		workExpected += float64(e.expectedRuns(goal)) * e.cost
	}
	status.Share = workDone / max(workExpected, 1)
	return status
}
