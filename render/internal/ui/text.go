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

// ParagraphHeight returns the height of text wrapped to a width.
func ParagraphHeight(style gfx.Style, text string, width float64) float64 {
	return float64(len(style.Wrap(text, width))) * style.LineHeight()
}

// Heading cuts the heading of a dialog's section from the top of space.
func (u *UI) Heading(space *gfx.Rect, text string) {
	space.CutTop(8)
	style := u.Small()
	style.Bold = true
	r := space.CutTop(26)
	u.Write(r, style, text)
	u.Describe("heading."+text, r, Spoken(text, false))
}

// Body is the style of ordinary text.
func (u *UI) Body() gfx.Style { return gfx.Style{Size: TextSize, Color: u.Theme.Text} }

// Small is the style of remarks.
func (u *UI) Small() gfx.Style { return gfx.Style{Size: SmallSize, Color: u.Theme.Muted} }

// Bold is the style of titles.
func (u *UI) Bold(size float64) gfx.Style {
	return gfx.Style{Size: size, Bold: true, Color: u.Theme.Text}
}

// Problem is the style of a problem, which may quote the user.
func (u *UI) Problem() gfx.Style {
	return gfx.Style{Size: TextSize, Color: u.Theme.Problem, Literal: true}
}

// Literal returns a style for text that may hold a user's words, and so has no markup.
func Literal(s gfx.Style) gfx.Style {
	s.Literal = true
	return s
}
