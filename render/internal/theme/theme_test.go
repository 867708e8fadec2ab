package theme

import (
	"image/color"
	"math"
	"testing"
)

// contrast is WCAG 2's ratio of relative luminances.
func contrast(a, b color.NRGBA) float64 {
	_, ya, _ := perceptual(a).Xyz()
	_, yb, _ := perceptual(b).Xyz()
	return (max(ya, yb) + 0.05) / (min(ya, yb) + 0.05)
}

func TestContrastKnowsBlackOnWhite(t *testing.T) {
	if got := contrast(rgb(0), rgb(0xffffff)); math.Abs(got-21) > 1e-3 {
		t.Errorf("got %v, want 21", got)
	}
}

func TestTextMeetsWCAGAA(t *testing.T) {
	for _, th := range []*Theme{Dark(), Light()} {
		pairs := [][2]color.NRGBA{{th.OnAccent, th.Accent}}
		for _, ink := range []color.NRGBA{th.Text, th.Muted, th.Problem} {
			for _, ground := range []color.NRGBA{th.Background, th.Panel, th.Raised} {
				pairs = append(pairs, [2]color.NRGBA{ink, ground})
			}
		}
		for _, pair := range pairs {
			if got := contrast(pair[0], pair[1]); got < 4.5 {
				t.Errorf("dark %v: %v on %v has contrast %.2f, want 4.5", th.Dark, pair[0], pair[1], got)
			}
		}
	}
}

func TestMarksStandOutFromTheStage(t *testing.T) {
	for _, th := range []*Theme{Dark(), Light()} {
		for _, ink := range []color.NRGBA{th.Target, th.Absorbed, th.Relinked, th.Largest, th.Node} {
			if got := contrast(ink, th.Background); got < 3 {
				t.Errorf("dark %v: %v has contrast %.2f, want 3", th.Dark, ink, got)
			}
		}
	}
}

func TestRampIsOrderedWithoutHue(t *testing.T) {
	for _, th := range []*Theme{Dark(), Light()} {
		for f := 0.0; f < 0.95; f += 0.1 {
			if contrast(th.Ramp(f+0.1), th.Panel) <= contrast(th.Ramp(f), th.Panel) {
				t.Errorf("dark %v: the ramp fades between %.1f and %.1f", th.Dark, f, f+0.1)
			}
		}
	}
}
