package graphio

import (
	"slices"
	"strings"
	"unicode"
)

// bare reduces a heading to its lower-case letters and digits.
func bare(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func oneOf(word, list string) bool { return slices.Contains(strings.Fields(list), word) }

// endColumns finds the headings of a link's two ends.
func endColumns(headings []string) (columns [2]int, ok bool) {
	if len(headings) > 200 {
		return columns, false
	}
	words := make([]string, len(headings))
	for i, h := range headings {
		words[i] = bare(h)
	}
	for _, pair := range [][2]string{
		{"source src", "target tgt trg dst dest destination sink"}, {"from", "to"}, {"origin", "destination dest"},
		{"sender", "receiver recipient"}, {"start", "end"}, {"head", "tail"}, {"parent", "child"}, {"ego", "alter"},
		{"quelle von", "ziel nach"}, {"source origine origen", "cible destino"},
	} {
		for _, suffix := range []string{"", "id", "node", "nodeid", "name", "label", "vertex"} {
			for end, stems := range pair {
				columns[end] = slices.IndexFunc(words, func(w string) bool {
					return strings.HasSuffix(w, suffix) && oneOf(strings.TrimSuffix(w, suffix), stems) ||
						strings.HasPrefix(w, suffix) && oneOf(strings.TrimPrefix(w, suffix), stems)
				})
			}
			if min(columns[0], columns[1]) >= 0 {
				return columns, true
			}
		}
	}
	return columns, false
}

// twinColumns finds headings like node1 and node2, or Gene A and Gene B, and their stem.
func twinColumns(headings []string) (columns [2]int, stem string, ok bool) {
	for i, h := range headings[:min(len(headings), 20)] {
		for _, ends := range []string{"12", "ab"} {
			if stem, cut := strings.CutSuffix(bare(h), ends[:1]); cut && len(stem) > 0 && unicode.IsLetter(rune(stem[0])) {
				if j := slices.IndexFunc(headings, func(h string) bool { return bare(h) == stem+ends[1:] }); j >= 0 {
					return [2]int{i, j}, stem, true
				}
			}
		}
	}
	return columns, "", false
}

// isAttribute reports whether a heading is of something other than a link's end.
func isAttribute(heading string) bool {
	return oneOf("_"+bare(heading), "_ _id _index _row _edge _edgeid _suid _weight _weights _value _count _score "+
		"_time _timestamp _date _year _type _label _interaction _relation _unnamed0")
}
