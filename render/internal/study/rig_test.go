package study

import (
	"context"
	"errors"
	"slices"
	"sync"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/param"
	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
	"rsrlab/render/task"
	"rsrlab/render/task/compute"
)

// A rig is a study whose workers are as on a page, but work only when the test says so.
type rig struct {
	*testing.T
	host.Host
	study    *Study
	poolSize int
	workers  []*rigWorker // that have not been stopped
	problems []string
	computed int // runs, kept or not
}

type rigWorker struct {
	rig     *rig
	listen  func(host.Reply)
	tools   *task.Runner // nil for a small worker
	small   compute.Runner
	request []byte
}

func newRig(t *testing.T, poolSize int) *rig {
	r := &rig{T: t, poolSize: poolSize}
	r.study = New(r, &sync.Mutex{})
	r.study.Changed = func() {}
	r.study.Failed = func(problem string) { r.problems = append(r.problems, problem) }
	return r
}

func (r *rig) Capacity() host.Capacity {
	return host.Capacity{Workers: r.poolSize, Memory: 1 << 30, WorkerLimit: 1 << 30}
}

func (r *rig) StartWorker(listen func(host.Reply)) host.Worker {
	return r.add(&rigWorker{rig: r, listen: listen})
}

func (r *rig) StartTools(listen func(host.Reply)) host.Worker {
	return r.add(&rigWorker{rig: r, listen: listen, tools: task.NewRunner()})
}

func (r *rig) add(w *rigWorker) *rigWorker {
	r.workers = append(r.workers, w)
	return w
}

func (w *rigWorker) Send(request []byte) {
	if w.request != nil {
		w.rig.Fatal("a busy worker was sent a request")
	}
	w.request = request
}

func (w *rigWorker) Stop() {
	w.rig.workers = slices.DeleteFunc(w.rig.workers, func(other *rigWorker) bool { return other == w })
}

func (w *rigWorker) finish() {
	request := w.request
	w.request = nil
	if piece := job.Decode(request).Piece; piece != nil {
		w.rig.computed += piece.To - piece.From
	}
	if w.tools == nil {
		w.listen(host.Reply{Final: true, Data: w.small.Do(context.Background(), request)})
		return
	}
	progress := func(data []byte) { w.listen(host.Reply{Data: data}) }
	w.listen(host.Reply{Final: true, Data: w.tools.Do(context.Background(), request, progress)})
}

func (w *rigWorker) die() { w.listen(host.Reply{Died: errors.New("out of memory")}) }

func (r *rig) busy() []*rigWorker {
	return slices.DeleteFunc(slices.Clone(r.workers), func(w *rigWorker) bool { return w.request == nil })
}

func (r *rig) onlyBusy() *rigWorker {
	r.Helper()
	if len(r.busy()) != 1 {
		r.Fatalf("%d workers are busy, not one", len(r.busy()))
	}
	return r.busy()[0]
}

// settle lets the newest busy worker finish, until none is busy. So with several
// workers the pieces arrive out of order.
func (r *rig) settle() {
	for len(r.busy()) > 0 {
		busy := r.busy()
		busy[len(busy)-1].finish()
	}
}

func (r *rig) compute(keys []figure.Key, precision float64) {
	r.study.Want(keys, nil, precision)
	r.settle()
}

func keysOf(seed int, degrees bool, sizes ...int) (keys []figure.Key) {
	setup := engine.NewSetup(param.Model().Defaults())
	setup.Seed = uint64(seed)
	for _, size := range sizes {
		keys = append(keys, figure.Key{Spec: ensemble.NewSpec(setup, figure.RunsPerGraph, degrees), Size: size})
	}
	return keys
}

func masses(sizes ...int) []figure.Key  { return keysOf(1, false, sizes...) }
func degrees(sizes ...int) []figure.Key { return keysOf(1, true, sizes...) }

// wantSameCurves compares M_max to the last bit.
func (r *rig) wantSameCurves(other *rig, keys []figure.Key) {
	r.Helper()
	for _, key := range keys {
		got, want := r.study.Lookup(key), other.study.Lookup(key)
		if got.Runs() != want.Runs() || !slices.Equal(got.Curve("m_max").Y, want.Curve("m_max").Y) {
			r.Errorf("size %d: the curves differ, with %d and %d runs", key.Size, got.Runs(), want.Runs())
		}
	}
}
