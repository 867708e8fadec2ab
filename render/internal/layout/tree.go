package layout

import "math"

// leafSize balances the cost of summing pairs against that of walking cells.
const leafSize = 8

// A point is a body's copy in the tree, where neighbours lie close in memory.
type point struct {
	x, y           float64
	charge, radius float64
	fx, fy         float64
	body           int32
}

// A cell covers points[lo:hi]. Its first child follows it in the list.
type cell struct {
	x, y   float64 // centre of charge
	reach  float64 // of the circle about (x, y) that holds all its discs
	charge float64
	// Complex numbers, as pairs: the quadrupole moment, and the Taylor
	// coefficients of the field that distant cells cause here.
	qx, qy                       float64
	l0x, l0y, l1x, l1y, l2x, l2y float64

	lo, hi int32
	second int32 // the other child; 0 for a leaf
}

// A tree halves space again and again, across the longer side.
type tree struct {
	points []point
	cells  []cell
	keys   []key
	pairs  []cellPair
}

// A key stands for a body while the tree is built. It is small, so swaps are cheap.
type key struct {
	at   [2]float32
	body int32
}

type cellPair struct{ a, b int32 }

func (t *tree) build(bodies []Body) {
	// The last order is nearly right, which saves most swaps.
	if len(t.keys) != len(bodies) {
		t.keys = resized(t.keys, len(bodies))
		t.points = resized(t.points, len(bodies))
		t.forgetOrder()
	}
	lo, hi := [2]float32{math.MaxFloat32, math.MaxFloat32}, [2]float32{-math.MaxFloat32, -math.MaxFloat32}
	keys := t.keys
	for i := range keys {
		k := &keys[i]
		b := &bodies[k.body]
		x, y := float32(b.X), float32(b.Y)
		k.at[0], k.at[1] = x, y
		lo[0], hi[0] = min(lo[0], x), max(hi[0], x)
		lo[1], hi[1] = min(lo[1], y), max(hi[1], y)
	}
	t.cells = t.cells[:0]
	t.split(0, int32(len(keys)), lo, hi)
	t.summarize(bodies)
}

// forgetOrder makes the next build independent of all earlier ones.
func (t *tree) forgetOrder() {
	for i := range t.keys {
		t.keys[i].body = int32(i)
	}
}

// split adds the cells for keys[from:to], which lie in the box from lo to hi.
func (t *tree) split(from, to int32, lo, hi [2]float32) {
	self := len(t.cells)
	t.cells = append(t.cells, cell{lo: from, hi: to})
	if to-from <= leafSize {
		return
	}
	// Coincident points never part, so in the end they are halved by count.
	const maxTries = 48
	cut := (from + to) / 2
	upperLo, lowerHi := lo, hi // the inner corners of the two halves
	for range maxTries {
		axis := 0
		if hi[1]-lo[1] > hi[0]-lo[0] {
			axis = 1
		}
		middle := (lo[axis] + hi[axis]) / 2
		below := from + partition(t.keys[from:to], axis, middle)
		if below == from {
			lo[axis] = middle
		} else if below == to {
			hi[axis] = middle
		} else {
			cut = below
			upperLo, lowerHi = lo, hi
			upperLo[axis], lowerHi[axis] = middle, middle
			break
		}
	}
	t.split(from, cut, lo, lowerHi)
	t.cells[self].second = int32(len(t.cells))
	t.split(cut, to, upperLo, hi)
}

// partition moves the keys below middle to the front and counts them.
func partition(keys []key, axis int, middle float32) int32 {
	axis &= 1 // changes nothing, but spares the bounds checks below
	i, j := 0, len(keys)-1
	for {
		for i <= j && keys[i].at[axis] < middle {
			i++
		}
		for i <= j && !(keys[j].at[axis] < middle) {
			j--
		}
		if i >= j {
			return int32(i)
		}
		keys[i], keys[j] = keys[j], keys[i]
	}
}

// summarize fills the points, and the cells from the leaves up.
func (t *tree) summarize(bodies []Body) {
	keys := t.keys
	points := t.points
	cells := t.cells
	for i := range keys {
		b := &bodies[keys[i].body]
		p := &points[i]
		p.x, p.y = b.X, b.Y
		p.fx, p.fy = 0, 0
		p.charge = b.Charge
		p.radius = b.Radius
		p.body = keys[i].body
	}
	for i := len(cells) - 1; i >= 0; i-- {
		if c := &cells[i]; c.second == 0 {
			c.gather(points[c.lo:c.hi])
		} else {
			c.join(&cells[i+1], &cells[c.second])
		}
	}
}

// gather sums a leaf's points.
func (c *cell) gather(points []point) {
	var charge, x, y, qx, qy, reach float64
	for i := range points {
		p := &points[i]
		charge += p.charge
		x += p.charge * p.x
		y += p.charge * p.y
	}
	x, y = x/charge, y/charge
	for i := range points {
		p := &points[i]
		dx, dy := p.x-x, p.y-y
		qx += p.charge * (dx*dx - dy*dy)
		qy += p.charge * 2 * dx * dy
		if r := math.Sqrt(dx*dx+dy*dy) + p.radius; r > reach {
			reach = r
		}
	}
	c.charge = charge
	c.x, c.y = x, y
	c.qx, c.qy = qx, qy
	c.reach = reach
}

// join sums a cell's two children.
func (c *cell) join(a, b *cell) {
	c.charge = a.charge + b.charge
	dx, dy := b.x-a.x, b.y-a.y
	share := b.charge / c.charge
	c.x, c.y = a.x+dx*share, a.y+dy*share
	reduced := a.charge * share
	c.qx = a.qx + b.qx + reduced*(dx*dx-dy*dy)
	c.qy = a.qy + b.qy + reduced*2*dx*dy
	d := math.Sqrt(dx*dx + dy*dy)
	c.reach = max(a.reach+d*share, b.reach+d*(1-share))
}

// walk meets every pair of points once: in far, as two cells whose reaches sum
// to less than opening times their distance, or else in near, as two leaves.
// near also gets each leaf paired with itself.
func (t *tree) walk(opening float64, far, near func(a, b *cell)) {
	cells := t.cells
	stack := t.pairs[:0]
	for i := range cells {
		if c := &cells[i]; c.second == 0 {
			near(c, c)
			continue
		}
		stack = append(stack, cellPair{int32(i) + 1, cells[i].second})
		for len(stack) > 0 {
			p := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for {
				a, b := &cells[p.a], &cells[p.b]
				dx, dy := a.x-b.x, a.y-b.y
				reach := a.reach + b.reach
				if reach*reach < opening*opening*(dx*dx+dy*dy) {
					far(a, b)
					break
				}
				if a.second != 0 && (b.second == 0 || a.reach > b.reach) {
					stack = append(stack, cellPair{a.second, p.b})
					p.a++
				} else if b.second != 0 {
					stack = append(stack, cellPair{p.a, b.second})
					p.b++
				} else {
					near(a, b)
					break
				}
			}
		}
	}
	t.pairs = stack
}
