package ensemble

import (
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

// A workload is a kind of graph and a rule that might hide a trap.
type workload struct {
	name   string
	change func(*engine.Setup)
}

var workloads = []workload{
	{"er", func(*engine.Setup) {}},
	{"k=50", func(s *engine.Setup) { s.K = 50 }},
	{"ba", func(s *engine.Setup) { s.Model, s.M = "ba", 2 }},
	{"star", func(s *engine.Setup) { s.Model, s.Network = engine.OwnNetwork, "star" }},
	{"ring", func(s *engine.Setup) { s.Model = "ring" }},
	{"square", func(s *engine.Setup) { s.Model = "square" }},
	{"triangular", func(s *engine.Setup) { s.Model = "triangular" }},
	{"tree", func(s *engine.Setup) { s.Model = "tree" }},
	{"annealed", func(s *engine.Setup) { s.Model = "annealed" }},
	{"b=3", func(s *engine.Setup) { s.B = 3 }},
	{"target=mass", func(s *engine.Setup) { s.Target = "mass" }},
	{"target=degree", func(s *engine.Setup) { s.Target = "degree" }},
	{"ring,target=mass", func(s *engine.Setup) { s.Model, s.Target = "ring", "mass" }},
}

// at returns the workload at a size, or at a tenth of it if the graph is dense.
func (l workload) at(size int, degrees bool) (Piece, *Worker) {
	s, w := er(), new(Worker)
	if l.change(&s); s.K > 10 {
		size /= 10
	}
	if s.Model == engine.OwnNetwork {
		var pairs []int32
		for v := 1; v < size; v++ {
			pairs = append(pairs, 0, int32(v))
		}
		w.Network, _, _ = graph.FromPairs(size, pairs)
	}
	return Piece{Spec: NewSpec(s, 1, degrees), Size: size}, w
}

func seconds(f func()) float64 {
	start := time.Now()
	f()
	return time.Since(start).Seconds()
}

// A race times measured runs and the baseline in turns, on one graph.
type race struct {
	b              *testing.B
	piece          Piece
	worker         *Worker
	sweeper        *newmanZiff
	baseline, runs []float64 // in seconds
}

func newRace(b *testing.B, l workload, size int, degrees bool) *race {
	r := &race{b: b}
	r.piece, r.worker = l.at(size, degrees)
	r.piece.Spec.PerGraph = MaxRuns
	r.run()
	r.sweeper = newBaseline(r.worker.graph)
	r.sweeper.sweep()
	return r
}

func (r *race) run() {
	r.piece.From, r.piece.To = r.piece.To, r.piece.To+1
	if _, err := r.worker.Compute(r.b.Context(), r.piece); err != nil {
		r.b.Fatal(err)
	}
}

// turns returns the time of some more runs over that of as many sweeps.
func (r *race) turns(count int) (ratio float64) {
	var baseline, runs float64
	for range count {
		baseline += seconds(func() { r.sweeper.sweep() }) / float64(count)
		runs += seconds(r.run) / float64(count)
	}
	r.baseline, r.runs = append(r.baseline, baseline), append(r.runs, runs)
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

func BenchmarkRunAgainstBaseline(b *testing.B) {
	for _, size := range []int{1e6, 1e7} {
		eachDetail(b, fmt.Sprintf("n=%.0e", float64(size)), func(b *testing.B, degrees bool) {
			r := newRace(b, workloads[0], size, degrees)
			for range 3 + 8e6/size {
				r.turns(1)
			}
			b.ReportMetric(1000*median(r.runs), "ms/run")
			b.ReportMetric(1000*median(r.baseline), "ms/baseline")
			b.ReportMetric(median(r.runs)/median(r.baseline), "×baseline")
		})
	}
}

// BenchmarkTenTimesTheSize looks for quadratic traps. It reports the growth of a
// run's cost over that of the baseline's, which a trap would bring toward 10. The
// sizes take turns, so that a slow minute of the machine slows them all.
func BenchmarkTenTimesTheSize(b *testing.B) {
	for _, l := range workloads {
		eachDetail(b, l.name, func(b *testing.B, degrees bool) {
			small, middle := newRace(b, l, 1e5, degrees), newRace(b, l, 1e6, degrees)
			var first, second []float64
			for range 9 {
				first = append(first, middle.turns(2)/small.turns(10))
			}
			large := newRace(b, l, 1e7, degrees)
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
	measure := func(l workload, size int) {
		eachDetail(b, fmt.Sprintf("%s/n=%.0e", l.name, float64(size)), func(b *testing.B, degrees bool) {
			piece, w := l.at(size, degrees)
			piece.To = 3
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			e, err := w.Compute(b.Context(), piece)
			if runtime.ReadMemStats(&after); err != nil {
				b.Fatal(err)
			}
			bytes := float64(after.TotalAlloc - before.TotalAlloc)
			b.ReportMetric(bytes/float64(piece.Size), "B/N*")
			b.ReportMetric(bytes/e.N0(), "B/N0")
			b.ReportMetric(bytes/float64(piece.Spec.Bytes(piece.Size, int64(w.graph.Links()))), "×estimate")
		})
	}
	measure(workloads[0], 1e6)
	for _, l := range workloads {
		measure(l, 1e7)
	}
}

// BenchmarkThroughput includes making the graphs.
func BenchmarkThroughput(b *testing.B) {
	const size, runs = 1_000_000, 64
	for _, perGraph := range []int{1, 4} {
		eachDetail(b, fmt.Sprint("per-graph=", perGraph), func(b *testing.B, degrees bool) {
			var took [3]float64
			for workers := 1; workers <= 2; workers++ {
				took[workers] = seconds(func() {
					if err := NewResult(NewSpec(er(), perGraph, degrees), []int{size}, runs).Run(b.Context(), Options{Workers: workers}); err != nil {
						b.Fatal(err)
					}
				})
			}
			b.ReportMetric(runs/took[1], "runs/s/worker")
			b.ReportMetric(took[1]/took[2], "×two-workers")
		})
	}
}

// BenchmarkSmallSizes times the viewer's usual work: masses alone, on shared graphs.
func BenchmarkSmallSizes(b *testing.B) {
	const nodesInAll, perGraph = 8_000_000, 8
	for _, size := range []int{1e3, 1e4, 1e5} {
		b.Run(fmt.Sprintf("n=%.0e", float64(size)), func(b *testing.B) {
			piece := Piece{Spec: NewSpec(er(), perGraph, false), Size: size, To: nodesInAll / size}
			var w Worker
			for b.Loop() {
				if _, err := w.Compute(b.Context(), piece); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/nodesInAll, "ns/node")
		})
	}
}
