package app

import (
	"fmt"
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/tour"
)

// idle gives a rig workers that never answer, for tests that need no curves.
func idle(r *rig) { r.newWorker = new(workQueue).newWorker }

func TestAnEmptyAddressOpensTheWelcomeScene(t *testing.T) {
	r := start(t, "utm_source=mail", idle)
	r.want("address", state.Welcome)
	r.wantIn(r.control("heading").Label, "Random Sequential Renormalization")
	r.wantIn(r.control("caption").Label, "318 nodes")
	r.wantIn(r.control("settings").Label, "318 nodes")
	r.control("figure.crossing")
	r.click("swap")
	r.control("exponent.collapse")
	r.click("swap")
	r.want("address", state.Welcome)

	// The released defaults are still what any other address starts from, and they survive a reload.
	released := start(t, "t=0", idle)
	released.control("figure.collapse")
	start(t, released.address, idle).control("figure.collapse")
}

func TestTheCaptionFollowsTheRunAndTheGraphStaysPut(t *testing.T) {
	for _, size := range [][2]float64{{1280, 720}, {390, 844}} {
		r := start(t, "play=0&panels=m_max", idle)
		r.app.Resize(size[0], size[1], 1)
		r.app.Update(0)
		stage := r.control("stage")
		var story []string
		for range r.view().Run().Steps() {
			r.press("ArrowRight")
			caption := r.control("caption")
			story = append(story, caption.Label)
			if r.control("stage").H != stage.H || caption.Y < stage.Y+stage.H-0.5 {
				t.Fatalf("at %v, %q moves or covers the graph", size, caption.Label)
			}
		}
		for step, want := range map[int]string{10: "Before the transition", 42: "x = 0.699 is past", 57: "it holds 52 of the 318 nodes", 122: "run is over"} {
			r.wantIn(story[step-1], want)
		}
	}
}

// stepTo runs the engine to its first state with N/N0 ≤ nodes/n0.
func stepTo(t *testing.T, setup engine.Setup, size, nodes, n0 int) map[string]any {
	g, err := setup.Graph(new(graph.Builder), nil, size, 0)
	if err != nil {
		t.Fatal(err)
	}
	var p engine.Process
	p.Start(setup, g, size, 0, engine.Degrees)
	for more := true; more && p.Nodes()*n0 > nodes*g.Nodes(); {
		more = p.Step()
	}
	return map[string]any{"t": p.T(), "nodes": p.Nodes(), "n0": g.Nodes(), "m_max": p.Masses().Max(), "k_max": p.Degrees().Max()}
}

func TestTheSecondRunIsAtTheSameX(t *testing.T) {
	for change, second := range map[string]string{"rule:link": "rule=link", "b:2": "b=2", "model:ba,n:90": "model=ba&n=90"} {
		r := start(t, "play=0&panels=none&compare="+change)
		s, _ := state.Parse(second)
		for range 12 {
			r.send(host.Key{Name: "ArrowRight", Shift: true})
			report := r.app.State()
			got := report["compare"].(map[string]any)
			for key, want := range stepTo(t, s.Run.Setup(), s.Run.N, report["nodes"].(int), 318) {
				if got[key] != want {
					t.Fatalf("%s at step %v: %s is %v, want %v", change, report["t"], key, got[key], want)
				}
			}
		}
	}
}

func TestCompareHasAControlAndAKey(t *testing.T) {
	r := start(t, quick+"play=0&panels=m_max")
	r.want("compare", "<nil>")
	r.click("compare", "compare.rule:link")
	r.wantIn(r.address, "compare=rule:link")
	r.wantIn(r.control("title.stage.second").Label, "Ordinary percolation")
	r.settle()
	r.wantIn(r.table("m_max"), "all neighbours")
	r.wantIn(r.table("m_max"), "one link")

	r.send(host.Focus{ID: "stage.second", Visible: true})
	r.press("ArrowUp", "Enter", "m")
	r.want("t", "0") // the second run takes no picks
	r.send(host.Input{ID: "field.compare", Value: "m:3", Done: true})
	r.wantIn(r.control("problem.compare").Label, "m does not apply")
	r.click("compare.")
	r.want("compare", "<nil>")

	bad := start(t, "panels=none&rule=link&compare=b:2")
	bad.wantIn(bad.state("notices"), "in compare")
	bad.want("address", "rule=link&panels=none")
}

func TestSettingsKeepTheModelAndTheRulePossible(t *testing.T) {
	r := start(t, "panels=none&b=2&k=2.5")
	r.click("settings", "rule.link", "model.regular")
	r.want("address", "model=regular&rule=link&panels=none")
	r.want("links", "600")
}

func TestEachSceneOpensAsItsLinkDoes(t *testing.T) {
	r := start(t, "panels=none", idle)
	for _, scene := range tour.Scenes {
		r.click("scenes")
		r.send(host.Activate{ID: "scene." + scene.ID + ".link"}, host.Activate{ID: "scene." + scene.ID})
		r.want("notices", fmt.Sprint([]string{scene.Question}))
		linked := start(t, state.QueryOf(r.copied), idle)
		linked.want("notices", "[]")
		linked.want("address", r.address)
	}
}

func TestTheGalleryComputesAThumbnailOfEachFigure(t *testing.T) {
	r := start(t, "panels=none&play=0")
	r.app.Resize(1280, 2400, 1) // tall enough for all
	r.press("g")
	r.settle()
	r.app.ui.Invalidate()
	painted := 0
	for _, batch := range r.app.Update(0).Batches {
		if batch.Sheet != nil && len(batch.Sheet.Vertices) > 40 {
			painted++
		}
	}
	if painted != len(figure.All()) {
		t.Errorf("%d of %d figures have a thumbnail", painted, len(figure.All()))
	}
}

func TestThePhoneKeepsAStageThroughTheTour(t *testing.T) {
	for _, c := range tour.Chapters {
		r := start(t, fmt.Sprint("tour=", c.Number), idle)
		r.app.Resize(390, 844, 1)
		r.app.Update(0)
		if stage := r.control("stage"); min(stage.W, stage.H) < 160 {
			t.Errorf("in %q the stage is %.0f × %.0f", c.Title, stage.W, stage.H)
		}
		if length := len(strings.Fields(c.Text)); length > 55 {
			t.Errorf("%q has %d words", c.Title, length)
		}
	}
}

func TestABadValueCostsNoGoodOne(t *testing.T) {
	for query, want := range map[string]string{
		"model=ba&m=9&n=5&b=2&target=mass": "model=ba&b=2&target=mass&n=5",
		"model=ring&n=2&b=2":               "model=ring&b=2",
		"pick=2:99999&compare=b:2":         "compare=b:2",
		"model=annealed&rule=link&n=100":   "model=annealed&n=100",
		"k=4&compare=m:3":                  "k=4",
	} {
		r := start(t, "panels=none&"+query)
		r.want("address", want+"&panels=none")
		r.wantIn(r.state("notices"), "The default is used instead")
	}
}

func TestAPressCannotReachAControlThatHasGone(t *testing.T) {
	r := start(t, "panels=none&play=0", idle)
	r.click("export")
	c := r.control("export.animation.gif")
	r.send(host.Pointer{Phase: host.Down, X: c.X + 4, Y: c.Y + 4})
	r.set("n", "30000")
	r.app.Handle(host.Pointer{Phase: host.Up, X: c.X + 4, Y: c.Y + 4})
	r.want("computing", "false")
}

func TestRestartReturnsToTheSeedOfASlidesNetwork(t *testing.T) {
	r := start(t, "graph=towns.csv&embed=stage&play=0")
	r.send(host.File{Name: "towns.csv", Address: "towns.csv", Data: wheel(50)})
	r.settle()
	scene := r.address
	r.press("n", "r")
	r.want("address", scene)
}
