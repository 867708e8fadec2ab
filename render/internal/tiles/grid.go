// Package tiles pictures a periodic lattice as filled cells: squares for the
// square lattice, and hexagons for the triangular one, so that two cells touch
// exactly when their nodes are linked.
//
// A Picture has four bytes a cell, however large it is shown. The screen draws
// it with one quad and a shader, and exports with Rasterize or with Runs and Edges.
package tiles

import "math"

// A Grid is the shape of a lattice. Cell row·Side + column is the node of that
// number in graph.Builder.Lattice.
//
// Lengths are in cell widths, so the centres of neighbours are 1 apart. The
// origin is the top left corner, and y points down.
//
// Each row of hexagons lies half a cell further left than the one above. The
// cells that this pushes out on the left come back on the right, which keeps
// the picture a rectangle.
type Grid struct {
	Side     int
	Hexagons bool
}

// A Point is a place in a Grid.
type Point struct{ X, Y float64 }

const (
	// hexagonRowHeight, √3/2, is the distance between rows of hexagons.
	hexagonRowHeight = 0.8660254037844386
	// hexagonRadius, 1/√3, is the distance from a hexagon's centre to its corners.
	hexagonRadius = 0.5773502691896258
)

// A Move leads to a neighbour, by so many columns and rows.
type Move struct{ Columns, Rows int }

// A cell's sides are numbered clockwise from the right one.
var (
	squareMoves  = []Move{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}
	hexagonMoves = []Move{{1, 0}, {1, 1}, {0, 1}, {-1, 0}, {-1, -1}, {0, -1}}

	// Side i runs from corner i to corner i + 1.
	squareCorners  = []Point{{0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}, {-0.5, -0.5}}
	hexagonCorners = []Point{
		{0.5, -hexagonRadius / 2}, {0.5, hexagonRadius / 2}, {0, hexagonRadius},
		{-0.5, hexagonRadius / 2}, {-0.5, -hexagonRadius / 2}, {0, -hexagonRadius},
	}
)

// Moves lists the move across each side of a cell. The caller must not change it.
func (g Grid) Moves() []Move {
	if g.Hexagons {
		return hexagonMoves
	}
	return squareMoves
}

func (g Grid) corners() []Point {
	if g.Hexagons {
		return hexagonCorners
	}
	return squareCorners
}

// Size returns the width and height of the whole grid.
func (g Grid) Size() (width, height float64) {
	side := float64(g.Side)
	if g.Hexagons {
		return side + 0.5, (side-1)*hexagonRowHeight + 2*hexagonRadius
	}
	return side, side
}

// Offset returns how far a move goes.
func (g Grid) Offset(m Move) Point {
	columns, rows := float64(m.Columns), float64(m.Rows)
	if g.Hexagons {
		return Point{columns - rows/2, rows * hexagonRowHeight}
	}
	return Point{columns, rows}
}

// firstColumn returns the column of a row's leftmost cell.
func (g Grid) firstColumn(row int) int {
	if g.Hexagons {
		return (row + 1) / 2
	}
	return 0
}

// centre returns the centre of a cell whose column has not been wrapped round.
func (g Grid) centre(column, row int) Point {
	p := g.Offset(Move{column, row})
	if g.Hexagons {
		return Point{p.X + 0.5, p.Y + hexagonRadius}
	}
	return Point{p.X + 0.5, p.Y + 0.5}
}

// Centre returns the centre of a cell.
func (g Grid) Centre(cell int32) Point {
	column, row := int(cell)%g.Side, int(cell)/g.Side
	if column < g.firstColumn(row) {
		column += g.Side
	}
	return g.centre(column, row)
}

// Neighbour returns the cell that a move leads to, across the grid's edge if need be.
func (g Grid) Neighbour(cell int32, m Move) int32 {
	column := g.wrap(int(cell)%g.Side + m.Columns)
	row := g.wrap(int(cell)/g.Side + m.Rows)
	return int32(row*g.Side + column)
}

// MostSides is the most sides that a cell has.
const MostSides = 6

// Neighbours appends the cell across each side to dst.
func (g Grid) Neighbours(dst []int32, cell int32) []int32 {
	column, row := int(cell)%g.Side, int(cell)/g.Side
	for _, m := range g.Moves() {
		dst = append(dst, int32(g.wrap(row+m.Rows)*g.Side+g.wrap(column+m.Columns)))
	}
	return dst
}

// wrap brings a row or column that is just outside the grid back in.
func (g Grid) wrap(i int) int {
	switch i {
	case -1:
		return g.Side - 1
	case g.Side:
		return 0
	}
	return i
}

// CellAt returns the cell that covers a point, and the point's offset from its centre.
func (g Grid) CellAt(p Point) (cell int32, offset Point, ok bool) {
	column, row := int(math.Floor(p.X)), int(math.Floor(p.Y))
	if g.Hexagons {
		column, row = g.nearestHexagon(p)
	}
	place := column - g.firstColumn(row)
	if row < 0 || row >= g.Side || place < 0 || place >= g.Side {
		return 0, Point{}, false
	}
	centre := g.centre(column, row)
	return int32(row*g.Side + column%g.Side), Point{p.X - centre.X, p.Y - centre.Y}, true
}

// nearestHexagon compares the nearest centres in the rows above and below a point.
func (g Grid) nearestHexagon(p Point) (column, row int) {
	above := int(math.Floor((p.Y - hexagonRadius) / hexagonRowHeight))
	least := math.Inf(1)
	for _, r := range [...]int{above, above + 1} {
		c := int(math.Floor(p.X + float64(r)/2))
		centre := g.centre(c, r)
		dx, dy := p.X-centre.X, p.Y-centre.Y
		if squared := dx*dx + dy*dy; squared < least {
			least = squared
			column, row = c, r
		}
	}
	return column, row
}
