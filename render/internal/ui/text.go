package ui

import (
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/typeset"
)

// Write writes one line in r, shortened if it does not fit.
func (u *UI) Write(r gfx.Rect, style gfx.Style, text string) {
	x := r.X
	switch style.Align {
	case typeset.Center:
		x = r.MidX()
	case typeset.Right:
		x = r.Right()
	case typeset.Left:
	}
	u.Text(style, x, r.MidY(), style.Fit(text, r.W))
}

// Paragraph cuts wrapped text from the top of space, and returns where it is.
func (u *UI) Paragraph(space *gfx.Rect, style gfx.Style, text string) gfx.Rect {
	where := *space
	for _, line := range style.Wrap(text, space.W) {
		u.Write(space.CutTop(style.LineHeight()), style, line)
	}
	where.H -= space.H
	return where
}

// Prose is a [UI.Paragraph] that screen readers get too.
func (u *UI) Prose(id string, space *gfx.Rect, style gfx.Style, text string) {
	u.Describe(id, u.Paragraph(space, style, text), Spoken(text, style.Literal))
}
