// Package engine runs Random Sequential Renormalization (RSR): again and again
// a random node, the target, is merged with every node within distance b.
//
// A Setup and a size define a run. All choices are drawn with integers, so they
// give the same steps on every processor and in every release.
package engine

import (
	"errors"
	"fmt"
	"strconv"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/param"
)

// The models that take a network of the user's. The others are named as in
// package param.
const (
	OwnNetwork = "network" // the network itself
	Rewired    = "rewired" // its links shuffled, its degrees kept
	MatchedER  = "matched" // a uniform random graph with as many nodes and links
)

// A Setup says which graphs are renormalized, and by which rules. Setups made by
// this package's functions are equal exactly when they define the same runs.
type Setup struct {
	Model  string  `json:"model"`
	K      float64 `json:"k,omitempty"` // of er and annealed
	M      int     `json:"m,omitempty"` // of ba
	B      int     `json:"b"`
	Target string  `json:"target"` // uniform, mass or degree
	Mass   string  `json:"mass"`   // unit or degree
	Seed   uint64  `json:"seed"`
	// Network is the fingerprint of the user's network, if the model takes one.
	Network string `json:"network,omitempty"`
}

// NewSetup returns the setup for values of the param.Model table.
func NewSetup(v param.Values) Setup {
	s := Setup{Model: v["model"], B: v.Int("b"), Target: v["target"], Mass: v["mass"]}
	s.Seed, _ = strconv.ParseUint(v["seed"], 10, 64)
	switch s.Model {
	case "er", "annealed":
		s.K = v.Float("k")
	case "ba":
		s.M = v.Int("m")
	}
	return s
}

// On returns s for the network with the given fingerprint. The model is
// OwnNetwork, Rewired or MatchedER.
func (s Setup) On(fingerprint, model string) Setup {
	s.Model, s.K, s.M, s.Network = model, 0, 0, fingerprint
	return s
}

// Values returns s as parameters. Those that the model ignores are left out.
func (s Setup) Values() param.Values {
	v := param.Values{"b": strconv.Itoa(s.B), "target": s.Target, "mass": s.Mass, "seed": strconv.FormatUint(s.Seed, 10)}
	switch s.Model {
	case "er", "annealed":
		v["k"] = strconv.FormatFloat(s.K, 'f', -1, 64)
	case "ba":
		v["m"] = strconv.Itoa(s.M)
	case OwnNetwork, Rewired, MatchedER:
		return v
	}
	v["model"] = s.Model
	return v
}

// Annealed reports whether the model has degrees but no links.
func (s Setup) Annealed() bool { return s.Model == "annealed" }

// OneGraph reports whether all runs of a size start from the same graph.
func (s Setup) OneGraph() bool {
	return s.Model == "ring" || s.Model == "square" || s.Model == "triangular" || s.Model == OwnNetwork
}

// Check reports why s has no graph of the given size, if it has none.
func (s Setup) Check(size int) error {
	table, v := param.Model(), s.Values()
	v["n"] = strconv.Itoa(size)
	for _, p := range table {
		if text, used := v[p.Name]; used {
			if _, err := p.Parse(text); err != nil {
				return err
			}
		}
	}
	switch {
	case s.Model == "er" || s.Annealed():
		_, err := graph.ERLinks(size, s.K)
		return err
	case s.Model == "ba" && size <= s.M:
		return fmt.Errorf("m must be at most %d in a graph of %d nodes, not %d", size-1, size, s.M)
	case s.Model == "ring" && size < 3:
		return fmt.Errorf("a ring needs at least 3 nodes, not %d", size)
	case s.Links(size) > graph.MaxLinks:
		return fmt.Errorf("a %s graph of %d nodes has %d links, and the limit is %d", s.Model, size, s.Links(size), graph.MaxLinks)
	}
	return nil
}

// Links returns about how many links a model's graph of the given size has.
// For a user's network it returns 0.
func (s Setup) Links(size int) int64 {
	perNode := map[string]float64{"er": s.K / 2, "annealed": s.K / 2, "ba": float64(s.M), "ring": 1, "tree": 1, "square": 2, "triangular": 3}
	return int64(perNode[s.Model] * float64(size))
}

// The uses of a seed.
const (
	graphStream = iota
	runStream
)

// Graph returns the graph with the given number, from 0, among those of a size.
// It is valid until b is next used. network is nil unless the model takes one,
// and must then be connected.
func (s Setup) Graph(b *graph.Builder, network *graph.Graph, size, number int) (*graph.Graph, error) {
	if err := s.Check(size); err != nil {
		return nil, err
	}
	seed := random.Seed(graphStream, s.Seed, uint64(size), uint64(number))
	switch s.Model {
	case "er", "annealed":
		return b.ER(size, s.K, seed)
	case "ba":
		return b.BA(size, s.M, seed), nil
	case "tree":
		return b.Tree(size, seed), nil
	case "ring":
		return b.Ring(size), nil
	case "square", "triangular":
		return b.Lattice(size, s.Model == "triangular"), nil
	}
	switch {
	case network == nil:
		return nil, errors.New("these runs need the network file that they were started with")
	case s.Model == Rewired:
		return b.Rewired(network, seed), nil
	case s.Model == MatchedER:
		return b.Matched(network, seed), nil
	}
	return network, nil
}
