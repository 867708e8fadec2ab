package stage

import (
	"image/color"
	"slices"
	"testing"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/tiles"
)

// eachLattice runs a test on tiles of both shapes under both rules, half-way through.
func eachLattice(t *testing.T, test func(t *testing.T, s *Stage, p *scene.Player)) {
	for _, model := range []string{"square", "triangular"} {
		for _, rule := range []string{"box", "link"} {
			t.Run(model+" "+rule, func(t *testing.T) {
				p := scene.NewPlayer(newRun(t, 400, "model", model, "rule", rule))
				p.Seek(p.Run().Reaching(0.5))
				test(t, stageFor(p, Clusters), p)
			})
		}
	}
}

func TestAPatchIsASupernodeAndItsOutlineItsRole(t *testing.T) {
	eachLattice(t, func(t *testing.T, s *Stage, p *scene.Player) {
		run, step := p.Run(), p.T()
		picture := painted(s).tiles
		colourOf := func(v int32) color.NRGBA {
			return color.NRGBA{R: picture.Cells[v].R, G: picture.Cells[v].G, B: picture.Cells[v].B, A: 255}
		}
		for v := range int32(run.N0()) {
			owner := run.Owner(v, step)
			if colourOf(v) != colourOf(owner) || (colourOf(v) == theme.Dark().Largest) != (owner == run.Largest(step)) {
				t.Fatalf("cell %d of supernode %d is %v", v, owner, colourOf(v))
			}
			want := tiles.Plain
			if owner == run.Target(step+1) {
				want = tiles.Target
			} else if run.Owner(v, step+1) == run.Merged(step+1) {
				want = tiles.Absorbed
			}
			if got := picture.Cells[v].Style(); got != want {
				t.Fatalf("cell %d has style %d, want %d", v, got, want)
			}
		}
	})
}

func TestPointingAtTilesAgreesWithDiscs(t *testing.T) {
	eachLattice(t, func(t *testing.T, s *Stage, p *scene.Player) {
		discs := stageFor(p, Supernodes)
		for v := range int32(p.Run().N0()) {
			got, _ := s.Info(v)
			if at, _ := s.NodeAt(got.X, got.Y); at != v {
				t.Fatalf("cell %d is at the place of %d", at, v)
			}
			want, _ := discs.Info(v)
			want.X, want.Y, want.Radius = got.X, got.Y, got.Radius
			owner := p.Run().Owner(v, p.T())
			if state := &discs.discs().state; got != want || got.Degree != int(state.Degree[owner]) || got.Mass != int(state.Mass[owner]) {
				t.Fatalf("cell %d: got %+v, want %+v", v, got, want)
			}
		}
		if node, ok := s.NodeAt(5, 250); ok {
			t.Errorf("cell %d is beside the lattice", node)
		}
	})
}

func TestArrowKeysGoStraightAcrossTiles(t *testing.T) {
	eachLattice(t, func(t *testing.T, s *Stage, p *scene.Player) {
		p.Seek(0)
		s.Settle()
		for _, direction := range [][2]float64{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
			cell, _ := s.Toward(None, 0, 0)
			start, _ := s.Info(cell)
			for range 4 {
				cell, _ = s.Toward(cell, direction[0], direction[1])
			}
			end, _ := s.Info(cell)
			dx, dy := (end.X-start.X)/start.Radius/2, (end.Y-start.Y)/start.Radius/2
			ahead, aside := dx*direction[0]+dy*direction[1], dx*direction[1]+dy*direction[0]
			if ahead < 3.4 || ahead > 4.01 || aside*aside > 1e-6 {
				t.Errorf("four moves toward %v went %.2f, %.2f cells", direction, dx, dy)
			}
		}
	})
}

func TestTilesLookTheSameHoweverTheyWereReached(t *testing.T) {
	eachLattice(t, func(t *testing.T, direct *Stage, p *scene.Player) {
		q := scene.NewPlayer(p.Run())
		wandering := stageFor(q, Supernodes)
		wandering.SetView(Clusters)
		for _, step := range []int{25, 3, p.T() + 1, p.T()} {
			q.Seek(step)
			wandering.Hover(int32(step))
			for range 5 {
				wandering.Update(frame)
				painted(wandering)
			}
		}
		wandering.Hover(None)
		rest(t, wandering)
		got, want := painted(wandering), painted(direct)
		if len(got.discs) > 0 || !slices.Equal(got.tiles.Cells, want.tiles.Cells) || got.tiles.Outlines != want.tiles.Outlines {
			t.Error("the pictures differ")
		}
	})
}

func TestMergingPatchesEqualsFindingThemAfresh(t *testing.T) {
	eachLattice(t, func(t *testing.T, _ *Stage, p *scene.Player) {
		run := p.Run()
		merging := newTileDrawing(run, &options{})
		afresh := newTileDrawing(run, &options{})
		merging.findPatches(0)
		for stride := 1; merging.patches.T < run.Steps(); stride = stride%7 + 1 {
			step := min(merging.patches.T+stride, run.Steps())
			merging.mergePatches(step)
			afresh.findPatches(step)
			samePatches := slices.Equal(merging.patches.Owner, afresh.patches.Owner)
			if !samePatches || !slices.Equal(merging.tints, afresh.tints) || !slices.Equal(merging.picture.Cells, afresh.picture.Cells) {
				t.Fatalf("they differ at step %d", step)
			}
		}
	})
}

func TestALatticeTooLargeForDiscsIsAlwaysTiles(t *testing.T) {
	s, p := newStage(t, 2*scene.MaxNodes, "model", "square")
	if picture := painted(s); !s.Tiled() || len(picture.discs) > 0 || len(picture.tiles.Cells) != p.Run().N0() {
		t.Errorf("got %d discs", len(picture.discs))
	}
}
