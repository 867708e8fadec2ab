// Package catalog is the table of models and the table of rules. Package param
// takes its choices from them and package engine everything else, so no other code
// needs to know a model by its name.
package catalog

import (
	"fmt"
	"math"

	"rsrlab/engine/graph"
)

// A Model is a kind of graph.
type Model struct {
	// Name is the value of the model parameter, and Label the name in words.
	Name, Label string
	// Param names the parameter that the model takes besides its size: k, m or none.
	Param string
	// Default is that parameter's default, if it differs from the usual one.
	Default string

	Shape   Shape
	Degrees DegreeLaw
	// OneGraph is set if all runs of a size start from the same graph.
	OneGraph bool
	// Annealed is set if runs use only the graph's degrees, and not its links.
	Annealed bool
	// NeedsNetwork is set if the graphs are made from a network of the user's.
	NeedsNetwork bool

	// Check reports why there is no such graph, if there is none. It may be nil.
	Check func(Args) error
	// Nodes and Links bound the counts of a graph from above. A nil Nodes means the
	// size itself. Links is nil only if the model needs a network.
	Nodes func(Args) int
	Links func(Args) int64
	// Generate returns a connected graph for arguments that have been checked.
	Generate func(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error)
	// Critical gives the exact x_c by the name of the rule, where that is known.
	// It holds for b = 1 and uniform targets.
	Critical map[string]func(Args) float64
}

// Args say which of a model's graphs is meant.
type Args struct {
	Size    int
	K       float64
	M       int
	Network *graph.Graph
}

// A Shape is the space that a model's nodes lie in.
type Shape int

// The shapes.
const (
	NoShape Shape = iota
	RingShape
	SquareShape
	TriangularShape
)

// A DegreeLaw is the distribution that a random model's degrees follow.
type DegreeLaw int

// The degree laws.
const (
	OtherDegrees DegreeLaw = iota
	PoissonDegrees
	EqualDegrees
	PowerLawDegrees
)

// The names of the models that need a network.
const (
	OwnNetwork = "network"
	Rewired    = "rewired"
	MatchedER  = "matched"
)

//nolint:gochecknoglobals // a constant table, which Go can only write as a variable
var models = []Model{
	{
		Name: "er", Label: "Erdős–Rényi", Param: "k", Degrees: PoissonDegrees,
		Check: checkER, Nodes: erNodes, Links: erLinks, Generate: generateER,
		Critical: map[string]func(Args) float64{
			Box:  func(a Args) float64 { return 1 - (2-graph.GiantShare(a.K))/(2*a.K) },
			Link: func(a Args) float64 { return graph.GiantShare(a.K) / 2 },
		},
	},
	{
		Name: "ba", Label: "Barabási–Albert", Param: "m", Degrees: PowerLawDegrees,
		Check: checkBA,
		Links: func(a Args) int64 { return int64(a.M) * int64(a.Size) },
		Generate: func(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error) {
			return b.BA(a.Size, a.M, seed), nil
		},
	},
	{
		Name: "annealed", Label: "Annealed", Param: "k", Degrees: PoissonDegrees, Annealed: true,
		Check: checkER, Nodes: erNodes, Links: erLinks, Generate: generateER,
		Critical: map[string]func(Args) float64{Box: meanFieldOfER},
	},
	{
		Name: "regular", Label: "Random regular", Param: "k", Default: "3", Degrees: EqualDegrees,
		Check: checkRegular,
		Nodes: func(a Args) int { return graph.RegularNodes(a.Size, int(a.K)) },
		Links: func(a Args) int64 { return int64(a.K) * int64(graph.RegularNodes(a.Size, int(a.K))) / 2 },
		Generate: func(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error) {
			return b.Regular(a.Size, int(a.K), seed)
		},
		Critical: map[string]func(Args) float64{
			Box:  func(a Args) float64 { return 1 - a.K/(2*(a.K-1)*(a.K-1)) },
			Link: func(a Args) float64 { return 1 - a.K/(2*(a.K-1)) },
		},
	},
	{
		Name: "ring", Label: "Ring", Shape: RingShape, OneGraph: true,
		Check: checkRing,
		Links: func(a Args) int64 { return int64(a.Size) },
		Generate: func(b *graph.Builder, a Args, _ uint64) (*graph.Graph, error) {
			return b.Ring(a.Size), nil
		},
		Critical: map[string]func(Args) float64{Box: always(0), Link: always(0)},
	},
	{
		Name: "square", Label: "Square lattice", Shape: SquareShape, OneGraph: true,
		Nodes: squareNodes,
		Links: func(a Args) int64 { return 2 * int64(squareNodes(a)) },
		Generate: func(b *graph.Builder, a Args, _ uint64) (*graph.Graph, error) {
			return b.Lattice(a.Size, false), nil
		},
		Critical: map[string]func(Args) float64{Link: always((3*math.Sqrt(3) - 5) / 2)},
	},
	{
		Name: "triangular", Label: "Triangular lattice", Shape: TriangularShape, OneGraph: true,
		Nodes: triangularNodes,
		Links: func(a Args) int64 { return 3 * int64(triangularNodes(a)) },
		Generate: func(b *graph.Builder, a Args, _ uint64) (*graph.Graph, error) {
			return b.Lattice(a.Size, true), nil
		},
		Critical: map[string]func(Args) float64{Link: always(35.0/4 - 3/(2*math.Sin(math.Pi/18)))},
	},
	{
		Name: "tree", Label: "Critical tree",
		Links: func(a Args) int64 { return int64(a.Size) },
		Generate: func(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error) {
			return b.Tree(a.Size, seed), nil
		},
		Critical: map[string]func(Args) float64{Box: always(0), Link: always(0)},
	},
	{
		Name: OwnNetwork, Label: "Your network", NeedsNetwork: true, OneGraph: true,
		Generate: func(_ *graph.Builder, a Args, _ uint64) (*graph.Graph, error) {
			return a.Network, nil
		},
	},
	{
		Name: Rewired, Label: "Rewired network", NeedsNetwork: true,
		Generate: func(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error) {
			return b.Rewired(a.Network, seed), nil
		},
	},
	{
		Name: MatchedER, Label: "Random graph of the same size", NeedsNetwork: true,
		Generate: func(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error) {
			return b.Matched(a.Network, seed), nil
		},
	},
}

// FindModel returns the model with a name, or the zero Model if there is none.
func FindModel(name string) Model {
	for i := range models {
		if models[i].Name == name {
			return models[i]
		}
	}
	return Model{}
}

// ModelNames returns the values of the model parameter, the default first. They
// leave out the models that need a network.
func ModelNames() []string {
	var names []string
	for _, m := range models {
		if !m.NeedsNetwork {
			names = append(names, m.Name)
		}
	}
	return names
}

func always(xc float64) func(Args) float64 {
	return func(Args) float64 { return xc }
}

func checkER(a Args) error {
	_, err := graph.ERLinks(a.Size, a.K)
	return err
}

// erNodes is the most that the generator accepts as a giant component.
func erNodes(a Args) int {
	share := graph.GiantShare(a.K) + 0.01
	if share < 1 {
		return int(share*float64(a.Size)) + 1
	}
	return a.Size
}

func erLinks(a Args) int64 { return int64(math.Round(a.K * float64(a.Size) / 2)) }

func generateER(b *graph.Builder, a Args, seed uint64) (*graph.Graph, error) {
	return b.ER(a.Size, a.K, seed)
}

// meanFieldOfER is the paper's x_c = 1 − k0/(2·u0²), for the degrees of the giant
// component. The share p of the nodes lies outside it.
func meanFieldOfER(a Args) float64 {
	p := 1 - graph.GiantShare(a.K)
	k0 := a.K * (1 + p)
	u0 := a.K * a.K * (1 + p + p*p) / k0
	return 1 - k0/(2*u0*u0)
}

func checkBA(a Args) error {
	if a.Size <= a.M {
		return fmt.Errorf("m must be at most %d in a graph of %d nodes, not %d", a.Size-1, a.Size, a.M)
	}
	return nil
}

func checkRegular(a Args) error { return graph.CheckRegular(a.Size, a.K) }

func checkRing(a Args) error {
	if a.Size < 3 {
		return fmt.Errorf("a ring needs at least 3 nodes, not %d", a.Size)
	}
	return nil
}

func squareNodes(a Args) int {
	side := graph.LatticeSide(a.Size, false)
	return side * side
}

func triangularNodes(a Args) int {
	side := graph.LatticeSide(a.Size, true)
	return side * side
}
