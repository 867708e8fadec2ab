package ui

import (
	"image/color"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
)

// Dialog is a card that takes all input until it is closed.
type Dialog struct {
	ID string
	// Title heads the card, beside a button that closes it. A menu has none.
	Title string
	// Name stands for the title of a menu, for screen readers.
	Name  string
	Width float64
	// Anchor is the ID of the button that the card hangs from; without one it is centred.
	Anchor string
	// Content cuts its rows from the top of space. It is called twice a frame: once
	// to be measured, and once to be shown.
	Content func(space *gfx.Rect)
	// Key, if set, gets the keys that are not typed into a text box, and reports whether it used one.
	Key func(e host.Key) bool
	// Closed, if set, is called when the dialog closes or another replaces it.
	Closed func()
}

// OpenDialog shows d from the next frame on, in place of any other dialog.
func (u *UI) OpenDialog(d Dialog) {
	u.CloseDialog()
	u.open = &d
}

// CloseDialog closes the open dialog, if there is one.
func (u *UI) CloseDialog() {
	closing := u.open
	u.open = nil
	u.Invalidate()
	if closing != nil && closing.Closed != nil {
		closing.Closed()
	}
}

// InDialog reports whether a dialog is open.
func (u *UI) InDialog() bool { return u.open != nil }

// DialogIs reports whether the dialog with an ID is open.
func (u *UI) DialogIs(id string) bool { return u.open != nil && u.open.ID == id }

// DeclareDialog declares the open dialog, if any, in place of all widgets so far.
func (u *UI) DeclareDialog() {
	if u.open == nil {
		return
	}
	d := *u.open
	margin := Gap
	headHeight := Gap
	if d.Title != "" {
		margin = 18
		headHeight = 54
		d.Name = d.Title
	}
	var anchor gfx.Rect
	if d.Anchor != "" {
		anchor, _ = u.BoundsOf(d.Anchor)
	}
	room := u.Bounds.Inset(Gap, Gap)
	card := gfx.Rect{W: min(d.Width, room.W)}
	card.H = min(headHeight+u.Measure(card.W-2*margin, d.Content)+margin, room.H)
	card = placeBeside(card, anchor, room)

	u.widgets = u.widgets[:0]
	u.dialog = "dialog." + d.ID
	u.group = d.Name
	u.Add(u.Bounds, Widget{Control: host.Control{ID: "outside"}, Hidden: true, Press: u.CloseDialog, Cursor: "default"})
	u.Add(card, Widget{Control: host.Control{ID: "card"}, Hidden: true})
	if anchor.Empty() {
		u.Fill(u.Bounds, 0, color.NRGBA{R: 6, G: 8, B: 14, A: 140})
	}
	u.Card(card)
	head := card.CutTop(headHeight)
	if d.Title != "" {
		corner := head.CutRight(headHeight).Centred(RowHeight, RowHeight)
		u.Button("close", corner, Button{Icon: Close, Name: "Close", Quiet: true}, u.CloseDialog)
		u.Write(head.Inset(margin, 0), u.Bold(TitleSize+1), d.Title)
	}
	card.CutBottom(margin - 1)
	u.scroll(u.dialog, card, margin, d.Content)
}

// placeBeside puts card under or over its anchor, inside room.
func placeBeside(card, anchor, room gfx.Rect) gfx.Rect {
	if anchor.Empty() {
		return room.Centred(card.W, card.H)
	}
	card.X, card.Y = anchor.X, anchor.Bottom()+6
	if card.Right() > room.Right() {
		card.X = anchor.Right() - card.W
	}
	if above := anchor.Y - 6 - card.H; card.Bottom() > room.Bottom() && above >= room.Y {
		card.Y = above
	}
	return card.Within(room)
}

// Measure returns the height that content would take at a width, showing nothing.
func (u *UI) Measure(width float64, content func(space *gfx.Rect)) float64 {
	declared := len(u.widgets)
	wasMeasuring := u.measuring
	u.measuring = true
	space := gfx.Rect{W: width, H: tall}
	u.Clip(gfx.Rect{}, func() { content(&space) })
	u.measuring = wasMeasuring
	u.widgets = u.widgets[:declared]
	return tall - space.H
}

// Card paints a raised surface with a shadow.
func (u *UI) Card(r gfx.Rect) {
	shadow := color.NRGBA{R: 6, G: 8, B: 14, A: 7}
	if u.Theme.Dark {
		shadow.A = 20
	}
	for spread := 2.0; spread <= 8; spread += 2 {
		u.Fill(gfx.Rect{X: r.X, Y: r.Y + 3, W: r.W, H: r.H}.Inset(-spread, -spread), 12+spread, shadow)
	}
	u.Fill(r, 12, u.Theme.Panel)
	u.Outline(r, 12, 1, theme.Mix(u.Theme.Border, u.Theme.Muted, 0.15))
}

// Closing returns a handler that closes the dialog and then calls do.
func (u *UI) Closing(do func()) func() {
	return func() {
		u.CloseDialog()
		do()
	}
}
