package app

import (
	"fmt"

	"rsrlab/render/internal/scene"
)

// A narrator tells screen readers of the run, without chattering: while it plays,
// only the turning points; when it is paused, each step that it rests on.
type narrator struct {
	run     *scene.Run
	t, told int
	regime  scene.Regime
	// still is how many seconds the step has been the same.
	still float64
}

var regimeNews = [...]string{
	scene.NoHub: "No hub yet.", scene.Critical: "Large supernodes are forming.",
	scene.GiantHub: "A giant hub has appeared.", scene.Star: "The graph has become a star.",
}

func (a *App) narrate(dt float64) {
	n, run, t := &a.narrator, a.player.Run(), a.player.T()
	if n.run == nil || !run.SameStart(n.run) {
		*n = narrator{run: run, t: t, told: t, regime: run.Regime(t)}
		a.host.Announce(fmt.Sprintf("A new run, on %s and %s.", counted(run.N0(), "node"), counted(run.Counts(0).Links, "link")))
		return
	}
	if n.still += dt; t != n.t {
		n.t, n.still = t, 0
	}
	const pause = 0.35
	news := ""
	switch {
	case t == n.told:
		return
	case t == run.Steps():
		news = "The run is over."
	case run.Catastrophe(t):
		news = "The hub was hit, and absorbed " + counted(len(run.Departed(t)), "node") + "."
	case run.Regime(t) != n.regime:
		news = regimeNews[run.Regime(t)]
	case a.player.Playing() || n.still < pause:
		return
	case t > 0:
		news = "The target absorbed " + counted(len(run.Departed(t)), "node") + "."
	}
	c := run.Counts(t)
	n.told, n.regime = t, run.Regime(t)
	a.host.Announce(fmt.Sprintf("Step %d. %s %s left; largest mass %d, largest degree %d.", t, news, counted(c.Nodes, "node"), c.MMax, c.KMax))
}
