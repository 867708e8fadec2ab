package app

import (
	"fmt"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/ui"
)

var modelNames = map[string]string{
	"er": "Erdős–Rényi", "ba": "Barabási–Albert", "annealed": "Annealed", "ring": "Ring",
	"square": "Square lattice", "triangular": "Triangular lattice", "tree": "Critical tree",
}

func (a *App) modelTitle() string {
	name := modelNames[a.values["model"]]
	if f := a.files.network; f != nil {
		name = clipped(f.Name, 28)
	} else if a.model.Setup.Network != "" {
		name = "A network's results"
	}
	if a.layout.narrow {
		return name + " · " + grouped(a.model.Size)
	}
	return fmt.Sprintf("%s · %s nodes · b = %d", name, grouped(a.model.Size), a.model.Setup.B)
}

func (a *App) opener(id, label, hint string) ui.Action {
	return ui.Action{ID: id, Button: ui.Button{Label: label, Hint: hint}, Press: func() { a.open(id) }}
}

func (a *App) mainActions() []ui.Action {
	help := a.opener("help", "?", "Keys and help (?)")
	help.Name = "Help"
	return []ui.Action{
		{ID: "tour", Button: ui.Button{Label: "Tour", Hint: "Nine short chapters (T)", Toggle: true, On: a.values["tour"] != "0"}, Press: a.toggleTour},
		a.opener("figures", "Figures", "The paper's 24 figures, and more (G)"),
		{ID: "open", Button: ui.Button{Label: "Open", Hint: "A network of your own, or a result (O)"}, Press: func() { a.open("open") }},
		a.opener("share", "Share", "A link, or a frame for a slide (L)"),
		a.opener("export", "Export", "Pictures, animations and data (E)"),
		help,
	}
}

func (a *App) viewActions() (actions []ui.Action) {
	for _, view := range [][3]string{
		{"supernodes", "Supernodes", "The merged graph (V)"}, {"clusters", "Clusters", "The original graph, coloured by supernode (V)"},
	} {
		actions = append(actions, ui.Action{
			ID: "view." + view[0], Button: ui.Button{Label: view[1], Hint: view[2], Toggle: true, On: a.values["view"] == view[0]},
			Press: func() { a.change("view", view[0], "figure", "") },
		})
	}
	return actions
}

// topBar shows as much as fits, and puts the rest in a menu.
func (a *App) topBar(bar gfx.Rect) {
	if bar.Empty() {
		return
	}
	u := a.ui
	u.Group("Main")
	row := bar.Centred(bar.W, ui.RowHeight)
	name := a.bold(19)
	if a.layout.narrow {
		name.Size = 16
	}
	u.Write(row.CutLeft(name.Width("RSR Lab")+min(row.W/36, 26)).Inset(2, 0), name, "RSR Lab")

	settings := ui.Button{Label: a.modelTitle(), Literal: true, Menu: true, Hint: "Model and settings (S)"}
	settings.Name = "Settings: " + settings.Label
	views, actions := a.viewActions(), a.mainActions()
	width := u.ButtonWidth(settings)
	if width+u.RowWidth(views...)+u.RowWidth(actions...)+12 > row.W {
		actions = []ui.Action{actions[0], {ID: "menu", Button: ui.Button{Icon: ui.More, Name: "Menu"}, Press: func() { a.open("menu") }}}
	}
	if width+u.RowWidth(views...)+u.RowWidth(actions...)+12 > row.W {
		views = nil
	}
	u.Button("settings", row.CutLeft(min(width, row.W-u.RowWidth(actions...))), settings, func() { a.open("settings") })
	row.CutLeft(6)
	beside := row.CutLeft(u.RowWidth(views...))
	u.FlushRight(&beside, views...)
	u.FlushRight(&row, actions...)
}

// menu holds what the top bar has no room for.
func (a *App) menu(space *gfx.Rect) {
	for _, action := range append(a.viewActions(), a.mainActions()[1:]...) {
		label := action.Label
		if action.Name != "" {
			label = action.Name
		}
		a.ui.Row(action.ID, space, ui.Item{Label: label, Chosen: action.On}, func() { a.closeDialog(); action.Press() })
	}
	a.ui.Row("speed", space, ui.Item{Label: "Speed", Tag: a.speedLabel()}, func() { a.open("speed") })
	a.ui.Row("restart", space, ui.Item{Label: "Restart"}, func() { a.closeDialog(); a.restart() })
	a.ui.Row("seed", space, ui.Item{Label: "New seed"}, func() { a.closeDialog(); a.nextSeed() })
}
