package app

import (
	"slices"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/typeset"
)

// A binding is a line of the help, and what its keys do.
type binding struct {
	shown, meaning string
	keys           []string
	// onRun bindings need a drawn run.
	onRun bool
	do    func(a *App, e host.Key)
}

func opens(dialog string) func(*App, host.Key) { return func(a *App, _ host.Key) { a.open(dialog) } }

func flips(name, one, other string) func(*App, host.Key) {
	return func(a *App, _ host.Key) {
		if a.values[name] == one || name == "theme" && a.themeName() == one {
			a.change(name, other)
		} else {
			a.change(name, one)
		}
	}
}

func bindings() []binding {
	keys := func(names ...string) []string { return names }
	return []binding{
		{"Space", "play or pause", keys(" "), true, func(a *App, _ host.Key) { a.togglePlay() }},
		{"←  →", "step; ten with Shift", keys("ArrowLeft", "ArrowRight", ",", "."), true, (*App).stepKey},
		{"Home  End", "first or last step", keys("Home", "End"), true, (*App).stepKey},
		{"[  ]", "slower or faster", keys("[", "]"), false, (*App).speedKey},
		{"R", "restart", keys("r"), false, func(a *App, _ host.Key) { a.restart() }},
		{"N", "new seed", keys("n"), false, func(a *App, _ host.Key) { a.nextSeed() }},
		{"H", "hit the hub", keys("h"), true, func(a *App, _ host.Key) { a.hitHub() }},
		{"V", "switch the view", keys("v"), false, flips("view", "clusters", "supernodes")},
		{"+  −  0", "zoom in, out, to fit", keys("+", "=", "-", "0"), true, (*App).zoomKey},
		{"C", "pause the computing", keys("c"), false, func(a *App, _ host.Key) { a.togglePaused() }},
		{"S", "settings", keys("s"), false, opens("settings")},
		{"G", "figures", keys("g"), false, opens("figures")},
		{"T", "tour", keys("t"), false, func(a *App, _ host.Key) { a.toggleTour() }},
		{"O", "open a file", keys("o"), false, opens("open")},
		{"L", "share a link", keys("l"), false, opens("share")},
		{"E", "export", keys("e"), false, opens("export")},
		{"D", "dark or light", keys("d"), false, flips("theme", "dark", "light")},
		{"F", "full screen", keys("f"), false, func(a *App, _ host.Key) { a.host.ToggleFullScreen() }},
		{"?", "this help", keys("?"), false, opens("help")},
		{"Esc", "close", nil, false, nil},
	}
}

func (a *App) shortcut(e host.Key) bool {
	if len(e.Name) == 1 {
		e.Name = strings.ToLower(e.Name)
	}
	if e.Name == "Escape" {
		return a.escape()
	}
	for _, b := range bindings() {
		if slices.Contains(b.keys, e.Name) && (!b.onRun || a.player != nil) {
			b.do(a, e)
			return true
		}
	}
	return false
}

// escape closes the topmost thing that can be closed.
func (a *App) escape() bool {
	switch {
	case len(a.notices) > 0:
		a.notices = nil
	case a.layout.embedded:
		return false
	case a.layout.filled:
		a.change("figure", "")
	case a.values["tour"] != "0":
		a.toggleTour()
	default:
		return false
	}
	return true
}

func (a *App) stepKey(e host.Key) {
	all := a.player.Run().Steps()
	n := map[string]int{"ArrowLeft": -1, ",": -1, "ArrowRight": 1, ".": 1, "Home": -all, "End": all}[e.Name]
	if e.Shift {
		n *= 10
	}
	a.player.Step(n)
}

func (a *App) speedKey(e host.Key) {
	now := a.values.Float("speed")
	if now == 0 && a.player != nil {
		now = 1 / a.player.Dwell(a.player.T())
	}
	i, exact := slices.BinarySearch(speeds, now)
	if e.Name == "[" {
		i--
	} else if exact {
		i++
	}
	a.setSpeed(speeds[min(max(i, 1), len(speeds)-1)])
}

func (a *App) zoomKey(e host.Key) {
	if r := a.layout.stage; e.Name == "0" {
		a.stage.ResetCamera()
	} else {
		a.stage.ZoomAt(r.MidX(), r.MidY(), map[string]float64{"+": 1.3, "=": 1.3, "-": 1 / 1.3}[e.Name])
	}
}

func (a *App) help(space *gfx.Rect) {
	u := a.ui
	u.Prose("help.what", space, a.body(), "A random node, the target, merges with everything within distance b, again and again. "+
		"Part-way through, a giant hub appears. The panels average many such runs on much larger graphs.")
	a.heading(space, "Keys")
	list, columns := bindings(), min(max(int(space.W/250), 1), 2)
	rows := (len(list) + columns - 1) / columns
	table := space.CutTop(24 * float64(rows))
	for i, b := range list {
		cell := table.Column(i/rows, columns, 16)
		cell.Y, cell.H = cell.Y+24*float64(i%rows), 24
		u.Describe("help."+b.meaning, cell, typeset.Plain(b.shown+": "+b.meaning))
		u.Write(cell.CutLeft(92), a.bold(13.5), b.shown)
		u.Write(cell, a.body(), b.meaning)
	}
	for _, part := range [][2]string{
		{"The graph", "Point at a node to see what it would absorb, and click to make it the next target. Drag a node or the background; scroll or pinch to zoom. " +
			"After Tab has reached the graph, arrows choose a node, Enter picks it, I J K L move it, and Shift with an arrow pans."},
		{"The charts", "Point to read off values. Click a legend entry to hide its curve, or an axis's label to switch between linear and logarithmic. Drag the edges of a collapse's shaded window."},
		{"The regimes", scene.RegimeRule},
		{"Limits", "The stage draws up to " + grouped(state.MaxNodes) + " nodes and " + grouped(state.MaxLinks) + " links. The panels take as many as memory allows."},
		{"Source", "The model and the published values are from Bizhani, Grassberger and Paczuski, Phys. Rev. E 84, 066111 (2011). Every curve is computed on this device."},
	} {
		a.heading(space, part[0])
		u.Prose("help."+part[0], space, a.body(), part[1])
	}
}
