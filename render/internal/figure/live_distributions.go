package figure

import (
	"math"
	"slices"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

// addDistributions adds each of a side's distributions at the drawn run's x. The
// axes follow the sizes alone, so that they stay put while the run plays.
func (d *Data) addDistributions(p *chart.Plot, s side, at func(g group, x float64) chart.Series) {
	groups := d.live(s)
	p.Series = append(p.Series, s.curves(groups, func(g group) chart.Series { return at(g, d.x()) })...)
	for _, g := range groups {
		rarest := math.Pow(10, -math.Ceil(1.5+1.7*math.Log10(g.N0())))
		p.X.Min, p.X.Max = 0.8, max(p.X.Max, 1.3*g.N0())
		p.Y.Min, p.Y.Max = rarest, 2
		if s.index == 0 {
			p.Y.Words = d.figure.Subtitle + ", at x = " + chart.Number(g.Nearest(d.x()), 3)
			p.Y.Label, _, _ = strings.Cut(p.Y.Label, " at ")
			p.Y.Label += " at x = " + chart.Number(g.Nearest(d.x()), 3)
		}
	}
}

func massesNow(d *Data) []chart.Plot {
	p := d.inWords(massAxes())
	p.X.Words = "mass: the nodes inside a supernode"
	for _, s := range d.sides() {
		d.addDistributions(&p, s, func(g group, x float64) chart.Series { return density(g.name, massesAt(g, x), g.rank, g.of) })
		groups := d.live(s)
		if len(groups) == 0 {
			continue
		}
		if s.setup.Mass == "degree" {
			p.X.Max = max(p.X.Max, 1.3*largestMass(groups[len(groups)-1]))
		}
		s.addTheoryCurves(&p, exactRing(groups[0], d.x())...)
	}
	return []chart.Plot{p}
}

// largestMass returns the mass of the last supernode of a group's runs.
func largestMass(g group) float64 {
	masses, _ := massesAt(g, 0).Density()
	return slices.Max(append(masses, 1))
}

// exactRing returns the exact mass distribution, if the group is of rings for which it is known.
func exactRing(g group, x float64) []chart.Series {
	// The exact sum has a term for each step, so it is drawn for a small ring.
	const largestRing = 20_000
	s := g.Spec.Setup
	if s.Geometry(g.Size).Shape != engine.RingShape || s.Rule == engine.LinkRule || s.Mass != "unit" || g.Size > largestRing {
		return nil
	}
	removed := 2 * s.B // by each step
	nodes := int(g.Nearest(x)*float64(g.Size) + 1e-6)
	steps := (g.Size - nodes + removed - 1) / removed
	chances, err := theory.RingMasses(g.Size, g.Size-removed*steps, s.B, s.Target == "mass")
	if err != nil {
		return nil
	}
	exact := binned(chances, 1, removed)
	exact.Name = "exact, " + Short(g.Size)
	exact.Label = "exact, size " + withCommas(g.Size)
	return []chart.Series{exact}
}

func degreesNow(d *Data) []chart.Plot {
	p := d.inWords(degreeAxes())
	p.X.Words = "degree: the links of a supernode"
	for _, s := range d.sides() {
		d.addDistributions(&p, s, func(g group, x float64) chart.Series { return density(g.name, g.Degrees(x), g.rank, g.of) })
		d.addDegreeTheory(&p, s)
	}
	return []chart.Plot{p}
}

// addDegreeTheory adds the theory's degree distribution, or else says why there is none.
func (d *Data) addDegreeTheory(p *chart.Plot, s side) {
	graph, err := theory.InfiniteGraph(s.setup)
	xc, _ := Transition(s.setup)
	switch {
	case s.setup.Annealed() && !hasMeanField(s.setup):
		s.explainNoTheory(p, "the paper's mean field is for b = 1 and uniform targets")
	case err != nil && !s.setup.Annealed():
		s.explainNoTheory(p, err.Error())
	case graph.Link:
		s.explainNoTheory(p, "this quantity is not solved")
	case d.x() < xc:
		s.explainNoTheory(p, "the degrees are solved only up to the transition")
	case s.setup.Annealed():
		s.addTheoryCurves(p, d.flowAt(theory.ERDegrees(s.setup.K), d.x())...)
	default:
		s.addTheoryCurves(p, d.infiniteDegrees(s.setup, d.x())...)
	}
}
