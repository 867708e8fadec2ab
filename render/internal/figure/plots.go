package figure

import (
	"math"
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/render/internal/chart"
)

// symbols spells each observable as a plain count.
var symbols = map[string]string{
	"t": "t", "m_max": "M_{max}", "m_second": "M_{max,2}", "m2": "⟨m^{2}⟩", "m2_ex": "⟨m^{2}⟩_{ex}",
	"k_max": "k_{max}", "k_second": "k_{max,2}", "k_mean": "⟨k⟩", "k2": "⟨k^{2}⟩", "kappa": "κ = k_{max}/(N − 1)",
	"m_max_var": "Var M_{max}", "k_max_var": "Var k_{max}", "kappa_var": "Var κ",
	"m_ratio": "M_{max,2} / M_{max}", "u": "u = ⟨k(k − 1)⟩/⟨k⟩",
}

// Symbol spells an observable.
func Symbol(name string) string { return symbols[name] }

func observable(name string) ensemble.Observable {
	o, _ := ensemble.Spec{Degrees: true}.Observable(name)
	return o
}

// power is that of N0 in which an observable is reported.
func power(name string) int { return observable(name).Power }

// label names an observable in the units that it is reported in.
func label(name string) string {
	switch power(name) {
	case 1:
		return symbols[name] + " / N_{0}"
	case 2:
		return symbols[name] + " / N_{0}^{2}"
	}
	return symbols[name]
}

// flowAxis is x as the paper draws it.
func flowAxis() chart.Axis {
	return chart.Axis{Label: "x = N/N_{0}", Hint: "(time runs right to left)", Max: 1}
}

// line returns a group's curve of an observable, with its error band.
func (d *Data) line(g group, name string) chart.Series {
	c := d.curve(g, name)
	s := g.series()
	s.X, s.Y, s.DY = c.X, c.Y, c.DY
	return s
}

// cropped keeps the points with lo ≤ x < hi of a series whose x rises.
func cropped(s chart.Series, lo, hi float64) chart.Series {
	from, _ := slices.BinarySearch(s.X, lo)
	to, _ := slices.BinarySearch(s.X, hi)
	s.X, s.Y, s.DY = s.X[from:to], s.Y[from:to], s.DY[from:to]
	return s
}

// lastFewNodes is the x below which runner-ups vanish, which would stretch a
// logarithmic axis.
const lastFewNodes = 0.02

// against plots an observable against x for each group.
func (d *Data) against(groups []group, name string, log bool) chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: label(name), Log: log, Zero: true}}
	for _, g := range groups {
		s := d.line(g, name)
		if log {
			s = cropped(s, 0, 1) // at x = 1 the largest mass is 1, which would cost the axis a decade
		}
		p.Series = append(p.Series, s)
	}
	return p
}

// rivals plots the largest of something with the second largest.
func (d *Data) rivals(groups []group, first, second string) chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: symbols[first] + ", " + label(second), Log: true, Zero: true}}
	for _, g := range groups {
		leader := cropped(d.line(g, first), lastFewNodes, 1)
		leader.Kind = "largest"
		runnerUp := cropped(d.line(g, second), lastFewNodes, 1)
		runnerUp.Kind = "second"
		runnerUp.Line = chart.Dashed
		runnerUp.Marker = chart.NoMarker
		p.Series = append(p.Series, leader, runnerUp)
	}
	return p
}

// function returns a curve of f between two abscissas.
func function(name string, ink chart.Ink, from, to float64, f func(float64) float64) chart.Series {
	const points = 160
	s := chart.Series{Name: name, Ink: ink, Line: chart.DashDot, Guide: true}
	if name == meanFieldName {
		s.Label = meanFieldLabel
	}
	for i := range points + 1 {
		x := from + (to-from)*float64(i)/points
		s.Add(x, f(x))
	}
	return s
}

// powerLaw returns a guide with a slope on logarithmic axes, from (x, y) to another x.
func powerLaw(name string, ink chart.Ink, line chart.Line, x, y, to, slope float64) chart.Series {
	s := function(name, ink, math.Log(x), math.Log(to), func(l float64) float64 { return y * math.Exp(slope*(l-math.Log(x))) })
	for i := range s.X {
		s.X[i] = math.Exp(s.X[i])
	}
	s.Line = line
	s.Thin = true
	return s
}
