package ensemble

import (
	"cmp"
	"math"
	"slices"

	"rsrlab/engine/scaling"
)

// Has reports whether e holds an observable. It may lack those that need degrees,
// and those that are newer than the file that it came from.
func (e *Ensemble) Has(observable string) bool {
	_, found := e.average(observable)
	return found
}

// Curve returns an observable's mean and standard error at the grid points that
// some run reached, in its reported units. It is empty if e does not have the
// observable. With a single graph so far, the errors are NaN.
func (e *Ensemble) Curve(name string) scaling.Curve { return e.curve(name, false) }

// Counted is Curve without the division by N0, as finite-size scaling needs it:
// M_max itself, for one.
func (e *Ensemble) Counted(name string) scaling.Curve { return e.curve(name, true) }

// Counted returns the Counted curves of those ensembles that have runs.
func Counted(ensembles []*Ensemble, name string) (curves []scaling.Curve) {
	for _, e := range ensembles {
		c := e.Counted(name)
		if len(c.X) > 0 {
			curves = append(curves, c)
		}
	}
	return curves
}

// An average is an observable, with the places of its sums among an ensemble's columns.
type average struct {
	quantity
	valueColumn   int
	weightColumn  int
	squaresColumn int // of a variance
}

func (e *Ensemble) average(name string) (average, bool) {
	q, _ := findQuantity(name)
	a := average{
		quantity:      q,
		valueColumn:   slices.Index(e.columns, cmp.Or(q.of, q.name)),
		weightColumn:  slices.Index(e.columns, cmp.Or(q.over, "runs")),
		squaresColumn: slices.Index(e.columns, q.squares),
	}
	found := q.table != "" && a.valueColumn >= 0 && a.weightColumn >= 0 && (!a.isVariance() || a.squaresColumn >= 0)
	return a, found
}

func (a *average) isVariance() bool { return a.squares != "" }

// unit returns what a stored mean is divided by to be reported.
func (a *average) unit(size int) float64 {
	switch {
	case !a.timesSize:
		return 1
	case a.isVariance():
		return square(float64(size))
	}
	return float64(size)
}

func (e *Ensemble) curve(name string, counted bool) scaling.Curve {
	c := scaling.Curve{Size: e.N0()}
	a, found := e.average(name)
	if !found {
		return c
	}
	unit := a.unit(e.Size)
	if counted {
		unit /= math.Pow(c.Size, float64(a.power))
	}

	blocks := slices.DeleteFunc(slices.Clone(e.blocks), func(block []sum) bool { return block == nil })
	c.Blocks = emptyBlocks(len(blocks), len(e.grid))
	means := make([]float64, len(blocks))
	weights := make([]float64, len(blocks))
	for point, x := range slices.Backward(e.grid) {
		enough := a.blockMeans(blocks, point*len(e.columns), means, weights)
		if !enough {
			continue
		}
		for i := range c.Blocks {
			means[i] /= unit
			block := &c.Blocks[i]
			block.Y = append(block.Y, means[i])
			block.Weight = append(block.Weight, weights[i])
		}
		mean, se := weightedMean(means, weights)
		c.X = append(c.X, x)
		c.Y = append(c.Y, mean)
		c.DY = append(c.DY, se)
	}
	return c
}

// emptyBlocks returns blocks with room for some points each, in one allocation.
func emptyBlocks(count, points int) []scaling.Block {
	blocks := make([]scaling.Block, count)
	memory := make([]float64, 2*count*points)
	for i := range blocks {
		own := memory[2*i*points:]
		blocks[i].Y = own[:0:points]
		blocks[i].Weight = own[points : points : 2*points]
	}
	return blocks
}

// blockMeans sets each block's mean and weight at the grid point whose sums begin
// at start, and reports whether there are enough runs. For a variance, the mean is
// that of the squared distance from the mean of all blocks.
func (a *average) blockMeans(blocks [][]sum, start int, means, weights []float64) bool {
	var runs, total float64
	for i, block := range blocks {
		value := block[start+a.valueColumn].float()
		weights[i] = block[start+a.weightColumn].float()
		means[i] = quotient(value, weights[i])
		runs += weights[i]
		total += value
	}
	if !a.isVariance() {
		return runs > 0
	}
	if runs < 2 {
		return false
	}
	mean := total / runs
	roundingError := 4*mean/sumUnit + 1e-14*mean*mean
	for i, block := range blocks {
		meanSquare := quotient(block[start+a.squaresColumn].float(), weights[i])
		spread := meanSquare - 2*mean*means[i] + mean*mean
		if spread < roundingError {
			spread = 0 // all runs agree
		}
		means[i] = spread * runs / (runs - 1)
	}
	return true
}

// quotient is total/weight, or 0 for a block with no runs at a point.
func quotient(total, weight float64) float64 {
	if weight == 0 {
		return 0
	}
	return total / weight
}

// weightedMean returns the mean over blocks, and the standard error that
// resampling them would give in the limit of many replicas.
func weightedMean(values, weights []float64) (mean, se float64) {
	var totalWeight, blocks float64
	for i, weight := range weights {
		if weight > 0 {
			mean += weight * values[i]
			totalWeight += weight
			blocks++
		}
	}
	mean /= totalWeight
	if blocks < 2 {
		return mean, math.NaN()
	}
	var squares float64
	for i, weight := range weights {
		deviation := values[i] - mean
		squares += weight * weight * deviation * deviation
	}
	se = math.Sqrt(squares*blocks/(blocks-1)) / totalWeight
	if se < 1e-13*mean {
		return mean, 0 // all blocks agree but for rounding
	}
	return mean, se
}
