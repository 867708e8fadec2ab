package app

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"rsrlab/render/internal/state"
)

// Command carries out a command of the page's API. On an error nothing changes.
func (a *App) Command(name string, args []any) error {
	defer a.tellAddress()
	a.ui.Invalidate()
	if name == "set" {
		return a.set(args)
	}
	known, err := a.slideCommand(name, args)
	if known {
		return err
	}
	view := a.runs.First()
	if view == nil && (name == "play" || name == "pause") {
		a.store.state.Playing = name == "play" // for the run that is to come
		return nil
	}
	if view == nil {
		return errors.New("no run is drawn: " + a.runs.Undrawn())
	}
	switch name {
	case "play":
		view.Player.Play()
	case "pause":
		view.Player.Pause()
	case "step":
		if len(args) == 0 || args[0] == nil {
			args = []any{1.0}
		}
		return withWholeNumber(name, args, view.Player.Step)
	case "seek":
		return withWholeNumber(name, args, view.Player.Seek)
	default:
		return fmt.Errorf("there is no command %.40q", name)
	}
	return nil
}

// firstText spells a command's first argument, or returns "" if it has none.
func firstText(args []any) string {
	if len(args) == 0 {
		return ""
	}
	return spell(args[0])
}

func withWholeNumber(command string, args []any, use func(int)) error {
	text := firstText(args)
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || number != math.Trunc(number) {
		return fmt.Errorf("%s needs a whole number, not %.40q", command, text)
	}
	use(int(min(max(number, -1e9), 1e9)))
	return nil
}

func (a *App) set(args []any) error {
	var fields map[string]any
	if len(args) == 1 {
		fields, _ = args[0].(map[string]any)
	}
	if fields == nil {
		return errors.New("set needs one object of parameters, such as {b: 2}")
	}
	// A null stands for the default, and that of k depends on the model.
	model := a.store.state.Run.Model
	if value, named := fields["model"]; named {
		model = spell(value)
	}
	defaults := state.Table().DefaultsFor(model)
	var settings []state.Setting
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		text := spell(fields[name])
		if fields[name] == nil {
			text = defaults[name]
		}
		settings = append(settings, state.Setting{Name: name, Text: text})
	}
	return a.store.Set(settings...)
}

// spell writes a JSON value as an address would.
func spell(value any) string {
	switch v := value.(type) {
	case bool:
		return state.SpellBool(v)
	case float64:
		return strconv.FormatFloat(v, 'f', -1, 64)
	case []any:
		items := make([]string, len(v))
		for i, item := range v {
			items[i] = spell(item)
		}
		return strings.Join(items, ",")
	}
	return fmt.Sprint(value)
}
