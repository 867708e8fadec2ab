package chart

import (
	"fmt"
	"math"
	"slices"
)

// An inkMap says quickly whether any curve passes through a box. It divides the
// area into small squares, and keeps a summed-area table of those that have ink,
// so that a box of any size takes four look-ups.
type inkMap struct {
	area          box
	side          float64 // of a square
	columns, rows int
	// sums[(columns+1)·j + i] counts the inked squares left of column i and below row j.
	sums []int32
}

func newInkMap(area box, side float64, lines [][]point) *inkMap {
	m := &inkMap{area: area, side: side}
	m.columns, m.rows = int(area.width()/side)+1, int(area.height()/side)+1
	stride := m.columns + 1
	m.sums = make([]int32, stride*(m.rows+1))
	for _, line := range lines {
		for _, at := range resample(line, side) {
			i, j := m.square(at)
			m.sums[stride*(j+1)+i+1] = 1
		}
	}
	for j := 1; j <= m.rows; j++ {
		inRow := int32(0)
		for i := 1; i <= m.columns; i++ {
			inRow += m.sums[stride*j+i]
			m.sums[stride*j+i] = m.sums[stride*(j-1)+i] + inRow
		}
	}
	return m
}

// square returns the column and row of the square that is nearest to a point.
func (m *inkMap) square(at point) (i, j int) {
	i = int((at.x - m.area.l) / m.side)
	j = int((at.y - m.area.b) / m.side)
	return min(max(i, 0), m.columns-1), min(max(j, 0), m.rows-1)
}

// clear reports whether no curve passes through b.
func (m *inkMap) clear(b box) bool {
	left, bottom := m.square(point{b.l, b.b})
	right, top := m.square(point{b.r, b.t})
	sum := func(i, j int) int32 { return m.sums[(m.columns+1)*j+i] }
	return sum(right+1, top+1)-sum(left, top+1)-sum(right+1, bottom)+sum(left, bottom) == 0
}

// clearance returns how far b can grow before it meets a curve, in steps, up to most.
func (m *inkMap) clearance(b box, step, most float64) (distance float64) {
	for distance < most && m.clear(b.grow(distance+step)) {
		distance += step
	}
	return distance
}

// resample returns points along a line, about a spacing apart, from its start.
func resample(line []point, spacing float64) []point {
	points := []point{line[0]}
	next := spacing // how far the next point lies beyond the start of this segment
	for i := 1; i < len(line); i++ {
		length := line[i-1].distance(line[i])
		for ; next <= length; next += spacing {
			points = append(points, line[i-1].toward(line[i], next/length))
		}
		next -= length
	}
	return points
}

// room keeps track of where a plot is still free for text.
type room struct {
	area  box
	em    float64
	ink   *inkMap
	taken []box
	// uprights are the abscissas of the marks. Text may interrupt one, at a cost.
	uprights []float64

	series   []*Series
	outlines [][][]point // of each series
	// maps holds the ink of some of the series, under their indices.
	maps map[string]*inkMap
}

func newRoom(p *pen, v *view) *room {
	r := &room{area: v.area, em: p.em, taken: v.windowHandles(p), series: v.series, maps: map[string]*inkMap{}}
	for _, s := range v.series {
		r.outlines = append(r.outlines, v.outline(s))
	}
	for _, m := range v.plot.Marks {
		r.uprights = append(r.uprights, v.x.place(m.X))
	}
	r.ink = r.inkOf(func(*Series) bool { return true })
	return r
}

// linesOf returns the outlines of the chosen series, and their indices.
func (r *room) linesOf(chosen func(*Series) bool) (lines [][]point, indices []int) {
	for i, s := range r.series {
		if chosen(s) {
			lines = append(lines, r.outlines[i]...)
			indices = append(indices, i)
		}
	}
	return lines, indices
}

// inkOf returns the map of the chosen series. Making maps is most of the cost of
// placing labels, so each is kept.
func (r *room) inkOf(chosen func(*Series) bool) *inkMap {
	lines, indices := r.linesOf(chosen)
	key := fmt.Sprint(indices)
	if r.maps[key] == nil {
		r.maps[key] = newInkMap(r.area, squareSide*r.em, lines)
	}
	return r.maps[key]
}

// squareSide is the resolution of an inkMap, in ems.
const squareSide = 0.15

// fits reports whether b lies inside the plot, on no curve and on no other text.
func (r *room) fits(b box) bool {
	padded := box{b.l - 0.2*r.em, b.b, b.r + 0.2*r.em, b.t} // letters reach a box's sides, but not its top
	spaced := box{b.l - 0.7*r.em, b.b - 0.2*r.em, b.r + 0.7*r.em, b.t + 0.2*r.em}
	return r.area.holds(b) && r.ink.clear(padded) && !slices.ContainsFunc(r.taken, spaced.overlaps)
}

// interrupts counts the marks that text in b would interrupt.
func (r *room) interrupts(b box) (marks float64) {
	for _, x := range r.uprights {
		if b.l-0.2*r.em < x && x < b.r+0.2*r.em {
			marks++
		}
	}
	return marks
}

// cheapest returns the candidate that fits at the least cost. One of infinite cost never does.
func (r *room) cheapest(candidates []box, cost func(box) float64) (best box, found bool) {
	least := math.Inf(1)
	for _, b := range candidates {
		if !r.fits(b) {
			continue
		}
		if c := cost(b); c < least {
			best = b
			least = c
		}
	}
	return best, finite(least)
}

// anywhere lists boxes of a size all over the plot, from the top left.
func (r *room) anywhere(size point) (candidates []box) {
	step := 0.6 * r.em
	inner := r.area.grow(-0.2 * r.em)
	for top := inner.t; top-size.y >= inner.b; top -= step {
		for left := inner.l + step; left+size.x <= inner.r; left += step {
			candidates = append(candidates, box{left, top - size.y, left + size.x, top})
		}
	}
	return candidates
}

// The directions from a point of a curve in which its label may lie.
var (
	belowCurve = []point{{0, -1}, {1, -1}, {-1, -1}}
	aboveCurve = []point{{0, 1}, {-1, 1}, {1, 1}}
	anySide    = slices.Concat(aboveCurve, belowCurve, []point{{1, 0}, {-1, 0}})
)

// around lists boxes of a size in each direction from each anchor, a gap away.
func around(anchors, directions []point, size point, gap float64) (candidates []box) {
	for _, at := range anchors {
		for _, d := range directions {
			centre := point{at.x + d.x*(size.x/2+2*gap), at.y + d.y*(size.y/2+gap)}
			candidates = append(candidates, boxAround(centre, size))
		}
	}
	return candidates
}
