package study

import (
	"slices"

	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
)

// requests is what a Study knows of the work outside its pool.
type requests struct {
	running []*Request
	// spare is an idle worker with the tools, kept from the last analysis.
	spare *connection
	// toolsLoaded is set once a worker with the tools has replied.
	toolsLoaded bool
}

// A Request runs on a worker of its own, so that it waits for no ensemble and can
// be cancelled.
type Request struct {
	// Progress is the share of the work that is done, if the worker tells.
	Progress float64

	study      *Study
	connection *connection // nil once the request has ended
	// fetchesTools is set if the worker's program is the host's separate one.
	fetchesTools bool
}

// Start begins a request. done gets the reply, whose Error also tells of a dead
// worker, unless the request is cancelled first.
func (s *Study) Start(message *job.Message, done func(*job.Message)) *Request {
	r := &Request{study: s}
	start := s.host.StartWorker
	if tools, ok := s.host.(host.ToolsHost); ok && message.NeedsTools() {
		start = tools.StartTools
		r.fetchesTools = true
	}
	if s.requests.spare != nil && message.NeedsTools() {
		r.connection = s.requests.spare
		s.requests.spare = nil
	} else {
		r.connection = s.connect(start)
	}
	s.requests.running = append(s.requests.running, r)

	// Only analyses take so little memory that their worker is worth keeping.
	keepWorker := message.Question != nil
	r.connection.listen = func(reply *job.Message, final bool, died error) {
		if died != nil {
			reply = &job.Message{Error: r.describeDeath(died)}
		} else if r.fetchesTools {
			s.requests.toolsLoaded = true
		}
		switch {
		case died == nil && !final:
			r.Progress = reply.Progress
		case died == nil && keepWorker && s.requests.spare == nil:
			s.keepAsSpare(r.end())
			done(reply)
		default:
			r.end().stop()
			done(reply)
		}
		s.Changed()
	}
	r.connection.worker.Send(message.Encode())
	return r
}

func (r *Request) describeDeath(cause error) string {
	if r.Loading() {
		return "the tools for fits, files and exports could not be loaded (" + cause.Error() + "). Try again in a moment"
	}
	return "a background worker stopped (" + cause.Error() + ")"
}

// end takes the request off the list, and returns its worker.
func (r *Request) end() *connection {
	c := r.connection
	r.connection = nil
	r.study.requests.running = slices.DeleteFunc(r.study.requests.running, func(other *Request) bool { return other == r })
	return c
}

func (s *Study) keepAsSpare(c *connection) {
	s.requests.spare = c
	// All that an idle worker can report is its death.
	c.listen = func(*job.Message, bool, error) {
		c.stop()
		s.requests.spare = nil
	}
}

// Running reports whether the request is still under way. A nil one is not.
func (r *Request) Running() bool { return r != nil && r.connection != nil }

// Loading reports whether the request is waiting for the tools to be downloaded.
func (r *Request) Loading() bool {
	return r.Running() && r.fetchesTools && !r.study.requests.toolsLoaded
}

// Cancel stops the request, if it is running.
func (r *Request) Cancel() {
	if r.Running() {
		r.end().stop()
	}
}

// LoadingTools reports whether any request is waiting for the tools to be downloaded.
func (s *Study) LoadingTools() bool {
	return slices.ContainsFunc(s.requests.running, (*Request).Loading)
}

// Analyze starts a request that answers a question. If no worker can answer it, the
// user is told, and the answer holds only a Problem.
func (s *Study) Analyze(q figure.Question, done func(*figure.Answer)) *Request {
	return s.startQuestion(q, func(answer *figure.Answer, failure string) {
		if answer == nil {
			answer = s.reportFailure(failure)
		}
		done(answer)
	})
}

// startQuestion gives done the answer, or nil and why there is none.
func (s *Study) startQuestion(q figure.Question, done func(answer *figure.Answer, failure string)) *Request {
	message := &job.Message{Question: &q, Ensembles: q.Ensembles}
	if q.Theory != nil {
		message = &job.Message{Theory: q.Theory}
	}
	return s.Start(message, func(reply *job.Message) {
		if reply.Prediction != nil {
			reply.Answer = &figure.Answer{Theory: reply.Prediction, Problem: reply.Prediction.Problem}
		}
		done(reply.Answer, reply.Error)
	})
}

func (s *Study) reportFailure(cause string) *figure.Answer {
	s.Failed("An analysis failed: " + cause + ".")
	return &figure.Answer{Problem: cause}
}
