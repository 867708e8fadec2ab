package export

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"io"

	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/theme"
)

// A gifWriter writes a looping GIF frame by frame. image/gif wants all frames in
// memory at once, so each is encoded as a file of its own and spliced in.
type gifWriter struct {
	out     io.Writer
	palette color.Palette
	// nearest caches the palette's index, by six bits of each channel.
	nearest []uint8
	shown   []uint8
}

// unchanged is the transparent index, which lets the frame before show through.
const unchanged = 0

// newGIF makes a palette of the stage's colours, each fading into the background.
func newGIF(out io.Writer, th *theme.Theme) *gifWriter {
	g := &gifWriter{out: out, palette: color.Palette{color.NRGBA{}, th.Background}, nearest: make([]uint8, 1<<18)}
	inks := stage.Inks(th)
	shades := (256 - len(g.palette)) / len(inks)
	for _, ink := range inks {
		for i := 1; i <= shades; i++ {
			mix := func(from, to uint8) uint8 { return uint8(int(from) + (int(to)-int(from))*i/shades) }
			g.palette = append(g.palette, color.NRGBA{mix(th.Background.R, ink.R), mix(th.Background.G, ink.G), mix(th.Background.B, ink.B), 255})
		}
	}
	for len(g.palette) < 256 {
		g.palette = append(g.palette, th.Background)
	}
	return g
}

func (g *gifWriter) index(r, green, b uint8) uint8 {
	slot := &g.nearest[int(r>>2)<<12|int(green>>2)<<6|int(b>>2)]
	if *slot == unchanged {
		*slot = uint8(1 + g.palette[1:].Index(color.RGBA{r, green, b, 255}))
	}
	return *slot
}

func (g *gifWriter) add(picture *image.RGBA, delay int) error {
	frame, first := image.NewPaletted(picture.Rect, g.palette), g.shown == nil
	if first {
		g.shown = make([]uint8, len(frame.Pix))
	}
	for i := range frame.Pix {
		p := picture.Pix[4*i:][:3]
		if index := g.index(p[0], p[1], p[2]); index != g.shown[i] {
			frame.Pix[i], g.shown[i] = index, index
		}
	}
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &gif.GIF{
		Image: []*image.Paletted{frame}, Delay: []int{delay}, Disposal: []byte{gif.DisposalNone},
		Config: image.Config{ColorModel: g.palette, Width: picture.Rect.Dx(), Height: picture.Rect.Dy()},
	})
	if err != nil {
		return err
	}
	const headerAndPalette, loopForEver = 13 + 3*256, "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	data := file.Bytes()
	if first {
		if _, err := io.WriteString(g.out, string(data[:headerAndPalette])+loopForEver); err != nil {
			return err
		}
	}
	_, err = g.out.Write(data[headerAndPalette : len(data)-1])
	return err
}

func (g *gifWriter) close() error {
	_, err := io.WriteString(g.out, ";")
	return err
}
