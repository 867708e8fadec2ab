package study

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rsrlab/engine/ensemble"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
)

func TestTheLadderIsAsDocumented(t *testing.T) {
	l := newLadder(8, 1000)
	runs := 0
	for _, want := range []int{16, 32, 64, 128, 256, 288, 328, 368} {
		runs = l.above(runs)
		if runs != want {
			t.Fatalf("got rung %d, want %d", runs, want)
		}
	}
	if got := newLadder(8, 1e7).above(64); got != 104 {
		t.Errorf("a costly ensemble ends at %d runs, not at 13 whole graphs", got)
	}
}

func TestTheRunsDependOnNoWorkerPauseOrDetour(t *testing.T) {
	keys := masses(100, 300)
	plain := newRig(t, 1)
	plain.compute(keys, 0.02)
	if status := plain.study.Status(keys); !status.Finished || status.Error > 0.02 || status.Runs != plain.computed {
		t.Fatalf("after %d runs: %+v", plain.computed, status)
	}
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 0))
		r := newRig(t, 2+random.IntN(6))
		r.study.Want(keys, nil, 0.05)
		for range 30 {
			busy := r.busy()
			switch action := random.IntN(12); {
			case action == 0:
				r.study.SetPaused(true)
				r.study.SetPaused(false)
			case action == 1:
				r.study.Want(degrees(100), nil, 0.02)
			case action == 2:
				r.study.Want(keys, nil, 0.02)
			case action == 3 && len(busy) > 0:
				busy[0].die()
			case len(busy) > 0:
				busy[random.IntN(len(busy))].finish()
			}
		}
		r.study.SetPaused(false)
		r.compute(keys, 0.02)
		r.wantSameCurves(plain, keys)
		if len(r.workers) > 0 {
			t.Errorf("seed %d: workers outlive the work", seed)
		}
	}
}

func TestWorkersDoNotWaitAtARung(t *testing.T) {
	r := newRig(t, 4)
	r.study.Want(masses(300), nil, 0.02)
	if len(r.busy()) != 4 {
		t.Errorf("%d of 4 workers have work", len(r.busy()))
	}
}

func TestEverySizeGetsACurveBeforeAnyIsSharpened(t *testing.T) {
	r := newRig(t, 1)
	keys := slices.Concat(masses(3000, 100), keysOf(2, false, 3000, 100))
	r.study.Want(keys, nil, 0.02)
	for slices.ContainsFunc(keys, func(key figure.Key) bool { return r.study.Lookup(key) == nil }) {
		if piece := job.Decode(r.onlyBusy().request).Piece; piece.To > 16 {
			t.Fatalf("size %d goes on to run %d", piece.Size, piece.To)
		}
		r.onlyBusy().finish()
	}
}

func TestRunsWithDegreesServeForMassesToo(t *testing.T) {
	alone := newRig(t, 1)
	alone.compute(masses(200), 0.02)

	both := newRig(t, 1)
	both.compute(slices.Concat(masses(200), degrees(200)), 0.02)
	both.wantSameCurves(alone, masses(200))
	if both.computed != alone.computed || !both.study.Status(masses(200)).Finished {
		t.Errorf("both took %d runs, and masses alone %d", both.computed, alone.computed)
	}

	later := newRig(t, 1)
	later.compute(degrees(200), 0.05)
	later.compute(masses(200), 0.02)
	later.wantSameCurves(alone, masses(200))
	if later.computed != alone.computed || later.study.Lookup(masses(200)[0]).Spec.Degrees {
		t.Errorf("going on without degrees took %d runs, not %d", later.computed, alone.computed)
	}
	if alone.study.Lookup(degrees(200)[0]) != nil {
		t.Error("masses were offered for degrees")
	}
}

func TestPreviewsGetFewRunsAndPushNothingOut(t *testing.T) {
	r := newRig(t, 2)
	earlier, live := masses(50), masses(200)
	r.compute(earlier, 0.02)
	previews := degrees(200)
	for size := range maxUnwanted + 5 {
		previews = append(previews, masses(20+size)...)
	}
	previews = slices.DeleteFunc(previews, func(key figure.Key) bool { return key == earlier[0] })
	r.study.WantPreviews(previews)
	r.compute(live, 0.02)
	if status := r.study.Status(previews); !status.Finished || status.Runs != len(previews)*previewRuns {
		t.Errorf("%d previews: %+v", len(previews), status)
	}
	if status := r.study.Status(live); !status.Finished || status.Error > 0.02 {
		t.Errorf("the panels: %+v", status)
	}
	r.study.WantPreviews(nil)
	if r.study.Lookup(earlier[0]) == nil || len(r.study.entries) != maxUnwanted+1 {
		t.Errorf("the previews pushed an ensemble out, or all of them are kept: %d entries", len(r.study.entries))
	}
}

// The errors must be right although runs share graphs, and although the study stops
// as soon as the errors look small.
func TestFinalErrorsMatchTheScatterBetweenSeeds(t *testing.T) {
	const seeds = 100
	var sum, squares, claimed float64
	for seed := range seeds {
		r := newRig(t, 1)
		keys := keysOf(seed, false, 100)
		r.compute(keys, 0.025)
		mean, se := nearTransition(r.study.Lookup(keys[0]))
		sum += mean
		squares += mean * mean
		claimed += se * se / seeds
	}
	scatter := (squares - sum*sum/seeds) / (seeds - 1)
	ratio := math.Sqrt(scatter / claimed)
	t.Logf("the scatter is %.3f of the claimed error", ratio)
	// A standard deviation from n values has a relative error of 1/√(2n).
	if tolerance := 3 / math.Sqrt(2*seeds); math.Abs(ratio-1) > tolerance {
		t.Errorf("the scatter is %.2f of the claimed error", ratio)
	}
}

func nearTransition(e *ensemble.Ensemble) (mean, se float64) {
	c := e.Curve("m_max")
	i := slices.IndexFunc(c.X, func(x float64) bool { return x >= 0.6 })
	return c.Y[i], c.DY[i]
}

func TestAnotherStudyGoesOnFromWhereThisOneWas(t *testing.T) {
	keys := masses(100, 300)
	whole := newRig(t, 1)
	whole.compute(keys, 0.02)

	first := newRig(t, 1)
	first.study.Want(keys, nil, 0.02)
	for range 9 {
		first.onlyBusy().finish()
	}
	second := newRig(t, 1)
	second.study.Resume(first.study.Computed(), nil)
	second.compute(keys, 0.02)
	second.wantSameCurves(whole, keys)
	if first.computed+second.computed != whole.computed {
		t.Errorf("%d and %d runs were made, not %d in all", first.computed, second.computed, whole.computed)
	}
}

func TestASavedResultHasDegreesOnlyIfThatLosesNoRuns(t *testing.T) {
	r := newRig(t, 1)
	keys := masses(100, 200)
	for _, step := range []struct {
		wanted  []figure.Key
		degrees bool
	}{
		{slices.Concat(masses(100), degrees(200)), false},
		{degrees(100, 200), true},
	} {
		r.compute(step.wanted, 0.1)
		saved := r.study.OfOneKind(keys)
		if len(saved) != 2 || saved[0].Spec != saved[1].Spec || saved[0].Spec.Degrees != step.degrees {
			t.Errorf("with degrees %v: got %d ensembles of %+v", step.degrees, len(saved), saved[0].Spec)
		}
	}
}
