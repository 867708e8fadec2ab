package gfx

import (
	"image"
	"image/draw"
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

const (
	smallAtlas = 1024
	largeAtlas = 4096
	// phases is how many sub-pixel positions a glyph is drawn at, so that
	// letters are evenly spaced without being blurred by resampling.
	phases = 3
)

// Atlas holds the glyphs in use, each drawn at its exact size on the screen.
type Atlas struct {
	// Image is the glyphs' coverage. It is replaced when the atlas grows.
	Image *image.Alpha

	dirty       image.Rectangle
	glyphs      map[glyphKey]glyph
	spacing     map[metricsKey]metrics
	next        image.Point // where the current shelf's free space begins
	shelfHeight int
	full        bool
	// epoch counts the resets, each of which moves every glyph.
	epoch int

	raster vector.Rasterizer
	buffer sfnt.Buffer
}

type glyphKey struct {
	font  *sfnt.Font
	index sfnt.GlyphIndex
	size  fixed.Int26_6
	phase int
}

// glyph is where a glyph is in the atlas, and its corner's offset from the pen.
type glyph struct {
	place  image.Rectangle
	offset image.Point
}

func newAtlas() *Atlas {
	return &Atlas{
		Image:  image.NewAlpha(image.Rect(0, 0, smallAtlas, smallAtlas)),
		glyphs: map[glyphKey]glyph{}, spacing: map[metricsKey]metrics{},
	}
}

// TakeDirty returns the part of Image that changed since the last call.
func (a *Atlas) TakeDirty() image.Rectangle {
	dirty := a.dirty
	a.dirty = image.Rectangle{}
	return dirty
}

func (a *Atlas) reset() {
	if side := a.Image.Rect.Dx(); a.full && side < largeAtlas {
		a.Image = image.NewAlpha(image.Rect(0, 0, 2*side, 2*side))
	}
	clear(a.glyphs)
	a.next = image.Point{}
	a.shelfHeight = 0
	a.full = false
	a.epoch++
}

func (a *Atlas) glyph(key glyphKey) glyph {
	g, ok := a.glyphs[key]
	if !ok {
		g = a.rasterize(key)
		a.glyphs[key] = g
	}
	return g
}

func (a *Atlas) rasterize(key glyphKey) glyph {
	segments, err := key.font.LoadGlyph(&a.buffer, key.index, key.size, nil)
	if err != nil || len(segments) == 0 {
		return glyph{}
	}
	b := segments.Bounds()
	// One empty pixel all round keeps neighbours from bleeding in.
	bounds := image.Rect(b.Min.X.Floor(), b.Min.Y.Floor(), b.Max.X.Ceil()+1, b.Max.Y.Ceil()).Inset(-1)
	place, ok := a.reserve(bounds.Size())
	if !ok {
		return glyph{}
	}
	dx, dy := float32(key.phase)/phases-float32(bounds.Min.X), -float32(bounds.Min.Y)
	a.raster.Reset(bounds.Dx(), bounds.Dy())
	a.raster.DrawOp = draw.Src
	for _, s := range segments {
		var x, y [3]float32
		for i, arg := range s.Args {
			x[i], y[i] = float32(arg.X)/64+dx, float32(arg.Y)/64+dy
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			a.raster.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			a.raster.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			a.raster.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			a.raster.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	a.raster.Draw(a.Image, place, image.Opaque, image.Point{})
	a.thicken(place)
	a.dirty = a.dirty.Union(place)
	return glyph{place: place, offset: bounds.Min}
}

// thicken lifts partial coverage, since blending in sRGB makes thin stems faint.
func (a *Atlas) thicken(place image.Rectangle) {
	for y := place.Min.Y; y < place.Max.Y; y++ {
		row := a.Image.Pix[a.Image.PixOffset(place.Min.X, y):][:place.Dx()]
		for i, cover := range row {
			c := float64(cover) / 255
			row[i] = uint8(math.Round(255 * (c + 0.3*c*(1-c))))
		}
	}
}

// reserve finds room for a glyph. Glyphs fill the atlas in rows, called shelves.
func (a *Atlas) reserve(size image.Point) (image.Rectangle, bool) {
	if a.next.X+size.X > a.Image.Rect.Dx() {
		a.next = image.Pt(0, a.next.Y+a.shelfHeight)
		a.shelfHeight = 0
	}
	place := image.Rectangle{Min: a.next, Max: a.next.Add(size)}
	if !place.In(a.Image.Rect) {
		a.full = true
		return place, false
	}
	a.next.X += size.X
	a.shelfHeight = max(a.shelfHeight, size.Y)
	return place, true
}
