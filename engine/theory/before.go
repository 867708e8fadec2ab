package theory

import (
	"errors"
	"fmt"
	"math"
)

// This file has RSR on the infinite graph from x = 1 to the critical point, where
// there is no giant yet and the moments have closed forms.

// linksLeft returns e^(−2s), the share of the links that is left at x. A link
// goes when either end is the target, and each supernode is so at rate 1 in s.
func (g startingGraph) linksLeft(x float64) float64 { return 1 - 2*(1-x)/g.giantMeanDegree() }

// clock returns the s at which the flow reaches x.
func (g startingGraph) clock(x float64) float64 { return -math.Log(g.linksLeft(x)) / 2 }

// before returns a column at an x from the critical point to 1. The second
// moments diverge at the critical point, and must not be asked for there.
func (g startingGraph) before(column string, x float64) float64 {
	left := g.linksLeft(x)
	linkEnds := g.giantMeanDegree() * left
	switch column {
	case "t":
		return MeanField{K0: g.giantMeanDegree()}.Time(x)
	case "m_max", "k_max", "kappa":
		return 0
	case "k_mean", "k_mean_near":
		return linkEnds / x
	case "k2":
		return (g.linkPairs(left) + linkEnds) / x
	case "u":
		return g.linkPairs(left) / linkEnds
	case "m2", "m2_ex":
		return g.squaredMasses(left) / x
	}
	return math.NaN()
}

// onwardAt returns u = ⟨k(k−1)⟩/⟨k⟩ of a whole graph that started with u0, once
// only the given share of its links is left.
func onwardAt(u0, left float64) float64 { return u0 * math.Sqrt(left/(1-(1-left)*u0*u0)) }

// linkPairs returns Σk(k−1)/N0.
func (g startingGraph) linkPairs(left float64) float64 {
	return g.inGiant(func(meanDegree, u0 float64) float64 { return meanDegree * left * onwardAt(u0, left) })
}

// squaredMasses returns Σm²/N0.
func (g startingGraph) squaredMasses(left float64) float64 {
	return g.inGiant(func(meanDegree, u0 float64) float64 {
		u := onwardAt(u0, left)
		growth := (u - u0) * (1 - 1/((u+1)*(u0+1)))
		return 1 + meanDegree*(u0+1)/(u0*u0*(u0-1))*growth
	})
}

// Degrees returns the degree distribution at each of xs: row i holds p_k(xs[i])
// for k = 0 … maxDegree. xs must lie between the critical point and 1. It takes
// about twice as long as DegreeFlow, whose equation it solves for the whole graph
// and again for its small components.
func (g Infinite) Degrees(xs []float64, maxDegree int) ([][]float64, error) {
	if err := g.check(); err != nil {
		return nil, err
	}
	if g.Link {
		return nil, errors.New("the degree distribution is not solved for merging along single links")
	}
	if maxDegree < 1 || maxDegree > maxFlowDegree {
		return nil, fmt.Errorf("the degree flow follows degrees from 1 to %d, not up to %d", maxFlowDegree, maxDegree)
	}
	start := g.start()
	clocks := make([]float64, len(xs))
	for i, x := range xs {
		if !(x >= g.XC() && x <= 1) {
			return nil, fmt.Errorf("the infinite graph's degrees are solved from x = 1 to x_c = %.5g, not at x = %g", g.XC(), x)
		}
		clocks[i] = start.clock(x)
	}

	rows := degreeCounts(start.degrees(), start.meanDegree, clocks, maxDegree)
	if r := start.smallShare(); r > 0 {
		small := degreeCounts(poisson(r*g.K), r*g.K, clocks, maxDegree)
		for i, row := range rows {
			row[0] = 0 // a node with no links is a small component
			for k := 1; k < len(row); k++ {
				row[k] = max(0, row[k]-r*small[i][k])
			}
		}
	}
	for i, row := range rows {
		for k := range row {
			row[k] /= start.giantShare * xs[i]
		}
	}
	return rows, nil
}

// degrees returns the degree distribution of the whole graph.
func (g startingGraph) degrees() []float64 {
	if g.regular {
		return append(make([]float64, int(g.meanDegree)), 1)
	}
	return poisson(g.meanDegree)
}

// degreeCounts returns, at each of the clocks, how many supernodes of a whole
// graph have each degree, per starting node.
func degreeCounts(start []float64, meanDegree float64, clocks []float64, maxDegree int) [][]float64 {
	rows := integrateDegrees(start, meanDegree, clocks, maxDegree)
	for i, row := range rows {
		supernodes := 1 + meanDegree/2*math.Expm1(-2*clocks[i])
		for k := range row {
			row[k] *= supernodes
		}
	}
	return rows
}
