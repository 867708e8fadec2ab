package app

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/state"
)

// Command carries out a command of the page's API. On an error nothing changes.
func (a *App) Command(name string, args []any) error {
	defer a.recordAddress()
	a.dirty = true
	if name == "set" {
		return a.setFrom(args)
	}
	if a.player == nil {
		if name == "play" || name == "pause" {
			a.values["play"] = bit(name == "play")
			return nil
		}
		return errors.New("no run is drawn: " + a.undrawn)
	}
	switch name {
	case "play":
		a.player.Play()
	case "pause":
		a.player.Pause()
	case "step":
		if len(args) == 0 || args[0] == nil {
			args = []any{1.0}
		}
		return withWhole(name, args, a.player.Step)
	case "seek":
		return withWhole(name, args, a.player.Seek)
	default:
		return fmt.Errorf("there is no command %.40q", name)
	}
	return nil
}

func withWhole(name string, args []any, use func(int)) error {
	text := ""
	if len(args) > 0 {
		text = spell(args[0])
	}
	v, err := strconv.ParseFloat(text, 64)
	if err != nil || v != math.Trunc(v) {
		return fmt.Errorf("%s needs a whole number, not %.40q", name, text)
	}
	use(int(min(max(v, -1e9), 1e9)))
	return nil
}

func (a *App) setFrom(args []any) error {
	fields, ok := map[string]any(nil), len(args) == 1
	if ok {
		fields, ok = args[0].(map[string]any)
	}
	if !ok {
		return errors.New("set needs one object of parameters, such as {b: 2}")
	}
	var settings []state.Setting
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		text := spell(fields[name])
		if fields[name] == nil {
			text = state.Base(0)[name]
		}
		settings = append(settings, state.Setting{Name: name, Text: text})
	}
	return a.set(settings...)
}

// spell writes a JSON value as an address would.
func spell(value any) string {
	switch v := value.(type) {
	case bool:
		return bit(v)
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

// State describes what is shown, with the keys that docs/viewer.md lists.
func (a *App) State() map[string]any {
	runs, notices := map[string]any{}, []any{}
	for _, key := range figure.Find("m_max").Needs(a.data) {
		if size := strconv.Itoa(key.Size); key.Spec.Setup == a.model.Setup {
			if runs[size] = 0; a.study.Lookup(key) != nil {
				runs[size] = a.study.Lookup(key).Runs()
			}
		}
	}
	for _, n := range a.notices {
		notices = append(notices, n.text)
	}
	s := map[string]any{
		"t": 0, "steps": 0, "nodes": 0, "n0": 0, "links": 0, "m_max": 0, "k_max": 0, "playing": false, "drawn": a.player != nil,
		"runs": runs, "notices": notices, "address": state.Query(a.current()), "view": a.values["view"], "theme": a.themeName(),
		"computing": a.study.Busy(), "loading": a.files.busy(), "settled": a.settled(), "file": "",
	}
	if f := a.files.network; f != nil {
		info := f.Info
		s["file"], s["nodes"], s["n0"], s["links"], s["m_max"], s["k_max"] = f.Name, info.LCCNodes, info.LCCNodes, info.LCCEdges, 1, info.LCCMaxDegree
	}
	if p := a.player; p != nil {
		c := p.Run().Counts(p.T())
		s["t"], s["steps"], s["n0"], s["playing"] = p.T(), p.Run().Steps(), p.Run().N0(), p.Playing()
		s["nodes"], s["links"], s["m_max"], s["k_max"] = c.Nodes, c.Links, c.MMax, c.KMax
	}
	return s
}

// settled reports whether the picture will stay as it is until something happens.
func (a *App) settled() bool {
	moving := a.player != nil && (a.player.Playing() || !a.layout.stage.Empty() && !a.stage.Settled())
	fading := slices.ContainsFunc(a.notices, func(n notice) bool { return n.fades() })
	return !a.dirty && !moving && !fading && !a.study.Busy() && !a.files.busy() && a.panelsSettled()
}
