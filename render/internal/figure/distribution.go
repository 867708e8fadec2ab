package figure

import (
	"math"
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/render/internal/chart"
)

func massAxes() chart.Plot {
	return chart.Plot{X: chart.Axis{Label: "mass m", Log: true}, Y: chart.Axis{Label: "p_{m}", Log: true}}
}

func degreeAxes() chart.Plot {
	return chart.Plot{X: chart.Axis{Label: "degree k", Log: true}, Y: chart.Axis{Label: "p_{k}", Log: true}}
}

func massesAt(g group, x float64) ensemble.Histogram { return ensemble.Sum(g.MassGroups(x)) }

// density returns a histogram as a curve, in the style of the given rank among so many.
func density(name string, h ensemble.Histogram, rank, of int) chart.Series {
	s := chart.Series{Name: name, Ink: chart.Ramp(rank, of), Line: chart.Solid, Marker: chart.NthMarker(rank), Thin: true}
	s.X, s.Y = h.Density()
	// A line must not bridge the gap between the giant and the rest.
	for i := len(s.X) - 1; i > 0; i-- {
		if s.X[i] > 2.2*s.X[i-1] && s.X[i] > 8 {
			s.X = slices.Insert(s.X, i, s.X[i])
			s.Y = slices.Insert(s.Y, i, math.NaN())
		}
	}
	return s
}

// binned bins the predicted chances of the values first, first + stride, … as the
// ensembles are binned, so that the two can be compared point by point.
func binned(chances []float64, first, stride int) chart.Series {
	const total = 1e15 // a histogram holds whole counts
	lastBin := ensemble.Bin(first + stride*len(chances))
	h := make(ensemble.Histogram, lastBin+1)
	for i, p := range chances {
		if p > 1e-12 {
			h[ensemble.Bin(first+stride*i)] += int64(p * total)
		}
	}
	// The chances end inside the last bin, which would come out too low.
	s := chart.Series{Ink: chart.Theory, Line: chart.DashDot, Guide: true}
	s.X, s.Y = h.Density()
	for len(s.X) > 0 && s.X[len(s.X)-1] >= float64(ensemble.BinStart(lastBin)) {
		s.X, s.Y = s.X[:len(s.X)-1], s.Y[:len(s.Y)-1]
	}
	return s
}
