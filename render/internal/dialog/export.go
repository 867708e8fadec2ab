package dialog

import (
	"cmp"
	"slices"

	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/files"
	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/ui"
)

// Export is the dialog that writes files, and the export that is under way.
type Export struct {
	UI      *ui.UI
	Host    host.Host
	Store   state.Store
	Files   *files.Files
	Study   *study.Study
	Notices *notice.Board
	// Data is what the panels show, with the drawn run.
	Data *figure.Data

	running   *study.Request
	animation animationOptions
}

// A format is a kind of file, and its button's label.
type format struct{ name, label string }

var (
	png = format{"png", "PNG"}
	svg = format{"svg", "SVG"}
	pdf = format{"pdf", "PDF"}
)

// Open shows the dialog.
func (d *Export) Open() {
	d.animation.form = form.New(d.UI, d.Host.Announce)
	d.UI.OpenDialog(ui.Dialog{ID: "export", Anchor: "export", Title: "Export", Width: 440, Content: d.declare})
}

// Task describes the export, for its progress card.
func (d *Export) Task() notice.Task {
	return notice.Task{ID: "exporting", Text: "Exporting", Request: d.running, Cancel: d.running.Cancel}
}

func (d *Export) declare(space *gfx.Rect) {
	for _, f := range d.Store.Current().Figures() {
		d.offer(space, f.Title, f.ID, svg, pdf, png, format{"csv", "CSV"})
	}
	if d.Data.Run != nil {
		d.offer(space, "The scene at this step, for a slide or a handout", "scene", png, svg, pdf)
		d.offer(space, "The stage alone", "stage", png, svg, pdf)
		d.offer(space, "The run as an animation", "animation", format{"mp4", "MP4 video"}, format{"gif", "Animated GIF"}, format{"zip", "Numbered frames"})
		d.declareAnimationOptions(space)
		d.offer(space, "The supernodes at this step", "graph", format{"graphml", "GraphML"}, format{"edges", "Edge list"}, format{"members", "Members"})
	}
	d.offer(space, "The runs computed for this model", "results", format{"json", "Result file"})
	if d.Files.CanSavePage() {
		d.UI.Heading(space, "This page with its network and curves, for use offline")
		d.UI.Flow(space, ui.Action{ID: "export.page.html", Button: ui.Button{Label: "Save a copy"}, Press: d.UI.Closing(d.Files.SavePage)})
	}
}

func (d *Export) offer(space *gfx.Rect, heading, what string, formats ...format) {
	d.UI.Heading(space, heading)
	var buttons []ui.Action
	for _, f := range formats {
		buttons = append(buttons, ui.Action{
			ID: "export." + what + "." + f.name, Button: ui.Button{Label: f.label, Name: ui.Spoken(heading, false) + ": " + f.label},
			Press: d.UI.Closing(func() { d.start(d.request(what, f.name), "") }),
		})
	}
	d.UI.Flow(space, buttons...)
}

// request gathers what a worker needs to write a file.
func (d *Export) request(what, format string) *job.Message {
	s := d.Store.Current()
	s.Stops = nil // the scene is that of the step in sight, not of a slide's last stop
	request := &job.Message{
		Export:  &job.Export{Query: s.Query(), What: what, Format: format, Fits: d.Data.Fits},
		Network: d.Files.Graph(),
	}
	source := figure.Find(what)
	if source == nil {
		request.Export.Dark = d.UI.Theme.Dark // figures are for print
	}
	if what == "results" {
		request.Ensembles = d.Study.OfOneKind(d.keysOfModel())
	}
	if what == "animation" {
		d.animation.apply(request.Export, d.Data.Run.Steps())
	}
	if what == "scene" || request.Export.Panels {
		for _, f := range s.Figures() {
			d.addEnsembles(request, f)
		}
	}
	if source != nil {
		d.addEnsembles(request, source)
	}
	if result := d.Files.Result(); result != nil {
		request.Export.Spec = &result.Spec
		request.Export.Sizes = d.Data.Sizes
		if what == "results" {
			request.Ensembles = result.Ensembles
		}
	}
	return request
}

// keysOfModel names the model's own ensembles: not a second run's, nor a null model's.
func (d *Export) keysOfModel() []figure.Key {
	return slices.DeleteFunc(figure.Find("m_max").Needs(d.Data), func(key figure.Key) bool { return key.Spec.Setup != d.Data.Setup })
}

func (d *Export) addEnsembles(request *job.Message, f *figure.Figure) {
	for _, key := range f.Needs(d.Data) {
		e := d.Study.Lookup(key)
		if e != nil && !slices.Contains(request.Ensembles, e) {
			request.Ensembles = append(request.Ensembles, e)
		}
	}
}

// start has a worker write a file, and saves it under name, or else under the worker's own.
func (d *Export) start(request *job.Message, name string) {
	d.running.Cancel()
	d.running = d.Study.Start(request, func(reply *job.Message) {
		d.UI.Invalidate()
		if reply.Error != "" {
			d.Notices.Problem("Nothing was exported: " + reply.Error + ".")
			return
		}
		d.Host.Save(cmp.Or(name, reply.Name), reply.MediaType, reply.Data)
	})
}
