package theory_test

import (
	"fmt"
	"testing"

	"rsrlab/engine/theory"
)

// enumerate follows every sequence of targets on a ring of the given masses
// until n clusters are left, and adds each mass's chance to p.
func enumerate(masses []int, n, b int, byMass bool, chance float64, p map[int]float64) {
	if len(masses) == n {
		for _, m := range masses {
			p[m] += chance / float64(n)
		}
		return
	}
	total := 0
	for _, m := range masses {
		total += m
	}
	for i := range masses {
		next := []int{0}
		for j := range masses {
			if m := masses[(i-b+j+len(masses))%len(masses)]; j <= 2*b {
				next[0] += m
			} else {
				next = append(next, m)
			}
		}
		share := 1 / float64(len(masses))
		if byMass {
			share = float64(masses[i]) / float64(total)
		}
		enumerate(next, n, b, byMass, chance*share, p)
	}
}

func TestRingMassesMatchEnumeration(t *testing.T) {
	for _, c := range []struct{ n0, n, b int }{{9, 3, 1}, {12, 2, 1}, {7, 1, 1}, {5, 5, 1}, {15, 3, 2}, {18, 2, 2}} {
		for _, byMass := range []bool{false, true} {
			masses := make([]int, c.n0)
			for i := range masses {
				masses[i] = 1
			}
			want := map[int]float64{}
			enumerate(masses, c.n, c.b, byMass, 1, want)
			got, err := theory.RingMasses(c.n0, c.n, c.b, byMass)
			if err != nil || len(got) != len(want) && c.n > 1 {
				t.Fatalf("%+v: got %v (%v), want %v", c, got, err, want)
			}
			for s, p := range got {
				wantNear(t, fmt.Sprintf("%+v, by mass %v: p[%d]", c, byMass, s), p, want[1+2*c.b*s], 1e-11)
			}
		}
	}
}

func TestLargeRingIsNormalized(t *testing.T) {
	for _, byMass := range []bool{false, true} {
		p, _ := theory.RingMasses(100_000, 100, 1, byMass)
		var total, mean float64
		for s, chance := range p {
			total += chance
			mean += chance * float64(1+2*s)
		}
		wantNear(t, "total", total, 1, 1e-8)
		wantNear(t, "mean mass", mean, 1000, 1e-5)
	}
}

func ExampleRingMasses() {
	p, _ := theory.RingMasses(9, 3, 1, false)
	for s, chance := range p {
		fmt.Printf("mass %d: %.0f/35\n", 1+2*s, 35*chance)
	}
	// Output:
	// mass 1: 16/35
	// mass 3: 8/35
	// mass 5: 6/35
	// mass 7: 5/35
}
