// Package panel shows figures beside the stage, and keeps them up with the data.
package panel

import (
	"slices"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/arrange"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// Panels holds every figure that has been shown. Set its exported fields before use.
type Panels struct {
	UI      *ui.UI
	Host    host.Host
	Store   state.Store
	Study   *study.Study
	Notices *notice.Board
	// ChooseFigure asks the user for another figure for the panel at an index.
	ChooseFigure func(index int)

	data    figure.Data
	byID    map[string]*panel
	placed  []arrange.Panel
	screen  arrange.Screen
	waiting bool
	// offersCrossing is set once the collapse has taken the crossing's place.
	offersCrossing bool
}

// A panel is what is kept of a figure between frames. Its chart is painted once
// into a sheet; only the cursor and the read-off are painted on every frame.
type panel struct {
	figure *figure.Figure
	chart  *chart.Chart
	digest [][]string
	frame  chart.Frame
	sheet  gfx.Sheet
	status study.Status

	// An outdated chart is rebuilt at once, and one that is only behind the data or
	// the run a few times a second.
	outdated, behind bool
	needsPaint       bool
	omitsXLabels     bool
	age              float64 // seconds since it was built
	builtAtStep      int

	pointer  ui.Point
	pointing bool
	drag     *chart.Drag
	fitting  *study.Request
}

// Subject is what the panels are about.
type Subject struct {
	Model state.Model
	// Run is the drawn run, and Network the user's. Either may be nil.
	Run     *scene.Run
	Network *netfile.Network
	// Compare, if set, is the second model and its run.
	Compare *figure.Comparison
	// Waiting is set while the model's file has not arrived, so nothing is computed.
	Waiting bool
}

// Show follows a change of the state or of the run.
func (ps *Panels) Show(subject Subject, s state.State) {
	d := &ps.data
	if ps.byID == nil {
		ps.byID = map[string]*panel{}
		*d = figure.Data{Lookup: ps.Study.Lookup, Ask: ps.Study.Ask, Fits: map[string]*figure.Answer{}, Morph: map[string]float64{}}
		d.Growing = func(keys []figure.Key) bool { return !ps.Study.Paused() && !ps.Study.Status(keys).Finished }
	}
	if subject.Model.Setup != d.Setup || !slices.Equal(subject.Model.Sizes, d.Sizes) {
		ps.ForgetFits()
	}
	d.Setup = subject.Model.Setup
	d.Sizes = subject.Model.Sizes
	d.Settings = s.Collapse
	d.Run = subject.Run
	d.Compare = subject.Compare
	d.T = min(s.Step, stepsOf(subject.Run))
	ps.waiting = subject.Waiting

	var keys []figure.Key
	if !subject.Waiting {
		for _, f := range s.Figures() {
			keys = append(keys, f.Needs(d)...)
		}
	}
	ps.Study.Want(keys, subject.Network, s.Precision/100)
	ps.Outdate()
}

func stepsOf(run *scene.Run) int {
	if run == nil {
		return 0
	}
	return run.Steps()
}

// Data returns what the figures are made from. The caller must not change it.
func (ps *Panels) Data() *figure.Data { return &ps.data }

// Outdate has every chart rebuilt for the next frame.
func (ps *Panels) Outdate() {
	for _, p := range ps.byID {
		p.outdated = true
	}
	ps.UI.Invalidate()
}

// DataArrived has every chart rebuilt soon.
func (ps *Panels) DataArrived() {
	for _, p := range ps.byID {
		p.behind = true
	}
}

// TogglePaused stops or resumes the computing.
func (ps *Panels) TogglePaused() {
	ps.Study.SetPaused(!ps.Study.Paused())
	ps.Outdate()
}

// Update lets dt seconds pass, with the drawn run at a step.
func (ps *Panels) Update(dt float64, layout arrange.Layout, step int, reducedMotion bool) {
	const refreshSeconds = 0.2
	ps.placed = layout.Panels
	ps.screen = layout.Screen
	ps.data.T = step
	// Only one chart catches up in a frame, so that they do not add up to a stutter.
	anyRebuilt := false
	for _, placed := range ps.placed {
		p := ps.panelOf(placed.Figure)
		p.age += dt
		p.behind = p.behind || p.figure.FollowsX && p.builtAtStep != step
		morphed := ps.advanceMorph(p.figure, dt, reducedMotion)
		if morphed || p.outdated || p.behind && !anyRebuilt && (p.age >= refreshSeconds || p.chart.Empty()) {
			ps.rebuild(p)
			anyRebuilt = true
		}
	}
}

func (ps *Panels) panelOf(f *figure.Figure) *panel {
	if ps.byID[f.ID] == nil {
		ps.byID[f.ID] = &panel{figure: f, outdated: true}
	}
	return ps.byID[f.ID]
}

func (ps *Panels) rebuild(p *panel) {
	const pointsForScreenReaders = 7
	if ps.waiting {
		// The model is a stand-in, whose theory must not pass for the network's.
		p.chart = &chart.Chart{Message: "The network is not loaded."}
	} else {
		p.chart = p.figure.Chart(&ps.data)
	}
	p.status = ps.Study.Status(p.figure.Needs(&ps.data))
	ps.explainEmpty(p)
	p.digest = p.chart.Digest(pointsForScreenReaders)
	p.outdated, p.behind = false, false
	p.needsPaint = true
	p.age = 0
	p.builtAtStep = ps.data.T
	ps.UI.Invalidate()
}

// explainEmpty says why a chart has no data, where the figure cannot know.
func (ps *Panels) explainEmpty(p *panel) {
	explainsItself := p.chart.Plots == nil // it could show nothing whatever the runs
	switch {
	case !p.chart.Empty() || explainsItself:
	case p.status.Problem != nil:
		p.chart.Message = "Nothing to show: " + words.Sentence(p.status.Problem)
	case ps.Study.Paused():
		p.chart.Message = "Computing is paused."
	}
}

// Settled reports whether every chart in sight is up to date and at rest.
func (ps *Panels) Settled() bool {
	for _, placed := range ps.placed {
		p := ps.byID[placed.Figure.ID]
		_, morphing := ps.data.Morph[placed.Figure.ID]
		if p.outdated || p.behind || morphing {
			return false
		}
	}
	return true
}

// Declare paints the panels where the last Update put them.
func (ps *Panels) Declare() {
	for i, placed := range ps.placed {
		card := placed.Rect
		if ps.sharesAxis(i) {
			card.H = ps.placed[i+1].Bottom() - card.Y
		}
		if !ps.sharesAxis(i - 1) {
			ps.UI.Fill(card, 12, ps.UI.Theme.Panel)
		}
		ps.declarePanel(i, ps.byID[placed.Figure.ID], ps.boundsOf(i))
	}
}

// sharesAxis reports whether the panel at an index stands over one with the same x
// axis. The two then make one card, with the axis written once.
func (ps *Panels) sharesAxis(index int) bool {
	if index < 0 || index+1 >= len(ps.placed) {
		return false
	}
	upper, lower := ps.placed[index], ps.placed[index+1]
	if upper.X != lower.X {
		return false
	}
	s := ps.Store.Current()
	return chart.SharesX(ps.byID[upper.Figure.ID].chart, ps.byID[lower.Figure.ID].chart, s.ToggledIn(upper.Figure), s.ToggledIn(lower.Figure))
}

// boundsOf gives the lower of two panels that share an axis the room that the axis
// needs, so that both plots are about equally high.
func (ps *Panels) boundsOf(index int) gfx.Rect {
	const shift = 12
	r := ps.placed[index].Rect
	if ps.sharesAxis(index) {
		r.H -= shift - arrange.Gutter
	}
	if ps.sharesAxis(index - 1) {
		r.Y -= shift + ui.Gap
		r.H += shift + ui.Gap
	}
	return r
}
