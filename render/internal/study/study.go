// Package study keeps the workers busy with the ensembles that the figures need,
// and runs the app's other errands.
//
// Replies arrive on the host's goroutines and take the app's lock. Every method
// expects that lock to be held.
package study

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/memory"
	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
)

// mostKept bounds the ensembles in memory, at about 4 MB each. The whole paper needs 32.
const mostKept = 48

// A Study holds the ensembles computed so far.
type Study struct {
	host host.Host
	lock sync.Locker
	// Changed is called when data or an answer has arrived, and Failed with a
	// sentence for the user.
	Changed func()
	Failed  func(problem string)

	entries   map[figure.Key]*entry
	wanted    []*entry
	opened    []*ensemble.Ensemble
	network   *graphio.Network
	precision float64
	clock     int // counts calls of Want

	crew           []*hand
	crewSize       int
	deaths         int // since the last piece that arrived
	paused, hidden bool

	spare     *link
	errands   int
	questions map[string]*question
	asking    *Errand
}

// New returns a study with nothing to do.
func New(h host.Host, lock sync.Locker) *Study {
	return &Study{host: h, lock: lock, entries: map[figure.Key]*entry{}, questions: map[string]*question{}}
}

// Want replaces the ensembles to compute, each until the standard error of M_max is
// at most the given share of it. Work on others stops at once; their runs are kept.
func (s *Study) Want(keys []figure.Key, network *graphio.Network, precision float64) {
	s.clock++
	s.wanted, s.network, s.precision = nil, network, precision
	capacity := s.host.Capacity()
	s.crewSize = capacity.Workers
	for _, key := range keys {
		if figure.Among(s.opened, key) != nil || key.Spec.Network != "" && network == nil {
			continue
		}
		e := s.entries[key]
		if e == nil {
			e = newEntry(key, network)
			s.entries[key] = e
			if e.problem = cmp.Or(key.Spec.Check(key.Size), fits(e, min(capacity.Memory, capacity.WorkerLimit))); e.problem != nil {
				s.Failed("Size " + figure.Short(key.Size) + " is left out: " + e.problem.Error() + ".")
			}
		}
		if e.lastWanted != s.clock {
			e.lastWanted, s.wanted = s.clock, append(s.wanted, e)
		}
		if e.review(precision); !e.finished() {
			s.crewSize, _ = memory.Workers(s.crewSize, key.Size, e.bytes, capacity.Memory)
		}
	}
	s.forgetOldest()
	s.dispatch()
}

func fits(e *entry, budget int64) error {
	_, err := memory.Workers(1, e.Size, e.bytes, budget)
	return err
}

func (s *Study) forgetOldest() {
	byAge := slices.SortedFunc(maps.Values(s.entries), func(a, b *entry) int { return a.lastWanted - b.lastWanted })
	for _, e := range byAge[:max(len(byAge)-mostKept, 0)] {
		if e.lastWanted != s.clock {
			delete(s.entries, figure.KeyOf(e.Ensemble))
		}
	}
}

// Open shows a result's ensembles in place of computed ones of the same model and size.
func (s *Study) Open(ensembles []*ensemble.Ensemble) { s.opened = ensembles }

// Lookup returns an ensemble, or nil if it has no runs yet.
func (s *Study) Lookup(key figure.Key) *ensemble.Ensemble {
	if e := figure.Among(s.opened, key); e != nil {
		return e
	}
	if e := s.entries[key]; e != nil && e.Runs() > 0 {
		return e.Ensemble
	}
	return nil
}

// SetPaused stops or resumes the ensembles, as the user wishes.
func (s *Study) SetPaused(paused bool) {
	s.paused, s.deaths = paused, 0
	s.dispatch()
}

// Paused reports whether the user, or failing workers, paused the work.
func (s *Study) Paused() bool { return s.paused }

// SetHidden stops the ensembles while the app cannot be seen.
func (s *Study) SetHidden(hidden bool) {
	s.hidden = hidden
	s.dispatch()
}

// Busy reports whether any worker has something to do.
func (s *Study) Busy() bool {
	return s.errands > 0 || slices.ContainsFunc(s.crew, func(h *hand) bool { return h.entry != nil })
}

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
	status, done, all := Status{Finished: true}, 0.0, 0.0
	for i, key := range keys {
		if slices.Contains(keys[:i], key) {
			continue
		}
		if e := figure.Among(s.opened, key); e != nil {
			status.Runs += e.Runs()
		} else if e := s.entries[key]; e != nil {
			status.Runs += e.Runs()
			status.Finished, status.Error, status.Problem = status.Finished && e.finished(), max(status.Error, e.relativeError), cmp.Or(status.Problem, e.problem)
			done, all = done+float64(e.Runs())*e.cost, all+e.expectedRuns(s.precision)*e.cost
		}
	}
	status.Share = done / max(all, 1)
	return status
}
