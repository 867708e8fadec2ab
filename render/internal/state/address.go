package state

import (
	"net/url"
	"slices"
	"strings"
	"sync"

	"rsrlab/engine/param"
	"rsrlab/render/internal/tour"
)

// Setting is one name and its text, as a user wrote them.
type Setting struct{ Name, Text string }

// QueryOf returns the settings of a link as one query string: those after "?"
// and then those after "#". Text with neither mark is already a query.
func QueryOf(link string) string {
	start := strings.IndexAny(link, "?#")
	if start < 0 {
		if strings.Contains(link, "://") {
			return ""
		}
		return link
	}
	return strings.Trim(strings.Replace(link[start+1:], "#", "&", 1), "&")
}

// Split reads a query string without judging it. It leaves out the tags that
// mail and social sites add to links.
func Split(query string) []Setting {
	var settings []Setting
	// A snippet copied out of HTML keeps its escaped ampersands.
	for pair := range strings.SplitSeq(strings.ReplaceAll(query, "&amp;", "&"), "&") {
		name, text, _ := strings.Cut(pair, "=")
		name = unescape(name)
		if name != "" && !strings.HasPrefix(name, "utm_") && !slices.Contains([]string{"fbclid", "gclid"}, name) {
			settings = append(settings, Setting{name, unescape(text)})
		}
	}
	return settings
}

func unescape(text string) string {
	// 1e+06 is a number, so a plus is not a space here.
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

// Parse reads a query string. A bad setting keeps its default, and gets an
// error that names it and says what is allowed.
func Parse(query string) (param.Values, []error) { return FromSettings(Split(query)) }

// FromSettings is Parse for settings that are already apart.
func FromSettings(settings []Setting) (param.Values, []error) {
	values := Table().Defaults()
	Apply(values, settings)
	values = Base(values.Int("tour"))
	return values, Apply(values, settings)
}

// Base returns the values that an address starts from: the defaults, or the scene
// of a chapter of the tour.
func Base(chapter int) param.Values {
	values := Table().Defaults()
	if chapter > 0 {
		Apply(values, Split(tour.Chapters[chapter-1].Scene))
	}
	return values
}

// Apply stores the good settings in values, and explains each of the others.
func Apply(values param.Values, settings []Setting) (problems []error) {
	for _, s := range settings {
		if s.Name == "embed" && s.Text == "" {
			s.Text = "1"
		}
		trial := param.Values{}
		err := table().Set(trial, s.Name, s.Text)
		if err == nil {
			trial[s.Name], err = refine(s.Name, trial[s.Name])
		}
		if err != nil {
			problems = append(problems, err)
			continue
		}
		values[s.Name] = trial[s.Name]
	}
	return problems
}

// The address is written after every step, so these are made once.
var (
	table = sync.OnceValue(Table)
	bases = sync.OnceValue(func() (all []param.Values) {
		for chapter := range len(tour.Chapters) + 1 {
			all = append(all, Base(chapter))
		}
		return all
	})
)

// readable undoes the escapes that an address does not need.
var readable = strings.NewReplacer("%2C", ",", "%3A", ":", "%2F", "/", "+", "%20")

// Query writes the values that differ from their Base.
func Query(values param.Values) string {
	var pairs []string
	base := bases()[values.Int("tour")]
	for _, p := range table() {
		if text := values[p.Name]; text != base[p.Name] {
			pairs = append(pairs, p.Name+"="+readable.Replace(url.QueryEscape(text)))
		}
	}
	return strings.Join(pairs, "&")
}
