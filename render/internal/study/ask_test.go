package study

import (
	"strings"
	"testing"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/prediction"
)

// peaksQuestion computes an ensemble, and returns a question about it that needs the tools.
func (r *rig) peaksQuestion() figure.Question {
	r.compute(masses(200), 0.1)
	return figure.Question{Kind: figure.AskPeaks, Ensembles: []*ensemble.Ensemble{r.study.Lookup(masses(200)[0])}}
}

func theoryQuestion() figure.Question {
	return figure.Question{Kind: figure.AskTheory, Theory: &prediction.Question{MeanFieldFrom: []float64{0, 0.3, 0.4, 0.3}}}
}

func (r *rig) wantPeak(q figure.Question) {
	r.Helper()
	r.study.Ask(q)
	r.onlyBusy().finish()
	if answer := r.study.Ask(q); answer == nil || len(answer.Peaks) != 1 || r.study.Busy() {
		r.Fatalf("got %+v", answer)
	}
}

func TestAQuestionOutlivesItsWorker(t *testing.T) {
	r := newRig(t, 1)
	q := r.peaksQuestion()
	r.study.Ask(q)
	r.onlyBusy().die()
	r.wantPeak(q)
}

func TestAskingStopsAfterRepeatedFailuresUntilTheUserActs(t *testing.T) {
	r := newRig(t, 1)
	q := r.peaksQuestion()
	for range maxFailures {
		r.study.Ask(q)
		r.onlyBusy().die()
	}
	answer := r.study.Ask(q)
	if answer == nil || !strings.Contains(answer.Problem, "could not be loaded (out of memory)") || r.study.Busy() || len(r.problems) != 1 {
		t.Fatalf("got %+v and %q", answer, r.problems)
	}
	r.study.SetPaused(false)
	r.wantPeak(q)
}

func TestTheoryWaitsForNoAnalysisAndNeedsNoTools(t *testing.T) {
	r := newRig(t, 1)
	r.study.Ask(r.peaksQuestion())
	r.study.Ask(theoryQuestion())
	busy := r.busy()
	if len(busy) != 2 || busy[0].tools == nil || busy[1].tools != nil {
		t.Fatalf("the workers are %+v", busy)
	}
	busy[1].finish()
	if answer := r.study.Ask(theoryQuestion()); answer == nil || answer.Theory.DegreesAt(1) == nil {
		t.Errorf("got %+v", answer)
	}
}

func TestOnlyTheFirstRequestWaitsForTheTools(t *testing.T) {
	r := newRig(t, 1)
	var reply *job.Message
	read := func() *Request {
		return r.study.Start(&job.Message{Open: &netfile.Options{}, Data: []byte("a b\nb c\n")}, func(m *job.Message) { reply = m })
	}
	if !read().Loading() || !r.study.LoadingTools() {
		t.Error("the first request does not say that it is loading")
	}
	r.settle()
	if reply.Network == nil || reply.Network.Names.At(2) != "c" {
		t.Fatalf("got %+v", reply)
	}
	second := read()
	if second.Loading() {
		t.Error("the tools are loaded twice")
	}
	r.onlyBusy().die()
	if reply.Error != "a background worker stopped (out of memory)" || second.Running() {
		t.Errorf("got %q", reply.Error)
	}
}
