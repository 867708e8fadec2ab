// Package param is the one table of parameters behind the command-line flags,
// the page's address and the viewer's controls. Each value has one canonical
// spelling, so equal settings compare equal as text.
package param

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Kind says how a parameter's text is read.
type Kind int

// The kinds of parameter. Lists are comma-separated.
const (
	Int       Kind = iota // a whole number, which may be written 1e6
	Float                 // a finite number
	Choice                // one of Choices, in any letter case
	IntList               // whole numbers; sorted, repeats dropped
	FloatList             // numbers, kept in the order given
	Text                  // anything
	Bool                  // 1 or 0; also true, false, yes, no, on, off, and "" for 1
)

// maxListLength bounds the work that one address or flag can ask for.
const maxListLength = 2000

// Param describes one parameter.
type Param struct {
	Name    string // in flags and addresses
	Label   string // on controls
	Help    string // one line, for --help and tooltips
	Default string // canonical
	Kind    Kind

	// Min and Max bound a number, or each number of a list. Both are allowed
	// values, unless AboveMin excludes Min.
	Min, Max float64
	AboveMin bool

	Choices []string
}

// Parse checks text and returns its canonical spelling: "1e6" becomes
// "1000000". The error names the parameter and says what is allowed.
func (p Param) Parse(text string) (canonical string, err error) {
	canonical, ok := p.parse(text)
	if !ok {
		return "", fmt.Errorf("%s must be %s, not %s", p.Name, p.Allowed(), quote(text))
	}
	return canonical, nil
}

// Allowed describes the accepted values, as in "a whole number from 1 to 100".
func (p Param) Allowed() string {
	bounds := "from " + formatNumber(p.Min) + " to " + formatNumber(p.Max)
	if p.AboveMin {
		bounds = "above " + formatNumber(p.Min) + " and at most " + formatNumber(p.Max)
	}
	switch p.Kind {
	case Int:
		return "a whole number " + bounds
	case Float:
		return "a number " + bounds
	case IntList:
		return fmt.Sprintf("a comma-separated list of up to %d whole numbers %s", maxListLength, bounds)
	case FloatList:
		return fmt.Sprintf("a comma-separated list of up to %d numbers %s", maxListLength, bounds)
	case Choice:
		return "one of " + strings.Join(p.Choices, ", ")
	case Bool:
		return "1 or 0"
	default:
		return "any text"
	}
}

func (p Param) parse(text string) (string, bool) {
	word := strings.ToLower(strings.TrimSpace(text))
	switch p.Kind {
	case Int, Float:
		v, ok := p.number(word)
		return formatNumber(v), ok
	case IntList, FloatList:
		return p.list(word)
	case Choice:
		i := slices.IndexFunc(p.Choices, func(c string) bool { return strings.EqualFold(c, word) })
		if i < 0 {
			return "", false
		}
		return p.Choices[i], true
	case Bool:
		if slices.Contains([]string{"1", "true", "yes", "on", ""}, word) {
			return "1", true
		}
		return "0", slices.Contains([]string{"0", "false", "no", "off"}, word)
	default:
		return text, true
	}
}

func (p Param) number(text string) (float64, bool) {
	text = strings.TrimSpace(text)
	v, err := strconv.ParseFloat(text, 64)
	isHexadecimal := strings.Contains(text, "x") // Go would read 0x1p4 as 16
	if err != nil || isHexadecimal {
		return 0, false
	}
	if (p.Kind == Int || p.Kind == IntList) && v != math.Trunc(v) {
		return 0, false
	}
	if p.AboveMin && v == p.Min {
		return 0, false
	}
	return v, p.Min <= v && v <= p.Max
}

func (p Param) list(text string) (string, bool) {
	if text == "" {
		return "", p.Default == "" // only an optional list may be empty
	}
	if strings.Count(text, ",") >= maxListLength {
		return "", false
	}
	var numbers []float64
	for item := range strings.SplitSeq(text, ",") {
		v, ok := p.number(item)
		if !ok {
			return "", false
		}
		numbers = append(numbers, v)
	}
	if p.Kind == IntList {
		slices.Sort(numbers)
		numbers = slices.Compact(numbers)
	}
	items := make([]string, len(numbers))
	for i, v := range numbers {
		items[i] = formatNumber(v)
	}
	return strings.Join(items, ","), true
}

func formatNumber(v float64) string {
	if v == 0 {
		return "0" // never "-0"
	}
	if math.Abs(v) < 1e-9 {
		return strconv.FormatFloat(v, 'g', -1, 64)
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

// quote makes a user's text safe for a one-line message.
func quote(text string) string {
	const limit = 40
	if runes := []rune(text); len(runes) > limit {
		text = string(runes[:limit]) + "…"
	}
	return strconv.Quote(text)
}
