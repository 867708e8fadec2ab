package state

import (
	"fmt"
	"maps"
	"strconv"
	"strings"

	"rsrlab/engine/param"
)

// A field carries one parameter between a State and its text.
type field struct {
	// read stores text that the parameter's row of the table has accepted. On an
	// error it changes nothing.
	read  func(s *State, text string) error
	write func(s *State) string
}

// fieldOf returns the field of a parameter in the table.
func fieldOf(name string) field {
	switch name {
	case "model":
		return textField(func(s *State) *string { return &s.Run.Model })
	case "rule":
		return textField(func(s *State) *string { return &s.Run.Rule })
	case "k":
		return floatField(func(s *State) *float64 { return &s.Run.K })
	case "m":
		return wholeField(func(s *State) *int { return &s.Run.M })
	case "b":
		return wholeField(func(s *State) *int { return &s.Run.B })
	case "target":
		return textField(func(s *State) *string { return &s.Run.Target })
	case "mass":
		return textField(func(s *State) *string { return &s.Run.Mass })
	case "seed":
		return wholeField(func(s *State) *uint64 { return &s.Run.Seed })
	case "n":
		return wholeField(func(s *State) *int { return &s.Run.N })
	case "sizes":
		return newField(func(s *State) *[]int { return &s.Sizes }, parseSizes, SpellWholes)
	case "compare":
		return newField(func(s *State) *[]Setting { return &s.Compare }, parseCompare, spellCompare)
	case "precision":
		return floatField(func(s *State) *float64 { return &s.Precision })
	case "graph":
		return textField(func(s *State) *string { return &s.Graph })
	case "file":
		return textField(func(s *State) *string { return &s.File })
	case "pick":
		return picksField()
	case "t":
		return wholeField(func(s *State) *int { return &s.Step })
	case "play":
		return boolField(func(s *State) *bool { return &s.Playing })
	case "speed":
		return floatField(func(s *State) *float64 { return &s.Speed })
	case "loop":
		return boolField(func(s *State) *bool { return &s.Loop })
	case "stops":
		return newField(func(s *State) *[]int { return &s.Stops }, parseWholes, SpellWholes)
	case "view":
		return textField(func(s *State) *View { return &s.View })
	case "panels":
		return panelsField()
	case "figure":
		return figureField()
	case "collapse":
		return newField(func(s *State) *map[string]string { return &s.Collapse }, parseCollapse, spellCollapse)
	case "toggled":
		return newField(func(s *State) *[]string { return &s.Toggled }, parseToggled, joinList)
	case "theme":
		return textField(func(s *State) *Theme { return &s.Theme })
	case "embed":
		return textField(func(s *State) *Embed { return &s.Embed })
	case "text":
		return floatField(func(s *State) *float64 { return &s.Text })
	case "tour":
		return wholeField(func(s *State) *int { return &s.Chapter })
	}
	return readingField(name)
}

// newField makes the field of the value that at points to.
func newField[T any](at func(*State) *T, parse func(string) (T, error), spell func(T) string) field {
	return field{
		read: func(s *State, text string) error {
			value, err := parse(text)
			if err == nil {
				*at(s) = value
			}
			return err
		},
		write: func(s *State) string { return spell(*at(s)) },
	}
}

func textField[T ~string](at func(*State) *T) field {
	parse := func(text string) (T, error) { return T(text), nil }
	return newField(at, parse, func(value T) string { return string(value) })
}

func wholeField[T int | uint64](at func(*State) *T) field {
	parse := func(text string) (T, error) {
		value, err := strconv.ParseUint(text, 10, 64)
		return T(value), err
	}
	return newField(at, parse, func(value T) string { return strconv.FormatUint(uint64(value), 10) })
}

func floatField(at func(*State) *float64) field {
	return newField(at, func(text string) (float64, error) { return strconv.ParseFloat(text, 64) }, spellFloat)
}

func boolField(at func(*State) *bool) field { return newField(at, strconv.ParseBool, SpellBool) }

// readingField keeps a setting of package netfile as text, which is how that takes it.
func readingField(name string) field {
	return field{
		read: func(s *State, text string) error {
			reading := param.Values{}
			maps.Copy(reading, s.Reading)
			reading[name] = text
			s.Reading = reading
			return nil
		},
		write: func(s *State) string { return s.Reading[name] },
	}
}

func spellFloat(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// SpellBool writes a switch as an address does.
func SpellBool(on bool) string {
	if on {
		return "1"
	}
	return "0"
}

func splitList(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == ',' })
}

func joinList(items []string) string { return strings.Join(items, ",") }

func parseWholes(text string) ([]int, error) { return param.Values{"list": text}.Ints("list"), nil }

// SpellWholes writes a list of numbers as an address does.
func SpellWholes(values []int) string {
	items := make([]string, len(values))
	for i, value := range values {
		items[i] = strconv.Itoa(value)
	}
	return joinList(items)
}

func parseSizes(text string) ([]int, error) {
	if count := len(splitList(text)); count > MaxSizes {
		return nil, fmt.Errorf("sizes must be a list of at most %d sizes, not %d", MaxSizes, count)
	}
	return parseWholes(text)
}
