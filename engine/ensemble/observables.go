package ensemble

import (
	"fmt"
	"slices"
	"strings"
)

// A quantity is one row of the table of observables.
//
// One with a measure is a column: each run adds its value to a sum, which result
// files store under the quantity's name. One with a table is an Observable: it is
// reported as the sum of column `of`, divided by the sum of column `over`.
type quantity struct {
	name    string
	degrees bool // only a spec with Degrees has it
	measure func(s *snapshot) float64

	table   string // the CSV table that prints it
	of      string // by default its own column
	over    string // by default "runs"
	squares string // for a variance, the column that sums the squares of `of`
	power   int    // see Observable.Power
	// timesSize says that the value is stored multiplied by N*. That makes a share
	// of the graph at least about 1, so that fixed-point sums keep its digits.
	timesSize bool
}

// quantities is the table of observables. A column's name and measure are part of
// the result file's format and must not change, but rows may be added.
func quantities() []quantity {
	return []quantity{
		{name: "runs", measure: func(*snapshot) float64 { return 1 }},
		{name: "t", table: "curves", power: 1, timesSize: true,
			measure: func(s *snapshot) float64 { return float64(s.time) * s.perNode }},
		{name: "m_max", table: "curves", power: 1, timesSize: true, measure: (*snapshot).largestMass},
		{name: "m_second", table: "curves", power: 1, timesSize: true,
			measure: func(s *snapshot) float64 { return float64(s.masses.second) * s.perMass }},
		{name: "m2", table: "curves",
			measure: func(s *snapshot) float64 { return s.mean(s.masses.squares) }},
		{name: "m2_ex", table: "curves",
			measure: func(s *snapshot) float64 { return s.mean(s.masses.squares - s.masses.first*s.masses.first) }},
		{name: "m_max_squared", measure: func(s *snapshot) float64 { return square(s.largestMass()) }},

		{name: "k_max", degrees: true, table: "curves", power: 1, timesSize: true, measure: (*snapshot).largestDegree},
		{name: "k_second", degrees: true, table: "curves", power: 1, timesSize: true,
			measure: func(s *snapshot) float64 { return float64(s.degrees.second) * s.perNode }},
		{name: "k_mean", degrees: true, table: "curves", measure: (*snapshot).meanDegree},
		{name: "k2", degrees: true, table: "curves",
			measure: func(s *snapshot) float64 { return s.mean(s.degrees.squares) }},
		{name: "k_max_squared", degrees: true, measure: func(s *snapshot) float64 { return square(s.largestDegree()) }},
		{name: "unfinished_runs", degrees: true, measure: func(s *snapshot) float64 { return oneIf(s.nodes >= 2) }},
		{name: "kappa", degrees: true, table: "curves", over: "unfinished_runs", timesSize: true, measure: (*snapshot).kappa},
		{name: "kappa_squared", degrees: true, measure: func(s *snapshot) float64 { return square(s.kappa()) }},

		{name: "m_max_var", table: "variances", of: "m_max", squares: "m_max_squared", power: 2, timesSize: true},
		{name: "k_max_var", degrees: true, table: "variances", of: "k_max", squares: "k_max_squared", power: 2, timesSize: true},
		{name: "kappa_var", degrees: true, table: "variances", of: "kappa", over: "unfinished_runs", squares: "kappa_squared", timesSize: true},

		{name: "m_ratio", table: "extras", of: "m_second", over: "m_max"},
		{name: "near_runs", degrees: true, measure: func(s *snapshot) float64 { return oneIf(s.nearGridPoint()) }},
		{name: "k_mean_near", degrees: true, table: "extras", over: "near_runs",
			measure: func(s *snapshot) float64 { return oneIf(s.nearGridPoint()) * s.meanDegree() }},
	}
}

func square(v float64) float64 { return v * v }

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

func findQuantity(name string) (quantity, bool) {
	all := quantities()
	i := slices.IndexFunc(all, func(q quantity) bool { return q.name == name })
	if i < 0 {
		return quantity{}, false
	}
	return all[i], true
}

// measures reports whether runs of the spec can give a quantity.
func (s Spec) measures(q quantity) bool { return s.Degrees || !q.degrees }

// columns names the sums that new runs of the spec keep.
func (s Spec) columns() []string {
	var names []string
	for _, q := range quantities() {
		if q.measure != nil && s.measures(q) {
			names = append(names, q.name)
		}
	}
	return names
}

// An Observable is a quantity that is averaged at fixed N.
type Observable struct {
	Name string
	// Power is the power of N0 that it is reported in units of.
	Power int

	degrees  bool
	variance bool
}

// NeedsDegrees reports whether only a spec with Degrees measures it.
func (o Observable) NeedsDegrees() bool { return o.degrees }

// Variance reports whether it is the variance of another observable.
func (o Observable) Variance() bool { return o.variance }

// Observables lists them all, in the order of the CSV columns.
func Observables() []Observable {
	var list []Observable
	for _, q := range quantities() {
		if q.table != "" {
			list = append(list, Observable{Name: q.name, Power: q.power, degrees: q.degrees, variance: q.squares != ""})
		}
	}
	return list
}

// Observable finds one of the observables that the spec measures.
func (s Spec) Observable(name string) (Observable, error) {
	var names []string
	for _, o := range Observables() {
		if o.Name != name {
			names = append(names, o.Name)
			continue
		}
		if o.NeedsDegrees() && !s.Degrees {
			return o, fmt.Errorf("%s needs runs with degrees, and these have masses only", name)
		}
		return o, nil
	}
	return Observable{}, fmt.Errorf("observable must be one of %s, not %.40q", strings.Join(names, ", "), name)
}
