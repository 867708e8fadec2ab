// Package prediction computes the theory curves that take too long for the
// thread that draws. It links no charts and no optimizers, so that the small
// worker can answer its questions.
package prediction

import (
	"context"
	"math"

	"rsrlab/engine/theory"
)

// A Question asks for one theory's curves. One of its first three fields is set.
type Question struct {
	// Flow asks for an infinite graph's means against x.
	Flow *theory.Infinite `json:",omitempty"`
	// Degrees asks for an infinite graph's degree distributions.
	Degrees *theory.Infinite `json:",omitempty"`
	// MeanFieldFrom asks for the degree distributions of the paper's mean field,
	// starting from this one.
	MeanFieldFrom []float64 `json:",omitempty"`

	// LargestDegree is where a degree distribution is cut off. The time taken grows
	// with its square.
	LargestDegree int `json:",omitempty"`
}

// An Answer holds what was asked for, or a Problem.
type Answer struct {
	Problem string       `json:",omitempty"`
	Flow    *theory.Flow `json:",omitempty"`
	// Degrees holds p_k at x = 1, 1 − degreeStep, … down to the transition.
	Degrees [][]float64 `json:",omitempty"`
}

const (
	// degreeStep is the spacing in x of the degree distributions. The ensembles'
	// grid has these points too.
	degreeStep = 0.005
	// leastLargestDegree is the cut-off of a question that asks for less.
	leastLargestDegree = 127
)

// DegreesAt returns the degree distribution nearest to x, or nil past the transition.
func (a *Answer) DegreesAt(x float64) []float64 {
	i := int(math.Round((1 - x) / degreeStep))
	if i < 0 || i >= len(a.Degrees) {
		return nil
	}
	return a.Degrees[i]
}

// Solve answers a question.
func Solve(_ context.Context, q Question) *Answer {
	var a Answer
	var err error
	largestDegree := max(q.LargestDegree, leastLargestDegree)
	switch {
	case q.Flow != nil:
		a.Flow, err = q.Flow.Solve()
	case q.Degrees != nil:
		a.Degrees, err = q.Degrees.Degrees(stepsDownTo(q.Degrees.XC()), largestDegree)
	default:
		a.Degrees, err = meanFieldDegrees(q.MeanFieldFrom, largestDegree)
	}
	if err != nil {
		return &Answer{Problem: err.Error()}
	}
	return &a
}

func meanFieldDegrees(start []float64, largestDegree int) ([][]float64, error) {
	field, err := theory.FromDegrees(start)
	if err != nil {
		return nil, err
	}
	end := field.XC()
	if math.IsNaN(end) {
		end = 0.5 // without a transition the links may run out later than this
	}
	return theory.DegreeFlow(start, stepsDownTo(end), max(largestDegree, len(start)-1))
}

// stepsDownTo lists 1, 1 − degreeStep, … while they are above end.
func stepsDownTo(end float64) (xs []float64) {
	for x := 1.0; x > max(end, 0); x = 1 - degreeStep*float64(len(xs)) {
		xs = append(xs, x)
	}
	return xs
}
