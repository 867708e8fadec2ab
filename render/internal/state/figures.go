package state

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"rsrlab/engine/param"
	"rsrlab/render/internal/figure"
)

func panelsField() field {
	parse := func(text string) ([]*figure.Figure, error) {
		if text == "none" || text == "0" {
			return nil, nil
		}
		return parseFigures("panels", text, MaxPanels)
	}
	spell := func(figures []*figure.Figure) string {
		if len(figures) == 0 {
			return "none"
		}
		var ids []string
		for _, f := range figures {
			ids = append(ids, f.ID)
		}
		return joinList(ids)
	}
	return newField(func(s *State) *[]*figure.Figure { return &s.Panels }, parse, spell)
}

func figureField() field {
	parse := func(text string) (*figure.Figure, error) {
		figures, err := parseFigures("figure", text, 1)
		if len(figures) == 0 {
			return nil, err
		}
		return figures[0], nil
	}
	spell := func(f *figure.Figure) string {
		if f == nil {
			return ""
		}
		return f.ID
	}
	return newField(func(s *State) **figure.Figure { return &s.Figure }, parse, spell)
}

func parseFigures(name, text string, most int) ([]*figure.Figure, error) {
	var figures []*figure.Figure
	for _, id := range splitList(text) {
		f := figure.Find(strings.ToLower(strings.TrimSpace(id)))
		if f == nil || len(figures) == most {
			return nil, fmt.Errorf("%s must name at most %d of %s and fig1 to fig24, not %.40q", name, most, unnumberedFigures(), text)
		}
		if !slices.Contains(figures, f) {
			figures = append(figures, f)
		}
	}
	return figures, nil
}

func unnumberedFigures() string {
	var ids []string
	for _, f := range figure.All() {
		if f.Number == 0 {
			ids = append(ids, f.ID)
		}
	}
	return strings.Join(ids, ", ")
}

// SetPanel puts a figure in the panel at an index, if there is one. A figure that is
// in another panel changes places with the one that was there.
func (s *State) SetPanel(index int, f *figure.Figure) {
	if index >= len(s.Panels) {
		return
	}
	if other := slices.Index(s.Panels, f); other >= 0 {
		s.Panels[other] = s.Panels[index]
	}
	s.Panels[index] = f
}

// collapseTable describes the settings that each collapse has.
func collapseTable() param.Table {
	table := param.Table{
		{Name: "x_c", Kind: param.Float, Max: 1.5},
		{Name: "inv_nu", Kind: param.Float, Max: 3},
		{Name: "exponent", Kind: param.Float, Min: -5, Max: 5},
		{Name: "lo", Kind: param.Float, Min: -1e6, Max: 1e6},
		{Name: "hi", Kind: param.Float, Min: -1e6, Max: 1e6},
		{Name: "of", Kind: param.Choice, Choices: figure.Collapsible},
		{Name: "raw", Kind: param.Bool},
	}
	for _, name := range figure.ParamNames {
		table = append(table, param.Param{Name: "hold_" + name, Kind: param.Bool})
	}
	return table
}

// parseCollapse reads figure.name:value,….
func parseCollapse(text string) (map[string]string, error) {
	settings := map[string]string{}
	for _, item := range splitList(text) {
		key, value, _ := strings.Cut(item, ":")
		id, name, _ := strings.Cut(key, ".")
		f := figure.Find(id)
		if f == nil || f.ID != id || !f.HasCollapse() {
			return nil, fmt.Errorf("collapse must be a list like collapse.x_c:0.69, each starting with a figure that is a collapse, not %.40q", key)
		}
		checked := param.Values{}
		if err := collapseTable().Set(checked, name, value); err != nil {
			return nil, fmt.Errorf("in collapse, %w", err)
		}
		settings[key] = checked[name]
	}
	return settings, nil
}

func spellCollapse(settings map[string]string) string {
	var items []string
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		items = append(items, key+":"+settings[key])
	}
	return joinList(items)
}

// CollapseWith returns the setting that changes some of a figure's collapse
// settings and keeps all others. An empty text stands for the default.
func (s State) CollapseWith(f *figure.Figure, changes ...Setting) Setting {
	settings := map[string]string{}
	maps.Copy(settings, s.Collapse)
	for _, change := range changes {
		key := f.ID + "." + change.Name
		if change.Text == "" {
			delete(settings, key)
		} else {
			settings[key] = change.Text
		}
	}
	return Setting{Name: "collapse", Text: spellCollapse(settings)}
}

func parseToggled(text string) ([]string, error) {
	items := splitList(text)
	for _, item := range items {
		id, _, _ := strings.Cut(item, ".")
		if figure.Find(id) == nil {
			return nil, fmt.Errorf("toggled must be a list like m_max.log.y, each starting with a figure, not %.40q", item)
		}
	}
	return items, nil
}

// ToggledIn returns the switches of one figure's chart that are flipped.
func (s State) ToggledIn(f *figure.Figure) map[string]bool {
	toggled := map[string]bool{}
	for _, item := range s.Toggled {
		id, ofFigure := strings.CutPrefix(item, f.ID+".")
		if ofFigure {
			toggled[strings.ReplaceAll(id, ";", ",")] = true
		}
	}
	return toggled
}

// Toggle flips one switch of a figure's chart.
func (s *State) Toggle(f *figure.Figure, id string) {
	// Commas separate the items in an address.
	item := f.ID + "." + strings.ReplaceAll(id, ",", ";")
	if i := slices.Index(s.Toggled, item); i >= 0 {
		s.Toggled = slices.Delete(s.Toggled, i, i+1)
	} else {
		s.Toggled = append(s.Toggled, item)
	}
}
