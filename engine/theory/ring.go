package theory

import (
	"fmt"
	"math"
)

// RingMasses returns the exact distribution of cluster masses on a ring of n0
// nodes, once steps of radius b have left n. Element s is the chance that a
// cluster has mass 1 + 2b·s. Targets are uniform, or in proportion to mass if
// byMass is set; on a ring, targets by degree are uniform.
//
// Each step removes 2b nodes, so n0 − n must be a multiple of 2b.
func RingMasses(n0, n, b int, byMass bool) ([]float64, error) {
	q := 2 * b
	if b < 1 || n < 1 || n > n0 || (n0-n)%q != 0 {
		return nil, fmt.Errorf("a ring of %d nodes never has %d left under steps of radius %d", n0, n, b)
	}
	t := (n0 - n) / q
	p := make([]float64, t+1)
	if n == 1 {
		p[t] = 1
		return p, nil
	}
	size := float64(n)
	rest := size - 1
	width := float64(q)
	for s := range p {
		logP := logFactorial(t) - logFactorial(s) - logFactorial(t-s)
		if byMass {
			m := float64(1 + q*s)
			logP += math.Log(rest/size) + float64(s-1)*math.Log(m/float64(n0)) +
				float64(t-s-1)*math.Log1p(-m/float64(n0)) - math.Log(float64(n0))
		} else {
			logP += logRising(1/width, s) + logRising(rest/width, t-s) - logRising(size/width, t)
		}
		p[s] = math.Exp(logP)
	}
	return p, nil
}

// logRising is the logarithm of a·(a + 1)·…·(a + n − 1).
func logRising(a float64, n int) float64 { return logGamma(a+float64(n)) - logGamma(a) }
