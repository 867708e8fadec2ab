package figure

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/render/internal/prediction"
)

// The kinds of Question.
const (
	AskFit    = "fit"    // the best collapse
	AskPeaks  = "peaks"  // each ensemble's x*, and their limit
	AskTable  = "table"  // Table I
	AskTheory = "theory" // a theory's curves, which need no ensembles
)

// A Question is an analysis that takes too long for the thread that draws.
// Package analysis answers it.
type Question struct {
	Kind string
	// Ensembles are the data. For Table I the first Masses of them give the
	// exponents of masses, and the others those of degrees.
	Ensembles []*ensemble.Ensemble `json:"-"`
	Masses    int

	// Of a fit. A zero Window asks for the default one.
	Observable string
	Window     scaling.Window
	Fixed      map[string]float64

	Theory *prediction.Question `json:",omitempty"`
}

// ID is the same for questions that differ only in how many runs their data has.
func (q Question) ID() string {
	theory, _ := json.Marshal(q.Theory) // it holds only finite numbers, so this cannot fail
	id := fmt.Sprint(q.Kind, q.Observable, q.Window, q.Fixed, string(theory))
	for _, e := range q.Ensembles {
		id += fmt.Sprint(e.Spec, e.Size)
	}
	return id
}

// Runs counts the runs in the data.
func (q Question) Runs() (runs int) {
	for _, e := range q.Ensembles {
		runs += e.Runs()
	}
	return runs
}

// An Origin records what a fit was made from, to tell when it has gone stale.
type Origin struct {
	// Subject names the observable, the model and the sizes.
	Subject string
	Runs    int
	// Lo and Hi are the window's edges, and Held names the fixed parameters.
	Lo, Hi float64
	Held   string
}

// Origin returns that of the question's answer.
func (q Question) Origin() Origin {
	subject := q.Observable
	for _, e := range q.Ensembles {
		subject += fmt.Sprint(e.Spec.Setup, e.Size)
	}
	held := strings.Join(slices.Sorted(maps.Keys(q.Fixed)), ",")
	return Origin{Subject: subject, Runs: q.Runs(), Lo: q.Window.Lo, Hi: q.Window.Hi, Held: held}
}

// An Answer holds what its kind of question asked for, or a Problem.
type Answer struct {
	Problem string

	// Of a fit, or of the limit of x*, which has no Exponent.
	XC, InvNu, Exponent scaling.Estimate

	// Of a fit.
	Origin   Origin
	Window   scaling.Window
	Quality  float64
	Warnings []string

	Amplitude float64
	Peaks     []Peak
	Rows      []paper.Row
	Theory    *prediction.Answer `json:",omitempty"`
}

// A Peak is the effective transition of one ensemble.
type Peak struct {
	Model string
	N0    float64
	X     scaling.Estimate
}

// ask returns an empty answer while there is none, or no data to ask about.
func (d *Data) ask(q Question) *Answer {
	if len(q.Ensembles) == 0 {
		return &Answer{}
	}
	answer := d.Ask(q)
	if answer == nil {
		return &Answer{}
	}
	return answer
}

// predict returns an empty answer while there is none.
func (d *Data) predict(q prediction.Question) *prediction.Answer {
	answer := d.Ask(Question{Kind: AskTheory, Theory: &q})
	switch {
	case answer == nil:
		return &prediction.Answer{}
	case answer.Theory == nil:
		return &prediction.Answer{Problem: answer.Problem}
	}
	return answer.Theory
}
