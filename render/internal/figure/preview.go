package figure

import (
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
)

// previewX is where a thumbnail stands if its chart follows the drawn run.
const previewX = 0.7

// Preview returns the data for thumbnails: the paper's model at small sizes,
// whatever the viewer shows. It asks for no fit, so the fits need not be loaded.
func (d *Data) Preview() *Data {
	ask := func(q Question) *Answer {
		switch {
		case q.Kind == AskPeaks:
			return peaksAlone(q)
		case q.Kind == AskTheory && q.Theory.Flow != nil:
			return d.Ask(q)
		}
		return nil
	}
	return &Data{Setup: paper.Masses.Setup(1), Sizes: []int{300, 1000, 3000}, Lookup: d.Lookup, Ask: ask, preview: true}
}

// peaksAlone answers AskPeaks without the limit, which takes a fit.
func peaksAlone(q Question) *Answer {
	a := &Answer{Problem: "a thumbnail has no fit"}
	for _, e := range q.Ensembles {
		if x, _, err := scaling.Peak(e.Counted("m2_ex")); err == nil {
			a.Peaks = append(a.Peaks, Peak{Model: e.Spec.Model, N0: e.N0(), X: x})
		}
	}
	return a
}
