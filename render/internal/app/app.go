// Package app is the viewer without its screen.
package app

import (
	"sync"

	"rsrlab/engine/param"
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/ui"
)

// App is the viewer.
type App struct {
	host        host.Host
	ui          *ui.UI
	values      param.Values
	w, h, scale float64
	dirty, on   bool
}

// New returns the viewer in the state that query describes.
func New(h host.Host, query string, _ sync.Locker) *App {
	a := &App{host: h, ui: ui.New()}
	a.values, _ = state.Parse(query)
	a.ui.Theme, a.ui.HostFocus = theme.Dark(), h.Display().OwnsFocus
	return a
}

// Handle delivers an event.
func (a *App) Handle(e host.Event) bool {
	used, changed := a.ui.Handle(e)
	a.dirty = a.dirty || changed
	return used
}

// Command carries out a command of the page's API.
func (a *App) Command(string, []any) error { return nil }

// State describes what is shown.
func (a *App) State() map[string]any { return map[string]any{"address": state.Query(a.values), "playing": a.on} }

// Resize sets the surface's size.
func (a *App) Resize(w, h, scale float64) {
	if w != a.w || h != a.h || scale != a.scale {
		a.w, a.h, a.scale, a.dirty = w, h, scale, true
	}
}

// Update returns a frame if anything has changed.
func (a *App) Update(float64) *gfx.Frame {
	if !a.dirty {
		return nil
	}
	a.dirty = false
	frame := a.ui.Declare(a.w, a.h, a.scale, func() {
		a.ui.Button("play", gfx.Rect{X: 20, Y: 20, W: 160, H: 34}, ui.Button{Label: "Play N_{0}", Icon: ui.Play, Toggle: true, On: a.on}, func() { a.on = !a.on })
	})
	a.host.SetControls(a.ui.Controls(nil, 1))
	return frame
}
