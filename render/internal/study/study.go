// Package study keeps the workers busy with the ensembles that the figures need,
// and runs the app's other requests: theory, fits, file reading and exports.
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
	"rsrlab/engine/graphio/netfile"
	"rsrlab/engine/memory"
	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
)

// maxUnwanted bounds the ensembles, of up to 4 MB each, that are kept in case they
// are wanted again. The whole paper needs 32.
const maxUnwanted = 40

// A Study holds the ensembles computed so far.
type Study struct {
	host host.Host
	lock sync.Locker
	// Changed is called when data or an answer has arrived, and Failed with a
	// sentence for the user.
	Changed func()
	Failed  func(problem string)

	// What the app has asked for.
	wanted, previews []figure.Key
	network          *netfile.Network
	precision        float64
	paused, hidden   bool

	opened  []*ensemble.Ensemble
	entries map[figure.Key]*entry
	// scheduled are the entries that the wanted keys and the previews need.
	scheduled []*entry
	wantCalls int

	pool     pool
	requests requests
	// Theory has a queue of its own, so that it waits for no fit and no download.
	theory, analyses questionQueue
}

// New returns a study with nothing to do.
func New(h host.Host, lock sync.Locker) *Study {
	return &Study{host: h, lock: lock, entries: map[figure.Key]*entry{}}
}

// Want replaces the ensembles to compute, each until the standard error of M_max is
// at most the given share of it. Work on others stops at once; their runs are kept.
func (s *Study) Want(keys []figure.Key, network *netfile.Network, precision float64) {
	s.wanted = keys
	s.network = network
	s.precision = precision
	s.wantCalls++
	s.allowRetries()
	s.schedule()
}

// WantPreviews replaces the ensembles to compute for thumbnails, beside the wanted
// ones. Each gets only a few runs.
func (s *Study) WantPreviews(keys []figure.Key) {
	s.previews = keys
	s.schedule()
}

// schedule decides which entries to work on, and with how many workers.
func (s *Study) schedule() {
	capacity := s.host.Capacity()
	s.pool.size = capacity.Workers
	var scheduled []*entry
	for _, key := range slices.Concat(s.wanted, s.previews) {
		if !s.needsRuns(key) {
			continue
		}
		e := s.entryToRun(key, capacity)
		if slices.Contains(scheduled, e) {
			continue
		}
		scheduled = append(scheduled, e)
		e.setGoal(s.goalOf(key))
		if !e.goal.preview {
			e.lastWanted = s.wantCalls
		}
		if !e.finished() {
			// entryToRun has checked that one worker fits.
			s.pool.size, _ = memory.Workers(s.pool.size, key.Size, e.bytes, capacity.Memory)
		}
	}
	s.scheduled = scheduled
	s.forgetOldest()
	s.dispatch()
}

// withDegrees returns the key of the same runs with their degrees measured too.
// Their masses are the same to the last bit.
func withDegrees(key figure.Key) figure.Key {
	key.Spec.Degrees = true
	return key
}

// needsRuns reports whether a key needs an ensemble of its own.
func (s *Study) needsRuns(key figure.Key) bool {
	if figure.Among(s.opened, key) != nil || key.Spec.Network != "" && s.network == nil {
		return false
	}
	if key.Spec.Degrees {
		return true
	}
	full := withDegrees(key)
	return !slices.Contains(s.wanted, full) && !(s.goalOf(key).preview && slices.Contains(s.previews, full))
}

func (s *Study) goalOf(key figure.Key) goal {
	wanted := slices.Contains(s.wanted, key) || slices.Contains(s.wanted, withDegrees(key))
	return goal{precision: s.precision, preview: !wanted && slices.Contains(s.previews, key)}
}

// entryToRun returns a key's own entry, which it makes if need be.
func (s *Study) entryToRun(key figure.Key, capacity host.Capacity) *entry {
	e := s.entries[key]
	if e == nil {
		e = newEntry(key, s.network)
		s.entries[key] = e
		_, tooLarge := memory.Workers(1, key.Size, e.bytes, min(capacity.Memory, capacity.WorkerLimit))
		e.problem = cmp.Or(key.Spec.Check(key.Size), tooLarge)
		if e.problem != nil {
			s.Failed("Size " + figure.Short(key.Size) + " is left out: " + e.problem.Error() + ".")
		}
	}
	// Workers may be adding to a scheduled entry, so that one stays as it is.
	full := s.entries[withDegrees(key)]
	if full != nil && full.Runs() > e.Runs() && !slices.Contains(s.scheduled, e) {
		e.resume(full.WithoutDegrees())
	}
	return e
}

// entryToShow returns the entry that has come furthest with what a key asks for, or nil.
func (s *Study) entryToShow(key figure.Key) *entry {
	own, full := s.entries[key], s.entries[withDegrees(key)]
	if own == nil || full == nil {
		return cmp.Or(own, full)
	}
	goal := s.goalOf(key)
	switch {
	case own.meets(goal):
		return own
	case slices.Contains(s.scheduled, own):
		return own
	case full.meets(goal) || full.Runs() >= own.Runs():
		return full
	}
	return own
}

// forgetOldest drops the entries that have been unwanted for longest. Those that
// only ever served as previews go first.
func (s *Study) forgetOldest() {
	unwanted := slices.DeleteFunc(slices.Collect(maps.Values(s.entries)), func(e *entry) bool {
		return slices.Contains(s.scheduled, e)
	})
	slices.SortFunc(unwanted, func(a, b *entry) int { return cmp.Compare(a.lastWanted, b.lastWanted) })
	for _, e := range unwanted[:max(len(unwanted)-maxUnwanted, 0)] {
		delete(s.entries, figure.KeyOf(e.Ensemble))
	}
}

// Open shows a result's ensembles in place of computed ones of the same model and size.
func (s *Study) Open(ensembles []*ensemble.Ensemble) { s.opened = ensembles }

// Lookup returns an ensemble, or nil if it has no runs yet. It may have degrees
// though the key asks for none.
func (s *Study) Lookup(key figure.Key) *ensemble.Ensemble {
	if e := figure.Among(s.opened, key); e != nil {
		return e
	}
	if e := s.entryToShow(key); e != nil && e.Runs() > 0 {
		return e.Ensemble
	}
	return nil
}

// SetPaused stops or resumes the ensembles, as the user wishes.
func (s *Study) SetPaused(paused bool) {
	s.paused = paused
	s.pool.deaths = 0
	s.allowRetries()
	s.dispatch()
}

// Paused reports whether the user, or failing workers, paused the work.
func (s *Study) Paused() bool { return s.paused }

// SetHidden stops the ensembles while the app cannot be seen.
func (s *Study) SetHidden(hidden bool) {
	reappeared := s.hidden && !hidden
	s.hidden = hidden
	s.dispatch()
	if reappeared {
		s.Changed() // so that the figures ask the questions that had to wait
	}
}

// Busy reports whether any worker has something to do.
func (s *Study) Busy() bool {
	return len(s.requests.running) > 0 || slices.ContainsFunc(s.pool.workers, (*poolWorker).busy)
}
