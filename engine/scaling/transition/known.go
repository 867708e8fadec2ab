package transition

import (
	"math"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

// exponentOf returns the quantity that an observable's collapse has as its
// exponent, or "" if it has none with a name.
func exponentOf(observable string) theory.Quantity {
	switch observable {
	case "m_max", "k_max":
		return theory.D
	case "m_second", "k_second":
		return theory.InvSigmaNu
	case "m_max_var", "k_max_var":
		return theory.AlphaOverNu
	case "m2", "m2_ex", "k2":
		return theory.GammaOverNu
	}
	return ""
}

// exactParams returns an observable's collapse in the infinite system, with NaN
// for what is not known.
func exactParams(s engine.Setup, observable string) scaling.Params {
	exact := func(q theory.Quantity) float64 {
		if value, known := theory.Exact(s, q); known {
			return value
		}
		return math.NaN()
	}
	p := scaling.Params{XC: exact(theory.XC), InvNu: exact(theory.InvNu), Exponent: math.NaN()}
	// The exact exponents are those of masses. A degree follows a supernode's surface.
	if strings.HasPrefix(observable, "m") {
		p.Exponent = exact(exponentOf(observable))
	}
	return p
}

// publishedParams returns the paper's collapse of an observable, if it has one.
func publishedParams(s engine.Setup, observable string) (scaling.Params, bool) {
	published := func(xc, invNu, exponent theory.Quantity) (scaling.Params, bool) {
		return scaling.Params{
			XC:       theory.Published(xc).Value,
			InvNu:    theory.Published(invNu).Value,
			Exponent: theory.Published(exponent).Value,
		}, true
	}
	is := func(series paper.Series) bool { return s == series.Setup(s.Seed) }
	scaleFree := is(paper.BA) || is(paper.BATree) // the paper gives no m
	exponent := exponentOf(observable)
	switch {
	case is(paper.Masses) && exponent != "":
		return published(theory.XC, theory.InvNu, exponent)
	case is(paper.K4) && exponent == theory.D:
		return published(theory.K4XC, theory.K4InvNu, theory.K4D)
	case scaleFree && exponent == theory.D:
		return published(theory.BAXC, theory.BAInvNu, theory.BAD)
	case scaleFree && observable == "m2_ex":
		return published(theory.BAXC, theory.BAInvNu, theory.BAGammaOverNu)
	case is(paper.Annealed) && observable == "k2":
		return published(theory.AnnealedXC, theory.AnnealedInvNu, theory.AnnealedGammaOverNu)
	}
	return scaling.Params{}, false
}
