package theory

import (
	"math"

	"rsrlab/engine/graph"
)

// ER returns the paper's mean field for the giant component of an Erdős–Rényi graph
// of mean degree k. For k ≤ 1 there is no giant component and the fields are NaN.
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
	p := poisson(k)
	p[0] = 0
	for d := 1; d < len(p); d++ {
		someLinkIntoGiant := -math.Expm1(float64(d) * math.Log1p(-s))
		p[d] = p[d] * someLinkIntoGiant / s
	}
	return p
}

// poisson returns Poisson's distribution, as far as it is above rounding error.
func poisson(mean float64) []float64 {
	p := make([]float64, int(mean+12*math.Sqrt(mean))+20)
	for d := range p {
		p[d] = math.Exp(float64(d)*math.Log(mean) - mean - logFactorial(d))
	}
	return p
}

func logFactorial(n int) float64 { return logGamma(float64(n) + 1) }

func logGamma(x float64) float64 {
	v, _ := math.Lgamma(x)
	return v
}
