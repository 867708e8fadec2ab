//go:build js && wasm

package main

import (
	"reflect"
	"slices"
	"strings"

	"rsrlab/render/host"
)

// mirror remembers which controls the page has. A value costs about a
// microsecond to cross into JavaScript, and during play the list changes on
// most frames, so only the differences cross.
type mirror struct {
	known map[string]host.Control
	order []string
}

// update returns the arguments of setControls in site/page/mirror.js.
func (m *mirror) update(controls []host.Control) (changed []any, order any) {
	known := make(map[string]host.Control, len(controls))
	ids := make([]string, len(controls))
	regrouped := false
	for i, c := range controls {
		known[c.ID] = c
		ids[i] = c.ID
		old := m.known[c.ID]
		replaced := old.Role != c.Role
		regrouped = regrouped || replaced || old.Group != c.Group
		sameTable := !replaced && slices.EqualFunc(old.Table, c.Table, slices.Equal)
		if sameTable && sameApartFromTable(old, c) {
			continue
		}
		fields := fieldsOf(c)
		if !sameTable {
			fields["table"] = flatten(c.Table)
		}
		changed = append(changed, fields)
	}
	if regrouped || !slices.Equal(ids, m.order) {
		all := make([]any, len(ids))
		for i, id := range ids {
			all[i] = id
		}
		order = all
	}
	m.known = known
	m.order = ids
	return changed, order
}

func sameApartFromTable(a, b host.Control) bool {
	a.Table = nil
	b.Table = nil
	return reflect.DeepEqual(a, b)
}

func fieldsOf(c host.Control) map[string]any {
	return map[string]any{
		"id": c.ID, "role": string(c.Role), "label": c.Label, "group": c.Group,
		"x": c.X, "y": c.Y, "w": c.W, "h": c.H,
		"pressed": c.Pressed, "disabled": c.Disabled, "value": c.Value,
		"min": c.Min, "max": c.Max, "step": c.Step, "number": c.Number,
	}
}

// flatten writes a table as one string, with ASCII's unit and record separators.
func flatten(table [][]string) string {
	var text strings.Builder
	for _, row := range table {
		for _, cell := range row {
			text.WriteString(cell)
			text.WriteByte(0x1f)
		}
		text.WriteByte(0x1e)
	}
	return text.String()
}
