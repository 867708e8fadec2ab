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

// point is x_c, 1/ν and the exponent.
type point [3]float64

func (p point) params() scaling.Params {
	return scaling.Params{XC: p[0], InvNu: p[1], Exponent: p[2]}
}

// The range that is searched, and that fixed values must lie in.
func bounds() (names []string, lo, hi point) {
	return []string{"x_c", "inv_nu", "exponent"}, point{1e-3, 0.01, -5}, point{1.5, 3, 5}
}

// readFixed returns the fixed parameters, with NaN for the free ones.
func readFixed(fixed map[string]float64) (point, error) {
	names, lo, hi := bounds()
	p := point{math.NaN(), math.NaN(), math.NaN()}
	for _, name := range slices.Sorted(maps.Keys(fixed)) {
		j := slices.Index(names, name)
		if j < 0 {
			return p, fmt.Errorf("cannot fix %q: the parameters are x_c, inv_nu and exponent", name)
		}
		if p[j] = fixed[name]; !(p[j] >= lo[j] && p[j] <= hi[j]) {
			return p, fmt.Errorf("%s must be a number from %g to %g, not %g", name, lo[j], hi[j], p[j])
		}
	}
	return p, nil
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
	// A collapse must score this many points. S could otherwise be lowered by
	// sliding the curves apart until only a lucky few overlap.
	quorum int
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
	if s.curves, err = usable(curves, opts.Window, max(2, min(3, len(s.free)+1))); err != nil {
		return nil, err
	}
	s.quorum = minPoints * len(s.curves)
	if !s.window.Scaled {
		total := 0
		for _, c := range s.curves {
			total += len(c.X)
		}
		s.quorum = total / 2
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
	_, lo, hi := bounds()
	for j := range p {
		if !(p[j] >= lo[j] && p[j] <= hi[j]) {
			return math.Inf(1)
		}
	}
	quality, points := scaling.Quality(s.curves, p.params(), s.window)
	if points < s.quorum || math.IsNaN(quality) {
		return math.Inf(1)
	}
	return quality
}

// global descends from the best few of a grid of starts.
func (s *search) global(ctx context.Context) (point, error) {
	const descents = 12
	starts := s.starts()
	best, least := point{}, math.Inf(1)
	for _, start := range starts[:min(descents, len(starts))] {
		if err := ctx.Err(); err != nil {
			return best, err
		}
		if p := s.refine(start); s.cost(p) < least {
			best, least = p, s.cost(p)
		}
	}
	if math.IsInf(least, 1) {
		return best, fmt.Errorf("%w: the rescaled curves hardly overlap in this window", scaling.ErrTooLittleData)
	}
	names, lo, hi := bounds()
	for _, j := range s.free {
		if min(best[j]-lo[j], hi[j]-best[j]) < 1e-3 {
			return best, fmt.Errorf("%w: nothing in this window pins %s down; move the window or fix a parameter",
				scaling.ErrTooLittleData, names[j])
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
		xc := xs[step*(len(xs)-1)/24]
		for _, invNu := range []float64{0.1, 0.2, 0.35, 0.6, 1} {
			p := point{xc, invNu, s.growthAt(xc)}
			for j, v := range s.fixed {
				if !math.IsNaN(v) {
					p[j] = v
				}
			}
			if _, seen := costs[p]; !seen {
				if costs[p] = s.cost(p); !math.IsInf(costs[p], 1) {
					starts = append(starts, p)
				}
			}
		}
	}
	slices.SortStableFunc(starts, func(a, b point) int { return cmp.Compare(costs[a], costs[b]) })
	return starts
}

// growthAt is the exponent that would make the curves meet at x.
func (s *search) growthAt(x float64) float64 {
	var logSize, logY []float64
	for _, c := range s.curves {
		if y := c.At(x); y > 0 {
			logSize, logY = append(logSize, math.Log(c.Size)), append(logY, math.Log(y))
		}
	}
	if len(logY) < 2 {
		return 0
	}
	_, slope := stat.LinearRegression(logSize, logY, nil, false)
	return slope
}

// refine returns the minimum near start, or NaNs if start is not admissible. S
// jumps as points change brackets, and a simplex can shrink onto such a step,
// so the descent is restarted with a fresh simplex until that stops helping.
func (s *search) refine(start point) point {
	least := s.cost(start)
	if math.IsInf(least, 1) {
		return point{math.NaN(), math.NaN(), math.NaN()}
	}
	if len(s.free) == 0 {
		return start
	}
	stride := point{0.005, 0.02, 0.02}
	for range 4 {
		at := func(offset []float64) point {
			p := start
			for i, j := range s.free {
				p[j] += offset[i] * stride[j]
			}
			return p
		}
		offset, cost := minimize(len(s.free), func(offset []float64) float64 { return s.cost(at(offset)) })
		gain := 1 - cost/least
		if start, least = at(offset), cost; !(gain > 1e-3) {
			break
		}
	}
	return start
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
