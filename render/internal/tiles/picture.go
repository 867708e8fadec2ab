package tiles

import (
	_ "embed" // for the shader's source
	"image/color"
)

// Shader is the Kage program that draws a Picture whose Cells are its texture.
//
//go:embed shader.kage
var Shader []byte

// A Cell is laid out as a pixel of a texture.
type Cell struct {
	R, G, B uint8
	// Flags has bit i set if side i borders another patch. Its two highest bits
	// are the cell's Style.
	Flags uint8
}

// A Style chooses among a picture's Outlines.
type Style uint8

// The styles. Every patch has the Plain outline, and the others are drawn over it.
const (
	Plain Style = iota
	Target
	Absorbed
	styleCount
)

const (
	styleShift = 6
	borderBits = 1<<styleShift - 1
)

// Style returns the cell's style.
func (c Cell) Style() Style { return Style(c.Flags >> styleShift) }

// SetStyle changes the cell's style.
func (c *Cell) SetStyle(s Style) { c.Flags = c.Flags&borderBits | uint8(s)<<styleShift }

// Borders reports whether a side of the cell borders another patch.
func (c Cell) Borders(side int) bool { return c.Flags&(1<<side) != 0 }

// An Outline runs along the inside of a patch's border. Its width is in logical pixels.
type Outline struct {
	Color color.NRGBA
	Width float64
}

// A Picture is a coloured grid and its place on the screen.
type Picture struct {
	Grid
	Cells []Cell
	// Version changes whenever Cells do, so that a renderer can keep its copy.
	Version int

	// Left and Top place the grid's origin, and CellWidth scales it, in logical pixels.
	Left, Top, CellWidth float64
	Opacity              float64
	Outlines             [styleCount]Outline
}

// ToScreen returns where a point of the grid is shown.
func (p *Picture) ToScreen(at Point) (x, y float64) {
	return p.Left + at.X*p.CellWidth, p.Top + at.Y*p.CellWidth
}

// FindBorders flags every side at which two cells have different patches, and
// makes all cells Plain.
func (p *Picture) FindBorders(patch []int32) {
	side := p.Side
	for row := range side {
		own := patch[row*side:][:side]
		above := patch[(row+side-1)%side*side:][:side]
		below := patch[(row+1)%side*side:][:side]
		cells := p.Cells[row*side:][:side]
		left := side - 1
		for column, mine := range own {
			right := column + 1
			if right == side {
				right = 0
			}
			// The bits are in the order of Moves.
			if p.Hexagons {
				cells[column].Flags = bit(mine != own[right]) | bit(mine != below[right])<<1 | bit(mine != below[column])<<2 |
					bit(mine != own[left])<<3 | bit(mine != above[left])<<4 | bit(mine != above[column])<<5
			} else {
				cells[column].Flags = bit(mine != own[right]) | bit(mine != below[column])<<1 |
					bit(mine != own[left])<<2 | bit(mine != above[column])<<3
			}
			left = column
		}
	}
}

// RemoveBorder clears a side of a cell, and the opposite side of the neighbour there.
func (p *Picture) RemoveBorder(cell int32, side int, neighbour int32) {
	half := len(p.Moves()) / 2
	opposite := side + half
	if side >= half {
		opposite = side - half
	}
	p.Cells[cell].Flags &^= 1 << side
	p.Cells[neighbour].Flags &^= 1 << opposite
}

// bit turns true into 1. It compiles to code without a branch, which on random
// patches would often be mispredicted.
func bit(on bool) uint8 {
	if on {
		return 1
	}
	return 0
}
