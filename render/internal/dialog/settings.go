package dialog

import (
	"slices"
	"strconv"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// Settings is the dialog for the model, the ensembles and the looks.
type Settings struct {
	UI    *ui.UI
	Store state.Store
	// Announce says a refusal to screen readers.
	Announce func(text string)
	// Model returns what is renormalized.
	Model func() state.Model
	// Apply sets some settings, and plays a new run if the last one had ended.
	Apply func(settings ...state.Setting) error
	// NewSeed plays another random run.
	NewSeed func()

	form *form.Form
}

// steps are the values that the buttons beside each number move through.
var steps = map[string][]float64{
	"n": {20, 50, 100, 200, 400, 1000, 2000, 5000, 10_000, 20_000},
	"k": {1.2, 1.5, 2, 3, 4, 6, 10}, "m": {1, 2, 3, 4, 5}, "b": {1, 2, 3, 4},
	"precision": {0.2, 0.5, 1, 2, 5, 10},
	"text":      {0.75, 1, 1.25, 1.5, 2},
}

// Open shows the dialog.
func (d *Settings) Open() {
	d.form = form.New(d.UI, d.Announce)
	d.UI.OpenDialog(ui.Dialog{ID: "settings", Anchor: "settings", Title: "Settings", Width: 600, Content: d.declare})
}

func (d *Settings) row(name string) form.Row {
	return form.Row{Param: state.Param(name), Value: d.Store.Current().Get(name), Steps: steps[name], Set: func(text string) error {
		return d.Apply(d.Store.Current().WithAdjustments(state.Setting{Name: name, Text: text})...)
	}}
}

func (d *Settings) declare(space *gfx.Rect) {
	setup := d.Model().Setup
	for _, name := range []string{"model", "n", "k", "m", "rule", "b", "seed", "target", "mass", "sizes", "precision"} {
		applies := setup.Uses(name) || slices.Contains([]string{"model", "rule", "seed", "mass", "precision"}, name)
		if !applies {
			continue
		}
		row := d.row(name)
		switch name {
		case "model":
			row.Value = setup.Model // with a network open, none is chosen
		case "n":
			row.Remark = "This is N*, the size that the network is made with. Only its largest connected piece is used, so fewer nodes may be on the stage."
		case "seed":
			row.Extras = []ui.Action{{ID: "seed.next", Button: ui.Button{Label: "New seed", Icon: ui.Dice}, Press: d.NewSeed}}
		case "sizes":
			row.Extras = []ui.Action{d.millionToggle(row)}
			row.Remark = "The charts average many runs at each of these sizes."
		}
		d.form.Row(space, row)
	}
	d.form.Labelled(space, "Panels", func(rest *gfx.Rect) { d.UI.Flow(rest, append(d.panelCounts(), d.loopToggle())...) })
	d.form.Row(space, d.row("theme"))
	d.form.Row(space, d.row("text"))
}

func (d *Settings) millionToggle(row form.Row) ui.Action {
	const million = 1_000_000
	sizes := slices.Clone(d.Store.Current().Sizes)
	on := slices.Contains(sizes, million)
	if on {
		sizes = slices.DeleteFunc(sizes, func(size int) bool { return size == million })
	} else {
		sizes = append(sizes, million)
	}
	return ui.Action{
		ID: "sizes.million", Button: ui.Button{Label: "10^{6}", Name: "Include a million nodes", Hint: "Include a million nodes", Toggle: true, On: on},
		Press: func() { d.form.Enter(row, state.SpellWholes(sizes)) },
	}
}

func (d *Settings) loopToggle() ui.Action {
	return ui.Action{
		ID: "loop", Button: ui.Button{Label: "Loop the run", Toggle: true, On: d.Store.Current().Loop},
		Press: func() { d.Store.Change(func(s *state.State) { s.Loop = !s.Loop }) },
	}
}

// panelCounts returns a button for each number of panels. Added ones are the first of
// a usual list that are not shown yet.
func (d *Settings) panelCounts() (buttons []ui.Action) {
	shown := d.Store.Current().Panels
	candidates := slices.Clone(shown)
	for _, id := range []string{"m_max", "collapse", "k_max", "masses"} {
		if f := figure.Find(id); !slices.Contains(candidates, f) {
			candidates = append(candidates, f)
		}
	}
	for count := range state.MaxPanels + 1 {
		label := strconv.Itoa(count)
		buttons = append(buttons, ui.Action{
			ID: "panels." + label, Button: ui.Button{Label: label, Name: words.Counted(count, "panel"), Toggle: true, On: count == len(shown)},
			Press: func() { d.Store.Change(func(s *state.State) { s.Panels = candidates[:count] }) },
		})
	}
	return buttons
}
