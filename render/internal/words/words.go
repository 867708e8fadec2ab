// Package words writes numbers, errors and users' text for people to read.
package words

import (
	"strconv"
	"strings"
)

// Grouped writes a count with commas between its thousands.
func Grouped(n int) string {
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// Counted writes a count with its noun, as "1 node" or "2,000 nodes".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Grouped(n) + " " + noun + "s"
}

// Decimal writes a number with at most six significant digits.
func Decimal(v float64) string { return strconv.FormatFloat(v, 'g', 6, 64) }

// Sentence ends an error's text with a full stop. Its first letter stays as it is,
// since that is often a parameter's name.
func Sentence(err error) string {
	text := strings.ReplaceAll(err.Error(), "\n", "; ")
	if strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}

// Clipped shortens a user's text, which may be of any length, to most characters.
func Clipped(text string, most int) string {
	characters := 0
	for at := range text {
		if characters == most {
			return text[:at] + "…"
		}
		characters++
	}
	return text
}
