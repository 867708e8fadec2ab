package desktop

import (
	"image"
	"image/color"

	"git.sr.ht/~sbinet/gg"

	"rsrlab/render/internal/theme"
)

// icons draws a hub with three neighbours, at the sizes that desktops ask for.
func icons() (images []image.Image) {
	th := theme.Dark()
	for _, size := range []int{16, 32, 48, 128} {
		c := gg.NewContext(size, size)
		c.Scale(float64(size)/32, float64(size)/32)
		c.SetLineWidth(float64(size) / 16)
		for _, node := range []struct {
			x, y, r float64
			ink     color.NRGBA
		}{{27, 5, 4.5, th.Target}, {28, 27, 3.5, th.Relinked}, {4, 5, 3.5, th.Absorbed}, {14, 18, 9, th.Largest}} {
			c.SetColor(th.Node)
			c.DrawLine(14, 18, node.x, node.y)
			c.Stroke()
			c.SetColor(node.ink)
			c.DrawCircle(node.x, node.y, node.r)
			c.Fill()
		}
		images = append(images, c.Image())
	}
	return images
}
