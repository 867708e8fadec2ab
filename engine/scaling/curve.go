// Package scaling rescales curves measured at several sizes and says how well
// they collapse onto one. It is cheap enough to call on every frame; the
// searches are in package fit.
package scaling

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
)

// ErrTooLittleData is wrapped by every error that more runs, more sizes or a
// wider window would cure.
var ErrTooLittleData = errors.New("too little data")

// MinBlocks is the fewest blocks of a size that an estimate is attempted with.
const MinBlocks = 8

// Curve is one observable of one ensemble, as a function of x.
type Curve struct {
	Size float64   // the mean N0
	X    []float64 // ascending
	Y    []float64
	DY   []float64 // standard errors; a point whose error is not positive is never scored

	// Blocks are independent groups of graphs whose weighted mean is Y. Without
	// them, Resample has to take the points as independent.
	Blocks []Block
}

// Block is the mean of one group of graphs at each point of a Curve.
type Block struct {
	Y      []float64
	Weight []float64 // of each mean: as a rule, the number of runs behind it
}

// Crop returns the points with lo ≤ X ≤ hi. It shares memory with c.
func (c Curve) Crop(lo, hi float64) Curve {
	const slack = 1e-9 // so that a typed 0.72 includes a computed 0.72
	from, _ := slices.BinarySearch(c.X, lo-slack)
	to, _ := slices.BinarySearch(c.X, hi+slack)
	to = max(from, to)
	out := Curve{Size: c.Size, X: c.X[from:to], Y: c.Y[from:to], DY: c.DY[from:to]}
	for _, b := range c.Blocks {
		out.Blocks = append(out.Blocks, Block{Y: b.Y[from:to], Weight: b.Weight[from:to]})
	}
	return out
}

// FewBlocks reports whether c has blocks, but too few to give a usable error.
func (c Curve) FewBlocks() bool { return len(c.Blocks) > 0 && len(c.Blocks) < MinBlocks }

// At interpolates Y linearly. It is NaN outside the curve.
func (c Curve) At(x float64) float64 {
	i, exact := slices.BinarySearch(c.X, x)
	if exact {
		return c.Y[i]
	}
	if i == 0 || i == len(c.X) {
		return math.NaN()
	}
	return c.Y[i-1] + (c.Y[i]-c.Y[i-1])*(x-c.X[i-1])/(c.X[i]-c.X[i-1])
}

// Resample returns a bootstrap replica of c: its blocks drawn again with
// replacement, which keeps the correlation between points. The draw depends
// only on the replica's number and on Size, so replicas of different
// observables of one ensemble are made of the same graphs.
func (c Curve) Resample(replica int) Curve {
	rng := rand.New(rand.NewPCG(uint64(replica), math.Float64bits(c.Size)))
	out := Curve{Size: c.Size, X: c.X, Y: slices.Clone(c.Y), DY: c.DY}
	n := len(c.Blocks)
	if n < 2 {
		for i := range out.Y {
			out.Y[i] += c.DY[i] * rng.NormFloat64()
		}
		return out
	}
	shift := make([]float64, len(c.Y))
	weight := make([]float64, len(c.Y))
	for range n {
		b := c.Blocks[rng.IntN(n)]
		for i, w := range b.Weight {
			if w > 0 {
				shift[i] += w * (b.Y[i] - c.Y[i])
				weight[i] += w
			}
		}
	}
	// A plain bootstrap underestimates the variance by (n − 1)/n.
	widen := math.Sqrt(float64(n) / float64(n-1))
	for i, w := range weight {
		if w > 0 {
			out.Y[i] += widen * shift[i] / w
		}
	}
	return out
}
