// Package desktop is the app's host in a window, with goroutines for workers.
package desktop

import (
	"fmt"
	"image"
	"io"
	"runtime"
	"strings"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"rsrlab/engine/memory"
	"rsrlab/render"
	"rsrlab/render/host"
)

// Options say what the window opens with.
type Options struct {
	Query string
	// File, if set, is the query's graph, already loaded.
	File *host.File
	// Page is the address of the web page that links lead to, without its query.
	Page       string
	FullScreen bool
	// Out is told of saved files and of problems.
	Out io.Writer
}

// A window is the host, and the game that feeds the app its input.
type window struct {
	*render.App
	Options
	capacity host.Capacity
	mouse    mouse
	// nextRepeat says when each held key next repeats.
	nextRepeat map[ebiten.Key]time.Time
	// events holds the outcomes of host calls, which may not call the app themselves.
	events chan host.Event

	mu      sync.Mutex
	display host.Display
	surface image.Point // in logical pixels
	address string
}

// Run shows the window until it is closed, and returns the state that it ended in.
func Run(o Options) (query string, err error) {
	// Half of what is free leaves the rest of the desktop room to work.
	budget := min(memory.Available()/2, 1<<40)
	w := &window{
		Options:    o,
		events:     make(chan host.Event, 16),
		nextRepeat: map[ebiten.Key]time.Time{},
		capacity:   host.Capacity{Workers: max(runtime.GOMAXPROCS(0)-1, 1), Memory: budget, WorkerLimit: budget},
		display:    host.Display{Scale: 1, Dark: ebiten.SystemColorMode() != ebiten.ColorModeLight, FirstVisit: firstVisit()},
	}
	w.App = render.New(w, o.Query)
	ebiten.SetWindowTitle("RSR Lab")
	ebiten.SetWindowSize(1280, 720)
	ebiten.SetWindowSizeLimits(320, 320, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowIcon(icons())
	ebiten.SetFullscreen(o.FullScreen)
	if err := render.RunGame(w); err != nil {
		return "", fmt.Errorf("cannot open a window (%s); it needs a display with OpenGL, Metal or DirectX, but rsr-view export needs none",
			strings.Join(strings.Fields(err.Error()), " "))
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.address, nil
}

// Update implements ebiten.Game.
func (w *window) Update() error {
	w.watchDisplay()
	for len(w.events) > 0 {
		w.Handle(<-w.events)
	}
	quit := w.pollInput()
	if quit {
		return ebiten.Termination
	}
	return w.App.Update()
}

func (w *window) watchDisplay() {
	before := w.Display()
	now := before
	now.Hidden = ebiten.IsWindowMinimized()
	if ebiten.Monitor() != nil {
		now.Scale = ebiten.Monitor().DeviceScaleFactor()
	}
	if now != before {
		w.mu.Lock()
		w.display = now
		w.mu.Unlock()
		w.Handle(host.DisplayChanged{})
	}
}

func (w *window) Display() host.Display {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.display
}

func (w *window) Capacity() host.Capacity { return w.capacity }

func (w *window) SetAddress(query string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.address = query
}

func (w *window) Link(query string) string { return w.Page + "#" + query }

// A window has no bridge to screen readers, so these three do nothing.
func (w *window) SetControls([]host.Control) {}
func (w *window) Focus(string)               {}
func (w *window) Announce(string)            {}

func (w *window) SetCursor(shape string) {
	ebiten.SetCursorShape(map[string]ebiten.CursorShapeType{
		"pointer": ebiten.CursorShapePointer, "text": ebiten.CursorShapeText,
		"crosshair": ebiten.CursorShapeCrosshair, "grabbing": ebiten.CursorShapeMove,
	}[shape])
}

func (w *window) ToggleFullScreen() { ebiten.SetFullscreen(!ebiten.IsFullscreen()) }
