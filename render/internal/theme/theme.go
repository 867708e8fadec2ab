// Package theme holds the dark and light palettes.
package theme

import (
	"image/color"

	"github.com/lucasb-eyer/go-colorful"
)

// Theme names every colour by its job.
type Theme struct {
	Dark bool

	Background, Panel, Raised, Border, Grid color.NRGBA
	Text, Muted                             color.NRGBA
	Accent, OnAccent, Problem               color.NRGBA

	// The roles in a step, and the rest of the stage.
	Target, Absorbed, Relinked color.NRGBA
	Largest, Node, Link        color.NRGBA

	// Regimes colours no hub, critical, giant hub and star.
	Regimes [4]color.NRGBA

	// ramp runs evenly in lightness, so its order survives colour blindness.
	ramp []color.NRGBA
}

// Dark returns the theme for screens in dim rooms.
func Dark() *Theme {
	return &Theme{
		Dark:       true,
		Background: rgb(0x0e1117), Panel: rgb(0x171b26), Raised: rgb(0x2a3347),
		Border: rgb(0x313a4e), Grid: rgb(0x272e3e),
		Text: rgb(0xe9edf5), Muted: rgb(0xa0aabd),
		Accent: rgb(0xffc845), OnAccent: rgb(0x14161c), Problem: rgb(0xff8f85),
		Target: rgb(0xffc845), Absorbed: rgb(0xff6b62), Relinked: rgb(0x5cb0ff),
		Largest: rgb(0xc79bff), Node: rgb(0x76869c), Link: rgb(0x465168),
		Regimes: [4]color.NRGBA{rgb(0x4c5f86), rgb(0x3d9c8f), rgb(0x8266c4), rgb(0xbd8844)},
		ramp:    []color.NRGBA{rgb(0x5876e0), rgb(0x2fa6d2), rgb(0x48d6a2), rgb(0xd6f264)},
	}
}

// Light returns the theme for projectors and print.
func Light() *Theme {
	return &Theme{
		Background: rgb(0xf3f5f9), Panel: rgb(0xffffff), Raised: rgb(0xdfe5f0),
		Border: rgb(0xc9d0de), Grid: rgb(0xe4e8f0),
		Text: rgb(0x161b26), Muted: rgb(0x505a6e),
		Accent: rgb(0xf5b10a), OnAccent: rgb(0x14161c), Problem: rgb(0xb3261e),
		Target: rgb(0xc47f00), Absorbed: rgb(0xd6362c), Relinked: rgb(0x1670d6),
		Largest: rgb(0x7d45cf), Node: rgb(0x76839a), Link: rgb(0xaab3c4),
		Regimes: [4]color.NRGBA{rgb(0x8294b8), rgb(0x2f9a8a), rgb(0x8d6bd6), rgb(0xc4852c)},
		ramp:    []color.NRGBA{rgb(0x86a81c), rgb(0x159a82), rgb(0x1f6fb5), rgb(0x33288a)},
	}
}

// Ramp returns the colour at f in [0, 1] of the scale for ordered series.
// It stands out more from the background as f grows.
func (t *Theme) Ramp(f float64) color.NRGBA {
	f = min(max(f, 0), 1) * float64(len(t.ramp)-1)
	i := min(int(f), len(t.ramp)-2)
	return Mix(t.ramp[i], t.ramp[i+1], f-float64(i))
}

// Mix blends from a (f = 0) to b (f = 1) in the Oklab space.
func Mix(a, b color.NRGBA, f float64) color.NRGBA {
	r, g, bl := perceptual(a).BlendOkLab(perceptual(b), f).Clamped().RGB255()
	return color.NRGBA{R: r, G: g, B: bl, A: uint8(float64(a.A) + f*(float64(b.A)-float64(a.A)) + 0.5)}
}

// Fade scales c's opacity by a factor in [0, 1].
func Fade(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(float64(c.A)*min(max(opacity, 0), 1) + 0.5)
	return c
}

func perceptual(c color.NRGBA) colorful.Color {
	return colorful.Color{R: float64(c.R) / 255, G: float64(c.G) / 255, B: float64(c.B) / 255}
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}
