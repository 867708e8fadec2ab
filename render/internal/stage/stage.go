// Package stage animates a run and paints it, with no tie to any screen.
//
// The picture that a step settles into is a function of the run, the step and
// the viewport alone. Everything on the stage eases toward that picture from
// wherever it is, so stepping, seeking, picking and switching views need no
// animations of their own and none of them can make the picture jump.
//
// A graph is drawn as discs and lines (the disc_ files), or, if it is a lattice
// in the Clusters view, as tiles (the tile_ files). Coordinates are logical
// pixels, with y down.
package stage

import (
	"image/color"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/tiles"
)

// A Painter draws the stage's shapes, each over those before it. It should
// clip to the viewport.
type Painter interface {
	Disc(x, y, r float32, c color.NRGBA)
	// Square fills a square, given by its centre and half its side.
	Square(x, y, half float32, c color.NRGBA)
	// Ring draws an outline centred on radius r.
	Ring(x, y, r, width float32, c color.NRGBA)
	// Glow draws a soft light that fades to nothing at radius r.
	Glow(x, y, r float32, c color.NRGBA)
	// Line draws a segment with round ends.
	Line(x0, y0, x1, y1, width float32, c color.NRGBA)
	// Label draws bold, literal text centred on (x, y).
	Label(x, y, size float32, c color.NRGBA, text string)
	// Tiles draws a lattice. The picture is valid until the stage next changes.
	Tiles(picture *tiles.Picture)
}

// A View is a way of showing the run.
type View int

const (
	// Supernodes shows the coarse-grained graph.
	Supernodes View = iota
	// Clusters keeps the original graph in place and colours it by supernode.
	Clusters
)

// ViewNamed returns the view for a value of the view parameter.
func ViewNamed(name string) View {
	if name == "clusters" {
		return Clusters
	}
	return Supernodes
}

// tiled reports whether a run is drawn as tiles in a view.
func tiled(run *scene.Run, view View) bool {
	return run.IsLattice() && (view == Clusters || run.Size() > scene.MaxNodes)
}

// A drawing is everything on the stage that belongs to one graph, drawn in one
// way. Its nodes are original nodes, and must exist.
type drawing interface {
	common() *drawingBase
	// setRun switches to another run with the same start.
	setRun(run *scene.Run)
	// layOut spends at most about so much work on step t's layout.
	layOut(t, work int) (ready bool)
	// update moves everything for dt seconds, or all the way if cut is set.
	update(player *scene.Player, dt float64, cut bool) (changed bool)
	// finish cuts to the final picture of a step that has been laid out.
	finish(player *scene.Player)
	settled(t int) bool
	paint(p Painter, palette *palette, opacity float64)

	partition() *scene.Partition
	nodeNear(x, y, tolerance float64) int32
	toward(from int32, dx, dy float64) int32
	info(node int32) Info
	drag(node int32, x, y float64)
	drop()
	// unpin lets go of all dragged nodes, and pinned reports whether there are any.
	unpin()
	pinned() bool
}

// drawingBase is what both kinds of drawing have.
type drawingBase struct {
	*options
	run    *scene.Run
	camera camera
	// hovered is the original node whose step is previewed, or None.
	hovered int32
	// needsFit is set when the places, and so the camera, must be found again.
	needsFit bool
	// begun is set by the first update, before which there is nothing to show.
	begun bool
}

func newDrawingBase(run *scene.Run, o *options) drawingBase {
	return drawingBase{options: o, run: run, camera: camera{viewport: &o.viewport}, hovered: None, needsFit: true}
}

func (d *drawingBase) common() *drawingBase { return d }

// options are the settings that outlast a change of graph.
type options struct {
	viewport      viewport
	view          View
	reducedMotion bool
	strongLinks   bool
	// scale enlarges lines, marks and labels.
	scale float64
}

// crossfadeTime is how many seconds one drawing takes to replace another.
const crossfadeTime = 0.45

// A Stage shows whatever its player is at. It reads the player in Update and
// never changes it.
type Stage struct {
	player *scene.Player
	options

	current drawing
	// leaving is the last drawing while it fades out, and crossfade goes from 0 to 1.
	leaving   drawing
	crossfade float64

	repaint bool
}

// New returns a stage for a player. Give it a viewport before the first Update.
func New(player *scene.Player) *Stage {
	s := &Stage{player: player, options: options{scale: 1}, crossfade: 1}
	s.current = s.newDrawing()
	return s
}

func (s *Stage) newDrawing() drawing {
	if s.Tiled() {
		return newTileDrawing(s.player.Run(), &s.options)
	}
	return newDiscDrawing(s.player.Run(), &s.options)
}

// Tiled reports whether the run is drawn as tiles.
func (s *Stage) Tiled() bool { return tiled(s.player.Run(), s.view) }

// SetViewport sets the rectangle that the graph is fitted into.
func (s *Stage) SetViewport(x, y, width, height float64) {
	v := viewport{x, y, width, height}
	if v != s.viewport {
		s.viewport = v
		s.refit()
	}
}

// SetView switches the view.
func (s *Stage) SetView(v View) { s.view = v }

// SetReducedMotion replaces all gliding, zooming and flashing by plain cuts.
func (s *Stage) SetReducedMotion(on bool) { s.reducedMotion = on }

// SetScale multiplies the size of lines, marks and labels, for large type.
func (s *Stage) SetScale(factor float64) {
	if factor > 0 && factor != s.scale {
		s.scale = factor
		s.refit()
	}
}

// SetStrongLinks draws links wider and with more contrast, as a projector needs.
func (s *Stage) SetStrongLinks(on bool) {
	if on != s.strongLinks {
		s.strongLinks = on
		s.repaint = true
	}
}

func (s *Stage) refit() {
	s.current.common().needsFit = true
	s.repaint = true
}

// Update lets dt seconds pass and reports whether Paint would now draw
// something new. Keep calling it when it returns false: it also lays out the
// steps ahead, a bounded amount each time, and costs nothing once that is done.
func (s *Stage) Update(dt float64) (changed bool) {
	const longestFrame = 0.25
	dt = clamp(dt, 0, longestFrame)
	s.followPlayer()
	if s.viewport.empty() {
		return false
	}
	changed = s.repaint || s.leaving != nil
	s.repaint = false
	if s.leaving != nil {
		s.crossfade += dt / crossfadeTime
		if s.crossfade >= 1 || s.reducedMotion {
			s.endCrossfade()
		}
	}
	moved := s.current.update(s.player, dt, s.reducedMotion)
	return changed || moved
}

func (s *Stage) endCrossfade() {
	s.leaving = nil
	s.crossfade = 1
}

// Settled reports whether, as of the last Update, the picture is final for the
// player's step.
func (s *Stage) Settled() bool {
	return s.leaving == nil && s.current.common().run == s.player.Run() && s.drawnAsWanted() && s.current.settled(s.player.T())
}

// Prepare does a slice of the layout for the player's step, a few hundredths
// of a second's worth, and reports whether all of it is done. Exports call it
// until then; on screen Update is enough.
func (s *Stage) Prepare() (ready bool) {
	const slice = 100_000
	s.followPlayer()
	return s.current.layOut(s.player.T(), slice)
}

// Settle cuts to the final picture of the player's step, however long the
// layout takes.
func (s *Stage) Settle() {
	for ready := false; !ready; {
		ready = s.Prepare()
	}
	s.endCrossfade()
	s.repaint = true
	if !s.viewport.empty() {
		s.current.finish(s.player)
	}
}

// drawnAsWanted reports whether the drawing is of the kind that the view needs.
func (s *Stage) drawnAsWanted() bool {
	_, isTiles := s.current.(*tileDrawing)
	return isTiles == s.Tiled()
}

// followPlayer takes up the player's run, in the kind of drawing that it needs.
func (s *Stage) followPlayer() {
	run, shown := s.player.Run(), s.current.common()
	switch {
	case !run.SameStart(shown.run) || !s.drawnAsWanted():
		// Of two drawings in mid-fade, the more visible one goes on fading.
		if shown.begun && (s.leaving == nil || s.crossfade > 0.5) {
			s.leaving = s.current
			s.crossfade = 1 - s.crossfade
		}
		s.current = s.newDrawing()
	case run != shown.run:
		s.current.setRun(run)
	}
}

// Paint draws the stage as the last Update left it.
func (s *Stage) Paint(p Painter, th *theme.Theme) {
	if s.leaving != nil {
		s.leaving.paint(p, paletteOf(th), 1-smooth(0, 0.7, s.crossfade))
	}
	if s.current.common().begun {
		s.current.paint(p, paletteOf(th), smooth(0, 1, s.crossfade))
	}
}
