package figure

import (
	"math"
	"slices"

	"rsrlab/engine/paper"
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

// scaleFreeCollapse is Fig. 22. The paper does not give its m. With m = 1, M_max
// collapses as published, but m2_ex has no peak. With m = 2 the peaks line up, but
// M_max does not collapse.
func scaleFreeCollapse(d *Data) []chart.Plot {
	c := d.figure.Collapse(d)
	withLoops := d.paper(paper.BA)
	plots := []chart.Plot{
		titled("M_{max} at m = 1, "+c.whoseValues(), c.mainPlot()),
		titled("⟨m^{2}⟩_{ex} at m = 2, "+c.whoseValues(), c.insetPlot(withLoops, "m2_ex")),
		titled("M_{max} at m = 2, "+c.whoseValues(), c.insetPlot(withLoops, "m_max")),
	}
	plots[1].Notes = append(plots[1].Notes, "At m = 1 there is no peak near x = 1")
	if d.Stored != nil && len(d.Stored[paper.BATree]) == 0 {
		plots[0].Message = "These results have no runs with m = 1. Running rsr paper again adds them."
	}
	if len(withLoops) < 2 {
		return plots
	}
	own := c.Params
	own.Exponent = d.peakGrowth(withLoops, "m2_ex")
	note := "γ/ν = " + chart.Number(own.Exponent, 2) + ", from the growth of the peak"
	return append(plots, titled("⟨m^{2}⟩_{ex} at m = 2, our γ/ν", d.fixedCollapse(withLoops, "m2_ex", own, note)))
}

// peakGrowth returns the power of N0 with which an observable's peak grows from the
// first group to the last.
func (d *Data) peakGrowth(groups []group, name string) float64 {
	small, large := groups[0], groups[len(groups)-1]
	growth := slices.Max(d.counted(large, name).Y) / slices.Max(d.counted(small, name).Y)
	return math.Log(growth) / math.Log(large.N0()/small.N0())
}
