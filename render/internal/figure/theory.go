package figure

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/prediction"
)

// The theories' names in tables and in shared links.
const (
	infiniteName  = "infinite graph"
	meanFieldName = "mean field"
)

// What is painted in their place.
const (
	infiniteLabel  = "infinite network" // in the live panels
	meanFieldLabel = "the paper's mean field"
)

// Transition returns the x_c that the charts mark: that of the infinite graph,
// if it is known exactly and the run passes through it.
func Transition(s engine.Setup) (x float64, ok bool) {
	x, known := s.CriticalPoint()
	return x, known && x > 0 && x < 1
}

// asInfinite gives a series the style and the labels of the infinite graph.
func (d *Data) asInfinite(s chart.Series, graph theory.Infinite) chart.Series {
	s.Name = infiniteName
	s.Ink = chart.Plain
	s.Line = chart.Solid
	s.Guide = true
	s.Detail = "derived here, checked by simulation"
	if graph.Link {
		s.Detail = "exact, from percolation theory"
	}
	if d.figure.live {
		s.Label = infiniteLabel
	}
	return s
}

// infiniteFlow returns nil if the model is not solved, or a worker is still solving it.
func (d *Data) infiniteFlow(setup engine.Setup) *theory.Flow {
	graph, err := theory.InfiniteGraph(setup)
	if err != nil {
		return nil
	}
	return d.predict(prediction.Question{Flow: &graph}).Flow
}

// infiniteCurve returns the infinite graph's curve of a column against x, or nothing.
func (d *Data) infiniteCurve(setup engine.Setup, column string) []chart.Series {
	flow := d.infiniteFlow(setup)
	if flow == nil || !flow.Graph.Has(column) {
		return nil
	}
	curve := remembered(d, fmt.Sprint(flow.Graph, column), nil, func() (s chart.Series) {
		s.X, s.Y = flow.Curve(column)
		return s
	})
	// Callers may change their points.
	curve.X, curve.Y = slices.Clone(curve.X), slices.Clone(curve.Y)
	return []chart.Series{d.asInfinite(curve, flow.Graph)}
}

// infiniteDegrees returns the infinite graph's degree distribution at x, or
// nothing, as past the transition.
func (d *Data) infiniteDegrees(setup engine.Setup, x float64) []chart.Series {
	graph, err := theory.InfiniteGraph(setup)
	if err != nil || !graph.Has("k2") {
		return nil
	}
	question := prediction.Question{Degrees: &graph, LargestDegree: 200}
	if d.Stored != nil {
		question.LargestDegree = 400 // the paper's sizes reach further, and nobody is watching
	}
	chances := d.predict(question).DegreesAt(x)
	if chances == nil {
		return nil
	}
	return []chart.Series{d.asInfinite(binned(chances, 0, 1), graph)}
}

// flowAt returns the mean-field degree distribution, or nothing past the transition.
func (d *Data) flowAt(start []float64, x float64) []chart.Series {
	chances := d.predict(prediction.Question{MeanFieldFrom: start}).DegreesAt(x)
	if chances == nil {
		return nil
	}
	s := binned(chances, 0, 1)
	s.Name = meanFieldName
	s.Label = meanFieldLabel
	return []chart.Series{s}
}

// hasMeanField reports whether the paper's mean field speaks of a setup's rules.
func hasMeanField(s engine.Setup) bool {
	return s.Rule != engine.LinkRule && s.B == 1 && s.Target == "uniform"
}

func meanFieldCurve(s engine.Setup, value func(theory.MeanField, float64) float64) chart.Series {
	field := theory.ER(s.K)
	return function(meanFieldName, chart.Theory, 0.01, 1, func(x float64) float64 { return value(field, x) })
}

// predicted adds the paper's mean field for the last group, an Erdős–Rényi graph.
func (d *Data) predicted(p chart.Plot, groups []group, value func(theory.MeanField, float64) float64) chart.Plot {
	for _, g := range largest(groups) {
		p.Series = append(p.Series, meanFieldCurve(g.Spec.Setup, value))
	}
	return p
}

func threeDecimals(x float64) string { return strconv.FormatFloat(x, 'f', 3, 64) }

func publishedMark(q theory.Quantity) chart.Mark {
	return chart.Mark{X: theory.Published(q).Value, Label: "x_{c} published", Line: chart.Dotted}
}

func meanFieldMark(field theory.MeanField) []chart.Mark {
	if math.IsNaN(field.XC()) {
		return nil
	}
	return []chart.Mark{{X: field.XC(), Label: "x_{c} mean field", Line: chart.Dotted}}
}

// exactMark marks the infinite graph's transition, if that is known.
func exactMark(s engine.Setup) []chart.Mark {
	x, known := Transition(s)
	if !known {
		return nil
	}
	return []chart.Mark{{X: x, Label: "x_{c} exact", Line: chart.Dashed}}
}

// marked adds the exact and the published transition of the last group to one of
// the paper's plots.
func (d *Data) marked(p chart.Plot, groups []group) chart.Plot {
	for _, g := range largest(groups) {
		p.Marks = append(p.Marks, exactMark(g.Spec.Setup)...)
		if paper.Published(g.Spec.Setup) {
			p.Marks = append(p.Marks, publishedMark(theory.XC))
		}
	}
	return p
}

// published writes one of the paper's values with the digits that the paper gives.
func published(q theory.Quantity) string {
	v := theory.Published(q)
	decimalsOf := func(x float64) int {
		_, fraction, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
		return len(fraction)
	}
	decimals := max(decimalsOf(v.Value), decimalsOf(v.Error))
	if v.Error == 0 {
		return chart.Number(v.Value, 4)
	}
	return fmt.Sprintf("%.*f ± %.*f", decimals, v.Value, decimals, v.Error)
}
