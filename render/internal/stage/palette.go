package stage

import (
	"image/color"
	"math"
	"sync"

	"github.com/lucasb-eyer/go-colorful"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

// A tint is a colour of discs or cells by its job, so that a change of theme
// needs no animation.
type tint uint8

const (
	massTints   = 12
	hueCount    = 9
	patchShades = 12

	plainTint   tint = 0 // a node that has not merged
	largestTint tint = 1
	// After these come the supernodes by mass, the clusters by hue, and the
	// patches of a lattice by shade and hue.
	firstMassTint    tint = 2
	firstClusterTint      = firstMassTint + massTints
	firstPatchTint        = firstClusterTint + hueCount
	tintCount             = firstPatchTint + patchShades*hueCount

	// loneCellTint is a cell that has not merged. All hues of shade 0 have its colour.
	loneCellTint = firstPatchTint
)

// Hues in Oklch. None is near the violet of the largest supernode, and no patch
// is near the red that outlines an absorbed one.
var (
	clusterHues = [hueCount]float64{175, 60, 245, 125, 10, 210, 90, 35, 150}
	patchHues   = [hueCount]float64{175, 65, 245, 125, 195, 220, 95, 270, 150}
)

// growth returns how far a supernode of a size has grown, from 0 to 1. It ends at
// about the size of the largest ones at the transition.
func growth(size, n0 int) float64 {
	return min(math.Log(float64(size))/(0.55*math.Log(float64(n0))), 1)
}

// massTint colours a supernode by how far it has grown.
func massTint(p *scene.Partition, core int32) tint {
	switch {
	case core == p.Largest:
		return largestTint
	case p.Size[core] == 1:
		return plainTint
	}
	return firstMassTint + tint(growth(int(p.Size[core]), len(p.Owner))*(massTints-1))
}

// clusterTint gives a supernode a colour that it keeps as long as its core lasts.
func clusterTint(run *scene.Run, p *scene.Partition, core int32) tint {
	switch {
	case core == p.Largest:
		return largestTint
	case p.Size[core] == 1:
		return plainTint
	}
	return firstClusterTint + tint(run.Birth(core)%hueCount)
}

func patchTint(shade, hue int) tint { return firstPatchTint + tint(shade*hueCount+hue) }

// A palette holds a theme's colours ready mixed, as mixing in Oklab is too slow
// to do for every disc.
type palette struct {
	theme *theme.Theme
	tints [tintCount]color.NRGBA
	// strongLink has a contrast of at least 3:1 with the background.
	strongLink color.NRGBA
}

// The palettes of the two themes, mixed when first needed.
var (
	darkPalette  = sync.OnceValue(func() *palette { return newPalette(theme.Dark()) })
	lightPalette = sync.OnceValue(func() *palette { return newPalette(theme.Light()) })
)

func paletteOf(th *theme.Theme) *palette {
	if th.Dark {
		return darkPalette()
	}
	return lightPalette()
}

func newPalette(th *theme.Theme) *palette {
	p := &palette{theme: th}
	p.strongLink = theme.Mix(th.Link, th.Muted, 0.45)
	p.tints[plainTint] = th.Node
	p.tints[largestTint] = th.Largest

	// Lightnesses in Oklch. Heavier patches stand out more from the background,
	// but none as much as the largest.
	type lightnesses struct{ cluster, otherCluster, lightPatch, heavyPatch float64 }
	l := lightnesses{cluster: 0.63, otherCluster: 0.54, lightPatch: 0.88, heavyPatch: 0.68}
	grown := th.Ramp(0.33)
	if th.Dark {
		l = lightnesses{cluster: 0.72, otherCluster: 0.82, lightPatch: 0.32, heavyPatch: 0.62}
		grown = th.Ramp(0.62)
	}
	for i := range tint(massTints) {
		p.tints[firstMassTint+i] = theme.Mix(th.Node, grown, 0.2+0.8*float64(i)/(massTints-1))
	}
	for i, hue := range clusterHues {
		// Successive clusters differ in lightness as well as hue.
		lightness := l.cluster
		if i%2 == 1 {
			lightness = l.otherCluster
		}
		p.tints[firstClusterTint+tint(i)] = okLch(lightness, 0.125, hue)
	}
	for i, hue := range patchHues {
		p.tints[patchTint(0, i)] = theme.Mix(th.Background, th.Node, 0.16)
		for shade := 1; shade < patchShades; shade++ {
			heavy := float64(shade) / (patchShades - 1)
			p.tints[patchTint(shade, i)] = okLch(l.lightPatch+heavy*(l.heavyPatch-l.lightPatch), 0.025+0.07*heavy, hue)
		}
	}
	return p
}

func okLch(lightness, chroma, hue float64) color.NRGBA {
	r, g, b := colorful.OkLch(lightness, chroma, hue).Clamped().RGB255()
	return color.NRGBA{R: r, G: g, B: b, A: 255}
}

func (p *palette) colour(c *colouring) color.NRGBA {
	if c.tinted == 1 {
		return p.tints[c.tint]
	}
	return blend(p.tints[c.oldTint], p.tints[c.tint], c.tinted)
}

// blend goes from a to b in sRGB, which is good enough for passing colours.
func blend(a, b color.NRGBA, share float32) color.NRGBA {
	weight := uint32(share * 256)
	return color.NRGBA{R: mix(a.R, b.R, weight), G: mix(a.G, b.G, weight), B: mix(a.B, b.B, weight), A: mix(a.A, b.A, weight)}
}

// mix goes from a to b as weight goes from 0 to 256.
func mix(a, b uint8, weight uint32) uint8 {
	return uint8((uint32(a)*(256-weight) + uint32(b)*weight) / 256)
}

// faded scales c's opacity by a factor in [0, 1].
func faded(c color.NRGBA, opacity float32) color.NRGBA {
	c.A = uint8(float32(c.A) * opacity)
	return c
}

// Inks lists the colours that the stage's picture is mostly made of.
func (s *Stage) Inks(th *theme.Theme) []color.NRGBA {
	p := paletteOf(th)
	inks := []color.NRGBA{th.Target, th.Absorbed, th.Largest}
	if s.Tiled() {
		return append(inks, p.tints[firstPatchTint:]...)
	}
	inks = append(inks, th.Relinked, th.Node, s.linkColour(p))
	if s.view == Clusters {
		return append(inks, p.tints[firstClusterTint:firstPatchTint]...)
	}
	return append(inks, p.tints[firstMassTint:firstClusterTint]...)
}

func (o *options) linkColour(p *palette) color.NRGBA {
	if o.strongLinks {
		return p.strongLink
	}
	return p.theme.Link
}
