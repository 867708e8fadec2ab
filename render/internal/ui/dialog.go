package ui

import (
	"image/color"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
)

// Dialog is a card that takes all input until it is dismissed.
type Dialog struct {
	ID string
	// Title heads the card, beside a button that closes it. A menu has none.
	Title string
	// Name stands for the title of a menu, for screen readers.
	Name  string
	Width float64
	// Anchor is the button that the card hangs from; without one it is centred.
	Anchor  gfx.Rect
	Dismiss func()
	// Content cuts its rows from the top of space. It is called twice: once to
	// be measured, and once to be shown.
	Content func(space *gfx.Rect)
}

// Dialog declares d in place of all widgets so far.
func (u *UI) Dialog(d Dialog) {
	margin, head := Gap, Gap
	if d.Title != "" {
		margin, head = 18, 54
		d.Name = d.Title
	}
	room := u.Bounds.Inset(Gap, Gap)
	card := gfx.Rect{W: min(d.Width, room.W)}
	card.H = min(head+u.Measure(card.W-2*margin, d.Content)+margin, room.H)
	card = hang(card, d.Anchor, room)

	u.widgets, u.dismiss, u.dialog, u.group = u.widgets[:0], d.Dismiss, d.ID, d.Name
	u.Add(u.Bounds, Widget{Control: host.Control{ID: "outside"}, Hidden: true, Press: d.Dismiss, Cursor: "default"})
	u.Add(card, Widget{Control: host.Control{ID: "card"}, Hidden: true})
	if d.Anchor.Empty() {
		u.Fill(u.Bounds, 0, color.NRGBA{R: 6, G: 8, B: 14, A: 140})
	}
	u.Card(card)
	top := card.CutTop(head)
	if d.Title != "" {
		u.Button("close", top.CutRight(head).Centred(RowHeight, RowHeight), Button{Icon: Close, Name: "Close", Quiet: true}, d.Dismiss)
		u.Write(top.Inset(margin, 0), gfx.Style{Size: TitleSize + 1, Bold: true, Color: u.Theme.Text}, d.Title)
	}
	card.CutBottom(margin - 1)
	u.scroll(d.ID, card, margin, d.Content)
}

// InDialog reports whether a dialog was declared.
func (u *UI) InDialog() bool { return u.dismiss != nil }

// hang places card under or over its anchor, inside room.
func hang(card, anchor, room gfx.Rect) gfx.Rect {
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
	space := gfx.Rect{W: width, H: tall}
	u.Clip(gfx.Rect{}, func() { content(&space) })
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

// hintDelay is how long the mouse rests before a hint appears, in seconds.
const hintDelay = 0.6

// Tick lets dt seconds pass, and reports whether a hint is now due.
func (u *UI) Tick(dt float64) bool {
	before := u.hoverTime
	u.hoverTime += dt
	if before >= hintDelay || u.hoverTime < hintDelay {
		return false
	}
	w := u.find(u.hover)
	return w != nil && w.Hint != ""
}

func (u *UI) paintHint() {
	w := u.find(u.hover)
	if w == nil || w.Hint == "" || u.hoverTime < hintDelay {
		return
	}
	style := gfx.Style{Size: SmallSize, Color: u.Theme.Text}
	room := u.Bounds.Inset(Gap, Gap)
	width := min(style.Width(w.Hint)+1, 340, room.W-20)
	lines := style.Wrap(w.Hint, width)
	card := hang(gfx.Rect{W: width + 20, H: float64(len(lines))*style.LineHeight() + 14}, w.bounds, room)
	u.Card(card)
	space := card.Inset(10, 7)
	u.Paragraph(&space, style, w.Hint)
}
