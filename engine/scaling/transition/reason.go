package transition

import (
	"errors"

	"rsrlab/engine"
)

// NoTransition returns why the setup has no transition between x = 0 and x = 1, or
// nil if it may have one. No number of runs would show one.
func NoTransition(s engine.Setup) error {
	switch {
	case !s.Loopless():
		return nil
	case s.Geometry(0).Shape == engine.RingShape:
		return errors.New("a ring has no transition above x = 0: its supernodes are arcs, which stay small until few are left")
	case s.DegreeLaw() == engine.PowerLawDegrees:
		return errors.New("a Barabási–Albert graph with m = 1 is a tree, which has no transition between x = 1 and x = 0: its hubs grow steadily from the start")
	}
	return errors.New("a critical tree has no transition above x = 0: the larger it is, the later its giant forms")
}

// EndPoint returns the x_c of a setup whose curves scale toward an end of the run:
// 0 for rings and critical trees, and 1 for scale-free graphs. A fit cannot find
// such a point from one side only, so it is best held.
func EndPoint(s engine.Setup) (xc float64, atAnEnd bool) {
	if s.DegreeLaw() == engine.PowerLawDegrees {
		return 1, true
	}
	return 0, s.Loopless()
}
