package runview

import (
	"fmt"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/words"
)

// A narrator tells screen readers of the run, sparingly: while it plays, only the
// turning points; when it is paused, each step that it rests on.
type narrator struct {
	run *scene.Run
	// step is the one last seen, and stillFor how many seconds it has lasted.
	step     int
	stillFor float64
	// toldStep and toldRegime are those of the last announcement.
	toldStep   int
	toldRegime scene.Regime
}

var regimeNews = [...]string{
	scene.NoHub: "No hub yet.", scene.Critical: "Large supernodes are forming.",
	scene.GiantHub: "A giant hub has appeared.", scene.Star: "The graph has become a star.",
}

// update lets dt seconds pass, and returns what to announce, if anything.
func (n *narrator) update(player *scene.Player, dt float64) string {
	const restSeconds = 0.35
	run, t := player.Run(), player.T()
	if n.run == nil || !run.SameStart(n.run) {
		*n = narrator{run: run, step: t, toldStep: t, toldRegime: run.Regime(t)}
		return fmt.Sprintf("A new run, on %s and %s.", words.Counted(run.N0(), "node"), words.Counted(run.Counts(0).Links, "link"))
	}
	n.stillFor += dt
	if t != n.step {
		n.step = t
		n.stillFor = 0
	}
	news := ""
	switch {
	case t == n.toldStep:
		return ""
	case t == run.Steps():
		news = "The run is over."
	case run.Catastrophe(t):
		news = "The hub was hit, and absorbed " + words.Counted(len(run.Departed(t)), "node") + "."
	case run.Regime(t) != n.toldRegime:
		news = regimeNews[run.Regime(t)]
	case player.Playing() || n.stillFor < restSeconds:
		return ""
	case t > 0:
		news = "The target absorbed " + words.Counted(len(run.Departed(t)), "node") + "."
	}
	n.toldStep = t
	n.toldRegime = run.Regime(t)
	c := run.Counts(t)
	return fmt.Sprintf("Step %d. %s %s left; largest mass %d, largest degree %d.", t, news, words.Counted(c.Nodes, "node"), c.MMax, c.KMax)
}
