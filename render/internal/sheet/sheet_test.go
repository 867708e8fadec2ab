package sheet

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/color"
	"image/png"
	"math"
	"os/exec"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/typeset"
)

const (
	testWidth, testHeight = 200, 100
	hostile               = `<script>&"ν⟨k⟩`
)

func drawSample(s *Sheet) {
	s.SetColor(color.White)
	s.Fill(vg.Rectangle{Max: vg.Point{X: testWidth, Y: testHeight}}.Path())
	var disc, line vg.Path
	disc.Arc(vg.Point{X: 160, Y: 70}, 20, 0, 2*math.Pi)
	s.SetColor(color.NRGBA{R: 255, A: 128})
	s.Fill(disc)
	line.Move(vg.Point{X: 40, Y: 10})
	line.QuadTo(vg.Point{X: 100, Y: 50}, vg.Point{X: 190, Y: 10})
	s.SetColor(color.NRGBA{B: 255, A: 255})
	s.SetLineWidth(4)
	s.Stroke(line)
	typeset.Draw(s, typeset.Style{Size: 16, Literal: true}, vg.Point{X: 30, Y: 70}, hostile)
	typeset.Draw(s, typeset.Style{Size: 16, Bold: true, Rotation: math.Pi / 2}, vg.Point{X: 18, Y: 10}, "AVA M_{max} →")
}

func encoded(t *testing.T, s *Sheet) []byte {
	t.Helper()
	drawSample(s)
	var file bytes.Buffer
	if err := s.Encode(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func decode(t *testing.T, file []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func pipe(t *testing.T, input []byte, program string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is missing: apt-get install librsvg2-bin poppler-utils", program)
	}
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Stdin = bytes.NewReader(input)
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return output
}

func TestPNGHasTheShapesWhereTheyWereDrawn(t *testing.T) {
	s, _ := NewPNG(testWidth, testHeight, 2)
	img := decode(t, encoded(t, s))
	for at, want := range map[image.Point]color.RGBA{
		{320, 60}: {255, 127, 127, 255}, {320, 105}: {255, 255, 255, 255}, {215, 140}: {0, 0, 255, 255},
	} {
		if got := color.RGBAModel.Convert(img.At(at.X, at.Y)); got != want {
			t.Errorf("at %v: got %v, want %v", at, got, want)
		}
	}
}

func TestOtherProgramsSeeTheSamePicture(t *testing.T) {
	s, want := NewPNG(testWidth, testHeight, 4)
	drawSample(s)
	for name, render := range map[string]func(t *testing.T) []byte{
		"svg": func(t *testing.T) []byte {
			return pipe(t, encoded(t, NewSVG(testWidth, testHeight, hostile)), "rsvg-convert", "--zoom", "4")
		},
		"pdf": func(t *testing.T) []byte {
			return pipe(t, encoded(t, NewPDF(testWidth, testHeight, hostile)), "pdftocairo", "-png", "-singlefile", "-r", "384", "-", "-")
		},
	} {
		t.Run(name, func(t *testing.T) {
			got := decode(t, render(t))
			if got.Bounds() != want.Bounds() {
				t.Fatalf("got %v, want %v", got.Bounds(), want.Bounds())
			}
			differ := 0
			for y := range want.Rect.Dy() {
				for x := range want.Rect.Dx() {
					if _, g, _, _ := got.At(x, y).RGBA(); math.Abs(float64(g>>8)-float64(want.RGBAAt(x, y).G)) > 160 {
						differ++
					}
				}
			}
			// One misplaced letter would cost over 500 pixels.
			if differ > 300 {
				t.Errorf("%d pixels differ", differ)
			}
		})
	}
}

func TestTextStaysText(t *testing.T) {
	var doc struct {
		Title string   `xml:"title"`
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal(encoded(t, NewSVG(testWidth, testHeight, hostile)), &doc); err != nil {
		t.Fatal(err)
	}
	if doc.Title != hostile || doc.Texts[0] != hostile {
		t.Errorf("got %+v, want %q twice", doc, hostile)
	}
	got := string(pipe(t, encoded(t, NewPDF(testWidth, testHeight, "")), "pdftotext", "-", "-"))
	if !strings.Contains(got, hostile) {
		t.Errorf("the PDF reads %q, want %q in it", got, hostile)
	}
}
