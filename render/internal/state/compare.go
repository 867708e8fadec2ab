package state

import (
	"fmt"
	"slices"
	"strings"

	"rsrlab/engine"
)

// compareNames lists the parameters in which the second run may differ, in the order
// that an address gives them.
var compareNames = []string{"model", "rule", "k", "m", "b", "target", "mass", "seed", "n"}

// parseCompare reads name:value,….
func parseCompare(text string) ([]Setting, error) {
	if strings.EqualFold(text, "none") {
		return nil, nil
	}
	var changes []Setting
	for _, item := range splitList(text) {
		name, value, hasValue := strings.Cut(item, ":")
		name = strings.TrimSpace(name)
		if !hasValue || !slices.Contains(compareNames, name) {
			return nil, fmt.Errorf("compare must be a list of name:value, such as rule:link or b:2, with names from %s, not %.40q",
				strings.Join(compareNames, ", "), item)
		}
		canonical, err := check(Setting{name, value})
		if err != nil {
			return nil, fmt.Errorf("in compare, %w", err)
		}
		changes = WithSetting(changes, Setting{name, canonical})
	}
	slices.SortFunc(changes, func(a, b Setting) int {
		return slices.Index(compareNames, a.Name) - slices.Index(compareNames, b.Name)
	})
	return changes, nil
}

func spellCompare(changes []Setting) string {
	items := make([]string, len(changes))
	for i, c := range changes {
		items[i] = c.Name + ":" + c.Text
	}
	return joinList(items)
}

// SecondModel returns the model of the second run, given that of the first. It is
// on the first's network, if there is one, unless Compare names a model.
func (s State) SecondModel(first Model) (Model, error) {
	onNetwork := first.Setup.Network != "" && !Names(s.Compare, "model")
	run := s.Run
	for _, change := range s.Compare {
		if onNetwork && slices.Contains([]string{"k", "m", "n"}, change.Name) {
			return Model{}, fmt.Errorf("in compare, %s does not apply to a network", change.Name)
		}
		var err error
		run, err = run.With(change)
		if err != nil {
			return Model{}, fmt.Errorf("in compare, %w", err)
		}
	}
	second := Model{Setup: run.Setup(), Size: run.N, Sizes: first.Sizes}
	if onNetwork {
		second.Setup = second.Setup.On(first.Setup.Network, engine.OwnNetwork)
		second.Size = first.Size
		second.Network = first.Network
	}
	if err := second.Setup.Check(second.Size); err != nil {
		return Model{}, fmt.Errorf("in compare, %w", err)
	}
	return second, nil
}
