package graphio

import (
	"slices"
	"strings"
	"testing"
)

// checkAnyInput checks that an input gives either a one-line error or a sound network,
// and that each reading on offer gives what it promises.
func checkAnyInput(t *testing.T, data []byte, format string) {
	o := Options{Format: format, MaxBytes: 1 << 20, Preview: len(data)%2 == 0}
	n, err := Read(t.Context(), data, o)
	if err != nil {
		if strings.Contains(err.Error(), "\n") {
			t.Fatalf("the error has several lines: %q", err)
		}
		if !o.Preview {
			follow(t, data, "", ReadingsOf(err))
		}
		return
	}
	names := map[string]bool{}
	for v := range int32(n.Graph.Nodes()) {
		names[n.Names.At(v)] = true
	}
	if i := n.Info; len(names) != i.LCCNodes || i.LCCEdges < i.LCCNodes-1 || i.Edges < i.LCCEdges || i.Outside < 0 {
		t.Fatalf("got %d names for %+v", len(names), i)
	}
}

// fuzz reads inputs in a format, starting from the fixtures and cases that are in it or in another.
func fuzz(f *testing.F, format string, otherFormats ...string) {
	wanted := func(kind string) bool {
		return format == "auto" || kind == format || slices.Contains(otherFormats, kind)
	}
	for name, kind := range fixtures {
		if wanted(kind) {
			f.Add([]byte(fixture(f, name)))
		}
	}
	for _, c := range kinds() {
		if wanted(c.format) {
			f.Add([]byte(c.text))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkAnyInput(t, data, format) })
}

func FuzzAuto(f *testing.F)          { fuzz(f, "auto") }
func FuzzTable(f *testing.F)         { fuzz(f, "csv", "edges") }
func FuzzMatrix(f *testing.F)        { fuzz(f, "matrix") }
func FuzzAdjacencyList(f *testing.F) { fuzz(f, "adjlist") }
func FuzzSIF(f *testing.F)           { fuzz(f, "sif") }
func FuzzNeighbourRows(f *testing.F) { fuzz(f, "neighbours", "metis") }
func FuzzTwoRows(f *testing.F)       { fuzz(f, "tworows") }
func FuzzMETIS(f *testing.F)         { fuzz(f, "metis") }
func FuzzDIMACS(f *testing.F)        { fuzz(f, "dimacs") }
func FuzzMatrixMarket(f *testing.F)  { fuzz(f, "mtx") }
func FuzzPajek(f *testing.F)         { fuzz(f, "pajek") }
func FuzzGML(f *testing.F)           { fuzz(f, "gml") }
func FuzzXML(f *testing.F)           { fuzz(f, "graphml", "gexf") }
func FuzzDOT(f *testing.F)           { fuzz(f, "dot") }
func FuzzJSON(f *testing.F)          { fuzz(f, "json") }

func FuzzArchive(f *testing.F) {
	const links = "1 2\n2 3\n"
	for _, seed := range []string{
		gzipped(links), inXZ(links), inZstd(links), fixture(f, "links.csv.bz2"),
		zipOf("a", links, "b", "a b\n"), tarOf("out.a", links, "README", "Hello"),
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkAnyInput(t, data, "auto") })
}

// FuzzWorkbook changes the XML, since nearly any change to the zip would only fail its checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(someTexts, someRows)
	f.Fuzz(func(t *testing.T, texts, rows string) {
		checkAnyInput(t, []byte(workbookOf(texts, "Sheet1", rows)), "auto")
	})
}
