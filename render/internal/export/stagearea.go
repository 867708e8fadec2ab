package export

import (
	"fmt"

	"rsrlab/render/internal/caption"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/words"
)

// A stageArea is one or two stages with the words around them.
type stageArea struct {
	runs *runs
	// These have an entry for each run.
	stages         []*stage.Stage
	titles, graphs []gfx.Rect

	// story is empty where there is no caption.
	story, legendRect gfx.Rect
	legend            stage.ArrangedLegend
}

// Sizes of type.
const (
	titleSize  = 17
	storySize  = 16
	legendSize = 14
	lineHeight = 1.4
)

// A clippingPainter can keep a stage's flashes from spilling over its neighbours.
type clippingPainter interface {
	stage.Painter
	clipped(r gfx.Rect, paint func())
}

func newStageArea(r *runs, s state.State, room gfx.Rect, withStory bool) *stageArea {
	a := &stageArea{runs: r}
	var legend stage.Legend
	for _, player := range r.players() {
		st := stage.New(player)
		st.SetView(stage.ViewNamed(string(s.View)))
		st.SetStrongLinks(s.Embedded())
		a.stages = append(a.stages, st)
		legend = legend.With(st.Legend())
	}
	room = room.Inset(4, 0)
	a.legend = legend.Arrange(room.W, legendSize)
	a.legendRect = room.CutBottom(a.legend.Height())
	room.CutBottom(4)

	parts := []gfx.Rect{room}
	titleLines := 1.0
	const leastHeightWithStory = 300
	switch {
	case r.second != nil:
		a.story = room.CutBottom(lineHeight * storySize)
		parts = halves(room)
		titleLines = 2
	case withStory && room.H > leastHeightWithStory:
		lines := typeset.Wrap(typeset.Style{Size: storySize}, caption.Longest(r.first.Run()), room.W)
		a.story = parts[0].CutBottom(float64(len(lines)) * lineHeight * storySize)
	}
	for i, part := range parts {
		a.titles = append(a.titles, part.CutTop(titleLines*lineHeight*titleSize))
		graph := part.Inset(0, 3)
		a.graphs = append(a.graphs, graph)
		a.stages[i].SetViewport(graph.X, graph.Y, graph.W, graph.H)
	}
	return a
}

// halves splits a tall room across, and any other down.
func halves(room gfx.Rect) []gfx.Rect {
	const gap = 14
	if room.H > room.W {
		upper := room.CutTop(room.H / 2)
		return []gfx.Rect{upper, room}
	}
	// In a tall room the titles would stand far from their graphs.
	room = room.Centred(room.W, min(room.H, room.W/2+2*lineHeight*titleSize))
	return []gfx.Rect{room.Column(0, 2, gap), room.Column(1, 2, gap)}
}

func (a *stageArea) settle() {
	for _, s := range a.stages {
		s.Settle()
	}
}

// update lets dt seconds pass.
func (a *stageArea) update(dt float64) (changed, settled bool) {
	settled = true
	for _, s := range a.stages {
		moved := s.Update(dt)
		changed = changed || moved
		settled = settled && s.Settled()
	}
	return changed, settled
}

func (a *stageArea) paint(v vector, shapes clippingPainter, th *theme.Theme) {
	for i, s := range a.stages {
		shapes.clipped(a.graphs[i].Inset(-6, -3), func() { s.Paint(shapes, th) })
	}
	if a.runs.second == nil {
		a.paintOneRunsWords(v, th)
	} else {
		a.paintTwoRunsWords(v, th)
	}
	a.legend.Paint(shapes, th, a.legendRect.X, a.legendRect.Y, func(x, y float64, text string) {
		v.text(typeset.Style{Size: legendSize, Color: th.Muted}, x, y, text)
	})
}

func (a *stageArea) paintOneRunsWords(v vector, th *theme.Theme) {
	run, t := a.runs.first.Run(), a.runs.first.T()
	counts := run.Counts(t)
	items := []string{"step " + words.Grouped(t), words.Counted(counts.Nodes, "node"), fmt.Sprintf("x = %.3f", run.X(t)),
		"largest mass " + words.Grouped(counts.MMax), "largest degree " + words.Grouped(counts.KMax)}
	// Each item has room for the widest number to come, so that the row keeps still in a film.
	n0 := words.Grouped(run.N0())
	widest := []string{"step " + n0, n0 + " nodes", "x = 0.000", "largest mass " + n0, "largest degree " + n0}
	style := typeset.Style{Size: storySize, Bold: true, Color: th.Text}
	row := a.titles[0]
	for i, item := range items {
		width := typeset.Width(style, widest[i])
		if width > row.W {
			break
		}
		v.write(row.CutLeft(width+1.2*storySize), style, item)
	}

	if a.story.Empty() {
		return
	}
	style.Bold = false
	room := a.story
	for _, line := range typeset.Wrap(style, caption.Story(run, t), room.W) {
		v.write(room.CutTop(lineHeight*storySize), style, line)
	}
}

func (a *stageArea) paintTwoRunsWords(v vector, th *theme.Theme) {
	first := a.runs.first
	titles := caption.Titles(first.Run(), a.runs.second.Run())
	for i, player := range a.runs.players() {
		room := a.titles[i]
		v.write(room.CutTop(room.H/2), typeset.Style{Size: titleSize, Bold: true, Color: chart.Side(i)(th)}, titles[i].Name)
		v.write(room, typeset.Style{Size: legendSize, Color: th.Text}, caption.Largest(player.Run(), player.T()))
	}
	sameX := fmt.Sprintf("Both at x = %.2f, the share of nodes that are left.", first.Run().X(first.T()))
	v.write(a.story, typeset.Style{Size: storySize, Color: th.Text}, sameX)
}
