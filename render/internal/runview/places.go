package runview

import (
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/ui"
)

// places divides an Area. An empty rectangle hides its part. None depends on the
// step, so that the graph stays where it is while the words change.
type places struct {
	heading gfx.Rect
	// graphs and titles have one entry for each view. Only compared runs have titles.
	graphs, titles  []gfx.Rect
	caption, legend gfx.Rect
	// step is the corner of the legend's row that counts the steps.
	step gfx.Rect

	arrangedLegend stage.ArrangedLegend
	// brief is set where the caption is one line of numbers.
	brief bool
}

// leastGraphHeight is what the words around a graph must leave to it.
const leastGraphHeight = 150

func (a *Area) divide() places {
	var p places
	s := a.Store.Current()
	room := a.bounds.Inset(4, 0)
	// The tour's card has the words, and a low stage has no room for them.
	p.brief = s.Chapter != 0 || room.H < 280
	if room.H > leastGraphHeight+40 {
		a.cutLegend(&p, &room)
	}
	// On a phone the graph needs the line more than the numbers do.
	if room.H > leastGraphHeight && !(p.brief && a.screen.Narrow && room.H < 260) {
		p.caption = room.CutBottom(a.captionHeight(room.W, p.brief))
	}
	if s.Chapter == 0 && !s.Embedded() && a.Second() == nil {
		height := a.UI.Measure(room.W, func(space *gfx.Rect) { a.declareHeading(space, ui.Action{}) })
		if room.H-height > leastGraphHeight+50 {
			p.heading = room.CutTop(height)
		}
	}
	if a.Second() == nil {
		p.graphs = []gfx.Rect{room}
		return p
	}
	for _, half := range halves(room) {
		p.titles = append(p.titles, half.CutTop(a.titleHeight(half)))
		p.graphs = append(p.graphs, half)
	}
	return p
}

func (a *Area) cutLegend(p *places, room *gfx.Rect) {
	stepWidth := 0.0
	if !p.brief && room.W > 480 && a.Second() == nil {
		stepWidth = 92
	}
	p.arrangedLegend = a.legend().Arrange(room.W-stepWidth, a.legendStyle().Size)
	p.legend = room.CutBottom(max(p.arrangedLegend.Height(), 24))
	p.step = p.legend.CutRight(stepWidth)
}

// halves splits room across or down, whichever leaves the larger square in each half.
func halves(room gfx.Rect) [2]gfx.Rect {
	const gap, titleHeight = 14, 40
	left, right := room.Column(0, 2, gap), room.Column(1, 2, gap)
	lower := room
	upper := lower.CutTop(room.H / 2)
	if min(upper.W, upper.H-titleHeight) > min(left.W, left.H-titleHeight) {
		return [2]gfx.Rect{upper, lower}
	}
	return [2]gfx.Rect{left, right}
}
