package scaling

import "math"

// Params define a collapse: y/N0^Exponent against z = (x − XC)/XC · N0^InvNu.
// If XC is 0, as on rings and trees, z = x · N0^InvNu.
type Params struct {
	XC       float64 `json:"x_c"`
	InvNu    float64 `json:"inv_nu"`
	Exponent float64 `json:"exponent"`
}

// Width returns the change in x that is one unit of z at a size.
func (p Params) Width(size float64) float64 { return 1 / p.stretch(size) }

func (p Params) stretch(size float64) float64 {
	if p.XC == 0 {
		return math.Pow(size, p.InvNu)
	}
	return math.Pow(size, p.InvNu) / p.XC
}

// Rescale returns c in the collapse's coordinates, without its blocks. XC must
// not be negative.
func (p Params) Rescale(c Curve) Curve {
	n := len(c.X)
	all := make([]float64, 3*n)
	out := Curve{Size: c.Size, X: all[:n:n], Y: all[n : 2*n : 2*n], DY: all[2*n:]}
	stretch := p.stretch(c.Size)
	shrink := math.Pow(c.Size, -p.Exponent)
	for i := range n {
		out.X[i] = (c.X[i] - p.XC) * stretch
		out.Y[i] = c.Y[i] * shrink
		out.DY[i] = c.DY[i] * shrink
	}
	return out
}

// Window selects the points that a collapse is judged by.
//
// A window in x discards all other points. A Scaled window is in z: only points
// inside it are scored, but the master curve may rest on their neighbours
// outside.
type Window struct {
	Lo     float64 `json:"lo"`
	Hi     float64 `json:"hi"`
	Scaled bool    `json:"scaled,omitempty"`
	// Anchor, if set on a window that is not Scaled, gives Lo and Hi in z under these
	// parameters. The points then stay the same while a search moves on, which keeps
	// it from sliding off to where all sizes agree trivially.
	Anchor Params `json:"anchor,omitzero"`
}

// Crop returns the points of c that the window keeps.
func (w Window) Crop(c Curve) Curve {
	if w.Scaled {
		return c
	}
	return c.Crop(w.Range(w.Anchor, c.Size))
}

// Range returns the least and greatest x of the window at a size. p matters only
// to a Scaled window.
func (w Window) Range(p Params, size float64) (lo, hi float64) {
	if !w.Scaled {
		p = w.Anchor
	}
	if p == (Params{}) {
		return w.Lo, w.Hi
	}
	return p.XC + w.Lo*p.Width(size), p.XC + w.Hi*p.Width(size)
}

// Quality returns the measure S of Houdayer and Hartmann, Phys. Rev. B 70,
// 014418 (2004), and the number of points behind it. S is near 1 when the curves
// collapse within their errors, and NaN when no point can be scored.
//
// Each point (z, y ± dy) is compared with Y ± dY, the weighted straight line
// through the two points on either side of z of every other size. S is the mean
// of (y − Y)²/(dy² + dY²).
func Quality(curves []Curve, p Params, w Window) (s float64, points int) {
	scaled := make([]Curve, len(curves))
	for i, c := range curves {
		c.Blocks = nil
		scaled[i] = p.Rescale(w.Crop(c))
	}
	right := make([]int, len(scaled)) // of each curve, the first point past z
	for i, c := range scaled {
		clear(right)
		for k, z := range c.X {
			if !(c.DY[k] > 0) || w.Scaled && (z < w.Lo || z > w.Hi) {
				continue
			}
			var master line
			for j := range scaled {
				if j != i {
					right[j] = master.addBracket(&scaled[j], z, right[j])
				}
			}
			y, variance, ok := master.atOrigin()
			if ok {
				s += (c.Y[k] - y) * (c.Y[k] - y) / (c.DY[k]*c.DY[k] + variance)
				points++
			}
		}
	}
	if points == 0 {
		return math.NaN(), 0
	}
	return s / float64(points), points
}

// line gathers the sums of a weighted least-squares line.
type line struct{ w, x, y, xx, xy float64 }

// addBracket adds the points of c on either side of z, with z as the origin. It
// searches from index from, and returns where the next, larger z can start.
func (l *line) addBracket(c *Curve, z float64, from int) int {
	right := from
	for right < len(c.X) && c.X[right] <= z {
		right++
	}
	if right == 0 || right == len(c.X) || !(c.DY[right-1] > 0 && c.DY[right] > 0) {
		return right
	}
	for i := right - 1; i <= right; i++ {
		w := 1 / (c.DY[i] * c.DY[i])
		x := c.X[i] - z
		l.w += w
		l.x += w * x
		l.y += w * c.Y[i]
		l.xx += w * x * x
		l.xy += w * x * c.Y[i]
	}
	return right
}

func (l *line) atOrigin() (y, variance float64, ok bool) {
	det := l.w*l.xx - l.x*l.x
	return (l.xx*l.y - l.x*l.xy) / det, l.xx / det, det > 0
}
