package theory

import "rsrlab/engine"

// Exact returns a value that is known for the setup's infinite system without any
// fit: its critical point XC, or an exponent. Exponents are in terms of the number
// of nodes, so on a lattice of side L the usual 1/ν and D are twice these.
//
// The values for RSR on er and regular graphs are derived in docs/infinite.md. That
// RSR on the triangular lattice has the exponents of ordinary percolation is the
// finding of Christensen et al., EPL 97, 16004 (2012).
func Exact(s engine.Setup, q Quantity) (float64, bool) {
	if q == XC {
		return s.CriticalPoint()
	}
	v, ok := exactExponents(s)[q]
	return v, ok
}

func exactExponents(s engine.Setup) map[Quantity]float64 {
	link := s.Rule == engine.LinkRule
	paperRule := !link && s.B == 1 && s.Target == "uniform"
	randomGraph := s.DegreeLaw() == engine.PoissonDegrees || s.DegreeLaw() == engine.EqualDegrees
	shape := s.Geometry(0).Shape
	switch {
	case link && randomGraph:
		return fromScaling(1.0/3, 2.0/3)
	case link && shape == engine.SquareShape, (link || paperRule) && shape == engine.TriangularShape:
		return fromScaling(3.0/8, 91.0/96)
	case paperRule && randomGraph:
		return map[Quantity]float64{Tau: 3, Gamma: 0.5}
	case paperRule && s.Model == "tree":
		return map[Quantity]float64{InvNu: 0.5, Nu: 2}
	}
	return nil
}

// fromScaling returns the exponents of ordinary percolation, which all follow from
// 1/ν and D.
func fromScaling(invNu, d float64) map[Quantity]float64 {
	return map[Quantity]float64{
		InvNu:       invNu,
		D:           d,
		Nu:          1 / invNu,
		Tau:         1 + 1/d,
		Beta:        (1 - d) / invNu,
		Sigma:       invNu / d,
		InvSigmaNu:  d,
		Gamma:       (2*d - 1) / invNu,
		GammaOverNu: 2*d - 1,
		Alpha:       2 * d / invNu,
		AlphaOverNu: 2 * d,
	}
}
