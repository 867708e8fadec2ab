package ui

import (
	"math"
	"strconv"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/typeset"
)

// Slider is a labelled number in a range.
type Slider struct {
	Label                 string
	Min, Max, Step, Value float64
	Set                   func(float64)
}

// SliderHeight is the height of a slider with its label.
const SliderHeight = 40.0

// Range returns the widget for a number that keys and screen readers can set.
func Range(id string, s Slider, spoken string) Widget {
	return Widget{
		Control: host.Control{
			ID: id, Role: host.Slider, Label: typeset.Plain(s.Label), Value: spoken,
			Min: s.Min, Max: s.Max, Step: s.Step, Number: s.Value,
		},
		Cursor: "pointer",
		Input: func(text string) {
			if v, err := strconv.ParseFloat(text, 64); err == nil && !math.IsNaN(v) {
				s.set(v)
			}
		},
		Key: s.key,
	}
}

func (s Slider) set(v float64) { s.Set(min(max(math.Round(v/s.Step)*s.Step, s.Min), s.Max)) }

func (s Slider) key(e host.Key) bool {
	step := s.Step
	if e.Shift {
		step *= 10
	}
	switch e.Name {
	case "ArrowRight", "ArrowUp":
		s.set(s.Value + step)
	case "ArrowLeft", "ArrowDown":
		s.set(s.Value - step)
	case "Home":
		s.set(s.Min)
	case "End":
		s.set(s.Max)
	default:
		return false
	}
	return true
}

// Slider declares and paints a slider, its label and value above the track.
func (u *UI) Slider(id string, r gfx.Rect, s Slider) {
	const knob = 7.5
	th := u.Theme
	value := strconv.FormatFloat(s.Value, 'f', max(int(math.Ceil(-math.Log10(s.Step)-1e-9)), 0), 64)
	track := gfx.Rect{X: r.X + knob, Y: r.Bottom() - 13, W: r.W - 2*knob, H: 4}
	w := Range(id, s, value)
	w.Pointer = func(e host.Pointer) {
		if u.Held(id) && e.Phase != host.Cancel {
			s.set(s.Min + (e.X-track.X)/track.W*(s.Max-s.Min))
		}
	}
	u.Add(r, w)

	head := gfx.Rect{X: r.X, Y: r.Y, W: r.W, H: 20}
	u.Write(head, gfx.Style{Size: TextSize, Color: th.Muted}, s.Label)
	u.Write(head, gfx.Style{Size: TextSize, Bold: true, Color: th.Text, Align: typeset.Right}, value)
	x := track.X + track.W*min(max((s.Value-s.Min)/(s.Max-s.Min), 0), 1)
	u.Fill(track.Inset(-knob, 0), 2, th.Border)
	u.Fill(gfx.Rect{X: r.X, Y: track.Y, W: x - r.X, H: track.H}, 2, th.Muted)
	radius := float32(knob)
	if u.Hot(id) || u.Held(id) {
		radius++
	}
	u.Disc(float32(x), float32(track.MidY()), radius, th.Text)
}

// Progress paints a thin bar, filled to the given share.
func (u *UI) Progress(r gfx.Rect, share float64) {
	u.Fill(r, r.H/2, u.Theme.Grid)
	r.W *= min(max(share, 0), 1)
	u.Fill(r, r.H/2, u.Theme.Regimes[1])
}
