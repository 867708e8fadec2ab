package theory

import (
	"errors"
	"fmt"
	"math"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

// Infinite is a model whose limit N0 → ∞ is solved. docs/infinite.md derives the
// solution.
type Infinite struct {
	Model string  `json:"model"` // er or regular
	K     float64 `json:"k"`
	// Link selects ordinary percolation, rule=link, in place of RSR.
	Link bool `json:"link,omitempty"`
}

// InfiniteGraph returns the limit of a setup's graphs. If it is not solved, the
// error says why in words that can be shown to a user.
func InfiniteGraph(s engine.Setup) (Infinite, error) {
	g := Infinite{Model: s.Model, K: s.K, Link: s.Rule == engine.LinkRule}
	switch {
	case s.Network != "":
		return Infinite{}, errors.New("a network from a file has one size, so it has no infinite limit")
	case s.Annealed():
		return Infinite{}, errors.New("the annealed model has no graph; the paper's mean field describes it")
	}
	if err := g.check(); err != nil {
		return Infinite{}, err
	}
	switch {
	case s.Mass != "unit":
		return Infinite{}, errors.New("the infinite graph is solved only for nodes that start with mass 1")
	case !g.Link && s.B != 1:
		return Infinite{}, errors.New("the infinite graph is solved only for b = 1")
	case !g.Link && s.Target != "uniform":
		return Infinite{}, errors.New("the infinite graph is solved only for uniform targets")
	}
	return g, nil
}

// The range of k in which the numerical solution is tested. Nearer to 1, rounding
// error swamps the giant.
const minMeanDegree, maxMeanDegree = 1.0001, 1000

func (g Infinite) check() error {
	switch {
	case g.Link && g.Model != "er":
		return errors.New("for merging along single links, the infinite graph is solved here only on Erdős–Rényi graphs")
	case g.Model != "er" && g.Model != "regular":
		return errors.New("the infinite graph is solved only for Erdős–Rényi and random regular graphs")
	case !(g.K > 1):
		return fmt.Errorf("k must be above 1 for the graph to have a giant component, not %g", g.K)
	case g.K < minMeanDegree || g.K > maxMeanDegree:
		return fmt.Errorf("the infinite graph is solved for k from %g to %d, not %g", minMeanDegree, maxMeanDegree, g.K)
	case g.Model == "regular" && (g.K < 3 || g.K != math.Trunc(g.K)):
		return fmt.Errorf("a regular graph needs a whole k of 3 or more, not %g", g.K)
	}
	return nil
}

// Label names the solution in a legend.
func (g Infinite) Label() string { return "infinite graph" }

// Source says in one sentence where the solution comes from.
func (g Infinite) Source() string {
	if g.Link {
		return "The infinite graph is the textbook solution of percolation on a random graph; nothing is fitted."
	}
	return "The infinite graph is derived in this project and checked by simulation; nothing is fitted."
}

// Has reports whether the solution gives a column of an ensemble, at least down
// to the critical point. "u" is ⟨k(k−1)⟩/⟨k⟩.
func (g Infinite) Has(column string) bool {
	switch column {
	case "t", "m_max", "m2", "m2_ex":
		return true
	case "k_max", "k_mean", "k_mean_near", "kappa", "k2", "u":
		return !g.Link
	}
	return false
}

// XC returns the critical point.
func (g Infinite) XC() float64 {
	start := g.start()
	if g.Link {
		return start.giantShare / 2
	}
	return start.criticalX()
}

// A startingGraph is the whole random graph, before its small components are
// dropped. Unlike its giant component, it has independent degrees.
type startingGraph struct {
	meanDegree float64
	onward     float64 // u0, the mean number of further links at the end of a link
	giantShare float64 // S, the share of the nodes that is in the giant component
	regular    bool
}

func (g Infinite) start() startingGraph {
	if g.Model == "regular" {
		return startingGraph{meanDegree: g.K, onward: g.K - 1, giantShare: 1, regular: true}
	}
	return startingGraph{meanDegree: g.K, onward: g.K, giantShare: graph.GiantShare(g.K)}
}

// smallShare is r, the share of the nodes that is in small components. These are
// themselves an Erdős–Rényi graph, of mean degree k·r.
func (g startingGraph) smallShare() float64 { return 1 - g.giantShare }

// giantMeanDegree is k0, the mean degree within the giant component.
func (g startingGraph) giantMeanDegree() float64 { return g.meanDegree * (1 + g.smallShare()) }

// criticalX is where, under RSR, the share 1/u0² of the links has gone.
func (g startingGraph) criticalX() float64 { return 1 - g.giantMeanDegree()/(2*g.onward*g.onward) }

// inGiant returns a sum over the supernodes of the giant component, per starting
// node of it. sum gives the same for a whole graph, from its mean degree and u0.
func (g startingGraph) inGiant(sum func(meanDegree, onward float64) float64) float64 {
	total := sum(g.meanDegree, g.onward)
	if r := g.smallShare(); r > 0 {
		total -= r * sum(r*g.meanDegree, r*g.meanDegree)
	}
	return total / g.giantShare
}
