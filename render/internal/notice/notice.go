// Package notice shows messages, and the progress of long requests, over the app.
package notice

import (
	"fmt"
	"slices"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// A Notice is a message. It is literal text, so it may quote a user.
type Notice struct {
	Text string
	// Problem keeps the notice until it is dismissed. Others go by themselves.
	Problem bool
	// Topic, if set, lets a later notice on the same topic replace this one.
	Topic string
	// Button, if set, labels a button that dismisses the notice and calls Press.
	Button string
	Press  func()

	age float64 // in seconds
}

func (n Notice) fades() bool { return !n.Problem }

func (n Notice) replaces(old Notice) bool {
	sameTopic := n.Topic != "" && n.Topic == old.Topic
	return sameTopic || n.Text == old.Text || n.fades() && old.fades()
}

// A Board holds the notices on screen, oldest first.
type Board struct {
	// Study, if set, is asked whether the tools are loading.
	Study *study.Study

	ui       *ui.UI
	announce func(text string)
	notices  []Notice
	inDialog bool // at the last Update
}

// NewBoard returns an empty board, which also says each notice through announce.
func NewBoard(u *ui.UI, announce func(text string)) *Board {
	return &Board{ui: u, announce: announce}
}

// Problem shows a problem.
func (b *Board) Problem(text string) { b.Show(Notice{Text: text, Problem: true}) }

// Show adds a notice.
func (b *Board) Show(n Notice) {
	const mostNotices = 4
	n.Text = words.Clipped(n.Text, 700)
	b.notices = append(slices.DeleteFunc(b.notices, n.replaces), n)
	b.notices = b.notices[max(len(b.notices)-mostNotices, 0):]
	b.ui.Invalidate()
	b.announce(n.Text)
}

// Dismiss removes the notices for which gone is true.
func (b *Board) Dismiss(gone func(Notice) bool) {
	before := len(b.notices)
	b.notices = slices.DeleteFunc(b.notices, gone)
	if len(b.notices) != before {
		b.ui.Invalidate()
	}
}

// Clear removes all notices.
func (b *Board) Clear() { b.Dismiss(func(Notice) bool { return true }) }

// Texts lists what is shown.
func (b *Board) Texts() (texts []string) {
	for _, n := range b.notices {
		texts = append(texts, n.Text)
	}
	return texts
}

// Settled reports whether no notice will go by itself.
func (b *Board) Settled() bool { return !slices.ContainsFunc(b.notices, Notice.fades) }

// Update lets dt seconds pass. A notice stays long enough to be read.
func (b *Board) Update(dt float64) {
	const lettersPerSecond = 20
	if b.ui.InDialog() && !b.inDialog {
		b.Dismiss(Notice.fades) // the user has moved on, and they could cover the dialog
	}
	b.inDialog = b.ui.InDialog()
	for i := range b.notices {
		b.notices[i].age += dt
	}
	b.Dismiss(func(n Notice) bool { return n.fades() && n.age > 3+float64(len(n.Text))/lettersPerSecond })
}

// A Task is a request that gets a card with a progress bar while it runs.
type Task struct {
	ID, Text string
	Request  *study.Request
	Cancel   func()
}

// loadingText is said while a request waits for the program that does fits, files and exports.
const loadingText = "Loading the tools…"

// Declare stacks the tasks and then the notices upward from the foot of column.
func (b *Board) Declare(column gfx.Rect, tasks ...Task) {
	b.ui.Group("Messages")
	for _, t := range tasks {
		if t.Request.Running() {
			b.declareTask(&column, t)
		}
	}
	// A fit or a figure's analysis has no card of its own.
	saidLoading := slices.ContainsFunc(tasks, func(t Task) bool { return t.Request.Loading() })
	if b.Study != nil && b.Study.LoadingTools() && !saidLoading {
		card := b.cutCard(&column, "tools", 44).Inset(14, 12)
		b.ui.Describe("tools", card, loadingText)
		b.ui.Write(card, b.ui.Body(), loadingText)
	}
	for i, n := range slices.Backward(b.notices) {
		b.declareNotice(&column, fmt.Sprint("notice.", i), n)
	}
}

func (b *Board) cutCard(column *gfx.Rect, id string, height float64) gfx.Rect {
	card := column.CutBottom(height)
	column.CutBottom(6)
	b.ui.Add(card, ui.Widget{Control: host.Control{ID: id + ".card"}, Hidden: true})
	b.ui.Card(card)
	return card
}

func (b *Board) declareNotice(column *gfx.Rect, id string, n Notice) {
	u := b.ui
	style := ui.Literal(u.Body())
	dismiss := func() { b.Dismiss(func(other Notice) bool { return other.Text == n.Text }) }
	text := n.Text
	if n.Problem {
		text = "Problem: " + text
	}
	height := ui.ParagraphHeight(style, text, column.W-62) + 24
	if n.Button != "" {
		height += ui.RowHeight + 6
	}
	card := b.cutCard(column, id, height)
	if n.Problem {
		u.Outline(card, 12, 1.5, u.Theme.Problem)
	}
	side := card.CutRight(46)
	card.CutLeft(16)
	card.CutTop(12)
	u.Prose(id, &card, style, text)
	if n.Button != "" {
		card.CutTop(6)
		u.Flow(&card, ui.Action{ID: id + ".more", Button: ui.Button{Label: n.Button}, Press: func() {
			dismiss()
			n.Press()
		}})
	}
	corner := side.CutTop(44).Centred(ui.RowHeight, ui.RowHeight)
	u.Button(id+".close", corner, ui.Button{Icon: ui.Close, Name: "Dismiss", Quiet: true}, dismiss)
}

func (b *Board) declareTask(column *gfx.Rect, t Task) {
	u := b.ui
	card := b.cutCard(column, t.ID, 58).Inset(14, 12)
	u.FlushRight(&card, ui.Action{ID: t.ID + ".cancel", Button: ui.Button{Label: "Cancel"}, Press: t.Cancel})
	card.CutRight(8)
	text := fmt.Sprintf("%s… %.0f%%", t.Text, 100*t.Request.Progress)
	if t.Request.Loading() {
		text = loadingText
	}
	u.Describe(t.ID, card, text)
	u.Progress(card.CutBottom(5), t.Request.Progress)
	u.Write(card, ui.Literal(u.Body()), text)
}
