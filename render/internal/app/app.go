// Package app is the viewer without its screen. It connects the parts, which each
// keep their own state; hands events to them; lets time pass; and paints frames.
// Everything that it shows follows from a state.State, which is also its address.
package app

import (
	"sync"

	"rsrlab/render/host"
	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/dialog"
	"rsrlab/render/internal/files"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/panel"
	"rsrlab/render/internal/runview"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/tourcard"
	"rsrlab/render/internal/ui"
)

// App is the viewer. It is not safe for concurrent use: its owner holds the lock
// that it gave to New around every call.
type App struct {
	host    host.Host
	display host.Display
	ui      *ui.UI
	study   *study.Study
	store   *store

	notices *notice.Board
	files   *files.Files
	runs    *runview.Area
	panels  *panel.Panels
	tour    *tourcard.Card
	dialogs dialogs

	window window
	layout arrange.Layout
	told   toldHost
}

type dialogs struct {
	settings dialog.Settings
	speed    dialog.Speed
	compare  dialog.Compare
	scenes   dialog.Scenes
	gallery  dialog.Gallery
	share    dialog.Share
	export   dialog.Export
	help     dialog.Help
}

// window is the surface's size in logical pixels, and its device pixels to each.
type window struct{ width, height, scale float64 }

// New returns the viewer in the state that query describes.
func New(h host.Host, query string, lock sync.Locker) *App {
	a := &App{host: h, display: h.Display(), ui: ui.New(), study: study.New(h, lock)}
	a.layout.Zoom = 1
	a.ui.HostFocus = a.display.OwnsFocus
	a.makeParts()
	a.makeDialogs()
	a.study.Changed = a.dataArrived
	a.study.Failed = a.notices.Problem
	a.study.SetHidden(a.display.Hidden)
	a.files.OpenCarried()
	a.store.openAddress(query)
	a.ui.Theme = a.theme()
	a.tellAddress()
	return a
}

func (a *App) makeParts() {
	u, h := a.ui, a.host
	s := &store{host: h, changed: a.tellAddress}
	a.store = s
	a.notices = notice.NewBoard(u, h.Announce)
	a.notices.Study = a.study
	a.panels = &panel.Panels{UI: u, Host: h, Store: s, Study: a.study, Notices: a.notices, ChooseFigure: a.dialogs.gallery.OpenFor}
	a.files = &files.Files{UI: u, Host: h, Store: s, Study: a.study, Notices: a.notices, ResultOpened: a.panels.ForgetFits}
	a.runs = &runview.Area{UI: u, Host: h, Store: s, Notices: a.notices, Picked: s.showPanels}
	a.tour = &tourcard.Card{
		UI: u, Host: h, Store: s, Notices: a.notices,
		PressKey:    func(name string) { a.shortcut(host.Key{Name: name}) },
		CanReturnTo: func(before state.State) bool { return before.Graph != "" || !a.files.Awaited(before) },
	}
	s.notices = a.notices
	s.files = a.files
	s.runs = a.runs
	s.panels = a.panels
}

func (a *App) makeDialogs() {
	u, h, s := a.ui, a.host, a.store
	a.dialogs = dialogs{
		settings: dialog.Settings{UI: u, Store: s, Announce: h.Announce, Model: s.Model, Apply: s.setAndReplay, NewSeed: s.nextSeed},
		speed:    dialog.Speed{UI: u, Store: s},
		gallery:  dialog.Gallery{UI: u, Store: s, Study: a.study, Data: a.panels.Data()},
		compare:  dialog.Compare{UI: u, Store: s, Announce: h.Announce, Model: s.Model},
		scenes:   dialog.Scenes{UI: u, Host: h, Store: s, Notices: a.notices},
		share:    dialog.Share{UI: u, Host: h, Store: s, Files: a.files, SaveScene: a.dialogs.export.SaveScene},
		export:   dialog.Export{UI: u, Host: h, Store: s, Files: a.files, Study: a.study, Notices: a.notices, Data: a.panels.Data()},
		help:     dialog.Help{UI: u, Keys: a.keyHelp()},
	}
}

// tasks lists the requests that get a progress card.
func (a *App) tasks() []notice.Task { return []notice.Task{a.files.Task(), a.dialogs.export.Task()} }

func (a *App) dataArrived() {
	a.panels.DataArrived()
	a.dialogs.gallery.DataArrived()
	for _, task := range a.tasks() {
		if task.Request.Running() {
			a.ui.Invalidate()
		}
	}
}

// Resize sets the surface's size in logical pixels, and its device pixels to each.
func (a *App) Resize(width, height, scale float64) {
	if w := (window{width, height, scale}); w != a.window {
		a.window = w
		a.ui.Invalidate()
	}
}
