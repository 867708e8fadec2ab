package ensemble

import (
	"math"
	"slices"
	"testing"
)

func TestTheGridIsFineWhereTheModelTurns(t *testing.T) {
	const size = 100_000
	for changes, turn := range map[string]float64{
		"k=1.1": 0.17, "k=1.3": 0.39, "k=2": 0.70, "k=4": 0.87, "k=40": 0.987, "b=2": 0.95, "target=degree": 0.93,
		"model=regular": 0.625, "model=ba": 0.96, "model=ba m=10": 0.99,
		"model=square": 0.07, "model=triangular": 0.16, "model=square b=2": 0.35, "model=square target=mass": 0.7,
		"model=tree": 0.005, "model=ring target=mass": 0.005,
		"rule=link": 0.398, "rule=link k=10": 0.5, "rule=link model=square": 0.098, "rule=link model=triangular": 0.112,
	} {
		grid := NewSpec(with(t, er(), changes), 1, false).Grid(size)
		reach := min(turn, 1-turn) / 3
		near := slices.DeleteFunc(slices.Clone(grid), func(x float64) bool { return math.Abs(x-turn) > reach })
		least := 15
		if turn < 0.01 {
			least = 9 // a collapse onto x_c = 0 spans decades
		}
		if len(near) < least || len(grid) > 400 {
			t.Errorf("%s: %d points are within %g of %g, and %d in all", changes, len(near), reach, turn, len(grid))
		}
		if len(common(baseGrid(size), grid)) != len(baseGrid(size)) || !(layout{grid: grid, columns: []string{"runs"}}).valid() {
			t.Errorf("%s: the grid lacks a base point, or does not fall", changes)
		}
	}
}

func TestThePapersModelKeepsTheBaseGrid(t *testing.T) {
	for _, size := range []int{2, 1000, 10_000_000} {
		if !slices.Equal(NewSpec(er(), 1, false).Grid(size), baseGrid(size)) {
			t.Errorf("size %d has other points", size)
		}
	}
}
