package graphio

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// These write to memory, which cannot fail.

func packed(text string, open func(io.Writer) io.WriteCloser) string {
	var out bytes.Buffer
	w := open(&out)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return out.String()
}

func gzipped(text string) string {
	return packed(text, func(out io.Writer) io.WriteCloser { return gzip.NewWriter(out) })
}

func inXZ(text string) string {
	return packed(text, func(out io.Writer) io.WriteCloser {
		w, _ := xz.WriterConfig{DictCap: 1 << 12}.NewWriter(out)
		return w
	})
}

func inZstd(text string) string {
	return packed(text, func(out io.Writer) io.WriteCloser {
		w, _ := zstd.NewWriter(out, zstd.WithWindowSize(1<<12), zstd.WithEncoderConcurrency(1))
		return w
	})
}

// zipOf and tarOf take each member's name and then its content.
func zipOf(members ...string) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for m := range slices.Chunk(members, 2) {
		f, _ := w.Create(m[0])
		_, _ = io.WriteString(f, m[1])
	}
	_ = w.Close()
	return out.String()
}

func tarOf(members ...string) string {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for m := range slices.Chunk(members, 2) {
		_ = w.WriteHeader(&tar.Header{Name: m[0], Size: int64(len(m[1]))})
		_, _ = io.WriteString(w, m[1])
	}
	_ = w.Close()
	return out.String()
}

// workbookOf takes the shared texts' XML, and then each sheet's name and its rows' XML.
func workbookOf(texts string, sheets ...string) string {
	var list, relations strings.Builder
	var parts []string
	for i := 0; i < len(sheets); i += 2 {
		fmt.Fprintf(&list, `<sheet name="%s" sheetId="%d" r:id="r%d"/>`, sheets[i], i+1, i)
		fmt.Fprintf(&relations, `<Relationship Id="r%d" Type="x/worksheet" Target="sheet%d.xml"/>`, i, i)
		parts = append(parts, fmt.Sprintf("xl/sheet%d.xml", i), "<worksheet><sheetData>"+sheets[i+1]+"</sheetData></worksheet>")
	}
	return zipOf(append(parts,
		"xl/workbook.xml", `<workbook xmlns:r="r"><sheets>`+list.String()+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", "<Relationships>"+relations.String()+"</Relationships>",
		"xl/sharedStrings.xml", "<sst>"+texts+"</sst>")...)
}

// The sheet holds the links a~b and b~3 from cell C2 on, with a gap, a formula and a text in two runs.
const (
	someTexts = `<si><t>from</t></si><si><r><t>t</t></r><r><t>o</t></r><rPh><t>x</t></rPh></si><si><t>b</t></si>`
	someRows  = `<row r="2"><c r="C2" t="s"><v>0</v></c><c r="E2" t="s"><v>1</v></c></row>` +
		`<row r="3"><c r="C3" t="inlineStr"><is><t>a</t></is></c><c r="D3" t="b"><v>1</v></c><c r="E3" t="s"><v>2</v></c></row>` +
		`<row r="5"><c r="C5" t="s"><v>2</v></c><c r="E5"><f>1+2</f><v>3</v></c></row>`
)
