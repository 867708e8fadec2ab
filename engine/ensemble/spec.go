// Package ensemble averages many runs at fixed N.
//
// A run's random stream depends only on the seed, the size and its number, and
// everything is summed in integers. So a result is the same to the last bit
// however its runs were divided among workers, restarts and machines.
package ensemble

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
)

// A Spec says what is run and what is measured. Equal specs give equal numbers.
type Spec struct {
	engine.Setup
	// PerGraph is the number of consecutive runs that share a graph.
	PerGraph int `json:"per_graph"`
	// Degrees adds the degree columns.
	Degrees bool `json:"degrees"`
	// X lists the grid points, as XParam spells them. Empty is the default grid.
	X string `json:"x,omitempty"`
}

// NewSpec returns the spec with the default grid.
func NewSpec(s engine.Setup, perGraph int, degrees bool) Spec {
	if s.OneGraph() {
		perGraph = 1 // runs are then independent, and each may be a block
	}
	return Spec{Setup: s, PerGraph: perGraph, Degrees: degrees || s.Annealed()}
}

// XParam describes Spec.X.
func XParam() param.Param {
	return param.Param{Name: "x", Label: "Grid", Help: "the values of N/N0 to average at, in place of the default grid", Kind: param.FloatList, Max: 1}
}

// Check reports why the spec cannot be run at a size, if it cannot.
func (s Spec) Check(size int) error {
	if s.PerGraph < 1 || s.PerGraph > MaxRuns {
		return fmt.Errorf("runs per graph must be from 1 to %d, not %d", MaxRuns, s.PerGraph)
	}
	if _, err := XParam().Parse(s.X); err != nil {
		return err
	}
	return s.Setup.Check(size)
}

// MaxRuns is the most runs of one size.
const MaxRuns = 100_000_000

// Grid returns the values of x, falling. The default has steps of 0.005 down to
// 0.5, of 0.01 down to 0.1, and then ten a decade down to 1/size.
func (s Spec) Grid(size int) []float64 {
	var xs []float64
	if s.X != "" {
		xs = param.Values{"x": s.X}.Floats("x")
		slices.Sort(xs)
		slices.Reverse(xs)
		return slices.Compact(xs)
	}
	for i := 200; i >= 20; i-- {
		if i >= 100 || i%2 == 0 {
			xs = append(xs, float64(i)/200)
		}
	}
	for divisor := 1000.0; ; divisor *= 10 {
		for _, digits := range []float64{80, 63, 50, 40, 32, 25, 20, 16, 13, 10} {
			if xs[len(xs)-1]*float64(size) <= 1 {
				return xs
			}
			xs = append(xs, digits/divisor)
		}
	}
}

// nodesAt returns the largest N with N ≤ x·n0, but at least 1. It works in
// billionths, since 0.29·100 is below 29 in floating point.
func nodesAt(x float64, n0 int) int {
	return max(1, int(int64(math.Round(x*1e9))*int64(n0)/1e9))
}

// Differences names the settings in which two specs differ, with both values.
func (s Spec) Differences(other Spec) string {
	var found []string
	for _, f := range [][3]any{
		{"model", s.Model, other.Model}, {"graph", s.Network, other.Network}, {"k", s.K, other.K}, {"m", s.M, other.M},
		{"b", s.B, other.B}, {"target", s.Target, other.Target}, {"mass", s.Mass, other.Mass}, {"seed", s.Seed, other.Seed},
		{"per-graph", s.PerGraph, other.PerGraph}, {"degrees", s.Degrees, other.Degrees}, {"x", s.X, other.X},
	} {
		if f[1] != f[2] {
			found = append(found, fmt.Sprintf("%s is %.40q, not %.40q", f[0], fmt.Sprint(f[1]), fmt.Sprint(f[2])))
		}
	}
	return strings.Join(found, "; ")
}

// Bytes estimates the memory that one Worker needs, graph included. links counts
// those of the user's network, and may be 0 for the other models.
func (s Spec) Bytes(size int, links int64) int64 {
	n, kept, ends := int64(size), int64(mostNodes(s.Setup, size)), 2*max(links, s.Links(size))
	cells, scratch, largestMerge := 26*kept+13*ends/2, 8*n+4*ends, 8*kept
	if s.Network != "" {
		largestMerge = 28 * kept // in a star it holds every node
	}
	bytes := 4*n + 4*ends + max(cells, scratch) + largestMerge
	if s.Degrees || s.Target == "degree" {
		bytes += 4 * kept
	}
	if s.Target == "degree" || s.Annealed() {
		bytes += 4*kept + 2*ends
	}
	if s.Model == engine.Rewired {
		bytes += 20 * ends
	}
	return bytes + bytes/32 + 16<<20
}

// mostNodes bounds N0, give or take a lattice's rounding.
func mostNodes(s engine.Setup, size int) int {
	if share := graph.GiantShare(s.K) + 0.01; share < 1 && (s.Model == "er" || s.Annealed()) {
		return int(share*float64(size)) + 1
	}
	return size
}

// A Shard is one of Count parts of a job: the graphs whose number leaves the
// remainder Index. The zero value is the whole job.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
}

const maxShards = 100_000

// ParseShard reads "I/N".
func ParseShard(text string) (Shard, error) {
	index, count, _ := strings.Cut(text, "/")
	i, err1 := strconv.Atoi(index)
	n, err2 := strconv.Atoi(count)
	if err1 != nil || err2 != nil || i < 0 || i >= n || n > maxShards {
		return Shard{}, fmt.Errorf("shard must be I/N with I from 0 to N − 1 and N at most %d, not %.40q", maxShards, text)
	}
	if n == 1 {
		return Shard{}, nil
	}
	return Shard{i, n}, nil
}

func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Index, max(s.Count, 1)) }

func (s Shard) holds(graph int) bool { return s.Count == 0 || graph%s.Count == s.Index }

// Runs returns how many of the runs below the given number are the shard's.
func (s Shard) Runs(below, perGraph int) int {
	cycle := max(s.Count, 1) * perGraph
	return below/cycle*perGraph + min(max(below%cycle-s.Index*perGraph, 0), perGraph)
}
