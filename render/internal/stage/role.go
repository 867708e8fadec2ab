package stage

import (
	"math"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

// A Role is a node's part in a step. Each has a mark of its own shape and colour.
type Role uint8

// The roles.
const (
	noRole Role = iota
	Target
	Absorbed
	Relinked
)

// Paint draws the role's mark around a disc of radius r. unit is a fine line's width.
func (role Role) Paint(p Painter, th *theme.Theme, x, y, r, unit, opacity float32) {
	r += 3.4 * unit
	switch role {
	case Target:
		p.Ring(x, y, r+3*unit, 9*unit, faded(th.Target, 0.16*opacity))
		p.Ring(x, y, r, 2.4*unit, faded(th.Target, opacity))
		p.Ring(x, y, r+3.6*unit, 1.1*unit, faded(th.Target, opacity))
	case Absorbed:
		p.Ring(x, y, r, 2*unit, faded(th.Absorbed, opacity))
	case Relinked:
		dashes := min(max(int(r/unit*0.8), 6), 60)
		for i := range dashes {
			sin0, cos0 := sincos(2 * math.Pi * float64(i) / float64(dashes))
			sin1, cos1 := sincos(2 * math.Pi * (float64(i) + 0.45) / float64(dashes))
			p.Line(x+r*cos0, y+r*sin0, x+r*cos1, y+r*sin1, 1.8*unit, faded(th.Relinked, opacity))
		}
	}
}

func sincos(angle float64) (sin, cos float32) {
	s, c := math.Sincos(angle)
	return float32(s), float32(c)
}

// markFadeTime is how many seconds a mark takes to appear.
const markFadeTime = 0.16

// A preview says which of the coming steps have their roles marked. While a run
// plays, a step's target is marked first, then those that it absorbs, and then
// the step is made.
type preview struct {
	// targetsTo and absorbedTo are the last steps that have those roles marked.
	targetsTo, absorbedTo int
	// relinked marks the next step's re-linked nodes.
	relinked bool
	// large also marks roles that cover much of the graph, which would flicker at speed.
	large bool
}

// previewNone marks nothing after t steps.
func previewNone(t int) preview { return preview{targetsTo: t, absorbedTo: t} }

// previewNext marks all roles of the step after t.
func previewNext(t int) preview {
	return preview{targetsTo: t + 1, absorbedTo: t + 1, relinked: true, large: true}
}

// previewWhilePlaying marks each step for a share of the time before it is made.
func previewWhilePlaying(player *scene.Player, reducedMotion bool) preview {
	const mostSteps = 48
	run, t := player.Run(), player.T()
	p := previewNone(t)
	if reducedMotion {
		// Marks that cut in and out several times a second would be a strobe.
		if t < run.Steps() && player.Dwell(t) >= 0.5 {
			p = previewNext(t)
			p.large = false
		}
		return p
	}
	wait := player.Wait()
	dwell := player.Dwell(t)
	for step := t + 1; step <= min(run.Steps(), t+mostSteps); step++ {
		if wait > clamp(0.68*dwell, 0.36, 2.2) {
			break
		}
		p.targetsTo = step
		if wait < clamp(0.46*dwell, 0.22, 1.6) && p.absorbedTo == step-1 {
			p.absorbedTo = step
		}
		// Steps that a follower makes at once are marked at once.
		if next := player.Dwell(step); next > 0 {
			dwell = next
			wait += next
		}
	}
	p.relinked = p.absorbedTo > t && player.Dwell(t) >= 0.45
	p.large = p.relinked && run.Catastrophe(t+1)
	return p
}
