package exponents

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mathext"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
)

// tau fits the mass distribution at x* of the largest size: from mass 8, where
// the start is forgotten, to a quarter of the second largest mass, the cutoff.
func tau(ensembles []*ensemble.Ensemble) (scaling.Estimate, error) {
	for _, e := range slices.Backward(ensembles) {
		if peaks, _ := fit.Peaks([]scaling.Curve{e.Counted("m2_ex")}); len(peaks) > 0 {
			x := peaks[0].Value
			return powerLaw(e.MassGroups(x), 8, int(e.Counted("m_second").At(x)/4))
		}
	}
	return scaling.Estimate{}, fmt.Errorf("%w: no size shows its x* yet", scaling.ErrTooLittleData)
}

// lastSizeTau returns τ_s from the last sizes between 4 and N0^0.3, at the largest
// size that has enough of them.
func lastSizeTau(ensembles []*ensemble.Ensemble) outcome {
	for _, e := range slices.Backward(ensembles) {
		if tau, err := powerLaw(e.LastSizeGroups(), 4, int(math.Pow(e.N0(), 0.3))); err == nil {
			return outcome{Estimate: tau}
		}
	}
	return outcome{err: fmt.Errorf("%w: the last sizes show no range of power law yet", scaling.ErrTooLittleData)}
}

// lastSizeGrowth returns D_s from the growth of ⟨N_ℓ²⟩/⟨N_ℓ⟩.
func lastSizeGrowth(ensembles []*ensemble.Ensemble) outcome {
	var scales []fit.Sized
	for _, e := range ensembles {
		if groups := e.LastSizeGroups(); len(groups) >= minGroups {
			scales = append(scales, fit.Sized{Size: e.N0(), Estimate: resampled(groups, uint64(e.Size), momentRatio)})
		}
	}
	return outcomeOf(fit.Growth(scales))
}

// momentRatio returns ⟨v²⟩/⟨v⟩, with each value at the middle of its bin.
func momentRatio(h ensemble.Histogram) float64 {
	var first, second float64
	for bin, count := range h {
		v := float64(ensemble.BinStart(bin)+ensemble.BinStart(bin+1)-1) / 2
		first += float64(count) * v
		second += float64(count) * v * v
	}
	return second / first
}

// minGroups is the fewest groups of graphs whose resampling gives a usable error.
const minGroups = 8

// powerLaw returns the maximum-likelihood exponent of a discrete power law that is
// cut off outside the bins from lo to hi. Unlike a line through the histogram, it
// weighs each bin by what it holds. The drift is from doubling lo or halving hi.
func powerLaw(groups []ensemble.Histogram, lo, hi int) (scaling.Estimate, error) {
	all := ensemble.Sum(groups)
	e := resampled(groups, 0, func(h ensemble.Histogram) float64 { return likeliest(h, lo, hi) })
	if len(groups) < minGroups || math.IsNaN(e.Value+e.SE) {
		return scaling.Estimate{}, fmt.Errorf("%w: the distribution shows no range of power law yet", scaling.ErrTooLittleData)
	}
	return e.Varied("higher start", likeliest(all, 2*lo, hi)).Varied("lower end", likeliest(all, lo, hi/2)), nil
}

// resampled returns f of the groups' sum, with its error from drawing them again.
func resampled(groups []ensemble.Histogram, seed uint64, f func(ensemble.Histogram) float64) scaling.Estimate {
	value := f(ensemble.Sum(groups))
	n := float64(len(groups))
	return scaling.Bootstrap(value, func(replica int) float64 {
		rng := rand.New(rand.NewPCG(uint64(replica), seed))
		drawn := make([]ensemble.Histogram, len(groups))
		for i := range drawn {
			drawn[i] = groups[rng.IntN(len(groups))]
		}
		// Resampling n groups underestimates the variance by (n − 1)/n.
		return value + (f(ensemble.Sum(drawn))-value)*math.Sqrt(n/(n-1))
	})
}

// likeliest maximizes the multinomial likelihood of the bins. It is NaN with
// under an octave of bins or under 50 values.
func likeliest(h ensemble.Histogram, lo, hi int) float64 {
	from, to := ensemble.Bin(lo), min(ensemble.Bin(hi)+1, len(h))
	if to-from < 4 || h[from:to].Total() < 50 {
		return math.NaN()
	}
	logLikelihood := func(exponent float64) (sum float64) {
		tail := func(bin int) float64 { return mathext.Zeta(exponent, float64(ensemble.BinStart(bin))) }
		total := tail(from) - tail(to)
		for bin := from; bin < to; bin++ {
			sum += float64(h[bin]) * math.Log((tail(bin)-tail(bin+1))/total)
		}
		return sum
	}
	// The likelihood has one maximum, so its slope can be bisected.
	const least, most, step = 1.001, 8.0, 1e-4
	low, high := least, most
	for high-low > step/10 {
		mid := (low + high) / 2
		if logLikelihood(mid+step) > logLikelihood(mid-step) {
			low = mid
		} else {
			high = mid
		}
	}
	if low == least || high == most {
		return math.NaN()
	}
	return low
}
