package figure

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

func stageName(x float64) string { return "x = " + chart.Number(x, 3) }

// massStages is Fig. 5.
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

// degreeStages is Fig. 8.
func degreeStages(d *Data) []chart.Plot {
	p := degreeAxes()
	for _, g := range largest(d.paper(paper.Degrees)) {
		xs := []float64{1, 0.85, 0.75, 0.7, 0.6, 0.5}
		var limits []chart.Series
		for i, x := range xs {
			simulated := density(stageName(x), g.Degrees(x), i, len(xs))
			for _, limit := range d.infiniteDegrees(g.Spec.Setup, x) {
				limit.Thin = true
				limits = append(limits, limit)
				simulated.Line = chart.NoLine // the points are to be seen on the limit's line
			}
			p.Series = append(p.Series, simulated)
		}
		p.Series = append(limits, p.Series...)
		p.Notes = []string{g.name + ". The infinite graph is solved down to x_{c}."}
	}
	return []chart.Plot{p}
}

// within returns a copy of the points with lo ≤ x ≤ hi of a series that has no errors.
func within(s chart.Series, lo, hi float64) chart.Series {
	kept := s
	kept.X, kept.Y = nil, nil
	for i, x := range s.X {
		if x >= lo && x <= hi {
			kept.Add(x, s.Y[i])
		}
	}
	return kept
}

// rescaled turns p(v) against v into v^tau·p(v) against v/scale.
func rescaled(s chart.Series, tau, scale float64) chart.Series {
	for i, v := range s.X {
		factor := math.Pow(v, tau)
		s.X[i] = v / scale
		s.Y[i] *= factor
		if s.DY != nil {
			s.DY[i] *= factor
		}
	}
	return s
}

// massCollapse is Fig. 7.
func massCollapse(d *Data) []chart.Plot {
	tau := theory.Published(theory.Tau).Value
	dimension := theory.Published(theory.D).Value
	collapse := chart.Plot{
		Title: "Collapse, at each size's x*",
		X:     chart.Axis{Label: "m / N_{0}^{D}", Log: true},
		Y:     chart.Axis{Label: "m^{τ} p_{m}", Max: 3},
		Notes: []string{"With the published τ = " + published(theory.Tau) + " and D = " + published(theory.D)},
	}
	raw := massAxes()
	raw.Title = "Power law"
	for _, g := range d.paper(paper.Masses) {
		star := d.xStar(g)
		masses := density(g.name, massesAt(g, star), g.rank, g.of)
		// Past the second largest mass comes the tall bump of the largest. The collapse
		// shows its foot, which tests D, and leaves out the smallest masses, which remember
		// the starting graph.
		const leastMass = 4
		scale := math.Pow(g.N0(), dimension)
		raw.Series = append(raw.Series, within(masses, 0, d.counted(g, "m_second").At(star)))
		collapse.Series = append(collapse.Series, rescaled(within(masses, leastMass, 4*scale), tau, scale))
	}
	if len(raw.Series) > 0 {
		// The guide runs well below the data, so as not to hide it.
		raw.Series = append(raw.Series, powerLaw("published τ", chart.Theory, chart.Dashed, 4, 1e-3, 400, -tau))
	}
	raw.Notes = []string{"Up to the mean second largest mass"}
	if row, ok := d.measured(theory.Tau); ok {
		raw.Notes = append(raw.Notes, "Measured, effective τ: "+measuredText(row))
	}
	return []chart.Plot{collapse, raw}
}

// lastSizes is Fig. 17.
func lastSizes(d *Data) []chart.Plot {
	tau := theory.Published(theory.TauS).Value
	dimension := theory.Published(theory.DS).Value
	p := chart.Plot{
		X:     chart.Axis{Label: "N_{ℓ} / N_{0}^{D_{s}}", Log: true},
		Y:     chart.Axis{Label: "(N_{ℓ})^{τ_{s}} p(N_{ℓ})", Log: true},
		Notes: []string{"With the published τ_{s} = " + published(theory.TauS) + " and D_{s} = " + published(theory.DS)},
	}
	for _, g := range d.paper(paper.Degrees) {
		p.Series = append(p.Series, rescaled(lastSizeDensity(g), tau, math.Pow(g.N0(), dimension)))
	}
	if row, ok := d.measured(theory.TauS); ok {
		p.Notes = append(p.Notes, "Measured, effective τ_{s}: "+measuredText(row))
	}
	if row, ok := d.measured(theory.DS); ok {
		p.Notes = append(p.Notes, "Measured, effective D_{s}: "+measuredText(row))
	}
	return []chart.Plot{p}
}

// lastSizeDensity returns the distribution of N_ℓ with counting errors. A run gives
// one value, so the tail is thin, and bins are joined until they hold enough runs.
func lastSizeDensity(g group) chart.Series {
	const leastRuns = 10
	counts := ensemble.Sum(g.LastSizeGroups())
	total := float64(counts.Total())
	s := g.series()
	s.Line = chart.NoLine
	first := ensemble.Bin(2) // a step needs two nodes
	var count float64
	for bin := first; bin < len(counts); bin++ {
		count += float64(counts[bin])
		if count < leastRuns && bin < len(counts)-1 {
			continue
		}
		low, high := float64(ensemble.BinStart(first)), float64(ensemble.BinStart(bin+1)-1)
		perValue := 1 / (total * (high - low + 1))
		if count > 0 {
			s.AddWithError(math.Sqrt(low*high), count*perValue, math.Sqrt(count*(1-count/total))*perValue)
		}
		first = bin + 1
		count = 0
	}
	return s
}
