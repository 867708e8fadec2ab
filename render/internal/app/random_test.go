package app

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rsrlab/render/host"
	"rsrlab/render/internal/state"
	"rsrlab/render/task"
)

// A workQueue stands in for workers that do nothing until the test says so. With real
// ones, what is on screen would depend on the clock, and a seed would not repeat a failure.
type workQueue struct{ waiting []*queuedWorker }

type queuedWorker struct {
	queue   *workQueue
	runner  *task.Runner
	listen  func(host.Reply)
	request []byte
}

func (q *workQueue) newWorker(listen func(host.Reply)) host.Worker {
	return &queuedWorker{queue: q, runner: task.NewRunner(), listen: listen}
}

func (w *queuedWorker) Send(request []byte) {
	w.request = request
	w.queue.waiting = append(w.queue.waiting, w)
}

func (w *queuedWorker) Stop() {
	w.queue.waiting = slices.DeleteFunc(w.queue.waiting, func(other *queuedWorker) bool { return other == w })
}

// answerOldest carries out one request. The app's lock must be free.
func (q *workQueue) answerOldest(ctx context.Context) {
	if len(q.waiting) == 0 {
		return
	}
	w := q.waiting[0]
	q.waiting = q.waiting[1:]
	w.listen(host.Reply{Data: w.runner.Do(ctx, w.request, func([]byte) {}), Final: true})
}

var (
	randomKeys  = strings.Split(" |ArrowLeft|ArrowRight|ArrowUp|Home|End|Enter|Escape|Tab|r|n|h|v|+|0|c|s|g|t|o|l|e|d|?|j|m|p", "|")
	randomTexts = []string{"", "0", "1", "2", "3", "0.5", "50", "-1", "x", "1e99", "20,60", "2,3"}
)

// slowControl reports whether a control starts work that is too long for a test.
func slowControl(id string) bool {
	slowExport := strings.HasPrefix(id, "export.") && !strings.HasSuffix(id, ".csv") && !strings.HasSuffix(id, ".json")
	return slowExport || id == "field.graph" || id == "sizes.million"
}

func (r *rig) actAtRandom(rng *rand.Rand) {
	c := r.controls[rng.IntN(len(r.controls))]
	x, y := c.X+rng.Float64()*c.W, c.Y+rng.Float64()*c.H
	switch roll := rng.IntN(100); {
	case slowControl(c.ID):
	case roll < 35:
		r.send(host.Activate{ID: c.ID})
	case roll < 50:
		r.clickAt(x, y)
	case roll < 58:
		r.send(host.Pointer{Phase: host.Down, X: x, Y: y}, host.Pointer{Phase: host.Move, X: 2000*rng.Float64() - 300, Y: y}, host.Pointer{Phase: host.Up})
	case roll < 72:
		r.send(host.Input{ID: c.ID, Value: randomTexts[rng.IntN(len(randomTexts))], Done: true})
	case roll < 95:
		r.press(randomKeys[rng.IntN(len(randomKeys))])
	case roll < 97:
		r.app.Resize(40+1500*rng.Float64(), 40+900*rng.Float64(), 1)
	default:
		r.send(host.File{Name: "towns", Data: wheel(rng.IntN(40))})
	}
}

// useAtRandom returns a line for each action: the address and the runs after it.
func useAtRandom(t *testing.T, seed uint64, actions int) (log []string) {
	rng := rand.New(rand.NewPCG(seed, 0))
	var queue workQueue
	r := start(t, quick+"n=60", func(r *rig) { r.newWorker = queue.newWorker })
	for i := range actions {
		r.actAtRandom(rng)
		if i%10 == 0 {
			r.lock.Unlock()
			queue.answerOldest(t.Context())
			r.lock.Lock()
		}
		r.app.Update(0.2)
		if _, problems := state.Parse(r.address); problems != nil {
			t.Fatalf("seed %d, action %d, %s: %v", seed, i, r.address, problems)
		}
		log = append(log, fmt.Sprint(r.address, r.state("runs"), len(r.controls)))
	}
	return log
}

// Whatever a user does, nothing may panic, and the address must stay one that opens.
func TestRandomUseKeepsTheAddressValid(t *testing.T) {
	for seed := range uint64(2) {
		useAtRandom(t, seed, 600)
	}
}

func TestRandomUseRepeatsFromItsSeed(t *testing.T) {
	first, second := useAtRandom(t, 2, 250), useAtRandom(t, 2, 250)
	for i := range first {
		if first[i] != second[i] {
			t.Fatalf("after action %d: %s, and the second time %s", i, first[i], second[i])
		}
	}
}
