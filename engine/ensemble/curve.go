package ensemble

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"rsrlab/engine/scaling"
)

// An Observable is a quantity that is averaged at fixed N.
type Observable struct {
	Name string
	// Power is the power of N0 that it is reported in units of.
	Power int

	value, squares, runs int // places in a block; squares is set for a variance
	timesSize            bool
}

// NeedsDegrees reports whether only a spec with Degrees measures it.
func (o Observable) NeedsDegrees() bool { return o.value >= sumKMax }

// Variance reports whether it is the variance of another observable.
func (o Observable) Variance() bool { return o.squares != 0 }

// Observables lists them all, in the order of the CSV columns.
func Observables() []Observable {
	return []Observable{
		{Name: "t", Power: 1, value: sumT, timesSize: true},
		{Name: "m_max", Power: 1, value: sumMMax, timesSize: true},
		{Name: "m_second", Power: 1, value: sumMSecond, timesSize: true},
		{Name: "m2", value: sumM2},
		{Name: "m2_ex", value: sumM2Ex},
		{Name: "k_max", Power: 1, value: sumKMax, timesSize: true},
		{Name: "k_second", Power: 1, value: sumKSecond, timesSize: true},
		{Name: "k_mean", value: sumKMean},
		{Name: "k2", value: sumK2},
		{Name: "kappa", value: sumKappa, runs: sumPluralRuns, timesSize: true},
		{Name: "m_max_var", Power: 2, value: sumMMax, squares: sumMMaxSquared, timesSize: true},
		{Name: "k_max_var", Power: 2, value: sumKMax, squares: sumKMaxSquared, timesSize: true},
		{Name: "kappa_var", value: sumKappa, squares: sumKappaSquared, runs: sumPluralRuns, timesSize: true},
	}
}

// Observable finds one of the observables that the spec measures.
func (s Spec) Observable(name string) (Observable, error) {
	var names []string
	for _, o := range Observables() {
		if o.Name != name {
			names = append(names, o.Name)
		} else if o.NeedsDegrees() && !s.Degrees {
			return o, fmt.Errorf("%s needs runs with degrees, and these have masses only", name)
		} else {
			return o, nil
		}
	}
	return Observable{}, fmt.Errorf("observable must be one of %s, not %.40q", strings.Join(names, ", "), name)
}

// Curve returns an observable's mean and standard error at the grid points that
// some run reached, in its reported units. It is empty if the spec does not
// measure it. With a single graph so far, the errors are NaN.
func (e *Ensemble) Curve(name string) scaling.Curve { return e.curve(name, false) }

// Counted is Curve without the division by N0, as finite-size scaling needs it:
// M_max itself, for one.
func (e *Ensemble) Counted(name string) scaling.Curve { return e.curve(name, true) }

// Counted returns the Counted curves of those ensembles that have runs.
func Counted(ensembles []*Ensemble, name string) (curves []scaling.Curve) {
	for _, e := range ensembles {
		if c := e.Counted(name); len(c.X) > 0 {
			curves = append(curves, c)
		}
	}
	return curves
}

func (e *Ensemble) curve(name string, counted bool) scaling.Curve {
	c := scaling.Curve{Size: e.N0()}
	o, err := e.Spec.Observable(name)
	if err != nil {
		return c
	}
	unit := 1.0
	if o.timesSize {
		if unit = float64(e.Size); o.Variance() {
			unit *= unit
		}
	}
	if counted {
		unit /= math.Pow(c.Size, float64(o.Power))
	}
	blocks := slices.DeleteFunc(slices.Clone(e.blocks), func(b []sum) bool { return b == nil })
	c.Blocks = make([]scaling.Block, len(blocks))
	for i := range c.Blocks {
		c.Blocks[i] = scaling.Block{Y: make([]float64, 0, len(e.grid)), Weight: make([]float64, 0, len(e.grid))}
	}
	ys, weights := make([]float64, len(blocks)), make([]float64, len(blocks))
	for point, x := range slices.Backward(e.grid) {
		if !o.blockMeans(blocks, point*e.width(), ys, weights) {
			continue
		}
		for i := range ys {
			ys[i] /= unit
			c.Blocks[i].Y, c.Blocks[i].Weight = append(c.Blocks[i].Y, ys[i]), append(c.Blocks[i].Weight, weights[i])
		}
		mean, se := weightedMean(ys, weights)
		c.X, c.Y, c.DY = append(c.X, x), append(c.Y, mean), append(c.DY, se)
	}
	return c
}

// blockMeans sets each block's mean and number of runs at one grid point, and
// reports whether there are enough runs. For a variance, the mean is that of the
// squared distance from the mean of all blocks.
func (o Observable) blockMeans(blocks [][]sum, at int, ys, weights []float64) bool {
	var runs, total float64
	for i, b := range blocks {
		weights[i], ys[i] = b[at+o.runs].float(), b[at+o.value].float()
		runs, total = runs+weights[i], total+ys[i]
		ys[i] /= max(weights[i], 1)
	}
	if !o.Variance() || runs < 2 {
		return !o.Variance() && runs > 0
	}
	mean := total / runs
	for i, b := range blocks {
		spread := b[at+o.squares].float()/max(weights[i], 1) - 2*mean*ys[i] + mean*mean
		if ys[i] = spread * runs / (runs - 1); spread < 4*mean/sumUnit+1e-14*mean*mean {
			ys[i] = 0 // rounding, where all runs agree
		}
	}
	return true
}

// weightedMean returns the mean over blocks, and the standard error that
// resampling them would give in the limit of many replicas.
func weightedMean(ys, weights []float64) (mean, se float64) {
	var total, blocks, squares float64
	for i, w := range weights {
		if w > 0 {
			mean, total, blocks = mean+w*ys[i], total+w, blocks+1
		}
	}
	mean /= total
	if blocks < 2 {
		return mean, math.NaN()
	}
	for i, w := range weights {
		squares += w * w * (ys[i] - mean) * (ys[i] - mean)
	}
	if se = math.Sqrt(squares*blocks/(blocks-1)) / total; se < 1e-13*mean {
		se = 0
	}
	return mean, se
}
