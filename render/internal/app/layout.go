package app

import (
	"math"
	"slices"

	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
)

// A layout says where everything goes. An empty rectangle hides its part.
type layout struct {
	// zoom magnifies the whole app, so that it fills a projector or a slide. All
	// else is in the units that it leaves.
	zoom float64
	// narrow is an upright phone, and low one on its side.
	narrow, low, embedded bool
	// filled is set when one figure has the window.
	filled bool
	// tourWatchesStage decides what stays where there is no room for all.
	tourWatchesStage bool

	top, stage, transport, tour gfx.Rect
	panels                      []placedFigure
}

type placedFigure struct {
	figure *figure.Figure
	gfx.Rect
}

const gutter = 10.0

// followsRun reports whether a step changes anything in sight.
func (l *layout) followsRun() bool { return !l.stage.Empty() || !l.transport.Empty() }

// shown returns the figures that the values ask for.
func (a *App) shown() []*figure.Figure {
	figures, embed := state.Panels(a.values), a.values["embed"]
	if f := figure.Find(a.values["figure"]); f != nil {
		figures = []*figure.Figure{f}
	}
	switch {
	case embed == "0":
		return figures
	case embed == "stage":
		return nil
	case len(figures) == 0 && embed == "figure":
		return []*figure.Figure{figure.Find("m_max")}
	}
	return figures[:min(len(figures), 1)]
}

func (a *App) zoom() float64 {
	width, height := 1280.0, 720.0
	switch a.values["embed"] {
	case "1", "both":
		width, height = 900, 480
	case "stage", "figure":
		width, height = 640, 440
	}
	// Steps of a sixteenth keep a window that is being resized from filling the glyph atlas.
	return math.Floor(16*min(max(min(a.width/width, a.height/height), 1), 4)) / 16
}

func (a *App) layOut() {
	l := layout{zoom: a.zoom(), embedded: a.values["embed"] != "0"}
	room, figures := gfx.Rect{W: a.width / l.zoom, H: a.height / l.zoom}, a.shown()
	l.narrow = room.W < 560 || room.W < 900 && room.H > room.W
	l.low = !l.narrow && room.H < 500
	l.filled = a.values["embed"] == "figure" || !l.embedded && a.values["figure"] != ""
	bar, margin := 56.0, 14.0
	if l.low || l.narrow {
		bar, margin = 46, 8
	}
	room = room.Inset(margin, 0)
	room.CutBottom(margin)
	if l.embedded {
		room.CutTop(margin)
	} else {
		l.top = room.CutTop(bar)
	}
	if a.player != nil && (!l.filled || figures[0].Live() && !l.embedded) {
		l.transport = room.CutBottom(bar + 6)
		room.CutBottom(gutter)
	}
	if a.values["tour"] != "0" {
		l.tour, l.tourWatchesStage = a.cutTour(&room, &l), a.chapter().Watch == "stage"
	}
	switch {
	case l.filled:
		l.panels = []placedFigure{{figures[0], room}}
	case len(figures) == 0:
		l.stage = room
	case l.narrow:
		l.stack(room, figures)
	default:
		l.sideBySide(room, figures)
	}
	a.layout = l
}

// cutTour makes room for the tour's card: below, or beside on a low screen.
func (a *App) cutTour(room *gfx.Rect, l *layout) (card gfx.Rect) {
	if l.low {
		card = room.CutLeft(0.46 * room.W)
		room.CutLeft(gutter)
		return card
	}
	card = room.CutBottom(a.tourHeight(room.W))
	room.CutBottom(gutter)
	return card
}

// weight is a panel's share of the height: a collapse also needs its sliders.
func weight(f *figure.Figure) float64 {
	if f.HasCollapse() {
		return 1.3
	}
	return 1
}

// crowded keeps the stage or the figure, whichever the tour points at.
func (l *layout) crowded(room gfx.Rect, f *figure.Figure, stageFirst bool) {
	if stageFirst {
		l.stage = room
	} else {
		l.panels = []placedFigure{{f, room}}
	}
}

func (l *layout) stack(room gfx.Rect, figures []*figure.Figure) {
	height := max(0.44*room.H, 240) * weight(figures[0])
	if room.H-height < 150 {
		l.crowded(room, figures[0], l.tour.Empty() || l.tourWatchesStage)
		return
	}
	strip := room.CutBottom(height)
	l.stage, figures = room, figures[:min(len(figures), max(int(strip.W/370), 1))]
	for i, f := range figures {
		l.panels = append(l.panels, placedFigure{f, strip.Column(i, len(figures), gutter)})
	}
}

func (l *layout) sideBySide(room gfx.Rect, figures []*figure.Figure) {
	if l.low && !l.tour.Empty() {
		l.crowded(room, figures[0], l.tourWatchesStage)
		return
	}
	rows, columns := min(len(figures), 2, max(int(room.H/250), 1)), 1
	width := max(0.39*room.W, min(360, room.W/2))
	if len(figures) > rows && rows > 1 && room.W > 1100 {
		columns, width = 2, 0.62*room.W
	} else if rows == 1 {
		width = 0.48 * room.W
	}
	side := room.CutRight(width)
	room.CutRight(gutter)
	l.stage, figures = room, figures[:min(len(figures), rows*columns)]
	for c, inColumn := range slices.Collect(slices.Chunk(figures, rows)) {
		column, total := side.Column(c, columns, gutter), 0.0
		for _, f := range inColumn {
			total += weight(f)
		}
		share := (column.H - gutter*float64(len(inColumn)-1)) / total
		for _, f := range inColumn {
			l.panels = append(l.panels, placedFigure{f, column.CutTop(share * weight(f))})
			column.CutTop(gutter)
		}
	}
}
