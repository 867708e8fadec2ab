package app

import (
	"reflect"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/theme"
)

// Charts and the stage tell one theme from another by its address.
var darkTheme, lightTheme = theme.Dark(), theme.Light()

// Update lets dt seconds pass. It returns a frame, or nil if nothing has changed.
func (a *App) Update(dt float64) *gfx.Frame {
	if a.display.Hidden || a.window.width < 1 || a.window.height < 1 {
		return nil
	}
	a.ui.Theme = a.theme()
	a.layout = arrange.New(a.window.width, a.window.height, a.content())
	chapter, _ := a.tour.Chapter()
	a.runs.PreviewHubHit(chapter.PreviewsHubHit)
	halted := a.store.haltAtStop(dt)
	if halted {
		a.ui.Invalidate()
	}
	moved := a.runs.Update(dt, a.layout, a.display.ReducedMotion)
	if moved || halted {
		a.tellAddress()
	}
	a.panels.Update(dt, a.layout, a.store.Current().Step, a.display.ReducedMotion)
	a.dialogs.gallery.Update()
	a.notices.Update(dt)
	a.ui.Tick(dt)
	if !a.ui.Outdated() {
		return nil
	}
	zoom := a.layout.Zoom
	frame := a.ui.Declare(a.window.width/zoom, a.window.height/zoom, a.window.scale*zoom, a.declare)
	a.tellControls()
	return frame
}

func (a *App) content() arrange.Content {
	c := arrange.Content{State: a.store.Current(), Drawn: a.runs.First() != nil, PrefersStage: true}
	if chapter, on := a.tour.Chapter(); on {
		c.TourHeight = a.tour.Height
		c.PrefersStage = strings.HasPrefix(chapter.Watch, "stage")
	}
	return c
}

func (a *App) declare() {
	a.declareTopBar(a.layout.Top)
	a.runs.Declare(a.tourInvitation())
	a.panels.Declare()
	a.runs.DeclareTransport(a.layout.Transport, a.transportButtons()...)
	a.tour.Declare(a.layout)
	a.runs.PaintTips()
	a.ui.DeclareDialog()
	a.notices.Declare(a.noticeColumn(), a.tasks()...)
}

// noticeColumn ends at the foot of the stage, where notices hide no control.
func (a *App) noticeColumn() gfx.Rect {
	bounds := a.ui.Bounds
	column := bounds.Inset(arrange.Gutter, 0)
	bottom := bounds.Bottom() - arrange.Gutter
	if !a.ui.InDialog() {
		if a.layout.Stage.W > 420 {
			column = a.layout.Stage
		}
		for _, bar := range []gfx.Rect{a.layout.Transport, a.layout.Tour} {
			if !bar.Empty() && bar.Y > bounds.MidY() {
				bottom = min(bottom, bar.Y-arrange.Gutter)
			}
		}
	}
	width := min(column.W, 560)
	return gfx.Rect{X: column.MidX() - width/2, W: width, H: bottom}
}

// shownTheme returns Dark or Light, also where the state leaves it to the system.
func (a *App) shownTheme() state.Theme {
	switch chosen := a.store.Current().Theme; {
	case chosen != state.SystemTheme:
		return chosen
	case a.display.Dark:
		return state.Dark
	}
	return state.Light
}

func (a *App) theme() *theme.Theme {
	if a.shownTheme() == state.Dark {
		return darkTheme
	}
	return lightTheme
}

// toldHost is what the host has last been told, so that it hears only of changes.
type toldHost struct {
	address, cursor string
	controls        []host.Control
}

func (a *App) tellControls() {
	controls := a.ui.Controls(make([]host.Control, 0, len(a.told.controls)), a.layout.Zoom)
	if !reflect.DeepEqual(controls, a.told.controls) {
		a.told.controls = controls
		a.host.SetControls(controls)
	}
	focus := a.ui.TakeFocusMove()
	if focus != "" {
		a.host.Focus(focus)
	}
	if cursor := a.ui.Cursor(); cursor != a.told.cursor {
		a.told.cursor = cursor
		a.host.SetCursor(cursor)
	}
}

func (a *App) tellAddress() {
	if address := a.store.Current().Query(); address != a.told.address {
		a.told.address = address
		a.host.SetAddress(address)
	}
}
