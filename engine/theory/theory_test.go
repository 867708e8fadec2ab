package theory_test

import (
	"fmt"
	"math"
	"testing"

	"rsrlab/engine/theory"
)

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.9g, want %.9g ± %g", what, got, want, tolerance)
	}
}

func TestKnownValuesOfER(t *testing.T) {
	for k, want := range map[float64]float64{2: 0.71883, 3: 0.82459, 4: 0.87262} {
		wantNear(t, fmt.Sprint("x_c at k = ", k), theory.ER(k).XC(), want, 5e-6)
	}
	wantNear(t, "⟨k²⟩(0.9)", theory.ER(2).SecondMoment(0.9), 8.501, 5e-4)
	wantNear(t, "⟨k²⟩(0.8)", theory.ER(2).SecondMoment(0.8), 11.325, 5e-4)
	if u := theory.ER(2).U(0.7); !math.IsInf(u, 1) {
		t.Errorf("u below x_c = %v, want +Inf", u)
	}
}

func TestERDegreesHaveTheClosedFormMoments(t *testing.T) {
	for _, k := range []float64{1.001, 2, 50, 1000} {
		got, err := theory.FromDegrees(theory.ERDegrees(k))
		if err != nil {
			t.Fatal(err)
		}
		wantNear(t, "k0", got.K0, theory.ER(k).K0, 1e-9*k)
		wantNear(t, "u0", got.U0, theory.ER(k).U0, 1e-9*k)
	}
}

func TestTimeIntegratesTheMeanDegree(t *testing.T) {
	f := theory.ER(3)
	wantNear(t, "t(1)", f.Time(1), 0, 1e-15)
	for _, x := range []float64{0.95, 0.8, 0.3} {
		wantNear(t, "dx/dt", 2e-6/(f.Time(x+1e-6)-f.Time(x-1e-6)), -f.MeanDegree(x), 1e-6)
	}
}

func TestRingHasNoTransition(t *testing.T) {
	f, _ := theory.FromDegrees([]float64{0, 0, 7})
	if !math.IsNaN(f.XC()) {
		t.Errorf("x_c = %v, want NaN", f.XC())
	}
	wantNear(t, "⟨k²⟩", f.SecondMoment(0.2), 4, 1e-12)
	rows, err := theory.DegreeFlow([]float64{0, 0, 7}, []float64{0.5}, 8)
	if err != nil {
		t.Fatal(err)
	}
	wantNear(t, "p_2", rows[0][2], 1, 1e-9)
}

func TestDegreeFlowHasTheClosedFormMoments(t *testing.T) {
	for name, start := range map[string][]float64{"er": theory.ERDegrees(2), "3-regular": {0, 0, 0, 1}} {
		f, _ := theory.FromDegrees(start)
		xs := []float64{0.92, 1, 0.96} // later, the tail past the cutoff starts to count
		rows, err := theory.DegreeFlow(start, xs, 300)
		if err != nil {
			t.Fatal(err)
		}
		for i, row := range rows {
			for power, want := range []float64{1, f.MeanDegree(xs[i]), f.SecondMoment(xs[i])} {
				var got float64
				for k, p := range row {
					got += p * math.Pow(float64(k), float64(power))
				}
				wantNear(t, fmt.Sprintf("%s: moment %d at x = %g", name, power, xs[i]), got, want, 1e-5*want)
			}
		}
	}
}

func TestDegreeFlowAtTheTransitionHardlyDependsOnTheCutoff(t *testing.T) {
	xs := []float64{theory.ER(2).XC()}
	short, err := theory.DegreeFlow(theory.ERDegrees(2), xs, 100)
	if err != nil {
		t.Fatal(err)
	}
	long, _ := theory.DegreeFlow(theory.ERDegrees(2), xs, 400)
	for _, k := range []int{1, 2, 10, 50, 100} {
		wantNear(t, fmt.Sprint("p_", k), short[0][k], long[0][k], 0.005*long[0][k])
	}
}

func TestBadInput(t *testing.T) {
	er := theory.ERDegrees(2)
	errorOf := func(_ any, err error) error { return err }
	for name, err := range map[string]error{
		"no links":        errorOf(theory.FromDegrees([]float64{5})),
		"negative weight": errorOf(theory.FromDegrees([]float64{0, 2, -1})),
		"past x_c":        errorOf(theory.DegreeFlow(er, []float64{0.7}, 10)),
		"x is NaN":        errorOf(theory.DegreeFlow(er, []float64{math.NaN()}, 10)),
		"huge degree":     errorOf(theory.DegreeFlow(er, []float64{0.9}, 1e6)),
		"skipped size":    errorOf(theory.RingMasses(9, 4, 1, false)),
	} {
		if err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func BenchmarkDegreeFlow(b *testing.B) {
	for _, maxDegree := range []int{256, 1024} {
		b.Run(fmt.Sprint(maxDegree), func(b *testing.B) {
			for b.Loop() {
				if _, err := theory.DegreeFlow(theory.ERDegrees(2), []float64{0.72}, maxDegree); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func ExampleER() {
	f := theory.ER(2)
	fmt.Printf("x_c = %.5f, where the mean degree is %.3f\n", f.XC(), f.MeanDegree(f.XC()))
	// Output: x_c = 0.71883, where the mean degree is 2.565
}
