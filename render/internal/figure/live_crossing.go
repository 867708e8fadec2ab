package figure

import (
	"errors"
	"slices"

	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/transition"
	"rsrlab/render/internal/chart"
)

func crossing(d *Data) []chart.Plot {
	p := d.timePlot("m_ratio")
	p.Y.Percent = true
	p.Y.Max = 1
	for _, s := range d.sides() {
		groups := d.live(s)
		p.Series = append(p.Series, s.curves(groups, func(g group) chart.Series { return cropped(d.line(g, "m_ratio"), 0, 1) })...)
		p.Callouts = slices.Insert(p.Callouts, 0, d.explainCrossing(s, groups)...)
	}
	return []chart.Plot{p}
}

// explainCrossing points at where the sizes cross, or says why they do not.
func (d *Data) explainCrossing(s side, groups []group) []chart.Callout {
	if s.setup.Network != "" || len(d.Sizes) < 2 {
		return []chart.Callout{remark("The curves of different sizes would cross at the transition, but there is only one size.")}
	}
	type outcome struct {
		transition.Crossing
		err error
	}
	found := remembered(d, "crossing", groups, func() outcome {
		crossing, err := transition.FindCrossing(ensemblesOf(groups))
		return outcome{crossing, err}
	})
	switch {
	case errors.Is(found.err, scaling.ErrTooLittleData):
		return []chart.Callout{remark(s.of("No clear crossing in the runs so far."))}
	case found.err != nil:
		return []chart.Callout{remark(s.of("No crossing: "+found.err.Error()+"."), s.of("No crossing: this model has no transition."))}
	}

	where := "x = " + chart.WithError(found.XC.Value, found.XC.SE)
	wordings := []string{
		"The sizes cross at " + where + ". Before it, a larger network has a closer race; after it, a clearer winner.",
		"The sizes cross at " + where + ": from here on, one wins.",
		"sizes cross at " + where,
		"sizes cross",
	}
	if s.compared {
		wordings = wordings[2:]
	}
	return []chart.Callout{{Texts: wordings, Points: true, X: found.XC.Value, Y: found.Ratio}}
}
