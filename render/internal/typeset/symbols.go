package typeset

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// symbol is a sign that Roboto lacks, in ems from its origin on the baseline.
type symbol struct {
	advance float64
	paths   [][]float64 // x, y, x, y, …
	filled  bool        // each path is a convex polygon, not a stroke
}

var symbols = map[rune]*symbol{
	'→': {advance: 0.9, paths: [][]float64{{.1, .33, .78, .33}, {.56, .55, .78, .33, .56, .11}}},
	'←': {advance: 0.9, paths: [][]float64{{.8, .33, .12, .33}, {.34, .55, .12, .33, .34, .11}}},
	'↔': {advance: 1, paths: [][]float64{{.1, .33, .9, .33}, {.3, .53, .1, .33, .3, .13}, {.7, .53, .9, .33, .7, .13}}},
	'↑': {advance: 0.64, paths: [][]float64{{.32, 0, .32, .68}, {.1, .46, .32, .68, .54, .46}}},
	'↓': {advance: 0.64, paths: [][]float64{{.32, .71, .32, .03}, {.1, .25, .32, .03, .54, .25}}},
	'✓': {advance: 0.8, paths: [][]float64{{.1, .32, .3, .1, .7, .62}}},
	'✕': {advance: 0.76, paths: [][]float64{{.12, .09, .64, .61}, {.12, .61, .64, .09}}},
	'▾': {advance: 0.6, filled: true, paths: [][]float64{{.07, .5, .53, .5, .3, .14}}},
	'▴': {advance: 0.6, filled: true, paths: [][]float64{{.07, .16, .3, .52, .53, .16}}},
	'▸': {advance: 0.56, filled: true, paths: [][]float64{{.11, .1, .11, .56, .47, .33}}},
	'◂': {advance: 0.56, filled: true, paths: [][]float64{{.45, .1, .09, .33, .45, .56}}},
	'∝': {advance: 0.82, paths: [][]float64{trace(func(f float64) (x, y float64) {
		// A lemniscate, cut open on the right.
		a := math.Pi * (0.2 + 1.6*f)
		return .46 + .36*math.Cos(a), .31 + .15*math.Sin(2*a)
	})}},
	'∼': {advance: 0.72, paths: [][]float64{trace(func(f float64) (x, y float64) {
		return .09 + .54*f, .31 + .07*math.Sin(2*math.Pi*f)
	})}},
}

// trace samples a curve from f = 0 to 1.
func trace(curve func(f float64) (x, y float64)) (path []float64) {
	const segments = 24
	for i := range segments + 1 {
		x, y := curve(float64(i) / segments)
		path = append(path, x, y)
	}
	return path
}

func (s *symbol) draw(c vg.Canvas, origin vg.Point, size float64, bold bool) {
	weight := 0.075
	if bold {
		weight = 0.1
	}
	c.SetLineWidth(vg.Length(weight * size))
	c.SetLineDash(nil, 0)
	for _, points := range s.paths {
		path := make(vg.Path, len(points)/2, len(points)/2+1)
		for i := range path {
			path[i] = vg.PathComp{Type: vg.LineComp, Pos: origin.Add(vg.Point{X: vg.Length(points[2*i] * size), Y: vg.Length(points[2*i+1] * size)})}
		}
		path[0].Type = vg.MoveComp
		if s.filled {
			path.Close()
			c.Fill(path)
		} else {
			c.Stroke(path)
		}
	}
}
