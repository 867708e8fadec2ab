package transition

import (
	"encoding/csv"
	"io"
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

// A Slope is an effective exponent: the value that each pair of neighbouring sizes
// gives by itself. If it drifts with size, these sizes have not reached the limit.
type Slope struct {
	Quantity theory.Quantity `json:"quantity"`
	Method   string          `json:"method"`
	Pairs    []Pair          `json:"pairs"`
}

// Slopes returns D, 1/ν, γ/ν, γ and τ, in that order. No value of x_c enters them.
// A pair of sizes that does not give an exponent yet is left out of its list.
func Slopes(ensembles []*ensemble.Ensemble) []Slope {
	return slopesOf(curvesOf(ensembles, "m_ratio"), curvesOf(ensembles, "m_max"), curvesOf(ensembles, "m2_ex"))
}

// sizeScales are the three numbers of one size whose growth the slopes measure.
type sizeScales struct {
	size      float64
	mass      scaling.Estimate // M_max, half way through the transition
	sharpness scaling.Estimate // 1 over the width of the transition
	peak      scaling.Estimate // the height of m2_ex
}

func scalesOf(ratio, largestMass, m2Ex scaling.Curve) sizeScales {
	ratios := resample(ratio)
	massAtMiddle := func(ratio, mass scaling.Curve) float64 { return mass.At(fallsTo(ratio, middleRatio)) }
	s := sizeScales{size: ratio.Size}
	s.mass = scaling.Bootstrap(massAtMiddle(ratio, largestMass), func(i int) float64 {
		return massAtMiddle(ratios.replicas[i], largestMass.Resample(i))
	})
	s.sharpness = scaling.Bootstrap(1/fallWidth(ratio), func(i int) float64 { return 1 / fallWidth(ratios.replicas[i]) })
	_, s.peak, _ = scaling.Peak(m2Ex) // without a peak it is 0, which gives no power
	return s
}

// slopesOf takes three lists of curves, all at the same sizes.
func slopesOf(ratios, largestMasses, m2Ex []scaling.Curve) []Slope {
	d := Slope{Quantity: theory.D, Method: "growth of M_max where m_second/m_max is 0.25"}
	invNu := Slope{Quantity: theory.InvNu, Method: "narrowing of the fall of m_second/m_max from 0.4 to 0.1"}
	gammaOverNu := Slope{Quantity: theory.GammaOverNu, Method: "growth of the peak of m2_ex"}
	gamma := Slope{Quantity: theory.Gamma, Method: "(γ/ν)/(1/ν)"}
	tau := Slope{Quantity: theory.Tau, Method: "(1 + D)/D"}

	var scales []sizeScales
	for i := range min(len(ratios), len(largestMasses), len(m2Ex)) {
		scales = append(scales, scalesOf(ratios[i], largestMasses[i], m2Ex[i]))
	}
	for i := 1; i < len(scales); i++ {
		small, large := scales[i-1], scales[i]
		growth := func(v []float64) float64 { return power(v[0], v[1], small.size, large.size) }
		add := func(to *Slope, e scaling.Estimate) {
			if isFinite(e.Value) && isFinite(e.SE) {
				to.Pairs = append(to.Pairs, Pair{Small: small.size, Large: large.size, Estimate: e})
			}
		}
		mass := scaling.Derive(growth, small.mass, large.mass)
		sharpness := scaling.Derive(growth, small.sharpness, large.sharpness)
		peak := scaling.Derive(growth, small.peak, large.peak)
		add(&d, mass)
		add(&invNu, sharpness)
		add(&gammaOverNu, peak)
		add(&gamma, scaling.Derive(func(v []float64) float64 { return v[0] / v[1] }, peak, sharpness))
		add(&tau, scaling.Derive(func(v []float64) float64 { return (1 + v[0]) / v[0] }, mass))
	}
	return []Slope{d, invNu, gammaOverNu, gamma, tau}
}

func isFinite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// WriteSlopes writes slopes as CSV, one row for each exponent and pair of sizes.
func WriteSlopes(w io.Writer, slopes []Slope) error {
	rows := [][]string{{"quantity", "n0_small", "n0_large", "value", "se", "method"}}
	for _, s := range slopes {
		for _, p := range s.Pairs {
			rows = append(rows, []string{
				string(s.Quantity), ensemble.Cell(math.Round(p.Small)), ensemble.Cell(math.Round(p.Large)),
				ensemble.Cell(p.Value), ensemble.Cell(p.SE), s.Method,
			})
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
