package layout

import "rsrlab/render/internal/scene"

// A keyFrame is the relaxed layout of one step.
type keyFrame struct {
	t      int
	places []keyPlace
}

// A keyPlace is a supernode in a key frame.
type keyPlace struct {
	core, mass int32
	x, y       float32
	// dx and dy are its drift until the next key frame.
	dx, dy float32
}

// centresOfMass puts each supernode of a later state at its parts' centre of
// mass, once they have made the given share of their drift.
func (k keyFrame) centresOfMass(state *scene.State, drift float64, dst []Point) {
	for _, v := range state.Live {
		dst[v] = Point{}
	}
	for i := range k.places {
		p := &k.places[i]
		v := state.Owner[p.core]
		share := float64(p.mass) / float64(state.Mass[v])
		dst[v].X += share * (float64(p.x) + drift*float64(p.dx))
		dst[v].Y += share * (float64(p.y) + drift*float64(p.dy))
	}
}
