package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/param"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// choiceNames are the labels of choices that need more than a capital letter.
var choiceNames = map[string]string{
	"target.uniform": "Any node alike", "target.mass": "By mass", "target.degree": "By degree", "mass.unit": "1", "mass.degree": "Its degree",
	"theme.auto": "As the system", "format.csv": "CSV", "format.mtx": "Matrix Market", "format.gml": "GML", "format.graphml": "GraphML",
	"format.gexf": "GEXF", "format.dot": "DOT", "format.json": "JSON", "format.edges": "Edge list",
}

// enter applies a setting from a dialog, which shows a refusal beside it.
func (a *App) enter(name, text string) {
	before := a.model
	ended := a.player != nil && a.player.T() == a.player.Run().Steps()
	if err := a.set(state.Setting{Name: name, Text: text}); err != nil {
		a.dialog.problem, a.dialog.problemAt = sentence(err), name
		a.host.Announce(a.dialog.problem)
		return
	}
	if a.dialog.problemAt = ""; ended && (before.Setup != a.model.Setup || before.Size != a.model.Size) {
		a.restart()
	}
}

// labelled cuts a row with a label at its left, or above if the dialog is narrow,
// and lets content cut from the rest.
func (a *App) labelled(space *gfx.Rect, label string, content func(rest *gfx.Rect)) {
	rest, style := *space, a.body()
	if style.Color = a.theme().Muted; rest.W < 440 {
		a.ui.Write(rest.CutTop(24), style, label)
	} else {
		left := rest.CutLeft(132)
		a.ui.Write(left.CutTop(ui.RowHeight), style, label)
	}
	content(&rest)
	space.CutTop(rest.Y - space.Y + 6)
}

// setting declares the control that a row of the parameter table asks for.
func (a *App) setting(space *gfx.Rect, name string, values param.Values, enter func(name, text string), extras ...ui.Action) {
	u := a.ui
	p, _ := state.Table().Lookup(name)
	label := p.Label
	if len(name) == 1 && name != "n" {
		label += " " + name
	}
	a.labelled(space, label, func(rest *gfx.Rect) {
		if p.Kind == param.Choice {
			var choices []ui.Action
			for _, c := range p.Choices {
				text := cmp.Or(choiceNames[name+"."+c], modelNames[c], strings.ToUpper(c[:1])+c[1:])
				choices = append(choices, ui.Action{
					ID: name + "." + c, Press: func() { enter(name, c) },
					Button: ui.Button{Label: text, Name: p.Label + ": " + text, Toggle: true, On: values[name] == c && (name != "model" || a.model.Setup.Network == "")},
				})
			}
			u.Flow(rest, choices...)
		} else {
			row := rest.CutTop(ui.RowHeight)
			box := row.CutLeft(row.W - u.RowWidth(extras...))
			u.Field("field."+name, box, label+": "+p.Help, values[name], func(text string) { enter(name, text) })
			u.FlushRight(&row, extras...)
		}
		if a.dialog.problemAt == name {
			rest.CutTop(4)
			u.Prose("problem."+name, rest, a.alarmed(), a.dialog.problem)
		}
	})
}

// stepper returns buttons that move a number through a ladder of values.
func (a *App) stepper(name string, ladder ...float64) (actions []ui.Action) {
	i, exact := slices.BinarySearch(ladder, a.values.Float(name))
	above := i
	if exact {
		above++
	}
	for j, to := range []int{i - 1, above} {
		b := ui.Button{Label: []string{"−", "+"}[j], Name: []string{"Lower ", "Raise "}[j] + name, Disabled: to < 0 || to >= len(ladder)}
		actions = append(actions, ui.Action{ID: name + []string{".down", ".up"}[j], Button: b, Press: func() { a.enter(name, decimal(ladder[to])) }})
	}
	return actions
}

func (a *App) settings(space *gfx.Rect) {
	row := func(name string, extras ...ui.Action) { a.setting(space, name, a.values, a.enter, extras...) }
	row("model")
	if a.model.Setup.Network == "" {
		row("n", a.stepper("n", 20, 50, 100, 200, 400, 1000, 2000, 5000, 10_000, state.MaxNodes)...)
	}
	if a.model.Setup.K > 0 {
		row("k", a.stepper("k", 1.2, 1.5, 2, 3, 4, 6, 10)...)
	}
	if a.model.Setup.M > 0 {
		row("m", a.stepper("m", 1, 2, 3, 4, 5)...)
	}
	row("b", a.stepper("b", 1, 2, 3, 4)...)
	row("seed", ui.Action{ID: "seed.next", Button: ui.Button{Label: "New seed", Icon: ui.Dice}, Press: a.nextSeed})
	row("target")
	row("mass")
	if a.model.Setup.Network == "" {
		row("sizes", a.millionToggle())
	}
	row("precision", a.stepper("precision", 0.2, 0.5, 1, 2, 5, 10)...)
	a.labelled(space, "Panels", func(rest *gfx.Rect) {
		loop := ui.Action{ID: "loop", Button: ui.Button{Label: "Loop the run", Toggle: true, On: a.values.Bool("loop")}, Press: func() { a.change("loop", bit(!a.values.Bool("loop"))) }}
		a.ui.Flow(rest, append(a.panelCounts(), loop)...)
	})
	row("theme")
}

func (a *App) millionToggle() ui.Action {
	const million = "1000000"
	sizes := state.List(a.values["sizes"])
	others := slices.DeleteFunc(slices.Clone(sizes), func(s string) bool { return s == million })
	on := len(others) < len(sizes)
	if !on {
		others = append(others, million)
	}
	return ui.Action{
		ID: "sizes.million", Button: ui.Button{Label: "10^{6}", Name: "Include a million nodes", Hint: "Include a million nodes", Toggle: true, On: on},
		Press: func() { a.enter("sizes", strings.Join(others, ",")) },
	}
}

func (a *App) panelCounts() (actions []ui.Action) {
	now := state.Panels(a.values)
	var ids []string
	for _, f := range slices.Concat(now, []*figure.Figure{figure.Find("m_max"), figure.Find("collapse"), figure.Find("k_max"), figure.Find("masses")}) {
		if !slices.Contains(ids, f.ID) {
			ids = append(ids, f.ID)
		}
	}
	for count := range state.MaxPanels + 1 {
		text := strconv.Itoa(count)
		actions = append(actions, ui.Action{
			ID: "panels." + text, Button: ui.Button{Label: text, Name: counted(count, "panel"), Toggle: true, On: count == len(now)},
			Press: func() { a.change("panels", strings.Join(ids[:count], ",")) },
		})
	}
	return actions
}
