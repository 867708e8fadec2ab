package stage

import (
	"image/color"

	"github.com/lucasb-eyer/go-colorful"

	"rsrlab/render/internal/theme"
)

// A tint is a colour of discs by its job, so that a change of theme needs no
// animation.
type tint uint8

const (
	massTints    = 12
	clusterTints = 9

	plainTint        tint = 0
	largestTint      tint = 1
	firstMassTint    tint = 2
	firstClusterTint      = firstMassTint + massTints
	tintCount             = firstClusterTint + clusterTints
)

// A palette holds a theme's colours ready mixed, as mixing in Oklab is too slow
// to do for every disc.
type palette struct {
	theme *theme.Theme
	// key is what the mixed colours were made from.
	key   [3]color.NRGBA
	tints [tintCount]color.NRGBA
}

func (p *palette) use(th *theme.Theme) {
	p.theme = th
	key := [3]color.NRGBA{th.Background, th.Node, th.Largest}
	if key == p.key {
		return
	}
	p.key = key
	p.tints[plainTint], p.tints[largestTint] = th.Node, th.Largest
	grown, lightness, contrast := th.Ramp(0.33), 0.63, -0.09
	if th.Dark {
		grown, lightness, contrast = th.Ramp(0.62), 0.72, 0.1
	}
	for i := range tint(massTints) {
		p.tints[firstMassTint+i] = theme.Mix(th.Node, grown, 0.2+0.8*float64(i)/(massTints-1))
	}
	// Successive clusters differ in lightness as well as hue, and no hue is
	// near the violet of the largest.
	for i, hue := range [clusterTints]float64{175, 60, 245, 125, 10, 210, 90, 35, 150} {
		r, g, b := colorful.OkLch(lightness+contrast*float64(i%2), 0.125, hue).Clamped().RGB255()
		p.tints[firstClusterTint+tint(i)] = color.NRGBA{R: r, G: g, B: b, A: 255}
	}
}

func (p *palette) colour(l *look) color.NRGBA {
	if l.tinted == 1 {
		return p.tints[l.tint]
	}
	return blend(p.tints[l.oldTint], p.tints[l.tint], l.tinted)
}

// blend goes from a to b in sRGB, which is good enough for passing colours.
func blend(a, b color.NRGBA, f float32) color.NRGBA {
	w := uint32(f * 256)
	mix := func(x, y uint8) uint8 { return uint8((uint32(x)*(256-w) + uint32(y)*w) >> 8) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// faded scales c's opacity by a factor in [0, 1].
func faded(c color.NRGBA, opacity float32) color.NRGBA {
	c.A = uint8(float32(c.A) * opacity)
	return c
}
