package app

import (
	"slices"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/dialog"
	"rsrlab/render/internal/runview"
	"rsrlab/render/internal/state"
)

// A binding is a line of the help, and what its keys do.
type binding struct {
	shown, meaning string
	keys           []string
	// needsRun is set if the keys do nothing while no run is drawn.
	needsRun bool
	do       func(e host.Key)
}

// letter binds one letter, which needs no run.
func letter(key, meaning string, do func()) binding {
	return binding{shown: strings.ToUpper(key), meaning: meaning, keys: []string{key}, do: func(host.Key) { do() }}
}

func (a *App) bindings() []binding {
	return []binding{
		{"Space", "play or pause", []string{" "}, true, func(host.Key) { runview.TogglePlay(a.runs.First().Player) }},
		{"←  →", "step; ten with Shift", []string{"ArrowLeft", "ArrowRight", ",", "."}, true, a.stepKey},
		{"Home  End", "first or last step", []string{"Home", "End"}, true, a.stepKey},
		{"[  ]", "slower or faster", []string{"[", "]"}, false, a.speedKey},
		letter("r", "restart", a.store.restart),
		letter("n", "new seed", a.store.nextSeed),
		{"H", "hit the hub", []string{"h"}, true, func(host.Key) { a.runs.First().HitHub() }},
		letter("v", "switch the view", a.switchView),
		{"+  −  0", "zoom in, out, to fit", []string{"+", "=", "-", "0"}, true, a.zoomKey},
		letter("c", "pause the computing", a.panels.TogglePaused),
		letter("s", "settings", a.dialogs.settings.Open),
		letter("m", "compare", a.dialogs.compare.Open),
		letter("p", "scenes", a.dialogs.scenes.Open),
		letter("g", "figures", a.dialogs.gallery.Open),
		letter("t", "tour", a.tour.Toggle),
		letter("o", "open a file", a.files.OpenDialog),
		letter("l", "share a link", a.dialogs.share.Open),
		letter("e", "export", a.dialogs.export.Open),
		letter("d", "dark or light", a.switchTheme),
		letter("f", "full screen", a.host.ToggleFullScreen),
		letter("?", "this help", a.dialogs.help.Open),
		{shown: "Esc", meaning: "close"},
	}
}

func (a *App) keyHelp() (lines []dialog.KeyHelp) {
	for _, b := range a.bindings() {
		lines = append(lines, dialog.KeyHelp{Keys: b.shown, Meaning: b.meaning})
	}
	return lines
}

// shortcut does what a key is bound to, and reports whether that is anything.
func (a *App) shortcut(e host.Key) bool {
	if len(e.Name) == 1 {
		e.Name = strings.ToLower(e.Name)
	}
	if e.Name == "Escape" {
		return a.escape()
	}
	for _, b := range a.bindings() {
		if slices.Contains(b.keys, e.Name) && (!b.needsRun || a.runs.First() != nil) {
			b.do(e)
			return true
		}
	}
	return false
}

// escape closes the topmost thing that can be closed.
func (a *App) escape() bool {
	s := a.store.Current()
	switch {
	case len(a.notices.Texts()) > 0:
		a.notices.Clear()
	case s.Embedded():
		return false
	case s.FigureFills():
		a.store.Change(func(s *state.State) { s.Figure = nil })
	case s.Chapter != 0:
		a.tour.Toggle()
	default:
		return false
	}
	return true
}

func (a *App) stepKey(e host.Key) {
	player := a.runs.First().Player
	all := player.Run().Steps()
	steps := map[string]int{"ArrowLeft": -1, ",": -1, "ArrowRight": 1, ".": 1, "Home": -all, "End": all}[e.Name]
	if e.Shift {
		steps *= 10
	}
	player.Step(steps)
}

func (a *App) speedKey(e host.Key) {
	speed := a.store.Current().Speed
	if view := a.runs.First(); speed == 0 && view != nil {
		speed = 1 / view.Player.Dwell(view.Player.T())
	}
	a.dialogs.speed.Step(speed, e.Name == "]")
}

func (a *App) zoomKey(e host.Key) {
	a.runs.Zoom(map[string]float64{"+": 1.3, "=": 1.3, "-": 1 / 1.3, "0": 0}[e.Name])
}

func (a *App) switchView() {
	a.store.Change(func(s *state.State) {
		if s.View == state.Clusters {
			s.View = state.Supernodes
		} else {
			s.View = state.Clusters
		}
	})
}

func (a *App) switchTheme() {
	other := state.Dark
	if a.shownTheme() == state.Dark {
		other = state.Light
	}
	a.store.Change(func(s *state.State) { s.Theme = other })
}
