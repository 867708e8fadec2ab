package paper

import (
	"encoding/csv"
	"io"
	"math"
	"strconv"

	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

// A Row is one measurement in Table I. A measured exponent is effective: it holds
// at the sizes that it was measured at, and need not be the limit.
type Row struct {
	Quantity theory.Quantity `json:"quantity"`
	Method   string          `json:"method"`
	// Measured has a Drift that reaches at least to Smaller.
	Measured scaling.Estimate `json:"measured"`
	// Problem says why there is no measurement.
	Problem string `json:"problem,omitempty"`

	// SmallestSize and LargestSize are the N* of the ensembles that were used.
	SmallestSize int `json:"smallest_size,omitempty"`
	LargestSize  int `json:"largest_size,omitempty"`
	// Smaller is the value by the same method from the sizes up to SmallerSize only.
	// It is nil if those are too few, and the drift with size is then unknown.
	Smaller     *float64 `json:"smaller,omitempty"`
	SmallerSize int      `json:"smaller_size,omitempty"`
	// Exact is the value for an infinite graph, or nil if that is not known.
	Exact *float64 `json:"exact,omitempty"`
}

// Uncertainty combines the statistical error and the drift. ok is false if there
// is no measurement, or if its drift with size is unknown: the statistical error
// alone can be a hundred times too small.
func (r Row) Uncertainty() (uncertainty float64, ok bool) {
	return math.Hypot(r.Measured.SE, r.Measured.Drift), r.Problem == "" && r.Smaller != nil
}

// Differs reports whether the measurement is more than two combined errors from
// the published value. Ours combines the statistical error and the drift.
func (r Row) Differs() bool {
	published := theory.Published(r.Quantity)
	ours, _ := r.Uncertainty()
	return r.Problem == "" && math.Abs(r.Measured.Value-published.Value) > 2*math.Hypot(ours, published.Error)
}

// WriteTable writes Table I as CSV. The published columns are empty unless the
// rows are of the model that was published.
func WriteTable(w io.Writer, rows []Row, published bool) error {
	return csv.NewWriter(w).WriteAll(Records(rows, published))
}

// Records returns the cells of WriteTable, header first.
func Records(rows []Row, published bool) [][]string {
	records := [][]string{{
		"quantity", "measured", "se", "drift", "published", "published_error", "differs",
		"mean_field_percolation", "mean_field_ap", "method", "problem",
		"exact", "uncertainty", "smallest_size", "largest_size", "measured_smaller", "smaller_size",
	}}
	for _, r := range rows {
		records = append(records, r.record(published))
	}
	return records
}

func (r Row) record(published bool) []string {
	measured := r.Problem == ""
	paper := theory.Published(r.Quantity)
	percolation, hasPercolation := theory.MeanFieldOP(r.Quantity)
	meanField, hasMeanField := theory.MeanFieldAP(r.Quantity)
	return []string{
		string(r.Quantity),
		numberCell(r.Measured.Value, measured),
		numberCell(r.Measured.SE, measured),
		numberCell(r.Measured.Drift, measured),
		numberCell(paper.Value, published),
		numberCell(paper.Error, published && paper.Error > 0),
		strconv.FormatBool(published && r.Differs()),
		numberCell(percolation.Value, hasPercolation),
		numberCell(meanField.Value, hasMeanField),
		r.Method,
		r.Problem,
		optionalCell(r.Exact, 5),
		numberCell(r.Uncertainty()),
		sizeCell(r.SmallestSize),
		sizeCell(r.LargestSize),
		optionalCell(r.Smaller, 4),
		sizeCell(r.SmallerSize),
	}
}

func numberCell(v float64, given bool) string {
	if !given {
		return ""
	}
	return strconv.FormatFloat(v, 'g', 4, 64)
}

func optionalCell(v *float64, digits int) string {
	if v == nil {
		return ""
	}
	return strconv.FormatFloat(*v, 'g', digits, 64)
}

func sizeCell(size int) string {
	if size == 0 {
		return ""
	}
	return strconv.Itoa(size)
}
