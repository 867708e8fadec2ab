package desktop

import (
	"io/fs"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"rsrlab/render/host"
)

// A held key repeats after repeatDelay, and then every repeatInterval.
const (
	repeatDelay    = 400 * time.Millisecond
	repeatInterval = 50 * time.Millisecond
)

var keyNames = map[ebiten.Key]string{
	ebiten.KeyArrowLeft:   "ArrowLeft",
	ebiten.KeyArrowRight:  "ArrowRight",
	ebiten.KeyArrowUp:     "ArrowUp",
	ebiten.KeyArrowDown:   "ArrowDown",
	ebiten.KeyHome:        "Home",
	ebiten.KeyEnd:         "End",
	ebiten.KeyTab:         "Tab",
	ebiten.KeyEscape:      "Escape",
	ebiten.KeyEnter:       "Enter",
	ebiten.KeyNumpadEnter: "Enter",
	ebiten.KeyBackspace:   "Backspace",
	ebiten.KeyDelete:      "Delete",
	// A presenter's clicker sends these.
	ebiten.KeyPageUp:   "ArrowLeft",
	ebiten.KeyPageDown: "ArrowRight",
}

// pollInput turns the state of the mouse and the keys into events, and reports
// whether the user wants to quit.
func (w *window) pollInput() (quit bool) {
	w.pollMouse()
	w.pollDroppedFile()
	if inpututil.IsKeyJustPressed(ebiten.KeyF11) {
		w.ToggleFullScreen()
	}
	if !commandKeyHeld() {
		w.pollKeys()
		return false
	}
	if inpututil.IsKeyJustPressed(ebiten.KeyV) {
		w.Paste()
	}
	return inpututil.IsKeyJustPressed(ebiten.KeyQ) || inpututil.IsKeyJustPressed(ebiten.KeyW)
}

func commandKeyHeld() bool {
	// AltGr arrives as Control with Alt, and types a character.
	control := ebiten.IsKeyPressed(ebiten.KeyControl) && !ebiten.IsKeyPressed(ebiten.KeyAlt)
	return control || ebiten.IsKeyPressed(ebiten.KeyMeta)
}

// pollDroppedFile opens the first of the files that were dropped on the window.
func (w *window) pollDroppedFile() {
	dropped := ebiten.DroppedFiles()
	if dropped == nil {
		return
	}
	entries, _ := fs.ReadDir(dropped, ".")
	if len(entries) == 0 {
		return
	}
	if file, ok := entries[0].(ebiten.AbsPather); ok {
		go w.openLocal(file.AbsPath())
	}
}

func (w *window) pollKeys() {
	// Characters come from the system, so shortcuts follow the keyboard's layout.
	for _, r := range ebiten.AppendInputChars(nil) {
		typed := w.Handle(host.Text{Text: string(r)})
		if !typed {
			w.Handle(host.Key{Name: string(r)})
		}
	}
	shift := ebiten.IsKeyPressed(ebiten.KeyShift)
	for key, name := range keyNames {
		due := w.keyIsDue(key, name)
		if !due {
			continue
		}
		used := w.Handle(host.Key{Name: name, Shift: shift})
		if !used && name == "Escape" {
			ebiten.SetFullscreen(false)
		}
	}
}

// keyIsDue reports a key's press, and then its repeats while it is held.
func (w *window) keyIsDue(key ebiten.Key, name string) bool {
	now := time.Now()
	if inpututil.IsKeyJustPressed(key) {
		w.nextRepeat[key] = now.Add(repeatDelay)
		return true
	}
	repeats := name != "Escape" && name != "Enter"
	if !repeats || !ebiten.IsKeyPressed(key) || now.Before(w.nextRepeat[key]) {
		return false
	}
	w.nextRepeat[key] = now.Add(repeatInterval)
	return true
}
