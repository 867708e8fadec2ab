package graphio

import "strings"

// cellEvidence weighs two columns as a link's ends by what they hold.
func (l linkList) cellEvidence() float64 {
	first, second := l.column(l.ends[0]), l.column(l.ends[1])
	alike := likeness(first, second, l.whole)
	score := alike
	if alike < 12 {
		score -= l.strayPunctuation(l.ends[0]) + l.strayPunctuation(l.ends[1])
	}
	if first.mostlyWords() != second.mostlyWords() {
		score--
	}
	// Ids such as 3.1 recur in both columns, and measurements do not.
	idsRecur := alike >= 4 && (l.columnCount() == 2 || first.sharedWith(second) >= 3)
	for _, c := range []*column{first, second} {
		if c.mostlyFractions() && !idsRecur {
			score -= 10
		}
	}
	if l.columnCount() > 2 {
		score += attributeEvidence(first, second)
		// Between two sets of ids, equal numbers are no self-loop.
		if l.twoSetsEvidence() < -1 {
			pairs := surveyPairs(first, second)
			score += pairs.loopEvidence(first, second) + l.orderEvidence(pairs, alike)
		}
	}
	uneven := share(l.data, func(r row) bool { return max(l.ends[0], l.ends[1]) >= r.fields })
	empty := share(l.data, func(r row) bool { return r.cell(l.ends[0]) == "" || r.cell(l.ends[1]) == "" })
	return score - 10*uneven - 10*empty
}

// attributeEvidence counts against columns that look like something other than nodes.
func attributeEvidence(first, second *column) float64 {
	isStar := first.constant() && second.unique() || second.constant() && second.whole() && first.unique() && first.whole()
	score := 0.0
	if isStar && first.filled > 4 && first.sharedWith(second) == 0 {
		score = 4 // it makes up for the likeness that a star's two columns lack
	}
	for _, c := range []*column{first, second} {
		if c.constant() && !isStar {
			score -= 6 // a kind of link, or a layer
		}
		if c.whole() && c.low >= 1800 && c.high <= 2100 {
			score -= 4 // years
		}
	}
	return score
}

// A pairSurvey sums up the sampled rows of two columns.
type pairSurvey struct {
	distinct map[[2]string]bool
	// Of the rows, loops have equal cells, rising a lower first cell and falling a higher one.
	rows, loops, rising, falling int
}

func surveyPairs(first, second *column) pairSurvey {
	s := pairSurvey{rows: len(first.cells), distinct: make(map[[2]string]bool, len(first.cells))}
	for i, u := range first.cells {
		v := second.cells[i]
		s.distinct[[2]string{u, v}] = true
		switch {
		case u == v && u != "":
			s.loops++
		case len(u) < len(v) || len(u) == len(v) && u < v:
			s.rising++
		default:
			s.falling++
		}
	}
	return s
}

func (s pairSurvey) hasRepeats() bool { return len(s.distinct) < s.rows }

// loopEvidence weighs the rows whose two cells are equal. A network has few such
// self-loops, while two unrelated columns of like numbers have them by chance.
func (s pairSurvey) loopEvidence(first, second *column) float64 {
	loops := float64(s.loops)
	byChance := float64(s.rows) * ratio(first.sharedWith(second), len(first.values)*len(second.values))
	score := 0.0
	if 4*len(s.distinct) < s.rows && len(s.distinct) <= 9 || s.hasRepeats() && len(first.values)+len(second.values) <= 4 && s.rows > 3 {
		score = -6 // a few pairs, over and over
	}
	switch {
	case s.loops > 2 && s.loops == len(first.values) && s.loops == len(second.values) && !s.hasRepeats():
		return 3 // in a list of all pairs, each node meets itself once
	case s.loops > 1 && 2*s.loops >= s.rows:
		return -12
	case s.loops == 0:
		return score + min(1.5*byChance, 4)
	case s.loops >= 5 && loops > byChance/2 && loops < 2*byChance:
		return score - 6
	case loops > byChance/4:
		return score - 3
	}
	return score
}

// orderEvidence weighs the order of the rows. Many programs write each link with its lower
// end first, and sort them. A first column that is sorted without that is as likely a time
// or a row's number; one that is not sorted is neither.
func (l linkList) orderEvidence(s pairSurvey, alike float64) float64 {
	if !l.column(l.ends[0]).whole() {
		return 0
	}
	exceptions := min(s.rising, s.falling)
	lowerEndFirst := exceptions == 0 || exceptions == 1 && s.rows > 6 // a ring closes
	score := 0.0
	if lowerEndFirst && s.loops == 0 && alike >= 3 {
		score = min(float64(s.rows)/4, 2)
	}
	leading := l.column(0)
	switch {
	case l.header != nil || !leading.whole():
	case l.ends[0] > 0 && !leading.sorted && max(l.column(l.ends[0]).high, l.column(l.ends[1]).high) <= 10:
		score -= 6 // small weights are node numbers too, by chance
	case l.ends[0] > 0 || !leading.sorted || listsBothWays(s.distinct):
	case s.hasRepeats() && (s.loops > 0 || !lowerEndFirst):
		score -= 7
	case !lowerEndFirst:
		score -= 4
	}
	return score
}

// listsBothWays reports whether most pairs also occur reversed.
func listsBothWays(pairs map[[2]string]bool) bool {
	reversed := 0
	for pair := range pairs {
		if pair[0] != pair[1] && pairs[[2]string{pair[1], pair[0]}] {
			reversed++
		}
	}
	return 4*reversed > 3*len(pairs)
}

// strayPunctuation is the evidence against a column whose cells nearly all hold a
// separator outside quotes, and so were probably not split where they should be.
func (l linkList) strayPunctuation(c int) float64 {
	for _, stray := range []struct {
		mark string
		cost float64
	}{{"\t", 10}, {";", 7}, {", ", 1}, {",", 5}, {"|", 2}} {
		holds := func(r row) bool { return r.quoted>>c&1 == 0 && strings.Contains(r.cell(c), stray.mark) }
		if l.separator != brackets && share(l.data, holds) >= 0.8 && !l.column(c).numeric() {
			return stray.cost
		}
	}
	return 0
}
