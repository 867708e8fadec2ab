// Package figure says which data makes which chart: the live panels, which
// follow the drawn run's model, and the paper's 24 figures and Table I.
//
// A figure is one row of a table, in live.go or paper.go, and one function that
// turns Data into plots.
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
	// Subtitle says in plain words what a live panel plots.
	Subtitle string
	// Notice says in two sentences what to look for.
	Notice string
	// Number is the figure's number in the paper, or 0.
	Number int
	// FollowsX is set if the chart changes with the drawn run's x.
	FollowsX bool

	// live is set if the figure shows the viewer's model.
	live bool
	// series are the paper's ensembles that it shows.
	series []paper.Series
	// degrees is set if it needs runs with exact degrees, which take about twice
	// as long as those with masses only.
	degrees bool
	// control is set if a live panel shows the annealed model beside Erdős–Rényi.
	control bool
	// collapse names the observable that the collapse settings apply to, if it has any.
	collapse string

	// A figure has one of these two functions.
	plots func(*Data) []chart.Plot
	chart func(*Data) chart.Chart
}

// TableID is the ID of Table I.
const TableID = "table1"

var all = slices.Concat(liveFigures(), paperFigures())

// All lists the live panels, and then the paper's figures in order.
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

// Needs lists the ensembles that the figure shows. None of them serves another.
func (f *Figure) Needs(d *Data) []Key {
	d = d.forFigure(f)
	var keys []Key
	if f.live {
		for _, s := range d.sides() {
			keys = append(keys, d.liveKeys(s)...)
		}
	}
	for _, s := range f.series {
		keys = append(keys, d.paperKeys(s)...)
	}
	return withoutServed(keys)
}

// Chart builds the figure from the data that has arrived.
func (f *Figure) Chart(d *Data) *chart.Chart {
	d = d.forFigure(f)
	var c chart.Chart
	if f.chart != nil {
		c = f.chart(d)
	} else {
		c.Plots = f.plots(d)
	}
	c.Caption = append(d.caption(&c), c.Caption...)
	switch {
	case slices.ContainsFunc(f.Needs(d), d.lacksDegrees):
		c.Message = "The result that is open has masses only. This needs one made with --degrees."
		if f.live {
			c.Plots = nil // the drawn run alone would hide the message
		}
	case c.Message == "":
		c.Message = "The first runs are on their way…"
	}
	return &c
}

// needsDegrees reports whether the figure needs degrees under the present settings.
func (f *Figure) needsDegrees(d *Data) bool {
	if f.live && f.collapse != "" {
		return observable(f.collapsed(d)).NeedsDegrees()
	}
	return f.degrees
}
