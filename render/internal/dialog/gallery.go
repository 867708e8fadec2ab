package dialog

import (
	"slices"

	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/panel"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/ui"
)

// Gallery is the dialog in which a figure is chosen by its thumbnail. The thumbnails
// are computed at small sizes while it is open.
type Gallery struct {
	UI    *ui.UI
	Store state.Store
	Study *study.Study
	// Data is what the panels show.
	Data *figure.Data

	// panel is the index of the panel that the figure is for, or wholeWindow.
	panel int
	// preview and thumbnails are nil while the gallery is closed.
	preview    *figure.Data
	thumbnails []*thumbnail
	// next counts through the thumbnails, so that each gets its turn to be rebuilt.
	next int
}

const wholeWindow = -1

type thumbnail struct {
	figure *figure.Figure
	chart  *chart.Chart
	sheet  gfx.Sheet
	// behind is set when data has arrived since the chart was built.
	behind, needsPaint bool
}

// Open shows the gallery. The chosen figure will fill the window.
func (d *Gallery) Open() { d.OpenFor(wholeWindow) }

// OpenFor shows the gallery, to replace the figure of the panel at an index.
func (d *Gallery) OpenFor(panel int) {
	d.UI.OpenDialog(ui.Dialog{ID: "figures", Title: "Figures", Width: 1180, Content: d.declare, Closed: d.stopComputing})
	d.panel = panel
	if d.Store.Current().FigureFills() {
		d.panel = wholeWindow
	}
	// What was asked for comes first: a panel mostly wants a live figure.
	liveFirst := d.panel != wholeWindow
	d.preview = d.Data.Preview()
	var keys []figure.Key
	for _, live := range []bool{liveFirst, !liveFirst} {
		for _, f := range figure.All() {
			if f.Live() == live {
				d.thumbnails = append(d.thumbnails, &thumbnail{figure: f, chart: &chart.Chart{}, behind: true})
				keys = append(keys, f.Needs(d.preview)...)
			}
		}
	}
	d.Study.WantPreviews(keys)
}

func (d *Gallery) stopComputing() {
	d.preview = nil
	d.thumbnails = nil
	d.Study.WantPreviews(nil)
}

// DataArrived has the thumbnails rebuilt soon.
func (d *Gallery) DataArrived() {
	for _, t := range d.thumbnails {
		t.behind = true
	}
}

// Settled reports whether every thumbnail shows the data that has arrived.
func (d *Gallery) Settled() bool {
	return !slices.ContainsFunc(d.thumbnails, func(t *thumbnail) bool { return t.behind })
}

// Update rebuilds a few of the thumbnails that are behind. All at once would stall a frame.
func (d *Gallery) Update() {
	const mostInAFrame = 2
	rebuilt := 0
	for range d.thumbnails {
		t := d.thumbnails[d.next%len(d.thumbnails)]
		d.next++
		if !t.behind {
			continue
		}
		t.chart = t.figure.Chart(d.preview)
		t.behind = false
		t.needsPaint = true
		d.UI.Invalidate()
		rebuilt++
		if rebuilt == mostInAFrame {
			return
		}
	}
}

func (d *Gallery) declare(space *gfx.Rect) {
	shown := d.Store.Current().Figures()
	for rest := d.thumbnails; len(rest) > 0; {
		live := rest[0].figure.Live()
		var tiles []ui.Tile
		for len(rest) > 0 && rest[0].figure.Live() == live {
			tiles = append(tiles, d.tile(rest[0], slices.Contains(shown, rest[0].figure)))
			rest = rest[1:]
		}
		if live {
			d.UI.Heading(space, "For the model on the stage")
		} else {
			d.UI.Heading(space, "The paper's figures, computed here on small networks")
		}
		d.UI.Tiles(space, 156, tiles)
	}
}

func (d *Gallery) tile(t *thumbnail, chosen bool) ui.Tile {
	u := d.UI
	f := t.figure
	paint := func(r gfx.Rect) {
		u.Cached(&t.sheet, r, t.needsPaint, func() {
			t.chart.Paint(u.Canvas(r), panel.CanvasBounds(r), chart.Look{Theme: u.Theme, Thumbnail: true})
		})
		t.needsPaint = false
	}
	return ui.Tile{ID: "choose." + f.ID, Tag: f.Tag(), Title: f.Title, Hint: f.Notice, Chosen: chosen, Paint: paint, Press: u.Closing(func() { d.choose(f) })}
}

// choose puts a figure in the panel that asked, or else fills the window with it.
func (d *Gallery) choose(f *figure.Figure) {
	d.Store.Change(func(s *state.State) {
		if d.panel == wholeWindow {
			s.Figure = f
		} else {
			s.SetPanel(d.panel, f)
		}
	})
}
