package app

import (
	"slices"
	"strings"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// A dialog says which one is open, if id is set.
type dialog struct {
	id string
	// anchor is the control that it hangs from.
	anchor string
	// panel, from 1, is the one whose figure is being chosen.
	panel  int
	figure *figure.Figure
	// problem is why the last entry was refused.
	problem, problemAt string
}

func (a *App) open(id string) { a.dialog = dialog{id: id, anchor: id} }

func (a *App) closeDialog() { a.dialog = dialog{} }

func (a *App) declareDialog() {
	d, open := map[string]ui.Dialog{
		"menu":     {Name: "Menu", Width: 240, Content: a.menu},
		"speed":    {Name: "Speed", Width: 180, Content: a.speedMenu},
		"settings": {Title: "Settings", Width: 560, Content: a.settings},
		"collapse": {Title: "Collapse", Width: 380, Content: a.collapseOptions},
		"share":    {Title: "Share", Width: 440, Content: a.share},
		"export":   {Title: "Export", Width: 440, Content: a.exportChoices},
		"open":     {Title: "Your own network", Width: 520, Content: a.fileChoices},
		"help":     {Title: "RSR Lab", Width: 640, Content: a.help},
		"figures":  {Title: "Figures", Width: 1120, Content: a.gallery},
	}[a.dialog.id]
	if !open {
		return
	}
	d.ID, d.Dismiss = "dialog."+a.dialog.id, a.closeDialog
	if d.Width < 600 {
		d.Anchor, _ = a.ui.BoundsOf(a.dialog.anchor)
	}
	a.ui.Dialog(d)
}

func (a *App) heading(space *gfx.Rect, text string) {
	space.CutTop(8)
	style := a.small()
	style.Bold = true
	r := space.CutTop(26)
	a.ui.Write(r, style, text)
	a.ui.Describe("heading."+text, r, ui.Spoken(text, false))
}

func (a *App) gallery(space *gfx.Rect) {
	var live, paper []*figure.Figure
	for _, f := range figure.All() {
		if f.Live() {
			live = append(live, f)
		} else {
			paper = append(paper, f)
		}
	}
	sections := []func(){
		func() { a.cards(space, "The paper's figures, computed on the spot", paper) },
		func() { a.cards(space, "For the model on the stage", live) },
	}
	if a.dialog.panel > 0 && !a.layout.filled {
		slices.Reverse(sections)
	}
	for _, section := range sections {
		section()
	}
}

func (a *App) cards(space *gfx.Rect, heading string, figures []*figure.Figure) {
	u := a.ui
	a.heading(space, heading)
	columns := max(int(space.W/330), 1)
	item := func(f *figure.Figure) ui.Item {
		return ui.Item{Label: f.Title, Detail: f.Notice, Tag: f.Tag(), Framed: true, Chosen: slices.Contains(a.shown(), f)}
	}
	for row := range slices.Chunk(figures, columns) {
		height := 0.0
		for _, f := range row {
			height = max(height, u.ItemHeight(item(f), space.Column(0, columns, ui.Gap).W))
		}
		strip := space.CutTop(height)
		for i, f := range row {
			u.Item("choose."+f.ID, strip.Column(i, columns, ui.Gap), item(f), func() { a.chooseFigure(f) })
		}
		space.CutTop(ui.Gap)
	}
}

// chooseFigure puts a figure in the panel that asked, or else fills the window with it.
func (a *App) chooseFigure(f *figure.Figure) {
	index, panels := a.dialog.panel-1, state.List(a.values["panels"])
	a.closeDialog()
	if index < 0 || index >= len(panels) || a.layout.filled {
		a.change("figure", f.ID)
		return
	}
	if other := slices.Index(panels, f.ID); other >= 0 {
		panels[other] = panels[index]
	}
	panels[index] = f.ID
	a.change("panels", strings.Join(panels, ","))
}
