package scene

import (
	"math"
	"testing"
)

// followerPairs returns leaders and followers that take longer, shorter and
// other steps, on the same graph or not, and one that ends early.
func followerPairs(t *testing.T) [][2]*Run {
	box := newRun(t, setupOf(t), 200)
	link := newRun(t, setupOf(t, "rule", "link"), 200)
	return [][2]*Run{
		{box, box}, {box, link}, {link, box},
		{box, newRun(t, setupOf(t, "model", "ba", "b", "2"), 200)},
		{box, newRun(t, setupOf(t, "model", "annealed"), 200)},
	}
}

func TestAFollowerShowsItsFirstStateAtOrBelowTheLeadersX(t *testing.T) {
	for i, runs := range followerPairs(t) {
		leader := NewPlayer(runs[0])
		follower := NewFollower(runs[1], leader)
		for step := range runs[0].Steps() + 1 {
			leader.Seek(step)
			want := 0
			for want < runs[1].Steps() && runs[1].X(want) > runs[0].X(step) {
				want++
			}
			if follower.T() != want {
				t.Fatalf("pair %d: at the leader's step %d the follower is at %d, want %d", i, step, follower.T(), want)
			}
		}
	}
}

// The stage marks a step's roles by Wait, so they come at the right moment only if it is true.
func TestAFollowerKnowsWhenItWillStep(t *testing.T) {
	for i, runs := range followerPairs(t) {
		leader := NewPlayer(runs[0])
		leader.Speed = 100
		follower := NewFollower(runs[1], leader)
		leader.Play()
		for follower.T() < runs[1].Steps() {
			from := follower.T()
			wait := follower.Wait()
			if !follower.Playing() || math.Abs(follower.Dwell(from)-wait) > 1e-5 {
				t.Fatalf("pair %d, step %d: it stays %g s, and has %g s to wait", i, from, follower.Dwell(from), wait)
			}
			leader.Advance(wait - 1e-6)
			before, next := follower.T(), follower.Next()
			leader.Advance(2e-6)
			if before != from || follower.T() != next {
				t.Fatalf("pair %d: from step %d it went to %d and %d, and foresaw %d", i, from, before, follower.T(), next)
			}
		}
	}
}
