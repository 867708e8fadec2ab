// Package tourcard leads through the chapters of package tour.
package tourcard

import (
	"fmt"
	"slices"
	"strconv"

	"rsrlab/render/host"
	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/tour"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// A Card shows the present chapter. Set its exported fields before use.
type Card struct {
	UI      *ui.UI
	Host    host.Host
	Store   state.Store
	Notices *notice.Board
	// PressKey does what a key does.
	PressKey func(name string)
	// CanReturnTo reports whether a state can still be shown: the tour closes a local file.
	CanReturnTo func(state.State) bool

	// interrupted is the state to return to, if the tour was started from one.
	interrupted *state.State
	// measured is what height was measured for.
	measured measurement
	height   float64
}

type measurement struct {
	chapter int
	screen  arrange.Screen
	width   float64
}

const margin = 14

// Chapter returns the present chapter, if the tour is on.
func (c *Card) Chapter() (chapter tour.Chapter, on bool) {
	number := c.Store.Current().Chapter
	if number == 0 {
		return tour.Chapter{}, false
	}
	return tour.Chapters[tour.Place(number)], true
}

// Toggle starts the tour, or leaves it for the state that it interrupted.
func (c *Card) Toggle() {
	current := c.Store.Current()
	if current.Chapter == 0 {
		c.interrupted = &current
		c.turnTo(0)
		return
	}
	s, _ := state.Parse(state.Welcome)
	if current.Embedded() {
		s = state.Defaults()
	}
	s.Playing = !c.Host.Display().ReducedMotion
	if c.interrupted != nil && c.CanReturnTo(*c.interrupted) {
		s = *c.interrupted
	}
	s.KeepLooks(current)
	c.interrupted = nil
	c.report(c.Store.Replace(s))
}

func (c *Card) report(err error) {
	if err != nil {
		c.Notices.Problem(words.Sentence(err))
	}
}

// turnTo shows the chapter at an index of tour.Chapters.
func (c *Card) turnTo(place int) {
	chapter := tour.Chapters[place]
	c.report(c.Store.Set(state.Setting{Name: "tour", Text: strconv.Itoa(chapter.Number)}))
	c.Host.Announce(typeset.Plain(fmt.Sprintf("Chapter %d, %s. %s %s", place+1, chapter.Title, chapter.Text, chapter.Try)))
}

func (c *Card) try(chapter tour.Chapter) {
	if chapter.Key != "" {
		c.PressKey(chapter.Key)
		return
	}
	c.report(c.Store.Set(state.Split(chapter.Does)...))
}

// Height returns the height of the card at a width.
func (c *Card) Height(screen arrange.Screen, width float64) float64 {
	wanted := measurement{c.Store.Current().Chapter, screen, width}
	if wanted != c.measured {
		c.measured = wanted
		c.height = c.UI.Measure(width-2*margin, func(space *gfx.Rect) { c.declareText(space, screen) }) + 2*margin - 4
	}
	return c.height
}

// Declare paints the card, and a frame around what the chapter points at.
func (c *Card) Declare(layout arrange.Layout) {
	chapter, on := c.Chapter()
	if !on || layout.Tour.Empty() {
		return
	}
	u := c.UI
	u.Group("Tour")
	watched, _ := u.BoundsOf(chapter.Watch)
	if chapter.Watch == "scrubber" {
		watched = layout.Transport // its labels reach beyond the control
	}
	for _, p := range layout.Panels {
		if p.Figure.ID == chapter.Watch {
			watched = p.Rect
		}
	}
	u.Outline(watched, 12, 2, u.Theme.Target)
	u.Card(layout.Tour)
	space := layout.Tour.Inset(margin, margin-6)
	c.declareText(&space, layout.Screen)
}

func (c *Card) declareText(space *gfx.Rect, screen arrange.Screen) {
	u := c.UI
	chapter, _ := c.Chapter()
	place := tour.Place(chapter.Number)
	title := fmt.Sprintf("%d/%d · %s", place+1, len(tour.Chapters), chapter.Title)
	head := space.CutTop(ui.RowHeight)
	u.Write(head, u.Bold(ui.TitleSize+1), title)
	u.Describe("tour.title", head, title)

	var try []ui.Action
	if chapter.Button != "" {
		try = append(try, ui.Action{ID: "tour.try", Button: ui.Button{Label: chapter.Button}, Press: func() { c.try(chapter) }})
	}
	turns := c.turnButtons(place)
	leave := ui.Action{ID: "tour.close", Button: ui.Button{Icon: ui.Close, Name: "Leave the tour", Quiet: true}, Press: c.Toggle}
	if space.W > 700 {
		c.declareColumns(space, chapter)
		u.FlushRight(&head, slices.Concat(try, turns, []ui.Action{leave})...)
		return
	}
	style := u.Body()
	style.Size = 13.5
	if screen.Low {
		style.Size = 12.5
	}
	c.declareParagraphs(space, space, style, chapter)
	space.CutTop(6)
	foot := space.CutTop(ui.RowHeight)
	left := foot.CutLeft(foot.W - u.RowWidth(turns...))
	u.Flow(&left, try...)
	u.FlushRight(&foot, turns...)
	u.FlushRight(&head, leave)
}

// declareColumns sets the text beside the thing to try. One column across a wide card
// would make lines too long to read.
func (c *Card) declareColumns(space *gfx.Rect, chapter tour.Chapter) {
	style := c.UI.Body()
	style.Size = 15.5
	space.CutTop(2)
	right := *space
	left := right.CutLeft(min(0.6*space.W, 560))
	right.CutLeft(min(0.04*space.W, 60))
	right.W = min(right.W, 440)
	c.declareParagraphs(&left, &right, style, chapter)
	space.CutTop(max(left.Y, right.Y) - space.Y)
}

func (c *Card) declareParagraphs(textSpace, trySpace *gfx.Rect, style gfx.Style, chapter tour.Chapter) {
	c.UI.Prose("tour.text", textSpace, style, chapter.Text)
	if trySpace == textSpace {
		trySpace.CutTop(4)
	}
	style.Bold = true
	c.UI.Prose("tour.todo", trySpace, style, "Try it: "+chapter.Try)
}

func (c *Card) turnButtons(place int) []ui.Action {
	back := ui.Action{ID: "tour.back", Button: ui.Button{Label: "Back", Disabled: place == 0}, Press: func() { c.turnTo(place - 1) }}
	next := ui.Action{ID: "tour.next", Button: ui.Button{Label: "Next", Primary: true}, Press: func() { c.turnTo(place + 1) }}
	if place == len(tour.Chapters)-1 {
		next.Label = "Finish"
		next.Press = c.Toggle
	}
	return []ui.Action{back, next}
}
