// Package fit measures critical points and exponents. Every result carries a
// statistical error, from resampling blocks of graphs, and a drift, from moving
// the window. No published value enters a fit, not even as a starting point.
package fit

import (
	"context"
	"fmt"
	"math"

	"rsrlab/engine/scaling"
)

// minPoints is the fewest points inside the window that a size is used with.
const minPoints = 4

// Options say what Collapse may vary and where it looks.
type Options struct {
	Window scaling.Window `json:"window"`
	// Fixed holds parameters at given values. The keys are x_c, inv_nu and exponent.
	Fixed map[string]float64 `json:"fixed,omitempty"`
}

// Result is the best collapse. A fixed parameter has no error and no drift.
type Result struct {
	XC       scaling.Estimate `json:"x_c"`
	InvNu    scaling.Estimate `json:"inv_nu"`
	Exponent scaling.Estimate `json:"exponent"`
	Quality  float64          `json:"quality"` // S
	Points   int              `json:"points"`  // how many were scored
}

// Params returns the fitted values.
func (r Result) Params() scaling.Params {
	return scaling.Params{XC: r.XC.Value, InvNu: r.InvNu.Value, Exponent: r.Exponent.Value}
}

// Collapse finds the parameters of least scaling.Quality, by Nelder–Mead from
// several starts. The drift is the largest change when either edge of the
// window moves in or out by a quarter of its width.
//
// It needs one size more than it has free parameters, but three sizes always
// do. Otherwise, or if no collapse is found, the error wraps
// scaling.ErrTooLittleData.
func Collapse(ctx context.Context, curves []scaling.Curve, opts Options) (Result, error) {
	s, err := newSearch(curves, opts)
	if err != nil {
		return Result{}, err
	}
	best, err := s.global(ctx)
	if err != nil {
		return Result{}, err
	}

	var replicas [scaling.Replicas]point
	for i := range replicas {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		replicas[i] = s.resampled(i).refine(best)
	}
	var found [len(best)]scaling.Estimate
	for j := range found {
		found[j] = scaling.Bootstrap(best[j], func(i int) float64 { return replicas[i][j] })
		if math.IsNaN(found[j].SE) {
			return Result{}, fmt.Errorf("%w: the collapse does not survive resampling", scaling.ErrTooLittleData)
		}
	}

	for change, w := range movedWindows(opts) {
		moved, err := newSearch(curves, Options{Window: w, Fixed: opts.Fixed})
		if err != nil {
			continue // the narrowed window is too narrow; the widened ones still count
		}
		for j, v := range moved.refine(best) {
			found[j] = found[j].Varied(change, v)
		}
	}

	r := Result{XC: found[atXC], InvNu: found[atInvNu], Exponent: found[atExponent]}
	r.Quality, r.Points = scaling.Quality(s.curves, best.params(), s.window)
	return r, nil
}

// movedWindows returns the window with either edge moved by a quarter of its width.
// Above a fixed x_c of 0 a window spans decades, so there the width is that of log x.
func movedWindows(opts Options) map[string]scaling.Window {
	w := opts.Window
	at := func(share float64) float64 { return w.Lo + share*(w.Hi-w.Lo) }
	if xc, fixed := opts.Fixed["x_c"]; fixed && xc == 0 && w.Lo > 0 {
		at = func(share float64) float64 { return w.Lo * math.Pow(w.Hi/w.Lo, share) }
	}
	between := func(lo, hi float64) scaling.Window {
		return scaling.Window{Lo: lo, Hi: hi, Scaled: w.Scaled, Anchor: w.Anchor}
	}
	return map[string]scaling.Window{
		"lower edge out": between(at(-0.25), w.Hi),
		"lower edge in":  between(at(0.25), w.Hi),
		"upper edge in":  between(w.Lo, at(0.75)),
		"upper edge out": between(w.Lo, at(1.25)),
	}
}

// usable returns the curves that have enough points and blocks in the window.
func usable(curves []scaling.Curve, w scaling.Window, need int) ([]scaling.Curve, error) {
	var kept []scaling.Curve
	lack := fmt.Sprintf("this fit needs %d sizes and has %d", need, len(curves))
	for _, c := range curves {
		c = w.Crop(c)
		points := 0
		for _, dy := range c.DY {
			if dy > 0 {
				points++
			}
		}
		switch {
		case c.FewBlocks():
			lack = fmt.Sprintf("this fit needs %d sizes with at least %d independent graphs each", need, scaling.MinBlocks)
		case points < minPoints:
			lack = fmt.Sprintf("this fit needs %d sizes with at least %d measured points in the window", need, minPoints)
		default:
			kept = append(kept, c)
		}
	}
	if len(kept) < need {
		return nil, fmt.Errorf("%w: %s", scaling.ErrTooLittleData, lack)
	}
	return kept, nil
}
