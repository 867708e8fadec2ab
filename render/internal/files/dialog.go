package files

import (
	"strings"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

const dialogID = "open"

// OpenDialog offers the ways to open a file, and the options for reading the last one.
func (f *Files) OpenDialog() {
	rows := form.New(f.UI, f.Host.Announce)
	content := func(space *gfx.Rect) {
		f.declareSources(space, rows)
		f.declareLatest(space, rows)
	}
	f.UI.OpenDialog(ui.Dialog{ID: dialogID, Anchor: "open", Title: "Your own network", Width: 520, Content: content})
}

func (f *Files) declareSources(space *gfx.Rect, rows *form.Form) {
	u := f.UI
	u.Prose("open.what", space, u.Body(), "Drop a file on this window, choose one, or paste its text. It stays on this device. "+
		"Edge lists, CSV, adjacency matrices, Matrix Market, Pajek, GML, GraphML, GEXF, DOT and node-link JSON are read, also gzipped or zipped, and so are result files.")
	space.CutTop(10)
	u.Flow(space,
		ui.Action{ID: "open.pick", Button: ui.Button{Label: "Choose a file", Primary: true}, Press: u.Closing(f.Host.PickFile)},
		ui.Action{ID: "open.paste", Button: ui.Button{Label: "Paste"}, Press: u.Closing(f.Host.Paste)})
	space.CutTop(10)
	rows.Row(space, form.Row{Param: state.Param("graph"), Value: f.Store.Current().Graph, Set: func(text string) error {
		return f.Store.Set(state.Setting{Name: "graph", Text: strings.TrimSpace(text)})
	}})
}

func (f *Files) declareLatest(space *gfx.Rect, rows *form.Form) {
	u := f.UI
	hasData := len(f.latest.Data) > 0
	if hasData {
		u.Heading(space, "The last file")
	}
	if f.problem != "" {
		u.Prose("open.problem", space, u.Problem(), f.problem)
	}
	if !hasData {
		return
	}
	if f.problem == "" && f.network != nil {
		u.Prose("open.summary", space, ui.Literal(u.Body()), words.Clipped(f.network.summary(), 1500))
	}
	space.CutTop(10)
	for _, p := range netfile.Params() {
		rows.Row(space, form.Row{Param: p, Value: f.options[p.Name], Set: func(text string) error {
			err := netfile.Params().Set(f.options, p.Name, strings.TrimSpace(text))
			if err == nil {
				f.read()
			}
			return err
		}})
	}
}
