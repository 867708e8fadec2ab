package scene

import "rsrlab/engine"

// The largest graphs that the stage draws.
const (
	// MaxNodes and MaxLinks limit a graph of discs and lines.
	MaxNodes = 20_000
	MaxLinks = 100_000
	// MaxCells limits a lattice, which beyond MaxNodes is always drawn as tiles.
	MaxCells = 250_000
)

// MaxSize returns the largest N* of a setup that the stage draws.
func MaxSize(setup engine.Setup) int {
	if isLattice(setup) {
		return MaxCells
	}
	return MaxNodes
}

func isLattice(setup engine.Setup) bool {
	shape := setup.Geometry(MaxCells).Shape
	return shape == engine.SquareShape || shape == engine.TriangularShape
}
