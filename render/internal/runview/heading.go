package runview

import (
	"rsrlab/render/internal/caption"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/ui"
)

// OffersTour reports whether the stage's heading has the button that starts the tour.
func (a *Area) OffersTour() bool { return !a.places.heading.Empty() && a.isWide() }

func (a *Area) isWide() bool { return a.bounds.W > 600 }

// declareHeading says what this is, what the rule is, and why anyone cares.
func (a *Area) declareHeading(space *gfx.Rect, tour ui.Action) {
	u := a.UI
	setup := a.First().Run().Setup()
	nameStyle := u.Bold(min(a.bounds.W/21, 24))
	ruleStyle := u.Body()
	reasonStyle := u.Small()
	if a.isWide() {
		ruleStyle.Size = 16
		reasonStyle.Size = 14
	} else {
		ruleStyle.Size = 13
	}
	row := space.CutTop(1.5 * nameStyle.Size)
	if a.isWide() && tour.Press != nil {
		corner := row.CutRight(u.RowWidth(tour)+2).Centred(u.RowWidth(tour)+2, ui.RowHeight)
		corner.CutRight(2)
		u.FlushRight(&corner, tour)
	}
	u.Write(row, nameStyle, caption.Process(setup))
	u.Describe("heading", row, caption.Process(setup))
	u.Prose("heading.rule", space, ruleStyle, caption.Rule(setup))
	// The reason is for newcomers, so it is left out once a user has opened a network.
	if setup.Network == "" && !a.screen.Low {
		u.Prose("heading.reason", space, reasonStyle, caption.Reason(setup))
	}
	space.CutTop(4)
}

func (a *Area) titleHeight(half gfx.Rect) float64 {
	if half.W < 260 {
		return 52
	}
	if half.H < 260 {
		return 40
	}
	return 66
}

// declareCompared paints both runs, each under its name in the colour of its curves.
func (a *Area) declareCompared() {
	u := a.UI
	titles := caption.Titles(a.First().Run(), a.Second().Run())
	for i, v := range a.views {
		r := a.places.titles[i]
		nameStyle := u.Bold(min(max(r.W/14, 13.5), 19))
		nameStyle.Color = chart.Side(i)(u.Theme)
		detailStyle := u.Small()
		detailStyle.Size = min(max(r.W/22, 11.5), 14)
		detailStyle.Size *= min(1, r.W/detailStyle.Width(titles[i].Detail))
		lines := []string{titles[i].Detail, caption.Largest(v.Run(), v.Player.T())}
		if r.H < 50 {
			lines = lines[1:]
		}
		u.Describe("title."+v.id, r, titles[i].Name+". "+ui.Spoken(titles[i].Detail+". "+lines[len(lines)-1], false))
		lineHeight := r.H / (float64(len(lines)) + 1.35)
		u.Write(r.CutTop(1.25*lineHeight), nameStyle, titles[i].Name)
		for j, line := range lines {
			if j == len(lines)-1 {
				detailStyle.Color = u.Theme.Text
			}
			u.Write(r.CutTop(lineHeight), detailStyle, line)
		}
		v.declare("The graph: " + titles[i].Name)
	}
}
