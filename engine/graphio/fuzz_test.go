package graphio

import (
	"slices"
	"strings"
	"testing"
)

// fuzz checks that any input gives either a one-line error or a sound network.
func fuzz(f *testing.F, format string, seedFormats ...string) {
	for name, kind := range fixtures {
		if format == "auto" || kind == format || slices.Contains(seedFormats, kind) {
			f.Add([]byte(fixture(f, name)))
		}
	}
	f.Add([]byte(gzipped("1 2\n")))
	f.Add([]byte(zipped("1 2\n", "a")))
	f.Fuzz(func(t *testing.T, data []byte) {
		n, err := Read(t.Context(), data, Options{Format: format, MaxBytes: 1 << 20})
		if err != nil {
			if strings.Contains(err.Error(), "\n") {
				t.Fatalf("the error has several lines: %q", err)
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
	})
}

func FuzzAuto(f *testing.F)         { fuzz(f, "auto") }
func FuzzTable(f *testing.F)        { fuzz(f, "csv", "edges") }
func FuzzMatrix(f *testing.F)       { fuzz(f, "matrix") }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, "mtx") }
func FuzzPajek(f *testing.F)        { fuzz(f, "pajek") }
func FuzzGML(f *testing.F)          { fuzz(f, "gml") }
func FuzzXML(f *testing.F)          { fuzz(f, "graphml", "gexf") }
func FuzzDOT(f *testing.F)          { fuzz(f, "dot") }
func FuzzJSON(f *testing.F)         { fuzz(f, "json") }
