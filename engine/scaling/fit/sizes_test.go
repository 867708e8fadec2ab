package fit_test

import (
	"errors"
	"testing"

	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
	"rsrlab/engine/scaling/internal/scalingtest"
)

func TestPeaksGiveThePlantedExponents(t *testing.T) {
	var xc, invNu, exponent []float64
	for seed := range uint64(40) {
		curves := scalingtest.Planted(seed, planted, scalingtest.Bump, 1e3, 3e3, 1e4, 3e4, 1e5)
		e, err := fit.Extrapolate(curves)
		if err != nil {
			t.Fatal(err)
		}
		_, heights := fit.Peaks(curves)
		growth, err := fit.Growth(heights)
		if err != nil {
			t.Fatal(err)
		}
		xc = append(xc, (e.XC.Value-planted.XC)/e.XC.SE)
		invNu = append(invNu, (e.InvNu.Value-planted.InvNu)/e.InvNu.SE)
		exponent = append(exponent, (growth.Value-planted.Exponent)/growth.SE)
	}
	wantCoverage(t, "x_c", xc)
	wantCoverage(t, "1/ν", invNu)
	wantCoverage(t, "growth", exponent)
}

func TestExtrapolateKeepsThePeaksOfTooFewSizes(t *testing.T) {
	e, err := fit.Extrapolate(scalingtest.Planted(1, planted, scalingtest.Bump, 1e3, 1e4, 1e5))
	if !errors.Is(err, scaling.ErrTooLittleData) || len(e.XStar) != 3 {
		t.Errorf("got %d peaks and error %v", len(e.XStar), err)
	}
}
