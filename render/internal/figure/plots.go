package figure

import (
	"math"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/scene"
)

// symbols spells each observable as a plain count.
var symbols = map[string]string{
	"t": "t", "m_max": "M_{max}", "m_second": "M_{max,2}", "m2": "⟨m^{2}⟩", "m2_ex": "⟨m^{2}⟩_{ex}",
	"k_max": "k_{max}", "k_second": "k_{max,2}", "k_mean": "⟨k⟩", "k2": "⟨k^{2}⟩", "kappa": "κ = k_{max}/(N − 1)",
	"m_max_var": "Var M_{max}", "k_max_var": "Var k_{max}", "kappa_var": "Var κ",
}

// label names an observable in the units that it is reported in.
func label(name string) string {
	if power(name) == 1 {
		return symbols[name] + " / N_{0}"
	}
	return symbols[name]
}

func flowAxis() chart.Axis {
	return chart.Axis{Label: "x = N/N_{0}", Hint: "(time runs right to left)", Max: 1}
}

// line returns a group's curve of an observable, with its error band.
func (d *Data) line(g group, name string) chart.Series {
	c := d.curve(g, name)
	return chart.Series{Name: g.name, X: c.X, Y: c.Y, DY: c.DY, Ink: g.ink(), Line: chart.Solid, Marker: chart.NthMarker(g.rank)}
}

// against plots an observable against x for each group.
func (d *Data) against(groups []group, name string, log bool) chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: label(name), Log: log, Zero: true}}
	for _, g := range groups {
		s := d.line(g, name)
		// Before the first step the largest mass is 1, which would cost the axis a decade.
		if last := len(s.X) - 1; log && last > 0 && s.X[last] == 1 {
			s.X, s.Y, s.DY = s.X[:last], s.Y[:last], s.DY[:last]
		}
		p.Series = append(p.Series, s)
	}
	return p
}

// rivals plots the largest of something with the second largest.
func (d *Data) rivals(groups []group, first, second string) chart.Plot {
	p := d.against(groups, first, true)
	p.Y.Label = symbols[first] + ", " + symbols[second] + " / N_{0}"
	for i, g := range groups {
		s := d.against([]group{g}, second, true).Series[0]
		p.Series[i].Kind, s.Kind, s.Line, s.Marker = "largest", "second", chart.Dashed, chart.NoMarker
		p.Series = append(p.Series, s)
	}
	// These vanish with the last few nodes, which would stretch the axis.
	for i := range p.Series {
		s := &p.Series[i]
		from, _ := slices.BinarySearch(s.X, 0.02)
		s.X, s.Y, s.DY = s.X[from:], s.Y[from:], s.DY[from:]
	}
	return p
}

// following adds the drawn run and its cursor to a plot against x.
func (d *Data) following(p chart.Plot, value func(t int, c scene.Counts) float64) chart.Plot {
	if d.Run == nil {
		return p
	}
	p.Cursor = func(x float64) float64 { return x }
	if value == nil {
		return p
	}
	s := chart.Series{Name: "this run", Ink: chart.Plain, Line: chart.Solid, Thin: true, Run: true}
	// The overlay redraws this line on every frame, so a long run is thinned.
	const mostPoints = 240
	last := math.Inf(1)
	for t := 0; t <= d.Run.Steps(); t++ {
		if x := d.Run.X(t); last-x >= 1.0/mostPoints || t == d.Run.Steps() || d.Run.Catastrophe(t+1) {
			s.X, s.Y, last = append(s.X, x), append(s.Y, value(t, d.Run.Counts(t))), x
		}
	}
	p.Series = append(p.Series, s)
	return p
}

// function returns a curve of f between two abscissas.
func function(name string, ink chart.Ink, from, to float64, f func(float64) float64) chart.Series {
	const points = 80
	s := chart.Series{Name: name, Ink: ink, Line: chart.DashDot, Guide: true}
	for i := range points + 1 {
		x := from + (to-from)*float64(i)/points
		s.X, s.Y = append(s.X, x), append(s.Y, f(x))
	}
	return s
}

// powerLaw returns a guide with a slope on logarithmic axes, from (x, y) to another x.
func powerLaw(name string, ink chart.Ink, line chart.Line, x, y, to, slope float64) chart.Series {
	s := function(name, ink, math.Log(x), math.Log(to), func(l float64) float64 { return y * math.Exp(slope*(l-math.Log(x))) })
	for i := range s.X {
		s.X[i] = math.Exp(s.X[i])
	}
	s.Line, s.Thin = line, true
	return s
}

const meanFieldName = "mean field"

// hasMeanField reports whether the theory speaks of a setup's rules.
func hasMeanField(s engine.Setup) bool { return s.B == 1 && s.Target == "uniform" }

// meanField returns the flow for a group's starting degrees.
func (d *Data) meanField(g group) (theory.MeanField, bool) {
	if g.Spec.K > 0 {
		return theory.ER(g.Spec.K), hasMeanField(g.Spec.Setup)
	}
	if !g.Spec.Degrees && d.Run != nil {
		field, err := theory.FromDegrees(d.Run.Graph().DegreeCounts())
		return field, err == nil && hasMeanField(g.Spec.Setup)
	}
	k, k2 := d.curve(g, "k_mean").At(1), d.curve(g, "k2").At(1)
	return theory.MeanField{K0: k, U0: k2/k - 1}, hasMeanField(g.Spec.Setup) && k > 0
}

// predicted adds the mean-field curve for the last group.
func (d *Data) predicted(p chart.Plot, groups []group, value func(theory.MeanField, float64) float64) chart.Plot {
	for _, g := range largest(groups) {
		if field, ok := d.meanField(g); ok {
			p.Series = append(p.Series, function(meanFieldName, chart.Theory, 0.01, 1, func(x float64) float64 { return value(field, x) }))
		} else {
			p.Notes = append(p.Notes, "Mean-field theory is for b = 1 and uniform targets.")
		}
	}
	return p
}

func publishedMark(q theory.Quantity) chart.Mark {
	return chart.Mark{X: theory.Published(q).Value, Label: "x_{c} published", Line: chart.Dashed}
}

func meanFieldMark(field theory.MeanField) []chart.Mark {
	if math.IsNaN(field.XC()) {
		return nil
	}
	return []chart.Mark{{X: field.XC(), Label: "x_{c} mean field", Line: chart.Dotted}}
}

// marked adds where the transition is, as far as that is known.
func (d *Data) marked(p chart.Plot, groups []group) chart.Plot {
	for _, g := range largest(groups) {
		field, hasField := d.meanField(g)
		switch s := g.Spec.Setup; {
		case paper.Published(s):
			p.Marks = append(p.Marks, publishedMark(theory.XC))
		case hasField && (s.K > 0 || s.Model == engine.OwnNetwork):
			p.Marks = append(p.Marks, meanFieldMark(field)...)
		}
		if g.Spec.Model != engine.OwnNetwork {
			continue
		}
		for _, peak := range d.ask(Question{Kind: AskPeaks, Ensembles: ensemblesOf(largest(groups))}).Peaks {
			p.Marks = append(p.Marks, chart.Mark{X: peak.X.Value, Label: "x*", Line: chart.Dashed})
			note := "x* = " + chart.WithError(peak.X.Value, peak.X.SE)
			if hasField && !math.IsNaN(field.XC()) {
				note += ", mean-field x_{c} = " + chart.Number(field.XC(), 3)
			}
			p.Notes = append(p.Notes, note)
		}
	}
	return p
}

func published(q theory.Quantity) string {
	v := theory.Published(q)
	return chart.WithError(v.Value, v.Error)
}
