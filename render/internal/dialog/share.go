package dialog

import (
	"slices"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/files"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/snippet"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// Share is the dialog that copies a link, or the markup for a slide.
type Share struct {
	UI    *ui.UI
	Host  host.Host
	Store state.Store
	Files *files.Files
	// SaveScene saves a picture of a state, in a frame of the given size.
	SaveScene func(s state.State, name string, width, height int)

	// chosen is the tool's place in snippet.Tools.
	chosen int
	// stopsProblem says what was wrong with the stops last typed.
	stopsProblem string
}

// Open shows the dialog.
func (d *Share) Open() {
	d.stopsProblem = ""
	d.UI.OpenDialog(ui.Dialog{ID: "share", Anchor: "share", Title: "Share", Width: 500, Content: d.declare})
}

func (d *Share) declare(space *gfx.Rect) {
	d.declareLink(space)

	u, tool := d.UI, snippet.Tools()[d.chosen]
	u.Heading(space, "Put it on a page or a slide")
	d.declareTools(space)
	u.Prose("share.advice", space, u.Small(), tool.Advice)
	if tool.HasStops {
		d.declareStops(space)
	}
	u.Heading(space, "Copy the markup that shows")
	u.Flow(space,
		d.markupButton(tool, state.EmbedStage, "The graph"),
		d.markupButton(tool, state.EmbedFigure, "The figure"),
		d.markupButton(tool, state.EmbedBoth, "Both"))
}

func (d *Share) declareLink(space *gfx.Rect) {
	u := d.UI
	u.Prose("share.what", space, u.Body(), "The link holds all that you see: the model, the step, your targets and the panels.")
	if d.usesLocalFile() {
		space.CutTop(6)
		u.Prose("share.file", space, u.Problem(), "A link cannot carry your file, which never leaves this device. Whoever opens the link needs the same file. "+
			"To share a network too, put it on the web and add graph= and its address to the link. For slides, Export saves a copy of the page with the file inside.")
	}
	space.CutTop(10)
	u.Flow(space, ui.Action{
		ID: "copy.link", Button: ui.Button{Label: "Copy the link", Primary: true},
		Press: u.Closing(func() { d.Host.Copy(d.Host.Link(d.Store.Current().Query())) }),
	})
}

func (d *Share) usesLocalFile() bool {
	s := d.Store.Current()
	// On a page an address without a scheme is beside the page; on the desktop it is a path.
	isPath := s.Graph != "" && !strings.Contains(s.Graph, "://") && !d.Host.Display().OwnsFocus
	return s.File != "" || d.Files.ResultIsLocal() || isPath
}

func (d *Share) declareTools(space *gfx.Rect) {
	var buttons []ui.Action
	for i, tool := range snippet.Tools() {
		buttons = append(buttons, ui.Action{
			ID: "tool." + tool.ID, Button: ui.Button{Label: tool.Name, Toggle: true, On: i == d.chosen},
			Press: func() { d.chosen = i },
		})
	}
	d.UI.Flow(space, buttons...)
}

func (d *Share) declareStops(space *gfx.Rect) {
	const label = "Steps at which the clicker stops, such as 1,2,57"
	u := d.UI
	u.Heading(space, label)
	row := space.CutTop(ui.RowHeight)
	add := ui.Action{ID: "stops.add", Button: ui.Button{Label: "Add this step"}, Press: d.addStop}
	field := row.CutLeft(row.W - u.RowWidth(add) - ui.Gap)
	u.Field("stops", field, label, state.SpellWholes(d.Store.Current().Stops), d.setStops)
	u.FlushRight(&row, add)
	if d.stopsProblem != "" {
		space.CutTop(6)
		u.Prose("stops.problem", space, ui.Literal(u.Problem()), d.stopsProblem)
	}
}

func (d *Share) setStops(text string) {
	d.stopsProblem = ""
	err := d.Store.Set(state.Setting{Name: "stops", Text: text})
	if err != nil {
		d.stopsProblem = words.Sentence(err)
		d.Host.Announce(d.stopsProblem)
	}
}

func (d *Share) addStop() {
	s := d.Store.Current()
	stops := append(slices.Clone(s.Stops), s.Step)
	slices.Sort(stops)
	d.setStops(state.SpellWholes(slices.Compact(stops)))
}

func (d *Share) markupButton(tool snippet.Tool, embed state.Embed, label string) ui.Action {
	copyMarkup := func() {
		s := d.slideScene(tool, embed)
		query := s.Query()
		still := snippet.StillName(tool.ID + query)
		d.Host.Copy(tool.Markup(snippet.Embed{Link: d.Host.Link(query), Stops: len(s.Stops), Still: still}))
		if tool.StillWidth > 0 {
			d.SaveScene(s, still, tool.StillWidth, tool.StillHeight)
		}
	}
	return ui.Action{ID: "copy." + string(embed), Button: ui.Button{Label: label}, Press: d.UI.Closing(copyMarkup)}
}

// slideScene returns what is on screen as the state of an embed.
func (d *Share) slideScene(tool snippet.Tool, embed state.Embed) state.State {
	s := d.Store.Current()
	s.Embed = embed
	s.Chapter = 0
	// The computer in the lecture hall may prefer the other theme.
	s.Theme = state.Light
	if d.UI.Theme.Dark {
		s.Theme = state.Dark
	}
	if !tool.HasStops {
		s.Stops = nil
	}
	// Choosing the stops leaves the run at one of them, but the slide begins before the first.
	if len(s.Stops) > 0 && s.Step >= s.Stops[0] {
		s.Step = 0
	}
	return s
}
