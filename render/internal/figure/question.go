package figure

import (
	"fmt"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
)

// The kinds of Question.
const (
	AskFit   = "fit"   // the best collapse
	AskPeaks = "peaks" // each ensemble's x*, and their limit
	AskTable = "table" // Table I
	AskFlow  = "flow"  // the mean-field degree distributions
)

// A Question is an analysis that takes too long for the thread that draws.
// Package analysis answers it.
type Question struct {
	Kind string
	// Ensembles are the data. For Table I the first Masses of them give the
	// exponents of masses, and the others those of degrees.
	Ensembles []*ensemble.Ensemble `json:"-"`
	Masses    int

	Observable string
	Window     scaling.Window
	Fixed      map[string]float64

	// Start is the degree distribution at x = 1.
	Start []float64
}

// ID is the same for questions that differ only in how many runs their data has.
func (q Question) ID() string {
	id := fmt.Sprint(q.Kind, q.Observable, q.Window, q.Fixed, q.Start)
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

// An Answer holds what its kind of question asked for, or a Problem.
type Answer struct {
	Problem string

	// Of a fit, or of the limit of x*, which has no Exponent.
	XC, InvNu, Exponent scaling.Estimate
	Amplitude           float64
	Peaks               []Peak
	Rows                []paper.Row
	// Flow holds p_k at x = 1, 1 − FlowStep, … down to the transition.
	Flow [][]float64
}

// FlowStep is the spacing in x of Answer.Flow, and of the ensembles' grid.
const FlowStep = 0.005

// A Peak is the effective transition of one ensemble.
type Peak struct {
	Model string
	N0    float64
	X     scaling.Estimate
}

// ask returns an empty answer while there is none.
func (d *Data) ask(q Question) *Answer {
	if len(q.Ensembles)+len(q.Start) > 0 {
		if a := d.Ask(q); a != nil {
			return a
		}
	}
	return &Answer{}
}
