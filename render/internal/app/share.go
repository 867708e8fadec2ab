package app

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

func (a *App) snippet(embed string) string {
	v := a.current()
	v["embed"], v["tour"] = embed, "0"
	return fmt.Sprintf(`<iframe src="%s" title="RSR Lab" width="960" height="540" style="border:0" allow="fullscreen"></iframe>`,
		html.EscapeString(a.host.Link(state.Query(v))))
}

func (a *App) share(space *gfx.Rect) {
	u := a.ui
	copies := func(id, label string, text func() string) ui.Action {
		return ui.Action{ID: "copy." + id, Button: ui.Button{Label: label}, Press: func() { a.host.Copy(text()); a.closeDialog() }}
	}
	u.Prose("share.what", space, a.body(), "The link holds all that you see: the model, the step, your targets and the panels.")
	// On a page an address without a scheme is beside the page; on the desktop it is a path.
	localPath := a.values["graph"] != "" && !strings.Contains(a.values["graph"], "://") && !a.display.OwnsFocus
	if a.values["file"] != "" || a.files.result != nil && a.files.resultAddress == "" || localPath {
		space.CutTop(6)
		u.Prose("share.file", space, a.alarmed(), "A link cannot carry your file, which never leaves this device. Whoever opens the link needs the same file. "+
			"To share a network too, put it on the web and add graph= and its address to the link.")
	}
	space.CutTop(10)
	link := copies("link", "Copy the link", func() string { return a.host.Link(state.Query(a.current())) })
	link.Primary = true
	u.Flow(space, link)
	a.heading(space, "Copy a frame for a slide or a page")
	var frames []ui.Action
	for _, e := range [][2]string{{"stage", "The graph"}, {"figure", "The figure"}, {"both", "Both"}} {
		frames = append(frames, copies(e[0], e[1], func() string { return a.snippet(e[0]) }))
	}
	u.Flow(space, frames...)
}

func (a *App) exportChoices(space *gfx.Rect) {
	offer := func(heading, what string, formats ...string) {
		a.heading(space, heading)
		var actions []ui.Action
		for _, spec := range formats {
			format, label, named := strings.Cut(spec, ":")
			if !named {
				label = strings.ToUpper(format)
			}
			actions = append(actions, ui.Action{
				ID: "export." + what + "." + format, Button: ui.Button{Label: label, Name: ui.Spoken(heading, false) + ": " + label},
				Press: func() { a.export(what, format) },
			})
		}
		a.ui.Flow(space, actions...)
	}
	for _, f := range a.shown() {
		offer(f.Title, f.ID, "svg", "pdf", "png", "csv")
	}
	if a.player != nil {
		offer("The stage at this step", "stage", "png", "svg", "pdf")
		offer("The whole run", "animation", "gif:Animated GIF", "zip:Numbered frames")
		offer("The supernodes at this step", "graph", "graphml:GraphML", "edges:Edge list", "members:Members")
	}
	offer("The runs computed for this model", "results", "json:Result file")
}

func (a *App) export(what, format string) {
	a.closeDialog()
	request := &job.Message{
		Export:  &job.Export{Query: state.Query(a.current()), What: what, Format: format, Fits: a.fits},
		Network: a.files.graph(),
	}
	source := figure.Find(what)
	if source == nil {
		request.Export.Dark = a.theme().Dark // figures are for print
	}
	if what == "results" {
		source = figure.Find("m_max")
	}
	if source != nil {
		for _, key := range source.Needs(a.data) {
			if e := a.study.Lookup(key); e != nil && !slices.Contains(request.Ensembles, e) {
				request.Ensembles = append(request.Ensembles, e)
			}
		}
	}
	if r := a.files.result; r != nil {
		if request.Export.Spec, request.Export.Sizes = &r.Spec, a.model.Sizes; what == "results" {
			request.Ensembles = r.Ensembles
		}
	}
	a.exporting.Cancel()
	a.exporting = a.study.Start(request, func(reply *job.Message) {
		if a.dirty = true; reply.Error != "" {
			a.problem("Nothing was exported: " + reply.Error + ".")
			return
		}
		a.host.Save(reply.Name, reply.MediaType, reply.Data)
	})
}
