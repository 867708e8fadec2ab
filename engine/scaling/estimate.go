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
		if d := e.replicas[i] - value; !math.IsNaN(d) && !math.IsInf(d, 0) {
			n, sum, squares = n+1, sum+d, squares+d*d
		}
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
	e.variants, e.Drift = variants, max(e.Drift, math.Abs(value-e.Value))
	return e
}

// Derive returns f of several estimates. It applies f replica by replica and
// window by window, so correlations between them carry over into the errors.
// An estimate that did not come from Bootstrap counts as exact.
func Derive(f func(v []float64) float64, from ...Estimate) Estimate {
	args := make([]float64, len(from))
	apply := func(pick func(Estimate) (float64, bool)) float64 {
		for i, e := range from {
			args[i] = e.Value
			if v, ok := pick(e); ok {
				args[i] = v
			}
		}
		return f(args)
	}
	out := Bootstrap(apply(func(Estimate) (float64, bool) { return 0, false }), func(replica int) float64 {
		return apply(func(e Estimate) (float64, bool) {
			if e.replicas == nil {
				return 0, false
			}
			return e.replicas[replica], true
		})
	})
	for _, source := range from {
		for change := range source.variants {
			out = out.Varied(change, apply(func(e Estimate) (float64, bool) {
				v, ok := e.variants[change]
				return v, ok
			}))
		}
	}
	return out
}
