package export

import (
	"image"
	"image/color"
	"math"

	"rsrlab/render/internal/tiles"
)

// raster is a stage.Painter on pixels. It finds coverage from distances, as the
// screen's shader does, which for small discs and lines is many times faster than
// scan-converting paths. Only text goes through the canvas.
type raster struct {
	vector
	image *image.RGBA
	scale float32
}

func (r raster) blend(x, y int, c color.NRGBA, cover float32) {
	if cover <= 0 {
		return
	}
	a := uint32(min(cover, 1)*float32(c.A)*(256.0/255) + 0.5)
	p := r.image.Pix[y*r.image.Stride+4*x:][:3]
	p[0] = uint8((uint32(p[0])*(256-a) + uint32(c.R)*a) >> 8)
	p[1] = uint8((uint32(p[1])*(256-a) + uint32(c.G)*a) >> 8)
	p[2] = uint8((uint32(p[2])*(256-a) + uint32(c.B)*a) >> 8)
}

func length(dx, dy float32) float32 { return float32(math.Sqrt(float64(dx*dx + dy*dy))) }

// span returns the pixels between two coordinates, within a limit.
func span(from, to float32, limit int) (int, int) {
	return int(min(max(from, 0), float32(limit))), int(min(max(to+1, 0), float32(limit)))
}

// radial paints around a point, with a coverage that depends on the distance in pixels.
func (r raster) radial(x, y, reach float32, c color.NRGBA, cover func(distance float32) float32) {
	x, y, reach = x*r.scale, y*r.scale, reach*r.scale+1
	left, right := span(x-reach, x+reach, r.image.Rect.Dx())
	top, bottom := span(y-reach, y+reach, r.image.Rect.Dy())
	for py := top; py < bottom && c.A > 0; py++ {
		for px := left; px < right; px++ {
			r.blend(px, py, c, cover(length(float32(px)+0.5-x, float32(py)+0.5-y)))
		}
	}
}

func (r raster) Disc(x, y, radius float32, c color.NRGBA) {
	r.radial(x, y, radius, c, func(d float32) float32 { return radius*r.scale + 0.5 - d })
}

func (r raster) Ring(x, y, radius, width float32, c color.NRGBA) {
	r.radial(x, y, radius+width, c, func(d float32) float32 {
		return width*r.scale/2 + 0.5 - max(d-radius*r.scale, radius*r.scale-d)
	})
}

func (r raster) Glow(x, y, radius float32, c color.NRGBA) {
	r.radial(x, y, radius, c, func(d float32) float32 {
		left := max(1-d/(radius*r.scale), 0)
		return left * left * (3 - 2*left)
	})
}

func (r raster) Line(x0, y0, x1, y1, width float32, c color.NRGBA) {
	x0, y0, x1, y1, half := x0*r.scale, y0*r.scale, x1*r.scale, y1*r.scale, width*r.scale/2
	dx, dy, reach := x1-x0, y1-y0, half+1
	top, bottom := span(min(y0, y1)-reach, max(y0, y1)+reach, r.image.Rect.Dy())
	for py := top; py < bottom; py++ {
		y, from, to := float32(py)+0.5-y0, float32(0), float32(1)
		if dy != 0 { // only part of the segment comes near this row
			from, to = min(max((y-reach)/dy, 0), 1), min(max((y+reach)/dy, 0), 1)
		}
		left, right := span(x0+min(from*dx, to*dx)-reach, x0+max(from*dx, to*dx)+reach, r.image.Rect.Dx())
		for px := left; px < right; px++ {
			x := float32(px) + 0.5 - x0
			along := min(max((x*dx+y*dy)/(dx*dx+dy*dy+1e-9), 0), 1)
			r.blend(px, py, c, min(half+0.5-length(x-along*dx, y-along*dy), 2*half))
		}
	}
}

func (r raster) Tiles(picture *tiles.Picture) { picture.Rasterize(r.image, float64(r.scale)) }
