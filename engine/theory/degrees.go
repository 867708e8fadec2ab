package theory

import (
	"math"

	"rsrlab/engine/graph"
)

// ER returns the flow of the giant component of an Erdős–Rényi graph of mean
// degree k. For k ≤ 1 there is no giant component and the fields are NaN.
func ER(k float64) MeanField {
	p := 1 - graph.GiantShare(k)
	k0 := k * (1 + p)
	return MeanField{K0: k0, U0: k * k * (1 + p + p*p) / k0}
}

// ERDegrees returns the degree distribution within the giant component of an
// Erdős–Rényi graph of mean degree k, as far as it is above rounding error. It
// is Poisson's, less the nodes none of whose links lead into the giant. For
// k ≤ 1 it is nil.
func ERDegrees(k float64) []float64 {
	s := graph.GiantShare(k)
	if math.IsNaN(s) {
		return nil
	}
	p := make([]float64, int(k+12*math.Sqrt(k))+20)
	for d := 1; d < len(p); d++ {
		poisson := math.Exp(float64(d)*math.Log(k) - k - logFactorial(d))
		p[d] = poisson * -math.Expm1(float64(d)*math.Log1p(-s)) / s
	}
	return p
}

func logFactorial(n int) float64 { return logGamma(float64(n) + 1) }

func logGamma(x float64) float64 {
	v, _ := math.Lgamma(x)
	return v
}
