package ui

import (
	"unicode/utf8"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
)

// typing is the text of the box being edited, until it is committed.
type typing struct{ id, text string }

// Field is a one-line text box. commit gets its text on Enter or on leaving it.
func (u *UI) Field(id string, r gfx.Rect, label, value string, commit func(string)) {
	u.Add(r, Widget{
		Control: host.Control{ID: id, Role: host.TextBox, Label: label, Value: value},
		Cursor:  "text", Input: commit,
	})
	th := u.Theme
	focused := u.focus == id
	edited := u.typing.id == id
	u.Fill(r, Radius, th.Background)
	u.Outline(r, Radius, 1, th.Border)
	if edited {
		value = u.typing.text
	}
	style := gfx.Style{Size: TextSize, Color: th.Text, Literal: true}
	inner := r.Inset(10, 8)
	width := style.Width(value)
	x := inner.X
	if focused {
		u.Outline(r, Radius, 2, th.Relinked)
		x = min(x, inner.Right()-width)
	}
	u.Clip(inner.Inset(-2, -4), func() {
		switch {
		case edited:
			u.Fill(gfx.Rect{X: x + width, Y: inner.Y, W: 1.5, H: inner.H}, 0, th.Text)
		case focused:
			// Until a key is typed, the whole text is selected.
			u.Fill(gfx.Rect{X: x - 1, Y: inner.Y, W: width + 2, H: inner.H}, 2, theme.Fade(th.Relinked, 0.3))
		}
		u.Text(style, x, r.MidY(), value)
	})
}

func (u *UI) input(e host.Input) bool {
	w := u.find(e.ID)
	if w == nil || w.Input == nil {
		return false
	}
	if w.Role == host.TextBox && !e.Done {
		u.typing = typing{e.ID, e.Value}
		return true
	}
	u.typing = typing{}
	w.Input(e.Value)
	return true
}

func (u *UI) typeText(text string) bool {
	if !u.Typing() {
		return false
	}
	u.typing = typing{u.focus, u.typing.text + text}
	return true
}

func (u *UI) edit(key string) {
	switch key {
	case "Enter":
		u.commit()
	case "Backspace", "Delete":
		_, size := utf8.DecodeLastRuneInString(u.typing.text)
		u.typing = typing{u.focus, u.typing.text[:len(u.typing.text)-size]}
	}
}

func (u *UI) commit() {
	if u.typing.id != "" {
		u.input(host.Input{ID: u.typing.id, Value: u.typing.text, Done: true})
	}
}
