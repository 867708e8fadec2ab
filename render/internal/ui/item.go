package ui

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/typeset"
)

// Item is a row of a menu, or a card of a gallery.
type Item struct {
	Label, Detail string
	Tag           string // short text at the right, such as a key or a number
	Chosen        bool
	Framed        bool
}

// ItemHeight returns the height that shows all of item.
func (u *UI) ItemHeight(item Item, width float64) float64 {
	if item.Detail == "" {
		return RowHeight
	}
	return u.Measure(width, func(space *gfx.Rect) { u.itemText(space, item) }) + Gap
}

func (u *UI) itemText(space *gfx.Rect, item Item) {
	*space = space.Inset(12, 0)
	head := space.CutTop(RowHeight)
	small := gfx.Style{Size: SmallSize, Color: u.Theme.Muted}
	if item.Tag != "" {
		u.Write(head.CutRight(small.Width(item.Tag)+Gap), small.Aligned(typeset.Right), item.Tag)
	}
	if item.Chosen {
		check(u.pen(head.CutRight(22).MidX(), head.MidY(), 1, u.Theme.Text))
	}
	u.Write(head, gfx.Style{Size: TextSize, Bold: item.Detail != "" || item.Chosen, Color: u.Theme.Text}, item.Label)
	if item.Detail != "" {
		space.CutTop(-5)
		u.Paragraph(space, small, item.Detail)
	}
}

// Item declares and paints an item.
func (u *UI) Item(id string, r gfx.Rect, item Item, press func()) {
	name := item.Label
	for _, more := range []string{item.Tag, item.Detail} {
		if more != "" {
			name += ". " + more
		}
	}
	control := host.Control{ID: id, Role: host.Button, Label: typeset.Plain(name)}
	if item.Chosen {
		control.Role = host.Toggle
		control.Pressed = true
	}
	u.Add(r, Widget{Control: control, Press: press})
	if item.Chosen {
		u.Fill(r, Radius, u.Theme.Raised)
	}
	if item.Framed {
		u.Outline(r, Radius, 1, u.Theme.Border)
	}
	u.paintHighlight(id, r, Radius)
	u.itemText(&r, item)
}

// Row cuts an item from the top of space.
func (u *UI) Row(id string, space *gfx.Rect, item Item, press func()) {
	u.Item(id, space.CutTop(u.ItemHeight(item, space.W)), item, press)
}
