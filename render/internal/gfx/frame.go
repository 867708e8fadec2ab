// Package gfx turns shapes and text into quads for one shader, so that a whole
// frame takes a few draw calls. It does not import Ebitengine: package render
// hands the quads to the graphics card.
package gfx

import (
	_ "embed" // for the shader's source
	"image"
	"image/color"
	"math"

	"rsrlab/render/internal/tiles"
)

// Shader is the Kage program that gives quads their meaning.
//
//go:embed shader.kage
var Shader []byte

// Vertex has the layout of ebiten.Vertex. Colours are premultiplied, and
// shader.kage says what the other fields hold.
type Vertex struct {
	DstX, DstY, SrcX, SrcY             float32
	ColorR, ColorG, ColorB, ColorA     float32
	Custom0, Custom1, Custom2, Custom3 float32
}

// Frame is everything to draw, in device pixels.
type Frame struct {
	Background color.NRGBA
	Scale      float64  // device pixels to a logical one
	Vertices   []Vertex // four to a quad, in the order of a triangle strip
	Batches    []Batch
	Atlas      *Atlas
}

// Batch is either a clipped range of a frame's vertices, or a sheet.
type Batch struct {
	From, To int
	Clip     image.Rectangle
	Sheet    *Sheet
	// Tiles, if set, is what the range's one quad shows, through tiles.Shader.
	Tiles *tiles.Picture
}

// Sheet is a drawing that changes seldom, such as a chart. The renderer keeps
// it as a texture until Version changes.
type Sheet struct {
	Bounds   image.Rectangle
	Vertices []Vertex
	Version  int
	// epoch is the atlas's when the sheet was drawn.
	epoch int
}

// Painter builds frames. Its methods take logical pixels.
type Painter struct {
	frame Frame
	scale float32
	clip  image.Rectangle
	from  int // the first vertex that is in no batch yet
	texts map[textKey][]Vertex
}

// NewPainter returns a painter with an empty glyph atlas.
func NewPainter() *Painter {
	return &Painter{frame: Frame{Atlas: newAtlas()}, texts: map[textKey][]Vertex{}}
}

// Paint makes the frame that draw paints, w × h logical pixels at scale device
// pixels each. The frame is valid until the next call.
func (p *Painter) Paint(w, h, scale float64, background color.NRGBA, draw func()) *Frame {
	atlas := p.frame.Atlas
	// Glyphs of old sizes may fill the atlas part-way; one more try starts clean.
	for range 2 {
		if atlas.full || p.scale != float32(scale) {
			atlas.reset()
			clear(p.texts)
		}
		p.scale = float32(scale)
		p.frame.Background = background
		p.frame.Scale = scale
		p.frame.Vertices = p.frame.Vertices[:0]
		p.frame.Batches = p.frame.Batches[:0]
		p.from = 0
		p.clip = p.device(Rect{W: w, H: h})
		draw()
		p.flush()
		if !atlas.full {
			break
		}
	}
	return &p.frame
}

// Clip hides whatever draw paints outside r.
func (p *Painter) Clip(r Rect, draw func()) {
	outer := p.clip
	p.flush()
	p.clip = outer.Intersect(p.device(r))
	draw()
	p.flush()
	p.clip = outer
}

// Cached puts a sheet into r. It calls draw, which must not clip, only if
// the sheet is stale or was drawn for another place or scale.
func (p *Painter) Cached(s *Sheet, r Rect, stale bool, draw func()) {
	p.flush()
	bounds := p.device(r)
	if stale || bounds != s.Bounds || s.epoch != p.frame.Atlas.epoch {
		outer := p.frame.Vertices
		p.frame.Vertices = s.Vertices[:0]
		draw()
		s.Vertices = p.frame.Vertices
		p.frame.Vertices = outer
		s.Bounds = bounds
		s.epoch = p.frame.Atlas.epoch
		s.Version++
	}
	p.frame.Batches = append(p.frame.Batches, Batch{Sheet: s, Clip: p.clip})
}

func (p *Painter) flush() {
	to := len(p.frame.Vertices)
	if to > p.from && !p.clip.Empty() {
		p.frame.Batches = append(p.frame.Batches, Batch{From: p.from, To: to, Clip: p.clip})
	}
	p.from = to
}

// device returns r snapped to whole device pixels, which keeps edges sharp.
func (p *Painter) device(r Rect) image.Rectangle {
	snap := func(v float64) int { return int(math.Round(v * float64(p.scale))) }
	return image.Rect(snap(r.X), snap(r.Y), snap(r.Right()), snap(r.Bottom()))
}
