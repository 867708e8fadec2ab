package figure

import (
	"rsrlab/engine/paper"
	"rsrlab/render/internal/chart"
)

func singleCollapse(d *Data) []chart.Plot {
	return []chart.Plot{d.figure.Collapse(d).mainPlot()}
}

func giantCollapse(d *Data) []chart.Plot {
	c := d.figure.Collapse(d)
	return []chart.Plot{c.mainPlot(), c.insetPlot(d.paper(paper.Degrees), "k_max")}
}

func runnerUpCollapse(d *Data) []chart.Plot {
	c := d.figure.Collapse(d)
	return []chart.Plot{c.mainPlot(), c.insetPlot(d.paper(paper.Degrees), "k_second")}
}

func secondMomentCollapse(d *Data) []chart.Plot {
	c := d.figure.Collapse(d)
	return []chart.Plot{c.mainPlot(), c.insetPlot(c.groups, "m2_ex")}
}
