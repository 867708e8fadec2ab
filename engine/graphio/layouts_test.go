package graphio

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// A specimen is a random graph with no isolated node, dressed for writing.
type specimen struct {
	rng   *rand.Rand
	links [][2]int
	names []string
	// numeric says that the names are numbers.
	numeric bool
	weights []string
	about   string
}

func newSpecimen(rng *rand.Rand, nodes int) *specimen {
	s := &specimen{rng: rng}
	shape := []string{"tree", "sparse", "hubs", "ring"}[rng.IntN(4)]
	seen := map[[2]int]bool{}
	link := func(u, v int) {
		if pair := [2]int{min(u, v), max(u, v)}; u != v && !seen[pair] {
			seen[pair] = true
			s.links = append(s.links, pair)
		}
	}
	for v := 1; v < nodes; v++ {
		switch {
		case shape == "ring":
			link(v-1, v)
		case shape == "hubs" && v > 1:
			link(v, s.links[rng.IntN(len(s.links))][rng.IntN(2)])
			link(v, s.links[rng.IntN(len(s.links))][rng.IntN(2)])
		default:
			link(v, rng.IntN(v))
		}
	}
	for range map[string]int{"sparse": nodes * (1 + rng.IntN(3)), "ring": nodes / 2}[shape] {
		link(rng.IntN(nodes), rng.IntN(nodes))
	}
	order := []string{"sorted", "shuffled"}[rng.IntN(2)]
	slices.SortFunc(s.links, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	if order == "shuffled" {
		rng.Shuffle(len(s.links), func(i, j int) { s.links[i], s.links[j] = s.links[j], s.links[i] })
		for i := range s.links {
			if rng.IntN(2) == 0 {
				slices.Reverse(s.links[i][:])
			}
		}
	}
	s.about = fmt.Sprintf("%s of %d nodes, %s, named %s, weights %s", shape, nodes, order, s.name(nodes), s.weigh())
	return s
}

func (s *specimen) name(nodes int) string {
	style := []string{"from 0", "from 1", "from 100", "by word", "by code"}[s.rng.IntN(5)]
	s.numeric = strings.HasPrefix(style, "from")
	syllables := []string{"ka", "lo", "mi", "ru", "ten", "so", "vi", "ne", "dor", "pa", "shu", "el", "gi"}
	for v := range nodes {
		switch style {
		case "by word":
			s.names = append(s.names, syllables[v%13]+syllables[v/13%13]+syllables[v/169])
		case "by code":
			s.names = append(s.names, "n"+strconv.Itoa(v))
		default:
			first, _ := strconv.Atoi(strings.TrimPrefix(style, "from "))
			s.names = append(s.names, strconv.Itoa(first+v))
		}
	}
	return style
}

func (s *specimen) weigh() string {
	style := []string{"1", "1 to 5", "1 to 100", "decimal"}[s.rng.IntN(4)]
	for range s.links {
		s.weights = append(s.weights, map[string]string{
			"1": "1", "1 to 5": strconv.Itoa(1 + s.rng.IntN(5)), "1 to 100": strconv.Itoa(1 + s.rng.IntN(100)),
			"decimal": fmt.Sprintf("%.3f", 0.001+s.rng.Float64()),
		}[style])
	}
	return style
}

// list writes a line for each link. In the pattern, U and V stand for its ends' names, Q and R
// for those as R or JSON write them, A and B for their numbers from 1, W for its weight, I and
// J for its number from 0 and 1, K for that in a filtered frame, T for a time, S for a time step,
// L for a layer and Y for a year.
func (s *specimen) list(head, pattern string) string {
	var out strings.Builder
	out.WriteString(head)
	for i, link := range s.links {
		values := map[rune]any{
			'U': s.names[link[0]], 'V': s.names[link[1]], 'Q': s.quoted(link[0]), 'R': s.quoted(link[1]), 'A': link[0] + 1, 'B': link[1] + 1,
			'W': s.weights[i], 'I': i, 'J': i + 1, 'K': 3*i + 7, 'T': 28820 + 20*(i/2), 'S': i / 3, 'L': 1 + 2*i/len(s.links), 'Y': 1990 + i%25,
		}
		for _, c := range pattern {
			if value, ok := values[c]; ok {
				fmt.Fprint(&out, value)
			} else {
				out.WriteRune(c)
			}
		}
		out.WriteByte('\n')
	}
	return out.String()
}

func (s *specimen) quoted(v int) string {
	if s.numeric {
		return s.names[v]
	}
	return strconv.Quote(s.names[v])
}

func (s *specimen) neighbours(once bool) [][]int {
	lists := make([][]int, len(s.names))
	for _, link := range s.links {
		u, v := min(link[0], link[1]), max(link[0], link[1])
		lists[u] = append(lists[u], v)
		if !once {
			lists[v] = append(lists[v], u)
		}
	}
	return lists
}

func spell[T any](items []T, separator string, text func(T) string) string {
	var parts []string
	for _, item := range items {
		parts = append(parts, text(item))
	}
	return strings.Join(parts, separator)
}

// perNode writes a line for each node.
func (s *specimen) perNode(head string, line func(v int) string) string {
	var out strings.Builder
	out.WriteString(head)
	for v := range s.names {
		out.WriteString(line(v) + "\n")
	}
	return out.String()
}

func (s *specimen) adjacency(head, afterNode, separator string, once bool) string {
	lists := s.neighbours(once)
	return s.perNode(head, func(v int) string {
		if len(lists[v]) == 0 {
			return s.names[v]
		}
		return s.names[v] + afterNode + spell(lists[v], separator, func(w int) string { return s.names[w] })
	})
}

func (s *specimen) entries() [][]string {
	rows := make([][]string, len(s.names))
	for v := range rows {
		rows[v] = slices.Repeat([]string{"0"}, len(rows))
	}
	for i, link := range s.links {
		rows[link[0]][link[1]] = s.weights[i]
		rows[link[1]][link[0]] = s.weights[i]
	}
	return rows
}

func (s *specimen) matrix(head, separator string, label func(v int) string) string {
	rows := s.entries()
	return s.perNode(head, func(v int) string { return label(v) + strings.Join(rows[v], separator) })
}

// twoMode writes the matrix of nodes by links, whose graph is the specimen with a node put on each link.
func (s *specimen) twoMode(head, separator string, label func(v int) string) string {
	return s.perNode(head, func(v int) string {
		return label(v) + spell(s.links, separator, func(link [2]int) string {
			if link[0] == v || link[1] == v {
				return s.weights[0]
			}
			return "0"
		})
	})
}

func (s *specimen) linkNames(pattern string) string {
	return strings.TrimSuffix(strings.ReplaceAll(s.list("", pattern), "\n", ","), ",")
}

func (s *specimen) neighboursJSON() string {
	lists := s.neighbours(false)
	text := s.perNode("", func(v int) string { return strconv.Quote(s.names[v]) + ":[" + spell(lists[v], ",", s.quoted) + "]," })
	return "{" + strings.TrimSuffix(text, ",\n") + "}"
}

// A writer is one layout in which people save a network.
type writer struct {
	name string
	// headed says that the file names its columns, or its format.
	headed bool
	// quadratic says that the file's size is the square of the nodes'.
	quadratic bool
	// subdivided says that the file's graph has a node on each of the specimen's links.
	subdivided bool
	write      func(s *specimen) string
}

func writers() []writer {
	var list []writer
	for _, l := range [][3]string{
		{"plain.txt", "", "U V"}, {"plain.csv", "", "U,V"}, {"weighted.tsv", "", "U\tV\tW"}, {"weighted.txt", "", "U V W"},
		{"weighted-timed.txt", "", "U V W T"}, {"indexed.csv", "", "I,U,V"}, {"contacts.dat", "", "T U V"}, {"steps.dat", "", "S U V"},
		{"multiplex.edges", "", "L U V W"}, {"tuples.txt", "", "(Q, R)"}, {"matlab.txt", "", "U V;"}, {"arrows.txt", "", "U -> V"},
		{"networkx.edgelist", "", "U V {'weight': W}"}, {"cytoscape.sif", "", "U pp V"}, {"semicolons.csv", "", "U;V;W"},
		{"unnamed.csv", "0,1\n", "U,V"}, {"unnamed-weighted.csv", "0,1,2\n", "U,V,W"},
		{"snap.txt", "# Nodes and links\n# FromNodeId\tToNodeId\n", "U\tV"}, {"out.konect", "% sym positive\n", "U V W T"},
		{"gephi.csv", "Source,Target,Type,Id,Weight\n", "U,V,Undirected,I,W"}, {"netzschleuder.csv", "# source, target, weight\n", "U,V,W"},
		{"pandas.csv", ",node1,node2,weight\n", "I,U,V,W"}, {"pandas-uv.csv", ",u,v\n", "I,U,V"}, {"pandas-unnamed.csv", ",0,1,2\n", "I,U,V,W"},
		{"pandas-twice.csv", ",Unnamed: 0,from,to\n", "I,I,U,V"}, {"pandas-printed.txt", "   source  target  weight\n", "I   U   V   W"},
		{"pandas-own.csv", ",teacher,pupil,hours\n", "K,U,V,W"}, {"own.csv", "teacher,pupil,hours\n", "U,V,W"}, {"friends.csv", "person,friend\n", "U,V"},
		{"r.csv", `"","V1","V2","V3"` + "\n", `"J",Q,R,W`}, {"r-sparse.csv", `"","i","j","x"` + "\n", `"J",A,B,W`},
		{"r-table.txt", `"from" "to" "weight"` + "\n", `"K" Q R W`}, {"r-own.tsv", "\"caller\"\t\"called\"\n", "\"K\"\tQ\tR"},
		{"contacts.csv", "t,i,j\n", "S,U,V"}, {"years.csv", "person_a,person_b,from,to\n", "U,V,Y,Y"}, {"spells.csv", "i,j,start,end\n", "U,V,T,T0"},
		{"titled.csv", "Links found in our survey\n\nweight,target,source\n", "W,V,U"}, {"ids.csv", "id,date,lender,borrower\n", "J,2020-01-01,U,V"},
		{"lines.jsonl", "", `{"node1": Q, "node2": R, "weight": W}`},
	} {
		headed := l[1] != "" && l[1][0] != '0' || strings.HasSuffix(l[0], "jsonl")
		list = append(list, writer{name: l[0], headed: headed, write: func(s *specimen) string { return s.list(l[1], l[2]) }})
	}
	size := func(s *specimen) string { return fmt.Sprintln(len(s.names), len(s.links)) }
	unnamed := func(int) string { return "" }
	return append(list, []writer{
		{name: "sized.txt", write: func(s *specimen) string { return s.list(size(s), "A B") }},
		{name: "sized-weighted.txt", write: func(s *specimen) string { return s.list(size(s), "A B W") }},
		{name: "bannerless.mtx", write: func(s *specimen) string { return s.list(fmt.Sprint(len(s.names), " ", size(s)), "A B W") }},
		{name: "dimacs.col", headed: true, write: func(s *specimen) string { return s.list("c a graph\np edge "+size(s), "e A B") }},
		{name: "metis.graph", headed: true, write: func(s *specimen) string {
			lists := s.neighbours(false)
			return s.perNode(size(s), func(v int) string { return spell(lists[v], " ", func(w int) string { return strconv.Itoa(w + 1) }) })
		}},
		{name: "networkx.adjlist", headed: true, write: func(s *specimen) string { return s.adjacency("#x.py\n# GMT Mon\n# \n", " ", " ", true) }},
		{name: "adjacency-once.txt", write: func(s *specimen) string { return s.adjacency("", " ", " ", true) }},
		{name: "adjacency.csv", write: func(s *specimen) string { return s.adjacency("", ",", ",", false) }},
		{name: "adjacency-colon.txt", write: func(s *specimen) string { return s.adjacency("", ": ", ", ", false) }},
		{name: "adjacency-tab.txt", write: func(s *specimen) string { return s.adjacency("", "\t", ",", false) }},
		{name: "grouped-sif.txt", write: func(s *specimen) string { return s.adjacency("", "\tpd\t", "\t", true) }},
		{name: "two-rows.csv", write: func(s *specimen) string { return s.linkNames("U") + "\n" + s.linkNames("V") + "\n" }},
		{name: "two-rows.json", write: func(s *specimen) string { return "[[" + s.linkNames("Q") + "],[" + s.linkNames("R") + "]]" }},
		{name: "values.json", write: func(s *specimen) string { return "[" + s.linkNames("[Q,R,W]") + "]" }},
		{name: "columns.json", headed: true, write: func(s *specimen) string {
			return `{"u":{` + s.linkNames(`"I":Q`) + `},"v":{` + s.linkNames(`"I":R`) + `},"w":{` + s.linkNames(`"I":W`) + "}}"
		}},
		{name: "index.json", headed: true, write: func(s *specimen) string { return "{" + s.linkNames(`"I":{"source":Q,"target":R}`) + "}" }},
		{name: "split.json", headed: true, write: func(s *specimen) string {
			return `{"columns":["from","to"],"index":[` + s.linkNames("I") + `],"data":[` + s.linkNames("[Q,R]") + "]}"
		}},
		{name: "dict-of-lists.json", headed: true, write: (*specimen).neighboursJSON},
		{name: "igraph-adjlist.json", write: func(s *specimen) string {
			text, _ := json.Marshal(s.neighbours(false))
			return string(text)
		}},
		{name: "matrix.txt", quadratic: true, write: func(s *specimen) string { return s.matrix("", " ", unnamed) }},
		{name: "matrix-sized.txt", quadratic: true, write: func(s *specimen) string { return s.matrix(fmt.Sprintln(len(s.names)), " ", unnamed) }},
		{name: "matrix-pandas.csv", headed: true, quadratic: true, write: func(s *specimen) string {
			return s.matrix(","+strings.Join(s.names, ",")+"\n", ",", func(v int) string { return s.names[v] + "," })
		}},
		{name: "matrix-no-index.csv", headed: true, quadratic: true, write: func(s *specimen) string { return s.matrix(strings.Join(s.names, ",")+"\n", ",", unnamed) }},
		{name: "matrix-numbered-rows.csv", headed: true, quadratic: true, write: func(s *specimen) string {
			return s.matrix(",c"+strings.Join(s.names, ",c")+"\n", ",", func(v int) string { return strconv.Itoa(v) + "," })
		}},
		{name: "matrix-r.txt", headed: true, quadratic: true, write: func(s *specimen) string {
			return s.matrix(spell(s.names, " ", strconv.Quote)+"\n", " ", func(v int) string { return strconv.Quote(s.names[v]) + " " })
		}},
		{name: "triangle.txt", quadratic: true, write: func(s *specimen) string {
			rows := s.entries()
			return s.perNode("", func(v int) string { return strings.Join(rows[v][:v+1], " ") })
		}},
		{name: "stacked.csv", headed: true, quadratic: true, write: func(s *specimen) string {
			var out strings.Builder
			out.WriteString("level_0,level_1,0\n")
			for u, row := range s.entries() {
				for v, weight := range row {
					fmt.Fprintf(&out, "%s,%s,%s\n", s.names[u], s.names[v], weight)
				}
			}
			return out.String()
		}},
		{name: "crosstab.csv", headed: true, quadratic: true, subdivided: true, write: func(s *specimen) string {
			return s.twoMode("guest,"+s.linkNames("party I")+"\n", ",", func(v int) string { return s.names[v] + "," })
		}},
		{name: "two-mode-pandas.csv", quadratic: true, subdivided: true, write: func(s *specimen) string {
			return s.twoMode(","+s.linkNames("I")+"\n", ",", func(v int) string { return strconv.Itoa(v) + "," })
		}},
		{name: "two-mode.txt", quadratic: true, subdivided: true, write: func(s *specimen) string { return s.twoMode("", " ", unnamed) }},
	}...)
}
