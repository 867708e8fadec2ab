// Package charttest proofreads a painted chart, for tests.
package charttest

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/cmplx"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/typeset"
)

// Proof is a vg.Canvas that notes where things land and draws nothing.
type Proof struct {
	Texts  []Text
	Shapes []Shape

	state
	saved  []state
	groups int
}

// Text is one stretch of a label. The stretches of one label share a Group.
type Text struct {
	String string
	Bounds vg.Rectangle
	Size   float64
	Group  int
}

// Shape is a path that was filled or stroked.
type Shape struct {
	Points []vg.Point
	Color  color.Color
}

type state struct {
	origin complex128
	angle  float64
	color  color.Color
	group  int
}

func (p *Proof) place(at vg.Point) vg.Point {
	z := p.origin + complex(float64(at.X), float64(at.Y))*cmplx.Rect(1, p.angle)
	return vg.Point{X: vg.Length(real(z)), Y: vg.Length(imag(z))}
}

// FillString implements vg.Canvas.
func (p *Proof) FillString(f font.Face, at vg.Point, text string) {
	size := float64(f.Font.Size)
	width := typeset.Width(typeset.Style{Size: size, Bold: f.Face == typeset.Face(true), Literal: true}, text)
	a := p.place(at.Add(vg.Point{Y: vg.Length(-0.2 * size)}))
	b := p.place(at.Add(vg.Point{X: vg.Length(width), Y: vg.Length(0.75 * size)}))
	bounds := vg.Rectangle{Min: vg.Point{X: min(a.X, b.X), Y: min(a.Y, b.Y)}, Max: vg.Point{X: max(a.X, b.X), Y: max(a.Y, b.Y)}}
	p.Texts = append(p.Texts, Text{text, bounds, size, p.group})
}

// Stroke implements vg.Canvas. A circle counts as its centre.
func (p *Proof) Stroke(path vg.Path) {
	shape := Shape{Color: p.color}
	for _, part := range path {
		if part.Type == vg.ArcComp {
			shape.Points = nil
		}
		if part.Type != vg.CloseComp {
			shape.Points = append(shape.Points, p.place(part.Pos))
		}
	}
	p.Shapes = append(p.Shapes, shape)
}

// Fill implements vg.Canvas.
func (p *Proof) Fill(path vg.Path) { p.Stroke(path) }

// Push implements vg.Canvas. Package typeset pushes once for each label.
func (p *Proof) Push() {
	p.saved = append(p.saved, p.state)
	p.groups++
	p.group = p.groups
}

// Pop implements vg.Canvas.
func (p *Proof) Pop() {
	last := len(p.saved) - 1
	p.state = p.saved[last]
	p.saved = p.saved[:last]
}

// Translate implements vg.Canvas.
func (p *Proof) Translate(by vg.Point) {
	at := p.place(by)
	p.origin = complex(float64(at.X), float64(at.Y))
}

// Rotate implements vg.Canvas.
func (p *Proof) Rotate(angle float64) { p.angle += angle }

// SetColor implements vg.Canvas.
func (p *Proof) SetColor(c color.Color) { p.color = c }

// SetLineWidth implements vg.Canvas.
func (*Proof) SetLineWidth(vg.Length) {}

// SetLineDash implements vg.Canvas.
func (*Proof) SetLineDash([]vg.Length, vg.Length) {}

// Scale panics: charts do not scale their canvas.
func (*Proof) Scale(_, _ float64) { panic("charttest: Scale") }

// DrawImage panics: the screen's canvas draws no images.
func (*Proof) DrawImage(vg.Rectangle, image.Image) { panic("charttest: DrawImage") }

// Words returns all that was written, with a space between labels.
func (p *Proof) Words() string {
	var b strings.Builder
	for i, t := range p.Texts {
		if i > 0 && t.Group != p.Texts[i-1].Group {
			b.WriteByte(' ')
		}
		b.WriteString(t.String)
	}
	return b.String()
}

// Faults lists the text that lacks a glyph, leaves r or overlaps another
// label, and the shapes that leave r.
func (p *Proof) Faults(r vg.Rectangle) (faults []string) {
	const slack = 0.75
	inside := func(at vg.Point) bool {
		return math.Max(float64(max(r.Min.X-at.X, at.X-r.Max.X)), float64(max(r.Min.Y-at.Y, at.Y-r.Max.Y))) <= slack
	}
	for i, t := range p.Texts {
		if strings.Contains(t.String, "[U+") || strings.Contains(t.String, "{") {
			faults = append(faults, fmt.Sprintf("%q lacks a glyph or has broken markup", t.String))
		}
		if !inside(t.Bounds.Min) || !inside(t.Bounds.Max) {
			faults = append(faults, fmt.Sprintf("%q is clipped at %.0f", t.String, t.Bounds))
		}
		for _, o := range p.Texts[:i] {
			a, b := t.Bounds, o.Bounds
			if o.Group != t.Group && min(a.Max.X, b.Max.X)-max(a.Min.X, b.Min.X) > slack && min(a.Max.Y, b.Max.Y)-max(a.Min.Y, b.Min.Y) > slack {
				faults = append(faults, fmt.Sprintf("%q collides with %q", t.String, o.String))
			}
		}
	}
	for _, s := range p.Shapes {
		for _, at := range s.Points {
			if !inside(at) {
				faults = append(faults, fmt.Sprintf("a shape reaches %.0f", at))
				break
			}
		}
	}
	return faults
}
