// Package theory holds what is known about Random Sequential Renormalization
// without simulating it: the solution for infinite random graphs (InfiniteGraph),
// exact critical values (Exact), the exact solution on a ring, and the mean-field
// flow and the values published by Bizhani, Grassberger and Paczuski, Phys. Rev.
// E 84, 066111 (2011).
//
// Throughout, x = N/N0 is the share of nodes left, which falls from 1.
package theory

import (
	"errors"
	"math"
)

// MeanField is the paper's flow of a large, locally tree-like graph with independent
// degrees, under b = 1 and uniform targets. Two moments of the initial degrees fix
// it. It is exact for the annealed model. The giant component of an Erdős–Rényi
// graph has correlated degrees, and Infinite solves that.
type MeanField struct {
	K0 float64 // ⟨k⟩ at the start
	U0 float64 // ⟨k(k−1)⟩/⟨k⟩ at the start
}

// FromDegrees returns the flow that starts with degree k in proportion to p[k].
// The weights need not sum to 1, so a histogram will do.
func FromDegrees(p []float64) (MeanField, error) {
	var total, first, second float64
	for k, w := range p {
		if w < 0 || math.IsNaN(w) || math.IsInf(w, 0) {
			return MeanField{}, errors.New("a degree distribution needs finite weights of 0 or more")
		}
		total += w
		first += w * float64(k)
		second += w * float64(k) * float64(k-1)
	}
	if first == 0 {
		return MeanField{}, errors.New("mean-field theory needs a graph with links")
	}
	return MeanField{K0: first / total, U0: second / first}, nil
}

// XC returns the critical point 1 − k0/(2·u0²), where ⟨k²⟩ diverges. It is NaN
// if u0 ≤ 1, as on a ring, or if the nodes run out first: there is no transition.
func (f MeanField) XC() float64 {
	xc := 1 - f.K0/(2*f.U0*f.U0)
	if f.U0 <= 1 || xc <= 0 {
		return math.NaN()
	}
	return xc
}

// MeanDegree returns ⟨k⟩ = 2 + (k0 − 2)/x. On a graph with loops it holds above
// the critical point; in the annealed model it holds throughout.
func (f MeanField) MeanDegree(x float64) float64 { return 2 + (f.K0-2)/x }

// Time returns t/N0, the integral of dx/⟨k⟩ from x to 1.
func (f MeanField) Time(x float64) float64 {
	return (1-x)/2 - (f.K0-2)/2*f.targeted(x)
}

// U returns ⟨k(k−1)⟩/⟨k⟩. It is +Inf at and below the critical point.
func (f MeanField) U(x float64) float64 {
	ends := f.linkEnds(x)
	gap := ends - f.K0 + f.K0/(f.U0*f.U0)
	if gap <= 0 || x <= f.XC() {
		return math.Inf(1)
	}
	return math.Sqrt(ends / gap)
}

// SecondMoment returns ⟨k²⟩. It is +Inf at and below the critical point.
func (f MeanField) SecondMoment(x float64) float64 { return f.MeanDegree(x) * (f.U(x) + 1) }

// linkEnds is Σk/N0.
func (f MeanField) linkEnds(x float64) float64 { return f.K0 - 2 + 2*x }

// targeted is ∫dt/N: how often a node that has survived to x was the target.
func (f MeanField) targeted(x float64) float64 { return math.Log(f.K0/f.linkEnds(x)) / 2 }
