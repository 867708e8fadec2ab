package ensemble

import (
	"math"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/theory"
)

// A layout says what an ensemble's sums stand for: each block holds, for every
// grid point in turn, one sum for each column. Its slices are never changed.
//
// An ensemble that was read from a file has the layout of the release that began
// it. What is measured at one point does not depend on the other points or
// columns, so runs with different layouts can be added where they overlap.
type layout struct {
	grid    []float64 // falling
	columns []string
	// criticalX is where CriticalJoint is counted, or 0 for nowhere.
	criticalX float64
}

func (s Spec) layout(size int) layout {
	return layout{grid: s.Grid(size), columns: s.columns(), criticalX: s.criticalX()}
}

// criticalX is the exact x_c to nine digits, or 0 if none is known or there are no
// degrees. For the paper's own model it is the x of the paper's Fig. 24.
func (s Spec) criticalX() float64 {
	xc, known := s.CriticalPoint()
	if !known || !s.Degrees {
		return 0
	}
	if s.Setup == (engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit", Seed: s.Seed}) {
		return theory.Published(theory.XC).Value
	}
	return math.Round(xc*billion) / billion
}

func (l layout) blockLength() int { return len(l.grid) * len(l.columns) }

func (l layout) equal(other layout) bool {
	return slices.Equal(l.grid, other.grid) && slices.Equal(l.columns, other.columns) && l.criticalX == other.criticalX
}

// overlap returns the points and columns that both layouts have.
func (l layout) overlap(other layout) layout {
	shared := layout{grid: common(l.grid, other.grid), columns: common(l.columns, other.columns)}
	if l.criticalX == other.criticalX {
		shared.criticalX = l.criticalX
	}
	return shared
}

// common returns the elements of a that b has too.
func common[T comparable](a, b []T) []T {
	return slices.DeleteFunc(slices.Clone(a), func(v T) bool { return !slices.Contains(b, v) })
}

// narrowed returns e with only the points and columns of a layout, all of which e
// must have. The two ensembles share memory.
func (e *Ensemble) narrowed(to layout) *Ensemble {
	out := *e
	out.layout = to
	out.blocks = make([][]sum, len(e.blocks))
	out.masses = nil
	out.degrees = nil
	if to.criticalX == 0 {
		out.criticalJoint = nil
	}
	for point, x := range to.grid {
		oldPoint := slices.Index(e.grid, x)
		for _, name := range to.columns {
			place := oldPoint*len(e.columns) + slices.Index(e.columns, name)
			for i, block := range e.blocks {
				if block != nil {
					out.blocks[i] = append(out.blocks[i], block[place])
				}
			}
		}
		for group := range massGroups {
			out.masses.addRow(point*massGroups+group, e.masses.row(oldPoint*massGroups+group))
		}
		out.degrees.addRow(point, e.degrees.row(oldPoint))
	}
	return &out
}

// WithoutDegrees returns a copy of e as if its runs had measured masses only. That
// of the annealed model, which always has degrees, keeps them.
func (e *Ensemble) WithoutDegrees() *Ensemble {
	out := New(e.Spec, e.Size)
	out.Add(e)
	out.Goal = e.Goal
	if e.Spec.Annealed() {
		return out
	}
	out.Spec.Degrees = false
	out = out.narrowed(layout{grid: e.grid, columns: common(e.columns, out.Spec.columns())})
	out.degrees = nil
	out.joint = nil
	for i := range out.ends {
		out.ends[i].HubHits = 0
	}
	return out
}
