package figure

import (
	"math"

	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

func twoAverages(d *Data) []chart.Plot {
	p := chart.Plot{X: chart.Axis{Label: "t / N_{0}", Max: 0.5}, Y: chart.Axis{Label: "N / N_{0}", Max: 1}}
	for _, g := range d.paper(paper.Degrees) {
		atTime := chart.Series{Name: g.name, Kind: "at fixed t", Ink: g.ink(), Line: chart.Solid, Marker: chart.NthMarker(g.rank)}
		atTime.X, atTime.Y = g.AtFixedTime()
		time := d.curve(g, "t")
		atSize := chart.Series{Name: g.name, Kind: "at fixed N", X: time.Y, Y: time.X, Ink: g.ink(), Line: chart.Dashed}
		p.Series = append(p.Series, atTime, atSize)
	}
	meanField := function(meanFieldName, chart.Theory, 0, 1, theory.ER(2).Time)
	meanField.X, meanField.Y = meanField.Y, meanField.X
	p.Series = append(p.Series, meanField)
	return []chart.Plot{p}
}

func hubAndGiant(d *Data) []chart.Plot {
	degrees := d.paper(paper.Degrees)
	masses := d.paper(paper.Masses)
	return []chart.Plot{
		d.marked(d.against(degrees, "k_max", false), degrees),
		d.marked(d.against(masses, "m_max", false), masses),
	}
}

func runnersUp(d *Data) []chart.Plot {
	return []chart.Plot{
		d.rivals(d.paper(paper.Degrees), "k_max", "k_second"),
		d.rivals(d.paper(paper.Masses), "m_max", "m_second"),
	}
}

func approachToLimit(d *Data) []chart.Plot {
	sizes := chart.Axis{Label: "N_{0}", Log: true}
	main := chart.Plot{X: sizes, Y: chart.Axis{Label: "x*"}}
	inset := chart.Plot{X: sizes, Y: chart.Axis{Label: "x_{c} − x*", Log: true}, Notes: []string{"From the published x_{c} = " + published(theory.XC)}}
	answer := d.ask(Question{Kind: AskPeaks, Ensembles: ensemblesOf(d.paper(paper.Masses))})
	if len(answer.Peaks) == 0 {
		return []chart.Plot{main, inset}
	}

	xc := theory.Published(theory.XC).Value
	peaks := chart.Series{Name: "peak of ⟨m^{2}⟩_{ex}", Ink: chart.Ramp(0, 1), Marker: chart.Disc}
	gaps := peaks
	for _, p := range answer.Peaks {
		peaks.AddWithError(p.N0, p.X.Value, p.X.SE)
		gaps.AddWithError(p.N0, xc-p.X.Value, p.X.SE)
	}
	last := len(peaks.X) - 1
	from, to := peaks.X[0]/1.5, 8*peaks.X[last]
	limit := powerLaw("published", chart.Theory, chart.Dashed, from, xc, to, 0)
	limit.Guide = false
	main.Series = []chart.Series{peaks, limit}
	slope := powerLaw("published", chart.Theory, chart.Dashed, gaps.X[last], gaps.Y[last], from, -theory.Published(theory.InvNu).Value)
	inset.Series = []chart.Series{gaps, slope}
	inset.Notes = append(inset.Notes, "Published slope: 1/ν = "+published(theory.InvNu))
	if answer.Problem != "" {
		main.Notes = []string{"No limit yet: " + answer.Problem}
		return []chart.Plot{main, inset}
	}

	invNu := answer.InvNu.Value
	fitted := powerLaw("fit", chart.Plain, chart.Solid, from, answer.Amplitude*math.Pow(from, -invNu), to, -invNu)
	for i, gap := range fitted.Y {
		fitted.Y[i] = answer.XC.Value - gap
	}
	main.Series = append(main.Series, fitted)
	main.Notes = []string{"Fit: x_{c} = " + withErrors(answer.XC), "1/ν = " + withErrors(answer.InvNu)}
	return []chart.Plot{main, inset}
}

func meanDegrees(d *Data) []chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: label("k_mean"), Min: 1.8, Max: 4.2}}
	names := []string{"annealed, ", "Erdős–Rényi, "}
	for i, series := range []paper.Series{paper.Annealed, paper.Degrees} {
		for _, g := range largest(d.paper(series)) {
			renamed := group{names[i] + Short(g.Size), g.Ensemble, i, len(names)}
			p.Series = append(p.Series, d.line(renamed, "k_mean"))
		}
	}
	p.Marks = meanFieldMark(theory.ER(2))
	p.Notes = []string{"Late annealed runs lie above the theory because a hit on the hub jumps far past x."}
	return []chart.Plot{d.predicted(p, d.paper(paper.Degrees), theory.MeanField.MeanDegree)}
}

func starRegime(d *Data) []chart.Plot {
	groups := d.paper(paper.Degrees)
	return []chart.Plot{d.against(groups, "kappa", false), d.against(groups, "kappa_var", false)}
}

func denserGraphs(d *Data) []chart.Plot {
	size := d.paperSizes()[0]
	if d.Stored != nil {
		size = paper.CompareSize
	}
	var groups []group
	for i, series := range d.figure.series {
		for _, g := range d.paper(series) {
			if g.Size == size {
				groups = append(groups, group{"⟨k⟩* = " + chart.Number(g.Spec.K, 2), g.Ensemble, i, len(d.figure.series)})
			}
		}
	}
	p := d.against(groups, "k_max", false)
	p.Notes = []string{sizeName(size)}
	return []chart.Plot{p}
}

func widerBox(d *Data) []chart.Plot {
	groups := d.paper(paper.Radius2)
	early := d.against(groups, "k_max", false)
	early.X.Min = 0.75
	return []chart.Plot{d.against(groups, "m_max", false), early}
}

func scaleFreeHub(d *Data) []chart.Plot {
	return []chart.Plot{d.against(d.paper(paper.BA), "k_max", false)}
}

func degreeAgainstMass(d *Data) []chart.Plot {
	main := chart.Plot{X: chart.Axis{Label: label("m_max"), Log: true}, Y: chart.Axis{Label: label("k_max"), Log: true, Min: 5e-5, Max: 0.5}}
	inset := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: "M_{max} / k_{max}", Max: 4}}
	inset.X.Min = 0.3
	groups := d.paper(paper.Degrees)
	for _, g := range groups {
		degree := d.curve(g, "k_max")
		mass := d.curve(g, "m_max")
		against := g.series()
		ratio := g.series()
		for i, x := range mass.X {
			against.Add(mass.Y[i], degree.Y[i])
			ratio.Add(x, mass.Y[i]/degree.Y[i])
		}
		main.Series = append(main.Series, against)
		inset.Series = append(inset.Series, ratio)
	}
	main.Series = append(main.Series, powerLaw("in proportion", chart.Muted, chart.Dashed, 1e-4, 2e-4, 0.2, 1))
	return []chart.Plot{main, d.marked(inset, groups)}
}
