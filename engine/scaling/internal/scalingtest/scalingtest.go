// Package scalingtest provides data with known answers to the tests of scaling and fit.
package scalingtest

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rsrlab/engine/internal/shared"
	"rsrlab/engine/scaling"
)

// Percolation returns Oliver Melchert's order parameter of 2D site percolation
// (github.com/omelchert/autoScale). It skips the test if RSR_SHARED is not set.
func Percolation(t *testing.T) []scaling.Curve {
	t.Helper()
	var curves []scaling.Curve
	for _, size := range []int{128, 256, 512} {
		text := shared.Read(t, fmt.Sprintf("collapse/orderParam_L%d.dat", size))
		var rows [][3]float64
		for line := range strings.Lines(string(text)) {
			var r [3]float64
			if _, err := fmt.Sscan(line, &r[0], &r[1], &r[2]); err == nil {
				rows = append(rows, r)
			}
		}
		slices.SortFunc(rows, func(a, b [3]float64) int { return cmp.Compare(a[0], b[0]) })
		c := scaling.Curve{Size: float64(size)}
		for _, r := range rows {
			c.X = append(c.X, r[0])
			c.Y = append(c.Y, r[1])
			c.DY = append(c.DY, r[2])
		}
		curves = append(curves, c)
	}
	return curves
}

// Planted returns noisy curves that obey y = N0^Exponent·shape(z) exactly. As in
// a real run, the noise is strongly correlated along x: each block is shifted
// and stretched as a whole, with only a little noise of each point's own.
func Planted(seed uint64, p scaling.Params, shape func(z float64) float64, sizes ...float64) []scaling.Curve {
	const blocks, points = 32, 31
	rng := rand.New(rand.NewPCG(seed, 0))
	var curves []scaling.Curve
	for _, size := range sizes {
		// The fraction gives each data set bootstrap draws of its own.
		c := scaling.Curve{Size: size + rng.Float64(), Y: make([]float64, points), DY: make([]float64, points)}
		for i := range points {
			c.X = append(c.X, p.XC*(0.8+0.01*float64(i)))
		}
		zs := p.Rescale(c).X
		for range blocks {
			var b scaling.Block
			level, tilt := 0.05*rng.NormFloat64(), 0.03*rng.NormFloat64()
			for i, z := range zs {
				y := math.Pow(c.Size, p.Exponent) * shape(z) * (1 + level + tilt*math.Tanh(z) + 0.01*rng.NormFloat64())
				b.Y = append(b.Y, y)
				b.Weight = append(b.Weight, 1)
				c.Y[i] += y / blocks
			}
			c.Blocks = append(c.Blocks, b)
		}
		for i := range points {
			for _, b := range c.Blocks {
				c.DY[i] = math.Hypot(c.DY[i], (b.Y[i]-c.Y[i])/math.Sqrt(blocks*(blocks-1)))
			}
		}
		curves = append(curves, c)
	}
	return curves
}

// Rise is shaped like an order parameter.
func Rise(z float64) float64 { return 0.1 + math.Log1p(math.Exp(-2*z)) }

// Bump is shaped like a susceptibility. Its peak is 1, at z = −0.5.
func Bump(z float64) float64 { return 1 / (1 + (z+0.5)*(z+0.5)) }
