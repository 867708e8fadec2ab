package graph

import "math"

// Ring returns the cycle 0, 1, …, n − 1, for n ≥ 3.
func (b *Builder) Ring(n int) *Graph {
	pairs := b.scratch(2 * n)[:0]
	for v := range n {
		pairs = append(pairs, int32(v), int32((v+1)%n))
	}
	return b.asNumbered(n, pairs)
}

// LatticeSide returns the side L of the periodic lattice that stands for n
// nodes. A square lattice has an even side, so that it stays bipartite.
func LatticeSide(n int, triangular bool) int {
	root := math.Sqrt(float64(n))
	if triangular {
		return max(3, int(math.Round(root)))
	}
	return max(4, 2*int(math.Round(root/2)))
}

// Lattice returns a periodic square or triangular lattice of about n nodes.
// Node y·L + x links to (x + 1, y) and (x, y + 1), and if triangular to (x + 1, y + 1).
func (b *Builder) Lattice(n int, triangular bool) *Graph {
	side := LatticeSide(n, triangular)
	moves := []struct{ x, y int }{{1, 0}, {0, 1}, {1, 1}}
	if !triangular {
		moves = moves[:2]
	}
	pairs := b.scratch(2 * len(moves) * side * side)[:0]
	for y := range side {
		for x := range side {
			for _, move := range moves {
				toX, toY := (x+move.x)%side, (y+move.y)%side
				pairs = append(pairs, int32(y*side+x), int32(toY*side+toX))
			}
		}
	}
	return b.asNumbered(side*side, pairs)
}
