package app

import (
	"fmt"
	"strconv"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/tour"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
)

func (a *App) chapter() tour.Chapter { return tour.Chapters[a.values.Int("tour")-1] }

// toggleTour starts the tour, or leaves it for the state that it interrupted.
func (a *App) toggleTour() {
	if a.offerTour = false; a.values["tour"] == "0" {
		a.beforeTour = a.current()
		a.turnTo(1)
		return
	}
	v := a.beforeTour
	if v == nil || a.files.awaited(v) && v["graph"] == "" {
		v = state.Base(0)
		v["play"], v["embed"] = bit(!a.display.ReducedMotion), a.values["embed"]
	}
	v["theme"], a.beforeTour = a.values["theme"], nil
	a.adoptSomehow(v)
}

func (a *App) turnTo(number int) {
	a.change("tour", strconv.Itoa(number))
	c := a.chapter()
	a.host.Announce(typeset.Plain(fmt.Sprintf("Chapter %d, %s. %s %s", number, c.Title, c.Text, c.Try)))
}

func (a *App) tryIt(c tour.Chapter) {
	if c.Key != "" {
		a.shortcut(host.Key{Name: c.Key})
	} else if err := a.set(state.Split(c.Does)...); err != nil {
		a.problem(sentence(err))
	}
}

const tourMargin = 14

func (a *App) tourHeight(width float64) float64 {
	if key := (measuredTour{a.values["tour"], width}); key != a.tourMeasured {
		a.tourMeasured, a.tourCardHeight = key, a.ui.Measure(width-2*tourMargin, a.tourText)+2*tourMargin-4
	}
	return a.tourCardHeight
}

type measuredTour struct {
	chapter string
	width   float64
}

func (a *App) tourText(space *gfx.Rect) {
	u, c, number := a.ui, a.chapter(), a.values.Int("tour")
	style := a.body()
	if space.W > 900 {
		style.Size = 15.5
	} else if a.layout.low {
		style.Size = 12.5
	}
	title := fmt.Sprintf("%d/%d · %s", number, len(tour.Chapters), c.Title)
	head := space.CutTop(ui.RowHeight)
	next := ui.Action{ID: "tour.next", Button: ui.Button{Label: "Next", Primary: true}, Press: func() { a.turnTo(number + 1) }}
	if number == len(tour.Chapters) {
		next.Label, next.Press = "Finish", a.toggleTour
	}
	actions := []ui.Action{{ID: "tour.back", Button: ui.Button{Label: "Back", Disabled: number == 1}, Press: func() { a.turnTo(number - 1) }}, next}
	var try []ui.Action
	if c.Button != "" {
		try = append(try, ui.Action{ID: "tour.try", Button: ui.Button{Label: c.Button}, Press: func() { a.tryIt(c) }})
	}
	leave := ui.Action{ID: "tour.close", Button: ui.Button{Icon: ui.Close, Name: "Leave the tour", Quiet: true}, Press: a.toggleTour}

	u.Write(head, a.bold(ui.TitleSize+1), title)
	u.Describe("tour.title", head, title)
	space.CutTop(2)
	u.Prose("tour.text", space, style, c.Text)
	space.CutTop(4)
	style.Bold = true
	u.Prose("tour.todo", space, style, "Try it: "+c.Try)
	if space.W > 700 {
		u.FlushRight(&head, append(append(try, actions...), leave)...)
		return
	}
	space.CutTop(6)
	foot := space.CutTop(ui.RowHeight)
	left := foot.CutLeft(foot.W - u.RowWidth(actions...))
	u.Flow(&left, try...)
	u.FlushRight(&foot, actions...)
	u.FlushRight(&head, leave)
}

func (a *App) tourCard(card gfx.Rect) {
	if card.Empty() {
		return
	}
	u := a.ui
	u.Group("Tour")
	watched, _ := u.BoundsOf(a.chapter().Watch)
	for _, p := range a.layout.panels {
		if p.figure.ID == a.chapter().Watch {
			watched = p.Rect
		}
	}
	u.Outline(watched, 12, 2, u.Theme.Target)
	u.Card(card)
	space := card.Inset(tourMargin, tourMargin-6)
	a.tourText(&space)
}
