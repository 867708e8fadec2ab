package graphio

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Each fixture is a triangle with a tail, beside a separate pair.
var fixtures = map[string]string{
	"snap.txt": "edges", "konect.txt": "edges", "gephi.csv": "csv", "cytoscape.csv": "csv", "matrix.csv": "matrix",
	"market.mtx": "mtx", "pajek.net": "pajek", "list.gml": "gml", "nested.graphml": "graphml", "plain.gexf": "gexf",
	"graph.dot": "dot", "d3.json": "json", "networkx.json": "json", "frame.json": "json",
	"lists.adjlist": "adjlist", "kinds.sif": "sif", "colouring.col": "dimacs", "edge-index.txt": "tworows",
}

func fixture(t testing.TB, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func read(t *testing.T, what, text string, o Options) *Network {
	t.Helper()
	n, err := Read(t.Context(), []byte(text), o)
	if err != nil {
		t.Fatalf("%s: %v", what, err)
	}
	return n
}

// spelled lists a network's links by name.
func spelled(n *Network) string {
	var links []string
	for pair := range slices.Chunk(n.Graph.Pairs(), 2) {
		u, v := n.Names.At(pair[0]), n.Names.At(pair[1])
		links = append(links, min(u, v)+"~"+max(u, v))
	}
	slices.Sort(links)
	return strings.Join(links, " ")
}

func encoded(e encoding.Encoding, text string) string {
	out, _ := e.NewEncoder().String(text)
	return out
}

func TestEveryFormatHoweverItIsSaved(t *testing.T) {
	for name, format := range fixtures {
		text := fixture(t, name)
		clean := read(t, name, text, Options{})
		if i := clean.Info; i.Format != format || !slices.Equal([]int{i.Nodes, i.Edges, i.LCCNodes, i.LCCEdges, i.LCCMaxDegree, i.Outside}, []int{6, 5, 4, 4, 3, 2}) {
			t.Errorf("%s: got %+v", name, i)
		}
		for way, saved := range map[string]string{
			"with a BOM": "\ufeff" + text, "CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "CR": strings.ReplaceAll(text, "\n", "\r"),
			"with empty rows": strings.ReplaceAll(text, "\n", "\n\n"), "with no last newline": strings.TrimSpace(text),
			"UTF-16":            encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), text),
			"UTF-16BE unmarked": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), text),
			"Windows-1252":      encoded(charmap.Windows1252, text),
			"gzipped":           gzipped(text), "zipped": zipOf("readme.html", text, "data/net", text, "__MACOSX/data/._net", text),
		} {
			if got := read(t, name+" "+way, saved, Options{}); !reflect.DeepEqual(got.Graph, clean.Graph) || spelled(got) != spelled(clean) || got.Info.Nodes != 6 {
				t.Errorf("%s %s: got %s, want %s", name, way, spelled(got), spelled(clean))
			}
		}
	}
}

func TestWhatWasDoneIsSaid(t *testing.T) {
	want := "Read as edges: 6 nodes and 5 links. Dropped 1 self-loop and 1 repeated link. Directions were ignored. " +
		"The largest component is used: 4 nodes and 4 links, with 2 nodes outside it."
	if got := strings.Join(read(t, "snap", fixture(t, "snap.txt"), Options{}).Info.Summary(), " "); got != want {
		t.Errorf("got %q", got)
	}
	if got := spelled(read(t, "gml", fixture(t, "list.gml"), Options{})); got != "4~twin (3) A & B~twin (2) A & B~twin (3) twin (2)~twin (3)" {
		t.Errorf("got the names %q", got)
	}
	doubtful := read(t, "doubtful", "teacher,pupil\na,b\nb,c\n", Options{}).Info
	if !strings.Contains(strings.Join(doubtful.Notes, " "), "set header") || doubtful.Nodes != 5 {
		t.Errorf("got %+v", doubtful)
	}
}

func TestTablesAsPeopleWriteThem(t *testing.T) {
	const path, numbers = "a~b b~c", "1~2 2~3"
	for _, c := range []struct {
		text, want string
		options    Options
	}{
		{text: "a;b;0,5\nb;c;1,5\n", want: path},
		{text: "a b 0,5\nb c 1,5\n", want: path},
		{text: "1 2\t0.5\n2 3\t1\n", want: numbers},
		{text: "1\t2\n2 3\n", want: numbers},
		{text: "1, 2\n2, 3\n", want: numbers},
		{text: "1,2.0\n2,3.0\n", want: numbers},
		{text: "1 2\n2 3 0.5 # optional weight\n", want: numbers},
		{text: "a b {}\nb c {'weight': 2, 'kind': 'x'}\n", want: path},
		{text: "Our survey, 2019\n,,\nWEIGHT, Target ,source\n1,a,b\n,,\n2,b,c\n", want: path},
		{text: "Links of the survey\na,b\nb,c\n", want: path},
		{text: "Links of the survey\n1 2\n2 3\n", want: numbers},
		{text: "left right\n1 2\n2 3\n", want: numbers},
		{text: "who,whom,strength\na,b,1\nb,c,2\n", want: path},
		{text: "sep=;\nfrom;to\na;b\nb;c\n", want: path},
		{text: "# time source target\n9 a b\n8 b c\n", want: path},
		{text: "score,Gene A,Gene B\n9,a,b\n8,b,c\n", want: path},
		{text: "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", want: path},
		{text: ",0,1\n0,1,2\n1,2,3\n", want: numbers},
		{text: "source,target\na,b\nsource,target\nb,c\n", want: path},
		{text: "source,target,note\na,b,\"two\nlines\"\nb,c,\n", want: path},
		{text: "node1 node2\nnode2 node3\n", want: "node1~node2 node2~node3"},
		{text: "source target\nsource a\n", want: "a~source source~target"},
		{text: "#go #rust\n# a real comment\n#rust c#\n", want: "#go~#rust #rust~c#"},
		{text: "New York\tLos Angeles\nLos Angeles\tO'Hare\n", want: "Los Angeles~New York Los Angeles~O'Hare"},
		{text: "\"New York\" \"a \"\"b\"\"\"\n", want: `New York~a "b"`},
		{text: "007 7\n7 123456789012345678901234567890\n", want: "007~7 123456789012345678901234567890~7"},
		{text: "% bip unweighted\n1 1\n2 1\n", want: "1~1′ 1′~2"},
		{text: "0 1 0\n1 0 1\n0 1 0\n", want: numbers},
		{text: "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", want: path},
		{text: "a,b,c\n0,1,0\n1,0,1\n0,1,0\n", want: path},
		{text: "Title\n;a;b;c\nc;;0,5;\nb;1;;\na;;;\n", want: path},
		{text: ",A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0\n", want: "A~B B~C"},
		{text: "c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", want: path},
		{text: "x,New York\nNew\u00a0York,y\n", want: "New York~x New York~y"},
		{text: "é b\n\xe9 c\n", want: "b~é c~é"},
		{text: `{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [{"source": "0", "target": "1"}, {"source": "2", "target": "1"}]}`, want: path},
		{text: ",b,y,z\na,1,0,0\nc,1,0,0\n", want: path},
		{text: "1 2 5\n2 3 5\n2 1 5\n", want: numbers},
		{text: "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", want: numbers},
		{text: "%%MatrixMarket matrix coordinate pattern general\n2 1 2\n1 1\n2 1\n", want: "1~3 2~3"},
		{text: "*Vertices 3\n*Matrix\n0 1 0\n0 0 1\n0 0 0\n*Partition p\n*Vertices 3\n1\n", want: numbers},
		{text: `{"elements": {"nodes": [], "edges": [{"data": {"source": "a", "target": "b"}}, {"data": {"source": "c", "target": "b"}}]}}`, want: path},
		{text: "a pp b\nb pp c\n", want: path, options: Options{Columns: "1,3"}},
		{text: "x,who,whom\nq,a,b\nr,b,c\n", want: path, options: Options{Columns: "WHO,whom", Header: "yes"}},
		{text: "from to\n", want: "from~to", options: Options{Header: "no"}},
		{text: "0 2 0\n0 0 3\n0 0 0\n", want: numbers, options: Options{Format: "matrix"}},
		{text: "\xe0 \xe1\n", want: "а~б", options: Options{Encoding: "cp1251"}},
	} {
		if n, err := Read(t.Context(), []byte(c.text), c.options); err != nil {
			t.Errorf("%q: %v", c.text, err)
		} else if got := spelled(n); got != c.want || n.Info.Outside > 2 || n.Info.Edges != n.Info.LCCEdges {
			t.Errorf("%q: got %q and %+v, want %q", c.text, got, n.Info, c.want)
		}
	}
}

func TestBrokenAndAmbiguousFilesSayWhy(t *testing.T) {
	for _, c := range [][2]string{
		{"", "empty"}, {"# only a comment\n", "no"}, {"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"}, {"1 1\n", "no link between"},
		{"1 2\n2 3\n3\n4 5\n", "line 3: a link needs"},
		{"a,b\nb,c\n\"c,d\nd,e\n", "line 3: a quote is never closed"},
		{"source,target\na,b\nb,c\nLi, Wei,c\nc,d\n", "line 4: there are 3 fields"},
		{"Rome Paris\nParis New York\nRome Oslo\nOslo Paris\n", "line 2: there are 3 fields"},
		{"1 2 3 4 5\n2 3\n3 4\n4 5\n", "line 1: there are 5 fields"},
		{",node1,node2,weight\n", "only headings"},
		{",a,b,c,d,e,note\na,0,1,0,0,0,x\nb,1,0,1,0,0,y\nc,0,1,0,1,0,z\nd,0,0,1,0,1,x\ne,0,0,0,1,0,y\n", `entry 6 of the row, "x"`},
		{"Id,Label\n1,a\n2,b\n", "table of nodes"},
		{",a,b,c\na,0,1,0\nb,1,0,1\n", "line 3: the matrix ends after 2 rows"},
		{",a,b,c\na,0,1,0\nb,1,#REF!,1\nc,0,1,0\n", `line 3: entry 2 of the row, "#REF!"`},
		{"var graph = {\"links\": []}", "line 1: the JSON is broken"},
		{"%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "declares 2 entries and ends after 1"},
		{"%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 4\n", `line 3: "4" is not a node number`},
		{"*Vertices 99999999999999999999\n", "the limit is"},
		{"*Vertices 2\n*Edges\n1 3\n", "line 3"},
		{"graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]", "line 3: an edge needs"},
		{"graph [\nnode [ id 1", "line 2: the file ends"},
		{"graph [" + strings.Repeat(" a [", 300), "nested deeper"},
		{"<graphml>" + strings.Repeat("<a>", 300), "nested deeper"},
		{"graph {" + strings.Repeat("{", 300) + strings.Repeat("}", 301), "nested deeper"},
		{"<graphml>\n<graph>\n<node id='a'></graph>", "line 3: the XML is broken"},
		{"<!DOCTYPE html><html>", "web page"},
		{"graph {\na -- b\nc -- ;\n}", "line 3"},
		{"{\"links\": [\n{\"source\": 1,, }]}", "line 2: the JSON is broken"},
		{"{\"nodes\": [{}],\n\"links\": [{\"source\": 0, \"target\": 4}]}", "line 2: a link ends at position 4"},
		{`{"format": "other"}`, "no list called"},
		{gzipped("1 2\n2 3\n")[:20], "cut short"},
		{gzipped(strings.Repeat("1 2\n", 1<<20)), "limit of 2 MiB"},
		{gzipped(gzipped(gzipped(gzipped("1 2\n")))), "more than 3 times"},
		{zipOf("[Content_Types].xml", "", "word/document.xml", ""), "save the sheet as CSV"},
	} {
		if n, err := Read(t.Context(), []byte(c[0]), Options{MaxBytes: 2 << 20}); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.70q: got %+v, %v; want %q", c[0], n, err, c[1])
		}
	}
}

func randomLinks(nodes, links int, separator string) []byte {
	rng := rand.New(rand.NewPCG(1, 1))
	var text []byte
	for range links {
		text = fmt.Appendf(text, "%d%s%d\n", rng.IntN(nodes), separator, rng.IntN(nodes))
	}
	return text
}

func TestReadingReportsProgressAndCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var last float64
	_, err := Read(ctx, randomLinks(1e5, 4e5, " "), Options{Progress: func(share float64) {
		last = share
		if share > 0.1 {
			cancel()
		}
	}})
	cancel()
	if !errors.Is(err, context.Canceled) || last > 0.5 {
		t.Errorf("got %v after a share of %g", err, last)
	}
}

// BenchmarkEdgeList times everything up to the largest component.
func BenchmarkEdgeList(b *testing.B) {
	text := randomLinks(1e6, 1e7, "\t")
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := Read(b.Context(), text, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
