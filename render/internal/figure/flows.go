package figure

import (
	"math"
	"slices"

	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

func (d *Data) twoAverages() chart.Plot {
	p := chart.Plot{X: chart.Axis{Label: "t / N_{0}", Max: 0.5}, Y: chart.Axis{Label: "N / N_{0}", Max: 1}}
	for _, g := range d.paper(paper.Degrees) {
		atTime, atSize := chart.Series{Name: g.name, Kind: "at fixed t", Ink: g.ink(), Line: chart.Solid, Marker: chart.NthMarker(g.rank)}, d.line(g, "t")
		atTime.X, atTime.Y = g.AtFixedTime()
		atSize.X, atSize.Y, atSize.DY, atSize.Kind, atSize.Line, atSize.Marker = atSize.Y, atSize.X, nil, "at fixed N", chart.Dashed, chart.NoMarker
		p.Series = append(p.Series, atTime, atSize)
	}
	s := function(meanFieldName, chart.Theory, 0, 1, theory.ER(2).Time)
	s.X, s.Y = s.Y, s.X
	p.Series = append(p.Series, s)
	return p
}

func (d *Data) approach() []chart.Plot {
	groups := d.paper(paper.Masses)
	a, xc := d.ask(Question{Kind: AskPeaks, Ensembles: ensemblesOf(groups)}), theory.Published(theory.XC).Value
	sizes := chart.Axis{Label: "N_{0}", Log: true}
	main := chart.Plot{X: sizes, Y: chart.Axis{Label: "x*"}}
	inset := chart.Plot{X: sizes, Y: chart.Axis{Label: "x_{c} − x*", Log: true}, Notes: []string{"From the published x_{c} = " + published(theory.XC)}}
	if len(a.Peaks) == 0 {
		return []chart.Plot{main, inset}
	}
	peaks := chart.Series{Name: "peak of ⟨m^{2}⟩_{ex}", Ink: chart.Ramp(0, 1), Marker: chart.Disc}
	gaps := peaks
	for _, p := range a.Peaks {
		peaks.X, peaks.Y, peaks.DY, gaps.Y = append(peaks.X, p.N0), append(peaks.Y, p.X.Value), append(peaks.DY, p.X.SE), append(gaps.Y, xc-p.X.Value)
	}
	gaps.X, gaps.DY = peaks.X, peaks.DY
	last := len(peaks.X) - 1
	from, to := peaks.X[0]/1.5, 8*peaks.X[last]
	limit := powerLaw("published", chart.Theory, chart.Dashed, from, xc, to, 0)
	limit.Guide = false
	main.Series = []chart.Series{peaks, limit}
	inset.Series = []chart.Series{gaps, powerLaw("published", chart.Theory, chart.Dashed, peaks.X[last], gaps.Y[last], from, -theory.Published(theory.InvNu).Value)}
	inset.Notes = append(inset.Notes, "Published slope: 1/ν = "+published(theory.InvNu))
	if a.Problem != "" {
		main.Notes = []string{"No limit yet: " + a.Problem}
		return []chart.Plot{main, inset}
	}
	fitted := powerLaw("fit", chart.Plain, chart.Solid, from, a.Amplitude*math.Pow(from, -a.InvNu.Value), to, -a.InvNu.Value)
	for i, gap := range fitted.Y {
		fitted.Y[i] = a.XC.Value - gap
	}
	main.Series = append(main.Series, fitted)
	main.Notes = []string{"Fit: x_{c} = " + withErrors(a.XC), "1/ν = " + withErrors(a.InvNu)}
	return []chart.Plot{main, inset}
}

func (d *Data) meanDegrees() chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: label("k_mean"), Min: 1.8, Max: 4.2}}
	for i, series := range of(paper.Annealed, paper.Degrees) {
		for _, g := range largest(d.paper(series)) {
			g.name, g.rank, g.of = []string{"annealed, ", "Erdős–Rényi, "}[i]+Short(g.Size), i, 2
			p.Series = append(p.Series, d.line(g, "k_mean"))
		}
	}
	p.Marks = meanFieldMark(theory.ER(2))
	p.Notes = []string{"Late annealed runs lie above the theory because a hit on the hub jumps far past x."}
	return d.predicted(p, d.paper(paper.Degrees), theory.MeanField.MeanDegree)
}

func (d *Data) denser() chart.Plot {
	var groups []group
	all := of(paper.Degrees, paper.K3, paper.K4, paper.K6)
	for i, series := range all {
		candidates := d.paper(series)
		if j := slices.IndexFunc(candidates, func(g group) bool { return g.Size == d.compareSize() }); j >= 0 {
			groups = append(groups, group{"⟨k⟩* = " + chart.Number(candidates[j].Spec.K, 2), candidates[j].Ensemble, i, len(all)})
		}
	}
	p := d.against(groups, "k_max", false)
	p.Notes = []string{sizeName(d.compareSize())}
	return p
}

func (d *Data) degreeAgainstMass() []chart.Plot {
	main := chart.Plot{X: chart.Axis{Label: label("m_max"), Log: true}, Y: chart.Axis{Label: label("k_max"), Log: true, Min: 5e-5, Max: 0.5}}
	inset := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: "M_{max} / k_{max}", Max: 4}}
	inset.X.Min = 0.3
	for _, g := range d.paper(paper.Degrees) {
		k, m := d.line(g, "k_max"), d.curve(g, "m_max", false)
		ratio := k
		ratio.Y, ratio.DY = make([]float64, len(m.Y)), nil
		for i := range ratio.Y {
			ratio.Y[i] = m.Y[i] / k.Y[i]
		}
		k.X, k.DY = m.Y, nil
		main.Series, inset.Series = append(main.Series, k), append(inset.Series, ratio)
	}
	main.Series = append(main.Series, powerLaw("in proportion", chart.Muted, chart.Dashed, 1e-4, 2e-4, 0.2, 1))
	return []chart.Plot{main, d.marked(inset, d.paper(paper.Degrees))}
}
