package ensemble

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/scaling"
)

// Tables names the tables of WriteTable.
func Tables() []string { return []string{"curves", "masses", "degrees", "ends", "variances"} }

// WriteTable writes one of the Tables as CSV. A value that is undefined, such as
// an error from a single graph, is an empty cell.
func (r *Result) WriteTable(w io.Writer, name string) error {
	out := csv.NewWriter(w)
	// A csv.Writer remembers its first error.
	write := func(cells ...string) { _ = out.Write(cells) }
	switch name {
	case "curves", "variances":
		r.writeCurves(write, name == "variances")
	case "masses":
		r.writeHistograms(write, "m", func(e *Ensemble, x float64) Histogram { return Sum(e.MassGroups(x)) })
	case "degrees":
		if !r.Spec.Degrees {
			return fmt.Errorf("the %s table needs runs with degrees, and these have masses only", name)
		}
		r.writeHistograms(write, "k", (*Ensemble).Degrees)
	case "ends":
		r.writeEnds(write)
	default:
		return fmt.Errorf("table must be one of %s, not %.40q", strings.Join(Tables(), ", "), name)
	}
	out.Flush()
	return out.Error()
}

// Cell spells a number for a table: nine digits, or nothing for NaN.
func Cell(v float64) string {
	if math.IsNaN(v) {
		return ""
	}
	return strconv.FormatFloat(v, 'g', 9, 64)
}

func (r *Result) writeCurves(write func(...string), variances bool) {
	columns := slices.DeleteFunc(Observables(), func(o Observable) bool {
		return o.Variance() != variances || o.NeedsDegrees() && !r.Spec.Degrees
	})
	header := []string{"size", "x", "runs"}
	for _, o := range columns {
		header = append(header, o.Name, o.Name+"_se")
	}
	write(header...)
	for _, e := range r.Ensembles {
		curves := make([]scaling.Curve, len(columns))
		for i, o := range columns {
			curves[i] = e.Curve(o.Name)
		}
		for point, x := range e.grid {
			row := []string{strconv.Itoa(e.Size), Cell(x), strconv.Itoa(e.runsAt(point))}
			for _, c := range curves {
				if i, reached := slices.BinarySearch(c.X, x); reached {
					row = append(row, Cell(c.Y[i]), Cell(c.DY[i]))
				} else {
					row = append(row, "", "")
				}
			}
			write(row...)
		}
	}
}

func (e *Ensemble) runsAt(point int) (runs int) {
	for _, b := range e.blocks {
		if b != nil {
			runs += int(b[point*e.width()+sumRuns].float())
		}
	}
	return runs
}

func (r *Result) writeHistograms(write func(...string), symbol string, at func(*Ensemble, float64) Histogram) {
	write("size", "x", symbol+"_lo", symbol+"_hi", "count", "p")
	for _, e := range r.Ensembles {
		for _, x := range e.grid {
			h := at(e, x)
			total := float64(h.Total())
			for bin, count := range h {
				if lo, next := BinStart(bin), BinStart(bin+1); count > 0 {
					write(strconv.Itoa(e.Size), Cell(x), strconv.Itoa(lo), strconv.Itoa(next-1),
						strconv.FormatInt(count, 10), Cell(float64(count)/total/float64(next-lo)))
				}
			}
		}
	}
}

func (r *Result) writeEnds(write func(...string)) {
	width := 5
	if r.Spec.Degrees {
		width++
	}
	write([]string{"size", "run", "n0", "t_end", "n_last", "hub_hits"}[:width]...)
	for _, e := range r.Ensembles {
		for _, end := range e.ends {
			var row []string
			for _, v := range []int{e.Size, end.Run, end.N0, end.T, end.LastSize, end.HubHits}[:width] {
				row = append(row, strconv.Itoa(v))
			}
			write(row...)
		}
	}
}
