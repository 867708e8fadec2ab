package study

import (
	"errors"
	"slices"
	"time"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/internal/job"
)

// maxFailures is how often in a row workers may fail before the study stops trying.
const maxFailures = 3

// A pool is the workers that compute ensembles.
type pool struct {
	workers []*poolWorker
	size    int // the most that may run
	deaths  int // since the last piece that arrived
}

type poolWorker struct {
	*connection
	// network is the one that the worker has been sent.
	network *netfile.Network
	// entry is nil while the worker is idle.
	entry   *entry
	piece   ensemble.Piece
	started time.Time
}

func (w *poolWorker) busy() bool { return w.entry != nil }

// dispatch stops the workers that should not be working, and gives the others work.
func (s *Study) dispatch() {
	unfinished := slices.ContainsFunc(s.scheduled, func(e *entry) bool { return !e.finished() })
	// Idle workers are stopped too, since each holds the memory of its last graph.
	halted := s.paused || s.hidden || !unfinished
	for _, w := range slices.Clone(s.pool.workers) {
		unwanted := w.busy() && !slices.Contains(s.scheduled, w.entry)
		if halted || unwanted || len(s.pool.workers) > s.pool.size {
			s.stopWorker(w)
		}
	}
	if halted {
		return
	}
	for e := s.nextEntry(); e != nil; e = s.nextEntry() {
		w := s.idleWorker()
		if w == nil {
			return
		}
		s.assign(w, e)
	}
}

// nextEntry returns the entry whose turn it is, or nil if none has work.
func (s *Study) nextEntry() (next *entry) {
	for _, e := range s.scheduled {
		if e.hasWork() && (next == nil || e.turn() < next.turn()) {
			next = e
		}
	}
	return next
}

// idleWorker returns a worker with nothing to do, or nil if the pool is full and busy.
func (s *Study) idleWorker() *poolWorker {
	for _, w := range s.pool.workers {
		if !w.busy() {
			return w
		}
	}
	if len(s.pool.workers) >= s.pool.size {
		return nil
	}
	return s.startWorker()
}

func (s *Study) startWorker() *poolWorker {
	w := &poolWorker{connection: s.connect(s.host.StartWorker)}
	w.listen = func(reply *job.Message, final bool, died error) {
		switch {
		case died != nil:
			s.workerDied(w, died)
		case final:
			s.receive(w, reply)
		}
		s.dispatch()
		s.Changed()
	}
	s.pool.workers = append(s.pool.workers, w)
	return w
}

func (s *Study) stopWorker(w *poolWorker) {
	w.stop()
	if w.busy() {
		w.entry.abandoned = append(w.entry.abandoned, w.piece)
	}
	s.pool.workers = slices.DeleteFunc(s.pool.workers, func(other *poolWorker) bool { return other == w })
}

func (s *Study) assign(w *poolWorker, e *entry) {
	w.entry = e
	w.piece = e.nextPiece()
	w.started = time.Now()
	request := job.Message{Piece: &w.piece}
	if e.Spec.Network != "" && w.network != s.network {
		w.network = s.network
		request.Network = &netfile.Network{Graph: s.network.Graph} // runs need no names
	}
	w.worker.Send(request.Encode())
}

func (s *Study) receive(w *poolWorker, reply *job.Message) {
	e := w.entry
	w.entry = nil
	s.pool.deaths = 0
	switch {
	case reply.Error == "":
		e.receive(w.piece, reply.Ensembles[0], time.Since(w.started).Seconds())
	case e.problem == nil:
		// The engine has refused the runs, and would refuse them again.
		e.problem = errors.New(reply.Error)
		s.Failed("Some runs cannot be made: " + reply.Error + ".")
	}
}

// workerDied lets dispatch replace a worker, unless the replacements keep dying.
func (s *Study) workerDied(w *poolWorker, cause error) {
	s.stopWorker(w)
	s.pool.deaths++
	if s.pool.deaths < maxFailures {
		s.Failed("A background worker stopped (" + cause.Error() + "). A new one has taken over, and no runs were lost.")
		return
	}
	s.paused = true
	s.Failed("Background workers keep stopping (" + cause.Error() + "), so computing is paused. Resume it to try again, perhaps with smaller sizes.")
}
