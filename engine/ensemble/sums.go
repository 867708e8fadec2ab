package ensemble

import (
	"math/bits"
)

// A sum is a 128-bit integer. Unlike floating point, its additions commute.
type sum struct{ hi, lo uint64 }

// sumUnit is the fixed-point value of 1. Measurements are scaled to be at least
// about 1, so they are rounded by a billionth at most.
const sumUnit = 1 << 30

func toSum(v float64) sum {
	if v = float64(v * sumUnit); v < 1<<62 {
		return sum{lo: uint64(int64(v + 0.5))}
	}
	hi := uint64(v / (1 << 64))
	return sum{hi, uint64(v - float64(float64(hi)*(1<<64)))}
}

func (s sum) float() float64 { return (float64(s.hi)*(1<<64) + float64(s.lo)) / sumUnit }

func addSums(dst, src []sum) {
	for i, s := range src {
		var carry uint64
		dst[i].lo, carry = bits.Add64(dst[i].lo, s.lo, 0)
		dst[i].hi += s.hi + carry
	}
}

// counts is a table whose rows, and their number, grow as needed.
type counts [][]int64

func (c counts) row(i int) []int64 {
	if i < len(c) {
		return c[i]
	}
	return nil
}

// widened returns row i, with at least the given length.
func (c *counts) widened(i, length int) []int64 {
	if i >= len(*c) {
		*c = append(*c, make(counts, i+1-len(*c))...)
	}
	if row := (*c)[i]; length > len(row) {
		(*c)[i] = append(row, make([]int64, length-len(row))...)
	}
	return (*c)[i]
}

func (c *counts) addRow(i int, values []int64) {
	row := c.widened(i, len(values))
	for j, v := range values {
		row[j] += v
	}
}

func (c *counts) add(other counts) {
	for i, row := range other {
		c.addRow(i, row)
	}
}

// Bin returns the number of the histogram bin that holds a value. There are four
// bins to an octave, and the values below 8 have one each.
func Bin(value int) int {
	shift := max(bits.Len(uint(value))-3, 0)
	return 4*shift + value>>shift
}

// BinStart returns the least value in a bin.
func BinStart(bin int) int {
	if bin < 8 {
		return bin
	}
	return (4 + bin%4) << (bin/4 - 1)
}

// binCount is enough for any 32-bit value.
const binCount = 128
