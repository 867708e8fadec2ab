package figure

import (
	"math"

	"rsrlab/engine"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/scene"
)

// A side is a model that the live panels show: the viewer's alone, or one of the
// two in a comparison.
type side struct {
	setup engine.Setup
	// run is its drawn run, or nil.
	run *scene.Run

	compared bool
	// index and name tell it from the other side, if it is compared.
	index int
	name  string
}

func (d *Data) sides() []side {
	second := d.Compare
	if control, has := controlFor(d.Setup); second == nil && has && d.figure.control {
		second = &Comparison{Setup: control}
	}
	if second == nil {
		return []side{{setup: d.Setup, run: d.Run}}
	}
	names := SideNames(d.Setup, second.Setup)
	if d.Compare == nil {
		names[1] += " (control)"
	}
	return []side{
		{setup: d.Setup, run: d.Run, compared: true, index: 0, name: names[0]},
		{setup: second.Setup, run: second.Run, compared: true, index: 1, name: names[1]},
	}
}

// liveKeys lists a side's ensembles: its model at each size, or a user's network
// after the two random graphs that resemble it.
func (d *Data) liveKeys(s side) (keys []Key) {
	degrees := d.figure.needsDegrees(d)
	if s.setup.Network == "" || s.compared {
		return keysAt(s.setup, d.Sizes, degrees)
	}
	for _, model := range []string{engine.MatchedER, engine.Rewired, engine.OwnNetwork} {
		keys = append(keys, keysAt(s.setup.On(s.setup.Network, model), d.Sizes[:1], degrees)...)
	}
	return keys
}

func (d *Data) live(s side) []group { return d.groups(d.liveKeys(s)) }

// dashes tells the sides apart where colour cannot.
func (s side) dashes() chart.Line {
	if s.index == 0 {
		return chart.Solid
	}
	return chart.Dashed
}

// of adds the side's name to a text, if there are two sides.
func (s side) of(text string) string {
	if !s.compared {
		return text
	}
	return s.name + ": " + text
}

// curves makes one series for each of a side's groups, and styles them. Alone,
// each size has its own colour. In a comparison each side has, and only its
// largest size is bold.
func (s side) curves(groups []group, curve func(group) chart.Series) (all []chart.Series) {
	for i, g := range groups {
		series := curve(g)
		series.Family = "averages"
		switch {
		case s.compared:
			smaller := i < len(groups)-1
			series.Name = s.name
			series.Part = g.name
			series.Ink = chart.Side(s.index)
			series.Line = s.dashes()
			series.Marker = chart.NoMarker
			series.Thin = smaller
			series.Faint = smaller
			series.Unlisted = smaller
			if smaller {
				series.Kind = "smaller sizes"
			}
		case s.setup.Network == "":
			series = labelledBySize(series, g)
		}
		all = append(all, series)
	}
	return all
}

// labelledBySize has a series labelled "size 10,000" in place of "N* = 10k".
func labelledBySize(s chart.Series, g group) chart.Series {
	s.Family = "averages"
	s.Short = withCommas(g.Size)
	s.Label = "size " + s.Short
	return s
}

// runName is the drawn run's name in shared links.
const runName = "this run"

// drawnRun returns a quantity along the side's drawn run, if it has one.
func (s side) drawnRun(value func(run *scene.Run, t int) float64) []chart.Series {
	if s.run == nil {
		return nil
	}
	series := chart.Series{Name: runName, Label: "this one run", Ink: chart.Drawn, Line: chart.Solid, Thin: true, Run: true}
	if s.compared {
		series.Part = s.name
		series.Label = "staircase: one run"
		series.InKey = true
		series.Ink = chart.Side(s.index)
		series.Marker = chart.NthMarker(s.index)
	}
	// The overlay redraws this line on every frame, so a long run is thinned. The
	// states on either side of a long jump are kept.
	const spacing = 1.0 / 240
	lastKept := math.Inf(1)
	for t := 0; t <= s.run.Steps(); t++ {
		x := s.run.X(t)
		if lastKept-x >= spacing || t == s.run.Steps() || x-s.run.X(t+1) >= spacing {
			series.Add(x, value(s.run, t))
			lastKept = x
		}
	}
	return []chart.Series{series}
}
