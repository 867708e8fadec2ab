package param

import (
	"strconv"
	"strings"
)

// Values maps parameter names to canonical texts, as made by Table.Defaults and
// Table.Set. The getters return zero for a name that is absent.
type Values map[string]string

// Int returns an Int parameter.
func (v Values) Int(name string) int { return int(v.Float(name)) }

// Float returns a Float or Int parameter.
func (v Values) Float(name string) float64 {
	x, _ := strconv.ParseFloat(v[name], 64)
	return x
}

// Bool returns a Bool parameter.
func (v Values) Bool(name string) bool { return v[name] == "1" }

// Floats returns a FloatList parameter.
func (v Values) Floats(name string) []float64 { return numbers[float64](v[name]) }

// Ints returns an IntList parameter.
func (v Values) Ints(name string) []int { return numbers[int](v[name]) }

func numbers[T int | float64](list string) []T {
	if list == "" {
		return nil
	}
	var out []T
	for item := range strings.SplitSeq(list, ",") {
		x, _ := strconv.ParseFloat(item, 64)
		out = append(out, T(x))
	}
	return out
}
