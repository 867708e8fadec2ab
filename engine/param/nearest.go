package param

import "strings"

// Nearest returns the name that word is most likely a misspelling of. It
// reports false if none is close enough to be worth suggesting.
func Nearest(word string, names []string) (string, bool) {
	word = strings.ToLower(word)
	best := ""
	bestDistance := len(word)/3 + 1
	for _, name := range names {
		if len(word) > 2*len(name)+2 {
			continue // it cannot be close, and a huge word would take long to compare
		}
		distance := editDistance(word, name)
		if distance < bestDistance {
			best = name
			bestDistance = distance
		}
	}
	return best, best != ""
}

// editDistance counts insertions, deletions, replacements and swaps of
// neighbouring letters.
func editDistance(a, b string) int {
	// d[i][j] is the distance from a[:i] to b[:j].
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			replace := d[i-1][j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			d[i][j] = min(replace, d[i-1][j]+1, d[i][j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
