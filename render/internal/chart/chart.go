// Package chart draws plots, tables and small graph diagrams on a vg.Canvas.
// The screen and every exported file go through this one code.
//
// A Chart is data. Its labels are typeset markup. One unit of the canvas is one
// logical pixel, y points up, and nothing is drawn outside the given rectangle,
// although the canvas need not clip.
package chart

import (
	"image/color"

	"rsrlab/render/internal/theme"
)

// Chart is one figure: plots, a diagram or a grid of text.
type Chart struct {
	// Plots holds the main plot and then at most one inset. The inset goes beside
	// or under the main plot, or takes turns with it where there is no room.
	Plots   []Plot
	Diagram *Diagram
	Grid    *Grid

	// Message is shown in place of a chart, or of a plot, that has no data.
	Message string
}

// Plot is a pair of axes and what is drawn between them.
type Plot struct {
	X, Y   Axis
	Series []Series
	Marks  []Mark
	Heat   *Heat
	Window *Window

	// Notes are short remarks set above the plot. The last are dropped first for lack of room.
	Notes []string

	// Cursor gives the abscissa at which the drawn run stands when it has
	// reached x. It is nil if the plot has no such place.
	Cursor func(x float64) float64
}

// Axis describes a scale. If Min equals Max its range follows the data in view.
type Axis struct {
	Label    string
	Hint     string // added to Label where there is room
	Min, Max float64
	Log      bool
	Locked   bool // cannot be switched between linear and logarithmic
	Zero     bool // a linear range that follows the data includes 0
	Whole    bool // ticks fall on whole numbers
}

// Series is a curve or a set of points. A point with a NaN or infinite coordinate breaks the line.
type Series struct {
	// Name and Kind each give a legend entry, which hides every series that shares it.
	// Name's entry shows the ink and marker, and Kind's only the line.
	// Names that start alike up to " = " state that start only once.
	Name, Kind string

	X, Y []float64
	DY   []float64 // standard errors, or nil: a band around a line, bars on bare markers

	Ink    Ink
	Line   Line
	Marker Marker // spaced out along a line; on every point if there is no line
	Thin   bool
	Guide  bool // plays no part in choosing the ranges

	// Run marks the drawn run, whose points come in order of falling x. Paint
	// draws it faintly, and the overlay draws the part up to the cursor.
	Run bool
}

// Add appends a point.
func (s *Series) Add(x, y float64) {
	s.X = append(s.X, x)
	s.Y = append(s.Y, y)
}

// AddWithError appends a point and its standard error.
func (s *Series) AddWithError(x, y, dy float64) {
	s.Add(x, y)
	s.DY = append(s.DY, dy)
}

// Line is a dash pattern.
type Line int

// The dash patterns.
const (
	NoLine Line = iota
	Solid
	Dashed
	Dotted
	DashDot
)

// Marker is the shape of a point.
type Marker int

// The marker shapes.
const (
	NoMarker Marker = iota
	Disc
	Square
	Triangle
	Diamond
	Wedge
	Ring
	Cross
	markerCount = iota - 1
)

// NthMarker returns a marker for the i-th of several series.
func NthMarker(i int) Marker { return Disc + Marker(i%markerCount) }

// Ink picks a colour from a theme.
type Ink func(*theme.Theme) color.NRGBA

// Ramp is the ink of the i-th of n ordered series. The last stands out most.
func Ramp(i, n int) Ink {
	f := 2.0 / 3
	if n > 1 {
		f = float64(i) / float64(n-1)
	}
	return func(t *theme.Theme) color.NRGBA { return t.Ramp(f) }
}

// Plain is the ink of text, and of the drawn run.
func Plain(t *theme.Theme) color.NRGBA { return t.Text }

// Muted is the ink of guides.
func Muted(t *theme.Theme) color.NRGBA { return t.Muted }

// Theory is the ink of predictions.
func Theory(t *theme.Theme) color.NRGBA { return t.Absorbed }

// Other is an ink that belongs to no ramp.
func Other(t *theme.Theme) color.NRGBA { return t.Largest }

// Mark is a labelled upright line.
type Mark struct {
	X     float64
	Label string
	Line  Line
}

// Window is a shaded range of the abscissa whose edges can be dragged.
type Window struct{ Lo, Hi float64 }

// Heat is a map of counts, coloured by their logarithm relative to the largest.
type Heat struct {
	Label          string
	XEdges, YEdges []float64 // rising
	Counts         []float64 // row by row from the bottom
}

// Look holds all that decides a chart's appearance besides its data.
type Look struct {
	Theme    *theme.Theme
	FontSize float64 // of labels; 0 chooses one to suit the rectangle

	// Toggled holds the IDs of the controls that the reader has switched.
	Toggled map[string]bool

	// Print leaves out the switches and hidden legend entries, and always shows the inset.
	Print bool
}
