package theory

import "math"

// percolation returns a column at x for ordinary bond percolation on the giant
// component of an Erdős–Rényi graph.
func (g startingGraph) percolation(column string, x float64) float64 {
	xc := g.giantShare / 2
	drawn, giant := g.percolationState(x)
	switch {
	case column == "t":
		return 1 - x // each step removes one node
	case column == "m_max":
		return giant / g.giantShare
	case column == "m2" && x > xc, column == "m2_ex" && x != xc && x > 0:
		r := g.smallShare()
		whole := (1 - giant) / (1 - g.meanDegree*drawn*(1-giant))
		small := r / (1 - g.meanDegree*r*drawn)
		return (whole - small) / (g.giantShare * x)
	}
	return math.NaN()
}

// percolationState returns the share p of the links that has been drawn at x, and
// the share θ of the whole graph's nodes that is in the giant cluster.
func (g startingGraph) percolationState(x float64) (drawn, giant float64) {
	if x >= g.giantShare/2 {
		return 2 * (1 - x) / g.giantMeanDegree(), 0
	}
	// θ = 1 − e^(−kpθ) gives p from θ directly, and x falls as θ grows.
	drawnFor := func(giant float64) float64 { return -math.Log1p(-giant) / (g.meanDegree * giant) }
	low, high := 0.0, g.giantShare
	for range 50 {
		middle := (low + high) / 2
		if g.clustersLeft(drawnFor(middle), middle) > x {
			low = middle
		} else {
			high = middle
		}
	}
	giant = (low + high) / 2
	return drawnFor(giant), giant
}

// clustersLeft returns x. Small clusters are trees, so they number their nodes
// less their links.
func (g startingGraph) clustersLeft(drawn, giant float64) float64 {
	trees := func(nodes float64) float64 { return nodes - g.meanDegree*drawn*nodes*nodes/2 }
	return (trees(1-giant) - trees(g.smallShare())) / g.giantShare
}
