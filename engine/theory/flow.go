package theory

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
)

// maxFlowDegree keeps DegreeFlow within about a minute.
const maxFlowDegree = 4096

// DegreeFlow returns the mean-field degree distribution at each of xs: row i
// holds p_k(xs[i]) for k = 0 … maxDegree. The flow starts with degree k in
// proportion to start[k], and xs must lie between its critical point and 1.
//
// With s = ∫dt/N, the generating function G(z) = Σ p_k·z^k obeys
//
//	dG/ds = G(G′(z)/⟨k⟩) + (⟨k⟩ − 1)·G(z) − z·G′(z),
//
// which is integrated by fourth-order Runge–Kutta. Values below about 1e-13 are
// rounding noise. The cost grows as maxDegree² or a little faster.
func DegreeFlow(start, xs []float64, maxDegree int) ([][]float64, error) {
	f, err := FromDegrees(start)
	if err != nil {
		return nil, err
	}
	if highest := max(maxDegree, len(start)-1); maxDegree < 1 || highest > maxFlowDegree {
		return nil, fmt.Errorf("the degree flow follows degrees from 1 to %d, not up to %d", maxFlowDegree, highest)
	}
	for _, x := range xs {
		if !(x > 0 && x <= 1 && f.linkEnds(x) > 0) || x < f.XC() {
			return nil, fmt.Errorf("the mean-field flow ends at x = %.5g and does not reach x = %g", f.end(), x)
		}
	}

	// Degrees past maxDegree are carried too, since they leak downward.
	fl := newFlow(f, start, max(maxDegree+maxDegree/2+16, len(start)))
	order := slices.Clone(xs)
	slices.Sort(order)
	rows := make([][]float64, len(xs))
	for _, x := range slices.Backward(slices.Compact(order)) {
		fl.advanceTo(f.targeted(x))
		for i := range xs {
			if xs[i] == x {
				rows[i] = fl.snapshot(maxDegree)
			}
		}
	}
	return rows, nil
}

// end is the least x that the flow reaches.
func (f MeanField) end() float64 {
	if xc := f.XC(); !math.IsNaN(xc) {
		return xc
	}
	return max(0, 1-f.K0/2)
}

// flow is the state of the integration.
type flow struct {
	k0, s  float64
	p      []float64
	radius []float64 // powers of the circle's radius
	fft    *fourier.FFT
	series []float64    // coefficients of a polynomial
	values []complex128 // the same polynomial around a circle
}

func newFlow(f MeanField, start []float64, degrees int) *flow {
	p := make([]float64, degrees)
	var total float64
	for _, w := range start {
		total += w
	}
	for k, w := range start {
		p[k] = w / total
	}
	n := 2 << bits.Len(uint(degrees))
	// On the unit circle, degree k + n would pass for degree k. A slightly
	// smaller circle damps that ten thousand times.
	radius := make([]float64, degrees)
	for k := range radius {
		radius[k] = math.Pow(1e-4, float64(k)/float64(n))
	}
	return &flow{k0: f.K0, p: p, radius: radius, fft: fourier.NewFFT(n), series: make([]float64, n), values: make([]complex128, n/2+1)}
}

func (fl *flow) snapshot(maxDegree int) []float64 {
	row := make([]float64, maxDegree+1)
	for k := range row {
		row[k] = max(0, fl.p[k])
	}
	return row
}

func (fl *flow) advanceTo(s float64) {
	// Degree k decays at rate k + 1, which bounds a stable step.
	steps := math.Ceil((s - fl.s) * max(float64(len(fl.p)), 400))
	h := (s - fl.s) / steps
	slope, trial, next := make([]float64, len(fl.p)), make([]float64, len(fl.p)), make([]float64, len(fl.p))
	for range int(steps) {
		copy(next, fl.p)
		clear(slope)
		for _, stage := range [4]struct{ at, weight float64 }{{0, 1}, {0.5, 2}, {0.5, 2}, {1, 1}} {
			for k := range trial {
				trial[k] = fl.p[k] + stage.at*h*slope[k]
			}
			fl.derivative(slope, trial, fl.s+stage.at*h)
			for k := range next {
				next[k] += h * stage.weight / 6 * slope[k]
			}
		}
		copy(fl.p, next)
		fl.s += h
	}
	fl.s = s
}

// derivative sets slope to dp/ds. The composition G(G′/⟨k⟩) is evaluated around
// a circle and transformed back to its coefficients.
func (fl *flow) derivative(slope, p []float64, s float64) {
	// The exact ⟨k⟩, which the truncated p would underestimate.
	ends := fl.k0 * math.Exp(-2*s)
	mean := 2 * ends / (ends - fl.k0 + 2)

	clear(fl.series)
	for k := 1; k < len(p); k++ {
		fl.series[k-1] = float64(k) * p[k] / mean * fl.radius[k-1]
	}
	fl.fft.Coefficients(fl.values, fl.series)
	for i, z := range fl.values {
		fl.values[i] = evaluate(p, z)
	}
	fl.fft.Sequence(fl.series, fl.values)
	for k := range slope {
		slope[k] = fl.series[k]/(float64(len(fl.series))*fl.radius[k]) + (mean-1-float64(k))*p[k]
	}
}

// evaluate returns Σ p_k·z^k for |z| ≤ 1, stopping once z^k is negligible.
func evaluate(p []float64, z complex128) complex128 {
	var sum complex128
	power := complex(1, 0)
	for _, c := range p {
		sum += complex(c*real(power), c*imag(power))
		if power *= z; math.Abs(real(power))+math.Abs(imag(power)) < 1e-16 {
			break
		}
	}
	return sum
}
