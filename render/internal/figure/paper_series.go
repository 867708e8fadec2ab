package figure

import (
	"cmp"
	"math"
	"slices"

	"rsrlab/engine/paper"
)

// paperSizes are the sizes at which the figure shows the paper's series: the
// viewer's, unless a network has replaced them.
func (d *Data) paperSizes() []int {
	sizes := d.Sizes
	if d.Setup.Network != "" {
		sizes = []int{1000, 3000, 10_000, 30_000, 100_000}
	}
	if d.figure.Number == denserGraphsNumber {
		return []int{nearestSize(sizes, paper.CompareSize)}
	}
	return sizes
}

// nearestSize returns the size that differs from the wanted one by the least factor.
func nearestSize(sizes []int, wanted int) int {
	distance := func(size int) float64 { return math.Abs(math.Log(float64(size) / float64(wanted))) }
	return slices.MinFunc(sizes, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
}

func (d *Data) paperKeys(s paper.Series) []Key {
	degrees := d.figure.degrees && s != paper.Masses
	return keysAt(s.Setup(d.Setup.Seed), d.paperSizes(), degrees)
}

// paper returns those ensembles of a series that have runs, smallest first.
func (d *Data) paper(s paper.Series) (groups []group) {
	if d.Stored == nil {
		return d.groups(d.paperKeys(s))
	}
	// These two share figures and their first sizes, which must have the same colours.
	sizes := len(d.Stored[s])
	if s == paper.Degrees {
		sizes = max(sizes, len(d.Stored[paper.Masses]))
	}
	for i, e := range d.Stored[s] {
		if e.Runs() > 0 {
			groups = append(groups, group{sizeName(e.Size), e, i, sizes})
		}
	}
	return groups
}
