package app

import (
	"fmt"
	"strconv"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
)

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

func (a *App) speedLabel() string { return speedName(a.values.Float("speed")) }

func (a *App) setSpeed(speed float64) { a.change("speed", strconv.FormatFloat(speed, 'f', -1, 64)) }

func (a *App) speedMenu(space *gfx.Rect) {
	for _, speed := range speeds {
		a.ui.Row(fmt.Sprint("speed.", speed), space, ui.Item{Label: speedName(speed), Chosen: speed == a.values.Float("speed")}, func() {
			a.closeDialog()
			a.setSpeed(speed)
		})
	}
}

func (a *App) togglePlay() {
	if a.player.Playing() {
		a.player.Pause()
	} else {
		a.player.Play()
	}
}

// withPlayer guards a handler, which may run after the run that it was declared for has gone.
func (a *App) withPlayer(do func()) func() {
	return func() {
		if a.player != nil {
			do()
		}
	}
}

func (a *App) transport(bar gfx.Rect) {
	if bar.Empty() {
		return
	}
	u, p, l := a.ui, a.player, &a.layout
	u.Group("Playback")
	u.Fill(bar, 12, u.Theme.Panel)
	row := bar.Inset(gutter, 0)
	play := ui.Button{Icon: ui.Play, Name: "Play", Hint: "Play (space)", Primary: true}
	if p.Playing() {
		play.Icon, play.Name, play.Hint = ui.Pause, "Pause", "Pause (space)"
	}
	side := bar.H - 18
	u.Button("back", row.CutLeft(38).Centred(36, 38), ui.Button{Icon: ui.Back, Name: "Step back", Hint: "Step back (←)", Quiet: true, Disabled: p.T() == 0},
		a.withPlayer(func() { a.player.Step(-1) }))
	u.Button("play", row.CutLeft(side+8).Centred(side, side), play, a.withPlayer(a.togglePlay))
	u.Button("forward", row.CutLeft(38).Centred(36, 38), ui.Button{Icon: ui.Forward, Name: "Step forward", Hint: "Step forward (→)", Quiet: true, Disabled: p.T() == p.Run().Steps()},
		a.withPlayer(func() { a.player.Step(1) }))

	actions := []ui.Action{
		{ID: "restart", Button: ui.Button{Icon: ui.Restart, Name: "Restart", Hint: "Restart (R)", Quiet: true}, Press: func() { a.restart() }},
		{ID: "seed", Button: ui.Button{Icon: ui.Dice, Name: "New seed", Hint: "Another random graph and run (N)", Quiet: true}, Press: a.nextSeed},
		{ID: "speed", Button: ui.Button{Label: a.speedLabel(), Name: "Speed: " + a.speedLabel(), Menu: true, Hint: "Speed ([ and ])"}, Press: func() { a.open("speed") }},
	}
	if l.narrow {
		actions = nil
	} else if l.embedded {
		actions = actions[:1]
	}
	right := row.CutRight(u.RowWidth(actions...)).Centred(u.RowWidth(actions...), ui.RowHeight)
	a.scrubber(row.Inset(min(max(row.W/25, 10), 22), 0))
	u.FlushRight(&right, actions...)
}

// scrubber runs along x, from 1 at the left.
func (a *App) scrubber(r gfx.Rect) {
	u, p := a.ui, a.player
	run, track := p.Run(), gfx.Rect{X: r.X, Y: r.MidY() + 4, W: r.W, H: 8}
	// An annealed run ends early, and the track ends with it.
	span := max(1-run.X(run.Steps()), 1e-9)
	place := func(t int) float64 { return track.X + track.W*(1-run.X(min(t, run.Steps())))/span }
	seek := func(t int) { p.Pause(); p.Seek(t) }

	spoken := fmt.Sprintf("step %d of %d, x = %.3f, %v", p.T(), run.Steps(), run.X(p.T()), run.Regime(p.T()))
	w := ui.Range("scrubber", ui.Slider{Label: "Step", Max: float64(run.Steps()), Step: 1, Value: float64(p.T()), Set: func(t float64) { seek(int(t)) }}, spoken)
	w.Hint = scene.RegimeRule
	w.Pointer = func(e host.Pointer) {
		if u.Held("scrubber") && e.Phase != host.Cancel {
			t := run.Reaching(1 - span*(e.X-track.X)/track.W)
			if t > 0 && e.X-place(t-1) < place(t)-e.X {
				t--
			}
			seek(t)
		}
	}
	u.Add(r.Inset(-10, 4), w)

	for regime := scene.NoHub; regime <= scene.Star; regime++ {
		from, to := run.RegimeSpan(regime)
		part := gfx.Rect{X: place(from) + 1, Y: track.Y, W: place(to) - place(from) - 2, H: track.H}
		if from == to {
			continue
		}
		if part.W < 5 {
			part.X, part.W = part.X+part.W-5, 5
		}
		u.Fill(part, 4, u.Theme.Regimes[regime])
		style := a.small().Aligned(typeset.Center)
		if regime == run.Regime(p.T()) {
			style.Color, style.Bold = u.Theme.Text, true
		}
		if width := style.Width(regime.String()); width <= part.W+2 || regime == scene.Star && r.W > 400 {
			u.Text(style, min(part.MidX(), r.Right()+8-width/2), track.Y-13, regime.String())
		}
	}
	x, y := float32(place(p.T())), float32(track.MidY())
	u.Disc(x, y, 10.5, u.Theme.Panel)
	u.Disc(x, y, 8, u.Theme.Accent)
	if !u.Theme.Dark {
		u.Ring(x, y, 8, 1.2, u.Theme.Target)
	}
}
