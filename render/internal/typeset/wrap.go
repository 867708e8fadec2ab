package typeset

import (
	"cmp"
	"sort"
	"strings"
)

// Wrap breaks text into lines no wider than width, at newlines and at spaces
// outside scripts. A word too wide for a line of its own is broken too.
func Wrap(st Style, text string, width float64) (lines []string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		rest := strings.TrimSpace(paragraph)
		for Width(st, rest) > width {
			cuts := cutPoints(st, rest)
			if len(cuts) == 0 {
				break
			}
			fitting := fittingCuts(st, rest, cuts, "", width)
			cut := cuts[max(fitting, 1)-1] // at least one rune, however narrow the line
			if space := lastSpace(rest, cuts, cut); space > 0 {
				cut = space
			}
			lines = append(lines, strings.TrimRight(rest[:cut], " "))
			rest = strings.TrimLeft(rest[cut:], " ")
		}
		lines = append(lines, rest)
	}
	return lines
}

// Shorten returns text if it fits in width, or else its longest start that fits with "…" added.
func Shorten(st Style, text string, width float64) string {
	if Width(st, text) <= width {
		return text
	}
	cuts := cutPoints(st, text)
	n := fittingCuts(st, text, cuts, "…", width)
	if n == 0 {
		return "…"
	}
	return strings.TrimRight(text[:cuts[n-1]], " ") + "…"
}

// cutPoints lists the offsets inside text at which it can be cut without tearing a rune or a script.
func cutPoints(st Style, text string) (cuts []int) {
	pieces := []piece{{text: text}}
	if !st.Literal {
		pieces = split(text)
	}
	offset := 0
	for _, p := range pieces {
		if p.mark != 0 {
			offset += len(p.text) + len("_{}")
			continue
		}
		for i := range p.text {
			if offset+i > 0 {
				cuts = append(cuts, offset+i)
			}
		}
		offset += len(p.text)
	}
	return cuts
}

// fittingCuts counts the cuts whose start of text, with suffix, fits in width.
func fittingCuts(st Style, text string, cuts []int, suffix string, width float64) int {
	return sort.Search(len(cuts), func(i int) bool { return Width(st, text[:cuts[i]]+suffix) > width })
}

// lastSpace returns the last cut up to limit that lies before a space, or 0. It
// keeps the likes of "x = 0" and "1 ± 2" whole if there is any other space.
func lastSpace(text string, cuts []int, limit int) int {
	var anywhere, outsideFormula int
	for _, c := range cuts {
		if c > limit || text[c] != ' ' {
			continue
		}
		anywhere = c
		if !besideSign(text, c, "=") && !besideSign(text, c, "±") {
			outsideFormula = c
		}
	}
	return cmp.Or(outsideFormula, anywhere)
}

// besideSign reports whether a sign comes just before or just after the space at an offset.
func besideSign(text string, space int, sign string) bool {
	return strings.HasSuffix(text[:space], sign) || strings.HasPrefix(text[space+1:], sign)
}
