package paper

import (
	"encoding/csv"
	"io"
	"math"
	"strconv"

	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

// A Row is one measurement in Table I.
type Row struct {
	Quantity theory.Quantity  `json:"quantity"`
	Method   string           `json:"method"`
	Measured scaling.Estimate `json:"measured"`
	// Problem says why there is no measurement.
	Problem string `json:"problem,omitempty"`
}

// Differs reports whether the measurement is more than two combined errors from
// the published value. Ours combines the statistical error and the drift.
func (r Row) Differs() bool {
	p, m := theory.Published(r.Quantity), r.Measured
	return r.Problem == "" && math.Abs(m.Value-p.Value) > 2*math.Sqrt(m.SE*m.SE+m.Drift*m.Drift+p.Error*p.Error)
}

// WriteTable writes Table I as CSV. The published columns are empty unless the
// rows are of the model that was published.
func WriteTable(w io.Writer, rows []Row, published bool) error {
	return csv.NewWriter(w).WriteAll(Records(rows, published))
}

// Records returns the cells of WriteTable, header first.
func Records(rows []Row, published bool) [][]string {
	number := func(v float64, given bool) string {
		if !given {
			return ""
		}
		return strconv.FormatFloat(v, 'g', 4, 64)
	}
	records := [][]string{{
		"quantity", "measured", "se", "drift", "published", "published_error", "differs",
		"mean_field_percolation", "mean_field_ap", "method", "problem",
	}}
	for _, r := range rows {
		p, m, ok := theory.Published(r.Quantity), r.Measured, r.Problem == ""
		op, hasOP := theory.MeanFieldOP(r.Quantity)
		ap, hasAP := theory.MeanFieldAP(r.Quantity)
		records = append(records, []string{
			string(r.Quantity), number(m.Value, ok), number(m.SE, ok), number(m.Drift, ok),
			number(p.Value, published), number(p.Error, published && p.Error > 0), strconv.FormatBool(published && r.Differs()),
			number(op.Value, hasOP), number(ap.Value, hasAP), r.Method, r.Problem,
		})
	}
	return records
}
