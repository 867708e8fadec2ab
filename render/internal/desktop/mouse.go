package desktop

import (
	"image"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"rsrlab/render/host"
)

// settlingTime is how long a window may go on moving after its size has changed.
const settlingTime = 500 * time.Millisecond

// A mouse tells the user's movements from the window's. When the window goes full
// screen, other controls come to lie under a mouse that has not moved, and must
// not show their hints.
type mouse struct {
	x, y    float64
	surface image.Point
	resized time.Time
}

// track takes the mouse's position on a surface of some size, and returns the
// events that follow from it.
func (m *mouse) track(x, y float64, surface image.Point, now time.Time) []host.Pointer {
	moved := x != m.x || y != m.y
	m.x, m.y = x, y
	if surface != m.surface {
		m.surface = surface
		m.resized = now
		return []host.Pointer{{Phase: host.Leave, X: x, Y: y}}
	}
	if moved && now.Sub(m.resized) > settlingTime {
		return []host.Pointer{{Phase: host.Move, X: x, Y: y}}
	}
	return nil
}

// LayoutF implements ebiten.LayoutFer.
func (w *window) LayoutF(width, height float64) (screenWidth, screenHeight float64) {
	w.mu.Lock()
	w.surface = image.Pt(int(width), int(height))
	w.mu.Unlock()
	return w.App.LayoutF(width, height)
}

func (w *window) pollMouse() {
	x, y := ebiten.CursorPositionF()
	scale := w.Display().Scale
	x, y = x/scale, y/scale

	w.mu.Lock()
	surface := w.surface
	w.mu.Unlock()
	for _, event := range w.mouse.track(x, y, surface, time.Now()) {
		w.Handle(event)
	}
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft) {
		w.Handle(host.Pointer{Phase: host.Down, X: x, Y: y})
	}
	if inpututil.IsMouseButtonJustReleased(ebiten.MouseButtonLeft) {
		w.Handle(host.Pointer{Phase: host.Up, X: x, Y: y})
	}

	const pixelsPerNotch = 60
	_, notches := ebiten.Wheel()
	if notches != 0 {
		w.Handle(host.Wheel{X: x, Y: y, DY: -pixelsPerNotch * notches})
	}
}
