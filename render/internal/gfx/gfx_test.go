package gfx

import (
	"image"
	"image/color"
	"slices"
	"testing"
)

var white = color.NRGBA{R: 255, G: 255, B: 255, A: 255}

func TestShapesAndTextShareOneBatch(t *testing.T) {
	p := NewPainter()
	frame := p.Paint(100, 100, 2, white, func() {
		for range 500 {
			p.Disc(5, 5, 2, white)
			p.Line(0, 0, 9, 9, 1, white)
		}
		p.Text(Style{Size: 12, Color: white}, 5, 5, "abc")
	})
	if want := []Batch{{To: 4 * 1003, Clip: image.Rect(0, 0, 200, 200)}}; !slices.Equal(frame.Batches, want) {
		t.Errorf("got %v, want %v", frame.Batches, want)
	}
}

func TestClipsNest(t *testing.T) {
	p := NewPainter()
	frame := p.Paint(100, 100, 1.5, white, func() {
		p.Clip(Rect{W: 50, H: 50}, func() {
			p.Clip(Rect{X: 20, Y: 20, W: 80, H: 80}, func() { p.Disc(30, 30, 2, white) })
		})
	})
	if want := []Batch{{To: 4, Clip: image.Rect(30, 30, 75, 75)}}; !slices.Equal(frame.Batches, want) {
		t.Errorf("got %v, want %v", frame.Batches, want)
	}
}

func TestSheetIsRedrawnOnlyWhenItMustBe(t *testing.T) {
	p := NewPainter()
	sheet := &Sheet{}
	for _, c := range []struct {
		why          string
		width, scale float64
		stale, want  bool
	}{
		{"new", 40, 1, false, true},
		{"unchanged", 40, 1, false, false},
		{"stale", 40, 1, true, true},
		{"resized", 50, 1, false, true},
		{"at another pixel ratio", 50, 2, false, true},
	} {
		drawn := false
		p.Paint(100, 100, c.scale, white, func() {
			p.Cached(sheet, Rect{W: c.width, H: 40}, c.stale, func() { drawn = true })
		})
		if drawn != c.want {
			t.Errorf("%s: drawn = %v, want %v", c.why, drawn, c.want)
		}
	}
}

func TestCachedTextEqualsFreshText(t *testing.T) {
	p := NewPainter()
	paint := func() []Vertex {
		return slices.Clone(p.Paint(100, 100, 1.25, white, func() {
			p.Text(Style{Size: 14, Color: color.NRGBA{R: 200, A: 128}}, 10, 20, "M_{max} / ν")
		}).Vertices)
	}
	fresh := paint()
	if len(fresh) == 0 || !slices.Equal(fresh, paint()) {
		t.Errorf("the %d vertices changed on being cached", len(fresh))
	}
}
