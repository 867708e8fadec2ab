// Package render is the RSR Lab app as an Ebitengine game. The same [App] runs
// in a web page and in a desktop window; a [host.Host] stands for either.
package render

import (
	"math"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"rsrlab/render/host"
	"rsrlab/render/internal/app"
	"rsrlab/render/internal/gfx"
)

// longestFrame caps the time that one frame may advance the animation, so that
// a stall does not become a jump.
const longestFrame = 250 * time.Millisecond

// App is the whole application. It is an ebiten.Game, and its other methods may
// be called from any goroutine.
type App struct {
	mu   sync.Mutex
	core *app.App
	host host.Host

	screen  screen
	frame   *gfx.Frame // the latest
	shown   *ebiten.Image
	pending bool // frame has not been drawn yet

	updated    time.Time
	draws      int
	updateCost time.Duration // of the latest frame, before it is drawn
	frameCost  time.Duration // of the last frame drawn, in all
}

// New returns the app in the state that query describes, such as "b=2&t=40".
// The app itself tells the user of any bad parameter, and uses its default.
func New(h host.Host, query string) *App {
	a := &App{host: h}
	a.mu.Lock()
	defer a.mu.Unlock()
	a.core = app.New(h, query, &a.mu)
	return a
}

// Run shows the app until its window closes. A host that wraps the App in a
// game of its own calls [RunGame] instead.
func (a *App) Run() error { return RunGame(a) }

// RunGame runs a game that is, or wraps, an [App].
func RunGame(game ebiten.Game) error {
	// One Update a frame, paced by the clock; and no drawing unless Draw draws.
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetRunnableOnUnfocused(true)
	return ebiten.RunGame(game)
}

// Handle delivers an event. It reports whether the app used it; if not, a page
// leaves a key or the wheel to the browser.
func (a *App) Handle(e host.Event) (used bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.core.Handle(e)
}

// Command carries out "play", "pause", "step" (an optional count), "seek" (a
// step) or "set" (a map[string]any of parameters). [App.State] shows its effect
// as soon as it returns.
func (a *App) Command(name string, args []any) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.core.Command(name, args)
}

// State describes what is shown, with the keys that docs/viewer.md lists. Its
// values are numbers, strings, booleans, []any and map[string]any.
func (a *App) State() map[string]any {
	a.mu.Lock()
	defer a.mu.Unlock()
	state := a.core.State()
	state["draws"] = a.draws
	state["frame_ms"] = a.frameCost.Seconds() * 1000
	if a.pending {
		state["settled"] = false
	}
	return state
}

// Layout implements ebiten.Game: the screen has one pixel for each of the device's.
func (a *App) Layout(width, height int) (screenWidth, screenHeight int) {
	w, h := a.LayoutF(float64(width), float64(height))
	return int(w), int(h)
}

// LayoutF is [App.Layout] for windows whose logical size is fractional.
func (a *App) LayoutF(width, height float64) (screenWidth, screenHeight float64) {
	scale := a.host.Display().Scale
	w, h := max(math.Round(width*scale), 1), max(math.Round(height*scale), 1)
	a.mu.Lock()
	defer a.mu.Unlock()
	a.core.Resize(w/scale, h/scale, scale)
	return w, h
}

// Update implements ebiten.Game: it lets time pass, and paints a frame if
// anything has changed.
func (a *App) Update() error {
	a.mu.Lock()
	defer a.mu.Unlock()
	now := time.Now()
	elapsed := min(now.Sub(a.updated), longestFrame)
	if a.updated.IsZero() {
		elapsed = 0
	}
	a.updated = now
	frame := a.core.Update(elapsed.Seconds())
	if frame != nil {
		a.frame = frame
		a.pending = true
		a.updateCost = time.Since(now)
	}
	return a.screen.load()
}

// Draw implements ebiten.Game. It leaves an up-to-date screen alone, which
// lets Ebitengine and the graphics card rest.
func (a *App) Draw(screen *ebiten.Image) {
	a.mu.Lock()
	defer a.mu.Unlock()
	upToDate := !a.pending && screen == a.shown
	if a.frame == nil || upToDate {
		return
	}
	start := time.Now()
	a.screen.draw(screen, a.frame)
	a.shown = screen
	a.pending = false
	a.draws++
	a.frameCost = a.updateCost + time.Since(start)
}
