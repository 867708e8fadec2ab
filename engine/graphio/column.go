package graphio

import (
	"math"
	"strings"
)

// widestWeighed bounds the columns that are weighed as a link's ends, unless their
// headings or the user single them out.
const widestWeighed = 8

// A column sums up the sampled cells of one column.
type column struct {
	// cells holds one for each sampled row, with whole numbers in plain digits.
	cells  []string
	values map[string]bool
	// filled counts the cells that are neither empty nor missing, numbers those of
	// them that are numbers, and wholes those that are whole.
	filled, numbers, wholes int
	low, high               float64
	// sorted says that the numbers never fall.
	sorted bool
}

func (b *body) column(c int) *column {
	if known := b.columns[c]; known != nil {
		return known
	}
	cells := make([]string, 0, len(b.data)+len(b.spread))
	for _, rows := range [][]row{b.data, b.spread} {
		for _, r := range rows {
			cells = append(cells, r.cell(c))
		}
	}
	b.columns[c] = newColumn(cells)
	return b.columns[c]
}

// newColumn takes over the cells.
func newColumn(cells []string) *column {
	c := &column{cells: cells, values: make(map[string]bool, len(cells)), low: math.Inf(1), high: math.Inf(-1), sorted: true}
	for i, cell := range cells {
		if cell == "" || isMissing(cell) {
			continue
		}
		cell = wholeText(cell)
		cells[i] = cell
		c.filled++
		c.values[cell] = true
		if v, ok := number(cell); ok {
			c.numbers++
			if allDigits(strings.TrimPrefix(cell, "-")) {
				c.wholes++
			}
			c.sorted = c.sorted && v >= c.high
			c.low, c.high = min(c.low, v), max(c.high, v)
		} else if isInfinite(cell) {
			c.numbers++
		}
	}
	return c
}

func (c *column) numeric() bool  { return c.filled > 0 && c.numbers == c.filled }
func (c *column) whole() bool    { return c.filled > 0 && c.wholes == c.filled }
func (c *column) unique() bool   { return c.filled > 0 && len(c.values) == c.filled }
func (c *column) constant() bool { return len(c.values) == 1 && c.filled > 1 }

// mostlyWords and mostlyFractions allow for a header among the cells.
func (c *column) mostlyWords() bool     { return 2*c.numbers < c.filled }
func (c *column) mostlyFractions() bool { return 4*(c.numbers-c.wholes) > c.filled }

// counter reports whether the column counts the rows, from 0 or 1.
func (c *column) counter() bool {
	return c.whole() && c.sorted && c.unique() && c.filled >= 3 && c.low <= 1 && c.cells[2] != "" && c.high >= c.low+2 &&
		countsUp(c.cells[:min(len(c.cells), 100)], int(c.low))
}

func (c *column) sharedWith(other *column) int {
	shared := 0
	for value := range c.values {
		if other.values[value] {
			shared++
		}
	}
	return shared
}

// likeness is the evidence, from 0 to 12, that two columns draw on one set of nodes.
// Words are not shared by chance. Numbers are, so for them it counts how alike the two
// sets are; if the sample is only part of the file, how alike their ranges are.
func likeness(first, second *column, wholeFile bool) float64 {
	shared := first.sharedWith(second)
	fewer := min(len(first.values), len(second.values))
	if first.mostlyWords() && second.mostlyWords() {
		if shared >= 3 || shared > 0 && 4*shared >= fewer {
			return 12
		}
		return 3 * float64(shared)
	}
	overlap := ratio(shared, len(first.values)+len(second.values)-shared)
	if !wholeFile && fewer > 50 && first.whole() && second.whole() {
		common := min(first.high, second.high) - max(first.low, second.low)
		span := max(first.high, second.high) - min(first.low, second.low)
		if span > 0 {
			overlap = max(overlap, 0.7*common/span)
		}
	}
	return 8 * math.Sqrt(overlap)
}
