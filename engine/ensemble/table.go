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
func Tables() []string { return []string{"curves", "masses", "degrees", "ends", "variances", "extras"} }

// WriteTable writes one of the Tables as CSV. A value that is undefined, such as
// an error from a single graph, is an empty cell.
func (r *Result) WriteTable(w io.Writer, name string) error {
	out := csv.NewWriter(w)
	// A csv.Writer remembers its first error.
	write := func(cells ...string) { _ = out.Write(cells) }
	switch name {
	case "curves", "variances", "extras":
		r.writeCurves(write, name)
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

func (r *Result) writeCurves(write func(...string), table string) {
	var names []string
	header := []string{"size", "x", "runs"}
	for _, q := range quantities() {
		if q.table == table && r.Spec.measures(q) {
			names = append(names, q.name)
			header = append(header, q.name, q.name+"_se")
		}
	}
	write(header...)
	for _, e := range r.Ensembles {
		var curves []scaling.Curve
		for _, name := range names {
			curves = append(curves, e.Curve(name))
		}
		for point, x := range e.grid {
			row := []string{strconv.Itoa(e.Size), Cell(x), strconv.Itoa(e.runsAt(point))}
			for _, c := range curves {
				i, reached := slices.BinarySearch(c.X, x)
				if reached {
					row = append(row, Cell(c.Y[i]), Cell(c.DY[i]))
				} else {
					row = append(row, "", "")
				}
			}
			write(row...)
		}
	}
}

// runsAt counts the runs that reached a grid point.
func (e *Ensemble) runsAt(point int) (runs int) {
	place := point*len(e.columns) + slices.Index(e.columns, "runs")
	for _, block := range e.blocks {
		if block != nil {
			runs += int(block[place].float())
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
				if count == 0 {
					continue
				}
				lo, hi := BinStart(bin), BinStart(bin+1)-1
				chance := float64(count) / total / float64(hi-lo+1)
				write(strconv.Itoa(e.Size), Cell(x), strconv.Itoa(lo), strconv.Itoa(hi), strconv.FormatInt(count, 10), Cell(chance))
			}
		}
	}
}

func (r *Result) writeEnds(write func(...string)) {
	header := []string{"size", "run", "n0", "t_end", "n_last"}
	if r.Spec.Degrees {
		header = append(header, "hub_hits")
	}
	write(header...)
	for _, e := range r.Ensembles {
		for _, end := range e.ends {
			values := []int{e.Size, end.Run, end.N0, end.T, end.LastSize, end.HubHits}
			row := make([]string, len(header))
			for i := range row {
				row[i] = strconv.Itoa(values[i])
			}
			write(row...)
		}
	}
}
