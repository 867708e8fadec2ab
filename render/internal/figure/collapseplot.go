package figure

import (
	"fmt"
	"math"

	"rsrlab/engine/scaling"
	"rsrlab/render/internal/chart"
)

func liveCollapse(d *Data) chart.Chart {
	c := d.figure.Collapse(d)
	switch {
	case c != nil:
		return chart.Chart{Plots: []chart.Plot{c.mainPlot()}}
	case d.Setup.Network == "":
		return chart.Chart{Message: "A collapse needs several sizes. Add some in the settings."}
	}
	return chart.Chart{Message: "A collapse lays the curves of several sizes over each other, and a single network has only one size. " +
		"The other panels compare it with random graphs instead."}
}

// mainPlot draws the collapse that the settings apply to.
func (c *Collapse) mainPlot() chart.Plot {
	main := c.plot(c.groups, c.Observable, c.Params)
	if c.morph() == 1 {
		main.Window, main.Notes = &chart.Window{Lo: c.Window.Lo, Hi: c.Window.Hi}, c.notes()
	}
	if c.figure.live && c.morph() == 0 {
		main.Cursor = atX
	}
	return main
}

// insetPlot draws another observable with the same x_c and 1/ν, and with the
// same exponent too if that is the same quantity.
func (c *Collapse) insetPlot(groups []group, name string) chart.Plot {
	symbol, _ := exponentOf(name)
	if symbol == c.Symbols()[2] {
		return c.plot(groups, name, c.Params)
	}
	own, _ := publishedParams(c.setup, name)
	params := c.Params
	params.Exponent = own.Exponent
	plot := c.plot(groups, name, params)
	plot.Notes = []string{fmt.Sprintf("With the published %s = %g", symbol, own.Exponent)}
	return plot
}

func (c *Collapse) morph() float64 {
	if m, moving := c.data.Morph[c.figure.ID]; moving {
		return m
	}
	if c.Raw {
		return 0
	}
	return 1
}

// plot draws the collapse, or a stage on the way there from the raw curves: both
// exponents move linearly from the values that change nothing.
func (c *Collapse) plot(groups []group, name string, full scaling.Params) chart.Plot {
	m := c.morph()
	between := func(raw, collapsed float64) float64 { return raw + m*(collapsed-raw) }
	p := scaling.Params{XC: full.XC, InvNu: between(0, full.InvNu), Exponent: between(float64(power(name)), full.Exponent)}
	symbol, _ := exponentOf(name)
	lo, hi, rawLo := min(-2, c.Window.Lo), max(1, c.Window.Hi), max(0, full.XC-0.3)
	if c.setup.Model == "ba" {
		lo, hi = min(-1, c.Window.Lo), max(0.1, c.Window.Hi)
	}
	rawHi := min(1, full.XC+0.2)
	plot := chart.Plot{
		X: chart.Axis{Label: "(x/x_{c} − 1) N_{0}^{1/ν}", Min: between(rawLo/p.XC-1, lo), Max: between(rawHi/p.XC-1, hi), Locked: true},
		Y: chart.Axis{Label: symbols[name] + " / N_{0}^{" + symbol + "}", Zero: true, Log: name == "m2" || name == "k2" || power(name) == 2},
	}
	if m == 0 {
		plot.X, plot.Y.Label = flowAxis(), label(name)
		plot.X.Min, plot.X.Max = rawLo, rawHi
	}
	for _, g := range groups {
		raw := c.data.counted(g, name)
		s := p.Rescale(raw)
		if m == 0 {
			s.X = raw.X
		}
		plot.Series = append(plot.Series, chart.Series{Name: g.name, X: s.X, Y: s.Y, DY: s.DY, Ink: g.ink(), Line: chart.Solid, Thin: true, Marker: chart.NthMarker(g.rank)})
	}
	return plot
}

func (c *Collapse) notes() []string {
	var curves []scaling.Curve
	for _, g := range c.groups {
		curves = append(curves, c.data.counted(g, c.Observable))
	}
	quality := "No overlap in the window yet"
	if s, _ := scaling.Quality(curves, c.Params, c.Window); !math.IsNaN(s) {
		quality = "S = " + chart.Number(s, 3)
	}
	symbols, values := c.Symbols(), Values(c.Params)
	numbers := fmt.Sprintf("%s = %g, %s = %g, %s = %g", symbols[0], values[0], symbols[1], values[1], symbols[2], values[2])
	fit := c.data.Fits[c.figure.ID]
	var notes []string
	switch {
	case c.ShowsFit():
		notes = []string{quality + " with the fit"}
	case c.ShowsPublished():
		notes = []string{quality + " with the published " + numbers}
	default:
		notes = []string{quality + " with " + numbers}
	}
	if fit == nil {
		return notes
	}
	if fit.Problem != "" {
		return append(notes, "No fit: "+fit.Problem)
	}
	for i, e := range []scaling.Estimate{fit.XC, fit.InvNu, fit.Exponent} {
		note := symbols[i] + " = " + withErrors(e)
		if i == 0 && !c.ShowsFit() {
			note = "Fit: " + note
		}
		notes = append(notes, note)
	}
	return notes
}

func withErrors(e scaling.Estimate) string {
	if e.SE == 0 {
		return chart.Number(e.Value, 4) + " (held)"
	}
	if e.Drift == 0 {
		return chart.WithError(e.Value, e.SE)
	}
	return chart.WithError(e.Value, e.SE) + " (drift " + chart.Number(e.Drift, 1) + ")"
}
