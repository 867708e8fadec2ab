package state

import (
	"net/url"
	"slices"
	"strings"
	"sync"

	"rsrlab/render/internal/tour"
)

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
	plain, err := url.PathUnescape(text)
	if err != nil {
		return text
	}
	return plain
}

// Welcome is the scene that an empty address opens.
const Welcome = "sizes=1000,10000,100000&panels=m_max,crossing&precision=4"

// OrWelcome returns a query, or Welcome if it has no settings.
func OrWelcome(query string) string {
	if len(Split(query)) == 0 {
		return Welcome
	}
	return query
}

// Parse reads a query string. A bad setting keeps its default, and gets an
// error that names it and says what is allowed.
func Parse(query string) (State, []error) { return FromSettings(Split(query)) }

// FromSettings is Parse for settings that are already apart.
func FromSettings(settings []Setting) (State, []error) {
	// The chapter decides which defaults the other settings start from.
	s := Defaults()
	s.Apply(settings...)
	s = Base(s.Chapter)
	problems := s.Apply(settings...)
	return s, problems
}

// Defaults returns the state in which every parameter has its default.
func Defaults() State { return Base(0) }

// Base returns the state that an address starts from: the defaults, or the scene
// of a chapter of the tour.
func Base(chapter int) State { return bases()[chapter].Clone() }

// bases are made once, since the address is written after every step.
var bases = sync.OnceValue(func() []State {
	var defaults State
	for _, p := range sharedTable() {
		defaults.Apply(Setting{p.Name, p.Default})
	}
	all := slices.Repeat([]State{defaults}, len(tour.Chapters)+1)
	for _, c := range tour.Chapters {
		all[c.Number].Apply(Split(c.Scene)...)
	}
	return all
})

// readable undoes the escapes that an address does not need.
var readable = strings.NewReplacer("%2C", ",", "%3A", ":", "%2F", "/", "+", "%20")

// Query writes the values that differ from their Base. If none does it still writes
// the model, since an empty address means the welcome scene.
func (s State) Query() string {
	var pairs []string
	base := bases()[s.Chapter]
	if s.Run.Model != base.Run.Model {
		base.Run.K = defaultK(s.Run.Model)
	}
	for _, p := range sharedTable() {
		text := s.Get(p.Name)
		if text != base.Get(p.Name) {
			pairs = append(pairs, p.Name+"="+readable.Replace(url.QueryEscape(text)))
		}
	}
	if len(pairs) == 0 {
		return "model=" + s.Run.Model
	}
	return strings.Join(pairs, "&")
}
