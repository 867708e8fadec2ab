package state

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/param"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/scene"
)

// refine checks the parameters that hold lists, and returns their canonical text.
func refine(name, text string) (string, error) {
	switch name {
	case "sizes":
		if count := strings.Count(text, ",") + 1; count > MaxSizes {
			return "", fmt.Errorf("sizes must be a list of at most %d sizes, not %d", MaxSizes, count)
		}
	case "pick":
		picks, err := ParsePicks(text)
		return SpellPicks(picks), err
	case "panels":
		if text == "none" || text == "" || text == "0" {
			return "none", nil
		}
		return figureIDs(name, text, MaxPanels)
	case "figure":
		return figureIDs(name, text, 1)
	case "collapse":
		settings := Settings(text)
		for _, key := range slices.Sorted(maps.Keys(settings)) {
			var err error
			if settings[key], err = collapseSetting(key, settings[key]); err != nil {
				return "", err
			}
		}
		return SpellSettings(settings), nil
	case "toggled":
		for _, item := range List(text) {
			if id, _, _ := strings.Cut(item, "."); figure.Find(id) == nil {
				return "", fmt.Errorf("toggled must be a list like m_max.log.y, each starting with a figure, not %.40q", item)
			}
		}
	}
	return text, nil
}

// List splits a comma-separated text.
func List(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == ',' })
}

func figureIDs(name, text string, most int) (string, error) {
	var ids, known []string
	for _, f := range figure.All() {
		if f.Number == 0 {
			known = append(known, f.ID)
		}
	}
	for _, id := range List(text) {
		f := figure.Find(strings.ToLower(strings.TrimSpace(id)))
		if f == nil || len(ids) == most {
			return "", fmt.Errorf("%s must name at most %d of %s and fig1 to fig24, not %.40q", name, most, strings.Join(known, ", "), text)
		}
		if !slices.Contains(ids, f.ID) {
			ids = append(ids, f.ID)
		}
	}
	return strings.Join(ids, ","), nil
}

// Panels returns the figures beside the stage.
func Panels(v param.Values) (figures []*figure.Figure) {
	for _, id := range List(v["panels"]) {
		if f := figure.Find(id); f != nil {
			figures = append(figures, f)
		}
	}
	return figures
}

// ParsePicks reads step:node,step:node.
func ParsePicks(text string) (picks []scene.Pick, err error) {
	for _, item := range List(text) {
		before, after, _ := strings.Cut(item, ":")
		step, err1 := strconv.Atoi(before)
		node, err2 := strconv.ParseInt(after, 10, 32)
		if err1 != nil || err2 != nil || step < 1 || node < 0 || len(picks) > 0 && step <= picks[len(picks)-1].Step {
			return nil, fmt.Errorf("pick must be a list of step:node with rising steps from 1, such as 40:7,41:0, not %.40q", text)
		}
		picks = append(picks, scene.Pick{Step: step, Node: int32(node)})
	}
	return picks, nil
}

// SpellPicks is the inverse of ParsePicks.
func SpellPicks(picks []scene.Pick) string {
	items := make([]string, len(picks))
	for i, p := range picks {
		items[i] = fmt.Sprintf("%d:%d", p.Step, p.Node)
	}
	return strings.Join(items, ",")
}

// Settings reads figure.name:value,….
func Settings(text string) map[string]string {
	settings := map[string]string{}
	for _, item := range List(text) {
		key, value, _ := strings.Cut(item, ":")
		settings[key] = value
	}
	return settings
}

// SpellSettings is the inverse of Settings.
func SpellSettings(settings map[string]string) string {
	var items []string
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		items = append(items, key+":"+settings[key])
	}
	return strings.Join(items, ",")
}

// CollapseParams describes the settings that each collapse has.
func CollapseParams() param.Table {
	table := param.Table{
		{Name: "x_c", Kind: param.Float, Min: 0.001, Max: 1.5},
		{Name: "inv_nu", Kind: param.Float, Max: 3},
		{Name: "exponent", Kind: param.Float, Min: -5, Max: 5},
		{Name: "lo", Label: "Window from", Kind: param.Float, Min: -50, Max: 50},
		{Name: "hi", Label: "to", Kind: param.Float, Min: -50, Max: 50},
		{Name: "of", Kind: param.Choice, Choices: figure.Collapsible},
		{Name: "raw", Kind: param.Bool},
	}
	for _, name := range figure.ParamNames {
		table = append(table, param.Param{Name: "hold_" + name, Kind: param.Bool})
	}
	return table
}

func collapseSetting(key, text string) (string, error) {
	id, name, _ := strings.Cut(key, ".")
	if f := figure.Find(id); f == nil || f.ID != id || !f.HasCollapse() {
		return "", fmt.Errorf("collapse must be a list like collapse.x_c:0.69, each starting with a figure that is a collapse, not %.40q", key)
	}
	v := param.Values{}
	if err := CollapseParams().Set(v, name, text); err != nil {
		return "", fmt.Errorf("in collapse, %w", err)
	}
	return v[name], nil
}

// Toggled returns the switches of one figure's chart that are flipped.
func Toggled(v param.Values, f *figure.Figure) map[string]bool {
	toggled := map[string]bool{}
	for _, item := range List(v["toggled"]) {
		if id, ok := strings.CutPrefix(item, f.ID+"."); ok {
			toggled[strings.ReplaceAll(id, ";", ",")] = true
		}
	}
	return toggled
}

// Toggle returns the text of toggled with one switch flipped.
func Toggle(v param.Values, f *figure.Figure, id string) string {
	item, items := f.ID+"."+strings.ReplaceAll(id, ",", ";"), List(v["toggled"])
	if i := slices.Index(items, item); i >= 0 {
		return strings.Join(slices.Delete(items, i, i+1), ",")
	}
	return strings.Join(append(items, item), ",")
}
