package scaling

import (
	"fmt"
	"math"
	"slices"
)

// crest is the share of a peak's height above which it is fitted. A share,
// unlike a width in x, cuts the peaks of all sizes alike.
const crest = 0.75

// Peak returns the position and height of c's maximum, from a parabola through
// its crest. The peak of m2_ex is the effective critical point x*.
func Peak(c Curve) (x, height Estimate, err error) {
	x0, y0 := vertex(c)
	if math.IsNaN(x0) {
		return x, height, fmt.Errorf("%w: the curve at N0 = %.0f has no peak between its ends", ErrTooLittleData, c.Size)
	}
	var xs, ys [Replicas]float64
	for i := range Replicas {
		xs[i], ys[i] = vertex(c.Resample(i))
	}
	x = Bootstrap(x0, func(i int) float64 { return xs[i] })
	height = Bootstrap(y0, func(i int) float64 { return ys[i] })
	if !(x.SE > 0) {
		return Estimate{}, Estimate{}, fmt.Errorf("%w: the peak at N0 = %.0f has no error bar yet", ErrTooLittleData, c.Size)
	}
	return x, height, nil
}

// vertex returns the top of the parabola, or NaN if the maximum is at an end.
// The weights fade to nothing at the crest's edge, so that the result does not
// jump when a point crosses it.
func vertex(c Curve) (x, y float64) {
	if len(c.Y) < 3 {
		return math.NaN(), math.NaN()
	}
	top := slices.Index(c.Y, slices.Max(c.Y))
	if top <= 0 || top == len(c.Y)-1 {
		return math.NaN(), math.NaN()
	}
	floor := crest * c.Y[top]
	lo, hi := top-1, top+1
	for lo > 0 && c.Y[lo-1] > floor {
		lo--
	}
	for hi < len(c.Y)-1 && c.Y[hi+1] > floor {
		hi++
	}

	// The normal equations of y = level + slope·d + bend·d², with d = x − X[top].
	var moments [5]float64 // Σ w·d^p
	var sums [3]float64    // Σ w·d^p·y
	for i := lo; i <= hi; i++ {
		spacing := c.X[min(i+1, len(c.X)-1)] - c.X[max(i-1, 0)]
		term := spacing * max(c.Y[i]/c.Y[top]-crest, 1e-4) // w·d^p, from p = 0
		for p := range moments {
			moments[p] += term
			if p < len(sums) {
				sums[p] += term * c.Y[i]
			}
			term *= c.X[i] - c.X[top]
		}
	}
	// Cramer's rule, on the three columns of their matrix.
	u, v, w := [3]float64(moments[:3]), [3]float64(moments[1:4]), [3]float64(moments[2:])
	det := determinant(u, v, w)
	level := determinant(sums, v, w) / det
	slope := determinant(u, sums, w) / det
	bend := determinant(u, v, sums) / det

	d := -slope / (2 * bend)
	x = c.X[top] + d
	if !(bend < 0) || x < c.X[lo] || x > c.X[hi] {
		return c.X[top], c.Y[top] // a crest too ragged for a parabola
	}
	return x, level + slope*d/2
}

func determinant(a, b, c [3]float64) float64 {
	return a[0]*(b[1]*c[2]-b[2]*c[1]) - a[1]*(b[0]*c[2]-b[2]*c[0]) + a[2]*(b[0]*c[1]-b[1]*c[0])
}
