package app

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/notice"
)

// hostTopic is the topic of the notices that the page or the window sends.
const hostTopic = "host"

// Handle delivers an event, and reports whether the app used it.
func (a *App) Handle(event host.Event) (used bool) {
	defer a.tellAddress()
	switch e := event.(type) {
	case host.Key:
		return a.handleKey(e)
	case host.Pointer:
		if e.Phase == host.Down || e.Phase == host.Up {
			a.refreshWidgets()
		}
		e.X, e.Y = e.X/a.layout.Zoom, e.Y/a.layout.Zoom
		return a.ui.Handle(e)
	case host.Wheel:
		e.X, e.Y = e.X/a.layout.Zoom, e.Y/a.layout.Zoom
		return a.ui.Handle(e)
	case host.File:
		// A file has come, so the lack of a file chooser or a clipboard no longer matters.
		a.notices.Dismiss(func(n notice.Notice) bool { return n.Problem && n.Topic == hostTopic })
		a.files.Receive(e)
	case host.Notice:
		a.notices.Show(notice.Notice{Text: e.Text, Problem: e.Problem, Topic: hostTopic})
	case host.Address:
		a.store.openAddress(e.Query)
	case host.DisplayChanged:
		a.display = a.host.Display()
		a.study.SetHidden(a.display.Hidden)
		a.panels.Outdate()
	case host.Activate:
		a.refreshWidgets()
		return a.ui.Handle(e)
	default:
		return a.ui.Handle(event)
	}
	return false
}

func (a *App) handleKey(e host.Key) bool {
	a.refreshWidgets()
	used := a.ui.Handle(e)
	if !used && !a.ui.InDialog() {
		used = a.shortcut(e)
	}
	if used {
		a.ui.Invalidate()
	}
	return used
}

// refreshWidgets declares the widgets anew if they are out of date, so that input
// which comes faster than frames goes to what the last input brought up.
func (a *App) refreshWidgets() {
	if a.ui.Outdated() {
		a.Update(0)
		a.ui.Invalidate() // that frame was never drawn
	}
}
