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

	clocks := make([]float64, len(xs))
	for i, x := range xs {
		clocks[i] = f.targeted(x)
	}
	return integrateDegrees(start, f.K0, clocks, maxDegree), nil
}

// integrateDegrees returns the degree distribution at each of the clock times s.
func integrateDegrees(start []float64, meanDegree float64, clocks []float64, maxDegree int) [][]float64 {
	// Degrees past maxDegree are carried too, since they leak downward.
	solver := newDegreeSolver(meanDegree, start, max(maxDegree+maxDegree/2+16, len(start)))
	rows := make([][]float64, len(clocks))
	for _, s := range slices.Compact(slices.Sorted(slices.Values(clocks))) {
		solver.advanceTo(s)
		for i := range clocks {
			if clocks[i] == s {
				rows[i] = solver.snapshot(maxDegree)
			}
		}
	}
	return rows
}

// end is the least x that the flow reaches.
func (f MeanField) end() float64 {
	if xc := f.XC(); !math.IsNaN(xc) {
		return xc
	}
	return max(0, 1-f.K0/2)
}

// degreeSolver is the state of the integration.
type degreeSolver struct {
	k0, s  float64
	p      []float64
	radius []float64 // powers of the circle's radius
	fft    *fourier.FFT
	series []float64    // coefficients of a polynomial
	values []complex128 // the same polynomial around a circle
}

func newDegreeSolver(meanDegree float64, start []float64, degrees int) *degreeSolver {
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
	return &degreeSolver{
		k0:     meanDegree,
		p:      p,
		radius: radius,
		fft:    fourier.NewFFT(n),
		series: make([]float64, n),
		values: make([]complex128, n/2+1),
	}
}

func (solver *degreeSolver) snapshot(maxDegree int) []float64 {
	row := make([]float64, maxDegree+1)
	for k := range row {
		row[k] = max(0, solver.p[k])
	}
	return row
}

func (solver *degreeSolver) advanceTo(s float64) {
	// Degree k decays at rate k + 1, which bounds a stable step.
	steps := math.Ceil((s - solver.s) * max(float64(len(solver.p)), 400))
	h := (s - solver.s) / steps
	slope := make([]float64, len(solver.p))
	trial := make([]float64, len(solver.p))
	next := make([]float64, len(solver.p))
	for range int(steps) {
		copy(next, solver.p)
		clear(slope)
		for _, stage := range rungeKutta() {
			for k := range trial {
				trial[k] = solver.p[k] + stage.at*h*slope[k]
			}
			solver.derivative(slope, trial, solver.s+stage.at*h)
			for k := range next {
				next[k] += h * stage.weight * slope[k]
			}
		}
		copy(solver.p, next)
		solver.s += h
	}
	solver.s = s
}

// A rungeKuttaStage takes the rates at a share of the step, and gives them a weight.
type rungeKuttaStage struct{ at, weight float64 }

// rungeKutta returns the stages of the classical fourth-order method.
func rungeKutta() [4]rungeKuttaStage {
	return [4]rungeKuttaStage{{0, 1.0 / 6}, {0.5, 1.0 / 3}, {0.5, 1.0 / 3}, {1, 1.0 / 6}}
}

// derivative sets slope to dp/ds. The composition G(G′/⟨k⟩) is evaluated around
// a circle and transformed back to its coefficients.
func (solver *degreeSolver) derivative(slope, p []float64, s float64) {
	// The exact ⟨k⟩, which the truncated p would underestimate.
	ends := solver.k0 * math.Exp(-2*s)
	mean := 2 * ends / (ends - solver.k0 + 2)

	clear(solver.series)
	for k := 1; k < len(p); k++ {
		solver.series[k-1] = float64(k) * p[k] / mean * solver.radius[k-1]
	}
	solver.fft.Coefficients(solver.values, solver.series)
	for i, z := range solver.values {
		solver.values[i] = evaluate(p, z)
	}
	solver.fft.Sequence(solver.series, solver.values)
	for k := range slope {
		slope[k] = solver.series[k]/(float64(len(solver.series))*solver.radius[k]) + (mean-1-float64(k))*p[k]
	}
}

// evaluate returns Σ p_k·z^k for |z| ≤ 1, stopping once z^k is negligible.
func evaluate(p []float64, z complex128) complex128 {
	var sum complex128
	power := complex(1, 0)
	for _, c := range p {
		sum += complex(c*real(power), c*imag(power))
		power *= z
		if math.Abs(real(power))+math.Abs(imag(power)) < 1e-16 {
			break
		}
	}
	return sum
}
