package dialog

import (
	"fmt"
	"slices"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// Speed is the menu of playing speeds.
type Speed struct {
	UI    *ui.UI
	Store state.Store
}

// speeds are in steps a second; 0 is the automatic pace.
var speeds = []float64{0, 0.5, 1, 2, 4, 10, 30, 100, 1000}

func speedName(speed float64) string {
	switch speed {
	case 0:
		return "Auto speed"
	case 1:
		return "1 step/s"
	}
	return fmt.Sprintf("%g steps/s", speed)
}

// Label names the present speed.
func (d *Speed) Label() string { return speedName(d.Store.Current().Speed) }

// Open shows the menu.
func (d *Speed) Open() {
	d.UI.OpenDialog(ui.Dialog{ID: "speed", Anchor: "speed", Name: "Speed", Width: 180, Content: d.declare})
}

func (d *Speed) declare(space *gfx.Rect) {
	for _, speed := range speeds {
		item := ui.Item{Label: speedName(speed), Chosen: speed == d.Store.Current().Speed}
		d.UI.Row(fmt.Sprint("speed.", speed), space, item, d.UI.Closing(func() { d.set(speed) }))
	}
}

func (d *Speed) set(speed float64) { d.Store.Change(func(s *state.State) { s.Speed = speed }) }

// Step goes from a speed to the next faster or slower one of the menu.
func (d *Speed) Step(from float64, faster bool) {
	i, inMenu := slices.BinarySearch(speeds, from)
	if !faster {
		i--
	} else if inMenu {
		i++
	}
	d.set(speeds[min(max(i, 1), len(speeds)-1)])
}
