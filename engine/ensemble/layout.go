package ensemble

import "slices"

// A layout says what an ensemble's sums stand for: each block holds, for every
// grid point in turn, one sum for each column. Its slices are never changed.
//
// An ensemble that was read from a file has the layout of the release that began
// it. What is measured at one point does not depend on the other points or
// columns, so runs with different layouts can be added where they overlap.
type layout struct {
	grid    []float64 // falling
	columns []string
}

func (s Spec) layout(size int) layout { return layout{grid: s.Grid(size), columns: s.columns()} }

func (l layout) blockLength() int { return len(l.grid) * len(l.columns) }

func (l layout) equal(other layout) bool {
	return slices.Equal(l.grid, other.grid) && slices.Equal(l.columns, other.columns)
}

// overlap returns the points and columns that both layouts have.
func (l layout) overlap(other layout) layout {
	return layout{grid: common(l.grid, other.grid), columns: common(l.columns, other.columns)}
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
