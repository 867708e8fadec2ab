package random

import (
	"math"
	"testing"
)

// From the state 1, 2, 3, 4 the reference generator's first outputs are
// 41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205.
func TestStreamIsXoshiro(t *testing.T) {
	s := Stream{1, 2, 3, 4}
	for i, out := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205} {
		got, want := s.Below(1<<30), int32(out>>34)
		if got != want {
			t.Errorf("draw %d: got %d, want %d", i, got, want)
		}
	}
}

// With this bound, a draw that did not reject would favour one residue in three.
func TestBelowHasNoBias(t *testing.T) {
	const draws, bound = 300_000, 3 << 29
	s := New(7)
	var counts [3]float64
	for range draws {
		counts[s.Below(bound)%3]++
	}
	for residue, got := range counts {
		if se := math.Sqrt(draws * 2.0 / 9); math.Abs(got-draws/3) > 4*se {
			t.Errorf("residue %d: got %v draws, want %d ± %.0f", residue, got, draws/3, se)
		}
	}
}

// The second bound has a quarter of the draws rejected.
func TestFillIsBelowOverAndOver(t *testing.T) {
	for _, bound := range []int32{10, 3 << 29} {
		filled, single := New(7), New(7)
		list := make([]int32, 100)
		filled.Fill(list, bound)
		for i, got := range list {
			want := single.Below(bound)
			if got != want {
				t.Fatalf("draw %d below %d: got %d, want %d", i, bound, got, want)
			}
		}
		shuffle := make([]int32, 10)
		filled.FillForShuffle(shuffle, bound)
		for i, got := range shuffle {
			want := int32(i) + single.Below(bound-int32(i))
			if got != want {
				t.Fatalf("swap %d among %d: got %d, want %d", i, bound, got, want)
			}
		}
		if filled != single {
			t.Errorf("below %d: the streams have parted", bound)
		}
	}
}
