package scaling

import (
	"maps"
	"math"
)

// Replicas is the number of bootstrap replicas behind each standard error,
// which is therefore itself good to about 7%.
const Replicas = 100

// Estimate is a measured number with its two kinds of uncertainty.
type Estimate struct {
	Value float64 `json:"value"`
	// SE is the statistical error, from resampling blocks of graphs.
	SE float64 `json:"se"`
	// Drift is the furthest that Value moves when the window of the fit is
	// changed. It does not shrink with more runs.
	Drift float64 `json:"drift"`

	replicas []float64
	variants map[string]float64
}

// Bootstrap returns value with the standard deviation of measure(0) …
// measure(Replicas − 1) as its error. Replicas that give NaN are left out; if
// most do, SE is NaN.
func Bootstrap(value float64, measure func(replica int) float64) Estimate {
	e := Estimate{Value: value, SE: math.NaN(), replicas: make([]float64, Replicas)}
	var n, sum, squares float64
	for i := range e.replicas {
		e.replicas[i] = measure(i)
		deviation := e.replicas[i] - value
		if math.IsNaN(deviation) || math.IsInf(deviation, 0) {
			continue
		}
		n++
		sum += deviation
		squares += deviation * deviation
	}
	if n > Replicas/2 {
		e.SE = math.Sqrt(max(0, squares-sum*sum/n) / (n - 1))
	}
	return e
}

// Varied returns e with its Drift widened to reach value, which the same
// analysis gave under the named change of window. A NaN is ignored.
func (e Estimate) Varied(change string, value float64) Estimate {
	if math.IsNaN(value) {
		return e
	}
	variants := map[string]float64{change: value}
	maps.Copy(variants, e.variants)
	e.variants = variants
	e.Drift = max(e.Drift, math.Abs(value-e.Value))
	return e
}

// Derive returns f of several estimates. It applies f replica by replica and
// window by window, so correlations between them carry over into the errors.
// An estimate that did not come from Bootstrap counts as exact.
func Derive(f func(v []float64) float64, from ...Estimate) Estimate {
	apply := func(pick func(Estimate) float64) float64 {
		args := make([]float64, len(from))
		for i, e := range from {
			args[i] = pick(e)
		}
		return f(args)
	}
	value := apply(func(e Estimate) float64 { return e.Value })
	out := Bootstrap(value, func(replica int) float64 {
		return apply(func(e Estimate) float64 { return e.inReplica(replica) })
	})
	for _, source := range from {
		for change := range source.variants {
			out = out.Varied(change, apply(func(e Estimate) float64 { return e.underChange(change) }))
		}
	}
	return out
}

func (e Estimate) inReplica(replica int) float64 {
	if e.replicas == nil {
		return e.Value
	}
	return e.replicas[replica]
}

func (e Estimate) underChange(change string) float64 {
	if value, found := e.variants[change]; found {
		return value
	}
	return e.Value
}
