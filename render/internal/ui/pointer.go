package ui

import (
	"math"

	"rsrlab/render/host"
)

// Slop is how far a pointer may move and still make a click.
const Slop = 6.0

// A gesture is what one pointer does from Down to Up.
type gesture struct {
	id        string // the widget it began on
	scroller  *scroller
	startY, y float64
	scrolling bool
}

// Handle routes an input event, and reports whether a widget used it.
func (u *UI) Handle(event host.Event) (used bool) {
	switch e := event.(type) {
	case host.Pointer:
		changed := u.pointer(e)
		u.outdated = u.outdated || changed
		return true
	case host.Wheel:
		used = u.wheel(e)
	case host.Key:
		used = u.key(e)
	case host.Text:
		used = u.typeText(e.Text)
	case host.Focus:
		u.setFocus(e.ID, e.Visible)
		used = true
	case host.Activate:
		used = u.press(u.find(e.ID))
	case host.Input:
		used = u.input(e)
	}
	u.outdated = u.outdated || used
	return used
}

func (u *UI) pointer(e host.Pointer) (changed bool) {
	if e.Phase == host.Down {
		u.begin(e)
		return true
	}
	g := u.gestures[e.ID]
	if g == nil {
		return u.hoverAt(e)
	}
	w := u.find(g.id)
	if g.scroller != nil && e.Phase == host.Move && (w == nil || w.Pointer == nil) {
		g.scrolling = g.scrolling || math.Abs(e.Y-g.startY) > Slop
		if g.scrolling {
			g.scroller.by(g.y - e.Y)
			g.y = e.Y
		}
	}
	if w != nil && w.Pointer != nil {
		w.Pointer(e)
	}
	if e.Phase == host.Up || e.Phase == host.Cancel {
		delete(u.gestures, e.ID)
		if e.Phase == host.Up && !g.scrolling && w != nil && w.visible.Contains(e.X, e.Y) {
			u.press(w)
		}
	}
	return true
}

func (u *UI) begin(e host.Pointer) {
	g := &gesture{startY: e.Y, y: e.Y, scroller: u.scrollerAt(e.X, e.Y)}
	u.gestures[e.ID] = g
	u.hoverTime = math.Inf(-1) // no hint until the mouse moves to another widget
	u.focusRing = false
	w := u.at(e.X, e.Y)
	if w == nil {
		return
	}
	g.id = w.ID
	if !u.HostFocus {
		u.setFocus(w.ID, false)
	}
	if w.Pointer != nil {
		w.Pointer(e)
	}
}

func (u *UI) hoverAt(e host.Pointer) (changed bool) {
	var id string
	w := u.at(e.X, e.Y)
	if w != nil && e.Phase == host.Move && !e.Touch {
		id = w.ID
	}
	if id != u.hover {
		if old := u.find(u.hover); old != nil && old.Pointer != nil {
			old.Pointer(host.Pointer{Phase: host.Leave})
		}
		u.hover = id
		u.hoverTime = 0
		changed = true
	}
	if id != "" && w.Pointer != nil {
		w.Pointer(e)
		changed = true
	}
	return changed
}

// Held reports whether a pointer is down on a widget.
func (u *UI) Held(id string) bool {
	for _, g := range u.gestures {
		if g.id == id && !g.scrolling {
			return true
		}
	}
	return false
}

func (u *UI) press(w *Widget) bool {
	if w == nil || w.Press == nil || w.Disabled {
		return false
	}
	w.Press()
	return true
}

func (u *UI) wheel(e host.Wheel) bool {
	if s := u.scrollerAt(e.X, e.Y); s != nil {
		s.by(e.DY)
		return true
	}
	w := u.at(e.X, e.Y)
	return w != nil && w.Wheel != nil && w.Wheel(e)
}

// at returns the topmost widget at a point.
func (u *UI) at(x, y float64) *Widget {
	for i := len(u.widgets) - 1; i >= 0; i-- {
		if w := &u.widgets[i]; w.Role != host.Label && w.visible.Contains(x, y) {
			return w
		}
	}
	return nil
}

func (u *UI) scrollerAt(x, y float64) *scroller {
	if w := u.at(x, y); w != nil && w.scroller != nil && w.scroller.limit > 0 {
		return w.scroller
	}
	return nil
}
