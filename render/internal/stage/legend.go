package stage

import (
	"image/color"

	"rsrlab/render/internal/theme"
)

// PaintLegend draws the marks in a row from x, for text of the given size, and
// returns where the row ends. write sets a name at an x, and returns its width.
func PaintLegend(p Painter, th *theme.Theme, x, y, size float64, annealed bool, write func(x float64, name string) float64) float64 {
	unit := float32(size / 17)
	for role, name := range [...]string{Target: "target", Absorbed: "absorbed", Relinked: "re-linked", "largest cluster"} {
		centre := float32(x + 0.55*size)
		switch {
		case annealed && Role(role) == Relinked:
			continue
		case Role(role) > Relinked:
			p.Disc(centre, float32(y), 8*unit, th.Largest)
		default:
			Role(role).Paint(p, th, centre, float32(y), 3.4*unit, unit, 1)
		}
		x += 1.55*size + write(x+1.55*size, name) + size
	}
	return x
}

// Inks lists the colours that a picture of the stage is mostly made of.
func Inks(th *theme.Theme) []color.NRGBA {
	var p palette
	p.use(th)
	inks := []color.NRGBA{th.Text, th.Node, th.Link, th.Target, th.Absorbed, th.Relinked, th.Largest}
	for i := firstMassTint; i < firstClusterTint; i += 3 {
		inks = append(inks, p.tints[i+2])
	}
	return append(inks, p.tints[firstClusterTint:]...)
}
