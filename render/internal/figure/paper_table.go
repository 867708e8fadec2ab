package figure

import (
	"slices"
	"strings"

	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

func (d *Data) tableAnswer() *Answer {
	masses := ensemblesOf(d.paper(paper.Masses))
	degrees := ensemblesOf(d.paper(paper.Degrees))
	return d.ask(Question{Kind: AskTable, Ensembles: slices.Concat(masses, degrees), Masses: len(masses)})
}

// measured returns the direct measurement of a quantity, which is its first row.
func (d *Data) measured(q theory.Quantity) (paper.Row, bool) {
	for _, row := range d.tableAnswer().Rows {
		if row.Quantity == q {
			return row, row.Problem == ""
		}
	}
	return paper.Row{}, false
}

// measuredText writes a row's value with an error that covers its drift with size.
// Where that drift is unknown, it writes a rounded value and no error.
func measuredText(row paper.Row) string {
	if uncertainty, known := row.Uncertainty(); known {
		return chart.WithError(row.Measured.Value, uncertainty)
	}
	return "about " + chart.Number(row.Measured.Value, 2)
}

// tableOrder lists the quantities of Table I.
var tableOrder = []theory.Quantity{
	theory.XC, theory.D, theory.Nu, theory.Tau, theory.Beta, theory.Sigma, theory.Gamma, theory.Alpha, theory.TauS, theory.DS,
}

var quantitySymbols = map[theory.Quantity]string{
	theory.XC: "x_{c}", theory.D: "D", theory.Nu: "ν", theory.Tau: "τ", theory.Beta: "β", theory.Sigma: "σ",
	theory.Gamma: "γ", theory.Alpha: "α", theory.TauS: "τ_{s}", theory.DS: "D_{s}",
}

// unmeasuredRows stand in until there are runs, as the exact and published values need none.
func unmeasuredRows() (rows []paper.Row) {
	for _, q := range tableOrder {
		row := paper.Row{Quantity: q, Problem: "not measured yet"}
		if exact, known := theory.Exact(paper.Masses.Setup(0), q); known {
			row.Exact = &exact
		}
		rows = append(rows, row)
	}
	return rows
}

// noValue fills a cell for which there is no number.
const noValue = "–"

func exponentTable(d *Data) chart.Chart {
	answer := d.tableAnswer()
	rows := answer.Rows
	if len(rows) == 0 {
		rows = unmeasuredRows()
	}
	grid := &chart.Grid{
		Columns: []chart.Column{
			{Title: "Quantity"},
			{Title: "From"},
			{Title: "Exact"},
			{Title: "Measured\n(effective)"},
			{Title: "At smaller\nsizes", Optional: true},
			{Title: "Published"},
			{Title: "Mean-field\npercolation", Optional: true},
			{Title: "Mean-field\nAP", Optional: true},
		},
		Records: paper.Records(rows, true),
		Notes:   tableNotes(answer),
	}
	for _, row := range rows {
		grid.Rows = append(grid.Rows, tableCells(row))
	}
	return chart.Chart{Grid: grid}
}

func tableCells(row paper.Row) []chart.Cell {
	exact := noValue
	if row.Exact != nil {
		exact = chart.Number(*row.Exact, 5)
	}
	spell := strings.NewReplacer(
		"M_max", symbols["m_max"], "k_max", symbols["k_max"], "m2_ex", symbols["m2_ex"], "M_second", symbols["m_second"],
	)
	return []chart.Cell{
		{Text: quantitySymbols[row.Quantity], Bold: true},
		{Text: spell.Replace(row.Method)},
		{Text: exact},
		measuredCell(row),
		smallerCell(row),
		{Text: published(row.Quantity)},
		listedCell(theory.MeanFieldOP(row.Quantity)),
		listedCell(theory.MeanFieldAP(row.Quantity)),
	}
}

func measuredCell(row paper.Row) chart.Cell {
	switch {
	case row.Method == "":
		return chart.Cell{Text: "…"}
	case row.Problem != "":
		return chart.Cell{Text: "too little data"}
	case row.Differs():
		return chart.Cell{Text: measuredText(row) + "  ≠", Bold: true, Alert: true}
	}
	return chart.Cell{Text: measuredText(row), Bold: true}
}

func smallerCell(row paper.Row) chart.Cell {
	if row.Smaller == nil {
		return chart.Cell{Text: noValue}
	}
	return chart.Cell{Text: chart.Number(*row.Smaller, 3) + " (to " + Short(row.SmallerSize) + ")"}
}

func listedCell(v theory.Value, listed bool) chart.Cell {
	switch {
	case !listed:
		return chart.Cell{Text: noValue}
	case v.Error == 0:
		return chart.Cell{Text: chart.Number(v.Value, 3)}
	}
	return chart.Cell{Text: chart.WithError(v.Value, v.Error)}
}

func tableNotes(answer *Answer) []string {
	const sources = "Exact values are those of the infinite graph, derived in this project. " +
		"The published and mean-field columns are the paper's."
	switch {
	case answer.Problem != "":
		return []string{"No measurements: " + answer.Problem, sources}
	case len(answer.Rows) == 0:
		return []string{"The first runs are on their way, and then the fits…", sources}
	}
	// The first row is measured on masses, and the last on degrees.
	first, last := answer.Rows[0], answer.Rows[len(answer.Rows)-1]
	sizes := "N* = " + Short(first.SmallestSize) + " to " + Short(first.LargestSize)
	if last.LargestSize != first.LargestSize && last.LargestSize > 0 {
		sizes += " (α, τ_{s} and D_{s}: to " + Short(last.LargestSize) + ")"
	}
	return []string{
		"Measured exponents are effective, like the paper's: they hold at " + sizes + ", and drift with size. " +
			"± covers the statistical error, the fit's window and the change from the smaller sizes, but not the way to the limit.",
		sources + " ≠ marks a value more than two combined errors from the published one.",
		"The collapse is the fit of Fig. 9(c). In another window it gives another D, since x_{c} and D can make up for each other.",
	}
}
