package figure

import (
	"math"
	"slices"

	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

// withLimit plots an observable against x for each group, and for the infinite
// graph if the groups' model is solved.
func (d *Data) withLimit(title string, groups []group, name string) chart.Plot {
	p := d.against(groups, name, false)
	p.Title = title
	p.Series = append(p.Series, d.limitOf(groups, name)...)
	return p
}

// limitOf returns the infinite graph's curve for the groups' model, or nothing.
func (d *Data) limitOf(groups []group, name string) []chart.Series {
	if len(groups) == 0 {
		return nil
	}
	return d.infiniteCurve(groups[0].Spec.Setup, name)
}

// twoAverages is Fig. 2.
func twoAverages(d *Data) []chart.Plot {
	p := chart.Plot{X: chart.Axis{Label: "t / N_{0}", Max: 0.5}, Y: chart.Axis{Label: "N / N_{0}", Max: 1}}
	groups := d.paper(paper.Degrees)
	for _, g := range groups {
		atTime := chart.Series{Name: g.name, Kind: "at fixed t", Ink: g.ink(), Line: chart.Solid, Marker: chart.NthMarker(g.rank)}
		atTime.X, atTime.Y = g.AtFixedTime()
		time := d.curve(g, "t")
		atSize := chart.Series{Name: g.name, Kind: "at fixed N", X: time.Y, Y: time.X, Ink: g.ink(), Line: chart.Dashed}
		p.Series = append(p.Series, atTime, atSize)
	}
	for _, limit := range d.limitOf(groups, "t") {
		limit.X, limit.Y = limit.Y, limit.X
		limit.Label = "infinite graph, at fixed N"
		limit.Thin = true
		p.Series = slices.Insert(p.Series, 0, limit) // under the dashes that it would hide
	}
	meanField := function(meanFieldName, chart.Theory, 0, 1, theory.ER(2).Time)
	meanField.X, meanField.Y = meanField.Y, meanField.X
	p.Series = append(p.Series, meanField)
	return []chart.Plot{p}
}

// hubAndGiant is Fig. 3.
func hubAndGiant(d *Data) []chart.Plot {
	degrees := d.paper(paper.Degrees)
	masses := d.paper(paper.Masses)
	degree := d.marked(d.withLimit("Largest degree", degrees, "k_max"), degrees)
	mass := d.marked(d.withLimit("Largest mass", masses, "m_max"), masses)
	return []chart.Plot{degree, mass, closeUp(degree), closeUp(mass)}
}

// closeUp narrows a plot against x to the transition of the paper's model.
func closeUp(p chart.Plot) chart.Plot {
	p.Title += ", close up"
	p.X.Min, p.X.Max = 0.6, 0.8
	return p
}

// runnersUp is Fig. 4.
func runnersUp(d *Data) []chart.Plot {
	plot := func(title string, groups []group, first, second string) chart.Plot {
		p := d.rivals(groups, first, second)
		p.Title = title
		p.Series = append(p.Series, d.limitOf(groups, first)...)
		return p
	}
	return []chart.Plot{
		plot("Degrees", d.paper(paper.Degrees), "k_max", "k_second"),
		plot("Masses", d.paper(paper.Masses), "m_max", "m_second"),
	}
}

// approachToLimit is Fig. 6.
func approachToLimit(d *Data) []chart.Plot {
	sizes := chart.Axis{Label: "N_{0}", Log: true}
	approach := chart.Plot{Title: "The approach", X: sizes, Y: chart.Axis{Label: "x*"}}
	distance := chart.Plot{Title: "The distance left", X: sizes, Y: chart.Axis{Label: "x_{c} − x*", Log: true}}
	answer := d.ask(Question{Kind: AskPeaks, Ensembles: ensemblesOf(d.paper(paper.Masses))})
	if len(answer.Peaks) == 0 {
		return []chart.Plot{approach, distance}
	}
	publishedXC := theory.Published(theory.XC).Value
	exactXC, _ := theory.Exact(paper.Masses.Setup(0), theory.XC)

	peaks := chart.Series{Name: "peak of ⟨m^{2}⟩_{ex}", Ink: chart.Ramp(0, 1), Marker: chart.Disc}
	fromPublished := chart.Series{Name: "from the published x_{c}", Ink: chart.Theory, Marker: chart.Diamond}
	fromExact := chart.Series{Name: "from the exact x_{c}", Ink: chart.Plain, Marker: chart.Square}
	for _, p := range answer.Peaks {
		peaks.AddWithError(p.N0, p.X.Value, p.X.SE)
		fromPublished.AddWithError(p.N0, publishedXC-p.X.Value, p.X.SE)
		fromExact.AddWithError(p.N0, exactXC-p.X.Value, p.X.SE)
	}
	last := len(peaks.X) - 1
	from, to := peaks.X[0]/1.5, 8*peaks.X[last]
	level := func(name string, ink chart.Ink, line chart.Line, x float64) chart.Series {
		return chart.Series{
			Name: name, Label: name + " x_{c} = " + chart.Number(x, 4),
			X: []float64{from, to}, Y: []float64{x, x}, Ink: ink, Line: line, Thin: true,
		}
	}
	approach.Series = []chart.Series{
		peaks,
		level("exact", chart.Plain, chart.Solid, exactXC),
		level("published", chart.Theory, chart.Dashed, publishedXC),
	}

	publishedInvNu := theory.Published(theory.InvNu).Value
	slope := powerLaw("published slope", chart.Theory, chart.Dashed, peaks.X[last], fromPublished.Y[last], from, -publishedInvNu)
	slope.Label = "published 1/ν = " + published(theory.InvNu)
	distance.Series = []chart.Series{fromExact, fromPublished, slope}

	if answer.Problem != "" {
		approach.Notes = []string{"No fit yet: " + answer.Problem}
		return []chart.Plot{approach, distance}
	}
	invNu := answer.InvNu.Value
	fitted := powerLaw("fit", chart.Muted, chart.Dotted, from, answer.Amplitude*math.Pow(from, -invNu), to, -invNu)
	for i, gap := range fitted.Y {
		fitted.Y[i] = answer.XC.Value - gap
	}
	approach.Series = append(approach.Series, fitted)
	approach.Notes = []string{"Fit of one power: x_{c} = " + withErrors(answer.XC), "effective 1/ν = " + withErrors(answer.InvNu)}
	return []chart.Plot{approach, distance}
}

// meanDegrees is Fig. 13. It counts a run only at the x that it really passes.
func meanDegrees(d *Data) []chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: label("k_mean"), Min: 1.8, Max: 4.2}}
	p.Notes = []string{"A run is left out at the x that a hit on its hub jumps over."}
	graphs := largest(d.paper(paper.Degrees))
	groups := slices.Concat(largest(d.paper(paper.Annealed)), graphs)
	column := "k_mean_near"
	if slices.ContainsFunc(groups, func(g group) bool { return !g.Has(column) }) {
		column = "k_mean"
		p.Notes = []string{"This older result counts a run also at the x that a hit jumps over, which lifts the annealed curve."}
	}
	for _, g := range groups {
		renamed := group{name: "Erdős–Rényi, " + Short(g.Size), Ensemble: g.Ensemble, rank: 1, of: 2}
		if g.Spec.Annealed() {
			renamed = group{name: "annealed, " + Short(g.Size), Ensemble: g.Ensemble, rank: 0, of: 2}
		}
		p.Series = append(p.Series, cropped(d.line(renamed, column), lastFewNodes/10, 2))
	}
	for _, limit := range d.limitOf(graphs, column) {
		limit.Thin = true
		p.Series = append(p.Series, limit)
	}
	p.Marks = append(meanFieldMark(theory.ER(2)), exactMark(paper.Degrees.Setup(0))...)
	return []chart.Plot{d.predicted(p, graphs, theory.MeanField.MeanDegree)}
}

// starRegime is Fig. 16. The star lasts for the last few per cent of the nodes, so
// x is logarithmic.
func starRegime(d *Data) []chart.Plot {
	groups := d.paper(paper.Degrees)
	mean := d.withLimit("Mean", groups, "kappa")
	variance := d.withLimit("Variance", groups, "kappa_var")
	lateTimes := flowAxis()
	lateTimes.Log = true
	lateTimes.Min = 1e-4
	mean.X, variance.X = lateTimes, lateTimes
	return []chart.Plot{mean, variance}
}

// denserGraphs is Fig. 18.
func denserGraphs(d *Data) []chart.Plot {
	size := d.paperSizes()[0]
	if d.Stored != nil {
		size = paper.CompareSize
	}
	var groups []group
	for i, series := range d.figure.series {
		for _, g := range d.paper(series) {
			if g.Size == size {
				name := "⟨k⟩* = " + chart.Number(g.Spec.K, 2)
				groups = append(groups, group{name: name, Ensemble: g.Ensemble, rank: i, of: len(d.figure.series)})
			}
		}
	}
	p := d.against(groups, "k_max", false)
	for _, g := range groups {
		for _, limit := range d.infiniteCurve(g.Spec.Setup, "k_max") {
			limit.Thin = true
			p.Series = append(p.Series, limit)
		}
	}
	p.Notes = []string{sizeName(size)}
	return []chart.Plot{p}
}

// widerBox is Fig. 20.
func widerBox(d *Data) []chart.Plot {
	groups := d.paper(paper.Radius2)
	onset := d.withLimit("The transition", groups, "m_max")
	onset.X.Min = 0.85
	return []chart.Plot{onset, d.withLimit("The whole run", groups, "m_max")}
}

// scaleFreeHub is Fig. 21.
func scaleFreeHub(d *Data) []chart.Plot {
	return []chart.Plot{d.against(d.paper(paper.BA), "k_max", false)}
}

// degreeAgainstMass is Fig. 23.
func degreeAgainstMass(d *Data) []chart.Plot {
	main := chart.Plot{
		Title: "Degree against mass",
		X:     chart.Axis{Label: label("m_max"), Log: true},
		Y:     chart.Axis{Label: label("k_max"), Log: true, Min: 5e-5, Max: 0.5},
	}
	inset := chart.Plot{Title: "Their ratio", X: flowAxis(), Y: chart.Axis{Label: "M_{max} / k_{max}", Max: 4}}
	inset.X.Min = 0.3
	groups := d.paper(paper.Degrees)
	for _, g := range groups {
		against, ratio := degreeAndRatio(d.line(g, "m_max"), d.line(g, "k_max"))
		main.Series = append(main.Series, against)
		inset.Series = append(inset.Series, ratio)
	}
	for _, mass := range d.limitOf(groups, "m_max") {
		degree := d.limitOf(groups, "k_max")[0]
		against, ratio := degreeAndRatio(mass, degree)
		main.Series = append(main.Series, against)
		inset.Series = append(inset.Series, ratio)
	}
	main.Series = append(main.Series, powerLaw("in proportion", chart.Muted, chart.Dashed, 5e-4, 1e-4, 0.2, 1))
	return []chart.Plot{main, d.marked(inset, groups)}
}

// degreeAndRatio turns two curves against x into degree against mass, and their
// ratio against x. Both are in the style of mass.
func degreeAndRatio(mass, degree chart.Series) (against, ratio chart.Series) {
	style := mass
	style.X, style.Y, style.DY = nil, nil, nil
	against, ratio = style, style
	for i, x := range mass.X {
		// Before its transition, the infinite graph has neither.
		const leastMass = 1e-7
		if mass.Y[i] > leastMass && degree.Y[i] > 0 {
			against.Add(mass.Y[i], degree.Y[i])
			ratio.Add(x, mass.Y[i]/degree.Y[i])
		}
	}
	return against, ratio
}
