package figure

import (
	"slices"
	"strings"

	"rsrlab/engine/paper"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

func (d *Data) rows() []paper.Row {
	masses, degrees := ensemblesOf(d.paper(paper.Masses)), ensemblesOf(d.paper(paper.Degrees))
	return d.ask(Question{Kind: AskTable, Ensembles: slices.Concat(masses, degrees), Masses: len(masses)}).Rows
}

// measured returns the direct measurement of a quantity, which is its first row.
func (d *Data) measured(q theory.Quantity) (scaling.Estimate, bool) {
	for _, row := range d.rows() {
		if row.Quantity == q {
			return row.Measured, row.Problem == ""
		}
	}
	return scaling.Estimate{}, false
}

var quantitySymbols = map[theory.Quantity]string{
	theory.XC: "x_{c}", theory.D: "D", theory.Nu: "ν", theory.Tau: "τ", theory.Beta: "β", theory.Sigma: "σ",
	theory.Gamma: "γ", theory.Alpha: "α", theory.TauS: "τ_{s}", theory.DS: "D_{s}",
}

func exponentTable(d *Data) chart.Chart {
	rows, groups := d.rows(), d.paper(paper.Masses)
	if len(rows) == 0 {
		return chart.Chart{Message: "The first runs are on their way, and then the fits…"}
	}
	g := &chart.Grid{
		Columns: []chart.Column{
			{Title: "Quantity"}, {Title: "From", Optional: true}, {Title: "Measured"}, {Title: "Drift"}, {Title: "Published"},
			{Title: "Mean-field\npercolation"}, {Title: "Mean-field\nAP"},
		},
		Records: paper.Records(rows, true),
		Notes: []string{
			"Erdős–Rényi, k = 2, N* from " + Short(groups[0].Size) + " to " + Short(groups[len(groups)-1].Size) + ". ± is statistical; drift is how far a value moves with the fit's window.",
			"≠ marks a value more than two combined errors from the published one. The mean-field columns are also the paper's.",
		},
	}
	listed := func(v theory.Value, ok bool) chart.Cell {
		if !ok {
			return chart.Cell{Text: "–"}
		}
		if v.Error == 0 {
			return chart.Cell{Text: chart.Number(v.Value, 3)}
		}
		return chart.Cell{Text: chart.WithError(v.Value, v.Error)}
	}
	spell := strings.NewReplacer("M_max", symbols["m_max"], "k_max", symbols["k_max"], "m2_ex", symbols["m2_ex"])
	for _, row := range rows {
		value, drift := chart.Cell{Text: "too little data"}, "–"
		if row.Problem == "" {
			value = chart.Cell{Text: chart.WithError(row.Measured.Value, row.Measured.SE), Bold: true, Alert: row.Differs()}
		}
		if row.Measured.Drift > 0 { // with few sizes there is no other window to try
			drift = chart.Number(row.Measured.Drift, 1)
		}
		if value.Alert {
			value.Text += "  ≠"
		}
		g.Rows = append(g.Rows, []chart.Cell{
			{Text: quantitySymbols[row.Quantity], Bold: true}, {Text: spell.Replace(row.Method)}, value, {Text: drift},
			{Text: published(row.Quantity)}, listed(theory.MeanFieldOP(row.Quantity)), listed(theory.MeanFieldAP(row.Quantity)),
		})
	}
	return chart.Chart{Grid: g}
}
