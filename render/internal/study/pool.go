package study

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/render/host"
	"rsrlab/render/internal/job"
)

// A link is a worker and whoever is listening to it.
type link struct {
	worker host.Worker
	// listen is nil once the worker is stopped, so a reply that was already on its
	// way is dropped.
	listen func(reply *job.Message, final bool, died error)
}

func (s *Study) connect() *link {
	l := &link{}
	l.worker = s.host.StartWorker(func(r host.Reply) {
		var reply *job.Message
		if r.Died == nil {
			reply = job.Decode(r.Data)
		}
		s.lock.Lock()
		defer s.lock.Unlock()
		if l.listen != nil {
			l.listen(reply, r.Final, r.Died)
		}
	})
	return l
}

func (l *link) stop() {
	l.listen = nil
	l.worker.Stop()
}

// A hand is a worker that computes ensembles.
type hand struct {
	*link
	knows *graphio.Network
	// entry is nil while it is idle.
	entry   *entry
	piece   ensemble.Piece
	started time.Time
}

// dispatch stops the workers that should not be working, and feeds the others.
func (s *Study) dispatch() {
	halted := s.paused || s.hidden
	unfinished := slices.ContainsFunc(s.wanted, func(e *entry) bool { return !e.finished() })
	for _, h := range slices.Clone(s.crew) {
		// An idle worker holds the memory of its largest graph.
		if halted || !unfinished || len(s.crew) > s.crewSize || h.entry != nil && h.entry.lastWanted != s.clock {
			s.dismiss(h)
		}
	}
	for !halted {
		ready := slices.DeleteFunc(slices.Clone(s.wanted), func(e *entry) bool { return !e.hasWork() })
		idle := slices.IndexFunc(s.crew, func(h *hand) bool { return h.entry == nil })
		if len(ready) == 0 || idle < 0 && len(s.crew) >= s.crewSize {
			return
		}
		if idle < 0 {
			idle = s.hire()
		}
		s.assign(s.crew[idle], slices.MinFunc(ready, func(a, b *entry) int { return cmp.Compare(a.urgency(), b.urgency()) }))
	}
}

func (s *Study) hire() (index int) {
	h := &hand{link: s.connect()}
	h.listen = func(reply *job.Message, _ bool, died error) {
		if died != nil {
			s.mourn(h, died)
		} else {
			s.receive(h, reply)
		}
		s.dispatch()
		s.Changed()
	}
	s.crew = append(s.crew, h)
	return len(s.crew) - 1
}

func (s *Study) dismiss(h *hand) {
	if h.stop(); h.entry != nil {
		h.entry.redo = append(h.entry.redo, h.piece)
	}
	s.crew = slices.DeleteFunc(s.crew, func(other *hand) bool { return other == h })
}

func (s *Study) assign(h *hand, e *entry) {
	h.entry, h.piece, h.started = e, e.nextPiece(), time.Now()
	request := job.Message{Piece: &h.piece}
	if e.Spec.Network != "" && h.knows != s.network {
		h.knows, request.Network = s.network, &graphio.Network{Graph: s.network.Graph}
	}
	h.worker.Send(request.Encode())
}

func (s *Study) receive(h *hand, reply *job.Message) {
	e := h.entry
	if h.entry, s.deaths = nil, 0; reply.Error == "" {
		e.take(h.piece, reply.Ensembles[0], time.Since(h.started).Seconds())
		e.review(s.precision)
	} else if e.problem == nil {
		e.problem = errors.New(reply.Error)
		s.Failed("Some runs cannot be made: " + reply.Error + ".")
	}
}

// mourn replaces a dead worker, unless its replacements keep dying.
func (s *Study) mourn(h *hand, cause error) {
	const mostDeaths = 3
	s.dismiss(h)
	if s.deaths++; s.deaths < mostDeaths {
		s.Failed("A background worker stopped (" + cause.Error() + "). A new one has taken over, and no runs were lost.")
		return
	}
	s.paused = true
	s.Failed("Background workers keep stopping (" + cause.Error() + "), so computing is paused. Resume it to try again, perhaps with smaller sizes.")
}
