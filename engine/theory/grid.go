package theory

import "math"

// stencil is the number of neighbouring points through which a polynomial is laid.
const stencil = 6

// A grid holds points y from 0 to 1, evenly spaced below its scale and in
// geometric progression above. It interpolates, differentiates and integrates a
// function that is given by its values at these points.
type grid struct {
	scale, spacing float64
	y              []float64
	// For the stencil that starts at point i, lagrange[i][j] is 1/Π(y_j − y_m),
	// over the stencil's other points m.
	lagrange [][stencil]float64
	// The weights of the derivative at each point, from a stencil that reaches
	// further up, and from one that reaches further down.
	fromAbove, fromBelow []weights
}

// weights is a linear combination of the values of one stencil.
type weights struct {
	first int
	of    [stencil]float64
}

func (w *weights) apply(values []float64) float64 {
	v := values[w.first : w.first+stencil]
	return w.of[0]*v[0] + w.of[1]*v[1] + w.of[2]*v[2] + w.of[3]*v[3] + w.of[4]*v[4] + w.of[5]*v[5]
}

// newGrid returns a grid on which y + scale grows by at most e^spacing in each interval.
func newGrid(scale, spacing float64) *grid {
	span := math.Log1p(1 / scale)
	// Late in a run the span is short, but the functions still bend within it.
	const leastSpan = 3.5
	intervals := int(math.Ceil(max(span, leastSpan) / spacing))
	g := &grid{
		scale:     scale,
		spacing:   spacing,
		y:         make([]float64, intervals+1),
		lagrange:  make([][stencil]float64, intervals+2-stencil),
		fromAbove: make([]weights, intervals+1),
		fromBelow: make([]weights, intervals+1),
	}
	for i := range g.y {
		g.y[i] = scale * math.Expm1(span*float64(i)/float64(intervals))
	}
	for first := range g.lagrange {
		points := g.y[first : first+stencil]
		for j := range points {
			product := 1.0
			for m := range points {
				if m != j {
					product *= points[j] - points[m]
				}
			}
			g.lagrange[first][j] = 1 / product
		}
	}
	for i := range g.y {
		g.fromAbove[i] = g.derivative(i, g.stencilFrom(i-2))
		g.fromBelow[i] = g.derivative(i, g.stencilFrom(i-3))
	}
	return g
}

// stencilFrom returns the first point of a stencil, moved to lie within the grid.
func (g *grid) stencilFrom(first int) int { return min(max(first, 0), len(g.y)-stencil) }

// derivative returns the weights of the slope at point i, which is in the stencil.
func (g *grid) derivative(i, first int) weights {
	w := weights{first: first}
	own := i - first
	for j := range stencil {
		if j != own {
			w.of[j] = g.lagrange[first][j] / (g.lagrange[first][own] * (g.y[i] - g.y[first+j]))
			w.of[own] -= w.of[j]
		}
	}
	return w
}

// interval returns the i with y_i ≤ y < y_(i+1), searching from a guess.
func (g *grid) interval(y float64, guess int) int {
	i := guess
	for i > 0 && y < g.y[i] {
		i--
	}
	for i < len(g.y)-2 && y >= g.y[i+1] {
		i++
	}
	return i
}

// interpolation returns the weights of the value at y, which is in the interval.
func (g *grid) interpolation(y float64, interval int) weights {
	first := g.stencilFrom(interval - 2)
	points := g.y[first : first+stencil]
	w := weights{first: first, of: g.lagrange[first]}
	// Weight j needs the product of y − y_m over all m but j: first those below j,
	// then those above.
	below, above := 1.0, 1.0
	for j := range stencil {
		w.of[j] *= below
		below *= y - points[j]
	}
	for j := stencil - 1; j >= 0; j-- {
		w.of[j] *= above
		above *= y - points[j]
	}
	return w
}

// integral returns the integral of the values from 0 to end, by the two-point
// Gauss rule in each interval.
func (g *grid) integral(values []float64, end float64) float64 {
	offset := 1 / math.Sqrt(3)
	var sum float64
	for i := 0; i < len(g.y)-1 && g.y[i] < end; i++ {
		half := (min(end, g.y[i+1]) - g.y[i]) / 2
		left := g.interpolation(g.y[i]+half*(1-offset), i)
		right := g.interpolation(g.y[i]+half*(1+offset), i)
		sum += half * (left.apply(values) + right.apply(values))
	}
	return sum
}
