package layout

import "rsrlab/render/internal/scene"

// Snapshot returns a place for each supernode of one state, indexed by core. It
// costs much less than a Timeline, as it skips the steps before, and so it gives
// other places.
func Snapshot(run *scene.Run, state *scene.State) []Point {
	places := make([]Point, run.N0())
	if g := newGeometry(run); g != nil {
		g.place(run, state, places)
		return places
	}
	bodyOf := make([]int32, run.N0())
	for i, v := range state.Live {
		bodyOf[v] = int32(i)
	}
	ends := make([]int32, len(state.Links))
	for i, v := range state.Links {
		ends[i] = bodyOf[v]
	}
	m := newMultilevel(ends, radii(run, state))
	for done := false; !done; {
		done = m.advance()
	}
	for i, v := range state.Live {
		places[v] = Point{m.sim.Bodies[i].X, m.sim.Bodies[i].Y}
	}
	return places
}
