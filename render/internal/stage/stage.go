// Package stage animates a run and paints it, with no tie to any screen.
//
// The picture that a step settles into is a function of the run, the step and
// the viewport alone. Everything on the stage eases toward that picture from
// wherever it is, so stepping, seeking, picking and switching views need no
// animations of their own and none of them can make the picture jump.
//
// Coordinates are logical pixels, with y down.
package stage

import (
	"image/color"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

// A Painter draws the stage's shapes, each over those before it. It should
// clip to the viewport.
type Painter interface {
	Disc(x, y, r float32, c color.NRGBA)
	// Ring draws an outline centred on radius r.
	Ring(x, y, r, width float32, c color.NRGBA)
	// Glow draws a soft light that fades to nothing at radius r.
	Glow(x, y, r float32, c color.NRGBA)
	// Line draws a segment with round ends.
	Line(x0, y0, x1, y1, width float32, c color.NRGBA)
	// Label draws bold, literal text centred on (x, y).
	Label(x, y, size float32, c color.NRGBA, text string)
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

// crossfadeTime is how many seconds one graph takes to replace another.
const crossfadeTime = 0.45

// A Stage shows whatever its player is at. It reads the player in Update and
// never changes it.
type Stage struct {
	player *scene.Player
	options

	world *world
	// leaving is the last graph while it fades out, and arrived goes from 0 to 1.
	leaving *world
	arrived float64

	repaint bool
	palette palette
}

// options are the settings that outlast a change of graph.
type options struct {
	viewport      viewport
	view          View
	reducedMotion bool
	// scale enlarges lines, marks and labels.
	scale float64
}

// New returns a stage for a player. Give it a viewport before the first Update.
func New(player *scene.Player) *Stage {
	s := &Stage{player: player, options: options{scale: 1}, arrived: 1}
	s.world = newWorld(player.Run(), &s.options)
	return s
}

// SetViewport sets the rectangle that the graph is fitted into.
func (s *Stage) SetViewport(x, y, width, height float64) {
	if v := (viewport{x, y, width, height}); v != s.viewport {
		s.viewport, s.repaint, s.world.misplaced = v, true, true
	}
}

// SetView switches the view.
func (s *Stage) SetView(v View) { s.view = v }

// SetReducedMotion replaces all gliding, zooming and flashing by plain cuts.
func (s *Stage) SetReducedMotion(on bool) { s.reducedMotion = on }

// SetScale multiplies the size of lines, marks and labels, for large type.
func (s *Stage) SetScale(factor float64) {
	if factor > 0 && factor != s.scale {
		s.scale, s.repaint, s.world.misplaced = factor, true, true
	}
}

// Update lets dt seconds pass and reports whether Paint would now draw
// something new. Keep calling it when it returns false: it also lays out the
// steps ahead, a bounded amount each time, and costs nothing once that is done.
func (s *Stage) Update(dt float64) (changed bool) {
	const longestFrame = 0.25
	dt = min(max(dt, 0), longestFrame)
	s.adoptRun()
	if s.viewport.empty() {
		return false
	}
	changed, s.repaint = s.repaint, false
	if s.leaving != nil {
		changed = true
		if s.arrived += dt / crossfadeTime; s.arrived >= 1 || s.reducedMotion {
			s.leaving, s.arrived = nil, 1
		}
	}
	s.world.develop(s.player.T(), dt)
	return s.world.update(s.player, dt, s.reducedMotion) || changed
}

// Settled reports whether, as of the last Update, the picture is final for the
// player's step.
func (s *Stage) Settled() bool {
	return s.leaving == nil && s.world.run == s.player.Run() && s.world.settled(s.player.T())
}

// Prepare does a slice of the layout for the player's step, a few hundredths
// of a second's worth, and reports whether all of it is done. Exports call it
// until then; on screen Update is enough.
func (s *Stage) Prepare() (ready bool) {
	const slice = 100_000
	s.adoptRun()
	return s.world.developBy(s.player.T(), slice)
}

// Settle cuts to the final picture of the player's step, however long the
// layout takes.
func (s *Stage) Settle() {
	for ready := false; !ready; {
		ready = s.Prepare()
	}
	s.leaving, s.arrived, s.repaint = nil, 1, true
	for moving := !s.viewport.empty(); moving; {
		s.world.update(s.player, 0, true)
		moving = s.world.spacing
	}
}

// adoptRun follows the player to another run.
func (s *Stage) adoptRun() {
	run := s.player.Run()
	switch {
	case run == s.world.run:
	case run.SameStart(s.world.run):
		s.world.recut(run)
	default:
		// Of two graphs in mid-fade, the more visible one goes on fading.
		if s.leaving == nil || s.arrived > 0.5 {
			s.leaving, s.arrived = s.world, 1-s.arrived
		}
		s.world = newWorld(run, &s.options)
	}
}

// Paint draws the stage as the last Update left it.
func (s *Stage) Paint(p Painter, th *theme.Theme) {
	s.palette.use(th)
	if s.leaving != nil {
		s.leaving.paint(p, &s.palette, 1-smooth(0, 0.7, s.arrived))
	}
	s.world.paint(p, &s.palette, smooth(0, 1, s.arrived))
}
