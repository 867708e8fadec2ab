package ui

import (
	"slices"

	"rsrlab/render/host"
)

// A Point is a place or a direction on the screen, in logical pixels.
type Point struct{ X, Y float64 }

// Arrow returns the direction of an arrow key.
func Arrow(key string) (direction Point, isArrow bool) {
	switch key {
	case "ArrowLeft":
		return Point{X: -1}, true
	case "ArrowRight":
		return Point{X: 1}, true
	case "ArrowUp":
		return Point{Y: -1}, true
	case "ArrowDown":
		return Point{Y: 1}, true
	}
	return Point{}, false
}

func (u *UI) key(e host.Key) bool {
	if e.Name == "Tab" {
		if !u.HostFocus {
			u.tab(e.Shift)
		}
		return !u.HostFocus
	}
	w := u.find(u.focus)
	if w != nil && w.Role == host.TextBox && e.Name != "Escape" {
		// Keys in a text box are never shortcuts.
		if !u.HostFocus {
			u.edit(e.Name)
		}
		return true
	}
	if e.Name == "Escape" {
		u.typing = typing{}
		if u.InDialog() {
			u.CloseDialog()
			return true
		}
	}
	if u.InDialog() && u.open.Key != nil && u.open.Key(e) {
		return true
	}
	if w == nil || !u.focusRing {
		return false
	}
	used := false
	if e.Name == "Enter" || e.Name == " " {
		used = u.press(w)
	}
	if !used && w.Key != nil {
		used = w.Key(e)
	}
	if !used && w.scroller != nil {
		used = w.scroller.key(e.Name)
	}
	return used
}

// Typing reports whether a text box has the focus.
func (u *UI) Typing() bool {
	w := u.find(u.focus)
	return w != nil && w.Role == host.TextBox
}

func (u *UI) focusable() []string {
	var ids []string
	for i := range u.widgets {
		if w := &u.widgets[i]; !w.Hidden && !w.Disabled && w.Role != host.Label {
			ids = append(ids, w.ID)
		}
	}
	return ids
}

func (u *UI) tab(backward bool) {
	ids := u.focusable()
	if len(ids) == 0 {
		return
	}
	i := slices.Index(ids, u.focus)
	if backward {
		i = max(i, 0) + len(ids) - 1
	} else {
		i++
	}
	u.setFocus(ids[i%len(ids)], true)
}

func (u *UI) setFocus(id string, ring bool) {
	if id != u.focus {
		if !u.HostFocus {
			u.commit()
		}
		u.typing = typing{}
	}
	u.focus = id
	u.focusRing = ring && id != ""
	if w := u.find(id); w != nil && w.scroller != nil && ring {
		w.scroller.reveal(w.bounds)
	}
}

// followDialog takes a keyboard user's focus into a dialog that has opened,
// and back when it closes. Focus that is elsewhere is never taken.
func (u *UI) followDialog() {
	if u.dialog != u.lastDialog && u.lastDialog == "" {
		u.opener = u.focus
	}
	closed := u.dialog == "" && u.lastDialog != ""
	u.lastDialog = u.dialog
	ids := u.focusable()
	if u.focus == "" || len(ids) == 0 || u.find(u.focus) != nil {
		return
	}
	switch {
	case closed && slices.Contains(ids, u.opener):
		u.moveFocus = u.opener
	case u.dialog != "" || u.focusRing:
		u.moveFocus = ids[0]
	}
	u.setFocus(u.moveFocus, u.focusRing)
}

// TakeFocusMove returns the control to which the host should move its focus, if any.
func (u *UI) TakeFocusMove() string {
	id := u.moveFocus
	u.moveFocus = ""
	return id
}

func (u *UI) paintFocusRing() {
	w := u.find(u.focus)
	if w == nil || !u.focusRing || w.visible.Empty() {
		return
	}
	ring := w.visible.Inset(-3, -3).Intersect(u.Bounds)
	u.Outline(ring, Radius+3, 2, u.Theme.Text)
}
