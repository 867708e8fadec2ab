package stage

import (
	"math"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

// A Still is a small picture of one step, without marks or labels. It lays out
// that step alone, so its nodes lie elsewhere than on a Stage.
type Still struct {
	run  *scene.Run
	view View
	// Either tiles is set, or the rest.
	tiles  *tileDrawing
	state  scene.State
	discs  scene.State // the state whose supernodes are the discs
	places []layout.Point
}

// NewStill returns the picture of a run after t steps, or of its end if that comes sooner.
func NewStill(run *scene.Run, t int, view View) *Still {
	s := &Still{run: run, view: view}
	t = min(max(t, 0), run.Steps())
	if tiled(run, view) {
		s.tiles = newTileDrawing(run, &options{scale: 1})
		s.tiles.findPatches(t)
		return s
	}
	s.state.Seek(run, t)
	s.discs = s.state
	if view == Clusters {
		s.discs = scene.State{}
		s.discs.Seek(run, 0)
	}
	s.places = layout.Snapshot(run, &s.discs)
	return s
}

// Paint draws the picture as large as a rectangle allows.
func (s *Still) Paint(p Painter, th *theme.Theme, x, y, width, height float64) {
	area := viewport{x, y, width, height}
	switch {
	case area.empty():
	case s.tiles != nil:
		s.tiles.viewport = area
		s.tiles.fitCamera()
		s.tiles.camera.cutTo(s.tiles.camera.fitted)
		s.tiles.paint(p, paletteOf(th), 1)
	default:
		s.paintDiscs(p, paletteOf(th), area)
	}
}

func (s *Still) radius(v int32) float64 {
	return layout.Radius(float64(s.discs.Mass[v]) / s.run.MeanMass())
}

func (s *Still) paintDiscs(p Painter, colours *palette, area viewport) {
	const margin = 3
	c := camera{viewport: &area}
	c.fit(fitDiscs(s.discs.Live, s.places, s.radius, area, margin))
	c.cutTo(c.fitted)
	projection := c.projection()
	onScreen := func(v int32) (x, y float32) {
		screenX, screenY := projection.toScreen(s.places[v].X, s.places[v].Y)
		return float32(screenX), float32(screenY)
	}

	th := colours.theme
	links := s.discs.Links
	opacity := linkOpacity(len(links), len(s.discs.Live))
	for i := 1; i < len(links); i += 2 {
		from, to := links[i-1], links[i]
		x0, y0 := onScreen(from)
		x1, y1 := onScreen(to)
		wraps := s.run.IsLattice() && math.Hypot(float64(x1-x0), float64(y1-y0)) > area.shortSide()/2
		colour := th.Link
		if from == s.discs.Largest || to == s.discs.Largest {
			colour = blend(colour, th.Largest, 0.4)
		}
		if !wraps {
			p.Line(x0, y0, x1, y1, 1, faded(colour, opacity))
		}
	}
	for _, v := range s.discs.Live {
		t := massTint(&s.state.Partition, v)
		if s.view == Clusters {
			t = clusterTint(s.run, &s.state.Partition, s.state.Owner[v])
		}
		x, y := onScreen(v)
		p.Disc(x, y, float32(max(s.radius(v)*projection.scale, 1.2)), colours.tints[t])
	}
}
