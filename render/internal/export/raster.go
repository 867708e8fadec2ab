package export

import (
	"image"
	"image/color"
	"math"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/tiles"
)

// raster is a stage.Painter on opaque pixels. It finds coverage from distances, as
// the screen's shader does, which for small discs and lines is many times faster
// than filling paths. Only text and squares go through the canvas.
type raster struct {
	vector
	image *image.RGBA
	clip  image.Rectangle
	// scale is the pixels to one of the painter's units.
	scale  float32
	noGlow bool
}

func (r *raster) clipped(area gfx.Rect, paint func()) {
	pixel := func(v float64) int { return int(v*float64(r.scale) + 0.5) }
	r.clip = image.Rect(pixel(area.X), pixel(area.Y), pixel(area.Right()), pixel(area.Bottom())).Intersect(r.image.Rect)
	paint()
	r.clip = r.image.Rect
}

func (r *raster) blend(x, y int, c color.NRGBA, cover float32) {
	if cover <= 0 {
		return
	}
	if cover > 1 {
		cover = 1
	}
	weight := uint32(cover*float32(c.A)*(256.0/255) + 0.5)
	mix := func(below, above uint8) uint8 {
		return uint8((uint32(below)*(256-weight) + uint32(above)*weight + 128) / 256)
	}
	p := r.image.Pix[y*r.image.Stride+4*x:][:3]
	p[0], p[1], p[2] = mix(p[0], c.R), mix(p[1], c.G), mix(p[2], c.B)
}

func length(dx, dy float32) float32 { return float32(math.Sqrt(float64(dx*dx + dy*dy))) }

// columns returns the pixels between two values of x that are in the clip.
func (r *raster) columns(from, to float32) (first, end int) {
	return max(int(from), r.clip.Min.X), min(int(to)+1, r.clip.Max.X)
}

// rows is columns for y.
func (r *raster) rows(from, to float32) (first, end int) {
	return max(int(from), r.clip.Min.Y), min(int(to)+1, r.clip.Max.Y)
}

// radial paints between two distances from a point, with a coverage that depends
// on the distance in pixels.
func (r *raster) radial(x, y, inner, outer float32, c color.NRGBA, cover func(distance float32) float32) {
	if c.A == 0 {
		return
	}
	x, y = x*r.scale, y*r.scale
	inner, outer = inner*r.scale-1, outer*r.scale+1
	left, right := r.columns(x-outer, x+outer)
	top, bottom := r.rows(y-outer, y+outer)
	for py := top; py < bottom; py++ {
		for px := left; px < right; px++ {
			distance := length(float32(px)+0.5-x, float32(py)+0.5-y)
			if distance >= inner && distance <= outer {
				r.blend(px, py, c, cover(distance))
			}
		}
	}
}

func (r *raster) Disc(x, y, radius float32, c color.NRGBA) {
	r.radial(x, y, 0, radius, c, func(d float32) float32 { return radius*r.scale + 0.5 - d })
}

func (r *raster) Ring(x, y, radius, width float32, c color.NRGBA) {
	r.radial(x, y, radius-width/2, radius+width/2, c, func(d float32) float32 {
		return width*r.scale/2 + 0.5 - max(d-radius*r.scale, radius*r.scale-d)
	})
}

func (r *raster) Glow(x, y, radius float32, c color.NRGBA) {
	if r.noGlow {
		return
	}
	r.radial(x, y, 0, radius, c, func(d float32) float32 {
		share := d / (radius * r.scale)
		left := max(1-share*share, 0)
		return left * left
	})
}

func (r *raster) Line(x0, y0, x1, y1, width float32, c color.NRGBA) {
	x0, y0 = x0*r.scale, y0*r.scale
	dx, dy := x1*r.scale-x0, y1*r.scale-y0
	half := width * r.scale / 2
	reach := half + 1
	perSquaredLength := 1 / (dx*dx + dy*dy + 1e-9)
	top, bottom := r.rows(y0+min(dy, 0)-reach, y0+max(dy, 0)+reach)
	for py := top; py < bottom; py++ {
		y := float32(py) + 0.5 - y0
		// Only the part of the segment between these two shares comes near the row.
		from, to := float32(0), float32(1)
		if dy != 0 {
			from, to = clampToUnit((y-reach)/dy), clampToUnit((y+reach)/dy)
		}
		left, right := r.columns(x0+min(from*dx, to*dx)-reach, x0+max(from*dx, to*dx)+reach)
		for px := left; px < right; px++ {
			x := float32(px) + 0.5 - x0
			along := clampToUnit((x*dx + y*dy) * perSquaredLength)
			// A hairline gets fainter, not thinner.
			r.blend(px, py, c, min(half+0.5-length(x-along*dx, y-along*dy), 2*half))
		}
	}
}

func clampToUnit(v float32) float32 {
	switch {
	case v < 0:
		return 0
	case v > 1:
		return 1
	}
	return v
}

func (r *raster) Tiles(picture *tiles.Picture) { picture.Rasterize(r.image, float64(r.scale)) }
