package typeset

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/recorder"
	"pgregory.net/rapid"
)

func stringsDrawn(st Style, text string) (drawn []*recorder.FillString) {
	var c recorder.Canvas
	Draw(&c, st, vg.Point{}, text)
	for _, a := range c.Actions {
		if s, ok := a.(*recorder.FillString); ok {
			drawn = append(drawn, s)
		}
	}
	return drawn
}

func TestWidthAgreesWithTheFont(t *testing.T) {
	for _, bold := range []bool{false, true} {
		const text = "AVATAR ⟨k⟩ = 2.4, τ"
		face := sizedFace(bold, 20)
		if got, want := Width(Style{Size: 20, Bold: bold}, text), float64(face.Width(text)); math.Abs(got-want) > 1e-9 {
			t.Errorf("bold %v: got %v, want %v", bold, got, want)
		}
	}
}

func TestScriptsStack(t *testing.T) {
	s := stringsDrawn(Style{Size: 10}, "N_{0}^{D}!")
	if len(s) != 4 {
		t.Fatalf("got %d strings, want 4", len(s))
	}
	base, sub, super, after := s[0], s[1], s[2], s[3]
	if sub.Point.Y >= 0 || super.Point.Y <= 0 || sub.Point.X != super.Point.X || sub.Size >= base.Size {
		t.Errorf("subscript %+v and superscript %+v are not stacked", sub, super)
	}
	if after.Point.Y != 0 || after.Point.X <= super.Point.X {
		t.Errorf("the text after the scripts is at %v", after.Point)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	for _, c := range []struct {
		st         Style
		text, want string
	}{
		{Style{Literal: true}, "a_{b}", "a_{b}"},
		{Style{}, Escape("a_{b}^{c}"), "a_{b}^{c}"},
		{Style{}, "m_max and a_{b", "m_max and a_{b"},
		{Style{Literal: true}, "a中\tb\x01", "a[U+4E2D] b[U+0001]"},
	} {
		c.st.Size = 10
		if s := stringsDrawn(c.st, c.text); len(s) != 1 || s[0].String != c.want {
			t.Errorf("%q: got %+v, want %q", c.text, s, c.want)
		}
	}
}

func TestOurSignsAreNeverEscaped(t *testing.T) {
	if got := Missing("⟨⟩→←↑↓↔∝∼∞≈≤≥−×·±ντσβγακℓ√Σ▾▴▸◂✓✕…–ő"); len(got) > 0 {
		t.Errorf("missing %q", got)
	}
	if got := Missing("中"); !slices.Equal(got, []rune{'中'}) {
		t.Errorf("got %q, want the one rune", got)
	}
}

func TestPlain(t *testing.T) {
	if got, want := Plain("M_{max}/N_{0}^{1/ν}"+Escape("_{x}")), "M_max/N_0^(1/ν)_{x}"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnyTextIsDrawnWithRealGlyphs(t *testing.T) {
	m := newMetrics(false)
	rapid.Check(t, func(t *rapid.T) {
		for _, s := range stringsDrawn(Style{Size: 10}, rapid.String().Draw(t, "text")) {
			for _, r := range s.String {
				if m.glyph(r).index == 0 {
					t.Fatalf("%U has no glyph", r)
				}
			}
		}
	})
}

func TestWrapFitsAndLosesNothing(t *testing.T) {
	st := Style{Size: 10}
	words := rapid.SampledFrom([]string{"a", "hub", "M_{max, 2}", "Erdős–Rényi", "averyveryveryveryverylongword"})
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(words).Draw(t, "words"), " ")
		width := rapid.Float64Range(40, 300).Draw(t, "width")
		lines := Wrap(st, text, width)
		for _, l := range append(lines, Shorten(st, text, width)) {
			if Width(st, l) > width || strings.Count(l, "{") != strings.Count(l, "}") {
				t.Fatalf("%q is too wide or torn", l)
			}
		}
		if got, want := strings.ReplaceAll(strings.Join(lines, ""), " ", ""), strings.ReplaceAll(text, " ", ""); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestWrapKeepsAFormulaWhole(t *testing.T) {
	st := Style{Size: 10}
	got := Wrap(st, "no transition above x = 0", Width(st, "no transition above x ="))
	if want := []string{"no transition above", "x = 0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func BenchmarkWidth(b *testing.B) {
	for b.Loop() {
		Width(Style{Size: 14}, "M_{max}/N_{0}^{D}")
	}
}
