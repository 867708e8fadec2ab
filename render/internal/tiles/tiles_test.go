package tiles

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rsrlab/engine/graph"
)

var grids = []Grid{{Side: 6}, {Side: 6, Hexagons: true}, {Side: 7, Hexagons: true}}

func TestCellsTouchExactlyWhenTheirNodesAreLinked(t *testing.T) {
	for _, g := range grids {
		lattice := new(graph.Builder).Lattice(g.Side*g.Side, g.Hexagons)
		linked := map[int32][]int32{}
		for link := range slices.Chunk(lattice.Pairs(), 2) {
			linked[link[0]] = append(linked[link[0]], link[1])
			linked[link[1]] = append(linked[link[1]], link[0])
		}
		for cell := range int32(lattice.Nodes()) {
			var neighbours []int32
			for _, move := range g.Moves() {
				neighbour := g.Neighbour(cell, move)
				neighbours = append(neighbours, neighbour)
				centre, offset := g.Centre(cell), g.Offset(move)
				across, _, inside := g.CellAt(Point{centre.X + 0.51*offset.X, centre.Y + 0.51*offset.Y})
				within, _, _ := g.CellAt(Point{centre.X + 0.49*offset.X, centre.Y + 0.49*offset.Y})
				if within != cell || inside && across != neighbour {
					t.Fatalf("%+v: the side %v of cell %d lies between cells %d and %d", g, move, cell, within, across)
				}
			}
			slices.Sort(neighbours)
			slices.Sort(linked[cell])
			if !slices.Equal(neighbours, linked[cell]) {
				t.Fatalf("%+v: cell %d touches %v and is linked to %v", g, cell, neighbours, linked[cell])
			}
		}
	}
}

// randomPicture has three patches, each of its own shade of red.
func randomPicture(g Grid) (*Picture, []int32) {
	random := rand.New(rand.NewPCG(1, 2))
	p := &Picture{Grid: g, Cells: make([]Cell, g.Side*g.Side), CellWidth: 20, Opacity: 1}
	patch := make([]int32, len(p.Cells))
	for i := range patch {
		patch[i] = random.Int32N(3)
		p.Cells[i].R = uint8(80 * (patch[i] + 1))
	}
	p.FindBorders(patch)
	return p, patch
}

func TestOutlinesLieBetweenPatchesOnly(t *testing.T) {
	blue := color.RGBA{B: 255, A: 255}
	for _, g := range grids {
		p, patch := randomPicture(g)
		p.Outlines[Plain] = Outline{Color: color.NRGBA(blue), Width: 4}
		pixels := image.NewRGBA(image.Rect(0, 0, 200, 200))
		p.Rasterize(pixels, 1)
		borders := 0
		for cell := range int32(len(patch)) {
			for _, move := range g.Moves() {
				want := color.RGBA{R: p.Cells[cell].R, A: 255}
				if patch[cell] != patch[g.Neighbour(cell, move)] {
					want = blue
					borders++
				}
				centre, offset := g.Centre(cell), g.Offset(move)
				x, y := p.ToScreen(Point{centre.X + 0.43*offset.X, centre.Y + 0.43*offset.Y})
				if got := pixels.RGBAAt(int(x), int(y)); got != want {
					t.Fatalf("%+v: cell %d is %v at its side %v, want %v", g, cell, got, move, want)
				}
			}
		}
		edges := 0
		for range p.Edges(Plain) {
			edges++
		}
		if 2*edges != borders {
			t.Errorf("%+v: got %d edges for %d sides", g, edges, borders)
		}
	}
}

func TestRunsCoverEachColoursCells(t *testing.T) {
	for _, g := range grids {
		p, _ := randomPicture(g)
		cellArea := g.Offset(Move{Rows: 1}).Y
		uncovered := map[uint8]float64{}
		for _, cell := range p.Cells {
			uncovered[cell.R] += cellArea
		}
		for ink, polygon := range p.Runs() {
			for i, a := range polygon {
				b := polygon[(i+1)%len(polygon)]
				uncovered[ink.R] -= (a.X*b.Y - b.X*a.Y) / 2
			}
		}
		for red, area := range uncovered {
			if math.Abs(area) > 1e-9 {
				t.Errorf("%+v: the runs of red %d miss an area of %g", g, red, area)
			}
		}
	}
}
