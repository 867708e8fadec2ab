package ensemble

import (
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
)

// A workload is the settings that differ from the defaults. Besides the usual models
// there is model=star, a network in which one node is linked to all others.
type workload string

const defaultWorkload workload = "model=er"

// workloads might each hide a cost that grows faster than the size.
var workloads = []workload{
	defaultWorkload, "k=50", "model=ba", "model=regular", "model=star", "model=ring", "model=square", "model=triangular",
	"model=tree", "model=annealed", "b=3", "target=mass", "target=degree", "model=ring,target=mass",
	"rule=link", "rule=link,model=ba", "rule=link,model=square",
}

func (w workload) setup() engine.Setup {
	given := param.Values{}
	for setting := range strings.SplitSeq(string(w), ",") {
		name, text, _ := strings.Cut(setting, "=")
		given[name] = text
	}
	values := param.Model().DefaultsFor(given["model"])
	maps.Copy(values, given)
	setup := engine.NewSetup(values)
	if setup.Model == "star" {
		return setup.On("star", engine.OwnNetwork)
	}
	return setup
}

// at returns the workload at a size, or at a tenth of it if the graph is dense.
func (w workload) at(size int, degrees bool) (Piece, *Worker) {
	setup := w.setup()
	if setup.K > 10 {
		size /= 10
	}
	worker := new(Worker)
	if setup.Model == engine.OwnNetwork {
		worker.Network = starGraph(size)
	}
	return Piece{Spec: NewSpec(setup, 1, degrees), Size: size}, worker
}

func starGraph(size int) *graph.Graph {
	var pairs []int32
	for v := 1; v < size; v++ {
		pairs = append(pairs, 0, int32(v))
	}
	g, _, _ := graph.FromPairs(size, pairs)
	return g
}

func seconds(f func()) float64 {
	start := time.Now()
	f()
	return time.Since(start).Seconds()
}

// A comparison times measured runs and the baseline in turns, on one graph.
type comparison struct {
	b        *testing.B
	piece    Piece
	worker   *Worker
	baseline *newmanZiff

	baselineSeconds, runSeconds []float64
}

func newComparison(b *testing.B, w workload, size int, degrees bool) *comparison {
	c := &comparison{b: b}
	c.piece, c.worker = w.at(size, degrees)
	c.piece.Spec.PerGraph = MaxRuns
	c.run()
	c.baseline = newBaseline(c.worker.graph)
	c.baseline.sweep()
	return c
}

func (c *comparison) run() {
	c.piece.From = c.piece.To
	c.piece.To++
	if _, err := c.worker.Compute(c.b.Context(), c.piece); err != nil {
		c.b.Fatal(err)
	}
}

// turns returns the time of some more runs over that of as many sweeps.
func (c *comparison) turns(count int) (ratio float64) {
	var baseline, runs float64
	for range count {
		baseline += seconds(func() { c.baseline.sweep() }) / float64(count)
		runs += seconds(c.run) / float64(count)
	}
	c.baselineSeconds = append(c.baselineSeconds, baseline)
	c.runSeconds = append(c.runSeconds, runs)
	return runs / baseline
}

// median is not moved by the turns that other work on the machine slowed down.
func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func eachDetail(b *testing.B, name string, bench func(b *testing.B, degrees bool)) {
	for _, degrees := range []bool{false, true} {
		b.Run(fmt.Sprintf("%s/degrees=%t", name, degrees), func(b *testing.B) {
			b.ReportMetric(0, "ns/op")
			bench(b, degrees)
		})
	}
}

func sizeName(size int) string { return fmt.Sprintf("n=%.0e", float64(size)) }

func BenchmarkRunAgainstBaseline(b *testing.B) {
	for _, w := range []workload{"rule=box", "rule=link"} {
		for _, size := range []int{1e6, 1e7} {
			eachDetail(b, string(w)+"/"+sizeName(size), func(b *testing.B, degrees bool) {
				c := newComparison(b, w, size, degrees)
				for range 3 + 8e6/size {
					c.turns(1)
				}
				b.ReportMetric(1000*median(c.runSeconds), "ms/run")
				b.ReportMetric(1000*median(c.baselineSeconds), "ms/baseline")
				b.ReportMetric(median(c.runSeconds)/median(c.baselineSeconds), "×baseline")
			})
		}
	}
}

// BenchmarkTenTimesTheSize looks for quadratic costs. It reports the growth of a
// run's time over that of the baseline's, which such a cost would bring toward 10. The
// sizes take turns, so that a slow minute of the machine slows them all.
func BenchmarkTenTimesTheSize(b *testing.B) {
	for _, w := range workloads {
		eachDetail(b, string(w), func(b *testing.B, degrees bool) {
			small := newComparison(b, w, 1e5, degrees)
			middle := newComparison(b, w, 1e6, degrees)
			var first, second []float64
			for range 9 {
				first = append(first, middle.turns(2)/small.turns(10))
			}
			large := newComparison(b, w, 1e7, degrees)
			for range 3 {
				second = append(second, large.turns(1)/middle.turns(2))
			}
			b.ReportMetric(median(first), "×growth-to-1e6")
			b.ReportMetric(median(second), "×growth-to-1e7")
		})
	}
}

// BenchmarkMemory counts every byte that a new worker allocates, which bounds its peak.
func BenchmarkMemory(b *testing.B) {
	measure := func(w workload, size int) {
		eachDetail(b, string(w)+"/"+sizeName(size), func(b *testing.B, degrees bool) {
			piece, worker := w.at(size, degrees)
			piece.To = 3
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			e, err := worker.Compute(b.Context(), piece)
			runtime.ReadMemStats(&after)
			if err != nil {
				b.Fatal(err)
			}
			bytes := float64(after.TotalAlloc - before.TotalAlloc)
			estimate := piece.Spec.Bytes(piece.Size, int64(worker.graph.Links()))
			b.ReportMetric(bytes/float64(piece.Size), "B/N*")
			b.ReportMetric(bytes/e.N0(), "B/N0")
			b.ReportMetric(bytes/float64(estimate), "×estimate")
		})
	}
	measure(defaultWorkload, 1e6)
	for _, w := range workloads {
		measure(w, 1e7)
	}
}

// BenchmarkThroughput includes making the graphs.
func BenchmarkThroughput(b *testing.B) {
	const size, runs = 1_000_000, 64
	for _, perGraph := range []int{1, 4} {
		eachDetail(b, fmt.Sprint("per-graph=", perGraph), func(b *testing.B, degrees bool) {
			secondsWith := func(workers int) float64 {
				result := NewResult(NewSpec(defaultWorkload.setup(), perGraph, degrees), []int{size}, runs)
				return seconds(func() {
					if err := result.Run(b.Context(), Options{Workers: workers}); err != nil {
						b.Fatal(err)
					}
				})
			}
			one, two := secondsWith(1), secondsWith(2)
			b.ReportMetric(runs/one, "runs/s/worker")
			b.ReportMetric(one/two, "×two-workers")
		})
	}
}

// BenchmarkSmallSizes times the viewer's usual work: masses alone, on shared graphs.
func BenchmarkSmallSizes(b *testing.B) {
	const nodesInAll, perGraph = 8_000_000, 8
	for _, size := range []int{1e3, 1e4, 1e5} {
		b.Run(sizeName(size), func(b *testing.B) {
			piece := Piece{Spec: NewSpec(defaultWorkload.setup(), perGraph, false), Size: size, To: nodesInAll / size}
			var worker Worker
			for b.Loop() {
				if _, err := worker.Compute(b.Context(), piece); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/nodesInAll, "ns/node")
		})
	}
}

// BenchmarkPiece times the stages that the viewer takes a piece through: masses
// only, on shared graphs, added to an ensemble that has all its blocks.
func BenchmarkPiece(b *testing.B) {
	spec := NewSpec(er(), 8, false)
	for _, size := range []int{1000, 10_000, 100_000} {
		const earlier = 8 * maxBlocks
		piece := Piece{Spec: spec, Size: size, From: earlier, To: earlier + 1_600_000/size}
		var worker Worker
		compute := func() *Ensemble {
			e, err := worker.Compute(b.Context(), piece)
			if err != nil {
				b.Fatal(err)
			}
			return e
		}
		runs := compute()
		whole := New(spec, size)
		for graph := range maxBlocks {
			addSums(whole.block(graph), runs.totals())
		}
		whole.ends = slices.Clone(runs.ends)
		for _, stage := range []struct {
			name string
			do   func()
		}{
			{"compute", func() { compute() }},
			{"send", func() { _, _ = FromTallies(spec, size, piece.To, runs.Tallies()) }},
			{"add", func() { New(spec, size).Add(runs) }},
			{"curve", func() { whole.Curve("m_max") }},
		} {
			b.Run(fmt.Sprintf("n=%d/%s", size, stage.name), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					stage.do()
				}
			})
		}
	}
}
