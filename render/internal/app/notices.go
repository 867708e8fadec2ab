package app

import (
	"fmt"
	"slices"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/ui"
)

// A notice is a message over the app. It is literal text, so it may quote a user.
type notice struct {
	text    string
	problem bool
	// dialog, if set, is offered for more.
	dialog string
	age    float64
}

func (n notice) fades() bool { return !n.problem }

func (a *App) problem(text string) { a.notify(notice{text: text, problem: true}) }

func (a *App) notify(n notice) {
	const most = 4
	n.text = clipped(n.text, 700)
	a.notices = slices.DeleteFunc(a.notices, func(old notice) bool {
		return old.text == n.text || old.fades() && n.fades() || old.dialog != "" && n.dialog != ""
	})
	a.notices, a.dirty = append(a.notices[max(len(a.notices)-most+1, 0):], n), true
	a.host.Announce(n.text)
}

func (a *App) ageNotices(dt float64) {
	for i := range a.notices {
		a.notices[i].age += dt
	}
	before := len(a.notices)
	a.notices = slices.DeleteFunc(a.notices, func(n notice) bool { return n.fades() && n.age > 3+float64(len(n.text))/20 })
	a.dirty = a.dirty || len(a.notices) != before
}

func (a *App) declareNotices() {
	u := a.ui
	u.Group("Messages")
	column := u.Bounds.Inset(gutter, 0)
	if stage := a.layout.stage; stage.W > 420 && !u.InDialog() {
		column = stage
	}
	// They rise from the foot of the stage, where they hide no control.
	bottom := u.Bounds.Bottom() - gutter
	for _, below := range []gfx.Rect{a.layout.transport, a.layout.tour} {
		if !below.Empty() && !u.InDialog() && below.Y > u.Bounds.MidY() {
			bottom = min(bottom, below.Y-gutter)
		}
	}
	column = column.Centred(min(column.W, 560), 0)
	column.Y, column.H = 0, bottom
	a.errandCard(&column, "reading", "Reading "+clipped(a.files.attempt.Name, 40), a.files.reading, a.cancelReading)
	a.errandCard(&column, "exporting", "Exporting", a.exporting, a.exporting.Cancel)
	for i, n := range slices.Backward(a.notices) {
		a.noticeCard(&column, fmt.Sprint("notice.", i), n)
	}
}

func (a *App) messageCard(column *gfx.Rect, id string, height float64) gfx.Rect {
	card := column.CutBottom(height)
	column.CutBottom(6)
	a.ui.Add(card, ui.Widget{Control: host.Control{ID: id + ".card"}, Hidden: true})
	a.ui.Card(card)
	return card
}

func (a *App) noticeCard(column *gfx.Rect, id string, n notice) {
	u, style := a.ui, literal(a.body())
	dismiss := func() {
		a.notices = slices.DeleteFunc(a.notices, func(other notice) bool { return other.text == n.text })
	}
	text := n.text
	if n.problem {
		text = "Problem: " + text
	}
	height := float64(len(style.Wrap(text, column.W-62)))*style.LineHeight() + 24
	if n.dialog != "" {
		height += ui.RowHeight + 6
	}
	card := a.messageCard(column, id, height)
	if n.problem {
		u.Outline(card, 12, 1.5, u.Theme.Problem)
	}
	side := card.CutRight(46)
	card.CutLeft(16)
	card.CutTop(12)
	u.Prose(id, &card, style, text)
	if card.CutTop(6); n.dialog != "" {
		u.Flow(&card, ui.Action{ID: id + ".more", Button: ui.Button{Label: "Reading options"}, Press: func() { dismiss(); a.open(n.dialog) }})
	}
	u.Button(id+".close", side.CutTop(44).Centred(ui.RowHeight, ui.RowHeight), ui.Button{Icon: ui.Close, Name: "Dismiss", Quiet: true}, dismiss)
}

func (a *App) errandCard(column *gfx.Rect, id, text string, e *study.Errand, cancel func()) {
	if !e.Running() {
		return
	}
	u := a.ui
	card := a.messageCard(column, id, 58).Inset(14, 12)
	u.FlushRight(&card, ui.Action{ID: id + ".cancel", Button: ui.Button{Label: "Cancel"}, Press: cancel})
	card.CutRight(8)
	text = fmt.Sprintf("%s… %.0f%%", text, 100*e.Progress)
	u.Describe(id, card, text)
	u.Progress(card.CutBottom(5), e.Progress)
	u.Write(card, literal(a.body()), text)
}
