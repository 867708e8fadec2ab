// Package form turns rows of the parameter table into the controls of a dialog.
package form

import (
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/param"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// A Form declares rows, and shows why the last entry was refused under its row.
type Form struct {
	ui       *ui.UI
	announce func(text string)
	// refused names the parameter whose entry was refused, and reason says why.
	refused, reason string
}

// New returns a form that also says its refusals through announce.
func New(u *ui.UI, announce func(text string)) *Form { return &Form{ui: u, announce: announce} }

// A Row is one parameter with its present value.
type Row struct {
	param.Param
	Value string
	// Set applies an entry, or says why not.
	Set func(text string) error
	// Steps, if set, are the values that buttons beside a number move through, rising.
	Steps []float64
	// Extras are further buttons beside a text box.
	Extras []ui.Action
	// Remark is a line of explanation under the row.
	Remark string
}

// Enter applies an entry to a row, and reports whether it was accepted.
func (f *Form) Enter(row Row, text string) bool {
	f.refused = ""
	err := row.Set(text)
	if err != nil {
		f.refused = row.Name
		f.reason = words.Sentence(err)
		f.announce(f.reason)
	}
	return err == nil
}

// Labelled cuts a row with a label at its left, or above if the dialog is narrow,
// and lets content cut from the rest.
func (f *Form) Labelled(space *gfx.Rect, label string, content func(rest *gfx.Rect)) {
	u := f.ui
	style := u.Body()
	style.Color = u.Theme.Muted
	rest := *space
	if rest.W < 440 {
		u.Write(rest.CutTop(24), style, label)
	} else {
		left := rest.CutLeft(132)
		u.Write(left.CutTop(ui.RowHeight), style, label)
	}
	content(&rest)
	space.CutTop(rest.Y - space.Y + 6)
}

// Row cuts a row from the top of space: buttons for a choice, else a text box.
func (f *Form) Row(space *gfx.Rect, row Row) {
	u := f.ui
	label := row.Label
	if len(row.Name) == 1 && row.Name != "n" {
		label += " " + row.Name
	}
	f.Labelled(space, label, func(rest *gfx.Rect) {
		if row.Kind == param.Choice {
			u.Flow(rest, f.choices(row)...)
		} else {
			f.declareBox(rest.CutTop(ui.RowHeight), label, row)
		}
		if f.refused == row.Name {
			rest.CutTop(4)
			u.Prose("problem."+row.Name, rest, u.Problem(), f.reason)
		} else if row.Remark != "" {
			rest.CutTop(3)
			u.Prose("remark."+row.Name, rest, u.Small(), row.Remark)
		}
	})
}

func (f *Form) choices(row Row) (actions []ui.Action) {
	for _, choice := range row.Choices {
		label := ChoiceLabel(row.Name, choice)
		actions = append(actions, ui.Action{
			ID:     row.Name + "." + choice,
			Button: ui.Button{Label: label, Name: row.Label + ": " + label, Toggle: true, On: row.Value == choice},
			Press:  func() { f.Enter(row, choice) },
		})
	}
	return actions
}

func (f *Form) declareBox(line gfx.Rect, label string, row Row) {
	u := f.ui
	buttons := slices.Concat(f.steppers(row), row.Extras)
	box := line.CutLeft(line.W - u.RowWidth(buttons...))
	u.Field("field."+row.Name, box, label+": "+row.Help, row.Value, func(text string) { f.Enter(row, text) })
	u.FlushRight(&line, buttons...)
}

// steppers returns the buttons that go to the next lower and higher of a row's Steps.
func (f *Form) steppers(row Row) []ui.Action {
	if len(row.Steps) == 0 {
		return nil
	}
	value, _ := strconv.ParseFloat(row.Value, 64)
	higher, isStep := slices.BinarySearch(row.Steps, value)
	lower := higher - 1
	if isStep {
		higher++
	}
	stepper := func(id, label, verb string, to int) ui.Action {
		return ui.Action{
			ID:     row.Name + "." + id,
			Button: ui.Button{Label: label, Name: verb + " " + row.Name, Disabled: to < 0 || to >= len(row.Steps)},
			Press:  func() { f.Enter(row, words.Decimal(row.Steps[to])) },
		}
	}
	return []ui.Action{stepper("down", "−", "Lower", lower), stepper("up", "+", "Raise", higher)}
}

// choiceLabels holds the labels that need more than a capital letter.
var choiceLabels = map[string]string{
	"target.uniform": "Any node alike", "target.mass": "By mass", "target.degree": "By degree",
	"mass.unit": "1", "mass.degree": "Its degree",
	"theme.auto": "As the system",
	"format.csv": "CSV", "format.mtx": "Matrix Market", "format.gml": "GML", "format.graphml": "GraphML",
	"format.gexf": "GEXF", "format.dot": "DOT", "format.json": "JSON", "format.edges": "Edge list",
	"format.adjlist": "Adjacency list", "format.neighbours": "Rows of neighbours", "format.tworows": "Two rows",
	"format.sif": "SIF", "format.metis": "METIS", "format.dimacs": "DIMACS",
}

// ChoiceLabel returns the words for one choice of a parameter.
func ChoiceLabel(name, choice string) string {
	switch name {
	case "model":
		return engine.ModelLabel(choice)
	case "rule":
		return engine.RuleLabel(choice)
	}
	if label, special := choiceLabels[name+"."+choice]; special {
		return label
	}
	return strings.ToUpper(choice[:1]) + choice[1:]
}
