package figure

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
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

// prediction bins the chances of the values first, first + stride, … as the
// ensembles are binned, so that the two can be compared point by point.
func prediction(name string, chances []float64, first, stride int) chart.Series {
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
			return g.N0() * max(d.curve(g, "k_mean", false).At(1), 2)
		}
		return g.N0()
	})
	// The exact sum has a term for each step, so it is drawn for a small ring.
	const largestRing = 20_000
	if groups, s := d.live(), d.Setup; len(groups) > 0 && s.Model == "ring" && s.Mass == "unit" && groups[0].Size <= largestRing {
		n0, removed := groups[0].Size, 2*s.B
		steps := (n0 - int(groups[0].Nearest(d.x())*float64(n0)+1e-6) + removed - 1) / removed
		if exact, err := theory.RingMasses(n0, n0-removed*steps, s.B, s.Target == "mass"); err == nil {
			p.Series = append(p.Series, prediction("exact, "+Short(n0), exact, 1, removed))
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
	if len(start) <= mostDegree {
		p.Series = append(p.Series, d.flowAt(start, d.x())...)
	}
	return p
}

// flowAt returns the mean-field degree distribution, or nothing past the transition.
func (d *Data) flowAt(start []float64, x float64) []chart.Series {
	flow := d.ask(Question{Kind: AskFlow, Start: start}).Flow
	if i := int(math.Round((1 - x) / FlowStep)); i < len(flow) {
		return []chart.Series{prediction(meanFieldName, flow[i], 0, 1)}
	}
	return nil
}

func stageName(x float64) string { return "x = " + chart.Number(x, 3) }

func (d *Data) massStages() chart.Plot {
	p := massAxes()
	for _, g := range largest(d.paper(paper.Masses)) {
		star := d.xStar(g)
		xs := []float64{0.9, 0.8, 0.69, star, star - 0.07}
		for i, x := range xs {
			p.Series = append(p.Series, density(stageName(g.Nearest(x)), massesAt(g, x), i, len(xs)))
		}
		p.Notes = []string{g.name + ", whose x* is near " + chart.Number(star, 3)}
	}
	return p
}

func (d *Data) degreeStages() chart.Plot {
	p := degreeAxes()
	for _, g := range largest(d.paper(paper.Degrees)) {
		xs := []float64{1, 0.85, 0.75, 0.7, 0.6, 0.5}
		for i, x := range xs {
			p.Series = append(p.Series, density(stageName(x), g.Degrees(x), i, len(xs)))
			p.Series = append(p.Series, d.flowAt(theory.ERDegrees(g.Spec.K), x)...)
		}
		p.Notes = []string{g.name}
	}
	return p
}

// rescaled turns p(v) against v into v^tau·p(v) against v/scale.
func rescaled(s chart.Series, tau, scale float64) chart.Series {
	for i, v := range s.X {
		s.X[i], s.Y[i] = v/scale, s.Y[i]*math.Pow(v, tau)
	}
	return s
}

func (d *Data) massCollapse() []chart.Plot {
	tau, dim := theory.Published(theory.Tau).Value, theory.Published(theory.D).Value
	main := chart.Plot{
		X: chart.Axis{Label: "m / N_{0}^{D}", Log: true}, Y: chart.Axis{Label: "m^{τ} p_{m}", Log: true},
		Notes: []string{"At each size's x*, with the published τ = " + published(theory.Tau) + " and D = " + published(theory.D)},
	}
	inset := massAxes()
	for _, g := range d.paper(paper.Masses) {
		h := massesAt(g, d.xStar(g))
		main.Series = append(main.Series, rescaled(density(g.name, h, g.rank, g.of), tau, math.Pow(g.N0(), dim)))
		inset.Series = append(inset.Series, density(g.name, h, g.rank, g.of))
	}
	if len(inset.Series) > 0 {
		inset.Series = append(inset.Series, powerLaw("published τ", chart.Theory, chart.Dashed, 4, 0.5, 3000, -tau))
	}
	if row, ok := d.measured(theory.Tau); ok {
		inset.Series = append(inset.Series, powerLaw("measured τ", chart.Plain, chart.Dotted, 4, 0.5, 3000, -row.Value))
		inset.Notes = []string{"Measured τ = " + withErrors(row)}
	}
	return []chart.Plot{main, inset}
}

func (d *Data) lastSizes() chart.Plot {
	tau, dim := theory.Published(theory.TauS).Value, theory.Published(theory.DS).Value
	p := chart.Plot{
		X: chart.Axis{Label: "N_{ℓ} / N_{0}^{Ds}", Log: true}, Y: chart.Axis{Label: "N_{ℓ}^{τs} p(N_{ℓ})", Log: true},
		Notes: []string{"With the published τ_{s} = " + published(theory.TauS) + " and D_{s} = " + published(theory.DS)},
	}
	for _, g := range d.paper(paper.Degrees) {
		s := density(g.name, ensemble.Sum(g.LastSizeGroups()), g.rank, g.of)
		p.Series = append(p.Series, rescaled(s, tau, math.Pow(g.N0(), dim)))
	}
	if e, ok := d.measured(theory.TauS); ok {
		p.Notes = append(p.Notes, "Measured τ_{s} = "+withErrors(e))
	}
	if e, ok := d.measured(theory.DS); ok {
		p.Notes = append(p.Notes, "Measured D_{s} = "+withErrors(e))
	}
	return p
}
