// Package figure says which data makes which chart: the panels that follow the
// drawn run's model, and the paper's 24 figures and Table I.
package figure

import (
	"slices"
	"strconv"

	"rsrlab/engine/paper"
	"rsrlab/render/internal/chart"
)

// A Figure is a chart that can be called up by its ID.
type Figure struct {
	ID    string
	Title string
	// Notice says in two sentences what to look for.
	Notice string
	// Number is the figure's number in the paper, or 0.
	Number int
	// FollowsX is set if the chart changes with the drawn run's x.
	FollowsX bool

	// series are the paper's ensembles that it shows. live ones show the viewer's model.
	series []paper.Series
	live   bool
	// collapse, if set, is the observable of the main plot, and inset that of the inset.
	collapse, inset string
	plots           func(*Data) []chart.Plot
	whole           func(*Data) chart.Chart
}

// TableID is the ID of Table I.
const TableID = "table1"

var all = slices.Concat(liveFigures(), paperFigures())

// All lists the panels of the viewer's model, and then the paper's figures in order.
func All() []*Figure { return all }

// Find returns the figure with an ID, or with a number in the paper, or nil.
func Find(id string) *Figure {
	for _, f := range all {
		if f.ID == id || f.Number > 0 && strconv.Itoa(f.Number) == id {
			return f
		}
	}
	return nil
}

// Live reports whether the figure shows the viewer's model, not one of the paper's.
func (f *Figure) Live() bool { return f.live }

// Tag names the figure as the paper does. It is empty for a live one.
func (f *Figure) Tag() string {
	switch {
	case f.live:
		return ""
	case f.ID == TableID:
		return "Table I"
	}
	return "Fig. " + strconv.Itoa(f.Number)
}

// Needs lists the ensembles that the figure shows.
func (f *Figure) Needs(d *Data) (keys []Key) {
	if f.live {
		return d.liveKeys()
	}
	for _, s := range f.series {
		for _, k := range d.paperKeys(s) {
			if f.Number != 18 || k.Size == d.compareSize() {
				keys = append(keys, k)
			}
		}
	}
	return keys
}

// Chart builds the figure from the data that has arrived.
func (f *Figure) Chart(d *Data) *chart.Chart {
	c := chart.Chart{Message: "The first runs are on their way…"}
	switch {
	case f.whole != nil:
		c = f.whole(d)
	case f.collapse == "":
		c.Plots = f.plots(d)
	case f.Collapse(d) == nil:
		c.Message = "A collapse lays the curves of several sizes over each other, and a single network has only one size. " +
			"The other panels compare it with random graphs instead."
		if d.Setup.Network == "" {
			c.Message = "A collapse needs several sizes. Add some in the settings."
		}
	default:
		c.Plots = f.Collapse(d).plots()
	}
	massesOnly := func(k Key) bool { e := d.Lookup(k); return e != nil && !e.Spec.Degrees }
	if c.Plots != nil && slices.ContainsFunc(f.Needs(d), massesOnly) {
		c.Message = "The result that is open has masses only. This needs one made with --degrees."
	}
	return &c
}
