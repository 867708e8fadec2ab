package export

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"slices"
	"strings"
	"testing"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/theme"
)

func decodePNG(t *testing.T, data []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func colourAt(picture image.Image, x, y int) color.NRGBA {
	return color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)
}

// shareOf returns the share of a picture's pixels that have a colour.
func shareOf(picture image.Image, c color.NRGBA) float64 {
	size := picture.Bounds().Size()
	count := 0
	for y := range size.Y {
		for x := range size.X {
			if colourAt(picture, x, y) == c {
				count++
			}
		}
	}
	return float64(count) / float64(size.X*size.Y)
}

func TestTheLargestIsDrawnInPixelsAndInVectors(t *testing.T) {
	for _, query := range []string{"n=60&t=8", "n=64&t=8&model=square&view=clusters", "n=64&t=8&model=triangular&view=clusters"} {
		j := computed(query, 0)
		picture := decodePNG(t, made(t, j, "stage", "png"))
		p, _ := j.newStagePicture(960, 600)
		if err := p.settleAt(t.Context(), 8); err != nil {
			t.Fatal(err)
		}
		hub, _ := p.stageArea.stages[0].Info(j.firstRun.Largest(8))
		got := colourAt(picture, int(2*p.zoom*hub.X), int(2*p.zoom*(hub.Y+0.7*hub.Radius)))
		if got != theme.Light().Largest {
			t.Errorf("%s: the largest supernode's colour is %v", query, got)
		}
		// The legend has the colour once.
		svg := string(made(t, j, "stage", "svg"))
		if !strings.Contains(svg, "step 8") || strings.Count(svg, `fill="#7d45cf"`) < 2 {
			t.Errorf("%s: the SVG lacks the step or the largest supernode", query)
		}
	}
}

func TestASceneHasWhatItsLinkShows(t *testing.T) {
	largest, second := figure.Find("m_max"), figure.Find("crossing")
	for _, c := range []struct {
		query      string
		has, lacks []string
	}{
		{"t=9", []string{"step 9", largest.Title, second.Title, "Pick a node"}, nil},
		{"embed=1&t=3&stops=1,2,17", []string{"step 17", largest.Title}, []string{second.Title, "Pick a node"}},
		{"embed=stage&t=9", []string{"step 9"}, []string{largest.Title}},
		{"embed=figure", []string{largest.Title}, []string{"largest mass"}},
		{"compare=rule:link&t=9", []string{"Merge along one link", "chosen link", ">one link<"}, nil},
	} {
		j := computed("n=100&sizes=100,200&panels=m_max,crossing&"+c.query, 16, largest, second)
		svg := string(made(t, j, "scene", "svg"))
		for _, text := range slices.Concat(c.has, c.lacks) {
			if want := slices.Contains(c.has, text); strings.Contains(svg, text) != want {
				t.Errorf("%s: %q should be there: %t", c.query, text, want)
			}
		}
	}
}

func TestTheSecondRunOfASceneIsAtTheFirstOnesX(t *testing.T) {
	j := computed("n=100&compare=rule:link&t=9", 0)
	svg := string(made(t, j, "stage", "svg"))
	// Along links every step takes away one node.
	second := j.secondRun.Counts(j.firstRun.N0() - j.firstRun.Nodes(9))
	for _, mass := range []int{j.firstRun.Counts(9).MMax, second.MMax} {
		if want := fmt.Sprintf("largest: %d of", mass); !strings.Contains(svg, want) {
			t.Errorf("the picture lacks %q", want)
		}
	}
}

func TestAPictureOfAnyShapeHasItsSize(t *testing.T) {
	j := computed("n=40&t=5&sizes=100&panels=m_max&compare=b:2&text=2", 8, figure.Find("m_max"))
	for _, what := range []string{"stage", "scene"} {
		for _, size := range []image.Point{{160, 160}, {161, 900}, {1001, 160}} {
			j.Width, j.Height = size.X, size.Y
			if got := decodePNG(t, made(t, j, what, "png")).Bounds().Size(); got != size.Mul(2) {
				t.Errorf("%s of %v: got %v", what, size, got)
			}
		}
	}
}

// lastPicture returns what a viewer shows at the end of a GIF, and its length in seconds.
func lastPicture(t *testing.T, data []byte) (*image.RGBA, float64) {
	t.Helper()
	film, err := gif.DecodeAll(bytes.NewReader(data))
	if err != nil || film.LoopCount != 0 {
		t.Fatalf("not a looping GIF: %v", err)
	}
	shown := image.NewRGBA(film.Image[0].Rect)
	seconds := 0.0
	for i, frame := range film.Image {
		draw.Draw(shown, shown.Rect, frame, image.Point{}, draw.Over)
		seconds += float64(film.Delay[i]) / 100
	}
	return shown, seconds
}

func TestAGIFPlaysItsStepsAtItsSpeedAndEndsAtRest(t *testing.T) {
	j := computed("n=60&speed=2", 0)
	j.Width = 400
	j.From, j.To = 2, 8
	shown, seconds := lastPicture(t, made(t, j, "animation", "gif"))
	if playing := 3 + finalPause; seconds < playing || seconds > playing+3 {
		t.Errorf("six steps at two a second took %g s", seconds)
	}
	p, _ := j.newStagePicture(400, 250)
	if err := p.settleAt(t.Context(), 8); err != nil {
		t.Fatal(err)
	}
	renderer := p.newRenderer(1)
	renderer.raster.noGlow = true
	want := renderer.render()
	for y := range 250 {
		for x := range 400 {
			if squaredDistance(colourAt(shown, x, y), colourAt(want, x, y)) > nearEnough*nearEnough {
				t.Fatalf("at %d, %d the GIF ends with %v, and step 8 has %v", x, y, shown.At(x, y), want.At(x, y))
			}
		}
	}
}

func TestTheDefaultGIFIsUnderFiveMegabytesAndHasNoHalo(t *testing.T) {
	data := made(t, computed("", 0), "animation", "gif")
	if len(data) >= 5e6 {
		t.Errorf("it has %d bytes", len(data))
	}
	// It ends with one disc, and a halo would cover more than that does.
	shown, _ := lastPicture(t, data)
	disc, background := shareOf(shown, theme.Light().Largest), shareOf(shown, theme.Light().Background)
	if disc < 0.05 || disc+background < 0.96 {
		t.Errorf("the disc covers %.3f of the last picture and the background %.3f", disc, background)
	}
}

func TestFramesAreTheStepsOfTheRange(t *testing.T) {
	j := computed("n=30", 0)
	j.Width = 320
	checksums := func() (sums []uint32) {
		data := made(t, j, "animation", "zip")
		frames, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if err != nil || frames.File[1].Name != "frame-001.png" {
			t.Fatalf("not an archive of frames: %v", err)
		}
		for _, file := range frames.File {
			sums = append(sums, file.CRC32)
		}
		return sums
	}
	all := checksums()
	j.From, j.To = 2, 4
	if len(all) != j.firstRun.Steps()+1 || all[0] == all[1] || !slices.Equal(checksums(), all[2:5]) {
		t.Errorf("got %v for steps 2 to 4 of %v", checksums(), all)
	}
}

// A fakeEncoder notes its frames, and fails after so many.
type fakeEncoder struct {
	frames, limit int
	size          image.Point
	panelShare    float64
	finished      bool
}

func (e *fakeEncoder) Add(frame *image.RGBA) error {
	if e.frames == 0 {
		e.size = frame.Rect.Size()
		e.panelShare = shareOf(frame, theme.Light().Panel)
	}
	e.frames++
	if e.frames > e.limit {
		return errors.New("the disk is full")
	}
	return nil
}

func (e *fakeEncoder) Finish() ([]byte, error) {
	e.finished = true
	return []byte("video"), nil
}

func TestAVideoHasEvenSidesItsPanelsAndAnEncoderThatIsAlwaysFinished(t *testing.T) {
	j := computed("n=30&speed=10&sizes=100&panels=m_max", 8, figure.Find("m_max"))
	j.Width, j.Height = 321, 181
	j.Panels = true
	encoder := &fakeEncoder{limit: 1000}
	j.StartVideo = func(context.Context, int, int, int) (VideoEncoder, error) { return encoder, nil }
	made(t, j, "animation", "mp4")
	if encoder.size != image.Pt(322, 182) || encoder.panelShare < 0.15 || encoder.frames < 3*j.firstRun.Steps() {
		t.Errorf("got %+v", encoder)
	}
	encoder = &fakeEncoder{limit: 3}
	_, err := j.Run(t.Context())
	if err == nil || err.Error() != "the disk is full" || !encoder.finished {
		t.Errorf("got %v and %+v", err, encoder)
	}
}
