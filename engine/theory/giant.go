package theory

import (
	"math"
	"slices"
)

// This file follows one history of RSR on the infinite graph, through the
// transition and after it. docs/infinite.md explains the symbols. Counts are per
// starting node of the whole graph, and "small" means any supernode but the giant.

// A state is the infinite graph at the clock time s. Its values are never changed.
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
	return st.smallEnds() / (1 - h) * (h - st.grid.integral(st.onward(), h))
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
	return next
}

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

	// In a dense graph, nearly all links can lead to the giant now. Nothing is left
	// to follow then, and the bound only keeps the numbers finite.
	onward := next.onward()
	newChance := min(onward[0], 1-1e-12)
	for i := range onward {
		onward[i] = (onward[i] - newChance) / (1 - newChance)
	}
	next.values[giantChance] = newChance
	next.values[logLinks] += 2 * math.Log1p(-newChance)
	next.values[nodesLost] += st.giantDegree() / st.start.giantShare
	return next
}

// The columns that differ between histories, as indexes of a reading.
const (
	readT = iota
	readMMax
	readKMax
	readKMean
	readKappa
	// A history passes x unless a hit makes it jump over x. These two are 1 and ⟨k⟩
	// if it does, and otherwise 0.
	readPassing
	readPassingKMean
	readings
)

// A reading is what an ensemble would measure of one state.
type reading [readings]float64

// columns names the values of a mean reading as an ensemble does.
func (r reading) columns() map[string]float64 {
	return map[string]float64{
		"t":           r[readT],
		"m_max":       r[readMMax],
		"k_max":       r[readKMax],
		"k_mean":      r[readKMean],
		"k_mean_near": r[readPassingKMean] / r[readPassing],
		"kappa":       r[readKappa],
	}
}

func (st state) read() reading {
	x, share, r := st.x(), st.start.giantShare, st.start.smallShare()
	if x < st.start.endX()/4 {
		// So few nodes are left that ratios to their number would be rounding error.
		// They form a star.
		return reading{readT: st.values[stepsTaken], readMMax: min(1, st.mass()[0]/share), readKMax: max(0, x), readKMean: 2, readKappa: 1}
	}
	giantDegree := min(x, st.giantDegree()/share)
	endsOutside := st.start.meanDegree * r * r * math.Exp(-2*st.s)
	smallEnds := max(0, st.smallEnds()-endsOutside) / share
	return reading{
		readT:     st.values[stepsTaken],
		readMMax:  st.mass()[0] / share,
		readKMax:  giantDegree,
		readKMean: (smallEnds + 2*giantDegree) / x,
		readKappa: giantDegree / x,
	}
}

// Histories are followed down to x = endShare·x_c. There the graph is a star, but
// for a share of its nodes that falls in proportion to x.
const endShare = 0.01

func (g startingGraph) endX() float64 { return endShare * g.criticalX() }
