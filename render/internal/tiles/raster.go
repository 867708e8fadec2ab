package tiles

import (
	"image"
	"image/color"
	"math"
)

// Rasterize draws the picture over an opaque image that has scale pixels to a
// logical pixel. It does what the shader does.
func (p *Picture) Rasterize(dst *image.RGBA, scale float64) {
	width, height := p.Size()
	left, top := p.Left*scale, p.Top*scale
	cellPixels := p.CellWidth * scale
	bounds := image.Rect(int(left), int(top), int(left+width*cellPixels)+1, int(top+height*cellPixels)+1).Intersect(dst.Rect)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			index, offset, ok := p.CellAt(Point{(float64(x) + 0.5 - left) / cellPixels, (float64(y) + 0.5 - top) / cellPixels})
			if !ok {
				continue
			}
			cell := p.Cells[index]
			depth := p.distanceToBorder(cell, offset) * cellPixels
			ink := p.Outlines[Plain].over(color.RGBA{R: cell.R, G: cell.G, B: cell.B, A: 255}, depth, scale)
			if cell.Style() != Plain {
				ink = p.Outlines[cell.Style()].over(ink, depth, scale)
			}
			dst.SetRGBA(x, y, mix(dst.RGBAAt(x, y), ink, p.Opacity))
		}
	}
}

// distanceToBorder returns how far a point in a cell is from the nearest of the
// cell's sides that border another patch.
func (g Grid) distanceToBorder(cell Cell, offset Point) float64 {
	nearest := math.Inf(1)
	for side, move := range g.Moves() {
		if cell.Borders(side) {
			outward := g.Offset(move)
			nearest = min(nearest, 0.5-offset.X*outward.X-offset.Y*outward.Y)
		}
	}
	return nearest
}

// over draws the outline on a pixel that lies depth pixels inside the border.
func (o Outline) over(below color.RGBA, depth, scale float64) color.RGBA {
	width := o.Width * scale
	cover := min(width-depth+0.5, 2*width, 1)
	if cover <= 0 {
		return below
	}
	return mix(below, color.RGBA{R: o.Color.R, G: o.Color.G, B: o.Color.B, A: 255}, cover*float64(o.Color.A)/255)
}

func mix(a, b color.RGBA, share float64) color.RGBA {
	channel := func(from, to uint8) uint8 { return uint8(float64(from) + (float64(to)-float64(from))*share + 0.5) }
	return color.RGBA{R: channel(a.R, b.R), G: channel(a.G, b.G), B: channel(a.B, b.B), A: 255}
}
