package layout

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"rsrlab/engine"
	"rsrlab/render/internal/scene"
)

func newRun(t testing.TB, model string, size int) *scene.Run {
	r, err := scene.NewRun(engine.Setup{Model: model, K: 2, M: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}, size, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// likeD3 returns a simulation with d3-force's defaults: its starting spiral, charge
// and link length, on a Barabási–Albert tree with a node for each body.
func likeD3(t testing.TB, n int) *Sim {
	r, err := scene.NewRun(engine.Setup{Model: "ba", M: 1, B: 1, Target: "uniform", Mass: "unit", Seed: 1}, n, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	s := &Sim{Bodies: make([]Body, n), GravityX: 0.1, GravityY: 0.1}
	for i := range s.Bodies {
		x, y := Sunflower(i)
		s.Bodies[i] = Body{X: 10 * x, Y: 10 * y, Charge: 30}
	}
	s.Link(r.Links(), func(_, _ int32) float64 { return 30 })
	return s
}

// forceError returns the root-mean-square error of the repulsion, relative to the exact sum.
func forceError(s *Sim) float64 {
	for i := range s.Bodies {
		s.Bodies[i].VX, s.Bodies[i].VY = 0, 0
	}
	s.repel(1)
	var wrong, whole float64
	for i, b := range s.Bodies {
		var fx, fy float64
		for j, other := range s.Bodies {
			if dx, dy := b.X-other.X, b.Y-other.Y; i != j {
				fx += other.Charge * dx / (dx*dx + dy*dy)
				fy += other.Charge * dy / (dx*dx + dy*dy)
			}
		}
		wrong += math.Pow(b.VX-fx, 2) + math.Pow(b.VY-fy, 2)
		whole += fx*fx + fy*fy
	}
	return math.Sqrt(wrong / whole)
}

func TestRepulsionIsCloseToTheExactSum(t *testing.T) {
	s := likeD3(t, 1500)
	for range 100 {
		s.Tick(0.3)
	}
	if got := forceError(s); !(got < 0.02) {
		t.Errorf("the relative error is %g", got)
	}
}

func TestCoincidentBodiesPart(t *testing.T) {
	s := Sim{Bodies: slices.Repeat([]Body{{Radius: 2, Charge: 30}}, 50)}
	for range 100 {
		s.Tick(0.2)
	}
	for i, a := range s.Bodies {
		for _, b := range s.Bodies[:i] {
			if !(math.Hypot(a.X-b.X, a.Y-b.Y) >= 4) {
				t.Fatalf("%+v and %+v overlap", a, b)
			}
		}
	}
}

func placed(f *Timeline, r *scene.Run, step, budget int) (scene.State, []Point) {
	for !f.Ready(step) {
		f.Compute(step, budget)
	}
	var s scene.State
	s.Seek(r, step)
	places := make([]Point, r.N0())
	f.Place(&s, places)
	return s, places
}

func TestDiscsNeverOverlap(t *testing.T) {
	for _, model := range []string{"er", "ba", "annealed", "tree"} {
		r := newRun(t, model, 200)
		f := NewTimeline(r)
		for step := 0; step <= r.Steps(); step++ {
			s, at := placed(f, r, step, 1e6)
			for i, u := range s.Live {
				for _, v := range s.Live[:i] {
					if !(math.Hypot(at[u].X-at[v].X, at[u].Y-at[v].Y) >= Radius(float64(s.Mass[u]))+Radius(float64(s.Mass[v]))) {
						t.Fatalf("%s, step %d: discs %d and %d overlap", model, step, u, v)
					}
				}
			}
		}
	}
}

func TestAStepLooksTheSameHoweverTheWorkWasDivided(t *testing.T) {
	r := newRun(t, "er", 200)
	_, atOnce := placed(NewTimeline(r), r, 30, 1e9)
	_, piecemeal := placed(NewTimeline(r), r, 30, 1)
	if !slices.Equal(atOnce, piecemeal) {
		t.Error("the places differ")
	}
}

func TestLatticesAndRingsKeepTheirShape(t *testing.T) {
	for _, model := range []string{"ring", "square", "triangular"} {
		r := newRun(t, model, 121)
		f := NewTimeline(r)
		var lengths []float64
		for link := range slices.Chunk(r.Links(), 2) {
			a, b := f.Home()[link[0]], f.Home()[link[1]]
			lengths = append(lengths, math.Hypot(f.Shortest(a.X-b.X, a.Y-b.Y, false)))
		}
		if least, most := slices.Min(lengths), slices.Max(lengths); most-least > 1e-6 || least < 2*NodeRadius {
			t.Errorf("%s: links are from %g to %g long", model, least, most)
		}
	}
}

// Laying out 10,000 nodes takes seconds, and the stage shows the provisional places meanwhile.
func TestTheHubIsCentralAtOnceAfterASeek(t *testing.T) {
	r := newRun(t, "er", 10_000)
	l := NewTimeline(r)
	var s scene.State
	s.Seek(r, r.Reaching(0.5))
	places := make([]Point, r.N0())
	for _, budget := range []int{0, 100_000, 400_000} {
		l.Compute(s.T, budget)
		l.Place(&s, places)
		var centre Point
		for _, v := range s.Live {
			centre.X += places[v].X / float64(len(s.Live))
			centre.Y += places[v].Y / float64(len(s.Live))
		}
		fromCentre := func(v int32) float64 { return math.Hypot(places[v].X-centre.X, places[v].Y-centre.Y) }
		meanDistance := 0.0
		for _, v := range s.Live {
			meanDistance += fromCentre(v) / float64(len(s.Live))
		}
		if hub := fromCentre(s.Largest); hub > 0.2*meanDistance {
			t.Errorf("after %d more work the hub is %.0f from the centre, and the mean distance is %.0f", budget, hub, meanDistance)
		}
	}
}

// BenchmarkTick is also run in the browser, against d3-force, by the page's benchmarks.
func BenchmarkTick(b *testing.B) {
	for _, n := range []int{500, 2000, 5000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			s := likeD3(b, n)
			for range 100 {
				s.Tick(0.3)
			}
			ticks := 0
			start := time.Now()
			for ; time.Since(start) < time.Second; ticks++ {
				s.Tick(0.3)
			}
			b.ReportMetric(float64(time.Since(start))/float64(ticks), "ns/op")
			b.ReportMetric(forceError(s), "error")
		})
	}
}
