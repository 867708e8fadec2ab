package render

import (
	"fmt"
	"image"
	"unsafe"

	"github.com/hajimehoshi/ebiten/v2"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/tiles"
)

// tileDrawer draws lattices, and keeps a texture for each one in sight.
type tileDrawer struct {
	shader   *ebiten.Shader
	textures map[*tiles.Picture]*texture
}

func (d *tileDrawer) load() (err error) {
	d.textures = map[*tiles.Picture]*texture{}
	d.shader, err = ebiten.NewShader(tiles.Shader)
	if err != nil {
		return fmt.Errorf("compiling the shader for tiles: %w", err)
	}
	return nil
}

// draw draws a batch that has Tiles.
func (d *tileDrawer) draw(dst *ebiten.Image, frame *gfx.Frame, batch gfx.Batch) {
	picture := batch.Tiles
	t := d.textures[picture]
	if t == nil {
		t = &texture{image: unmanaged(image.Rect(0, 0, picture.Side, picture.Side)), version: -1}
		d.textures[picture] = t
	}
	t.inUse = true
	if t.version != picture.Version {
		t.version = picture.Version
		// A cell is laid out as a pixel, so the cells need no copying.
		t.image.WritePixels(unsafe.Slice(&picture.Cells[0].R, 4*len(picture.Cells)))
	}
	var corners [4]ebiten.Vertex
	for i := range corners {
		corners[i] = ebiten.Vertex(frame.Vertices[batch.From+i])
	}
	options := ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{t.image}, Uniforms: frame.TileUniforms(picture)}
	dst.DrawTrianglesShader32(corners[:], []uint32{0, 1, 2, 1, 3, 2}, d.shader, &options)
}

// endFrame frees the textures that the frame did not use.
func (d *tileDrawer) endFrame() {
	for picture, t := range d.textures {
		if !t.inUse {
			t.image.Deallocate()
			delete(d.textures, picture)
		}
		t.inUse = false
	}
}
