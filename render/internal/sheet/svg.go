package sheet

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/font/sfnt"
)

// NewSVG returns a sheet of the given size in CSS pixels. Letters are drawn as
// outlines, so that they look the same with any fonts installed, under a clear
// copy of the text that can be searched and selected.
func NewSVG(width, height float64, title string) *Sheet {
	return newSheet(&svg{width: width, height: height, title: title, glyphs: map[glyphKey]int{}}, height, 1)
}

// svgEm is the size at which glyphs are defined: large enough for two decimals.
const svgEm = 100

type svg struct {
	width, height float64
	title         string
	defs, body    bytes.Buffer
	glyphs        map[glyphKey]int
}

type glyphKey struct {
	font  *sfnt.Font
	index sfnt.GlyphIndex
}

func (s *svg) fill(o outline, c color.NRGBA) {
	fmt.Fprintf(&s.body, "<path d=\"%s\" %s/>\n", pathData(o), paint("fill", c))
}

func (s *svg) stroke(o outline, st stroke) {
	ends := `stroke-linecap="round"`
	if len(st.dashes) > 0 {
		ends = fmt.Sprintf(`stroke-dasharray="%s" stroke-dashoffset="%s"`, numbers(2, st.dashes...), numbers(2, st.offset))
	}
	fmt.Fprintf(&s.body, "<path d=\"%s\" fill=\"none\" %s stroke-width=\"%s\" %s/>\n",
		pathData(o), paint("stroke", st.color), numbers(2, st.width), ends)
}

func (s *svg) text(t text) {
	m := t.matrix.after(matrix{xx: 1.0 / svgEm, yy: -1.0 / svgEm})
	fmt.Fprintf(&s.body, `<g transform="matrix(%s %s)" %s>`, numbers(5, m.xx, m.yx, m.xy, m.yy), numbers(2, m.x0, m.y0), paint("fill", t.color))
	for _, g := range t.glyphs() {
		if t.str[g.offset] != ' ' {
			fmt.Fprintf(&s.body, `<use xlink:href="#g%d" x="%s"/>`, s.define(glyphKey{t.font, g.index}), numbers(1, g.x*svgEm))
		}
	}
	fmt.Fprintf(&s.body, "<text fill-opacity=\"0\">%s</text></g>\n", escape(t.str))
}

func (s *svg) define(key glyphKey) int {
	id, ok := s.glyphs[key]
	if !ok {
		id = len(s.glyphs)
		s.glyphs[key] = id
		o := glyphOutline(key.font, key.index).transformed(matrix{xx: svgEm, yy: -svgEm})
		fmt.Fprintf(&s.defs, "<path id=\"g%d\" d=\"%s\"/>\n", id, pathData(o))
	}
	return id
}

func (s *svg) encode(w io.Writer) error {
	_, err := fmt.Fprintf(w, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" role="img" stroke-linejoin="round" font-family="Roboto, sans-serif" font-size="%[3]d">
<title>%[4]s</title>
<defs>
%[5]s</defs>
%[6]s</svg>
`, numbers(2, s.width), numbers(2, s.height), svgEm, escape(s.title), s.defs.Bytes(), s.body.Bytes())
	return err
}

func escape(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder never fails
	return b.String()
}

func paint(property string, c color.NRGBA) string {
	attribute := fmt.Sprintf(`%s="#%02x%02x%02x"`, property, c.R, c.G, c.B)
	if c.A < 255 {
		attribute += fmt.Sprintf(` %s-opacity="%s"`, property, numbers(3, float64(c.A)/255))
	}
	return attribute
}

func pathData(o outline) []byte {
	var d []byte
	for _, s := range o {
		d = append(d, s.verb)
		for i, p := range s.points {
			if i > 0 {
				d = append(d, ' ')
			}
			d = append(d, numbers(2, p.x, p.y)...)
		}
	}
	return d
}

// numbers joins values, rounded to so many decimals, with spaces.
func numbers(decimals int, values ...float64) string {
	var text []byte
	unit := math.Pow10(decimals)
	for i, v := range values {
		if i > 0 {
			text = append(text, ' ')
		}
		// Adding 0 turns −0 into 0.
		text = strconv.AppendFloat(text, math.Round(v*unit)/unit+0, 'f', -1, 64)
	}
	return string(text)
}
