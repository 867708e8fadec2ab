package app

import (
	"errors"
	"strings"
	"testing"

	"rsrlab/render/host"
)

func TestCurvesArriveAndTheWorkEndsAlikeEveryTime(t *testing.T) {
	r := start(t, quick+"play=0")
	r.settle()
	r.wantIn(r.table("m_max"), "N* = 800")
	r.wantIn(r.control("status.m_max").Label, "done at")
	if r.running() > 0 || r.app.Update(1) != nil {
		t.Error("a settled app has workers, or draws")
	}
	alone := start(t, quick+"play=0", func(r *rig) { r.capacity.Workers = 1 })
	alone.settle()
	alone.want("runs", r.state("runs"))
	if alone.table("m_max") != r.table("m_max") {
		t.Error("one worker gave other numbers than two")
	}
}

// onlyEnsembles shows a model with no theory and no fit, so that every worker is one of its ensembles.
const onlyEnsembles = "b=2&panels=m_max&"

func TestAChangeCancelsAtOnceAndKeepsWhatWasComputed(t *testing.T) {
	r := start(t, onlyEnsembles+"sizes=200,1e6&play=0")
	r.until("a first curve", func() bool { return !strings.Contains(r.state("runs"), "200:0") })
	r.until("the large size", func() bool { return len(r.workers) == 2 })
	old := r.workers
	r.set("b", "3")
	r.app.Update(0)
	r.want("runs", "map[1000000:0 200:0]")
	if !old[0].stopped || !old[1].stopped || strings.Contains(r.table("m_max"), "N*") {
		t.Error("the old work goes on, or is still shown")
	}
	r.set("b", "2")
	if strings.Contains(r.state("runs"), "200:0") {
		t.Error("the earlier runs were lost")
	}
}

func TestPausingAndHidingStopTheWorkers(t *testing.T) {
	r := start(t, onlyEnsembles+"play=1")
	for _, stop := range []func(bool){
		func(bool) { r.click("compute.m_max") },
		func(on bool) { r.display.Hidden = on; r.send(host.DisplayChanged{}) },
	} {
		stop(true)
		if r.running() != 0 {
			t.Fatal("workers are still running")
		}
		stop(false)
		if r.running() != 2 {
			t.Fatal("the workers did not come back")
		}
	}
}

func TestADeadWorkerIsExplainedAndLosesNothing(t *testing.T) {
	r, whole := start(t, quick+"play=0"), start(t, quick+"play=0")
	victim := r.workers[0]
	victim.Worker.Stop()
	go victim.listen(host.Reply{Died: errors.New("out of memory")})
	r.until("the notice", func() bool { return strings.Contains(r.state("notices"), "worker stopped (out of memory)") })
	r.settle()
	whole.settle()
	r.want("runs", whole.state("runs"))
}

func TestMemoryLimitsTheWork(t *testing.T) {
	r := start(t, onlyEnsembles+"sizes=200,1e7,1e8&play=0", func(r *rig) { r.capacity = host.Capacity{Workers: 4, Memory: 1e9, WorkerLimit: 1e9} })
	r.wantIn(r.state("notices"), "a run with 100000000 nodes needs about 5.4 GB")
	if r.running() != 1 {
		t.Errorf("%d workers were started", r.running())
	}
}

func TestCollapseByHandAndByFit(t *testing.T) {
	r := start(t, "sizes=1000,2000,4000,8000&precision=5&play=0")
	r.settle()
	before := r.table("collapse")
	r.wantIn(before, "with the published x_c = 0.688")
	r.send(host.Input{ID: "exponent.collapse", Value: "0.7", Done: true})
	r.wantIn(r.address, "collapse.exponent:0.7")
	if r.table("collapse") == before || r.control("paper.collapse").Pressed {
		t.Error("the slider changed nothing")
	}
	r.click("options.collapse", "hold.x_c", "close", "fit.collapse")
	r.settle()
	r.wantIn(r.table("collapse"), "x_c = 0.688 (held)")
	if !r.control("fit.collapse").Pressed {
		t.Error("the fit is not shown")
	}

	area := r.control("figure.collapse")
	x, y := area.X+area.W/2, area.Y+area.H/2
	r.send(host.Pointer{Phase: host.Down, X: x, Y: y}, host.Pointer{Phase: host.Move, X: x + 40, Y: y}, host.Pointer{Phase: host.Up})
	r.wantIn(r.address, "collapse.lo:-1.")

	r.click("options.collapse", "raw.collapse", "close")
	r.app.Update(0.3)
	if r.app.panels.Data().Morph["collapse"] <= 0 || r.app.panels.Data().Morph["collapse"] >= 1 {
		t.Errorf("the morph is at %v", r.app.panels.Data().Morph)
	}
	r.settle()
	r.wantIn(r.table("collapse"), "M_max / N_0 =")
}

func TestTheMassesFollowTheDrawnRun(t *testing.T) {
	r := start(t, quick+"panels=masses&t=60&play=0")
	r.settle()
	r.wantIn(r.table("masses"), "at x = 0.51")
	r.press("Home")
	r.settle()
	r.wantIn(r.table("masses"), "at x = 1")
}

func TestAFitWithTooLittleDataSaysSo(t *testing.T) {
	r := start(t, "sizes=200,400&precision=20&play=0")
	r.settle()
	r.click("fit.collapse")
	r.settle()
	r.wantIn(r.state("notices"), "too little data: this fit needs 3 sizes")
}

func TestTheGalleryStartsWhatAFigureNeeds(t *testing.T) {
	r := start(t, quick+"play=0&panels=m_max,k_max")
	r.settle()
	r.press("g")
	r.send(host.Activate{ID: "choose.fig18"})
	r.wantIn(r.table("fig18"), "⟨k⟩* = 2") // kept from the panels
	r.settle()
	r.wantIn(r.table("fig18"), "⟨k⟩* = 6")
	r.click("figure.fig18.log.y", "figure.fig18.legend.⟨k⟩* = 3", "leave.fig18", "title.m_max")
	r.send(host.Activate{ID: "choose.table1"})
	r.settle()
	r.wantIn(r.table("table1"), "0.688 ± 0.002")
	r.wantIn(r.address, "panels=table1,k_max&toggled=fig18.log.y,fig18.legend.")
}
