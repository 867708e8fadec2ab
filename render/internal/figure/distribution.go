package figure

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/prediction"
)

func massAxes() chart.Plot {
	return chart.Plot{X: chart.Axis{Label: "mass m", Log: true}, Y: chart.Axis{Label: "p_{m}", Log: true}}
}

func degreeAxes() chart.Plot {
	return chart.Plot{X: chart.Axis{Label: "degree k", Log: true}, Y: chart.Axis{Label: "p_{k}", Log: true}}
}

func density(name string, h ensemble.Histogram, rank, of int) chart.Series {
	s := chart.Series{Name: name, Ink: chart.Ramp(rank, of), Line: chart.Solid, Marker: chart.NthMarker(rank), Thin: true}
	s.X, s.Y = h.Density()
	// A line must not bridge the gap between the giant and the rest.
	for i := len(s.X) - 1; i > 0; i-- {
		if s.X[i] > 2.2*s.X[i-1] && s.X[i] > 8 {
			s.X, s.Y = append(s.X[:i+1], s.X[i:]...), append(s.Y[:i+1], s.Y[i:]...)
			s.Y[i] = math.NaN()
		}
	}
	return s
}

// binned bins the chances of the values first, first + stride, … as the
// ensembles are binned, so that the two can be compared point by point.
func binned(name string, chances []float64, first, stride int) chart.Series {
	const whole = 1e15
	h := make(ensemble.Histogram, ensemble.Bin(first+stride*len(chances))+1)
	for i, p := range chances {
		if p > 1e-12 {
			h[ensemble.Bin(first+stride*i)] += int64(p * whole)
		}
	}
	s := chart.Series{Name: name, Ink: chart.Theory, Line: chart.DashDot, Guide: true}
	s.X, s.Y = h.Density()
	return s
}

func massesAt(g group, x float64) ensemble.Histogram { return ensemble.Sum(g.MassGroups(x)) }

// now plots each group's distribution at the drawn run's x, on axes that stay put.
func (d *Data) now(p chart.Plot, at func(group, float64) ensemble.Histogram, most func(group) float64) chart.Plot {
	for _, g := range d.live() {
		p.Series = append(p.Series, density(g.name, at(g, d.x()), g.rank, g.of))
		p.X.Min, p.X.Max = 0.8, max(p.X.Max, 1.3*most(g))
		p.Y.Min, p.Y.Max = math.Pow(10, -math.Ceil(1.5+1.7*math.Log10(g.N0()))), 2
		p.Notes = []string{"at x = " + chart.Number(g.Nearest(d.x()), 3)}
	}
	return p
}

func (d *Data) massesNow() chart.Plot {
	p := d.now(massAxes(), massesAt, func(g group) float64 {
		if g.Spec.Mass == "degree" {
			return g.N0() * max(d.curve(g, "k_mean").At(1), 2)
		}
		return g.N0()
	})
	// The exact sum has a term for each step, so it is drawn for a small ring.
	const largestRing = 20_000
	if groups, s := d.live(), d.Setup; len(groups) > 0 && s.Model == "ring" && s.Mass == "unit" && groups[0].Size <= largestRing {
		n0, removed := groups[0].Size, 2*s.B
		steps := (n0 - int(groups[0].Nearest(d.x())*float64(n0)+1e-6) + removed - 1) / removed
		if exact, err := theory.RingMasses(n0, n0-removed*steps, s.B, s.Target == "mass"); err == nil {
			p.Series = append(p.Series, binned("exact, "+Short(n0), exact, 1, removed))
		}
	}
	return p
}

func (d *Data) degreesNow() chart.Plot {
	p := d.now(degreeAxes(), func(g group, x float64) ensemble.Histogram { return g.Degrees(x) }, func(g group) float64 { return g.N0() })
	if !hasMeanField(d.Setup) || len(p.Series) == 0 {
		return p
	}
	var start []float64
	switch {
	case d.Setup.K > 0:
		start = theory.ERDegrees(d.Setup.K)
	case d.Run != nil:
		start = d.Run.Graph().DegreeCounts()
	}
	const mostDegree = 300 // the integration grows with its square
	if len(start) > 0 && len(start) <= mostDegree {
		p.Series = append(p.Series, d.flowAt(start, d.x())...)
	}
	return p
}

// flowAt returns the mean-field degree distribution, or nothing past the transition.
func (d *Data) flowAt(start []float64, x float64) []chart.Series {
	if chances := d.predict(prediction.Question{MeanFieldFrom: start}).DegreesAt(x); chances != nil {
		return []chart.Series{binned(meanFieldName, chances, 0, 1)}
	}
	return nil
}
