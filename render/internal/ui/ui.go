// Package ui is the app's small widget set. The app declares its widgets anew
// for every frame that it draws; events then go to the widgets last declared.
// Only hover, press, focus, scrolling and text being typed are kept here.
package ui

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
)

// Sizes, in logical pixels.
const (
	TextSize  = 14.0
	SmallSize = 12.5
	TitleSize = 16.0
	Radius    = 8.0
	RowHeight = 34.0
	Gap       = 8.0
)

// Widget is a region that can be operated. Every handler is optional.
type Widget struct {
	host.Control
	// Hint is shown when the mouse rests on the widget.
	Hint   string
	Cursor string
	// Hidden keeps a widget from keyboards and screen readers.
	Hidden bool

	Press   func()
	Input   func(value string)
	Pointer func(e host.Pointer) // takes whole gestures, and hover
	Wheel   func(e host.Wheel) bool
	Key     func(e host.Key) bool

	bounds, visible gfx.Rect
	scroller        *scroller
}

// UI paints widgets and routes events to them.
type UI struct {
	*gfx.Painter
	Theme  *theme.Theme
	Bounds gfx.Rect
	// HostFocus is true where the host moves the focus and edits text.
	HostFocus bool

	widgets []Widget
	group   string
	inside  *scroller // the list being declared

	hover, focus string
	focusRing    bool
	hoverTime    float64
	gestures     map[int]*gesture
	scrollers    map[string]*scroller
	typing       typing

	// open is the dialog to declare, or nil.
	open *Dialog
	// dialog and lastDialog are the IDs of the dialogs in this frame and the one before.
	dialog, lastDialog string
	opener             string // where the focus returns when a dialog closes
	moveFocus          string

	outdated  bool
	measuring bool
}

// New returns a UI with no widgets.
func New() *UI {
	return &UI{Painter: gfx.NewPainter(), gestures: map[int]*gesture{}, scrollers: map[string]*scroller{}}
}

// Declare paints a frame of w × h logical pixels, whose widgets replace the last.
func (u *UI) Declare(w, h, scale float64, declare func()) *gfx.Frame {
	u.Bounds = gfx.Rect{W: w, H: h}
	u.outdated = false
	frame := u.Paint(w, h, scale, u.Theme.Background, func() {
		u.widgets = u.widgets[:0]
		u.group = ""
		u.dialog = ""
		declare()
		u.paintFocusRing()
		u.paintHint()
	})
	u.followDialog()
	return frame
}

// Invalidate says that the last frame no longer shows the truth.
func (u *UI) Invalidate() { u.outdated = true }

// Outdated reports whether a new frame is needed.
func (u *UI) Outdated() bool { return u.outdated }

// Group names the region of the widgets declared from now on.
func (u *UI) Group(name string) { u.group = name }

// Add declares a widget that the caller paints. Later widgets lie on top.
func (u *UI) Add(r gfx.Rect, w Widget) {
	w.Group = u.group
	w.bounds = r
	w.visible = r
	w.scroller = u.inside
	if u.inside != nil {
		w.visible = r.Intersect(u.inside.view)
	}
	u.widgets = append(u.widgets, w)
}

// Describe gives screen readers text that is painted in r.
func (u *UI) Describe(id string, r gfx.Rect, text string) {
	u.Add(r, Widget{Control: host.Control{ID: id, Role: host.Label, Label: text}})
}

// Controls appends the widgets to list as a host sees them, magnified by zoom.
func (u *UI) Controls(list []host.Control, zoom float64) []host.Control {
	for i := range u.widgets {
		w := &u.widgets[i]
		if w.Hidden {
			continue
		}
		r := w.visible
		if r.Empty() {
			// Scrolled out of sight: still reachable by Tab, but by no finger.
			r = gfx.Rect{}
		}
		c := w.Control
		c.X, c.Y, c.W, c.H = r.X*zoom, r.Y*zoom, r.W*zoom, r.H*zoom
		list = append(list, c)
	}
	return list
}

// BoundsOf returns where a widget was last declared.
func (u *UI) BoundsOf(id string) (gfx.Rect, bool) {
	if w := u.find(id); w != nil {
		return w.bounds, true
	}
	return gfx.Rect{}, false
}

// InView reports whether any of r can be seen, given how far its list is scrolled.
func (u *UI) InView(r gfx.Rect) bool {
	return !u.measuring && (u.inside == nil || !r.Intersect(u.inside.view).Empty())
}

// Cursor returns the pointer's shape.
func (u *UI) Cursor() string {
	w := u.find(u.hover)
	switch {
	case w == nil || w.Disabled:
		return "default"
	case w.Cursor != "":
		return w.Cursor
	case w.Press != nil:
		return "pointer"
	}
	return "default"
}

// Hot reports whether the mouse is over a widget.
func (u *UI) Hot(id string) bool { return u.hover == id }

// Focused reports whether the keyboard has been brought to a widget.
func (u *UI) Focused(id string) bool { return u.focus == id && u.focusRing }

func (u *UI) find(id string) *Widget {
	for i := range u.widgets {
		if u.widgets[i].ID == id {
			return &u.widgets[i]
		}
	}
	return nil
}
