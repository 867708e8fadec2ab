package runview

import (
	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/ui"
)

// TogglePlay plays a paused player, and pauses a playing one.
func TogglePlay(p *scene.Player) {
	if p.Playing() {
		p.Pause()
	} else {
		p.Play()
	}
}

// DeclareTransport paints the playback bar, with further buttons at its right.
func (a *Area) DeclareTransport(bar gfx.Rect, buttons ...ui.Action) {
	if bar.Empty() {
		return
	}
	u := a.UI
	u.Group("Playback")
	u.Fill(bar, 12, u.Theme.Panel)
	row := bar.Inset(arrange.Gutter, 0)
	a.declareStepButtons(&row)
	width := u.RowWidth(buttons...)
	right := row.CutRight(width).Centred(width, ui.RowHeight)
	a.declareScrubber(row.Inset(min(max(row.W/25, 10), 22), 0))
	u.FlushRight(&right, buttons...)
}

func (a *Area) declareStepButtons(row *gfx.Rect) {
	u := a.UI
	p := a.First().Player
	back := ui.Button{Icon: ui.Back, Name: "Step back", Hint: "Step back (←)", Quiet: true, Disabled: p.T() == 0}
	forward := ui.Button{Icon: ui.Forward, Name: "Step forward", Hint: "Step forward (→)", Quiet: true, Disabled: a.First().ended()}
	play := ui.Button{Icon: ui.Play, Name: "Play", Hint: "Play (space)", Primary: true}
	if p.Playing() {
		play = ui.Button{Icon: ui.Pause, Name: "Pause", Hint: "Pause (space)", Primary: true}
	}
	side := min(row.H-18, 44)
	u.Button("back", row.CutLeft(38).Centred(36, min(row.H, 38)), back, func() { p.Step(-1) })
	u.Button("play", row.CutLeft(side+8).Centred(side, side), play, func() { TogglePlay(p) })
	u.Button("forward", row.CutLeft(38).Centred(36, min(row.H, 38)), forward, func() { p.Step(1) })
}
