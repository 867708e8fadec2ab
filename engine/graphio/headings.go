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

// oneOf reports whether a list of words, parted by single spaces, holds a word.
func oneOf(word, list string) bool {
	for listed := range strings.SplitSeq(list, " ") {
		if listed == word {
			return true
		}
	}
	return false
}

// A headedPair is two columns whose headings suggest a link's two ends.
type headedPair struct {
	columns [2]int
	// score is the evidence. Source and target leave no doubt, but start and end may be times.
	score float64
	// stem is what twins such as node1 and node2 share.
	stem string
}

// headedPairs finds the headings that suggest a link's ends, the surest first.
func headedPairs(headings []string) []headedPair {
	if len(headings) > 200 {
		return nil
	}
	words := make([]string, len(headings))
	for i, h := range headings {
		words[i] = bare(h)
	}
	var pairs []headedPair
	for _, known := range []struct {
		first, second string
		score         float64
	}{
		{"source src", "target tgt trg dst dest destination sink", 34}, {"from", "to", 12}, {"origin", "destination dest", 16},
		{"sender", "receiver recipient", 16}, {"start", "end", 7}, {"head", "tail", 12}, {"parent", "child", 16},
		{"ego", "alter", 16}, {"quelle von", "ziel nach", 12}, {"source origine origen", "cible destino", 16},
	} {
		if columns, ok := findHeadings(words, known.first, known.second); ok {
			pairs = append(pairs, headedPair{columns: columns, score: known.score})
		}
	}
	pairs = append(pairs, twinHeadings(words)...)
	for _, letters := range [][2]string{{"u", "v"}, {"i", "j"}, {"a", "b"}, {"s", "t"}, {"row", "col"}, {"row", "column"}} {
		first, second := slices.Index(words, letters[0]), slices.Index(words, letters[1])
		if first >= 0 && second >= 0 && !slices.Contains(words, "c") {
			pairs = append(pairs, headedPair{columns: [2]int{first, second}, score: 8})
		}
	}
	return pairs
}

// findHeadings finds a word of each list, alone or joined to a word such as id.
func findHeadings(words []string, first, second string) (columns [2]int, ok bool) {
	for _, affix := range []string{"", "id", "node", "nodeid", "name", "label", "vertex"} {
		for end, stems := range []string{first, second} {
			columns[end] = slices.IndexFunc(words, func(w string) bool {
				return strings.HasSuffix(w, affix) && oneOf(strings.TrimSuffix(w, affix), stems) ||
					strings.HasPrefix(w, affix) && oneOf(strings.TrimPrefix(w, affix), stems)
			})
		}
		if min(columns[0], columns[1]) >= 0 {
			return columns, true
		}
	}
	return columns, false
}

// twinHeadings finds headings like node1 and node2, or Gene A and Gene B.
func twinHeadings(words []string) []headedPair {
	var pairs []headedPair
	for i, word := range words[:min(len(words), 20)] {
		for _, marks := range [][3]string{{"1", "2", "3"}, {"a", "b", "c"}, {"0", "1", "2"}, {"i", "j", "k"}, {"x", "y", "z"}} {
			stem, cut := strings.CutSuffix(word, marks[0])
			twin := slices.Index(words, stem+marks[1])
			if !cut || stem == "" || isDigit(stem[0]) || twin < 0 {
				continue
			}
			pair := headedPair{columns: [2]int{i, twin}, score: 10, stem: stem}
			// V1, V2, V3 are headings, but single out no two columns.
			if slices.Contains(words, stem+marks[2]) || stem != "id" && isAttribute(stem) || len(pairs) > 0 {
				pair.score = 0
			}
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

// isIndexHeading reports whether a heading is what data frames put above their row numbers.
func isIndexHeading(heading string) bool {
	return oneOf(bare(heading), " index row rowid rownames unnamed0")
}

// isAttribute reports whether a heading is of something other than a link's end.
func isAttribute(heading string) bool {
	return isIndexHeading(heading) || oneOf(bare(heading), "id edge edgeid suid time timestamp date year type label interaction relation "+
		"t day layer duration") || isWeight(heading)
}

func isWeight(heading string) bool {
	return oneOf(bare(heading), "weight weights value count score freq frequency strength rating")
}

// isNodeAttribute reports whether a heading is of something that a table of nodes lists.
func isNodeAttribute(heading string) bool {
	return oneOf(bare(heading), "label name age sex gender degree indegree outdegree betweenness closeness pagerank centrality community "+
		"cluster modularityclass class group category type color colour size pos lat latitude lon long lng longitude population description")
}

// stemOf drops the id from a heading such as user_id.
func stemOf(heading string) string {
	stem := bare(heading)
	for _, suffix := range []string{"id", "name", "idx"} {
		if len(stem) > len(suffix) {
			stem = strings.TrimSuffix(stem, suffix)
		}
	}
	return strings.TrimSuffix(stem, "s")
}

// isActor and isThing know the two sides of common two-mode networks.
func isActor(heading string) bool {
	return oneOf(stemOf(heading), "user person people actor author customer member student director employee player reviewer patient plant drug host")
}

func isThing(heading string) bool {
	return oneOf(stemOf(heading), "item event movie film product paper article book group club course project company board team song "+
		"artist tag topic page venue place order pollinator disease")
}

// isNodeHeading reports whether a word is more likely a heading above nodes than a node.
func isNodeHeading(heading string) bool {
	return isActor(heading) || isThing(heading) || oneOf(stemOf(heading), "id name node vertex neighbor neighbour friend follower followee "+
		"following followed gene protein regulator partner contact caller callee manager bos coauthor citing cited predator prey "+
		"who whom left right first second subject object bait buyer seller exporter importer pre post")
}
