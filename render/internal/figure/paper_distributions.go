package figure

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

func stageName(x float64) string { return "x = " + chart.Number(x, 3) }

func massStages(d *Data) []chart.Plot {
	p := massAxes()
	for _, g := range largest(d.paper(paper.Masses)) {
		star := d.xStar(g)
		xs := []float64{0.9, 0.8, 0.69, star, star - 0.07}
		for i, x := range xs {
			p.Series = append(p.Series, density(stageName(g.Nearest(x)), massesAt(g, x), i, len(xs)))
		}
		p.Notes = []string{g.name + ", whose x* is near " + chart.Number(star, 3)}
	}
	return []chart.Plot{p}
}

func degreeStages(d *Data) []chart.Plot {
	p := degreeAxes()
	for _, g := range largest(d.paper(paper.Degrees)) {
		xs := []float64{1, 0.85, 0.75, 0.7, 0.6, 0.5}
		for i, x := range xs {
			p.Series = append(p.Series, density(stageName(x), g.Degrees(x), i, len(xs)))
			p.Series = append(p.Series, d.flowAt(theory.ERDegrees(g.Spec.K), x)...)
		}
		p.Notes = []string{g.name}
	}
	return []chart.Plot{p}
}

// rescaled turns p(v) against v into v^tau·p(v) against v/scale.
func rescaled(s chart.Series, tau, scale float64) chart.Series {
	for i, v := range s.X {
		s.X[i], s.Y[i] = v/scale, s.Y[i]*math.Pow(v, tau)
	}
	return s
}

func massCollapse(d *Data) []chart.Plot {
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

func lastSizes(d *Data) []chart.Plot {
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
	return []chart.Plot{p}
}
