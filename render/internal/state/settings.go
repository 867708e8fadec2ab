package state

import (
	"slices"

	"rsrlab/engine/param"
)

// Setting is one name and its text, as a user wrote them.
type Setting struct{ Name, Text string }

// Names reports whether one of the settings has a name.
func Names(settings []Setting, name string) bool {
	return slices.ContainsFunc(settings, func(s Setting) bool { return s.Name == name })
}

// WithSetting returns a copy of settings in which one replaces any of its name.
func WithSetting(settings []Setting, one Setting) []Setting {
	others := slices.DeleteFunc(slices.Clone(settings), func(s Setting) bool { return s.Name == one.Name })
	return append(others, one)
}

// check returns a setting's canonical text, or why the table refuses it.
func check(s Setting) (canonical string, err error) {
	p, err := sharedTable().Lookup(s.Name)
	if err != nil {
		return "", err
	}
	if s.Name == "embed" && s.Text == "" {
		return string(embedOn), nil
	}
	if s.Name == "stops" && s.Text == "none" {
		return "", nil
	}
	return p.Parse(s.Text)
}

// Apply stores the good settings, and explains each of the others. It replaces
// slices and maps rather than changing them, so s need not be a clone.
func (s *State) Apply(settings ...Setting) (problems []error) {
	modelBefore := s.Run.Model
	for _, setting := range settings {
		canonical, err := check(setting)
		if err == nil {
			err = fieldOf(setting.Name).read(s, canonical)
		}
		if err != nil {
			problems = append(problems, err)
		}
	}
	// Models differ in their default k, and a k that was left alone stays the default.
	if s.Run.Model != modelBefore && !Names(settings, "k") && s.Run.K == defaultK(modelBefore) {
		s.Run.K = defaultK(s.Run.Model)
	}
	return problems
}

// Get returns the text of one parameter, or "" if there is none of that name.
func (s State) Get(name string) string { return fieldOf(name).write(&s) }

// Reset gives some parameters their defaults.
func (s *State) Reset(names ...string) {
	defaults := sharedTable().DefaultsFor(s.Run.Model)
	for _, name := range names {
		s.Apply(Setting{name, defaults[name]})
	}
}

// WithAdjustments returns a setting together with those that must change with it, as
// b must return to 1 for rule=link. It is for controls; an address must say all.
func (s State) WithAdjustments(setting Setting) []Setting {
	settings := []Setting{setting}
	if setting.Name != "model" && setting.Name != "rule" {
		return settings
	}
	adjusted, err := s.Run.With(setting)
	if err != nil {
		return settings
	}
	after := s
	after.Run = adjusted
	for _, name := range compareNames {
		if name != setting.Name && after.Get(name) != s.Get(name) {
			settings = append(settings, Setting{name, after.Get(name)})
		}
	}
	return settings
}

// Param returns the row of the table for a name that is in it.
func Param(name string) param.Param {
	p, _ := sharedTable().Lookup(name)
	return p
}
