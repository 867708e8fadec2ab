package app

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rsrlab/engine"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// modelTitle names the model, and counts the nodes that are really on the stage.
func (a *App) modelTitle() string {
	setup := a.store.model.Setup
	name := plainName(setup)
	if network := a.files.Network(); network != nil {
		name = words.Clipped(network.Name, 28)
	}
	nodes := a.store.model.Size
	if view := a.runs.First(); view != nil {
		nodes = view.Run().N0()
	}
	title := name + " · " + words.Counted(nodes, "node")
	switch {
	case a.layout.Narrow:
		return name
	case a.runs.Second() != nil:
		return title // each run's rule stands over it
	case setup.Rule != "":
		return title + " · " + strings.ToLower(engine.RuleLabel(setup.Rule))
	case setup.B > 1:
		return fmt.Sprintf("%s · b = %d", title, setup.B)
	}
	return title
}

// plainName says what a model's graphs are like, where its own name is that of people.
func plainName(setup engine.Setup) string {
	switch {
	case setup.Network != "":
		return "A network's results"
	case setup.DegreeLaw() == engine.PoissonDegrees && !setup.Annealed():
		return "Random network"
	case setup.DegreeLaw() == engine.PowerLawDegrees:
		return "Scale-free network"
	}
	return engine.ModelLabel(setup.Model)
}

func button(id, label, hint string, press func()) ui.Action {
	return ui.Action{ID: id, Button: ui.Button{Label: label, Hint: hint}, Press: press}
}

func (a *App) tourButton() ui.Action {
	tour := button("tour", "Tour", "Short chapters, each with a thing to try (T)", a.tour.Toggle)
	tour.Toggle = true
	tour.On = a.store.state.Chapter != 0
	return tour
}

// tourInvitation is the tour's button as the stage's heading shows it.
func (a *App) tourInvitation() ui.Action {
	tour := button("tour", "Take the tour", a.tourButton().Hint, a.tour.Toggle)
	tour.Primary = a.display.FirstVisit
	return tour
}

func (a *App) dialogButtons() []ui.Action {
	help := button("help", "?", "Keys and help (?)", a.dialogs.help.Open)
	help.Name = "Help"
	return []ui.Action{
		button("scenes", "Scenes", "Ready scenes, each with a question (P)", a.dialogs.scenes.Open),
		button("figures", "Figures", "The paper's 24 figures, and more (G)", a.dialogs.gallery.Open),
		button("open", "Open", "A network of your own, or a result (O)", a.files.OpenDialog),
		button("share", "Share", "A link, or a frame for a slide (L)", a.dialogs.share.Open),
		button("export", "Export", "Pictures, animations and data (E)", a.dialogs.export.Open),
		help,
	}
}

func (a *App) viewButtons() []ui.Action {
	viewButton := func(view state.View, label, hint string) ui.Action {
		b := button("view."+string(view), label, hint, func() {
			a.store.Change(func(s *state.State) {
				s.View = view
				s.Figure = nil
			})
		})
		b.Toggle = true
		b.On = a.store.state.View == view
		return b
	}
	compare := button("compare", "Compare", "A second run beside the first (M)", a.dialogs.compare.Open)
	compare.Toggle = true
	compare.On = len(a.store.state.Compare) > 0
	return []ui.Action{
		viewButton(state.Supernodes, "Supernodes", "The merged graph (V)"),
		viewButton(state.Clusters, "Clusters", "The original graph, coloured by supernode (V)"),
		compare,
	}
}

// declareTopBar shows as much as fits, and puts the rest in a menu.
func (a *App) declareTopBar(bar gfx.Rect) {
	if bar.Empty() {
		return
	}
	u := a.ui
	u.Group("Main")
	row := bar.Centred(bar.W, ui.RowHeight)
	nameStyle := u.Bold(19)
	if a.layout.Narrow {
		nameStyle.Size = 16
	}
	u.Write(row.CutLeft(nameStyle.Width("RSR Lab")+min(row.W/36, 26)).Inset(2, 0), nameStyle, "RSR Lab")

	settings := ui.Button{Label: a.modelTitle(), Literal: true, Menu: true, Hint: "Model and settings (S)"}
	settings.Name = "Settings: " + settings.Label
	left := a.viewButtons()
	var tour []ui.Action
	if !a.runs.OffersTour() {
		tour = []ui.Action{a.tourButton()}
		tour[0].Primary = a.display.FirstVisit && !tour[0].On
	}
	right := slices.Concat(tour, a.dialogButtons())
	fits := func() bool { return u.ButtonWidth(settings)+u.RowWidth(left...)+u.RowWidth(right...)+12 <= row.W }
	if !fits() {
		right = append(tour, ui.Action{ID: "menu", Button: ui.Button{Icon: ui.More, Name: "Menu"}, Press: a.openMenu})
	}
	if !fits() {
		left = nil
	}
	u.Button("settings", row.CutLeft(min(u.ButtonWidth(settings), row.W-u.RowWidth(right...))), settings, a.dialogs.settings.Open)
	row.CutLeft(6)
	beside := row.CutLeft(u.RowWidth(left...))
	u.FlushRight(&beside, left...)
	u.FlushRight(&row, right...)
}

// openMenu lists what the bars have no room for.
func (a *App) openMenu() {
	u := a.ui
	content := func(space *gfx.Rect) {
		for _, b := range slices.Concat(a.viewButtons(), a.dialogButtons(), a.playbackButtons()) {
			u.Row(b.ID, space, ui.Item{Label: cmp.Or(b.Name, b.Label), Chosen: b.On}, u.Closing(b.Press))
		}
	}
	u.OpenDialog(ui.Dialog{ID: "menu", Anchor: "menu", Name: "Menu", Width: 240, Content: content})
}

func (a *App) playbackButtons() []ui.Action {
	speed := a.dialogs.speed.Label()
	return []ui.Action{
		{ID: "restart", Button: ui.Button{Icon: ui.Restart, Name: "Restart", Hint: "Restart (R)", Quiet: true}, Press: a.store.restart},
		{ID: "seed", Button: ui.Button{Icon: ui.Dice, Name: "New seed", Hint: "Another random graph and run (N)", Quiet: true}, Press: a.store.nextSeed},
		{ID: "speed", Button: ui.Button{Label: speed, Name: "Speed: " + speed, Menu: true, Hint: "Speed ([ and ])"}, Press: a.dialogs.speed.Open},
	}
}

// transportButtons returns the playback buttons that stand beside the scrubber.
func (a *App) transportButtons() []ui.Action {
	switch {
	case a.layout.Narrow:
		return nil
	case a.layout.Embedded:
		return a.playbackButtons()[:1]
	}
	return a.playbackButtons()
}
