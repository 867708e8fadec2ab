package theory

import (
	"fmt"
	"math"
	"sort"
)

// A Flow is the solution for one infinite graph, from x = 1 to 0. It can be sent
// as JSON.
type Flow struct {
	Graph Infinite `json:"graph"`
	// X falls from 1 to 0, finely enough to draw any column. It holds x_c.
	X []float64 `json:"x"`
	// Means holds, at each of X, the columns of RSR that have no closed form. They
	// are averaged over the hits on the hub, as an ensemble averages them.
	Means map[string][]float64 `json:"means,omitempty"`
	// Histories holds the runs of RSR with no, one and two hits on the hub.
	Histories []History `json:"histories,omitempty"`
}

// A History is the course of one run. A hit on the hub is a jump in X at one T.
type History struct {
	Hits int       `json:"hits"`
	X    []float64 `json:"x"`
	T    []float64 `json:"t"` // t/N0
}

// Solve computes the flow. For RSR that takes about as long as a dozen runs on 10⁵
// nodes.
func (g Infinite) Solve() (*Flow, error) {
	if err := g.check(); err != nil {
		return nil, err
	}
	xc := g.XC()
	before, after := flowPoints(xc)
	f := &Flow{Graph: g}
	f.X = append(append(append(f.X, before...), after...), 0)
	if g.Link {
		return f, nil
	}

	start := g.start()
	unhit := follow(firstState(start))
	f.Histories = typicalHistories(unhit)
	means := unhit.mean(after, 1)
	// All histories end as a star that is swallowed whole. At interpolates toward that.
	endTime := means[len(means)-1][readT]
	means = append(means, reading{readT: endTime, readMMax: 1, readKMean: 2, readKappa: 1, readPassing: 1, readPassingKMean: 2})

	f.Means = map[string][]float64{}
	for name := range means[0].columns() {
		for _, x := range before {
			f.Means[name] = append(f.Means[name], start.before(name, x))
		}
	}
	for _, mean := range means {
		for name, value := range mean.columns() {
			if math.IsNaN(value) || math.IsInf(value, 0) {
				return nil, fmt.Errorf("the solution for the infinite graph does not converge at k = %g", g.K)
			}
			f.Means[name] = append(f.Means[name], max(0, value))
		}
	}
	return f, nil
}

// flowPoints returns falling values of x: from 1 to xc, and from there to where
// histories end. They crowd toward xc, where the curves bend most, and toward the
// end, for logarithmic axes.
func flowPoints(xc float64) (before, after []float64) {
	const pointsBefore, pointsAfter, pointsAtEnd = 60, 100, 12
	for i := pointsBefore; i >= 0; i-- {
		share := float64(i) / pointsBefore
		before = append(before, xc+(1-xc)*share*share)
	}
	before[0] = 1
	const lateShare = 0.06
	for i := 1; i <= pointsAfter; i++ {
		share := float64(i) / pointsAfter
		after = append(after, xc*(1-(1-lateShare)*share*share))
	}
	for i := 1; i <= pointsAtEnd; i++ {
		after = append(after, xc*lateShare*math.Pow(endShare/lateShare, float64(i)/pointsAtEnd))
	}
	return before, after
}

// At returns a column at x, named and scaled as in an ensemble's curves. It is NaN
// where the solution has no finite value, as for m2 from the critical point down.
func (f *Flow) At(column string, x float64) float64 {
	if !f.Graph.Has(column) || !(x >= 0 && x <= 1) {
		return math.NaN()
	}
	start := f.Graph.start()
	if f.Graph.Link {
		return start.percolation(column, x)
	}
	if x > start.criticalX() {
		return start.before(column, x)
	}
	values, known := f.Means[column]
	if !known {
		return math.NaN()
	}
	next := sort.Search(len(f.X), func(i int) bool { return f.X[i] <= x })
	first, weights := cubicWeights(f.X, next, x)
	var value float64
	for j, weight := range weights {
		value += weight * values[first+j]
	}
	// Where the giant sets in, a cubic can leave the range of the two nearest points.
	low, high := min(values[next-1], values[next]), max(values[next-1], values[next])
	return min(max(value, low), high)
}

// Curve returns a column at those of f.X where it has a value.
func (f *Flow) Curve(column string) (xs, ys []float64) {
	for _, x := range f.X {
		if y := f.At(column, x); !math.IsNaN(y) {
			xs = append(xs, x)
			ys = append(ys, y)
		}
	}
	return xs, ys
}
