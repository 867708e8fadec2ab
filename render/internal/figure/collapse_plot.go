package figure

import (
	"fmt"
	"math"

	"rsrlab/engine/scaling"
	"rsrlab/render/internal/chart"
)

// mainPlot draws the collapse that the settings apply to.
func (c *Collapse) mainPlot() chart.Plot {
	p := c.plot(c.groups, c.Observable, c.Params)
	if c.morph() == 1 {
		p.Window = &chart.Window{Lo: c.Window.Lo, Hi: c.Window.Hi}
		p.Notes = c.Notes()
		p.Warnings = c.Warnings()
	}
	return p
}

// insetPlot draws another observable with the same x_c and 1/ν, and with the
// same exponent too if that is the same quantity.
func (c *Collapse) insetPlot(groups []group, name string) chart.Plot {
	symbol := exponentSymbol(name)
	if symbol == c.Symbols()[2] {
		return c.plot(groups, name, c.Params)
	}
	own := c.data.newCollapse(c.setup, groups, name)
	params := c.Params
	params.Exponent = own.Params.Exponent
	p := c.plot(groups, name, params)
	p.Notes = []string{fmt.Sprintf("With the %s %s = %g", sourceWords[own.Start.Source], symbol, params.Exponent)}
	return p
}

// fittedPlot draws the same curves at the values of our own fit, whatever the settings.
func (c *Collapse) fittedPlot() chart.Plot {
	own := c.data.newCollapse(c.setup, c.groups, c.Observable)
	own.Raw = c.Raw
	own.useDefaultFit()
	if own.fit == nil || own.fit.Problem != "" {
		return chart.Plot{Title: "Our fit", Message: own.whyNoFit()}
	}
	p := own.mainPlot()
	p.Title = "Our fit"
	if p.Window != nil {
		p.Window.Fixed = true
	}
	return p
}

// fixedCollapse draws a collapse that no setting applies to.
func (d *Data) fixedCollapse(groups []group, name string, params scaling.Params, notes ...string) chart.Plot {
	if len(groups) == 0 {
		return chart.Plot{}
	}
	c := d.newCollapse(groups[0].Spec.Setup, groups, name)
	c.Raw = c.setting("raw") == "1"
	p := c.plot(groups, name, params)
	p.Notes = notes
	return p
}

// morph is 0 for the raw curves, 1 for the collapse, and in between on the way.
func (c *Collapse) morph() float64 {
	if m, moving := c.data.Morph[c.data.figure.ID]; moving {
		return m
	}
	if c.Raw {
		return 0
	}
	return 1
}

// rawRange returns the range of x in which the raw curves are shown.
func rawRange(xc float64) (lo, hi float64) {
	if xc == 0 {
		return 1e-4, 1
	}
	return max(0, xc-0.3), min(1, xc+0.2)
}

// collapsedRange returns the range of the rescaled abscissa. It lies around the usual
// window, so that it stays put while the window is dragged.
func (c *Collapse) collapsedRange(xc float64) (lo, hi float64) {
	usual := c.usualWindow
	span := usual.Hi - usual.Lo
	switch xc {
	case 0: // the axis is logarithmic
		hi = 5 * max(usual.Hi, 1)
		lo = max(usual.Lo/3, hi/1e5)
		return lo, max(hi, c.Window.Hi)
	case 1: // there is no other side
		lo, hi = usual.Lo-0.67*span, 0.1*span
	default:
		lo, hi = usual.Lo-0.47*span, max(usual.Hi, 0)+0.3*span
	}
	return min(lo, c.Window.Lo), max(hi, c.Window.Hi)
}

// plot draws the collapse, or a stage on the way there from the raw curves: both
// exponents move linearly from the values that change nothing.
func (c *Collapse) plot(groups []group, name string, full scaling.Params) chart.Plot {
	m := c.morph()
	between := func(raw, collapsed float64) float64 { return raw + m*(collapsed-raw) }
	params := scaling.Params{XC: full.XC, InvNu: between(0, full.InvNu), Exponent: between(float64(power(name)), full.Exponent)}
	rescale := func(raw scaling.Curve) scaling.Curve {
		rescaled := params.Rescale(raw)
		if m == 0 {
			rescaled.X = raw.X
		}
		return rescaled
	}

	var p chart.Plot
	rawLo, rawHi := rawRange(full.XC)
	if m == 0 {
		p.X = flowAxis()
		p.X.Min, p.X.Max = rawLo, rawHi
		p.Y.Label = label(name)
	} else {
		lo, hi := c.collapsedRange(full.XC)
		shifted := func(x float64) float64 { return (x - full.XC) / full.Width(1) }
		p.X = chart.Axis{Label: "(x/x_{c} − 1) N_{0}^{1/ν}", Min: between(shifted(rawLo), lo), Max: between(shifted(rawHi), hi), Locked: true}
		p.Y.Label = symbols[name] + " / N_{0}^{" + exponentSymbol(name) + "}"
		if full.XC == 0 {
			p.X.Label = "x N_{0}^{1/ν}"
		}
	}
	p.X.Log = full.XC == 0
	p.Y.Log = full.XC == 0 || name == "m2" || name == "k2" || power(name) == 2
	p.Y.Zero = true

	for _, g := range groups {
		curve := rescale(c.data.counted(g, name))
		s := g.series()
		s.X, s.Y, s.DY = curve.X, curve.Y, curve.DY
		s.Thin = true
		p.Series = append(p.Series, s)
	}
	// An infinite graph has no size to be rescaled by, so it borrows the largest.
	for _, g := range largest(groups) {
		for _, s := range c.data.infiniteCurve(g.Spec.Setup, name) {
			curve := rescale(countedAt(s, name, g.N0()))
			s.X, s.Y = curve.X, curve.Y
			s.Thin = true
			if m > 0 {
				s.Label = s.Name + ", scaled as the largest"
			}
			p.Series = append(p.Series, s)
		}
	}
	return p
}

// countedAt turns a curve in reported units into the plain counts that it means at a size.
func countedAt(s chart.Series, name string, size float64) scaling.Curve {
	c := scaling.Curve{Size: size, X: s.X, DY: make([]float64, len(s.X))}
	for _, y := range s.Y {
		c.Y = append(c.Y, y*math.Pow(size, float64(power(name))))
	}
	return c
}
