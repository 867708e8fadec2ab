package app

import (
	"slices"
	"strings"

	"rsrlab/engine/graphio"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/ui"
)

func (a *App) fileChoices(space *gfx.Rect) {
	u, f := a.ui, &a.files
	u.Prose("open.what", space, a.body(), "Drop a file on this window, choose one, or paste its text. It stays on this device. "+
		"Edge lists, CSV, adjacency matrices, Matrix Market, Pajek, GML, GraphML, GEXF, DOT and node-link JSON are read, also gzipped or zipped, and so are result files.")
	space.CutTop(10)
	u.Flow(space,
		ui.Action{ID: "open.pick", Button: ui.Button{Label: "Choose a file", Primary: true}, Press: func() { a.closeDialog(); a.host.PickFile() }},
		ui.Action{ID: "open.paste", Button: ui.Button{Label: "Paste"}, Press: func() { a.closeDialog(); a.host.Paste() }})
	space.CutTop(10)
	a.setting(space, "graph", a.values, func(name, text string) { a.enter(name, strings.TrimSpace(text)) })
	if f.problem != "" && len(f.attempt.Data) == 0 {
		u.Prose("open.problem", space, a.alarmed(), f.problem)
	}
	if len(f.attempt.Data) == 0 {
		return
	}
	a.heading(space, "The last file")
	if f.problem != "" {
		u.Prose("open.problem", space, a.alarmed(), f.problem)
	} else if n := f.network; n != nil {
		u.Prose("open.summary", space, literal(a.body()), clipped(strings.Join(slices.Insert(n.Info.Summary(), 0, clipped(n.Name, 60)+"."), " "), 1500))
	}
	space.CutTop(10)
	for _, p := range graphio.Params() {
		a.setting(space, p.Name, f.options, func(name, text string) {
			f.options[name] = strings.TrimSpace(text)
			a.read()
		})
	}
}
