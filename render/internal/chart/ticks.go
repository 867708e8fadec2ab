package chart

import (
	"math"
	"strconv"
	"strings"
)

// tick is a major tick if it has a label.
type tick struct {
	value float64
	label string
}

// ticks returns the densest round ticks whose labels are at least room(label) apart.
func (s scale) ticks(whole bool, room func(label string) float64) []tick {
	fits := func(ticks []tick) bool {
		last := tick{}
		for _, t := range ticks {
			if t.label == "" {
				continue
			}
			if last.label != "" && math.Abs(s.place(t.value)-s.place(last.value)) < (room(t.label)+room(last.label))/2 {
				return false
			}
			last = t
		}
		return true
	}
	decades := math.Log10(s.hi / s.lo)
	if !s.log || decades < 0.8 {
		return s.linearTicks(whole, fits)
	}
	if decades < 2 {
		if ticks := s.logTicks(1, true); fits(ticks) {
			return ticks
		}
	}
	for stride := 1; ; stride++ {
		if ticks := s.logTicks(stride, false); fits(ticks) {
			return ticks
		}
	}
}

func (s scale) linearTicks(whole bool, fits func([]tick) bool) (ticks []tick) {
	const most = 9
	// Dividing first keeps the widest ranges finite.
	finest := s.hi/most - s.lo/most
	if whole {
		finest = max(finest, 1)
	}
	if !finite(finest) || finest < 1e-300 {
		return nil
	}
	for unit := math.Pow10(int(math.Floor(math.Log10(finest)))); finite(unit); unit *= 10 {
		for _, step := range [3]float64{unit, 2 * unit, 5 * unit} {
			if step < finest {
				continue
			}
			ticks = ticks[:0]
			powers := step < 1e-4 && math.Abs(s.hi) < 1e-2 || step >= 5e4
			first := math.Ceil(s.lo/step - 1e-9)
			for i := 0.0; i <= most && first+i <= s.hi/step+1e-9; i++ {
				v := (first + i) * step
				ticks = append(ticks, tick{v, s.tickLabel(v, 10, powers)})
			}
			if fits(ticks) {
				return ticks
			}
		}
	}
	return nil
}

// logTicks labels every stride-th decade, and with twosAndFives those multiples too.
func (s scale) logTicks(stride int, twosAndFives bool) (ticks []tick) {
	powers := s.lo <= 1e-4 || s.hi >= 1e4
	roomy := stride == 1 && math.Abs(s.end-s.start)/math.Log10(s.hi/s.lo) > 45
	for exponent := int(math.Floor(math.Log10(s.lo))); exponent <= 308 && math.Pow10(exponent) <= s.hi*(1+1e-9); exponent++ {
		for digit := 1; digit <= 9; digit++ {
			t := tick{value: float64(digit) * math.Pow10(exponent)}
			if t.value < s.lo*(1-1e-9) || t.value > s.hi*(1+1e-9) {
				continue
			}
			if digit == 1 && exponent%stride == 0 || twosAndFives && (digit == 2 || digit == 5) {
				t.label = s.tickLabel(t.value, 1, powers)
			}
			if t.label != "" || digit == 1 || roomy {
				ticks = append(ticks, t)
			}
		}
	}
	return ticks
}

func (s scale) tickLabel(v float64, digits int, powers bool) string {
	if !s.percent || v == 0 {
		return number(v, digits, powers)
	}
	const leastPlain = 0.9e-5 // 0.001%, which is as wide as a tick's label may be
	return number(100*v, digits, math.Abs(v) < leastPlain) + "%"
}

// Number writes v as markup, to so many significant digits and without trailing zeros.
func Number(v float64, digits int) string {
	return number(v, digits, math.Abs(v) < 1e-4 || math.Abs(v) >= 1e6)
}

func number(v float64, digits int, powers bool) string {
	switch {
	case v == 0:
		return "0"
	case !finite(v):
		return "–"
	}
	text := strconv.FormatFloat(v, 'e', digits-1, 64)
	mantissa, exponent, _ := strings.Cut(text, "e")
	power, _ := strconv.Atoi(exponent)
	if !powers || power == 0 || power == 1 {
		rounded, _ := strconv.ParseFloat(text, 64)
		return minus(strconv.FormatFloat(rounded, 'f', -1, 64))
	}
	if strings.Contains(mantissa, ".") {
		mantissa = strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".")
	}
	return minus(strings.TrimPrefix(mantissa+"×10^{"+strconv.Itoa(power)+"}", "1×"))
}

// WithError writes "v ± e" as markup. The error keeps one digit, or two if
// its first is 1, and v is rounded to match. Without an error v has four digits.
func WithError(v, e float64) string {
	if !finite(v) || !finite(e) || e <= 1e-9*math.Abs(v) {
		return Number(v, 4)
	}
	decimals := -int(math.Floor(math.Log10(e / 1.95)))
	if decimals > 6 && v != 0 {
		return Number(v, 3) + " ± " + Number(e, 1)
	}
	decimals = max(decimals, 0)
	return minus(strconv.FormatFloat(v, 'f', decimals, 64)) + " ± " + strconv.FormatFloat(e, 'f', decimals, 64)
}

func minus(text string) string { return strings.ReplaceAll(text, "-", "−") }
