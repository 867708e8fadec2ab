package tiles

import (
	"image/color"
	"iter"
)

// Runs yields each stretch of a row whose cells have one colour, as a polygon.
// The polygon is valid until the next is yielded.
func (p *Picture) Runs() iter.Seq2[color.NRGBA, []Point] {
	return func(yield func(color.NRGBA, []Point) bool) {
		var polygon []Point
		for row := range p.Side {
			colourAt := func(column int) color.NRGBA {
				c := p.Cells[row*p.Side+column%p.Side]
				return color.NRGBA{R: c.R, G: c.G, B: c.B, A: 255}
			}
			end := p.firstColumn(row) + p.Side
			for first := p.firstColumn(row); first < end; {
				last := first
				for last+1 < end && colourAt(last+1) == colourAt(first) {
					last++
				}
				polygon = p.appendRun(polygon[:0], row, first, last)
				if !yield(colourAt(first), polygon) {
					return
				}
				first = last + 1
			}
		}
	}
}

// appendRun appends the corners of the cells from column first to last, clockwise.
func (g Grid) appendRun(polygon []Point, row, first, last int) []Point {
	add := func(column int, corners ...int) {
		centre := g.centre(column, row)
		for _, i := range corners {
			polygon = append(polygon, Point{centre.X + g.corners()[i].X, centre.Y + g.corners()[i].Y})
		}
	}
	add(last, 0, 1)
	if !g.Hexagons {
		add(first, 2, 3)
		return polygon
	}
	for column := last; column >= first; column-- {
		add(column, 2, 3)
	}
	for column := first; column <= last; column++ {
		add(column, 4, 5)
	}
	return polygon
}

// Edges yields the two ends of each side that a style outlines. A Plain border
// comes once, though it belongs to two patches. The others come moved inward by
// half their width, to where a stroke should run.
func (p *Picture) Edges(style Style) iter.Seq2[Point, Point] {
	return func(yield func(from, to Point) bool) {
		corners, moves := p.corners(), p.Moves()
		inset := p.Outlines[style].Width / p.CellWidth / 2
		if style == Plain {
			moves = moves[:len(moves)/2]
			inset = 0
		}
		for i, cell := range p.Cells {
			if style != Plain && cell.Style() != style {
				continue
			}
			centre := p.Centre(int32(i))
			for side, move := range moves {
				if !cell.Borders(side) {
					continue
				}
				outward := p.Offset(move)
				x, y := centre.X-outward.X*inset, centre.Y-outward.Y*inset
				from, to := corners[side], corners[(side+1)%len(corners)]
				if !yield(Point{x + from.X, y + from.Y}, Point{x + to.X, y + to.Y}) {
					return
				}
			}
		}
	}
}
