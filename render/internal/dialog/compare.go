package dialog

import (
	"strconv"

	"rsrlab/engine"
	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// Compare is the dialog that puts a second run beside the first.
type Compare struct {
	UI    *ui.UI
	Store state.Store
	// Announce says a refusal to screen readers.
	Announce func(text string)
	// Model returns what the first run renormalizes.
	Model func() state.Model

	form *form.Form
}

// A comparison is a value of the compare parameter, and its meaning.
type comparison struct{ text, label string }

// Open shows the dialog.
func (d *Compare) Open() {
	d.form = form.New(d.UI, d.Announce)
	d.UI.OpenDialog(ui.Dialog{ID: "compare", Anchor: "compare", Title: "A second run beside the first", Width: 400, Content: d.declare})
}

// offers lists the usual comparisons that are possible and would change something.
func (d *Compare) offers() []comparison {
	s := d.Store.Current()
	next := s.Run
	next.NextSeed()
	offers := []comparison{{"", "No second run"}}
	for _, c := range []comparison{
		{"rule:" + engine.LinkRule, "Merge along one link (ordinary percolation)"},
		{"rule:" + engine.BoxRule, "Merge with all neighbours"},
		{"b:1", "Merge only the nearest neighbours"},
		{"b:2", "Merge all within two links"},
		{"target:mass", "Pick heavy nodes more often"},
		{"model:er", "A random network"},
		{"model:ba", "A scale-free network"},
		{"model:square", "A square lattice"},
		{"seed:" + strconv.FormatUint(next.Seed, 10), "The same settings, other luck"},
	} {
		s.Apply(state.Setting{Name: "compare", Text: c.text})
		second, err := s.SecondModel(d.Model())
		if err == nil && second.Setup != d.Model().Setup {
			offers = append(offers, c)
		}
	}
	return offers
}

func (d *Compare) declare(space *gfx.Rect) {
	u := d.UI
	row := form.Row{
		Param: state.Param("compare"), Value: d.Store.Current().Get("compare"),
		Set:    func(text string) error { return d.Store.Set(state.Setting{Name: "compare", Text: text}) },
		Remark: "For example k:3, or model:ba,m:1.",
	}
	row.Label = "Or say what differs"
	for _, c := range d.offers() {
		u.Row("compare."+c.text, space, ui.Item{Label: c.label, Chosen: c.text == row.Value}, func() {
			accepted := d.form.Enter(row, c.text)
			if accepted {
				u.CloseDialog()
			}
		})
	}
	space.CutTop(6)
	d.form.Row(space, row)
}
