package ui

import "rsrlab/render/internal/gfx"

// hintDelay is how long the mouse rests before a hint appears, in seconds.
const hintDelay = 0.6

// Tick lets dt seconds pass, after which a hint may be due.
func (u *UI) Tick(dt float64) {
	before := u.hoverTime
	u.hoverTime += dt
	if before >= hintDelay || u.hoverTime < hintDelay {
		return
	}
	w := u.find(u.hover)
	if w != nil && w.Hint != "" {
		u.Invalidate()
	}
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
	card := placeBeside(gfx.Rect{W: width + 20, H: float64(len(lines))*style.LineHeight() + 14}, w.bounds, room)
	u.Card(card)
	space := card.Inset(10, 7)
	u.Paragraph(&space, style, w.Hint)
}
