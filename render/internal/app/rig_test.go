package app

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"rsrlab/render/host"
	"rsrlab/render/internal/runview"
	"rsrlab/render/task"
)

// A rig is the app with a host that notes what it is asked, and real workers.
type rig struct {
	*testing.T
	app  *App
	lock sync.Mutex

	display  host.Display
	capacity host.Capacity
	address  string
	controls []host.Control
	said     []string
	fetched  []string
	copied   string
	saved    map[string][]byte
	workers  []*rigWorker

	newWorker func(listen func(host.Reply)) host.Worker
}

type rigWorker struct {
	host.Worker
	listen  func(host.Reply)
	stopped bool
}

func (w *rigWorker) Stop() {
	w.stopped = true
	w.Worker.Stop()
}

func (r *rig) StartWorker(listen func(host.Reply)) host.Worker {
	r.workers = append(r.workers, &rigWorker{Worker: r.newWorker(listen), listen: listen})
	return r.workers[len(r.workers)-1]
}

func (r *rig) Display() host.Display            { return r.display }
func (r *rig) Capacity() host.Capacity          { return r.capacity }
func (r *rig) Fetch(address string)             { r.fetched = append(r.fetched, address) }
func (r *rig) Save(name, _ string, data []byte) { r.saved[name] = data }
func (r *rig) Copy(text string)                 { r.copied = text }
func (r *rig) SetAddress(query string)          { r.address = query }
func (r *rig) Link(query string) string         { return "page?" + query }
func (r *rig) SetControls(c []host.Control)     { r.controls = c }
func (r *rig) Announce(text string)             { r.said = append(r.said, text) }
func (*rig) PickFile()                          {}
func (*rig) Paste()                             {}
func (*rig) Focus(string)                       {}
func (*rig) SetCursor(string)                   {}
func (*rig) ToggleFullScreen()                  {}

// quick makes the ensembles small.
const quick = "sizes=200,400,800&precision=10&"

// start holds the app's lock, except while the test waits.
func start(t *testing.T, query string, adjust ...func(*rig)) *rig {
	r := &rig{
		T: t, display: host.Display{Scale: 1, Dark: true}, capacity: host.Capacity{Workers: 2, Memory: 1 << 30, WorkerLimit: 1 << 30},
		saved: map[string][]byte{}, newWorker: task.Go,
	}
	for _, f := range adjust {
		f(r)
	}
	r.lock.Lock()
	r.app = New(r, query, &r.lock)
	r.app.Resize(1280, 720, 1)
	r.app.Update(0)
	t.Cleanup(func() {
		r.app.study.SetHidden(true)
		r.lock.Unlock()
	})
	return r
}

func (r *rig) send(events ...host.Event) {
	for _, e := range events {
		r.app.Handle(e)
		r.app.Update(0)
	}
}

// set applies names and values in turn, as the page's API would.
func (r *rig) set(namesAndValues ...string) {
	r.Helper()
	fields := map[string]any{}
	for pair := range slices.Chunk(namesAndValues, 2) {
		fields[pair[0]] = pair[1]
	}
	if err := r.app.Command("set", []any{fields}); err != nil {
		r.Fatal(err)
	}
}

func (r *rig) view() *runview.View { return r.app.runs.First() }

func (r *rig) press(keys ...string) {
	for _, name := range keys {
		r.send(host.Key{Name: name})
	}
}

func (r *rig) find(id string) (host.Control, bool) {
	if i := slices.IndexFunc(r.controls, func(c host.Control) bool { return c.ID == id }); i >= 0 {
		return r.controls[i], true
	}
	return host.Control{}, false
}

func (r *rig) control(id string) host.Control {
	r.Helper()
	c, ok := r.find(id)
	if !ok {
		r.Fatalf("there is no control %q", id)
	}
	return c
}

func (r *rig) clickAt(x, y float64) {
	r.send(host.Pointer{Phase: host.Move, X: x, Y: y}, host.Pointer{Phase: host.Down, X: x, Y: y}, host.Pointer{Phase: host.Up, X: x, Y: y})
}

func (r *rig) click(ids ...string) {
	r.Helper()
	for _, id := range ids {
		c := r.control(id)
		r.clickAt(c.X+c.W/2, c.Y+c.H/2)
	}
}

func (r *rig) until(what string, done func() bool) {
	r.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); r.app.Update(0.2) {
		if time.Now().After(deadline) {
			r.Fatalf("waited a minute for %s: %v", what, r.app.State())
		}
		r.lock.Unlock()
		time.Sleep(2 * time.Millisecond)
		r.lock.Lock()
	}
}

func (r *rig) settle() {
	r.Helper()
	r.until("rest", r.app.settled)
}

func (r *rig) state(key string) string { return fmt.Sprint(r.app.State()[key]) }

func (r *rig) want(key, value string) {
	r.Helper()
	if got := r.state(key); got != value {
		r.Fatalf("%s: got %s, want %s", key, got, value)
	}
}

func (r *rig) wantIn(text, part string) {
	r.Helper()
	if !strings.Contains(text, part) {
		r.Fatalf("got %q, want it to hold %q", text, part)
	}
}

func (r *rig) table(id string) string { return fmt.Sprint(r.control("figure." + id).Table) }

func (r *rig) running() (n int) {
	for _, w := range r.workers {
		if !w.stopped {
			n++
		}
	}
	return n
}
