package desktop

import (
	"io/fs"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"rsrlab/render/host"
)

// input is what polling remembers between frames.
type input struct {
	x, y float64
	// repeat says when each held key next repeats.
	repeat map[ebiten.Key]int64
}

var keyNames = map[ebiten.Key]string{
	ebiten.KeyArrowLeft: "ArrowLeft", ebiten.KeyArrowRight: "ArrowRight", ebiten.KeyArrowUp: "ArrowUp", ebiten.KeyArrowDown: "ArrowDown",
	ebiten.KeyHome: "Home", ebiten.KeyEnd: "End", ebiten.KeyTab: "Tab", ebiten.KeyEscape: "Escape",
	ebiten.KeyEnter: "Enter", ebiten.KeyNumpadEnter: "Enter", ebiten.KeyBackspace: "Backspace", ebiten.KeyDelete: "Delete",
	// A presenter's clicker sends these.
	ebiten.KeyPageUp: "ArrowLeft", ebiten.KeyPageDown: "ArrowRight",
}

// poll turns the state of the mouse and the keys into events, and reports a wish to quit.
func (w *window) poll() (quit bool) {
	w.pollMouse()
	if dropped := ebiten.DroppedFiles(); dropped != nil {
		entries, _ := fs.ReadDir(dropped, ".")
		for _, entry := range entries[:min(len(entries), 1)] {
			if file, ok := entry.(ebiten.AbsPather); ok {
				go w.openLocal(file.AbsPath())
			}
		}
	}
	if inpututil.IsKeyJustPressed(ebiten.KeyF11) {
		w.ToggleFullScreen()
	}
	// AltGr arrives as Control with Alt, and types a character.
	if ebiten.IsKeyPressed(ebiten.KeyControl) && !ebiten.IsKeyPressed(ebiten.KeyAlt) || ebiten.IsKeyPressed(ebiten.KeyMeta) {
		if inpututil.IsKeyJustPressed(ebiten.KeyV) {
			w.Paste()
		}
		return inpututil.IsKeyJustPressed(ebiten.KeyQ) || inpututil.IsKeyJustPressed(ebiten.KeyW)
	}
	w.pollKeys()
	return false
}

func (w *window) pollMouse() {
	x, y := ebiten.CursorPositionF()
	scale := w.Display().Scale
	x, y = x/scale, y/scale
	send := func(phase host.Phase) { w.Handle(host.Pointer{Phase: phase, X: x, Y: y}) }
	if x != w.input.x || y != w.input.y {
		w.input.x, w.input.y = x, y
		send(host.Move)
	}
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft) {
		send(host.Down)
	}
	if inpututil.IsMouseButtonJustReleased(ebiten.MouseButtonLeft) {
		send(host.Up)
	}
	const pixelsANotch = 60
	if _, dy := ebiten.Wheel(); dy != 0 {
		w.Handle(host.Wheel{X: x, Y: y, DY: -pixelsANotch * dy})
	}
}

func (w *window) pollKeys() {
	shift := ebiten.IsKeyPressed(ebiten.KeyShift)
	// Characters come from the system, so shortcuts follow the keyboard's layout.
	for _, r := range ebiten.AppendInputChars(nil) {
		if !w.Handle(host.Text{Text: string(r)}) {
			w.Handle(host.Key{Name: string(r)})
		}
	}
	for key, name := range keyNames {
		if !w.input.strikes(key) {
			continue
		}
		if !w.Handle(host.Key{Name: name, Shift: shift}) && name == "Escape" {
			ebiten.SetFullscreen(false)
		}
	}
}

// strikes reports a key's press, and then its repeats while it is held.
func (in *input) strikes(key ebiten.Key) bool {
	const delay, interval = 400, 50 // milliseconds
	if in.repeat == nil {
		in.repeat = map[ebiten.Key]int64{}
	}
	switch now := time.Now().UnixMilli(); {
	case inpututil.IsKeyJustPressed(key):
		in.repeat[key] = now + delay
	case ebiten.IsKeyPressed(key) && now >= in.repeat[key] && key != ebiten.KeyEscape && keyNames[key] != "Enter":
		in.repeat[key] = now + interval
	default:
		return false
	}
	return true
}
