package stage

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lucasb-eyer/go-colorful"

	"rsrlab/engine"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/tiles"
	"rsrlab/render/internal/typeset"
)

type circle struct {
	x, y, r float32
	ink     color.NRGBA
}

// A recording is a Painter that notes what is painted.
type recording struct {
	discs, rings, labels []circle
	lines                []line
	tiles                *tiles.Picture
}

type line struct {
	x0, y0, x1, y1, width float32
	ink                   color.NRGBA
}

func (r *recording) Disc(x, y, radius float32, c color.NRGBA) {
	r.discs = append(r.discs, circle{x, y, radius, c})
}

func (r *recording) Ring(x, y, radius, _ float32, c color.NRGBA) {
	r.rings = append(r.rings, circle{x, y, radius, c})
}

func (r *recording) Line(x0, y0, x1, y1, width float32, c color.NRGBA) {
	r.lines = append(r.lines, line{x0, y0, x1, y1, width, c})
}

func (r *recording) Label(x, y, size float32, c color.NRGBA, _ string) {
	r.labels = append(r.labels, circle{x, y, size, c})
}

func (r *recording) Square(x, y, half float32, c color.NRGBA) { r.Disc(x, y, half, c) }
func (r *recording) Tiles(picture *tiles.Picture)             { r.tiles = picture }
func (*recording) Glow(_, _, _ float32, _ color.NRGBA)        {}

func painted(s *Stage) *recording {
	var out recording
	s.Paint(&out, theme.Dark())
	return &out
}

// count returns the number of rings of a colour.
func (r *recording) count(ink color.NRGBA) int {
	return len(slices.DeleteFunc(slices.Clone(r.rings), func(c circle) bool { return c.ink != ink }))
}

const frame = 1.0 / 60

// newRun returns a run of the default setup with some parameters changed, given as names and values.
func newRun(t testing.TB, size int, changes ...string) *scene.Run {
	t.Helper()
	setup := engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}
	for change := range slices.Chunk(changes, 2) {
		var err error
		setup, err = setup.With(change[0], change[1])
		if err != nil {
			t.Fatal(err)
		}
	}
	run, err := scene.NewRun(setup, size, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func stageFor(p *scene.Player, view View) *Stage {
	s := New(p)
	s.SetView(view)
	s.SetViewport(0, 0, 800, 500)
	s.Settle()
	return s
}

func newStage(t testing.TB, size int, changes ...string) (*Stage, *scene.Player) {
	p := scene.NewPlayer(newRun(t, size, changes...))
	return stageFor(p, Supernodes), p
}

func (s *Stage) discs() *discDrawing { return s.current.(*discDrawing) }

// rest lets time pass until nothing moves.
func rest(t *testing.T, s *Stage) {
	t.Helper()
	for range 1200 {
		changed := s.Update(frame)
		if !changed && s.Settled() {
			return
		}
	}
	t.Fatal("the stage is still moving after 20 seconds")
}

func TestNothingJumpsInAWholeRun(t *testing.T) {
	for _, rule := range []string{"box", "link"} {
		s, leader := newStage(t, 400)
		if rule == "link" {
			s = stageFor(scene.NewFollower(newRun(t, 400, "rule", rule), leader), Supernodes)
		}
		d := s.discs()
		before := slices.Clone(d.sprites)
		leader.Play()
		for leader.Playing() {
			projection := d.camera.projection()
			leader.Advance(frame)
			s.Update(frame)
			for v, now := range d.sprites {
				x0, y0 := projection.toScreen(before[v].x.at, before[v].y.at)
				x1, y1 := d.camera.projection().toScreen(now.x.at, now.y.at)
				if moved := math.Hypot(x1-x0, y1-y0); now.phase != merged && !(moved < 30) {
					t.Fatalf("%s: at step %d node %d moved %.0f pixels in a frame", rule, leader.T(), v, moved)
				}
			}
			copy(before, d.sprites)
		}
		rest(t, s)
		if len(d.free)+len(d.flying) != 1 {
			t.Errorf("%s: the run did not end as one disc", rule)
		}
	}
}

func TestAStepMarksItsTargetThenTheAbsorbedThenMerges(t *testing.T) {
	s, p := newStage(t, 400)
	p.Play()
	th := theme.Dark()
	began := map[string]int{}
	for i := range 300 {
		p.Advance(frame)
		s.Update(frame)
		picture := painted(s)
		for part, on := range map[string]bool{"target": picture.count(th.Target) > 0, "absorbed": picture.count(th.Absorbed) == 3, "glide": len(s.discs().flying) == 3} {
			// The paused stage showed the roles already; they fade as it starts.
			if _, seen := began[part]; on && !seen && i > 10 {
				began[part] = i
			}
		}
	}
	if !(0 < began["target"] && began["target"] < began["absorbed"] && began["absorbed"] < began["glide"]) {
		t.Errorf("the parts began at frames %v", began)
	}
}

func TestAreaShowsMassAndEverythingFits(t *testing.T) {
	s, p := newStage(t, 400)
	p.Seek(70)
	rest(t, s)
	first, _ := s.Info(s.discs().free[0])
	for _, v := range s.discs().free {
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
	rest(t, wandering)
	if !slices.Equal(painted(direct).discs, painted(wandering).discs) {
		t.Error("the pictures differ")
	}
}

func TestHoverPreviewsAndDragMoves(t *testing.T) {
	s, _ := newStage(t, 100)
	s.Hover(0)
	rest(t, s)
	if info, _ := s.Info(0); painted(s).count(theme.Dark().Absorbed) != info.Absorbs || info.Absorbs != info.Degree {
		t.Errorf("got %d marks for %+v", painted(s).count(theme.Dark().Absorbed), info)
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
	s.Update(frame)
	if !s.Settled() {
		t.Error("the step is still moving after one frame")
	}
}

func TestNoLabelIsHalfFadedAtRest(t *testing.T) {
	s, p := newStage(t, 400)
	labels := 0
	for _, step := range []int{30, 45, 57, 70} {
		p.Seek(step)
		s.ZoomAt(400, 250, 1.07)
		rest(t, s)
		for _, label := range painted(s).labels {
			labels++
			if label.ink.A != 255 {
				t.Errorf("at step %d a label has opacity %d", step, label.ink.A)
			}
		}
	}
	if labels < 10 {
		t.Errorf("only %d labels were painted", labels)
	}
}

func TestAStepAlongALinkShowsThatLink(t *testing.T) {
	for _, view := range []View{Supernodes, Clusters} {
		p := scene.NewPlayer(newRun(t, 100, "model", "regular", "rule", "link"))
		p.Seek(40)
		s := stageFor(p, view)
		link := p.Run().ChosenLink(41)
		from, _ := s.Info(link[0])
		to, _ := s.Info(link[1])
		marked := slices.DeleteFunc(painted(s).lines, func(l line) bool { return l.ink != theme.Dark().Target })
		if len(marked) != 1 || marked[0].x0 != float32(from.X) || marked[0].y1 != float32(to.Y) {
			t.Errorf("view %d: marked %+v, want the link from %+v to %+v", view, marked, from, to)
		}
		if !from.ByChance || from.Absorbs != 1 {
			t.Errorf("view %d: a step on %+v should absorb one neighbour, by chance", view, from)
		}
	}
}

func TestTwoRulesStartFromTheSameLayout(t *testing.T) {
	first, leader := newStage(t, 200)
	second := stageFor(scene.NewFollower(newRun(t, 200, "rule", "link"), leader), Supernodes)
	// The second stage paints the ends of its chosen link once more.
	if discs := painted(first).discs; len(discs) < 100 || !slices.Equal(discs, painted(second).discs[:len(discs)]) {
		t.Error("the pictures differ")
	}
}

func TestStrongLinksCanBeSeenFromAfar(t *testing.T) {
	luminance := func(c color.NRGBA) float64 {
		rgb, _ := colorful.MakeColor(c)
		_, y, _ := rgb.Xyz()
		return y + 0.05
	}
	s, _ := newStage(t, 400)
	usual := painted(s).lines[0]
	s.SetStrongLinks(true)
	for _, th := range []*theme.Theme{theme.Dark(), theme.Light()} {
		var picture recording
		s.Paint(&picture, th)
		strong := picture.lines[0]
		ratio := luminance(strong.ink) / luminance(th.Background)
		if contrast := max(ratio, 1/ratio); contrast < 3 || strong.ink.A != 255 || strong.width < 1.4*usual.width {
			t.Errorf("dark %t: contrast %.2f, and width %g against %g", th.Dark, contrast, strong.width, usual.width)
		}
	}
}

func TestALegendFitsItsStageAndItsWidth(t *testing.T) {
	discs, _ := newStage(t, 30)
	annealed, _ := newStage(t, 30, "model", "annealed")
	cells := stageFor(scene.NewPlayer(newRun(t, 36, "model", "square", "rule", "link")), Clusters)
	for word, want := range map[string][3]bool{"re-linked": {true, false, false}, "chosen link": {false, false, true}, "wrap": {false, false, true}} {
		for i, s := range []*Stage{discs, annealed, cells} {
			if strings.Contains(s.Legend().String(), word) != want[i] {
				t.Errorf("%q in %q should be %t", word, s.Legend(), want[i])
			}
		}
	}
	both := discs.Legend().With(annealed.Legend()).With(cells.Legend())
	for _, width := range []float64{200, 370, 900} {
		arranged := both.Arrange(width, 13)
		names := 0
		arranged.Paint(new(recording), theme.Dark(), 0, 0, func(x, y float64, text string) {
			names++
			if x+typeset.Width(typeset.Style{Size: 13}, text) > width || y > arranged.Height() {
				t.Errorf("%q does not fit a width of %g", text, width)
			}
		})
		if want := len(discs.Legend()) + len(cells.Legend()); names != want {
			t.Errorf("got %d names, want %d", names, want)
		}
	}
}

func TestAStillShowsItsStepInsideItsRectangle(t *testing.T) {
	for _, model := range []string{"er", "ba", "annealed", "ring", "square"} {
		run := newRun(t, 100, "model", model)
		for _, step := range []int{0, 20, run.Steps()} {
			var picture recording
			NewStill(run, step, Supernodes).Paint(&picture, theme.Dark(), 10, 20, 160, 90)
			if len(picture.discs) != run.Nodes(step) {
				t.Errorf("%s at step %d: %d discs for %d nodes", model, step, len(picture.discs), run.Nodes(step))
			}
			for _, d := range picture.discs {
				if !(min(d.x-10, 170-d.x, d.y-20, 110-d.y) >= d.r) {
					t.Fatalf("%s at step %d: %+v is outside", model, step, d)
				}
			}
		}
	}
}
