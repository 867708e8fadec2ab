// Package runview shows runs: a View is one run on its stage, and an Area is the
// part of the screen that holds the views, with their words and the playback bar.
package runview

import (
	"strings"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/ui"
)

// A View is the player, the stage and the pointer of one run.
type View struct {
	Player *scene.Player
	Stage  *stage.Stage

	id       string
	ui       *ui.UI
	announce func(text string)
	// pick makes a node the next target. It is nil where the user cannot choose.
	pick func(node int32)
	// names are those of a user's network, or nil.
	names    *netfile.Names
	clusters bool
	// previewsHubHit is set by Area.PreviewHubHit.
	previewsHubHit bool
	pointer        pointer
	bounds         gfx.Rect
}

func newView(id string, player *scene.Player, u *ui.UI, announce func(string)) *View {
	v := &View{Player: player, Stage: stage.New(player), id: id, ui: u, announce: announce}
	v.pointer.reset()
	return v
}

// Run returns the run that is shown.
func (v *View) Run() *scene.Run { return v.Player.Run() }

func (v *View) setRun(run *scene.Run) {
	old := v.Run()
	if run == old {
		return
	}
	v.Player.SetRun(run)
	if !run.SameStart(old) {
		v.pointer.reset()
	}
}

// update lets dt seconds pass on a stage that has the given place.
func (v *View) update(dt float64, bounds gfx.Rect, reducedMotion bool) {
	v.bounds = bounds
	v.Stage.SetViewport(bounds.X, bounds.Y, bounds.W, bounds.H)
	v.Stage.SetReducedMotion(reducedMotion)
	v.updateHover()
	changed := v.Stage.Update(dt)
	if changed {
		v.ui.Invalidate()
	}
}

func (v *View) declare(label string) {
	u := v.ui
	instructions := "Arrow keys choose a node."
	if v.pick != nil {
		instructions = "Arrow keys choose a node, and Enter makes it the next target."
	}
	u.Add(v.bounds, ui.Widget{
		Control: host.Control{ID: v.id, Role: host.Picture, Label: label, Value: instructions},
		Cursor:  v.pointer.cursor(), Pointer: v.handlePointer, Wheel: v.handleWheel, Key: v.handleKey,
	})
	u.Clip(v.bounds.Inset(-5, -4), func() { v.Stage.Paint(u.Painter, u.Theme) })
	if v.Stage.Rearranged() {
		corner := v.bounds
		corner.H = ui.RowHeight
		id := strings.Replace(v.id, "stage", "refit", 1)
		u.FlushRight(&corner, ui.Action{ID: id, Button: ui.Button{Label: "Fit to view", Hint: "Undo zooming and dragging (0)"}, Press: v.Stage.ResetCamera})
	}
}

func (v *View) ended() bool { return v.Player.T() == v.Run().Steps() }

func (v *View) isNextTarget(node int32) bool {
	t := v.Player.T()
	return !v.ended() && v.Run().Owner(node, t) == v.Run().Target(t+1)
}

// choose makes a node the next target, or takes the step if it already is.
func (v *View) choose(node int32) {
	if node == stage.None || v.pick == nil || v.ended() {
		return
	}
	if !v.isNextTarget(node) {
		v.pick(node)
		return
	}
	v.Player.Seek(v.Player.T() + 1)
	v.pointer.hovering = false // let the step be seen, not the next preview
	if !v.pointer.byKeys {
		v.pointer.chosen = stage.None
	}
}

// HitHub takes a step on the heaviest supernode.
func (v *View) HitHub() {
	hub := v.Run().Largest(v.Player.T())
	if hub == scene.None {
		return
	}
	if !v.isNextTarget(hub) {
		v.choose(hub)
	}
	if v.isNextTarget(hub) {
		v.choose(hub)
	}
}
