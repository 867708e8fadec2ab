package ui

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/typeset"
)

// A Tile is a card of a gallery: a picture over a title and a few words.
type Tile struct {
	ID            string
	Title, Detail string
	Tag           string // short text before the title, such as a figure's number
	Hint          string
	Chosen        bool
	// Paint draws the picture. It is called only while the picture is in view.
	Paint func(r gfx.Rect)
	Press func()
	// Extra, if set, is a small button in the picture's corner.
	Extra *Action
}

const tilePadding = 10

// Tiles cuts rows of tiles, each at least a given width, from the top of space.
func (u *UI) Tiles(space *gfx.Rect, leastWidth float64, tiles []Tile) {
	columns := max(int((space.W+Gap)/(leastWidth+Gap)), 1)
	width := space.Column(0, columns, Gap).W
	pictureHeight := min(0.58*width, 170)
	for len(tiles) > 0 {
		row := tiles[:min(columns, len(tiles))]
		tiles = tiles[len(row):]
		textHeight := 0.0
		for _, t := range row {
			textHeight = max(textHeight, u.Measure(width-2*tilePadding, func(space *gfx.Rect) { u.tileText(space, t) }))
		}
		strip := space.CutTop(pictureHeight + textHeight + 2*tilePadding)
		for i, t := range row {
			u.tile(strip.Column(i, columns, Gap), pictureHeight, t)
		}
		space.CutTop(Gap)
	}
}

func (t Tile) heading() string {
	if t.Tag == "" {
		return t.Title
	}
	return t.Tag + " · " + t.Title
}

func (u *UI) tile(r gfx.Rect, pictureHeight float64, t Tile) {
	control := host.Control{ID: t.ID, Role: host.Button, Label: typeset.Plain(t.heading() + ". " + t.Detail + " " + t.Hint)}
	if t.Chosen {
		control.Role = host.Toggle
		control.Pressed = true
	}
	u.Add(r, Widget{Control: control, Hint: t.Hint, Press: t.Press})
	picture := r
	picture = picture.CutTop(pictureHeight+6).Inset(6, 6)
	if u.InView(r) {
		edge := u.Theme.Border
		if t.Chosen {
			u.Fill(r, Radius, u.Theme.Raised)
			edge = u.Theme.Muted
		}
		u.Outline(r, Radius, 1, edge)
		u.paintHighlight(t.ID, r, Radius)
		u.Fill(picture, Radius-3, u.Theme.Background)
		t.Paint(picture.Inset(4, 4))
		text := r.Inset(tilePadding, tilePadding)
		text.CutTop(pictureHeight - 2)
		u.tileText(&text, t)
	}
	if t.Extra != nil {
		corner := picture.Inset(3, 3)
		corner = corner.CutTop(28)
		u.Button(t.Extra.ID, corner.CutRight(28), t.Extra.Button, t.Extra.Press)
	}
}

func (u *UI) tileText(space *gfx.Rect, t Tile) {
	u.Paragraph(space, u.Bold(13.5), t.heading())
	if t.Detail != "" {
		u.Paragraph(space, u.Small(), t.Detail)
	}
}
