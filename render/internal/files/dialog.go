package files

import (
	"strings"

	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

const dialogID = "open"

// OpenDialog offers the ways to open a file, and says what became of the last one.
func (f *Files) OpenDialog() {
	rows := form.New(f.UI, f.Host.Announce)
	content := func(space *gfx.Rect) {
		f.declareSources(space, rows)
		f.declareLatest(space)
	}
	f.UI.OpenDialog(ui.Dialog{ID: dialogID, Anchor: "open", Title: "Your own network", Width: 520, Content: content})
}

func (f *Files) declareSources(space *gfx.Rect, rows *form.Form) {
	u := f.UI
	u.Prose("open.what", space, u.Body(), "Drop a file on this window, choose one, or paste its text. It stays on this device. "+
		"Lists of links or of neighbours, matrices, CSV, Excel, JSON, GraphML, GEXF, GML, Pajek, DOT, SIF, METIS and DIMACS are read, also inside an archive, and so are result files.")
	space.CutTop(10)
	u.Flow(space,
		ui.Action{ID: "open.pick", Button: ui.Button{Label: "Choose a file", Primary: true}, Press: u.Closing(f.Host.PickFile)},
		ui.Action{ID: "open.paste", Button: ui.Button{Label: "Paste"}, Press: u.Closing(f.Host.Paste)})
	space.CutTop(10)
	rows.Row(space, form.Row{Param: state.Param("graph"), Value: f.Store.Current().Graph, Set: func(text string) error {
		return f.Store.Set(state.Setting{Name: "graph", Text: strings.TrimSpace(text)})
	}})
}

func (f *Files) declareLatest(space *gfx.Rect) {
	u := f.UI
	hasData := len(f.latest.Data) > 0
	if hasData {
		u.Heading(space, "The last file")
	}
	f.declareOutcome(space, "open")
	if hasData {
		space.CutTop(10)
		u.Flow(space, ui.Action{ID: "open.reading", Button: ui.Button{Label: "How it is read"}, Press: f.openReadingDialog})
	}
}

// declareOutcome says what became of the latest file.
func (f *Files) declareOutcome(space *gfx.Rect, id string) {
	u := f.UI
	switch {
	case f.problem != "":
		u.Prose(id+".problem", space, u.Problem(), f.problem)
	case f.network != nil && len(f.latest.Data) > 0:
		u.Prose(id+".summary", space, ui.Literal(u.Body()), words.Clipped(f.network.summary(), 1500))
	}
}
