package ensemble

import "math/bits"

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
	row := (*c)[i]
	if length > len(row) {
		row = append(row, make([]int64, length-len(row))...)
		(*c)[i] = row
	}
	return row
}

func (c *counts) increment(i, j int) { c.widened(i, j+1)[j]++ }

func (c *counts) addRow(i int, values []int64) {
	if len(values) == 0 {
		return
	}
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
	// The three leading bits, from 4 to 7, choose the bin within an octave.
	dropped := max(bits.Len(uint(value))-3, 0)
	return 4*dropped + value>>dropped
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
