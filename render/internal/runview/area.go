package runview

import (
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// An Area is the part of the screen where runs are drawn. Set its exported fields before use.
type Area struct {
	UI      *ui.UI
	Host    host.Host
	Store   state.Store
	Notices *notice.Board
	// Picked is called when the user's choice of target has changed the run.
	Picked func()

	// views holds the run that the user drives, and then any that follows it for
	// comparison. While it is empty, undrawn says why.
	views    []*View
	undrawn  string
	narrator narrator
	// showsNumbers puts the run's numbers in the caption's place.
	showsNumbers bool

	bounds gfx.Rect
	screen arrange.Screen
	places places
}

// Runs is what an Area is to show.
type Runs struct {
	// First is nil if there is no run to draw, and Undrawn then says why. Second is
	// nil unless two runs are compared.
	First, Second *scene.Run
	Undrawn       string
	// Network, if set, names the nodes of the runs that are on it.
	Network *netfile.Network
}

// First returns the view of the run that the user drives, or nil if none is drawn.
func (a *Area) First() *View { return a.viewAt(0) }

// Second returns the view of the run that is compared with the first, or nil.
func (a *Area) Second() *View { return a.viewAt(1) }

func (a *Area) viewAt(index int) *View {
	if index >= len(a.views) {
		return nil
	}
	return a.views[index]
}

// Undrawn says why there is no run.
func (a *Area) Undrawn() string { return a.undrawn }

// Show puts runs on the stage, as a state says.
func (a *Area) Show(runs Runs, s state.State) {
	a.undrawn = runs.Undrawn
	if runs.First == nil {
		a.views = nil
		return
	}
	if a.First() == nil {
		a.views = []*View{newView("stage", scene.NewPlayer(runs.First), a.UI, a.Host.Announce)}
		a.First().pick = a.pick
	}
	a.First().setRun(runs.First)
	setPlayer(a.First().Player, s)
	switch {
	case runs.Second == nil:
		a.views = a.views[:1]
	case a.Second() == nil:
		a.views = append(a.views, newView("stage.second", scene.NewFollower(runs.Second, a.First().Player), a.UI, a.Host.Announce))
	default:
		a.Second().setRun(runs.Second)
	}
	for _, v := range a.views {
		v.names = nil
		if runs.Network != nil && v.Run().Setup().Network != "" {
			v.names = &runs.Network.Names
		}
		v.clusters = s.View == state.Clusters
		v.Stage.SetView(stage.ViewNamed(string(s.View)))
		v.Stage.SetStrongLinks(s.Embedded())
	}
}

func setPlayer(p *scene.Player, s state.State) {
	p.Speed = s.Speed
	p.Loop = s.Loop
	if p.T() != s.Step {
		p.Seek(s.Step)
	}
	if s.Playing && (p.T() < p.Run().Steps() || p.Loop) {
		p.Play()
	} else {
		p.Pause()
	}
}

// Report writes the player's step and picks, and whether it plays, into a state.
func (a *Area) Report(s *state.State) {
	if a.First() != nil {
		s.Step = a.First().Player.T()
		s.Picks = a.First().Run().Picks()
		s.Playing = a.First().Player.Playing()
	}
}

func (a *Area) pick(node int32) {
	if a.First() == nil {
		return
	}
	err := a.First().Player.Pick(node)
	if err != nil {
		a.Notices.Problem(words.Sentence(err))
		return
	}
	a.Picked()
	a.Host.Announce("It is the next target.")
}

// Update lets dt seconds pass, and reports whether the player moved or stopped.
func (a *Area) Update(dt float64, layout arrange.Layout, reducedMotion bool) (moved bool) {
	a.bounds = layout.Stage
	a.screen = layout.Screen
	a.places = places{}
	if a.First() == nil {
		return false
	}
	player := a.First().Player
	moved = player.Advance(dt)
	if moved && layout.ShowsRun() {
		a.UI.Invalidate()
	}
	if !a.bounds.Empty() {
		a.places = a.divide()
		for i, v := range a.views {
			v.update(dt, a.places.graphs[i], reducedMotion)
		}
	}
	news := a.narrator.update(player, dt)
	if news != "" {
		a.Host.Announce(news)
	}
	return moved
}

// Settled reports whether the picture stays as it is until something happens.
func (a *Area) Settled() bool {
	for _, v := range a.views {
		if v.Player.Playing() || !a.bounds.Empty() && !v.Stage.Settled() {
			return false
		}
	}
	return true
}

// Zoom magnifies each stage about its middle. A factor of 0 fits the graphs again.
func (a *Area) Zoom(factor float64) {
	for _, v := range a.views {
		if factor == 0 {
			v.Stage.ResetCamera()
		} else {
			v.Stage.ZoomAt(v.bounds.MidX(), v.bounds.MidY(), factor)
		}
	}
}

// PreviewHubHit shows what a step on the largest supernode would absorb, in place
// of the coming step, whenever the user points at nothing else.
func (a *Area) PreviewHubHit(on bool) {
	if a.First() != nil {
		a.First().previewsHubHit = on
	}
}

// Declare paints the area where the last Update put it. The heading, if there is room
// for one, gets the button that starts the tour.
func (a *Area) Declare(tour ui.Action) {
	if a.bounds.Empty() {
		return
	}
	u := a.UI
	u.Group("Stage")
	if a.First() == nil {
		style := ui.Literal(u.Body()).Aligned(typeset.Center)
		width := min(a.bounds.W-20, 420)
		space := a.bounds.Centred(width, ui.ParagraphHeight(style, a.undrawn, width))
		u.Prose("undrawn", &space, style, a.undrawn)
		return
	}
	if !a.places.heading.Empty() {
		heading := a.places.heading
		a.declareHeading(&heading, tour)
	}
	if a.Second() == nil {
		a.First().declare("The graph")
	} else {
		a.declareCompared()
	}
	a.declareCaption()
	a.declareLegend()
}

// PaintTips describes the node under the pointer. It goes over the other parts.
func (a *Area) PaintTips() {
	if a.bounds.Empty() {
		return
	}
	for _, v := range a.views {
		v.paintTip(a.bounds)
	}
}
