package app

import (
	"maps"
	"strconv"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/runview"
)

// State describes what is shown, with the keys that docs/viewer.md lists.
func (a *App) State() map[string]any {
	s := a.store.Current()
	notices := []any{}
	for _, text := range a.notices.Texts() {
		notices = append(notices, text)
	}
	report := map[string]any{
		"t": 0, "steps": 0, "nodes": 0, "n0": 0, "links": 0, "m_max": 0, "k_max": 0, "playing": false, "drawn": false,
		"runs": a.finishedRuns(), "notices": notices, "address": s.Query(), "view": string(s.View), "theme": string(a.shownTheme()),
		"computing": a.study.Busy(), "loading": a.files.Busy(), "settled": a.settled(), "file": "", "compare": nil,
	}
	if network := a.files.Network(); network != nil {
		info := network.Info
		maps.Copy(report, map[string]any{
			"file": network.Name, "nodes": info.LCCNodes, "n0": info.LCCNodes, "links": info.LCCEdges, "m_max": 1, "k_max": info.LCCMaxDegree,
		})
	}
	if view := a.runs.First(); view != nil {
		maps.Copy(report, traceLine(view))
		report["drawn"] = true
		report["steps"] = view.Run().Steps()
		report["playing"] = view.Player.Playing()
	}
	if view := a.runs.Second(); view != nil {
		report["compare"] = traceLine(view)
	}
	return report
}

// traceLine describes a view's step with the names that rsr trace uses.
func traceLine(view *runview.View) map[string]any {
	t := view.Player.T()
	c := view.Run().Counts(t)
	return map[string]any{"t": t, "nodes": c.Nodes, "n0": view.Run().N0(), "links": c.Links, "m_max": c.MMax, "k_max": c.KMax}
}

// finishedRuns counts the runs of the first model at each size.
func (a *App) finishedRuns() map[string]any {
	runs := map[string]any{}
	for _, key := range figure.Find("m_max").Needs(a.panels.Data()) {
		if key.Spec.Setup != a.store.model.Setup {
			continue
		}
		count := 0
		if e := a.study.Lookup(key); e != nil {
			count = e.Runs()
		}
		runs[strconv.Itoa(key.Size)] = count
	}
	return runs
}

// settled reports whether the picture will stay as it is until something happens.
func (a *App) settled() bool {
	working := a.study.Busy() || a.files.Busy()
	return !working && !a.ui.Outdated() && a.runs.Settled() && a.panels.Settled() && a.notices.Settled() && a.dialogs.gallery.Settled()
}
