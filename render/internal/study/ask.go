package study

import (
	"cmp"
	"slices"

	"rsrlab/render/internal/figure"
)

// maxAnswers bounds the answers that a queue keeps.
const maxAnswers = 64

// A questionQueue has the figures' questions answered one at a time, and keeps the
// answers. It never keeps a failure as if it were an answer.
type questionQueue struct {
	// answers has the most recently used one last.
	answers []keptAnswer
	running *Request

	// failures counts those in a row. After maxFailures the queue stops, with failure
	// as the answer to new questions, until the user next changes something.
	failures int
	failure  *figure.Answer
}

type keptAnswer struct {
	id     string
	answer *figure.Answer
	runs   int // in the data that it was worked out from
}

// Ask returns the latest answer to a question, or nil while there is none. It has
// a fresh one worked out if the data has since doubled, or is complete. Questions
// take turns: Changed tells when to ask again.
func (s *Study) Ask(q figure.Question) *figure.Answer {
	queue := &s.analyses
	if q.Theory != nil {
		queue = &s.theory
	}
	id, runs := q.ID(), q.Runs()
	kept, found := queue.find(id)
	due := !found || runs != kept.runs && (runs >= 2*kept.runs || s.paused || s.complete(q))
	if due && !queue.running.Running() && queue.failure == nil && !s.hidden {
		queue.running = s.startQuestion(q, func(answer *figure.Answer, failure string) {
			if answer != nil {
				queue.keep(keptAnswer{id, answer, runs})
				queue.failures = 0
				return
			}
			queue.failures++
			if queue.failures >= maxFailures {
				queue.failure = s.reportFailure(failure)
			}
		})
	}
	return cmp.Or(kept.answer, queue.failure)
}

// complete reports whether a question's ensembles will get no more runs.
func (s *Study) complete(q figure.Question) bool {
	var keys []figure.Key
	for _, e := range q.Ensembles {
		keys = append(keys, figure.KeyOf(e))
	}
	return s.Status(keys).Finished
}

// allowRetries lets queues that have stopped try again.
func (s *Study) allowRetries() {
	for _, queue := range []*questionQueue{&s.theory, &s.analyses} {
		queue.failures = 0
		queue.failure = nil
	}
}

func (q *questionQueue) find(id string) (keptAnswer, bool) {
	for _, kept := range q.answers {
		if kept.id == id {
			q.keep(kept)
			return kept, true
		}
	}
	return keptAnswer{}, false
}

func (q *questionQueue) keep(kept keptAnswer) {
	q.answers = slices.DeleteFunc(q.answers, func(other keptAnswer) bool { return other.id == kept.id })
	if len(q.answers) == maxAnswers {
		q.answers = slices.Delete(q.answers, 0, 1)
	}
	q.answers = append(q.answers, kept)
}
