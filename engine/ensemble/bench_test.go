package ensemble

import (
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/random"
)

// newmanZiff is the baseline: a sweep of ordinary bond percolation. It shuffles
// the links and joins their ends by size, with path halving, in one array.
type newmanZiff struct {
	links  [][2]int32
	parent []int32
	rng    random.Stream
}

func newBaseline(g *graph.Graph) *newmanZiff {
	z := &newmanZiff{parent: make([]int32, g.Nodes()), rng: random.New(1)}
	for pair := range slices.Chunk(g.Pairs(), 2) {
		z.links = append(z.links, [2]int32(pair))
	}
	return z
}

func (z *newmanZiff) sweep() (largest int32) {
	links, parent := z.links, z.parent
	for i := len(links) - 1; i > 0; i-- {
		j := z.rng.Below(int32(i + 1))
		links[i], links[j] = links[j], links[i]
	}
	for v := range parent {
		parent[v] = -1
	}
	find := func(v int32) int32 {
		for parent[v] >= 0 {
			if above := parent[parent[v]]; above >= 0 {
				parent[v] = above
			}
			v = parent[v]
		}
		return v
	}
	for _, l := range links {
		a, b := find(l[0]), find(l[1])
		if a != b {
			if parent[a] > parent[b] {
				a, b = b, a
			}
			parent[a] += parent[b]
			parent[b] = a
			largest = max(largest, -parent[a])
		}
	}
	return largest
}

func seconds(f func()) float64 {
	start := time.Now()
	f()
	return time.Since(start).Seconds()
}

// timeRuns returns the mean seconds of the baseline and of a measured run, taken
// in turns on one graph.
func timeRuns(b *testing.B, spec Spec, network *graph.Graph, size, runs int) (baseline, run float64) {
	spec.PerGraph = runs + 1
	w := Worker{Network: network}
	compute := func(i int) {
		if _, err := w.Compute(b.Context(), Piece{Spec: spec, Size: size, From: i, To: i + 1}); err != nil {
			b.Fatal(err)
		}
	}
	compute(runs)
	z := newBaseline(w.graph)
	z.sweep()
	for i := range runs {
		baseline += seconds(func() { z.sweep() }) / float64(runs)
		run += seconds(func() { compute(i) }) / float64(runs)
	}
	return baseline, run
}

func BenchmarkRunAgainstBaseline(b *testing.B) {
	for _, size := range []int{1e6, 1e7} {
		for _, degrees := range []bool{false, true} {
			b.Run(fmt.Sprintf("n=%.0e/degrees=%t", float64(size), degrees), func(b *testing.B) {
				baseline, run := timeRuns(b, NewSpec(er(), 1, degrees), nil, size, 2+4e6/size)
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(1000*run, "ms/run")
				b.ReportMetric(1000*baseline, "ms/baseline")
				b.ReportMetric(run/baseline, "×baseline")
			})
		}
	}
}

// BenchmarkMemory counts every byte that a new worker allocates, which bounds its peak.
func BenchmarkMemory(b *testing.B) {
	for _, size := range []int{1e6, 1e7} {
		for _, degrees := range []bool{false, true} {
			b.Run(fmt.Sprintf("n=%.0e/degrees=%t", float64(size), degrees), func(b *testing.B) {
				var before, after runtime.MemStats
				spec := NewSpec(er(), 1, degrees)
				runtime.ReadMemStats(&before)
				e, err := new(Worker).Compute(b.Context(), Piece{Spec: spec, Size: size, To: 3})
				if runtime.ReadMemStats(&after); err != nil {
					b.Fatal(err)
				}
				bytes := float64(after.TotalAlloc - before.TotalAlloc)
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(bytes/float64(size), "B/N*")
				b.ReportMetric(bytes/e.N0(), "B/N0")
				b.ReportMetric(bytes/float64(spec.Bytes(size, 0)), "×estimate")
			})
		}
	}
}

// BenchmarkThroughput includes making the graphs.
func BenchmarkThroughput(b *testing.B) {
	const size, runs = 1_000_000, 64
	for _, perGraph := range []int{1, 4} {
		for _, degrees := range []bool{false, true} {
			b.Run(fmt.Sprintf("per-graph=%d/degrees=%t", perGraph, degrees), func(b *testing.B) {
				var took [3]float64
				for workers := 1; workers <= 2; workers++ {
					took[workers] = seconds(func() {
						if err := NewResult(NewSpec(er(), perGraph, degrees), []int{size}, runs).Run(b.Context(), Options{Workers: workers}); err != nil {
							b.Fatal(err)
						}
					})
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(runs/took[1], "runs/s/worker")
				b.ReportMetric(took[1]/took[2], "×two-workers")
			})
		}
	}
}

// BenchmarkTenTimesTheSize looks for quadratic traps: "excess" is the growth of a
// run's cost over that of the baseline's, which a trap would bring toward 10. With
// degrees it goes on to a hundred times the size.
func BenchmarkTenTimesTheSize(b *testing.B) {
	star := func(n int) *graph.Graph {
		var pairs []int32
		for v := 1; v < n; v++ {
			pairs = append(pairs, 0, int32(v))
		}
		g, _, _ := graph.FromPairs(n, pairs)
		return g
	}
	for _, c := range []struct {
		name   string
		size   int
		change func(*engine.Setup)
	}{
		{"er", 1e5, func(*engine.Setup) {}},
		{"k=50", 1e4, func(s *engine.Setup) { s.K = 50 }},
		{"ba", 1e5, func(s *engine.Setup) { s.Model, s.M = "ba", 2 }},
		{"star", 1e5, func(s *engine.Setup) { s.Model = engine.OwnNetwork }},
		{"ring", 1e5, func(s *engine.Setup) { s.Model = "ring" }},
		{"square", 1e5, func(s *engine.Setup) { s.Model = "square" }},
		{"triangular", 1e5, func(s *engine.Setup) { s.Model = "triangular" }},
		{"tree", 1e5, func(s *engine.Setup) { s.Model = "tree" }},
		{"annealed", 1e5, func(s *engine.Setup) { s.Model = "annealed" }},
		{"b=3", 1e5, func(s *engine.Setup) { s.B = 3 }},
		{"target=mass", 1e5, func(s *engine.Setup) { s.Target = "mass" }},
		{"target=degree", 1e5, func(s *engine.Setup) { s.Target = "degree" }},
		{"ring,target=mass", 1e5, func(s *engine.Setup) { s.Model, s.Target = "ring", "mass" }},
	} {
		b.Run(c.name, func(b *testing.B) {
			s := er()
			c.change(&s)
			ratio := func(degrees bool, size, runs int) float64 {
				var network *graph.Graph
				if s.Model == engine.OwnNetwork {
					network = star(size)
				}
				baseline, run := timeRuns(b, NewSpec(s, 1, degrees), network, size, runs)
				return run / baseline
			}
			middle := ratio(true, 10*c.size, 3)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ratio(false, 10*c.size, 3)/ratio(false, c.size, 20), "masses-excess")
			b.ReportMetric(middle/ratio(true, c.size, 20), "degrees-excess")
			b.ReportMetric(ratio(true, 100*c.size, 1)/middle, "degrees-excess-again")
		})
	}
}
