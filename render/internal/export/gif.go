package export

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"io"
	"slices"
)

// A gifWriter makes a looping GIF frame by frame. image/gif wants all frames in
// memory at once, so each is encoded as a file of its own and spliced in.
type gifWriter struct {
	palette *gifPalette
	delay   int // of a frame, in hundredths of a second
	// shown has the index of each pixel as a viewer shows it.
	shown  []uint8
	bounds image.Rectangle
	// The latest frame waits in pending, as frames that equal it add to its delay.
	pending      *image.Paletted
	pendingDelay int
	frames       bytes.Buffer
}

// The start of a GIF file: its header, and its palette of 256 colours.
const (
	gifHeaderSize  = 13
	gifPaletteSize = 3 * 256
)

func newGIFWriter(inks []color.NRGBA, delay int) *gifWriter {
	return &gifWriter{palette: newGIFPalette(inks), delay: delay}
}

func (g *gifWriter) add(picture *image.RGBA) error {
	if g.shown == nil {
		g.bounds = picture.Rect
		g.shown = make([]uint8, picture.Rect.Dx()*picture.Rect.Dy())
		g.palette.addFlatColours(picture)
	}
	frame := image.NewPaletted(picture.Rect, placeholderPalette)
	changed := false
	previous := uint8(unchanged)
	for i := range frame.Pix {
		index := g.palette.index(picture.Pix[4*i:][:3])
		switch {
		case index != g.shown[i]:
			g.shown[i] = index
			changed = true
		case index != previous:
			// An unchanged pixel may be written either way, and longer runs compress better.
			index = unchanged
		}
		frame.Pix[i] = index
		previous = index
	}
	if changed {
		if err := g.flush(); err != nil {
			return err
		}
		g.pending = frame
	}
	g.pendingDelay += g.delay
	return nil
}

// placeholderPalette serves to encode frames, which hold only indices. The true
// one is known after the last frame.
var placeholderPalette = append(color.Palette{color.NRGBA{}}, slices.Repeat(color.Palette{color.Black}, 255)...)

// encode returns a GIF file of one frame.
func (g *gifWriter) encode(frame *image.Paletted, delay int) ([]byte, error) {
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &gif.GIF{
		Image: []*image.Paletted{frame}, Delay: []int{delay}, Disposal: []byte{gif.DisposalNone},
		Config: image.Config{ColorModel: frame.Palette, Width: g.bounds.Dx(), Height: g.bounds.Dy()},
	})
	return file.Bytes(), err
}

// flush encodes the pending frame, and keeps all of its file but the start and the final byte.
func (g *gifWriter) flush() error {
	if g.pending == nil {
		return nil
	}
	file, err := g.encode(g.pending, g.pendingDelay)
	if err != nil {
		return err
	}
	g.frames.Write(file[gifHeaderSize+gifPaletteSize : len(file)-1])
	g.pending = nil
	g.pendingDelay = 0
	return nil
}

// finish writes the whole file.
func (g *gifWriter) finish(out io.Writer) error {
	if err := g.flush(); err != nil {
		return err
	}
	// A file of one pixel supplies the header and the palette.
	start, err := g.encode(image.NewPaletted(image.Rect(0, 0, 1, 1), g.palette.full()), 0)
	if err != nil {
		return err
	}
	const (
		loopForEver = "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
		trailer     = ";"
	)
	_, err = out.Write(slices.Concat(start[:gifHeaderSize+gifPaletteSize], []byte(loopForEver), g.frames.Bytes(), []byte(trailer)))
	return err
}
