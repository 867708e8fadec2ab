package ui

import (
	"image/color"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

// Button says how a button looks and what it is called.
type Button struct {
	Label string
	Icon  Icon
	// Name is for screen readers, where the label does not say enough.
	Name string
	Hint string
	// Literal marks a label that holds a user's text.
	Literal bool

	Menu     bool // it opens a list, and shows a chevron
	Toggle   bool // it has a state, which is On
	On       bool
	Primary  bool // filled with the accent
	Quiet    bool // no frame until the mouse is over it
	Heading  bool // large, and set flush left
	Disabled bool
}

const (
	buttonPadding = 13.0
	iconWidth     = 20.0
	chevronWidth  = 16.0
)

func (b Button) style(c color.NRGBA) gfx.Style {
	style := gfx.Style{Size: TextSize, Bold: true, Color: c, Literal: b.Literal}
	if b.Heading {
		style.Size = TitleSize
	}
	return style
}

// extras returns the width of what stands beside the label.
func (b Button) extras() (width float64) {
	if b.Icon != nil {
		width += iconWidth + 4
	}
	if b.Menu {
		width += chevronWidth
	}
	return width
}

func (b Button) padding() float64 {
	if b.Heading {
		return Gap
	}
	return buttonPadding
}

// ButtonWidth returns the width that shows all of b.
func (u *UI) ButtonWidth(b Button) float64 {
	if b.Label == "" {
		return RowHeight
	}
	return b.style(color.NRGBA{}).Width(b.Label) + b.extras() + 2*b.padding()
}

// Button declares and paints a button.
func (u *UI) Button(id string, r gfx.Rect, b Button, press func()) {
	control := host.Control{ID: id, Role: host.Button, Label: b.Name, Pressed: b.On, Disabled: b.Disabled}
	if b.Name == "" {
		control.Label = Spoken(b.Label, b.Literal)
	}
	if b.Toggle {
		control.Role = host.Toggle
	}
	u.Add(r, Widget{Control: control, Hint: b.Hint, Press: press})

	ink := u.paintFace(id, r, b)
	if b.Label == "" {
		b.Icon(u.pen(r.MidX(), r.MidY(), min(r.W, r.H)/RowHeight, ink))
		return
	}
	style := b.style(ink)
	label := style.Fit(b.Label, r.W-b.extras()-min(2*b.padding(), Gap))
	width := style.Width(label)
	x := r.MidX() - (width+b.extras())/2
	if b.Icon != nil {
		b.Icon(u.pen(x+iconWidth/2-2, r.MidY(), 0.9, ink))
		x += iconWidth + 4
	}
	u.Text(style, x, r.MidY(), label)
	if b.Menu {
		chevron(u.pen(x+width+chevronWidth-5, r.MidY(), 1, u.Theme.Muted))
	}
}

// paintFace paints a button's surface and returns the colour to write on it.
func (u *UI) paintFace(id string, r gfx.Rect, b Button) color.NRGBA {
	th := u.Theme
	face, edge, ink := th.Panel, th.Border, th.Text
	radius := Radius
	switch {
	case b.Disabled:
		ink = theme.Fade(th.Muted, 0.55)
	case b.Primary:
		face, edge, ink = th.Accent, th.Accent, th.OnAccent
	case b.On:
		// The bright edge tells the chosen one apart without relying on hue.
		face, edge = th.Raised, th.Muted
	}
	if b.Primary && b.Label == "" {
		radius = r.H / 2
	}
	if !b.Quiet || b.On {
		u.Fill(r, radius, face)
		u.Outline(r, radius, 1, edge)
	}
	if !b.Disabled {
		u.paintHighlight(id, r, radius)
	}
	return ink
}

// paintHighlight tints a widget under the mouse or a finger.
func (u *UI) paintHighlight(id string, r gfx.Rect, radius float64) {
	switch {
	case u.Held(id):
		u.Fill(r, radius, theme.Fade(u.Theme.Text, 0.16))
	case u.Hot(id):
		u.Fill(r, radius, theme.Fade(u.Theme.Text, 0.08))
	}
}

// Spoken returns a label as a screen reader should get it.
func Spoken(label string, literal bool) string {
	if literal {
		return label
	}
	return typeset.Plain(label)
}

// Action is a button in a [UI.Flow].
type Action struct {
	ID string
	Button
	Press func()
}

// Flow cuts from the top of space as many rows as the buttons need.
func (u *UI) Flow(space *gfx.Rect, actions ...Action) {
	row := space.CutTop(RowHeight)
	for _, a := range actions {
		width := u.ButtonWidth(a.Button)
		if width > row.W && row.W < space.W {
			space.CutTop(6)
			row = space.CutTop(RowHeight)
		}
		u.Button(a.ID, row.CutLeft(width), a.Button, a.Press)
		row.CutLeft(6)
	}
}

// FlushRight cuts buttons from the right of row, and declares them left to right.
func (u *UI) FlushRight(row *gfx.Rect, actions ...Action) {
	strip := row.CutRight(u.RowWidth(actions...))
	for _, a := range actions {
		strip.CutLeft(6)
		u.Button(a.ID, strip.CutLeft(u.ButtonWidth(a.Button)), a.Button, a.Press)
	}
}

// RowWidth returns the width of buttons side by side, a gap before each.
func (u *UI) RowWidth(actions ...Action) (width float64) {
	for _, a := range actions {
		width += u.ButtonWidth(a.Button) + 6
	}
	return width
}
