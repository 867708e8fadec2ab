// Package app is the viewer without its screen: it takes events, lets time pass,
// and paints frames. Everything that it shows follows from its values, which are
// also its address.
package app

import (
	"reflect"
	"sync"

	"rsrlab/engine/param"
	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/ui"
)

// App is the viewer. It is not safe for concurrent use: its owner holds the lock
// that it gave to New around every call.
type App struct {
	host    host.Host
	display host.Display
	ui      *ui.UI
	themes  map[string]*theme.Theme

	// values is the state, except that the player holds the step, the picks and
	// whether it plays. current puts them together.
	values param.Values
	model  state.Model
	// player and stage are nil while no run is drawn, and undrawn then says why.
	player  *scene.Player
	stage   *stage.Stage
	undrawn string

	study  *study.Study
	data   *figure.Data
	panels map[string]*panel
	fits   map[string]*figure.Answer
	morphs map[string]float64

	files     files
	exporting *study.Errand
	hand      hand
	dialog    dialog
	notices   []notice
	narrator  narrator
	offerTour bool
	// beforeTour is the state that the tour interrupted.
	beforeTour     param.Values
	tourMeasured   measuredTour
	tourCardHeight float64

	width, height, scale float64
	layout               layout
	dirty                bool
	// told is what the host has last been told.
	told struct {
		address, cursor string
		controls        []host.Control
	}
}

// New returns the viewer in the state that query describes.
func New(h host.Host, query string, lock sync.Locker) *App {
	a := &App{
		host: h, display: h.Display(), ui: ui.New(), study: study.New(h, lock),
		themes: map[string]*theme.Theme{"dark": theme.Dark(), "light": theme.Light()},
		panels: map[string]*panel{}, fits: map[string]*figure.Answer{}, morphs: map[string]float64{},
	}
	a.hand.forget()
	a.layout.zoom, a.ui.Theme = 1, a.themes["dark"]
	a.ui.HostFocus, a.offerTour = a.display.OwnsFocus, a.display.FirstVisit
	a.study.Changed, a.study.Failed = a.dataArrived, a.problem
	a.study.SetHidden(a.display.Hidden)
	a.openAddress(query)
	return a
}

// Resize sets the surface's size in logical pixels, and its device pixels to each.
func (a *App) Resize(width, height, scale float64) {
	if width != a.width || height != a.height || scale != a.scale {
		a.width, a.height, a.scale, a.dirty = width, height, scale, true
	}
}

// Handle delivers an event, and reports whether the app used it.
func (a *App) Handle(event host.Event) (used bool) {
	defer a.recordAddress()
	switch e := event.(type) {
	case host.Key:
		a.catchUp()
	case host.Pointer:
		if e.Phase == host.Down {
			a.catchUp()
		}
		e.X, e.Y = e.X/a.layout.zoom, e.Y/a.layout.zoom
		event = e
	case host.Wheel:
		e.X, e.Y = e.X/a.layout.zoom, e.Y/a.layout.zoom
		event = e
	case host.File:
		a.receive(e)
	case host.Notice:
		a.notify(notice{text: e.Text, problem: e.Problem})
	case host.Address:
		a.openAddress(e.Query)
	case host.DisplayChanged:
		a.display, a.dirty = a.host.Display(), true
		a.study.SetHidden(a.display.Hidden)
		a.outdatePanels()
	}
	used, changed := a.ui.Handle(event)
	if key, ok := event.(host.Key); ok && !used && !a.ui.InDialog() {
		used = a.shortcut(key)
	}
	a.dirty = a.dirty || changed || used && !isPointer(event)
	return used
}

// catchUp declares the widgets anew if they are out of date, so that input which
// comes faster than frames goes to what the last input brought up.
func (a *App) catchUp() {
	if a.dirty {
		a.Update(0)
		a.dirty = true
	}
}

func isPointer(e host.Event) bool {
	_, ok := e.(host.Pointer)
	return ok
}

// Update lets dt seconds pass. It returns a frame, or nil if nothing has changed.
func (a *App) Update(dt float64) *gfx.Frame {
	if a.display.Hidden || a.width < 1 || a.height < 1 {
		return nil
	}
	a.layOut()
	if a.player != nil {
		if a.player.Advance(dt) {
			a.dirty = a.dirty || a.layout.followsRun()
			a.recordAddress()
		}
		a.updateStage(dt)
		a.narrate(dt)
	}
	a.updatePanels(dt)
	a.ageNotices(dt)
	if hint := a.ui.Tick(dt); !hint && !a.dirty {
		return nil
	}
	a.dirty = false
	a.ui.Theme = a.theme()
	zoom := a.layout.zoom
	frame := a.ui.Declare(a.width/zoom, a.height/zoom, a.scale*zoom, a.declare)
	a.tellHost()
	return frame
}

func (a *App) declare() {
	l := &a.layout
	a.topBar(l.top)
	a.stageArea(l.stage)
	for i, p := range l.panels {
		a.panel(i, p.figure, p.Rect)
	}
	a.transport(l.transport)
	a.tourCard(l.tour)
	a.stageTip()
	a.declareDialog()
	a.declareNotices()
}

func (a *App) themeName() string {
	switch name := a.values["theme"]; {
	case name != "auto":
		return name
	case a.display.Dark:
		return "dark"
	}
	return "light"
}

func (a *App) theme() *theme.Theme { return a.themes[a.themeName()] }

func (a *App) tellHost() {
	if controls := a.ui.Controls(make([]host.Control, 0, len(a.told.controls)), a.layout.zoom); !reflect.DeepEqual(controls, a.told.controls) {
		a.told.controls = controls
		a.host.SetControls(controls)
	}
	if id := a.ui.TakeFocusMove(); id != "" {
		a.host.Focus(id)
	}
	if cursor := a.ui.Cursor(); cursor != a.told.cursor {
		a.told.cursor = cursor
		a.host.SetCursor(cursor)
	}
}

func (a *App) recordAddress() {
	if address := state.Query(a.current()); address != a.told.address {
		a.told.address = address
		a.host.SetAddress(address)
	}
}
