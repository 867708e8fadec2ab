// Package state is everything that the viewer shows, as typed values. Text exists
// only at the edges: Parse and Query for an address, Apply and Get for one setting.
package state

import (
	"maps"
	"slices"

	"rsrlab/engine/param"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/scene"
)

// State is what an address holds. Copies share their slices and maps, so Clone one
// before changing what is in those.
type State struct {
	// Run defines the drawn run and, with Sizes, the panels' ensembles.
	Run   Parameters
	Sizes []int
	// Compare lists what differs in the second run. It is empty if there is none.
	Compare []Setting
	// Precision is the standard error at which computing stops, in per cent.
	Precision float64

	// Graph is the address of a network or a result. File is the fingerprint of a
	// local network. Reading holds the settings of package netfile.
	Graph, File string
	Reading     param.Values

	Picks   []scene.Pick
	Step    int
	Playing bool
	Speed   float64 // steps a second; 0 is the automatic pace
	Loop    bool
	// Stops are the steps at which a clicker halts, rising.
	Stops []int

	View   View
	Panels []*figure.Figure
	// Figure, if set, fills the window.
	Figure *figure.Figure
	// Collapse holds the collapse settings, keyed "figure.name".
	Collapse map[string]string
	// Toggled lists the charts' flipped switches, as "figure.switch".
	Toggled []string

	Theme Theme
	Embed Embed
	// Text scales the type and the marks.
	Text float64
	// Chapter is the number of the tour's chapter, or 0.
	Chapter int
}

// A View is a way of drawing the run.
type View string

// The views.
const (
	Supernodes View = "supernodes"
	Clusters   View = "clusters"
)

// A Theme names the colours.
type Theme string

// The themes.
const (
	SystemTheme Theme = "auto"
	Dark        Theme = "dark"
	Light       Theme = "light"
)

// Embed says what an embed shows.
type Embed string

// The kinds of embed.
const (
	NotEmbedded Embed = "0"
	EmbedStage  Embed = "stage"
	EmbedFigure Embed = "figure"
	EmbedBoth   Embed = "both"
	// embedOn means EmbedBoth. It is kept apart so that an address keeps its spelling.
	embedOn Embed = "1"
)

// Clone returns a copy that shares nothing that can change.
func (s State) Clone() State {
	s.Sizes = slices.Clone(s.Sizes)
	s.Compare = slices.Clone(s.Compare)
	s.Reading = maps.Clone(s.Reading)
	s.Picks = slices.Clone(s.Picks)
	s.Stops = slices.Clone(s.Stops)
	s.Panels = slices.Clone(s.Panels)
	s.Collapse = maps.Clone(s.Collapse)
	s.Toggled = slices.Clone(s.Toggled)
	return s
}

// Embedded reports whether the app has the bare layout for slides.
func (s State) Embedded() bool { return s.Embed != NotEmbedded }

// NamesFile reports whether the state asks for a network or a result.
func (s State) NamesFile() bool { return s.Graph != "" || s.File != "" }

// SameRun reports whether two states draw the same run, up to their picks.
func (s State) SameRun(other State) bool {
	sameFile := s.Graph == other.Graph && s.File == other.File
	return sameFile && s.Run.Setup() == other.Run.Setup() && s.Run.N == other.Run.N
}

// Rewind goes to step 0 and forgets the picks.
func (s *State) Rewind() {
	s.Step = 0
	s.Picks = nil
}

// KeepLooks takes from another state what suits the screen, whatever is shown on it.
func (s *State) KeepLooks(other State) {
	s.Theme = other.Theme
	s.Embed = other.Embed
	s.Text = other.Text
}

// Figures returns the figures to show, as far as there is room.
func (s State) Figures() []*figure.Figure {
	figures := s.Panels
	if s.Figure != nil {
		figures = []*figure.Figure{s.Figure}
	}
	switch {
	case s.Embed == NotEmbedded:
		return figures
	case s.Embed == EmbedStage:
		return nil
	case s.Embed == EmbedFigure && len(figures) == 0:
		return []*figure.Figure{figure.Find("m_max")}
	}
	return figures[:min(len(figures), 1)]
}

// FigureFills reports whether one figure has the whole window.
func (s State) FigureFills() bool {
	return s.Embed == EmbedFigure || s.Embed == NotEmbedded && s.Figure != nil
}

// A Store holds the state on behalf of the app's parts.
type Store interface {
	// Current returns the state, with the step that the run has reached.
	Current() State
	// Change lets edit change a clone of the state, and shows that. A changed run
	// starts at step 0. If the result cannot be shown, the user is told why.
	Change(edit func(*State))
	// Set applies settings that a user wrote. On an error nothing changes.
	Set(settings ...Setting) error
	// Replace shows another state. Values that do not go together get their
	// defaults, and the error says what was wrong.
	Replace(State) error
}
