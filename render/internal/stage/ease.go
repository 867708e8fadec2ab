package stage

import "math"

// A spring is one frame of a critically damped spring, solved exactly so that
// the motion does not depend on the frame rate.
type spring struct{ rate, dt, decay float64 }

// newSpring returns a spring that closes nine tenths of a gap in 3.9/rate
// seconds, or all of it at once if cut is set.
func newSpring(rate, dt float64, cut bool) spring {
	if cut {
		return spring{}
	}
	return spring{rate, dt, math.Exp(-rate * dt)}
}

// An eased value follows a goal smoothly.
type eased struct{ at, speed float64 }

// follow moves e for one frame, and returns a measure of the motion left.
func (e *eased) follow(goal float64, s *spring) (unrest float64) {
	gap := e.at - goal
	pull := (e.speed + s.rate*gap) * s.dt
	gap = (gap + pull) * s.decay
	e.at = goal + gap
	e.speed = (e.speed - s.rate*pull) * s.decay
	return gap*gap + 0.02*e.speed*e.speed
}

// approach moves value toward goal by at most step.
func approach(value, goal, step float32) float32 {
	switch {
	case value+step < goal:
		return value + step
	case value-step > goal:
		return value - step
	}
	return goal
}

// fadeStep returns the share of a fade of so many seconds that passes in a frame.
func fadeStep(dt, seconds float64, cut bool) float32 {
	if cut {
		return 1
	}
	return float32(dt / seconds)
}

// smooth rises gently from 0, at or below from, to 1, at or above to.
func smooth(from, to, x float64) float64 {
	if x <= from {
		return 0
	}
	if x >= to {
		return 1
	}
	x = (x - from) / (to - from)
	return x * x * (3 - 2*x)
}

func clamp(x, lo, hi float64) float64 { return min(max(x, lo), hi) }
