package figure

import (
	"math"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling/transition"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

// slopePlots are the exponents that the slopes panel shows.
var slopePlots = []struct {
	quantity      theory.Quantity
	symbol, words string
}{
	{theory.D, "D", "How fast the largest supernode grows with size"},
	{theory.InvNu, "1/ν", "How fast the transition sharpens with size"},
	{theory.Tau, "τ", "How fast heavy supernodes become rare"},
	{theory.Gamma, "γ", "How fast the typical mass diverges"},
}

// controlFor returns the annealed model for an Erdős–Rényi graph, and the reverse.
// The annealed model's limits are known, so it shows how far from them these sizes are.
func controlFor(s engine.Setup) (control engine.Setup, ok bool) {
	if s.DegreeLaw() != engine.PoissonDegrees || !hasMeanField(s) {
		return s, false
	}
	control = s
	control.Model = paper.Annealed.Setup(s.Seed).Model
	if s.Annealed() {
		control.Model = paper.Masses.Setup(s.Seed).Model
	}
	return control, true
}

func slopes(d *Data) chart.Chart {
	if why := d.needsSizes("This panel measures exponents from pairs of sizes"); why != "" {
		return chart.Chart{Message: why}
	}
	c := chart.Chart{
		Message: "No pair of sizes gives this exponent yet. It takes more runs, and a model with a transition.",
		Caption: []string{"Each point is an effective exponent from two neighbouring sizes, drawn at their geometric mean."},
	}
	for _, shown := range slopePlots {
		p := chart.Plot{
			Name: shown.symbol, LabelCurves: true,
			X: chart.Axis{Label: "N_{0}", Words: "nodes in the network", Log: true, Min: 0.7 * float64(slices.Min(d.Sizes)), Max: float64(slices.Max(d.Sizes))},
			Y: chart.Axis{Label: shown.symbol, Words: shown.words + ": " + shown.symbol, Hint: ", from pairs of sizes"},
		}
		for _, s := range d.sides() {
			p.Series = append(p.Series, d.effectiveExponent(s, shown.quantity)...)
		}
		if len(p.Series) > 0 {
			d.addKnownExponents(&p, shown.quantity)
		}
		c.Plots = append(c.Plots, p)
	}
	return c
}

// effectiveExponent returns a side's points with their errors, and a line through them.
func (d *Data) effectiveExponent(s side, q theory.Quantity) []chart.Series {
	groups := d.live(s)
	all := remembered(d, "slopes", groups, func() []transition.Slope { return transition.Slopes(ensemblesOf(groups)) })
	points := chart.Series{Name: s.name, Ink: chart.Side(s.index), Marker: chart.NthMarker(s.index)}
	if !s.compared {
		points.Name = "measured"
	}
	for _, slope := range all {
		for _, pair := range slope.Pairs {
			if slope.Quantity == q {
				points.AddWithError(pair.Size(), pair.Value, pair.SE)
			}
		}
	}
	if len(points.X) == 0 {
		return nil
	}
	points.Joined = s.dashes()
	return []chart.Series{points}
}

// addKnownExponents adds a level line for each exact or published value.
func (d *Data) addKnownExponents(p *chart.Plot, q theory.Quantity) {
	add := func(name string, value float64, ink chart.Ink, line chart.Line) {
		if math.IsNaN(value) || slices.ContainsFunc(p.Series, func(s chart.Series) bool { return s.Name == name }) {
			return
		}
		level := chart.Series{Name: name, Ink: ink, Line: line, Thin: true}
		level.Add(p.X.Min, value)
		level.Add(p.X.Max, value)
		p.Series = append(p.Series, level)
	}
	for _, s := range d.sides() {
		exact, known := theory.Exact(s.setup, q)
		switch {
		case known && d.Compare == nil: // a control has the same limits as its model
			add("exact limit", exact, chart.Plain, chart.Solid)
		case known:
			add(s.of("exact limit"), exact, chart.Plain, s.dashes())
		}
		if paper.Published(s.setup) {
			add("published", theory.Published(q).Value, chart.Muted, chart.Dotted)
		}
	}
}
