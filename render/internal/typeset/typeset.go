// Package typeset draws one-line labels with subscripts, superscripts and
// Greek on a vg.Canvas.
//
// The markup is "_{…}" for a subscript and "^{…}" for a superscript, as in
// "M_{max}/N_{0}^{D}". Any other character, a lone "_" included, stands for itself.
// Nothing is ever drawn as a missing-glyph box: the arrows and signs that
// Roboto lacks are drawn as shapes, and any other missing rune as "[U+4E2D]".
//
// All functions may be called from several goroutines.
package typeset

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
)

// Align says which end of the text lies at the anchor.
type Align int

// The horizontal anchors.
const (
	Left Align = iota
	Center
	Right
)

// Baseline says which height of the text lies at the anchor.
type Baseline int

// The vertical anchors.
const (
	Alphabetic Baseline = iota // the line that letters stand on
	Middle                     // half the height of capitals and digits
	Top                        // the top of capitals and digits
	Bottom                     // the foot of descenders and subscripts
)

// Heights above and below the baseline, as shares of Style.Size.
const (
	CapHeight = 0.711
	Descent   = 0.24
)

// Style says how to set a text. A nil Color is black.
type Style struct {
	Size     float64 // of the em, in canvas units
	Bold     bool
	Color    color.Color
	Align    Align
	Baseline Baseline
	Rotation float64 // radians, anticlockwise about the anchor
	Literal  bool    // no markup: for users' text
}

// Width returns how far the text reaches along its baseline.
func Width(st Style, text string) float64 {
	return st.Size * shape(st, text).width
}

// Draw sets text at the anchor, on a canvas whose y axis points up.
// It leaves the canvas's state as it found it.
func Draw(c vg.Canvas, st Style, at vg.Point, text string) {
	l := shape(st, text)
	if len(l.runs) == 0 || st.Size <= 0 {
		return
	}
	c.Push()
	defer c.Pop()
	if st.Color == nil {
		st.Color = color.Black
	}
	c.SetColor(st.Color)
	if math.Abs(st.Rotation) > 1e-9 {
		c.Translate(at)
		c.Rotate(st.Rotation)
		at = vg.Point{}
	}
	left := -l.width * float64(st.Align) / 2
	rise := [...]float64{Alphabetic: 0, Middle: -CapHeight / 2, Top: -CapHeight, Bottom: Descent}[st.Baseline]
	for _, r := range l.runs {
		origin := at.Add(vg.Point{X: vg.Length((left + r.x) * st.Size), Y: vg.Length((rise + r.y) * st.Size)})
		if r.symbol != nil {
			r.symbol.draw(c, origin, r.scale*st.Size, st.Bold)
		} else {
			c.FillString(sizedFace(st.Bold, r.scale*st.Size), origin, r.text)
		}
	}
}
