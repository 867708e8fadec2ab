package figure

import (
	"math"
	"slices"
	"strconv"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/render/internal/scene"
)

// A Key names an ensemble.
type Key struct {
	Spec ensemble.Spec
	Size int
}

// KeyOf returns an ensemble's key.
func KeyOf(e *ensemble.Ensemble) Key { return Key{e.Spec, e.Size} }

// Among returns the ensemble of a list that can stand for a key, or nil: one with
// runs of the same model and size, however it was measured.
func Among(list []*ensemble.Ensemble, k Key) *ensemble.Ensemble {
	for _, e := range list {
		if e.Spec.Setup == k.Spec.Setup && e.Size == k.Size && e.Runs() > 0 {
			return e
		}
	}
	return nil
}

// Data is everything that figures are made from.
type Data struct {
	// Setup and Sizes are the viewer's model.
	Setup engine.Setup
	Sizes []int
	// Run is the drawn run, or nil, and T its step.
	Run *scene.Run
	T   int

	// Lookup returns an ensemble, or nil if it has no runs yet.
	Lookup func(Key) *ensemble.Ensemble
	// Stored, if set, replaces the paper's series by results of rsr paper.
	Stored map[paper.Series][]*ensemble.Ensemble
	// Ask returns the latest answer to a question, or nil while there is none.
	Ask func(Question) *Answer

	// Settings holds the collapse settings, keyed "figure.name". Fits holds the last
	// fit of each figure, and Morph how far it is between raw and collapsed.
	Settings map[string]string
	Fits     map[string]*Answer
	Morph    map[string]float64

	curves map[curveKey]scaling.Curve
}

// A group is an ensemble with its name in a legend.
type group struct {
	name string
	*ensemble.Ensemble
	// rank and of place it among the groups that are expected, so that its colour
	// does not change when others arrive.
	rank, of int
}

// nullRunsPerGraph spreads the cost of rewiring, which is that of many runs.
const nullRunsPerGraph = 8

func (d *Data) liveKeys() (keys []Key) {
	if d.Setup.Network == "" {
		return keysAt(d.Setup, d.Sizes)
	}
	for _, model := range []string{engine.MatchedER, engine.Rewired, engine.OwnNetwork} {
		keys = append(keys, Key{ensemble.NewSpec(d.Setup.On(d.Setup.Network, model), nullRunsPerGraph, true), d.Sizes[0]})
	}
	return keys
}

func keysAt(setup engine.Setup, sizes []int) (keys []Key) {
	for _, size := range sizes {
		keys = append(keys, Key{ensemble.NewSpec(setup, 1, true), size})
	}
	return keys
}

// paperSizes are the viewer's, unless a network has replaced them.
func (d *Data) paperSizes() []int {
	if d.Setup.Network != "" {
		return []int{1000, 3000, 10_000, 30_000, 100_000}
	}
	return d.Sizes
}

func (d *Data) paperKeys(s paper.Series) []Key { return keysAt(s.Setup(d.Setup.Seed), d.paperSizes()) }

// compareSize is the size nearest to that at which the paper compares mean degrees.
func (d *Data) compareSize() int {
	if d.Stored != nil {
		return paper.CompareSize
	}
	distance := func(size int) float64 { return math.Abs(math.Log(float64(size) / paper.CompareSize)) }
	return slices.MinFunc(d.paperSizes(), func(a, b int) int { return int(1e6 * (distance(a) - distance(b))) })
}

func (d *Data) live() []group { return d.groups(d.liveKeys()) }

func (d *Data) paper(s paper.Series) (groups []group) {
	if d.Stored == nil {
		return d.groups(d.paperKeys(s))
	}
	// These two share figures and their first sizes, which must have the same colours.
	sizes := len(d.Stored[s])
	if s == paper.Degrees {
		sizes = max(sizes, len(d.Stored[paper.Masses]))
	}
	for i, e := range d.Stored[s] {
		if e.Runs() > 0 {
			groups = append(groups, group{sizeName(e.Size), e, i, sizes})
		}
	}
	return groups
}

func (d *Data) groups(keys []Key) (groups []group) {
	for i, k := range keys {
		name, ofNetwork := map[string]string{engine.OwnNetwork: "this network", engine.Rewired: "rewired", engine.MatchedER: "random"}[k.Spec.Model]
		if !ofNetwork {
			name = sizeName(k.Size)
		}
		if e := d.Lookup(k); e != nil {
			groups = append(groups, group{name, e, i, len(keys)})
		}
	}
	return groups
}

// largest returns the last group alone, or none.
func largest(groups []group) []group { return groups[max(len(groups)-1, 0):] }

func ensemblesOf(groups []group) (list []*ensemble.Ensemble) {
	for _, g := range groups {
		list = append(list, g.Ensemble)
	}
	return list
}

func sizeName(size int) string { return "N* = " + Short(size) }

// Short writes a round number briefly, as 30k or 1.2M.
func Short(n int) string {
	switch {
	case n >= 1e6 && n%1e5 == 0:
		return strconv.FormatFloat(float64(n)/1e6, 'f', -1, 64) + "M"
	case n >= 1e3 && n%1e2 == 0:
		return strconv.FormatFloat(float64(n)/1e3, 'f', -1, 64) + "k"
	}
	return strconv.Itoa(n)
}

type curveKey struct {
	ensemble *ensemble.Ensemble
	runs     int
	name     string
	counted  bool
}

// curve remembers curves, since a dragged slider asks for them on every frame.
func (d *Data) curve(g group, name string, counted bool) scaling.Curve {
	key := curveKey{g.Ensemble, g.Runs(), name, counted}
	c, known := d.curves[key]
	if !known {
		if len(d.curves) == 0 || len(d.curves) > 200 {
			d.curves = map[curveKey]scaling.Curve{}
		}
		if counted {
			c = g.Counted(name)
		} else {
			c = g.Curve(name)
		}
		c.Blocks = nil
		d.curves[key] = c
	}
	return c
}

// xStar is the grid point at which m2_ex is largest.
func (d *Data) xStar(g group) float64 {
	c := d.curve(g, "m2_ex", false)
	if len(c.Y) == 0 {
		return 1
	}
	return c.X[slices.Index(c.Y, slices.Max(c.Y))]
}

// x is the drawn run's, or 1 if there is none.
func (d *Data) x() float64 {
	if d.Run == nil {
		return 1
	}
	return d.Run.X(d.T)
}
