package figure

import (
	"math"
	"slices"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/prediction"
	"rsrlab/render/internal/scene"
)

// timeAxis is x as the live panels draw it, with time running from left to right.
func timeAxis() chart.Axis {
	return chart.Axis{Label: "x = N/N_{0}", Words: "x, the share of nodes left", Hint: "(time →)", Max: 1, Reversed: true}
}

// atX is the cursor of a plot against x.
func atX(x float64) float64 { return x }

// inWords gives a plot the manner of a live panel: a subtitle, and labels on its curves.
func (d *Data) inWords(p chart.Plot) chart.Plot {
	p.Y.Words = d.figure.Subtitle
	p.Y.Hint = ", averaged over many runs"
	p.LabelCurves = true
	if d.Compare != nil && d.Setup.Network == "" {
		for _, g := range largest(d.live(d.sides()[0])) {
			p.Y.Hint = ", averaged at size " + withCommas(g.Size)
		}
	}
	return p
}

// remark returns a callout that points at nothing.
func remark(wordings ...string) chart.Callout { return chart.Callout{Texts: wordings} }

// timePlot returns a live plot of an observable against x, with the cursor and
// the transition but no curves yet.
func (d *Data) timePlot(name string) chart.Plot {
	p := d.inWords(chart.Plot{X: timeAxis(), Y: chart.Axis{Label: label(name), Zero: true}})
	if d.Run != nil {
		p.Cursor = atX
	}
	for _, s := range d.sides() {
		d.markTransition(&p, s)
	}
	return p
}

// flowPlot plots an observable against x: its averages, its theory, and its value
// in the drawn run unless ofRun is nil.
func (d *Data) flowPlot(name string, ofRun func(run *scene.Run, t int) float64) chart.Plot {
	p := d.timePlot(name)
	for _, s := range d.sides() {
		p.Series = append(p.Series, s.curves(d.live(s), func(g group) chart.Series { return d.line(g, name) })...)
		d.addTheory(&p, s, name)
		if ofRun != nil {
			p.Series = append(p.Series, s.drawnRun(ofRun)...)
		}
	}
	return p
}

func (d *Data) markTransition(p *chart.Plot, s side) {
	if s.setup.Network != "" {
		d.markPeak(p, s)
		return
	}
	x, known := Transition(s.setup)
	value := "x_{c} = " + threeDecimals(x)
	symbols := []string{"x_{c}"}
	if s.setup.DegreeLaw() == engine.PowerLawDegrees && hasMeanField(s.setup) {
		// Nothing is known exactly of scale-free graphs, but the paper has a value.
		x = theory.Published(theory.BAXC).Value
		known = true
		value = "x_{c} = " + published(theory.BAXC) + " (published)"
		symbols = []string{"published x_{c}", "x_{c}"}
	}
	if !known || slices.ContainsFunc(p.Marks, func(m chart.Mark) bool { return m.X == x }) {
		return
	}
	mark := chart.Mark{X: x, Label: "transition, " + value, Shorter: append([]string{value}, symbols...), Line: chart.Dashed}
	if s.compared {
		mark.Label = value
		mark.Ink = chart.Side(s.index)
	}
	p.Marks = append(p.Marks, mark)
}

// markPeak marks the effective transition of a user's network.
func (d *Data) markPeak(p *chart.Plot, s side) {
	own := largest(d.live(s))
	if len(own) == 0 || own[0].Spec.Setup != s.setup {
		return
	}
	for _, peak := range d.ask(Question{Kind: AskPeaks, Ensembles: ensemblesOf(own)}).Peaks {
		mark := chart.Mark{X: peak.X.Value, Label: "x*", Line: chart.Dashed}
		if s.compared {
			mark.Ink = chart.Side(s.index)
		}
		p.Marks = append(p.Marks, mark)
		p.Notes = append(p.Notes, s.of("effective transition x* = "+chart.WithError(peak.X.Value, peak.X.SE)))
	}
	if s.run == nil || !hasMeanField(s.setup) || s.index > 0 {
		return
	}
	field, err := theory.FromDegrees(s.run.Graph().DegreeCounts())
	if err == nil && !math.IsNaN(field.XC()) {
		p.Notes = append(p.Notes, "the paper's mean-field x_{c} = "+chart.Number(field.XC(), 3))
	}
}

// meanFieldColumns are those that the paper's mean field predicts.
var meanFieldColumns = map[string]func(theory.MeanField, float64) float64{
	"t": theory.MeanField.Time, "k_mean": theory.MeanField.MeanDegree, "u": theory.MeanField.U,
}

// addTheory adds the theory's curve of a column, or else says why there is none.
func (d *Data) addTheory(p *chart.Plot, s side, column string) {
	graph, err := theory.InfiniteGraph(s.setup)
	switch {
	case s.setup.Annealed() && !hasMeanField(s.setup):
		s.explainNoTheory(p, "the paper's mean field is for b = 1 and uniform targets")
	case s.setup.Annealed() && meanFieldColumns[column] == nil:
		s.explainNoTheory(p, "the paper's mean field does not give this quantity")
	case s.setup.Annealed():
		s.addTheoryCurves(p, meanFieldCurve(s.setup, meanFieldColumns[column]))
	case err != nil:
		s.explainNoTheory(p, err.Error())
	case !graph.Has(column):
		s.explainNoTheory(p, "this quantity is not solved")
	default:
		s.addTheoryCurves(p, d.infiniteCurve(s.setup, column)...)
		if problem := d.predict(prediction.Question{Flow: &graph}).Problem; problem != "" {
			s.explainNoTheory(p, problem)
		}
	}
}

func (s side) addTheoryCurves(p *chart.Plot, curves ...chart.Series) {
	for _, curve := range curves {
		if s.compared {
			curve.Part = s.name
			curve.Thin = true
			curve.InKey = true
			if curve.Name == infiniteName {
				curve.Detail = "theory, nothing fitted" // the sides' sources may differ; the caption has both
			}
			// Underneath, it leaves the sides their colours.
			p.Series = slices.Insert(p.Series, 0, curve)
			continue
		}
		p.Series = append(p.Series, curve)
	}
}

func (s side) explainNoTheory(p *chart.Plot, reason string) {
	const subject = "No theory curve"
	reason = strings.ReplaceAll(reason, infiniteName, infiniteLabel)
	plain := remark(subject+": "+reason+".", subject+".")
	earlier := slices.IndexFunc(p.Callouts, func(c chart.Callout) bool { return strings.HasPrefix(c.Texts[0], subject) })
	switch {
	case earlier >= 0: // neither side has a curve, and one reason is enough
		p.Callouts[earlier] = plain
	case s.compared:
		p.Callouts = append(p.Callouts, remark(subject+" for "+s.name+": "+reason+".", subject+" for "+s.name+"."))
	default:
		p.Callouts = append(p.Callouts, plain)
	}
}
