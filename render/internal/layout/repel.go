package layout

import "math"

// opening trades accuracy for speed. At this value the error is below that of
// Barnes–Hut with d3-force's default θ = 0.9.
const opening = 0.85

// bounce is the share of an overlap that two discs shed in a tick.
const bounce = 0.5

// repel applies the charges, and pushes overlapping discs apart.
//
// With positions as complex numbers, the field at z is the conjugate of
// Σ q/(z − w). Distant cells exchangeFields three terms of its Taylor series, which
// are then handed down the tree (Dehnen 2002), so the cost is linear in the
// number of bodies where Barnes–Hut's is n log n.
func (s *Sim) repel(alpha float64) {
	t := &s.tree
	t.build(s.Bodies)
	stiffness := bounce / alpha // collisions do not cool
	t.walk(opening, exchangeFields, func(a, b *cell) { t.sumPairs(a, b, stiffness) })

	cells := t.cells
	bodies := s.Bodies
	for i := range cells {
		c := &cells[i]
		if c.second != 0 {
			c.addToChild(&cells[i+1])
			c.addToChild(&cells[c.second])
			continue
		}
		points := t.points[c.lo:c.hi]
		for j := range points {
			p := &points[j]
			re, im := c.fieldAt(p.x-c.x, p.y-c.y)
			b := &bodies[p.body]
			b.VX += (p.fx + re) * alpha
			b.VY += (p.fy - im) * alpha
		}
	}
}

// exchangeFields adds each cell's field to the other's series.
func exchangeFields(a, b *cell) {
	dx, dy := a.x-b.x, a.y-b.y
	norm := 1 / (dx*dx + dy*dy)
	x1, y1 := dx*norm, -dy*norm // 1/d, then its square and cube
	x2, y2 := x1*x1-y1*y1, 2*x1*y1
	x3, y3 := x2*x1-y2*y1, x2*y1+y2*x1
	qa, qb := a.charge, b.charge

	a.l0x += qb*x1 + b.qx*x3 - b.qy*y3
	a.l0y += qb*y1 + b.qx*y3 + b.qy*x3
	a.l1x -= qb * x2
	a.l1y -= qb * y2
	a.l2x += qb * x3
	a.l2y += qb * y3

	b.l0x -= qa*x1 + a.qx*x3 - a.qy*y3
	b.l0y -= qa*y1 + a.qx*y3 + a.qy*x3
	b.l1x -= qa * x2
	b.l1y -= qa * y2
	b.l2x -= qa * x3
	b.l2y -= qa * y3
}

// fieldAt sums the cell's series at an offset from its centre.
func (c *cell) fieldAt(dx, dy float64) (re, im float64) {
	x, y := c.l1x+c.l2x*dx-c.l2y*dy, c.l1y+c.l2x*dy+c.l2y*dx
	return c.l0x + x*dx - y*dy, c.l0y + x*dy + y*dx
}

// addToChild adds the cell's series to its child's, about the child's centre.
func (c *cell) addToChild(child *cell) {
	dx, dy := child.x-c.x, child.y-c.y
	re, im := c.fieldAt(dx, dy)
	child.l0x += re
	child.l0y += im
	child.l1x += c.l1x + 2*(c.l2x*dx-c.l2y*dy)
	child.l1y += c.l1y + 2*(c.l2x*dy+c.l2y*dx)
	child.l2x += c.l2x
	child.l2y += c.l2y
}

// sumPairs adds the exact forces between two leaves, or within one.
func (t *tree) sumPairs(a, b *cell, stiffness float64) {
	own, others := t.points[a.lo:a.hi], t.points[b.lo:b.hi]
	for i := range own {
		p := &own[i]
		if a == b {
			others = own[:i]
		}
		// Local copies stay in registers through the inner loop.
		x, y := p.x, p.y
		fx, fy := p.fx, p.fy
		charge := p.charge
		radius := p.radius
		for j := range others {
			q := &others[j]
			dx, dy := x-q.x, y-q.y
			d2 := dx*dx + dy*dy
			contact := radius + q.radius
			if d2 < contact*contact+1 {
				fx, fy = closePair(p, q, fx, fy, stiffness)
				continue
			}
			inverse := 1 / d2
			dx, dy = dx*inverse, dy*inverse
			fx += dx * q.charge
			fy += dy * q.charge
			q.fx -= dx * charge
			q.fy -= dy * charge
		}
		p.fx, p.fy = fx, fy
	}
}

// closePair handles a close pair: it adds p's force to (fx, fy) and q's to q.
// Within distance 1 the repulsion stops growing.
func closePair(p, q *point, fx, fy, stiffness float64) (float64, float64) {
	dx, dy := p.x-q.x, p.y-q.y
	if dx == 0 && dy == 0 {
		dx, dy = tinyOffset(p.body, q.body)
	}
	d := math.Sqrt(dx*dx + dy*dy)
	inverse := 1 / (d * max(d, 1))
	onP, onQ := q.charge*inverse, p.charge*inverse
	if overlap := p.radius + q.radius - d; overlap > 0 {
		push := stiffness * overlap / d
		share := shareOfPush(p.radius, q.radius)
		onP += push * share
		onQ += push * (1 - share)
	}
	q.fx -= dx * onQ
	q.fy -= dy * onQ
	return fx + dx*onP, fy + dy*onP
}

// shareOfPush is the share of a collision that moves the disc of radius own.
func shareOfPush(own, other float64) float64 {
	return other * other / (own*own + other*other)
}
