package dialog

import (
	"slices"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// Gallery is the dialog in which a figure is chosen.
type Gallery struct {
	UI    *ui.UI
	Store state.Store

	// panel is the index of the panel that the figure is for, or wholeWindow.
	panel int
}

const wholeWindow = -1

// Open shows the gallery. The chosen figure will fill the window.
func (d *Gallery) Open() { d.OpenFor(wholeWindow) }

// OpenFor shows the gallery, to replace the figure of the panel at an index.
func (d *Gallery) OpenFor(panel int) {
	d.panel = panel
	if d.Store.Current().FigureFills() {
		d.panel = wholeWindow
	}
	d.UI.OpenDialog(ui.Dialog{ID: "figures", Title: "Figures", Width: 1120, Content: d.declare})
}

func (d *Gallery) declare(space *gfx.Rect) {
	// What was asked for comes first: a panel mostly wants a live figure.
	liveFirst := d.panel != wholeWindow
	d.declareSection(space, liveFirst)
	d.declareSection(space, !liveFirst)
}

func (d *Gallery) declareSection(space *gfx.Rect, live bool) {
	u := d.UI
	if live {
		u.Heading(space, "For the model on the stage")
	} else {
		u.Heading(space, "The paper's figures, computed on the spot")
	}
	figures := slices.DeleteFunc(slices.Clone(figure.All()), func(f *figure.Figure) bool { return f.Live() != live })
	shown := d.Store.Current().Figures()
	item := func(f *figure.Figure) ui.Item {
		return ui.Item{Label: f.Title, Detail: f.Notice, Tag: f.Tag(), Framed: true, Chosen: slices.Contains(shown, f)}
	}
	columns := max(int(space.W/330), 1)
	for row := range slices.Chunk(figures, columns) {
		height := 0.0
		for _, f := range row {
			height = max(height, u.ItemHeight(item(f), space.Column(0, columns, ui.Gap).W))
		}
		strip := space.CutTop(height)
		for i, f := range row {
			u.Item("choose."+f.ID, strip.Column(i, columns, ui.Gap), item(f), u.Closing(func() { d.choose(f) }))
		}
		space.CutTop(ui.Gap)
	}
}

// choose puts a figure in the panel that asked, or else fills the window with it.
func (d *Gallery) choose(f *figure.Figure) {
	d.Store.Change(func(s *state.State) {
		if d.panel == wholeWindow || d.panel >= len(s.Panels) {
			s.Figure = f
			return
		}
		// A figure that is already in another panel changes places with this one.
		if other := slices.Index(s.Panels, f); other >= 0 {
			s.Panels[other] = s.Panels[d.panel]
		}
		s.Panels[d.panel] = f
	})
}
