package graph

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestRegularGraphsAreSimpleConnectedAndRegular(t *testing.T) {
	cases := [][2]int{{5001, 3}, {2000, 4}, {1000, 51}, {301, 150}, {300, 150}, {1001, 1000}}
	for n := 3; n <= 14; n++ {
		for k := 3; k < RegularNodes(n, k); k++ {
			cases = append(cases, [2]int{n, k})
		}
	}
	var b Builder
	for _, c := range cases {
		n, k := c[0], c[1]
		for seed := range uint64(1 + 300/n) {
			g, err := b.Regular(n, k, seed)
			if err != nil {
				t.Fatal(err)
			}
			checkSimpleAndConnected(t, g)
			counts := g.DegreeCounts()
			want := n + n*k%2
			if g.Nodes() != want || len(counts) != k+1 || counts[k] != float64(want) {
				t.Fatalf("n = %d, k = %d: got %d nodes with the degree counts %v", n, k, g.Nodes(), counts)
			}
		}
	}
}

func TestRegularRefusesGraphsThatCannotExist(t *testing.T) {
	for _, c := range []struct {
		n, k int
		want string
	}{{100, 2, "from 3"}, {4, 4, "at least 5 nodes"}, {-5, 3, "at least 4 nodes"}, {1e9, 3, "the limit"}} {
		_, err := new(Builder).Regular(c.n, c.k, 1)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("n = %d, k = %d: got %v, want %q", c.n, c.k, err, c.want)
		}
	}
}

func triangles(g *Graph) (count int) {
	for pair := range slices.Chunk(g.Pairs(), 2) {
		for _, w := range g.Neighbours(pair[1]) {
			if w > pair[1] && slices.Contains(g.Neighbours(pair[0]), w) {
				count++
			}
		}
	}
	return count
}

// A shape can be labelled in n!/(its symmetries) ways. The five connected cubic
// graphs on 8 nodes have 48 and 16 symmetries (no triangle), 12 (one), 4 (two) and
// 16 (four). The two on 6 nodes have 72 (none) and 12 (two).
func TestSmallRegularGraphsAreEquallyLikely(t *testing.T) {
	var b Builder
	for n, chances := range map[int]map[string]float64{
		6: {"0": 1.0 / 7, "2": 6.0 / 7},
		8: {"0": 4.0 / 23, "1": 4.0 / 23, "2": 12.0 / 23, "4": 3.0 / 23},
	} {
		checkChances(t, func(seed uint64) string {
			g, _ := b.Regular(n, 3, seed)
			return fmt.Sprint(triangles(g))
		}, len(chances), func(triangles string) float64 { return chances[triangles] })
	}
}
