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
	// Plots holds the main plot and at most three more. Where there is no room
	// for all of them, they take turns.
	Plots   []Plot
	Diagram *Diagram
	Grid    *Grid

	// Message is shown in place of a chart, or of a plot, that has no data.
	Message string
	// Caption holds sentences that only Print sets, under the plots. They say what
	// a reader without the app cannot see, such as the model.
	Caption []string
}

// Plot is a pair of axes and what is drawn between them.
type Plot struct {
	// Title tells the plots of one chart apart.
	Title string
	// Name, or else Title, is written on the switch that leads to the plot.
	Name string
	// Message replaces the chart's while the plot has no data.
	Message string

	X, Y   Axis
	Series []Series
	Marks  []Mark
	Heat   *Heat
	Window *Window

	// LabelCurves names each curve where it lies. Those that find no room there
	// go into a legend, as all do otherwise.
	LabelCurves bool
	Callouts    []Callout

	// Warnings and then Notes are set above the plot. For lack of room the last
	// notes are dropped first.
	Warnings []string
	Notes    []string

	// Cursor gives the abscissa at which the drawn run stands when it has
	// reached x. It is nil if the plot has no such place.
	Cursor func(x float64) float64
}

// Axis describes a scale. If Min equals Max its range follows the data in view.
type Axis struct {
	// Label is the quantity's symbol.
	Label string
	// Words, if set, are painted in place of Label. For the ordinate they stand
	// above the plot, as its subtitle.
	Words string
	Hint  string // added where there is room

	Min, Max float64
	Log      bool
	Locked   bool // cannot be switched between linear and logarithmic
	Zero     bool // a linear range includes 0
	Whole    bool // ticks fall on whole numbers
	Percent  bool // ticks write 0.5 as 50%
	Reversed bool // the abscissa falls from left to right
}

// Series is a curve or a set of points. A point with a NaN or infinite coordinate breaks the line.
type Series struct {
	// Name and Kind each give a legend entry, which hides every series that shares it.
	// Name's entry shows the ink and marker, and Kind's only the line.
	// Names that start alike up to " = " state that start only once.
	Name, Kind string
	// Label, if set, is painted in place of Name, which shared links refer to.
	Label string
	// Short replaces a label on the curve that finds no room.
	Short string
	// Detail is a second line under a label on the curve, where there is room.
	Detail string
	// Family names the series, such as all sizes, that are labelled on their
	// curves only if all of them can be.
	Family string
	// Part tells series of one Name and Kind apart, in tables and read-offs.
	Part string
	// InKey series are named in a key or a legend, and never on their curves.
	InKey bool
	// Unlisted series get no label and no legend entry for their Name.
	Unlisted bool

	X, Y []float64
	DY   []float64 // standard errors, or nil: a band around a line, bars on bare markers

	Ink    Ink
	Line   Line
	Marker Marker // spaced out along a line; on every point if there is no line
	Joined Line   // a faint line through bare markers
	Thin   bool
	Faint  bool
	Guide  bool // plays no part in choosing the ranges

	// Run marks a drawn run, whose points come in order of falling x and are
	// joined by stairs. Paint draws it faintly, and the overlay draws the part up
	// to the cursor.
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

// Side is the ink of the first (0) or the second (1) model of a comparison.
func Side(i int) Ink {
	return func(t *theme.Theme) color.NRGBA {
		if i == 0 {
			return t.Ramp(0.5)
		}
		return theme.Mix(t.Absorbed, t.Target, 0.35)
	}
}

// Drawn is the ink of the drawn run and of its cursor.
func Drawn(t *theme.Theme) color.NRGBA { return t.Target }

// Plain is the ink of text, and of the infinite graph.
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
	// Shorter are tried in turn if Label finds no room.
	Shorter []string
	Line    Line
	// Ink may be nil, for that of guides.
	Ink Ink
}

// Callout is a remark that is set where the plot has room. In Print, one that
// finds none goes into the caption.
type Callout struct {
	// Texts are wordings of the remark, the fullest first.
	Texts []string
	// If Points is set, a line leads from the text to X, Y.
	Points bool
	X, Y   float64
}

// Window is a shaded range of the abscissa. Unless it is Fixed, its edges can be dragged.
type Window struct {
	Lo, Hi float64
	Fixed  bool
}

// Heat is a map of counts, coloured by their logarithm.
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

	// Print leaves out the switches and hidden legend entries, shows all plots
	// with their letters, and adds the caption.
	Print bool
	// Thumbnail paints only the shapes of the main plot, with no text.
	Thumbnail bool
	// OmitXLabels is for a chart that stands above one with which it SharesX.
	OmitXLabels bool
}

// SharesX reports whether two charts have the same abscissa under their toggled
// controls, so that the upper one can do without its labels.
func SharesX(upper, lower *Chart, upperToggled, lowerToggled map[string]bool) bool {
	if len(upper.Plots) != 1 || len(lower.Plots) != 1 || lower.Empty() {
		return false
	}
	a, b := upper.Plots[0], lower.Plots[0]
	aligned := a.Y.Words != "" && b.Y.Words != ""
	return aligned && a.X == b.X && a.X.Min < a.X.Max && upperToggled["log.x"] == lowerToggled["log.x"]
}
