// Package prediction computes the theory curves that take too long for the
// thread that draws. It links no charts and no optimizers, so that the small
// worker can answer its questions.
package prediction

import (
	"context"
	"math"

	"rsrlab/engine/theory"
)

// A Question asks for one theory's curves.
type Question struct {
	// MeanFieldFrom asks for the degree distributions of the paper's mean field,
	// starting from this one.
	MeanFieldFrom []float64 `json:",omitempty"`
}

// An Answer holds what was asked for, or a Problem.
type Answer struct {
	Problem string `json:",omitempty"`
	// Degrees holds p_k at x = 1, 1 − degreeStep, … down to the transition.
	Degrees [][]float64 `json:",omitempty"`
}

const (
	// degreeStep is the spacing in x of the degree distributions. The ensembles'
	// grid has these points too.
	degreeStep = 0.005
	// largestDegree is where a predicted degree distribution is cut off.
	largestDegree = 127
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
	degrees, err := meanFieldDegrees(q.MeanFieldFrom)
	if err != nil {
		return &Answer{Problem: err.Error()}
	}
	return &Answer{Degrees: degrees}
}

func meanFieldDegrees(start []float64) ([][]float64, error) {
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
	for x := 1.0; x > end; x = 1 - degreeStep*float64(len(xs)) {
		xs = append(xs, x)
	}
	return xs
}
