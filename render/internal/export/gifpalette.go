package export

import (
	"image"
	"image/color"
	"slices"
)

// unchanged is the transparent index, which lets the frame before show through.
const unchanged = 0

// A gifPalette starts with the colours of large areas, exactly, and takes on
// others as they appear, unless it has one that is near enough. Smooth edges
// thus get only a few shades, which is what keeps the file small.
type gifPalette struct {
	colours []color.NRGBA
	// known caches the index of each colour that has been seen, or else is 0.
	known []uint8
}

// nearEnough is the distance in RGB within which a colour gets no entry of its own.
const nearEnough = 30

func newGIFPalette(inks []color.NRGBA) *gifPalette {
	p := &gifPalette{colours: []color.NRGBA{unchanged: {}}, known: make([]uint8, 1<<24)}
	for _, ink := range inks {
		p.addExactly(ink)
	}
	return p
}

func (p *gifPalette) addExactly(c color.NRGBA) {
	if len(p.colours) < 256 && !slices.Contains(p.colours, c) {
		p.colours = append(p.colours, c)
	}
}

// addFlatColours adds the colours that fill areas of a picture, as a chart's bands do.
func (p *gifPalette) addFlatColours(picture *image.RGBA) {
	const (
		leastPixels = 400
		mostEntries = 190 // leaves room for the edges
	)
	counts := map[color.RGBA]int{}
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			c := picture.RGBAAt(x, y)
			counts[c]++
			if counts[c] == leastPixels && len(p.colours) < mostEntries {
				p.addExactly(color.NRGBA(c))
			}
		}
	}
}

// index returns the entry for a pixel's red, green and blue.
func (p *gifPalette) index(rgb []uint8) uint8 {
	known := &p.known[int(rgb[0])<<16|int(rgb[1])<<8|int(rgb[2])]
	if *known == 0 {
		*known = p.findOrAdd(color.NRGBA{R: rgb[0], G: rgb[1], B: rgb[2], A: 255})
	}
	return *known
}

func (p *gifPalette) findOrAdd(c color.NRGBA) uint8 {
	nearest := 1
	for i := 2; i < len(p.colours); i++ {
		if squaredDistance(c, p.colours[i]) < squaredDistance(c, p.colours[nearest]) {
			nearest = i
		}
	}
	if squaredDistance(c, p.colours[nearest]) > nearEnough*nearEnough && len(p.colours) < 256 {
		nearest = len(p.colours)
		p.colours = append(p.colours, c)
	}
	return uint8(nearest)
}

func squaredDistance(a, b color.NRGBA) int {
	red, green, blue := int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B)
	return red*red + green*green + blue*blue
}

// full returns the palette, filled up to 256 entries.
func (p *gifPalette) full() color.Palette {
	palette := slices.Clone(placeholderPalette)
	for i, c := range p.colours {
		palette[i] = c
	}
	return palette
}

// inks lists the colours of a picture's large areas.
func (p *picture) inks() []color.NRGBA {
	inks := []color.NRGBA{p.theme.Background, p.theme.Text, p.theme.Muted}
	if p.stageArea != nil {
		for _, s := range p.stageArea.stages {
			inks = append(inks, s.Inks(p.theme)...)
		}
	}
	return inks
}
