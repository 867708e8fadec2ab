package app

import (
	"math"
	"slices"

	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/study"
)

// A panel is what is kept of a figure between frames. Its chart is painted once
// into a sheet; only the cursor and the read-off are painted on every frame.
type panel struct {
	chart  *chart.Chart
	digest [][]string
	frame  chart.Frame
	sheet  gfx.Sheet
	status study.Status

	// outdated charts are rebuilt at once, and those that are behind the data or
	// the run a few times a second.
	outdated, behind, repaint bool
	age                       float64
	builtAt                   int // the run's step

	pointer  point
	pointing bool
	drag     *chart.Drag
	fitting  *study.Errand
}

// refreshData follows a change of the values or of the run.
func (a *App) refreshData() {
	fresh := a.model.Data(a.values)
	if a.data == nil {
		a.data = &figure.Data{Lookup: a.study.Lookup, Ask: a.study.Ask, Fits: a.fits, Morph: a.morphs}
	}
	d := a.data
	if d.Setup, d.Sizes, d.Settings, d.Run = fresh.Setup, fresh.Sizes, fresh.Settings, nil; a.player != nil {
		d.Run = a.player.Run()
	}
	var keys []figure.Key
	for _, f := range a.shown() {
		keys = append(keys, f.Needs(d)...)
	}
	if a.files.awaited(a.values) {
		keys = nil
	}
	a.study.Want(keys, a.files.graph(), a.values.Float("precision")/100)
	a.outdatePanels()
}

func (a *App) outdatePanels() {
	for _, p := range a.panels {
		p.outdated = true
	}
	a.dirty = true
}

func (a *App) dataArrived() {
	for _, p := range a.panels {
		p.behind = true
	}
	a.dirty = a.dirty || a.files.reading.Running() || a.exporting.Running()
}

func (a *App) togglePaused() {
	a.study.SetPaused(!a.study.Paused())
	a.outdatePanels()
}

func (a *App) updatePanels(dt float64) {
	const refreshSeconds = 0.2
	if a.player != nil {
		a.data.T = a.player.T()
	}
	rebuilt := false // one a frame, so that they do not add up to a stutter
	for _, placed := range a.layout.panels {
		f, p := placed.figure, a.panels[placed.figure.ID]
		if p == nil {
			p = &panel{outdated: true}
			a.panels[f.ID] = p
		}
		p.age += dt
		p.behind = p.behind || f.FollowsX && p.builtAt != a.data.T
		if a.morph(f, dt) || p.outdated || p.behind && !rebuilt && (p.age >= refreshSeconds || p.chart.Empty()) {
			a.rebuild(f, p)
			rebuilt = true
		}
	}
}

func (a *App) rebuild(f *figure.Figure, p *panel) {
	p.chart, p.status = f.Chart(a.data), a.study.Status(f.Needs(a.data))
	switch {
	case !p.chart.Empty() || p.chart.Plots == nil && f.HasCollapse():
	case a.files.awaited(a.values):
		p.chart.Message = "Waiting for the network."
	case p.status.Problem != nil:
		p.chart.Message = "Nothing to show: " + sentence(p.status.Problem)
	case a.study.Paused():
		p.chart.Message = "Computing is paused."
	}
	const pointsToHear = 7
	p.digest = p.chart.Digest(pointsToHear)
	p.outdated, p.behind, p.repaint, p.age, p.builtAt, a.dirty = false, false, true, 0, a.data.T, true
}

// morph moves a figure between raw and collapsed, and reports whether it moved.
func (a *App) morph(f *figure.Figure, dt float64) bool {
	const seconds = 1.2
	at, moving := a.morphs[f.ID]
	if !moving {
		return false
	}
	goal := 1.0
	if a.data.Settings[f.ID+".raw"] == "1" {
		goal = 0
	}
	if gap := goal - at; math.Abs(gap) <= dt/seconds || a.display.ReducedMotion {
		delete(a.morphs, f.ID)
	} else {
		a.morphs[f.ID] += math.Copysign(dt/seconds, gap)
	}
	return true
}

func (a *App) panelsSettled() bool {
	return !slices.ContainsFunc(a.layout.panels, func(placed placedFigure) bool {
		p := a.panels[placed.figure.ID]
		_, morphing := a.morphs[placed.figure.ID]
		return p == nil || p.outdated || p.behind || morphing
	})
}
