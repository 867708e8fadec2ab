package graphio

import (
	"reflect"
	"slices"
	"strings"
	"testing"
)

// A kind is a small file with one trait, and the links of its largest component.
type kind struct {
	trait, format, text, want string
	// nodes, if set, counts the whole graph; note must be among the notes.
	nodes   int
	note    string
	options Options
}

func kinds() []kind {
	const path, numbers, square = "a~b b~c", "1~2 2~3", "1~2 1~4 2~3 3~4"
	return []kind{
		{trait: "an index before numbered nodes", format: "csv", text: ",node1,node2,weight\n0,1,2,9\n1,2,3,9\n", want: numbers},
		{trait: "R's row names, out of order", format: "edges", text: "\"x\" \"y\"\n\"7\" 1 2\n\"4\" 2 3\n", want: numbers},
		{trait: "headings 0,1 above names", format: "csv", text: "0,1\na,b\nb,c\nc,b\n", want: path, nodes: 3},
		{trait: "headings 0,1 above large ids", format: "csv", text: "0,1\n51,52\n52,53\n53,52\n", want: "51~52 52~53", nodes: 3},
		{trait: "a first link 0,1", format: "csv", text: "0,1\n1,2\n2,3\n3,1\n", want: "0~1 1~2 1~3 2~3", note: "set header to yes"},
		{trait: "years under from and to", format: "csv", text: "from,to,actor_a,actor_b\n1990,1995,a,b\n1995,1999,b,c\n", want: path},
		{trait: "a time first", format: "csv", text: "t,i,j\n1,1,2\n2,2,3\n", want: numbers},
		{trait: "a size line", format: "edges", text: "5 7\n1 2\n2 3\n3 4\n4 1\n2 1\n3 2\n4 3\n", want: square, nodes: 5, note: "size"},
		{trait: "sizes on two lines", format: "edges", text: "3\n2\n1 2\n2 3\n", want: numbers},
		{trait: "Matrix Market without its banner", format: "edges", text: "3 2 4\n1 1 5\n2 1 6\n2 2 7\n3 2 8\n", want: "1~1′ 1′~2 2~2′ 2′~3"},
		{trait: "bars in names", format: "csv", text: "x|a,x|b\nx|b,x|c\n", want: "x|a~x|b x|b~x|c"},
		{trait: "printed tuples", format: "edges", text: "('a', 'b')\n('b', 'c')\n", want: path},
		{trait: "a printed list", format: "edges", text: "[(1, 2), (2, 3)]\n", want: numbers},
		{trait: "a printed array", format: "edges", text: "[[1 2]\n [2 3]]\n", want: numbers},
		{trait: "tuples as names", format: "edges", text: "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", want: "(0, 0)~(0, 1) (0, 1)~(1, 1)"},
		{trait: "numpy's floats", format: "edges", text: "1.000e+00 2.000e+00\n2.000e+00 3.000e+00\n", want: numbers},
		{trait: "thousands", format: "edges", text: "1,000\t1\n1\t2,000\n", want: "1~1,000 1~2,000"},
		{trait: "pasted from Markdown", format: "csv", text: "```\n| from | to |\n|---|---|\n| a | b |\n| b | c |\n```\n", want: path, nodes: 3},
		{trait: "a row of units", format: "csv", text: "i,j\nid,id\n1,2\n2,3\n3,4\n4,1\n1,2\n", want: square, note: "Line 2 was read as a link"},
		{trait: "a missing partner", format: "csv", text: "\"from\",\"to\"\n\"a\",\"b\"\n\"b\",\"c\"\n\"d\",NA\n", want: path, nodes: 4, note: "missing"},
		{trait: "Namibia", format: "csv", text: "from,to\nZA,NA\nNA,AO\n", want: "AO~NA NA~ZA", note: "set missing to yes"},
		{trait: "a weight of 0", format: "csv", text: "from,to,weight\na,b,1\nb,c,0\n", want: path, note: "set zeros to no"},
		{trait: "a link commented out", format: "edges", text: "a b\nb c\n#a c\n", want: path, nodes: 3, note: "commented out"},
		{trait: "two spellings of an accent", format: "edges", text: "é b\nb e\u0301\n", want: "b~e\u0301 b~é", note: "NFC"},

		{trait: "columns renamed by R", format: "matrix", text: ",X1,X2,X3\n1,0,1,0\n2,0,0,1\n3,0,0,0\n", want: "X1~X2 X2~X3"},
		{trait: "inf on the diagonal", format: "matrix", text: "inf 1 0\n1 inf 1\n0 1 inf\n", want: numbers},
		{trait: "distances", format: "matrix", text: "0 2 inf\n2 0 5\ninf 5 0\n", want: numbers, note: "distances"},
		{trait: "a lower triangle", format: "matrix", text: "0\n1 0\n0 1 0\n1 0 1 0\n", want: square},
		{trait: "an upper triangle", format: "matrix", text: "0 1 0 1\n0 1 0\n0 1\n0\n", want: square},
		{trait: "a cross table", format: "matrix", text: "guest,w,x,y,z\na,0,2,0,0\nb,0,1,3,0\nc,0,0,0,1\n", want: "a~x b~x b~y", nodes: 7, note: "bipartite"},
		{trait: "a cross table of one set", format: "matrix", text: "from,b,c,d\na,1,0,0\nb,0,1,0\nc,0,0,1\n", want: path + " c~d"},
		{trait: "a bare two-mode matrix", format: "matrix", text: "1 0 0\n1 1 0\n", want: "1~1′ 1′~2 2~2′", nodes: 5},

		{trait: "neighbours after a colon", format: "adjlist", text: "1: [2, 4]\n2: [1, 3]\n3: [2, 4]\n4: [1, 3]\n", want: square},
		{trait: "a lone node first", format: "sif", text: "z\na\tpp\tb\nb\tpp\tc\ta\n", want: path, nodes: 4},
		{trait: "a ring", format: "metis", text: "% ring\n4 4\n2 4\n1 3\n2 4\n3 1\n", want: square},
		{trait: "weights and a lone node", format: "metis", text: "4 2 011\n5 2 9\n5 1 9 3 8\n5 2 8\n5\n", want: numbers, nodes: 4},
		{trait: "an empty line for a lone node", format: "metis", text: "4 2\n\n3\n2 4\n3\n", want: "2~3 3~4", nodes: 4},
		{trait: "arcs", format: "dimacs", text: "p max 4 2\nn 1 s\na 1 2 7\na 2 3 7\n", want: numbers, nodes: 4},
		{trait: "inf and nan", format: "mtx", text: "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 inf\n2 3 1\n1 3 nan\n", want: numbers},
		{trait: "vertices from 0", format: "pajek", text: "*Vertices 3\n0 a\n1 b\n2 c\n*Edges\n0 1\n1 2\n", want: path},
		{trait: "a node without an id", format: "gml", text: "meta [ a 1 ] graph [ node [ ] edge [ source 1.0 target 2 ] edge [ source 2 target 3 ] ]", want: numbers, nodes: 4},
		{trait: "XML 1.1", format: "graphml", text: `<?xml version="1.1"?><graphml><graph><edge source="a" target="b"/></graph></graphml>`, want: "a~b"},
		{trait: "commas in braces", format: "dot", text: "digraph { b -> {a, c} } // end", want: path},
		{trait: "a list of nodes, joined text and ports", format: "dot", text: "graph { rankdir=LR; a:n, c:p:s -- x [w=1][v=\"\\\\\"]; x [label=\"\" + /**/ \"b\"] }\n# end", want: path},

		{trait: "keys in two cases", format: "json", text: `{"nodes":[{"id":"a","ID":1,"d":NaN},{"ID":1,"id":"b"}],"links":[{"Source":"a","target":"b"}]}`, want: "a~b", nodes: 2},
		{trait: "an attribute called edges", format: "json", text: `{"graph":{"edges":[1,2]},"links":[["a","b"]]}`, want: "a~b"},
		{trait: "names that are numbers", format: "json", text: `{"nodes":[{"name":1},{"name":2},{"name":3}],"links":[[1,2],[2,3]]}`, want: numbers},
		{trait: "nodes in an object", format: "json", text: `{"graph":{"nodes":{"a":{},"b":{},"z":{}},"edges":[{"source":"a","target":"b"}]}}`, want: "a~b", nodes: 3},
		{trait: "flat elements", format: "json", text: `[{"data":{"id":"z"}},{"data":{"id":"e","source":"a","target":"b"}}]`, want: "a~b", nodes: 3},
		{trait: "adjacency data", format: "json", text: `{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}`, want: "a~b"},
		{trait: "a dict of dicts", format: "json", text: `{"a":{"b":{}},"b":{"a":{},"c":{"weight":2}}}`, want: path},
		{trait: "a matrix by columns", format: "json", text: `{"a":{"a":0,"b":1,"c":0},"b":{"a":1,"b":0,"c":2},"c":{"a":0,"b":2,"c":null}}`, want: path},
		{trait: "a dict of columns", format: "json", text: `{"source":["a","b"],"target":["b","c"]}`, want: path},
		{trait: "a value on each line", format: "json", text: "{\"u\":\"a\",\"v\":\"b\"}\n\n{\"v\":\"c\",\"u\":\"b\"}\n", want: path},
		{trait: "rows of neighbours", format: "json", text: `[[],[2,4],[1,3],[2,4],[1,3]]`, want: square, nodes: 5},
		{trait: "Graphviz's JSON", format: "json", text: `{"_subgraph_cnt":1,"objects":[{"_gvid":0,"nodes":[1]},{"_gvid":1,"name":"a"},{"_gvid":2,"name":"b"}],"edges":[{"tail":1,"head":2}]}`, want: "a~b", nodes: 2},
	}
}

func (k kind) check(t *testing.T) {
	t.Helper()
	n, err := Read(t.Context(), []byte(k.text), k.options)
	if err != nil {
		t.Errorf("%s: %v", k.trait, err)
		return
	}
	noted := strings.Contains(strings.Join(n.Info.Notes, " "), k.note)
	if spelled(n) != k.want || k.format != "" && n.Info.Format != k.format || k.nodes != 0 && n.Info.Nodes != k.nodes || !noted {
		t.Errorf("%s: %s, and %s; want %s in %s with the note %q", k.trait, spelled(n), outcomeOf(n, nil), k.want, k.format, k.note)
	}
}

func TestEachKindOfFile(t *testing.T) {
	for _, k := range kinds() {
		k.check(t)
	}
}

func TestEveryChoiceHasASetting(t *testing.T) {
	const path = "a~b b~c"
	for _, k := range []kind{
		{trait: "separator", text: "a b;c\n", want: "a~b;c", options: Options{Separator: "space"}},
		{trait: "skip", text: "x y\ny z\na b\nb c\n", want: path, nodes: 3, options: Options{Skip: "2"}},
		{trait: "index", text: "x,a,b\ny,b,c\n", want: path, options: Options{Index: "yes"}},
		{trait: "two sets", text: "1 1\n2 1\n", want: "1~1′ 1′~2", options: Options{Bipartite: "yes"}},
		{trait: "one set", text: "% bip\n1 2\n2 3\n", want: "1~2 2~3", options: Options{Bipartite: "no"}},
		{trait: "a square two-mode matrix", text: "0 1 1\n0 0 0\n0 0 0\n", want: "1~2′ 1~3′", nodes: 6, options: Options{Bipartite: "yes"}},
		{trait: "no zeros", text: "a b 1\nb c 2\nc a 0\n", want: path, options: Options{Zeros: "no"}},
		{trait: "zeros", text: "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 0\n", want: "1~2", options: Options{Zeros: "yes"}},
		{trait: "missing", text: "a b\nb c\nc NA\n", want: path, options: Options{Missing: "yes"}},
		{trait: "not missing", text: "1 NA\nNA 2\n", want: "1~NA 2~NA", options: Options{Missing: "no"}},
		{trait: "comments", text: "a b\nb c\n#x c\n", want: path, options: Options{Comments: "yes"}},
		{trait: "no comments", text: "a b\n#a b\n", want: "#a~b a~b", options: Options{Comments: "no"}},
		{trait: "adjlist", text: "1 2 3\n", want: "1~2 1~3", options: Options{Format: "adjlist"}},
		{trait: "neighbours", text: "1 2\n0\n", want: "0~1 0~2", options: Options{Format: "neighbours"}},
		{trait: "two rows", text: "a b\nb c\n", want: path, options: Options{Format: "tworows"}},
		{trait: "columns of JSON", text: `[["x","a","b"],["y","b","c"]]`, want: path, options: Options{Format: "edges", Columns: "2,3"}},
		{trait: "columns of a table of nodes", text: "id,name\n1,a\n2,b\n", want: "1~a", options: Options{Columns: "1,2"}},
		{trait: "member", text: zipOf("d/one.txt", "x y\n", "d/two.txt", "a b\nb c\n"), want: path, options: Options{Member: "two.txt"}},
	} {
		k.check(t)
	}
}

func TestArchivesAsTheCollectionsShipThem(t *testing.T) {
	const links, want = "1 2\n2 3\n", "1~2 2~3"
	market := "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n" + links
	for _, k := range []kind{
		{trait: "xz", text: inXZ(links), want: want},
		{trait: "zstd", text: inZstd(links), want: want},
		{trait: "bzip2", text: fixture(t, "links.csv.bz2"), want: "ant~bee ant~cat bee~cat cat~dog"},
		{trait: "KONECT", text: inXZ(tarOf("n/README.n", "A net", "n/meta.n", "name: n", "n/ent.n.name", "a b\n", "n/out.n", links)), want: want, note: `Read "n/out.n"`},
		{trait: "SuiteSparse", text: gzipped(tarOf("n/n_coord.mtx", "%%MatrixMarket matrix array real general\n1 2\n1\n1\n", "n/n.mtx", market, "n/n_nodename.txt", "a b\n")), want: want},
		{trait: "Netzschleuder", text: zipOf("gprops.csv", "name,n\n", "nodes.csv", "# index, name\n0,a\n", "edges.csv", "# source, target\n1,2\n2,3\n"), want: want},
		{trait: "Network Repository", text: zipOf("n.node_labels", "1,5\n", "n.edges", links, "readme.html", "<html>"), want: want},
		{trait: "a table of nodes by another name", text: zipOf("people.csv", "id,name\n1,a\n2,b\n", "ties.csv", links), want: want},
		{trait: "a workbook", format: "xlsx", text: workbookOf(someTexts, "Empty", "", "Ties", someRows), want: "3~b a~b", note: `Read "Ties"`},
		{trait: "a sheet in a zip", text: zipOf("a.txt", links, "b.xlsx", workbookOf(someTexts, "X", "", "Y", someRows)), want: "3~b a~b", options: Options{Member: "b.xlsx/Y"}},
	} {
		k.check(t)
	}
}

func TestCloseRivalsAreOffered(t *testing.T) {
	for _, c := range []struct {
		text string
		want [][]string
	}{
		{"user_id,item_id\n1,2\n2,2\n2,3\n", [][]string{{"--bipartite", "no"}, {"--bipartite", "yes"}}},
		{"0,1,7\n1,5,3\n2,4,1\n3,3,2\n4,1,2\n5,3,6\n", [][]string{{"--columns", "2,3"}, {"--columns", "1,2"}}},
		{zipOf("2019.csv", "a,b\nb,c\n", "2020.csv", "x,y\n"), [][]string{{"--member", "2019.csv"}, {"--member", "2020.csv"}}},
	} {
		n, err := Read(t.Context(), []byte(c.text), Options{})
		var got [][]string
		for _, r := range ReadingsOf(err) {
			got = append(got, r.Flags)
		}
		if !reflect.DeepEqual(got, c.want) {
			t.Errorf("%.60q: %s; want the offers %v", c.text, outcomeOf(n, err), c.want)
		}
		follow(t, []byte(c.text), "", ReadingsOf(err))
	}
}

func TestAPreviewListsTheSameReadingsWhicheverIsTaken(t *testing.T) {
	const text = "when,who,whom\n20,1,2\n40,2,3\n40,3,4\n60,4,1\n"
	var lists [][]string
	for _, c := range []struct {
		columns string
		ends    []int
	}{{"2,3", []int{1, 2}}, {"1,2", []int{0, 1}}} {
		readings := read(t, c.columns, text, Options{Columns: c.columns, Preview: true}).Info.Readings
		taken := readings[slices.IndexFunc(readings, func(r Reading) bool { return r.Taken })].Preview
		if !slices.Equal(taken.Ends, c.ends) || taken.Headings[1] != "who" || len(taken.Rows) != 4 || taken.Rows[1][0] != "40" {
			t.Errorf("columns %s: got %+v", c.columns, taken)
		}
		follow(t, []byte(text), "", readings)
		lists = append(lists, strings.Split(spell(readings, "|", func(r Reading) string { return r.Says }), "|"))
	}
	if len(lists[0]) < 2 || !slices.Equal(lists[0], lists[1]) {
		t.Errorf("got %q", lists)
	}
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	for text, name := range map[string]string{
		"# a\nb\nc\n# b\nc\n":                          "LGL",
		"# 1\n2 5\n3 5\n# 2\n3 4\n":                    "LGL",
		"1 a\n2 b\n3 c\n#\n1 2\n2 3\n":                 "TGF",
		"DQc\n":                                        "graph6",
		":Fa@x^\n":                                     "sparse6",
		"dl n=3\ndata:\n1 2\n":                         "UCINET DL",
		"DL\nNR=2, NC=2\nDATA:\n1 0\n0 1\n":            "UCINET DL",
		"nodedef>name\na\nedgedef>node1,node2\n":       "GDF",
		"# made here\nLEDA.GRAPH\nvoid\nvoid\n":        "LEDA",
		"graph 1 2.5 3\nnode a 1 1\nstop\n":            "Graphviz plain",
		"a 2\nb {}\nc {}\nb 1\nc {}\nc 0\n":            "multiline adjacency",
		"<graph xmlns='http://www.cs.rpi.edu/XGMML'/>": "XGMML",
		"MATLAB 5.0 MAT-file, Platform":                "MATLAB",
		"\x93NUMPY\x01\x00":                            "NumPy",
		zipOf("data.npy", "", "indptr.npy", ""):        "NumPy",
		gzipped("X\n\x00\x00\x00\x03"):                 "R data",
		"1 Ann\n2 Bob\n3 Cy\n":                         "table of nodes",
		"gene,degree,pagerank\na,2,0.1\nb,1,0.2\n":     "table of nodes",
		",name,age\n0,Ann,31\n1,Bob,40\n2,Cy,31\n":     "table of nodes",
		`[{"id":1,"name":"a"},{"id":2,"name":"b"}]`:    "table of nodes",
	} {
		if n, err := Read(t.Context(), []byte(text), Options{}); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("%.50q: %s; want a refusal that names %s", text, outcomeOf(n, err), name)
		}
	}
}

func TestLimitsGiveAQuickRefusal(t *testing.T) {
	// This is what stops a stream that does not state its size.
	budget := newUnpackBudget(3<<20, MaxBytes)
	if budget.check(8<<20) != nil || !strings.Contains(budget.check(640<<20).Error(), "over 100 times its size") {
		t.Errorf("3 MiB that unpack to 640 MiB: got %v", budget.check(640<<20))
	}
	// A gzip's last four bytes state its size.
	links := gzipped(strings.Repeat("1 2\n", 1<<19) + string(randomLinks(1e6, 1e5, " ")))
	statesTooMuch := links[:len(links)-4] + "\x00\x00\x00\x28"
	for text, want := range map[string]string{
		statesTooMuch:                                           "over 100 times its size",
		"graph {" + strings.Repeat("{", 10<<20):                 "nested deeper than the limit of 200",
		workbookOf("", "S", `<row r="2000000"/>`):               "larger than the limit",
		workbookOf("", "S", strings.Repeat("<a>", 300)):         "nested deeper",
		workbookOf("", "S", `<row><c t="s"><v>7</v></c></row>`): "damaged",
		"p edge 999999999999 1\ne 1 2\n":                        "the limit is",
		"p edge 3 9\ne 1 2\n":                                   "declares 9 links and ends after 1",
		tarOf("a", strings.Repeat("1 2\n", 500))[:1024]:         "cut short",
		inXZ(strings.Repeat("1 2\n", 500))[:40]:                 "cut short",
		"\x28\xb5\x2f\xfd\x00\xa8\x01\x00\x00":                  "damaged", // asks for a window of 2 GiB
	} {
		if n, err := Read(t.Context(), []byte(text), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: %s; want %q", text, outcomeOf(n, err), want)
		}
	}
}
