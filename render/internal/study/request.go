package study

import (
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
)

// A Request runs on a worker of its own, so that it waits for no
// ensemble and can be cancelled.
type Request struct {
	Progress float64
	study    *Study
	link     *link
}

// Start begins a request. done gets the reply, whose Error also tells of a dead
// worker, unless the request is cancelled first.
func (s *Study) Start(request *job.Message, done func(*job.Message)) *Request {
	e := &Request{study: s, link: s.spare}
	if s.spare = nil; e.link == nil {
		e.link = s.connect()
	}
	s.errands++
	// Only analyses are small enough that their worker is worth keeping.
	keep := request.Question != nil
	e.link.listen = func(reply *job.Message, final bool, died error) {
		switch {
		case died != nil:
			e.Cancel()
			done(&job.Message{Error: "a background worker stopped (" + died.Error() + ")"})
		case !final:
			e.Progress = reply.Progress
		case keep && s.spare == nil:
			s.keep(e.link)
			s.errands, e.link = s.errands-1, nil
			done(reply)
		default:
			e.Cancel()
			done(reply)
		}
		s.Changed()
	}
	e.link.worker.Send(request.Encode())
	return e
}

func (s *Study) keep(l *link) {
	s.spare = l
	l.listen = func(*job.Message, bool, error) { // an idle worker can only die
		l.stop()
		s.spare = nil
	}
}

// Running reports whether the request is still under way. A nil one is not.
func (e *Request) Running() bool { return e != nil && e.link != nil }

// Cancel stops the request, if it is running.
func (e *Request) Cancel() {
	if e.Running() {
		e.link.stop()
		e.study.errands, e.link = e.study.errands-1, nil
	}
}

// Analyze starts a request that answers a question.
func (s *Study) Analyze(q figure.Question, done func(*figure.Answer)) *Request {
	return s.Start(&job.Message{Question: &q, Ensembles: q.Ensembles}, func(reply *job.Message) {
		if reply.Answer == nil {
			reply.Answer = &figure.Answer{Problem: reply.Error}
			s.Failed("An analysis failed: " + reply.Error + ".")
		}
		done(reply.Answer)
	})
}

type question struct {
	answer *figure.Answer
	runs   int
}

// Ask returns the latest answer to a question, and has a fresh one worked out if
// the data has since doubled, or is complete. Questions take turns: Changed tells
// when to ask again.
func (s *Study) Ask(q figure.Question) *figure.Answer {
	const mostAnswers = 64
	id, runs := q.ID(), q.Runs()
	known := s.questions[id]
	if known == nil {
		known = &question{runs: -1}
	}
	var keys []figure.Key
	for _, e := range q.Ensembles {
		keys = append(keys, figure.KeyOf(e))
	}
	due := runs != known.runs && (runs >= 2*known.runs || s.paused || s.Status(keys).Finished)
	if due && !s.asking.Running() && !s.hidden {
		s.asking = s.Analyze(q, func(a *figure.Answer) {
			if len(s.questions) >= mostAnswers {
				clear(s.questions)
			}
			s.questions[id] = &question{a, runs}
		})
	}
	return known.answer
}

// Errand is the former name of Request.
type Errand = Request

// Consult is the former name of Analyze.
func (s *Study) Consult(q figure.Question, done func(*figure.Answer)) *Request {
	return s.Analyze(q, done)
}
