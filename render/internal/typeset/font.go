package typeset

import (
	"sync"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

var (
	regular = sync.OnceValue(func() *sfnt.Font { return mustParse(TTF(false)) })
	medium  = sync.OnceValue(func() *sfnt.Font { return mustParse(TTF(true)) })
)

// TTF returns the file of Roboto Regular, or of Roboto Medium if bold. Do not change it.
func TTF(bold bool) []byte {
	if bold {
		return robotomedium.TTF
	}
	return robotoregular.TTF
}

// Face returns Roboto Regular, or Roboto Medium if bold. Draw hands one of these
// two pointers to FillString, and expects it to apply the font's kerning.
func Face(bold bool) *sfnt.Font {
	if bold {
		return medium()
	}
	return regular()
}

func mustParse(ttf []byte) *sfnt.Font {
	f, err := sfnt.Parse(ttf)
	if err != nil {
		panic("typeset: the built-in font is damaged: " + err.Error())
	}
	return f
}

func sizedFace(bold bool, size float64) font.Face {
	f := font.Face{Font: font.Font{Typeface: "Roboto", Size: vg.Length(size)}, Face: Face(bold)}
	if bold {
		f.Font.Weight = xfont.WeightMedium
	}
	return f
}

// metrics measures one face in ems and remembers its answers, since a look-up
// in the font's tables costs far more than one in a map.
type metrics struct {
	font   *sfnt.Font
	buffer sfnt.Buffer
	glyphs map[rune]glyph
	kerns  map[[2]sfnt.GlyphIndex]float64
}

type glyph struct {
	index   sfnt.GlyphIndex // 0 if the font lacks the rune
	advance float64
}

func newMetrics(bold bool) *metrics {
	return &metrics{font: Face(bold), glyphs: map[rune]glyph{}, kerns: map[[2]sfnt.GlyphIndex]float64{}}
}

func (m *metrics) em() fixed.Int26_6 { return fixed.Int26_6(m.font.UnitsPerEm()) }

func (m *metrics) glyph(r rune) glyph {
	g, ok := m.glyphs[r]
	if ok {
		return g
	}
	if index, err := m.font.GlyphIndex(&m.buffer, r); err == nil && index != 0 {
		if advance, err := m.font.GlyphAdvance(&m.buffer, index, m.em(), xfont.HintingNone); err == nil {
			g = glyph{index, float64(advance) / float64(m.em())}
		}
	}
	m.glyphs[r] = g
	return g
}

func (m *metrics) kern(a, b sfnt.GlyphIndex) float64 {
	pair := [2]sfnt.GlyphIndex{a, b}
	k, ok := m.kerns[pair]
	if !ok {
		if units, err := m.font.Kern(&m.buffer, a, b, m.em(), xfont.HintingNone); err == nil {
			k = float64(units) / float64(m.em())
		}
		m.kerns[pair] = k
	}
	return k
}

// width measures a text whose runes the font has.
func (m *metrics) width(text string) (w float64) {
	var last sfnt.GlyphIndex
	for _, r := range text {
		g := m.glyph(r)
		if last != 0 {
			w += m.kern(last, g.index)
		}
		w += g.advance
		last = g.index
	}
	return w
}
