package figure

import (
	"fmt"
	"math"
	"strings"

	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/transition"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/typeset"
)

var sourceWords = map[transition.Source]string{
	transition.Published: "published", transition.Exact: "exact", transition.Estimated: "roughly estimated",
}

// Notes say how good the collapse is, where its values come from, and what the
// latest fit gave.
func (c *Collapse) Notes() []string {
	symbols, values := c.Symbols(), Values(c.Params)
	var numbers []string
	for i, symbol := range symbols {
		numbers = append(numbers, symbol+" = "+chart.Number(values[i], 4))
	}
	first := c.quality() + " with "
	switch {
	case c.ShowsFit():
		first += "the fit"
	case c.hasFitValues():
		first += "values fitted " + c.staleness()
	case c.Params == c.Start.Params:
		first += "the " + sourceWords[c.Start.Source] + " " + strings.Join(numbers, ", ")
	default:
		first += strings.Join(numbers, ", ")
	}
	return append([]string{first}, c.fitNotes()...)
}

func (c *Collapse) quality() string {
	var curves []scaling.Curve
	for _, g := range c.groups {
		curves = append(curves, c.data.counted(g, c.Observable))
	}
	s, _ := scaling.Quality(curves, c.Params, c.Window)
	if c.ShowsFit() {
		s = c.fit.Quality // of exactly the points that were fitted, as its warnings quote it
	}
	switch {
	case math.IsNaN(s):
		return "No overlap in the window yet"
	case c.data.figure.live:
		return "Mismatch S = " + chart.Number(s, 3) + " (1 is ideal)"
	}
	return "S = " + chart.Number(s, 3)
}

func (c *Collapse) fitNotes() (notes []string) {
	switch {
	case c.fit == nil:
		return nil
	case c.fit.Problem != "" && c.staleness() != "" && c.fit == c.data.Fits[c.data.figure.ID]:
		return nil // asking again may succeed
	case c.fit.Problem != "":
		return []string{c.whyNoFit()}
	}
	for i, e := range []scaling.Estimate{c.fit.XC, c.fit.InvNu, c.fit.Exponent} {
		notes = append(notes, c.Symbols()[i]+" = "+withErrors(e))
	}
	if xc, exact := Transition(c.setup); exact && c.fit.XC.SE == 0 && math.Abs(c.fit.XC.Value-xc) < 1e-4 {
		notes[0] = "x_{c} = " + chart.Number(xc, 4) + " (exact, held)"
	}
	if !c.hasFitValues() {
		notes[0] = strings.TrimSpace("Fitted "+c.staleness()) + ": " + notes[0]
	}
	return notes
}

func (c *Collapse) whyNoFit() string {
	if c.fit == nil {
		return "The fit is on its way…"
	}
	return "No fit: " + withSymbols(c.fit.Problem)
}

// Warnings are those of the fit whose values the notes give.
func (c *Collapse) Warnings() (warnings []string) {
	if c.fit == nil {
		return nil
	}
	for _, warning := range c.fit.Warnings {
		warnings = append(warnings, "Warning: "+withSymbols(warning))
	}
	if len(warnings) > 0 && !c.hasFitValues() {
		warnings[0] = strings.Replace(warnings[0], "Warning:", "Warning about the fit:", 1)
	}
	return warnings
}

var columnSymbols = strings.NewReplacer(
	"x_c", "x_{c}", "m_second/m_max", "the runner-up's share", "m_max", symbols["m_max"], "m2_ex", symbols["m2_ex"],
)

// withSymbols sets the names in one of the engine's sentences as symbols.
func withSymbols(sentence string) string { return columnSymbols.Replace(typeset.Escape(sentence)) }

func withErrors(e scaling.Estimate) string {
	switch {
	case e.SE == 0:
		return chart.Number(e.Value, 4) + " (held)"
	case e.Drift == 0:
		return chart.WithError(e.Value, e.SE)
	}
	return fmt.Sprintf("%s (drift %s)", chart.WithError(e.Value, e.SE), chart.Number(e.Drift, 1))
}
