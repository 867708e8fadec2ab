package render

import (
	"fmt"
	"image"
	"unsafe"

	"github.com/hajimehoshi/ebiten/v2"

	"rsrlab/render/internal/gfx"
)

// This conversion compiles only while the two vertex types have one layout.
var _ = ebiten.Vertex(gfx.Vertex{})

// screen sends a frame's quads to the graphics card.
type screen struct {
	shader  *ebiten.Shader
	atlas   *ebiten.Image
	sheets  map[*gfx.Sheet]*texture
	indices []uint32
	pixels  []byte
	tiles   tileDrawer
}

// texture is a sheet as last drawn.
type texture struct {
	image   *ebiten.Image
	version int
	inUse   bool
}

func (s *screen) load() error {
	if s.shader != nil {
		return nil
	}
	s.sheets = map[*gfx.Sheet]*texture{}
	shader, err := ebiten.NewShader(gfx.Shader)
	if err != nil {
		return fmt.Errorf("compiling the shader: %w", err)
	}
	s.shader = shader
	return s.tiles.load()
}

func (s *screen) draw(dst *ebiten.Image, frame *gfx.Frame) {
	s.upload(frame.Atlas)
	// Sheets go first, since every change of target costs a flush.
	for _, batch := range frame.Batches {
		if batch.Sheet != nil && !batch.Sheet.Bounds.Empty() {
			s.refresh(batch.Sheet)
		}
	}
	dst.Fill(frame.Background)
	for _, batch := range frame.Batches {
		clipped := dst.RecyclableSubImage(batch.Clip)
		if batch.Tiles != nil {
			s.tiles.draw(clipped, frame, batch)
		} else if batch.Sheet == nil {
			s.quads(clipped, frame.Vertices[batch.From:batch.To])
		} else if t := s.sheets[batch.Sheet]; t != nil && t.inUse {
			var options ebiten.DrawImageOptions
			options.GeoM.Translate(float64(batch.Sheet.Bounds.Min.X), float64(batch.Sheet.Bounds.Min.Y))
			clipped.DrawImage(t.image, &options)
		}
		clipped.Recycle()
	}
	s.tiles.endFrame()
	for sheet, t := range s.sheets {
		if !t.inUse {
			t.image.Deallocate()
			delete(s.sheets, sheet)
		}
		t.inUse = false
	}
}

func (s *screen) refresh(sheet *gfx.Sheet) {
	t := s.sheets[sheet]
	if t == nil || t.image.Bounds() != sheet.Bounds {
		if t != nil {
			t.image.Deallocate()
		}
		t = &texture{image: unmanaged(sheet.Bounds), version: -1}
		s.sheets[sheet] = t
	}
	t.inUse = true
	if t.version != sheet.Version {
		t.version = sheet.Version
		t.image.Clear()
		s.quads(t.image, sheet.Vertices)
	}
}

// unmanaged returns an image that Ebitengine will not move between its atlases.
func unmanaged(bounds image.Rectangle) *ebiten.Image {
	return ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
}

func (s *screen) quads(dst *ebiten.Image, vertices []gfx.Vertex) {
	count := len(vertices) / 4
	for q := uint32(len(s.indices) / 6); int(q) < count; q++ {
		s.indices = append(s.indices, 4*q, 4*q+1, 4*q+2, 4*q+1, 4*q+3, 4*q+2)
	}
	// Viewing the slice as Ebitengine's type saves copying a megabyte a frame.
	same := unsafe.Slice((*ebiten.Vertex)(unsafe.SliceData(vertices)), len(vertices))
	dst.DrawTrianglesShader32(same, s.indices[:6*count], s.shader,
		&ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{s.atlas}})
}

// upload sends new glyphs to the atlas's texture.
func (s *screen) upload(atlas *gfx.Atlas) {
	if s.atlas == nil || s.atlas.Bounds() != atlas.Image.Rect {
		if s.atlas != nil {
			s.atlas.Deallocate()
		}
		s.atlas = unmanaged(atlas.Image.Rect)
	}
	dirty := atlas.TakeDirty()
	if dirty.Empty() {
		return
	}
	s.pixels = s.pixels[:0]
	for y := dirty.Min.Y; y < dirty.Max.Y; y++ {
		for _, cover := range atlas.Image.Pix[atlas.Image.PixOffset(dirty.Min.X, y):][:dirty.Dx()] {
			s.pixels = append(s.pixels, cover, cover, cover, cover)
		}
	}
	part := s.atlas.RecyclableSubImage(dirty)
	part.WritePixels(s.pixels)
	part.Recycle()
}
