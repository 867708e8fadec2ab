package runview

import (
	"fmt"
	"strings"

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

	// first is nil while no run is drawn, and undrawn then says why.
	first    *View
	undrawn  string
	narrator narrator
	bounds   gfx.Rect
	screen   arrange.Screen
}

// Runs is what an Area is to show.
type Runs struct {
	// First is nil if there is no run to draw, and Undrawn then says why.
	First   *scene.Run
	Undrawn string
	// Network, if set, names the nodes.
	Network *netfile.Network
}

// First returns the view of the run that the user drives, or nil if none is drawn.
func (a *Area) First() *View { return a.first }

// Undrawn says why there is no run.
func (a *Area) Undrawn() string { return a.undrawn }

// Show puts runs on the stage, as a state says.
func (a *Area) Show(runs Runs, s state.State) {
	a.undrawn = runs.Undrawn
	if runs.First == nil {
		a.first = nil
		return
	}
	if a.first == nil {
		a.first = newView("stage", scene.NewPlayer(runs.First), a.UI, a.Host.Announce)
		a.first.pick = a.pick
	}
	v := a.first
	v.setRun(runs.First)
	v.names = nil
	if runs.Network != nil {
		v.names = &runs.Network.Names
	}
	v.clusters = s.View == state.Clusters
	v.Stage.SetView(stage.ViewNamed(string(s.View)))
	setPlayer(v.Player, s)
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
	if a.first != nil {
		s.Step = a.first.Player.T()
		s.Picks = a.first.Run().Picks()
		s.Playing = a.first.Player.Playing()
	}
}

func (a *Area) pick(node int32) {
	if a.first == nil {
		return
	}
	if err := a.first.Player.Pick(node); err != nil {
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
	if a.first == nil {
		return false
	}
	moved = a.first.Player.Advance(dt)
	if moved && layout.ShowsRun() {
		a.UI.Invalidate()
	}
	if !a.bounds.Empty() {
		_, graph, _ := stageParts(a.bounds)
		a.first.update(dt, graph, reducedMotion)
	}
	news := a.narrator.update(a.first.Player, dt)
	if news != "" {
		a.Host.Announce(news)
	}
	return moved
}

// Settled reports whether the picture stays as it is until something happens.
func (a *Area) Settled() bool {
	if a.first == nil {
		return true
	}
	return !a.first.Player.Playing() && (a.bounds.Empty() || a.first.Stage.Settled())
}

// Zoom magnifies the stage about its middle. A factor of 0 fits the graph again.
func (a *Area) Zoom(factor float64) {
	v := a.first
	if factor == 0 {
		v.Stage.ResetCamera()
	} else {
		v.Stage.ZoomAt(v.bounds.MidX(), v.bounds.MidY(), factor)
	}
}

// stageParts divides the stage's area into the counters, the graph and the legend.
func stageParts(r gfx.Rect) (counters, graph, legend gfx.Rect) {
	height := 52.0
	if r.H < 360 || r.W < 420 {
		height = 40
	}
	counters = r.CutTop(height)
	if r.H > 150 {
		legend = r.CutBottom(height / 2)
	}
	return counters, r, legend
}

// Declare paints the area where the last Update put it.
func (a *Area) Declare() {
	if a.bounds.Empty() {
		return
	}
	u := a.UI
	u.Group("Stage")
	if a.first == nil {
		style := ui.Literal(u.Body()).Aligned(typeset.Center)
		width := min(a.bounds.W-20, 420)
		space := a.bounds.Centred(width, ui.ParagraphHeight(style, a.undrawn, width))
		u.Prose("undrawn", &space, style, a.undrawn)
		return
	}
	counters, _, legend := stageParts(a.bounds)
	a.first.declare("The graph")
	a.declareCounters(counters)
	a.declareLegend(legend)
}

// PaintTip describes the node under the pointer. It goes over the other parts.
func (a *Area) PaintTip() {
	if a.first != nil && !a.bounds.Empty() {
		a.first.paintTip(a.bounds)
	}
}

func (a *Area) declareCounters(r gfx.Rect) {
	u, run, t := a.UI, a.first.Run(), a.first.Player.T()
	c := run.Counts(t)
	label, value, gap := u.Small(), u.Bold(r.H*0.44), min(r.W/22, 30)
	if r.W < 420 {
		label.Size, gap = 11.5, 12
	}
	// Room for the widest number to come keeps the row still.
	widest := value.Width(strings.Repeat("0", len(words.Grouped(run.N0()))))
	x, said := r.X+4, ""
	for _, counter := range [][2]string{
		{"step", words.Grouped(t)}, {"nodes N", words.Grouped(c.Nodes)}, {"x = N/N_{0}", fmt.Sprintf("%.3f", run.X(t))},
		{"largest mass", words.Grouped(c.MMax)}, {"largest degree", words.Grouped(c.KMax)},
	} {
		width := max(label.Width(counter[0]), value.Width(counter[1]), widest)
		if x+width <= r.Right() {
			u.Text(label, x, r.Y+0.2*r.H, counter[0])
			u.Text(value, x, r.Y+0.64*r.H, counter[1])
		}
		x, said = x+width+gap, said+counter[0]+": "+counter[1]+". "
	}
	u.Describe("counters", r, typeset.Plain(said))
}

func (a *Area) declareLegend(r gfx.Rect) {
	if r.Empty() {
		return
	}
	u, style := a.UI, a.UI.Small()
	style.Size = min(13.5, r.W/29)
	stage.PaintLegend(u.Painter, u.Theme, r.X+4, r.MidY(), style.Size, a.first.Run().Annealed(), func(x float64, name string) float64 {
		u.Text(style, x, r.MidY(), name)
		return style.Width(name)
	})
}
