// Package arrange decides where the app's parts go in a window of any size.
package arrange

import (
	"math"
	"slices"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
)

// Gutter is the space between two parts.
const Gutter = 10.0

// A Screen says what kind of window the parts are in.
type Screen struct {
	// Narrow is an upright phone, and Low one on its side.
	Narrow, Low bool
	Embedded    bool
	// FigureFills is set when one figure has the window.
	FigureFills bool
}

// A Layout says where everything goes. An empty rectangle hides its part.
type Layout struct {
	Screen
	// Zoom magnifies the whole app, so that it fills a projector or a slide. The
	// rectangles are in the units that it leaves.
	Zoom float64

	Top, Stage, Transport, Tour gfx.Rect
	Panels                      []Panel
}

// A Panel is a figure and its place.
type Panel struct {
	Figure *figure.Figure
	gfx.Rect
}

// Content is what there is to arrange.
type Content struct {
	State state.State
	// Drawn is set if there is a run to play.
	Drawn bool
	// TourHeight, if the tour is on, measures its card.
	TourHeight func(screen Screen, width float64) float64
	// PrefersStage keeps the stage, and not a figure, where there is room for one only.
	PrefersStage bool
}

// ShowsRun reports whether a step changes anything in sight.
func (l Layout) ShowsRun() bool { return !l.Stage.Empty() || !l.Transport.Empty() }

// New arranges content in a window of a size in logical pixels.
func New(width, height float64, c Content) Layout {
	l := Layout{Zoom: zoom(width, height, c.State)}
	room := gfx.Rect{W: width / l.Zoom, H: height / l.Zoom}
	l.Embedded = c.State.Embedded()
	l.FigureFills = c.State.FigureFills()
	l.Narrow = room.W < 560 || room.W < 900 && room.H > room.W
	l.Low = !l.Narrow && room.H < 500

	l.cutBars(&room, c)
	if c.TourHeight != nil {
		l.cutTour(&room, c)
	}
	switch figures := c.State.Figures(); {
	case l.FigureFills:
		l.Panels = []Panel{{figures[0], room}}
	case len(figures) == 0:
		l.Stage = room
	case l.Narrow:
		l.stack(room, figures, c)
	case l.Low && !l.Tour.Empty():
		l.keepOne(room, figures[0], c)
	default:
		l.sideBySide(room, figures, len(c.State.Compare) > 0)
	}
	return l
}

func zoom(width, height float64, s state.State) float64 {
	// The size of window that needs no magnifying. An embed's is small, so that
	// labels come to about 16 pt in a frame that fills a slide.
	baseWidth, baseHeight := 1280.0, 720.0
	switch {
	case s.Embed == state.EmbedStage || s.Embed == state.EmbedFigure:
		baseWidth, baseHeight = 560, 340
	case s.Embedded():
		baseWidth, baseHeight = 680, 340
	}
	fit := min(max(min(width/baseWidth, height/baseHeight), 1), 4)
	// Steps of a sixteenth keep a window that is being resized from filling the glyph atlas.
	return math.Floor(16*fit*s.Text) / 16
}

// cutBars takes the margins, the top bar and the transport from room.
func (l *Layout) cutBars(room *gfx.Rect, c Content) {
	barHeight := 56.0
	margin := 14.0
	if l.Low || l.Narrow {
		barHeight = 46
		margin = 8
	}
	*room = room.Inset(margin, 0)
	room.CutBottom(margin)
	if l.Embedded {
		room.CutTop(margin)
	} else {
		l.Top = room.CutTop(barHeight)
	}
	// A live figure has a cursor that follows the run, even with no stage.
	followsRun := !l.FigureFills || c.State.Figures()[0].Live() && !l.Embedded
	if c.Drawn && followsRun {
		l.Transport = room.CutBottom(barHeight + 6)
		room.CutBottom(Gutter)
	}
}

// cutTour makes room for the tour's card: below, or beside on a low screen.
func (l *Layout) cutTour(room *gfx.Rect, c Content) {
	if l.Low {
		l.Tour = room.CutLeft(0.46 * room.W)
		room.CutLeft(Gutter)
		return
	}
	l.Tour = room.CutBottom(c.TourHeight(l.Screen, room.W))
	room.CutBottom(Gutter)
}

// heightWeight is a panel's share of the height: a collapse also needs its sliders.
func heightWeight(f *figure.Figure) float64 {
	if f.HasCollapse() {
		return 1.3
	}
	return 1
}

func (l *Layout) keepOne(room gfx.Rect, f *figure.Figure, c Content) {
	if c.PrefersStage {
		l.Stage = room
	} else {
		l.Panels = []Panel{{f, room}}
	}
}

// stack puts one row of panels under the stage.
func (l *Layout) stack(room gfx.Rect, figures []*figure.Figure, c Content) {
	const leastPanel = 200
	leastStage := 230.0
	if !c.PrefersStage && figures[0].HasCollapse() {
		leastStage = 168 // the sliders would leave the plot too little
	}
	height := max(0.36*room.H, 230) * heightWeight(figures[0])
	height = min(height, room.H-leastStage)
	if height < leastPanel {
		l.keepOne(room, figures[0], c)
		return
	}
	row := room.CutBottom(height)
	room.CutBottom(4)
	l.Stage = room
	count := min(len(figures), max(int(row.W/370), 1))
	for i, f := range figures[:count] {
		l.Panels = append(l.Panels, Panel{f, row.Column(i, count, Gutter)})
	}
}

// sideBySide puts one or two columns of panels to the right of the stage.
func (l *Layout) sideBySide(room gfx.Rect, figures []*figure.Figure, twoRuns bool) {
	rows := min(len(figures), 2, max(int(room.H/205), 1))
	columns := 1
	width := max(0.39*room.W, min(360, room.W/2))
	switch {
	case twoRuns:
		width = max(0.35*room.W, min(330, 0.42*room.W))
	case len(figures) > rows && rows > 1 && room.W > 1100:
		columns = 2
		width = 0.62 * room.W
	case rows == 1:
		width = 0.48 * room.W
	}
	side := room.CutRight(width)
	room.CutRight(Gutter)
	l.Stage = room
	figures = figures[:min(len(figures), rows*columns)]
	for i, inColumn := range slices.Collect(slices.Chunk(figures, rows)) {
		l.fillColumn(side.Column(i, columns, Gutter), inColumn)
	}
}

func (l *Layout) fillColumn(column gfx.Rect, figures []*figure.Figure) {
	totalWeight := 0.0
	for _, f := range figures {
		totalWeight += heightWeight(f)
	}
	unit := (column.H - Gutter*float64(len(figures)-1)) / totalWeight
	for _, f := range figures {
		l.Panels = append(l.Panels, Panel{f, column.CutTop(unit * heightWeight(f))})
		column.CutTop(Gutter)
	}
}
