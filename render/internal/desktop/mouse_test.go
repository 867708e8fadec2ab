package desktop

import (
	"image"
	"slices"
	"testing"
	"time"

	"rsrlab/render/host"
)

func TestGoingFullScreenIsNoMovementOfTheMouse(t *testing.T) {
	small, full := image.Pt(1280, 720), image.Pt(1920, 1080)
	var m mouse
	start := time.Now()
	m.track(0, 0, small, start)
	for _, moment := range []struct {
		what    string
		ms      time.Duration
		x       float64
		surface image.Point
		want    []host.Phase
	}{
		{"the user moves the mouse", 1000, 100, small, []host.Phase{host.Move}},
		{"the window grows", 2000, 100, full, []host.Phase{host.Leave}},
		{"its corner moves under the mouse", 2100, 420, full, nil},
		{"the mouse rests", 4000, 420, full, nil},
		{"the user moves it again", 5000, 421, full, []host.Phase{host.Move}},
	} {
		var got []host.Phase
		for _, event := range m.track(moment.x, 50, moment.surface, start.Add(moment.ms*time.Millisecond)) {
			got = append(got, event.Phase)
		}
		if !slices.Equal(got, moment.want) {
			t.Errorf("%s: got the phases %v, want %v", moment.what, got, moment.want)
		}
	}
}
