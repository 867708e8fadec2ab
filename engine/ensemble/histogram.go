package ensemble

import (
	"math"
	"slices"
)

// A Histogram counts values in the bins of Bin.
type Histogram []int64

// Density returns, for each bin that is not empty, its geometric centre and the
// chance of one value in it. The bin of 0 counts toward the total but is left out.
func (h Histogram) Density() (values, chances []float64) {
	total := float64(h.Total())
	for bin, count := range h {
		if bin == 0 || count == 0 {
			continue
		}
		lo, hi := float64(BinStart(bin)), float64(BinStart(bin+1))
		values = append(values, math.Sqrt(lo*(hi-1)))
		chances = append(chances, float64(count)/total/(hi-lo))
	}
	return values, chances
}

// Total returns the number of values.
func (h Histogram) Total() (total int64) {
	for _, count := range h {
		total += count
	}
	return total
}

// Count adds one value.
func (h *Histogram) Count(value int) {
	rows := counts{*h}
	rows.increment(0, Bin(value))
	*h = rows[0]
}

// Sum adds histograms.
func Sum(parts []Histogram) Histogram {
	var rows counts
	for _, h := range parts {
		rows.addRow(0, h)
	}
	return rows.row(0)
}

// Nearest returns the grid point nearest to x.
func (e *Ensemble) Nearest(x float64) float64 { return e.grid[e.nearestPoint(x)] }

func (e *Ensemble) nearestPoint(x float64) (nearest int) {
	for i, g := range e.grid {
		if math.Abs(g-x) < math.Abs(e.grid[nearest]-x) {
			nearest = i
		}
	}
	return nearest
}

// MassGroups returns the masses at the grid point nearest to x, in several
// independent groups of graphs. Their Sum is the mass distribution.
func (e *Ensemble) MassGroups(x float64) (groups []Histogram) {
	point := e.nearestPoint(x)
	for group := range massGroups {
		row := e.masses.row(point*massGroups + group)
		if len(row) > 0 {
			groups = append(groups, slices.Clone(row))
		}
	}
	return groups
}

// Degrees returns the degrees at the grid point nearest to x.
func (e *Ensemble) Degrees(x float64) Histogram {
	return slices.Clone(e.degrees.row(e.nearestPoint(x)))
}

// LastSizeGroups returns N before the last step, in groups like MassGroups.
func (e *Ensemble) LastSizeGroups() []Histogram {
	groups := make([]Histogram, massGroups)
	for _, end := range e.ends {
		graph := end.Run / e.Spec.PerGraph
		groups[graph%massGroups].Count(end.LastSize)
	}
	return slices.DeleteFunc(groups, func(h Histogram) bool { return h == nil })
}

// Joint returns a histogram of degrees for each mass bin, taken where each run
// reached the mean-field x_c of its own graph, or ½ if that has none. Do not
// change it.
func (e *Ensemble) Joint() [][]int64 { return e.joint }

// CriticalJoint is like Joint, but taken at one x for all runs: the exact x_c, or
// for the paper's own model the x of its Fig. 24. x is NaN, and there are no rows,
// if no x_c is known or e was begun in a version 1 file.
func (e *Ensemble) CriticalJoint() (rows [][]int64, x float64) {
	if e.criticalX == 0 {
		return nil, math.NaN()
	}
	return e.criticalJoint, e.criticalX
}

// Density returns how many runs had x in each bin, at each fixed time while they
// lasted. Row j is at t/N0 = j·dt, and column i has i·dx < x ≤ (i + 1)·dx. Do not
// change it.
func (e *Ensemble) Density() (rows [][]int64, dt, dx float64) {
	return e.density, 1.0 / timeSteps, 1.0 / densityBins
}

// AtFixedTime returns the mean N/N0 at fixed t/N0, until the last run is over. A
// run that has ended counts with its final N.
func (e *Ensemble) AtFixedTime() (t, x []float64) {
	for j, s := range e.nodesByTime[:min(len(e.density)+1, len(e.nodesByTime))] {
		t = append(t, float64(j)/timeSteps)
		x = append(x, s.float()/float64(e.Size)/float64(e.Runs()))
	}
	return t, x
}
