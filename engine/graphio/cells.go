package graphio

import (
	"bytes"
	"math"
	"strconv"
	"strings"
)

// number reads a finite number with a decimal point or a decimal comma.
func number(cell string) (float64, bool) {
	if n, ok := plainNumber(cell); ok {
		return float64(n), true
	}
	if cell == "" || len(cell) > 400 {
		return 0, false
	}
	last := cell[len(cell)-1]
	// ParseFloat would also take "inf", "0x1p4" and "1_000".
	if !isDigit(last) && last != '.' || strings.ContainsAny(cell, "xX_") {
		return 0, false
	}
	cell = strings.Replace(cell, ",", ".", 1)
	cell = strings.Replace(cell, "−", "-", 1)
	v, err := strconv.ParseFloat(cell, 64)
	return v, err == nil
}

func isNumber(cell string) bool {
	_, ok := number(cell)
	return ok
}

// isMissing reports whether a cell is how R, Python or SQL write the lack of a value.
func isMissing(cell string) bool {
	switch cell {
	case "NA", "<NA>", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None":
		return true
	}
	return false
}

func isInfinite(cell string) bool {
	cell = strings.TrimLeft(cell, "+-")
	return strings.EqualFold(cell, "inf") || strings.EqualFold(cell, "infinity")
}

// isValue reports whether a cell can stand in a column of numbers.
func isValue(cell string) bool { return isNumber(cell) || isMissing(cell) || isInfinite(cell) }

// entry reads a cell of a matrix. Empty and missing cells are 0.
func entry(cell string) (float64, bool) {
	if v, ok := number(cell); ok {
		return v, true
	}
	switch {
	case cell == "", cell == "-", cell == ".", isMissing(cell), strings.EqualFold(cell, "false"),
		strings.EqualFold(cell, "na"), strings.EqualFold(strings.TrimPrefix(cell, "-"), "nan"):
		return 0, true
	case strings.EqualFold(cell, "true"):
		return 1, true
	case isInfinite(cell):
		return math.Inf(1), true
	}
	return 0, false
}

func isEntry(cell string) bool {
	_, ok := entry(cell)
	return ok
}

// wholeNumber spells an id such as 12.0 or 1e+05, as data frames write them, in plain
// digits. It returns any other id as it is.
func wholeNumber(id []byte) []byte {
	if allDigits(id) {
		return id
	}
	if point := bytes.IndexAny(id, ".,"); point > 0 && allDigits(id[:point]) {
		decimals := id[point+1:]
		// Three zeros may be thousands, as in 1,000.
		if len(decimals) > 0 && len(decimals) != 3 && len(bytes.Trim(decimals, "0")) == 0 {
			return id[:point]
		}
	}
	if bytes.Contains(id, []byte("e+")) || bytes.Contains(id, []byte("E+")) {
		const exactBelow = 1 << 53
		if v, ok := number(string(id)); ok && v == math.Trunc(v) && math.Abs(v) < exactBelow {
			return strconv.AppendInt(nil, int64(v), 10)
		}
	}
	return id
}

// wholeText is wholeNumber for a string.
func wholeText(id string) string {
	if id == "" || !isDigit(id[0]) || allDigits(id) {
		return id
	}
	return string(wholeNumber([]byte(id)))
}
