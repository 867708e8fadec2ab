package theory

import (
	"math"
	"slices"
)

// This file follows one history of RSR on the infinite graph, through the
// transition and after it. docs/infinite.md explains the symbols. Counts are per
// starting node of the whole graph, and "small" means any supernode but the giant.

// A state is the infinite graph at the clock time s.
type state struct {
	start startingGraph
	grid  *grid
	s     float64
	// values holds all that is integrated, so that a Runge–Kutta step can treat it
	// as one vector: the scalars, then f and W at each point of the grid.
	values []float64
}

// The scalars of a state. The two that track links and nodes leave out what would
// happen without a giant, which is known exactly and, near k = 1, is far larger.
const (
	giantChance = iota // h, the chance that a link leads to the giant
	logLinks           // ln of the share of link ends between small supernodes, plus 2s
	nodesLost          // how far x is below its value with no giant
	stepsTaken         // t/N0
	scalars
)

// onward returns f(y): the chance that a small supernode at the end of a link has
// another end that is marked, if each is marked with chance y.
func (st state) onward() []float64 { return st.values[scalars : scalars+len(st.grid.y)] }

// mass returns W(y): the mass in the giant, or in small supernodes with a marked end.
func (st state) mass() []float64 { return st.values[scalars+len(st.grid.y):] }

func blankState(start startingGraph, g *grid, s float64) state {
	return state{start: start, grid: g, s: s, values: make([]float64, scalars+2*len(g.y))}
}

// seedShare is the size of the giant at the start, relative to its natural scale.
// Without a seed no giant would ever form; past x_c its size is forgotten.
const seedShare = 1e-9

// giantScale is the h at which the giant starts to affect the rest of the graph.
func (g startingGraph) giantScale() float64 { return g.giantShare * g.giantShare / g.onward }

func firstState(start startingGraph) state {
	seed := seedShare * start.giantScale()
	st := blankState(start, newGrid(seed/start.onward, fineSpacing), 0)
	st.values[giantChance] = seed
	onward, mass := st.onward(), st.mass()
	for i, y := range st.grid.y {
		// The log of the chance that no end is marked, for each of the mean number of ends.
		unmarked := -y
		if start.regular {
			unmarked = math.Log1p(-min(y, 1))
		}
		onward[i] = -math.Expm1(start.onward * unmarked)
		mass[i] = -math.Expm1(start.meanDegree * unmarked)
	}
	return st
}

// smallEnds returns the link ends of all links between small supernodes.
func (st state) smallEnds() float64 {
	return st.start.meanDegree * math.Exp(st.values[logLinks]-2*st.s)
}

// giantDegree returns A, the number of small supernodes that touch the giant.
func (st state) giantDegree() float64 {
	h := st.values[giantChance]
	return st.smallEnds() / (1 - h) * st.nodesPerEnd(h)
}

// x returns N/N0.
func (st state) x() float64 {
	return 1 + st.start.giantMeanDegree()/2*math.Expm1(-2*st.s) - st.values[nodesLost]
}

// rates writes the derivative of each value with respect to s. It returns the
// longest stable step: the time in which the flow crosses one interval of the grid.
func (st state) rates(rates []float64) (longestStep float64) {
	g, h := st.grid, st.values[giantChance]
	onward, mass := st.onward(), st.mass()
	onwardRates, massRates := rates[scalars:], rates[scalars+len(g.y):]

	var (
		interval int
		joining  float64 // the rate at which the end of a link joins the giant by others' steps
		fastest  float64
	)
	for i, y := range g.y {
		marked := h + (1-h)*onward[i] // F(y)
		interval = g.interval(marked, interval)
		atMarked := g.interpolation(marked, interval)
		velocity := (1 - h) * (atMarked.apply(onward) - y) // V(y)

		// Values travel against the velocity, so slopes are taken from where they come.
		slope := &g.fromAbove[i]
		if velocity < 0 {
			slope = &g.fromBelow[i]
		}
		transport := velocity * slope.apply(onward)
		if i == 0 {
			joining = transport
		}
		onwardRates[i] = transport - joining*(1-onward[i])
		massRates[i] = velocity*slope.apply(mass) + atMarked.apply(mass) - mass[i]

		below := min(i, len(g.y)-2)
		fastest = max(fastest, math.Abs(velocity)/(g.y[below+1]-g.y[below]))
	}

	endsWithNoGiant := st.start.meanDegree * math.Exp(-2*st.s)
	rates[giantChance] = (1 - h) * (joining + h)
	rates[logLinks] = -2 * joining
	rates[nodesLost] = (st.giantDegree() + endsWithNoGiant*math.Expm1(st.values[logLinks])) / st.start.giantShare
	rates[stepsTaken] = st.x()
	return 1 / fastest
}

// maxStep bounds a step in s once the flow has slowed down.
const maxStep = 0.25

// The spacings of the grid before any hit, and after one. The onset of the giant
// needs the finer one.
const (
	fineSpacing   = 0.14
	coarseSpacing = 0.25
)

// advanced returns the state after one fourth-order Runge–Kutta step with no hit.
func (st state) advanced() state {
	if st.wantedScale() > 3*st.grid.scale {
		st = st.resampled(newGrid(st.wantedScale(), st.grid.spacing), 0)
	}
	rates := make([]float64, len(st.values))
	step := min(maxStep, st.rates(rates))

	next, trial := st, st
	next.s += step
	next.values = slices.Clone(st.values)
	trial.values = make([]float64, len(st.values))
	for i, stage := range rungeKutta() {
		if i > 0 {
			trial.s = st.s + stage.at*step
			for j, rate := range rates {
				trial.values[j] = st.values[j] + stage.at*step*rate
			}
			trial.rates(rates)
		}
		for j, rate := range rates {
			next.values[j] += stage.weight * step * rate
		}
	}
	return next.recounted()
}

// recounted returns the state with a small x counted afresh. The integrated x is
// the difference of far larger numbers, and loses its relative accuracy late in a run.
// It changes st's values, so st must be new.
func (st state) recounted() state {
	if st.x() > st.start.criticalX()/10 {
		return st
	}
	h := st.values[giantChance]
	counted := st.smallEnds() / (1 - h) * st.nodesPerEnd(st.componentChance()) / st.start.giantShare
	st.values[nodesLost] += st.x() - max(0, counted)
	return st
}

// componentChance returns q, the chance that a link leads to the giant, directly
// or through small supernodes. It solves q = F(q).
func (st state) componentChance() float64 {
	h, onward, g := st.values[giantChance], st.onward(), st.grid
	// F(y) − y is concave and starts above 0, so it changes sign at most once.
	excess := func(y, f float64) float64 { return h + (1-h)*f - y }
	interval := 0
	for interval < len(g.y)-2 && excess(g.y[interval+1], onward[interval+1]) > 0 {
		interval++
	}
	low, high := g.y[interval], g.y[interval+1]
	for range 6 {
		middle := (low + high) / 2
		at := g.interpolation(middle, interval)
		if excess(middle, at.apply(onward)) > 0 {
			low = middle
		} else {
			high = middle
		}
	}
	atLow, atHigh := g.interpolation(low, interval), g.interpolation(high, interval)
	above, below := excess(low, atLow.apply(onward)), excess(high, atHigh.apply(onward))
	if !(above > 0 && below < 0) {
		return max(h, high)
	}
	return max(h, low+(high-low)*above/(above-below))
}

// nodesPerEnd returns ∫(1 − f) dy from 0 to y: the small supernodes with a marked
// end, for each link end of a small supernode.
func (st state) nodesPerEnd(y float64) float64 { return y - st.grid.integral(st.onward(), y) }

// wantedScale is the y below which f and W are close to straight lines. It grows
// with the giant, so late states need few points.
func (st state) wantedScale() float64 {
	return st.values[giantChance] / max(1, st.grid.fromAbove[0].apply(st.onward()))
}

// resampled returns the state on a new grid, with f and W read at from + (1 − from)·y.
func (st state) resampled(g *grid, from float64) state {
	next := blankState(st.start, g, st.s)
	copy(next.values[:scalars], st.values)
	onward, mass := next.onward(), next.mass()
	var interval int
	for i, y := range next.grid.y {
		source := from + (1-from)*y
		interval = st.grid.interval(source, interval)
		at := st.grid.interpolation(source, interval)
		onward[i] = at.apply(st.onward())
		mass[i] = at.apply(st.mass())
	}
	return next
}

// hit returns the state just after the giant was the target. It has absorbed its
// neighbours, so that only small supernodes with no link to it are left.
func (st state) hit() state {
	h := st.values[giantChance]
	next := st.resampled(newGrid(st.wantedScale()/(1-h), coarseSpacing), h)

	onward := next.onward()
	newChance := onward[0]
	for i := range onward {
		onward[i] = (onward[i] - newChance) / (1 - newChance)
	}
	// In a dense graph, a hit can leave under a thousandth of the nodes, and f would be
	// rounding error. They are taken for a few leaves, as is the nothing that a hit on
	// a star leaves.
	if 1-newChance < 1e-3 || newChance <= 0 {
		newChance = 1 - 1e-12
		clear(onward)
	}
	next.values[giantChance] = newChance
	next.values[logLinks] += 2 * math.Log1p(-newChance)
	next.values[nodesLost] += st.giantDegree() / st.start.giantShare
	return next.recounted()
}
