package stage

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"rsrlab/engine"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

type circle struct {
	x, y, r float32
	ink     color.NRGBA
}

// A sketch notes the discs and rings of a picture.
type sketch struct{ discs, rings []circle }

func (s *sketch) Disc(x, y, r float32, c color.NRGBA) { s.discs = append(s.discs, circle{x, y, r, c}) }
func (s *sketch) Ring(x, y, r, _ float32, c color.NRGBA) {
	s.rings = append(s.rings, circle{x, y, r, c})
}
func (*sketch) Glow(_, _, _ float32, _ color.NRGBA)            {}
func (*sketch) Line(_, _, _, _, _ float32, _ color.NRGBA)      {}
func (*sketch) Label(_, _, _ float32, _ color.NRGBA, _ string) {}

func sketched(s *Stage) *sketch {
	var out sketch
	s.Paint(&out, theme.Dark())
	return &out
}

func (s *sketch) count(ink color.NRGBA) int {
	return len(slices.DeleteFunc(slices.Clone(s.rings), func(c circle) bool { return c.ink != ink }))
}

const frame = 1.0 / 60

func newStage(t testing.TB, size int) (*Stage, *scene.Player) {
	r, err := scene.NewRun(engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}, size, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	p := scene.NewPlayer(r)
	s := New(p)
	s.SetViewport(0, 0, 800, 500)
	s.Settle()
	return s, p
}

func rest(t *testing.T, s *Stage) {
	t.Helper()
	for i := 0; s.Update(frame) || !s.Settled(); i++ {
		if i > 1200 {
			t.Fatal("the stage is still moving after 20 seconds")
		}
	}
}

func TestNothingJumpsInAWholeRun(t *testing.T) {
	s, p := newStage(t, 400)
	before := slices.Clone(s.world.sprites)
	lens := s.world.lens()
	for p.Play(); p.Playing(); {
		p.Advance(frame)
		s.Update(frame)
		for v, now := range s.world.sprites {
			x0, y0 := lens.toScreen(before[v].x.at, before[v].y.at)
			x1, y1 := s.world.lens().toScreen(now.x.at, now.y.at)
			if moved := math.Hypot(x1-x0, y1-y0); now.phase != merged && !(moved < 30) {
				t.Fatalf("at step %d node %d moved %.0f pixels in a frame", p.T(), v, moved)
			}
		}
		copy(before, s.world.sprites)
		lens = s.world.lens()
	}
	if rest(t, s); len(s.world.free)+len(s.world.flying) != 1 {
		t.Error("the run did not end as one disc")
	}
}

func TestAStepHasThreeBeats(t *testing.T) {
	s, p := newStage(t, 400)
	p.Play()
	th, began := theme.Dark(), map[string]int{}
	for i := range 300 {
		p.Advance(frame)
		s.Update(frame)
		picture := sketched(s)
		for beat, on := range map[string]bool{"target": picture.count(th.Target) > 0, "absorbed": picture.count(th.Absorbed) == 3, "glide": len(s.world.flying) == 3} {
			// The paused stage showed the roles already; they fade as it starts.
			if _, seen := began[beat]; on && !seen && i > 10 {
				began[beat] = i
			}
		}
	}
	if !(0 < began["target"] && began["target"] < began["absorbed"] && began["absorbed"] < began["glide"]) {
		t.Errorf("the beats began at frames %v", began)
	}
}

func TestAreaShowsMassAndEverythingFits(t *testing.T) {
	s, p := newStage(t, 400)
	p.Seek(70)
	rest(t, s)
	first, _ := s.Info(s.world.free[0])
	for _, v := range s.world.free {
		info, _ := s.Info(v)
		if ratio := info.Radius * info.Radius / float64(info.Mass) / (first.Radius * first.Radius / float64(first.Mass)); math.Abs(ratio-1) > 1e-6 {
			t.Fatalf("node %d has %g times its share of area", v, ratio)
		}
		if at, _ := s.NodeAt(info.X, info.Y); at != v || min(info.X, info.Y, 800-info.X, 500-info.Y) < info.Radius {
			t.Fatalf("node %d at %.0f, %.0f is outside or covered", v, info.X, info.Y)
		}
	}
}

func TestAStepLooksTheSameHoweverItWasReached(t *testing.T) {
	direct, p := newStage(t, 100)
	p.Seek(12)
	direct.Settle()
	wandering, q := newStage(t, 100)
	for _, step := range []int{25, 3, 11, 12} {
		wandering.SetView(View(step % 2))
		q.Seek(step)
		for range 10 {
			wandering.Update(frame)
		}
	}
	if rest(t, wandering); !slices.Equal(sketched(direct).discs, sketched(wandering).discs) {
		t.Error("the pictures differ")
	}
}

func TestHoverPreviewsAndDragMoves(t *testing.T) {
	s, _ := newStage(t, 100)
	s.Hover(0)
	rest(t, s)
	if info, _ := s.Info(0); sketched(s).count(theme.Dark().Absorbed) != info.Absorbs || info.Absorbs != info.Degree {
		t.Errorf("got %d marks for %+v", sketched(s).count(theme.Dark().Absorbed), info)
	}
	s.Drag(0, 50, 60)
	for range 60 {
		s.Update(frame)
	}
	if info, _ := s.Info(0); math.Hypot(info.X-50, info.Y-60) > 1 || !s.Rearranged() {
		t.Errorf("the dragged node is at %.0f, %.0f", info.X, info.Y)
	}
}

func TestReducedMotionCuts(t *testing.T) {
	s, p := newStage(t, 100)
	s.SetReducedMotion(true)
	p.Step(1)
	if s.Update(frame); !s.Settled() {
		t.Error("the step is still moving after one frame")
	}
}
