package figure

import (
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

// The paper's collapses are drawn twice: with the published values, to which the
// settings apply, and with our own fit. The published values are a compromise
// between all its figures, so a fit to one figure's data collapses that better.

func titled(title string, p chart.Plot) chart.Plot {
	p.Title = title
	return p
}

// whoseValues names the values of the main plot.
func (c *Collapse) whoseValues() string {
	if c.ShowsKnown() {
		return "published values"
	}
	return "your values"
}

// singleCollapse is Figs. 12, 14 and 19.
func singleCollapse(d *Data) []chart.Plot {
	c := d.figure.Collapse(d)
	return []chart.Plot{titled("With "+c.whoseValues(), c.mainPlot()), titled("With our fit", c.fittedPlot())}
}

// pairOfCollapses draws the figure's observable and a second one side by side, and
// under each the fit to it alone.
func pairOfCollapses(d *Data, second string, secondSeries paper.Series) []chart.Plot {
	c := d.figure.Collapse(d)
	groups := d.paper(secondSeries)
	other := d.newCollapse(c.setup, groups, second)
	other.Raw = c.Raw
	return []chart.Plot{
		titled(symbols[c.Observable]+", "+c.whoseValues(), c.mainPlot()),
		titled(symbols[second]+", "+c.whoseValues(), c.insetPlot(groups, second)),
		titled(symbols[c.Observable]+", our fit", c.fittedPlot()),
		titled(symbols[second]+", our fit", other.fittedPlot()),
	}
}

// giantCollapse is Fig. 9.
func giantCollapse(d *Data) []chart.Plot {
	plots := pairOfCollapses(d, "k_max", paper.Degrees)
	fitted := &plots[2]
	fitted.Notes = append(fitted.Notes, "Table I has this fit; its ± adds the drift with size")
	return plots
}

// runnerUpCollapse is Fig. 10.
func runnerUpCollapse(d *Data) []chart.Plot { return pairOfCollapses(d, "k_second", paper.Degrees) }

// secondMomentCollapse is Fig. 11.
func secondMomentCollapse(d *Data) []chart.Plot { return pairOfCollapses(d, "m2_ex", paper.Masses) }

// scaleFreeCollapse is Fig. 22. The paper does not give its m, and no one m matches
// both of its halves, so each half is drawn for m = 1 and m = 2.
func scaleFreeCollapse(d *Data) []chart.Plot {
	c := d.figure.Collapse(d)
	trees, withLoops := d.paper(paper.BATree), d.paper(paper.BA)
	moment := scaling.Params{XC: c.Params.XC, InvNu: c.Params.InvNu, Exponent: theory.Published(theory.BAGammaOverNu).Value}
	momentNote := "With the published γ/ν = " + published(theory.BAGammaOverNu)
	plots := []chart.Plot{
		titled("M_{max}, m = 1", c.mainPlot()),
		titled("⟨m^{2}⟩_{ex}, m = 2", d.fixedCollapse(withLoops, "m2_ex", moment, momentNote)),
		titled("M_{max}, m = 2", d.fixedCollapse(withLoops, "m_max", c.Params, "With the values of m = 1")),
		titled("⟨m^{2}⟩_{ex}, m = 1", d.fixedCollapse(trees, "m2_ex", moment, momentNote)),
	}
	if d.Stored != nil && len(trees) == 0 {
		const missing = "These results have no runs with m = 1. Running rsr paper again adds them."
		plots[0].Message, plots[3].Message = missing, missing
	}
	return plots
}
