package fit

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/optimize"
	"gonum.org/v1/gonum/stat"

	"rsrlab/engine/scaling"
)

// A point holds the three parameters of a collapse, at these places.
type point [3]float64

const (
	atXC = iota
	atInvNu
	atExponent
)

func (p point) params() scaling.Params {
	return scaling.Params{XC: p[atXC], InvNu: p[atInvNu], Exponent: p[atExponent]}
}

func nowhere() point { return point{math.NaN(), math.NaN(), math.NaN()} }

// A parameter has a range that is searched, and that a fixed value must lie in.
type parameter struct {
	name   string
	lo, hi float64
	stride float64 // the size of a search's first steps
}

func parameters() [3]parameter {
	return [3]parameter{
		atXC:       {name: "x_c", lo: 0, hi: 1.5, stride: 0.005},
		atInvNu:    {name: "inv_nu", lo: 0.01, hi: 3, stride: 0.02},
		atExponent: {name: "exponent", lo: -5, hi: 5, stride: 0.02},
	}
}

func (p parameter) allows(value float64) bool { return value >= p.lo && value <= p.hi }

// atLimit reports whether a search that ended at value was stopped by the range.
func (p parameter) atLimit(value float64) bool { return min(value-p.lo, p.hi-value) < 1e-3 }

// readFixed returns the fixed parameters, with NaN for the free ones.
func readFixed(fixed map[string]float64) (point, error) {
	all := parameters()
	values := nowhere()
	for _, name := range slices.Sorted(maps.Keys(fixed)) {
		j := slices.IndexFunc(all[:], func(p parameter) bool { return p.name == name })
		if j < 0 {
			return values, fmt.Errorf("cannot fix %q: the parameters are x_c, inv_nu and exponent", name)
		}
		if !all[j].allows(fixed[name]) {
			return values, fmt.Errorf("%s must be a number from %g to %g, not %g", name, all[j].lo, all[j].hi, fixed[name])
		}
		values[j] = fixed[name]
	}
	return values, nil
}

// Check reports what is wrong with the options, whatever the data.
func (o Options) Check() error {
	if !(o.Window.Lo < o.Window.Hi) || math.IsInf(o.Window.Hi-o.Window.Lo, 0) {
		return fmt.Errorf("the window from %g to %g is empty", o.Window.Lo, o.Window.Hi)
	}
	_, err := readFixed(o.Fixed)
	return err
}

// search is the minimization of S over the free parameters.
type search struct {
	curves []scaling.Curve
	window scaling.Window
	fixed  point
	free   []int
	// leastScored is how many points a collapse must score. S could otherwise be
	// lowered by sliding the curves apart until only a lucky few overlap.
	leastScored int
}

func newSearch(curves []scaling.Curve, opts Options) (*search, error) {
	err := opts.Check()
	if err != nil {
		return nil, err
	}
	s := &search{window: opts.Window}
	s.fixed, _ = readFixed(opts.Fixed)
	for j, v := range s.fixed {
		if math.IsNaN(v) {
			s.free = append(s.free, j)
		}
	}
	sizesNeeded := max(2, min(3, len(s.free)+1))
	s.curves, err = usable(curves, opts.Window, sizesNeeded)
	if err != nil {
		return nil, err
	}
	s.leastScored = minPoints * len(s.curves)
	if !s.window.Scaled {
		total := 0
		for _, c := range s.curves {
			total += len(c.X)
		}
		s.leastScored = total / 2
	}
	return s, nil
}

func (s *search) resampled(replica int) *search {
	out := *s
	out.curves = make([]scaling.Curve, len(s.curves))
	for i, c := range s.curves {
		out.curves[i] = c.Resample(replica)
	}
	return &out
}

// cost is S, or +Inf where a collapse is not admissible.
func (s *search) cost(p point) float64 {
	for j, parameter := range parameters() {
		if !parameter.allows(p[j]) {
			return math.Inf(1)
		}
	}
	quality, points := scaling.Quality(s.curves, p.params(), s.window)
	if points < s.leastScored || math.IsNaN(quality) {
		return math.Inf(1)
	}
	return quality
}

// global descends from the best few of a grid of starts.
func (s *search) global(ctx context.Context) (point, error) {
	const descents = 12
	starts := s.starts()
	var best point
	least := math.Inf(1)
	for _, start := range starts[:min(descents, len(starts))] {
		if err := ctx.Err(); err != nil {
			return best, err
		}
		p := s.refine(start)
		cost := s.cost(p)
		if cost < least {
			best = p
			least = cost
		}
	}
	if math.IsInf(least, 1) {
		return best, fmt.Errorf("%w: the rescaled curves hardly overlap in this window", scaling.ErrTooLittleData)
	}
	for _, j := range s.free {
		if parameters()[j].atLimit(best[j]) {
			return best, fmt.Errorf("%w: nothing in this window pins %s down; move the window or fix a parameter",
				scaling.ErrTooLittleData, parameters()[j].name)
		}
	}
	return best, nil
}

// starts returns admissible points on a grid over x_c and 1/ν, best first.
func (s *search) starts() []point {
	xs := s.curves[len(s.curves)-1].X
	costs := map[point]float64{}
	var starts []point
	for step := range 25 {
		x := xs[step*(len(xs)-1)/24]
		for _, invNu := range []float64{0.1, 0.2, 0.35, 0.6, 1} {
			p := s.withFixed(point{atXC: x, atInvNu: invNu})
			p[atExponent] = s.growthThrough(x, p.params())
			p = s.withFixed(p)
			if _, seen := costs[p]; seen {
				continue
			}
			costs[p] = s.cost(p)
			if !math.IsInf(costs[p], 1) {
				starts = append(starts, p)
			}
		}
	}
	slices.SortStableFunc(starts, func(a, b point) int { return cmp.Compare(costs[a], costs[b]) })
	return starts
}

func (s *search) withFixed(p point) point {
	for j, v := range s.fixed {
		if !math.IsNaN(v) {
			p[j] = v
		}
	}
	return p
}

// growthThrough is the exponent that would make the curves, rescaled by p, meet
// where the largest size has its x.
func (s *search) growthThrough(x float64, p scaling.Params) float64 {
	z := (x - p.XC) / p.Width(s.curves[len(s.curves)-1].Size)
	var logSize, logY []float64
	for _, c := range s.curves {
		y := c.At(p.XC + z*p.Width(c.Size))
		if y > 0 {
			logSize = append(logSize, math.Log(c.Size))
			logY = append(logY, math.Log(y))
		}
	}
	if len(logY) < 2 {
		return 0
	}
	_, slope := stat.LinearRegression(logSize, logY, nil, false)
	return slope
}

// refine returns the minimum near start, or NaNs if start is not admissible.
//
// S jumps as points change brackets, and a simplex can shrink onto such a step,
// so the descent is restarted with a fresh simplex until that stops helping. In a
// narrow valley a descent can also give up without having left its start, which
// would pass for an error or a drift of 0. That one is repeated with smaller steps.
func (s *search) refine(start point) point {
	least := s.cost(start)
	if math.IsInf(least, 1) {
		return nowhere()
	}
	if len(s.free) == 0 {
		return start
	}
	const descents, leastGain = 4, 1e-3
	best := start
	scale := 1.0
	for range descents {
		next, cost := s.descend(best, scale)
		if next == start {
			scale /= 8
			continue
		}
		gain := 1 - cost/least
		best = next
		least = cost
		if !(gain > leastGain) {
			break
		}
	}
	return best
}

// descend runs one minimization, whose first steps are the strides times scale.
func (s *search) descend(start point, scale float64) (end point, cost float64) {
	all := parameters()
	at := func(offset []float64) point {
		p := start
		for i, j := range s.free {
			p[j] += offset[i] * all[j].stride * scale
		}
		return p
	}
	offset, cost := minimize(len(s.free), func(offset []float64) float64 { return s.cost(at(offset)) })
	return at(offset), cost
}

// minimize runs Nelder–Mead from the origin, where f must be finite, with a
// simplex of size 1.
func minimize(dimensions int, f func([]float64) float64) (at []float64, least float64) {
	origin := make([]float64, dimensions)
	settings := &optimize.Settings{
		FuncEvaluations: 600,
		Converger:       &optimize.FunctionConverge{Absolute: 1e-12, Relative: 1e-5, Iterations: 20},
	}
	r, err := optimize.Minimize(optimize.Problem{Func: f}, origin, settings, &optimize.NelderMead{SimplexSize: 1})
	if err != nil {
		return origin, f(origin)
	}
	return r.X, r.F
}
