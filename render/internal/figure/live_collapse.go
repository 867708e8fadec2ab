package figure

import (
	"fmt"
	"math"

	"rsrlab/render/internal/chart"
)

// observableWords names what can be collapsed.
var observableWords = map[string]string{
	"m_max": "Mass of the largest supernode", "k_max": "Links of the biggest hub",
	"m_second": "Mass of the runner-up", "k_second": "Links of the second hub",
	"m2": "Mean squared mass", "m2_ex": "Mean squared mass without the largest", "k2": "Mean squared number of links",
	"m_max_var": "Variance of the largest mass", "k_max_var": "Variance of the hub's links",
}

// ObservableWords says in words what one of Collapsible is.
func ObservableWords(name string) string { return observableWords[name] }

// needsSizes says why a figure that compares sizes cannot be shown, or returns ""
// if it can. purpose says what it does with them.
func (d *Data) needsSizes(purpose string) string {
	switch {
	case d.Setup.Network != "":
		return purpose + ", and a single network has only one size. The other panels compare it with random graphs instead."
	case len(d.Sizes) < 2:
		return purpose + ", and there is only one. Add more in the settings."
	}
	return ""
}

func liveCollapse(d *Data) chart.Chart {
	first := d.figure.Collapse(d)
	if first == nil {
		return chart.Chart{Message: d.needsSizes("A collapse lays the curves of several sizes over each other")}
	}
	plots := []chart.Plot{first.livePlot()}
	if d.Compare == nil {
		return chart.Chart{Plots: plots}
	}

	// The settings apply to the first model. The second keeps its own starting values.
	sides := d.sides()
	second := d.newCollapse(sides[1].setup, d.live(sides[1]), first.Observable)
	second.Raw = first.Raw
	second.fitUnlessKnown()
	plots = append(plots, second.livePlot())
	if plots[1].Window != nil {
		plots[1].Window.Fixed = true
	}
	for i, s := range sides {
		plots[i].Name = s.name
		plots[i].Y.Words = s.of(plots[i].Y.Words)
	}
	return chart.Chart{Plots: plots}
}

// livePlot is mainPlot in words, with time running from left to right.
func (c *Collapse) livePlot() chart.Plot {
	p := c.mainPlot()
	p.LabelCurves = true
	p.X.Reversed = true
	for i, g := range c.groups {
		p.Series[i] = labelledBySize(p.Series[i], g)
	}
	if c.morph() == 0 {
		p.X.Words, p.X.Hint = timeAxis().Words, timeAxis().Hint
		p.Y.Words = observableWords[c.Observable] + ", before rescaling"
		if c.data.Run != nil {
			p.Cursor = atX
		}
		return p
	}
	// The infinite graph has no size to be rescaled by, and would blur the point of the panel.
	p.Series = p.Series[:len(c.groups)]
	p.X.Words = "distance from the transition, rescaled by size"
	p.X.Hint = "as " + p.X.Label
	p.Y.Words = observableWords[c.Observable] + ", rescaled by size"
	p.Y.Hint = ": " + p.Y.Label
	if c.morph() == 1 && c.Observable == "m_max" {
		tenfold := func(exponent float64) string { return chart.Number(math.Pow(10, exponent), 2) }
		mass := fmt.Sprintf("%s times the mass (D)", tenfold(c.Params.Exponent))
		sharpness := fmt.Sprintf("a transition %s times as sharp (1/ν)", tenfold(c.Params.InvNu))
		p.Callouts = append(p.Callouts, remark(
			"By these values, ten times the nodes give "+mass+", and "+sharpness+".", "By these values, ten times the nodes give "+mass+"."))
	}
	return p
}
