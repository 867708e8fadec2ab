package scene

// A Regime is a stretch of a run. They follow in order, and any may be empty.
type Regime int

// The regimes, in the order of theme.Theme.Regimes.
const (
	NoHub Regime = iota
	Critical
	GiantHub
	Star
)

// RegimeRule tells people how the regimes are found, in typeset's markup.
const RegimeRule = "Found from this run’s largest degree: critical once it reaches √N_{0}, " +
	"giant hub once that node is also linked to a fifth of all others, star once it is linked to four in five."

// String returns the regime's name for people.
func (g Regime) String() string {
	return [...]string{"no hub", "critical", "giant hub", "star"}[g]
}

// RegimeSpan returns the steps from ≤ t < to that are in a regime.
func (r *Run) RegimeSpan(g Regime) (from, to int) { return r.regimeStart[g], r.regimeStart[g+1] }

// Regime returns the regime after t steps.
func (r *Run) Regime(t int) Regime {
	g := NoHub
	for g < Star && t >= r.regimeStart[g+1] {
		g++
	}
	return g
}

func (r *Run) findRegimes() {
	reached := NoHub
	for t := range r.steps {
		now := r.regimeShown(r.Counts(t))
		for reached < now {
			reached++
			r.regimeStart[reached] = t
		}
	}
	for g := reached + 1; g <= Star+1; g++ {
		r.regimeStart[g] = len(r.steps)
	}
}

// regimeShown applies RegimeRule to one state.
func (r *Run) regimeShown(c Counts) Regime {
	others := c.Nodes - 1
	switch {
	case 5*c.KMax >= 4*others:
		return Star
	case c.KMax*c.KMax < r.N0():
		return NoHub
	case 5*c.KMax >= others:
		return GiantHub
	}
	return Critical
}

// Catastrophe reports whether step t swallows a large part of the graph at
// once, as a hit on the hub does: a fifth of the nodes, and at least eight.
// It is false for a t outside the run.
func (r *Run) Catastrophe(t int) bool {
	if t < 1 || t > r.Steps() {
		return false
	}
	lost := r.Nodes(t-1) - r.Nodes(t)
	return lost >= 8 && 5*lost >= r.Nodes(t-1)
}
