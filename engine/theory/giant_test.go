package theory

import (
	"math"
	"testing"
)

// The wanted values are those to which an independent solver, with semi-Lagrangian
// steps, converges on Erdős–Rényi graphs with k = 2.
func TestHistoryWithNoHitHasTheConvergedMass(t *testing.T) {
	xs := []float64{0.68, 0.66, 0.64, 0.6, 0.5, 0.3, 0.1}
	want := []float64{0.00175, 0.00982, 0.02357, 0.06271, 0.19409, 0.49849, 0.82149}
	const noHits = 0 // a history that stands for no runs is never hit
	got := follow(firstState(Infinite{Model: "er", K: 2}.start())).mean(xs, noHits)
	for i, x := range xs {
		if mass := got[i][readMMax]; !(math.Abs(mass-want[i]) <= 5e-6+3e-4*want[i]) {
			t.Errorf("m_max at x = %g is %.6f, want %.5f", x, mass, want[i])
		}
	}
}
