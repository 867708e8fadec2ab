package theory

import "math"

// Quantity names a critical point or exponent. Unless the name says otherwise
// it belongs to Erdős–Rényi graphs with k = 2 under b = 1.
type Quantity string

// The quantities for which the paper gives a value.
const (
	XC          Quantity = "x_c"
	InvNu       Quantity = "inv_nu"
	D           Quantity = "D"
	Nu          Quantity = "nu"
	Tau         Quantity = "tau"
	Beta        Quantity = "beta"
	Sigma       Quantity = "sigma"
	Gamma       Quantity = "gamma"
	Alpha       Quantity = "alpha"
	InvSigmaNu  Quantity = "inv_sigma_nu"
	GammaOverNu Quantity = "gamma_over_nu"
	AlphaOverNu Quantity = "alpha_over_nu"
	TauS        Quantity = "tau_s"
	DS          Quantity = "D_s"
	XStar       Quantity = "x_star" // at N* = 10^6

	AnnealedXC          Quantity = "annealed_x_c"
	AnnealedGammaOverNu Quantity = "annealed_gamma_over_nu"
	AnnealedInvNu       Quantity = "annealed_inv_nu"
	K4XC                Quantity = "k4_x_c"
	K4InvNu             Quantity = "k4_inv_nu"
	K4D                 Quantity = "k4_D"
	BAXC                Quantity = "ba_x_c"
	BAInvNu             Quantity = "ba_inv_nu"
	BAD                 Quantity = "ba_D"
	BAGammaOverNu       Quantity = "ba_gamma_over_nu"
)

// Value is a number from the literature. Error is 0 if none was stated.
type Value struct {
	Value float64 `json:"value"`
	Error float64 `json:"error"`
}

// Published returns the value that the paper reports, or NaN if it reports none.
// It is for showing beside a measurement and must never enter one.
func Published(q Quantity) Value {
	v, ok := map[Quantity]Value{
		XC:          {0.688, 0.002},
		InvNu:       {0.225, 0.005},
		D:           {0.60, 0.01},
		Nu:          {4.44, 0.10},
		Tau:         {2.67, 0.03},
		Beta:        {1.78, 0.08},
		Sigma:       {0.375, 0.015},
		Gamma:       {0.88, 0.10},
		Alpha:       {6.8, 0.3},
		InvSigmaNu:  {0.57, 0},
		GammaOverNu: {0.17, 0.03},
		AlphaOverNu: {1.53, 0.02},
		TauS:        {1.40, 0.15},
		DS:          {0.25, 0.05},
		XStar:       {0.645, 0},

		AnnealedXC:          {0.718, 0},
		AnnealedGammaOverNu: {0.112, 0},
		AnnealedInvNu:       {0.225, 0.015},
		K4XC:                {0.865, 0.010},
		K4InvNu:             {0.215, 0.030},
		K4D:                 {0.62, 0.05},
		BAXC:                {1, 0},
		BAInvNu:             {0.18, 0.02},
		BAD:                 {0.5, 0.1},
		BAGammaOverNu:       {0.25, 0.03},
	}[q]
	if !ok {
		return Value{Value: math.NaN()}
	}
	return v
}

// MeanFieldOP returns the exponent of mean-field ordinary percolation as the
// paper's Table I lists it, and whether it lists one.
func MeanFieldOP(q Quantity) (Value, bool) {
	v, ok := map[Quantity]float64{D: 2.0 / 3, Nu: 3, Tau: 2.5, Beta: 1, Sigma: 0.5, Gamma: 1, Alpha: 4}[q]
	return Value{Value: v}, ok
}

// MeanFieldAP is MeanFieldOP for mean-field agglomerative percolation.
func MeanFieldAP(q Quantity) (Value, bool) {
	v, ok := map[Quantity]Value{Nu: {4.4, 0.3}, Tau: {3, 0}, Gamma: {0.5, 0}}[q]
	return v, ok
}
