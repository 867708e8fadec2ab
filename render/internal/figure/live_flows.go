package figure

import (
	"math"
	"slices"

	"rsrlab/engine"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/scene"
)

// This file has the live panels that plot one quantity through the run.

func largestShare(d *Data) []chart.Plot {
	p := d.timePlot("m_max")
	d.setShareAxis(&p.Y)
	// Two models differ most after their transitions, which a linear axis shows best.
	p.Y.Log = d.Compare == nil
	if d.Compare != nil && turnsLate(d.Setup) && turnsLate(d.Compare.Setup) {
		p.X.Max = 0.5 // before that, both curves lie on the linear axis's zero
	}
	for _, s := range d.sides() {
		p.Series = append(p.Series, s.curves(d.live(s), func(g group) chart.Series { return cropped(d.line(g, "m_max"), 0, 1) })...)
		d.addTheory(&p, s, "m_max")
		p.Series = append(p.Series, s.drawnRun(shareOfLargest)...)
	}
	return []chart.Plot{p}
}

// turnsLate reports whether a setup's giant comes only in the last third of a run,
// as it does on a lattice whose nodes are all alike to the rule.
func turnsLate(s engine.Setup) bool {
	const anySize = 100
	return s.Geometry(anySize).Side > 0 && s.B == 1 && s.Target == "uniform"
}

func shareOfLargest(run *scene.Run, t int) float64 {
	return float64(run.Counts(t).MMax) / (float64(run.N0()) * run.MeanMass())
}

// setShareAxis makes a logarithmic axis from a few nodes of the largest size up
// to all of them. It follows the settings and not the data, so it stays put.
func (d *Data) setShareAxis(a *chart.Axis) {
	const fewNodes = 5
	a.Log = true
	a.Percent = true
	a.Min, a.Max = min(fewNodes/float64(slices.Max(d.Sizes)), 0.1), 1
}

func twoLargest(d *Data) []chart.Plot {
	p := d.timePlot("m_max")
	p.Y.Label = symbols["m_max"] + ", " + label("m_second")
	d.setShareAxis(&p.Y)
	for _, s := range d.sides() {
		groups := d.live(s)
		if s.compared {
			groups = largest(groups) // two curves for each size of each side would be too many
		}
		for _, leader := range s.curves(groups, func(g group) chart.Series { return cropped(d.line(g, "m_max"), 0, 1) }) {
			leader.Kind = "largest"
			p.Series = append(p.Series, leader)
		}
		for _, runnerUp := range s.curves(groups, func(g group) chart.Series { return cropped(d.line(g, "m_second"), 0, 1) }) {
			runnerUp.Kind = "second"
			runnerUp.Line = []chart.Line{chart.Dotted, chart.DashDot}[s.index]
			runnerUp.Marker = chart.NoMarker
			p.Series = append(p.Series, runnerUp)
		}
		d.addTheory(&p, s, "m_max")
		p.Series = append(p.Series, s.drawnRun(shareOfLargest)...)
	}
	return []chart.Plot{p}
}

func hubLinks(d *Data) []chart.Plot {
	p := d.flowPlot("k_max", func(run *scene.Run, t int) float64 {
		return float64(run.Counts(t).KMax) / float64(run.N0())
	})
	p.Y.Percent = true
	return []chart.Plot{p}
}

func othersMass(d *Data) []chart.Plot {
	return []chart.Plot{d.flowPlot("m2_ex", nil)}
}

func stepsTaken(d *Data) []chart.Plot {
	return []chart.Plot{d.flowPlot("t", func(run *scene.Run, t int) float64 { return float64(t) / float64(run.N0()) })}
}

func hubReach(d *Data) []chart.Plot {
	p := d.flowPlot("kappa", func(run *scene.Run, t int) float64 {
		return float64(run.Counts(t).KMax) / float64(run.Nodes(t)-1)
	})
	p.Y.Percent = true
	p.Y.Max = 1
	return []chart.Plot{p}
}

func meanLinks(d *Data) []chart.Plot {
	p := d.timePlot("k_mean")
	p.Y.Zero = false
	for _, s := range d.sides() {
		groups := d.live(s)
		p.Series = append(p.Series, s.curves(groups, func(g group) chart.Series {
			// An annealed run that jumps far past x lands on a much higher mean.
			if g.Spec.Annealed() && g.Has("k_mean_near") {
				return d.line(g, "k_mean_near")
			}
			return d.line(g, "k_mean")
		})...)
		d.addTheory(&p, s, "k_mean")
		p.Series = append(p.Series, s.drawnRun(func(run *scene.Run, t int) float64 {
			return 2 * float64(run.Counts(t).Links) / float64(run.Nodes(t))
		})...)
		// The fall to 0 in the last steps, and an annealed run's rise without end,
		// would dwarf the rest.
		for _, g := range groups {
			if c := d.curve(g, "k_mean").Crop(0.3, 1); len(c.Y) > 0 {
				p.Y.Min, p.Y.Max = 1.7, max(p.Y.Max, 1.15*slices.Max(c.Y))
			}
		}
	}
	return []chart.Plot{p}
}

// onwardLinks plots u = ⟨k(k − 1)⟩/⟨k⟩. Its error is that of ⟨k²⟩, beside which ⟨k⟩'s is slight.
func onwardLinks(d *Data) []chart.Plot {
	p := d.timePlot("u")
	p.Y.Log = true
	for _, s := range d.sides() {
		p.Series = append(p.Series, s.curves(d.live(s), func(g group) chart.Series {
			mean := d.curve(g, "k_mean").Crop(lastFewNodes, math.Inf(1))
			squares := d.curve(g, "k2").Crop(lastFewNodes, math.Inf(1))
			u := g.series()
			for i, x := range mean.X {
				u.AddWithError(x, squares.Y[i]/mean.Y[i]-1, squares.DY[i]/mean.Y[i])
			}
			return u
		})...)
		d.addTheory(&p, s, "u")
	}
	return []chart.Plot{p}
}
