package ui

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
)

// scroller is how far a list is scrolled.
type scroller struct {
	view          gfx.Rect
	offset, limit float64
}

func (s *scroller) by(dy float64) { s.offset = min(max(s.offset+dy, 0), s.limit) }

func (s *scroller) reveal(r gfx.Rect) {
	s.by(max(r.Bottom()+Gap-s.view.Bottom(), 0) + min(r.Y-Gap-s.view.Y, 0))
}

func (s *scroller) key(name string) bool {
	switch name {
	case "ArrowDown":
		s.by(RowHeight)
	case "ArrowUp":
		s.by(-RowHeight)
	default:
		return false
	}
	return true
}

// tall is the height of the space that a scrolled list is cut from.
const tall = 1e6

// scroll shows in view what content cuts from the top of the space that it is
// given.
func (u *UI) scroll(id string, view gfx.Rect, margin float64, content func(space *gfx.Rect)) {
	s := u.scrollers[id]
	if s == nil {
		s = &scroller{}
		u.scrollers[id] = s
	}
	s.view = view
	u.inside = s
	u.Add(view, Widget{Control: host.Control{ID: id + ".list"}, Hidden: true})
	space := gfx.Rect{X: view.X + margin, Y: view.Y - s.offset, W: view.W - 2*margin, H: tall}
	u.Clip(view, func() { content(&space) })
	u.inside = nil
	height := tall - space.H
	s.limit = max(height-view.H, 0)
	s.by(0)
	if s.limit > 0.5 {
		share := view.H / height
		bar := gfx.Rect{X: view.Right() - 7, Y: view.Y + s.offset*share, W: 4, H: view.H * share}
		u.Fill(bar, 2, theme.Fade(u.Theme.Muted, 0.6))
	}
}
