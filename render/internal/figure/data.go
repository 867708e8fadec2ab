package figure

import (
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/render/internal/scene"
)

// Data is everything that figures are made from.
type Data struct {
	// Setup and Sizes are the viewer's model.
	Setup engine.Setup
	Sizes []int
	// Run is the drawn run, or nil, and T its step.
	Run *scene.Run
	T   int
	// Compare, if set, is a second model for the live panels to show.
	Compare *Comparison

	// Lookup returns an ensemble, or nil if it has no runs yet.
	Lookup func(Key) *ensemble.Ensemble
	// Stored, if set, replaces the paper's series by results of rsr paper.
	Stored map[paper.Series][]*ensemble.Ensemble
	// Ask returns the latest answer to a question, or nil while there is none.
	Ask func(Question) *Answer

	// Growing, if set, reports whether any of these ensembles will get more runs.
	Growing func([]Key) bool

	// Settings holds the collapse settings, keyed "figure.name". Fits holds the last
	// fit of each figure, and Morph how far it is between raw and collapsed.
	Settings map[string]string
	Fits     map[string]*Answer
	Morph    map[string]float64

	// preview is set for thumbnails.
	preview bool
	// figure is the one that is being built.
	figure *Figure
	curves map[curveKey]scaling.Curve
	memos  map[string]memo
}

// A Comparison is the second model of a comparison.
type Comparison struct {
	Setup engine.Setup
	// Run is its drawn run, or nil.
	Run *scene.Run
}

// forFigure returns a copy of d, with the same caches, from which to build f.
func (d *Data) forFigure(f *Figure) *Data {
	if d.curves == nil {
		d.curves = map[curveKey]scaling.Curve{}
		d.memos = map[string]memo{}
	}
	copied := *d
	copied.figure = f
	return &copied
}

// lacksDegrees reports whether a key asks for degrees and its ensemble has none.
func (d *Data) lacksDegrees(k Key) bool {
	e := d.Lookup(k)
	return e != nil && k.Spec.Degrees && !e.Spec.Degrees
}

type curveKey struct {
	ensemble *ensemble.Ensemble
	runs     int
	name     string
	counted  bool
}

// curve returns an observable in its reported units.
func (d *Data) curve(g group, name string) scaling.Curve {
	return d.cachedCurve(curveKey{g.Ensemble, g.Runs(), name, false}, g.Curve)
}

// counted returns an observable as a plain count, as a collapse needs it.
func (d *Data) counted(g group, name string) scaling.Curve {
	return d.cachedCurve(curveKey{g.Ensemble, g.Runs(), name, true}, g.Counted)
}

// cachedCurve remembers curves, since a dragged slider asks for them on every frame.
func (d *Data) cachedCurve(key curveKey, compute func(name string) scaling.Curve) scaling.Curve {
	const mostCurves = 200
	if c, known := d.curves[key]; known {
		return c
	}
	if len(d.curves) > mostCurves {
		clear(d.curves)
	}
	c := compute(key.name)
	c.Blocks = nil
	d.curves[key] = c
	return c
}

// xStar is the grid point at which m2_ex is largest.
func (d *Data) xStar(g group) float64 {
	c := d.curve(g, "m2_ex")
	if len(c.Y) == 0 {
		return 1
	}
	return c.X[slices.Index(c.Y, slices.Max(c.Y))]
}

// x is the drawn run's, or 1 if there is none.
func (d *Data) x() float64 {
	switch {
	case d.preview:
		return previewX
	case d.Run == nil:
		return 1
	}
	return d.Run.X(d.T)
}
