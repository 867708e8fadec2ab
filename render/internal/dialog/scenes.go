package dialog

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/tour"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// Scenes is the dialog of ready scenes.
type Scenes struct {
	UI      *ui.UI
	Host    host.Host
	Store   state.Store
	Notices *notice.Board

	// stills holds the pictures of each scene's runs, by its ID, once they have been seen.
	stills map[string][]*stage.Still
}

// Open shows the dialog.
func (d *Scenes) Open() {
	d.UI.OpenDialog(ui.Dialog{ID: "scenes", Title: "Scenes", Width: 1120, Content: d.declare})
}

func (d *Scenes) declare(space *gfx.Rect) {
	var tiles []ui.Tile
	for _, scene := range tour.Scenes {
		link := ui.Action{
			ID: "scene." + scene.ID + ".link", Button: ui.Button{Icon: ui.Link, Name: "Copy a link to " + scene.Title, Hint: "Copy a link to this scene"},
			Press: func() { d.Host.Copy(d.Host.Link(scene.Query)) },
		}
		tiles = append(tiles, ui.Tile{
			ID: "scene." + scene.ID, Title: scene.Title, Detail: scene.Question, Extra: &link,
			Paint: func(r gfx.Rect) { d.paint(scene, r) },
			Press: d.UI.Closing(func() { d.show(scene) }),
		})
	}
	d.UI.Tiles(space, 240, tiles)
}

func (d *Scenes) paint(scene tour.Scene, r gfx.Rect) {
	if d.stills == nil {
		d.stills = map[string][]*stage.Still{}
	}
	stills, made := d.stills[scene.ID]
	if !made {
		var err error
		stills, err = stillsOf(scene)
		if err != nil {
			d.Notices.Problem(words.Sentence(err))
		}
		d.stills[scene.ID] = stills
	}
	for i, still := range stills {
		place := r.Column(i, len(stills), ui.Gap)
		still.Paint(d.UI.Painter, d.UI.Theme, place.X, place.Y, place.W, place.H)
	}
}

// stillsOf computes a scene's run, and any second one, at its thumbnail's size and step.
func stillsOf(scene tour.Scene) ([]*stage.Still, error) {
	s, problems := state.Parse(scene.Query + "&" + scene.Picture)
	if len(problems) > 0 {
		return nil, problems[0]
	}
	view := stage.ViewNamed(string(s.View))
	first, err := s.Model().Run(nil)
	if err != nil {
		return nil, err
	}
	step := min(s.Step, first.Steps())
	stills := []*stage.Still{stage.NewStill(first, step, view)}
	if len(s.Compare) == 0 {
		return stills, nil
	}
	model, err := s.SecondModel(s.Model())
	if err != nil {
		return nil, err
	}
	second, err := model.Run(nil)
	if err != nil {
		return nil, err
	}
	return append(stills, stage.NewStill(second, second.Matching(first, step), view)), nil
}

// show opens a scene, and keeps its question in sight for a while.
func (d *Scenes) show(scene tour.Scene) {
	s, _ := state.Parse(scene.Query)
	s.KeepLooks(d.Store.Current())
	s.Playing = s.Playing && !d.Host.Display().ReducedMotion
	err := d.Store.Replace(s)
	if err != nil {
		d.Notices.Problem(words.Sentence(err))
		return
	}
	d.Notices.Show(notice.Notice{Text: scene.Question})
}
