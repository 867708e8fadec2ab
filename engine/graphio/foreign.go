package graphio

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var errOfficeDocument = errors.New("of spreadsheets and office documents only .xlsx is read; save the sheet as CSV or .xlsx")

func notRead(format, advice string) error {
	return fmt.Errorf("this is a %s file, which is not read; %s", format, advice)
}

// refuseBinaryFormats names the binary formats that networks come in.
func refuseBinaryFormats(data []byte) error {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	const asText = "save the links as CSV"
	switch {
	case starts("\xd0\xcf\x11\xe0"):
		return errOfficeDocument
	case starts("7z\xbc\xaf"), starts("Rar!\x1a"), starts("\x04\x22\x4d\x18"):
		return errors.New("7z, RAR and LZ4 archives are not read; unpack this one first")
	case starts("MATLAB ") && bytes.Contains(data[:min(len(data), 30)], []byte("MAT-file")):
		return notRead("MATLAB (.mat)", "save the matrix with writematrix")
	case starts("\x93NUMPY"):
		return notRead("NumPy (.npy)", "save the array with numpy.savetxt")
	case starts("\x89HDF"):
		return notRead("binary HDF5", asText)
	case starts("PAR1\x15"), starts("ARROW1\x00"):
		return notRead("Parquet or Feather", asText)
	case starts("RDX2\n"), starts("RDX3\n"), starts("X\n\x00\x00"):
		return notRead("binary R data (.rds or .RData)", "save the links with write.csv")
	case len(data) > 2 && data[0] == 0x80 && data[1] >= 2 && data[1] <= 5:
		return notRead("Python pickle", "save the graph with networkx.write_graphml")
	case starts("\xe2\x9b\xbe gt"):
		return notRead("graph-tool (.gt)", "save the graph as GraphML")
	case starts("SQLite format 3\x00"):
		return notRead("binary SQLite", asText)
	case starts("%PDF-"):
		return errBinary
	case starts("version https://git-lfs"):
		return errors.New("this is a Git LFS pointer; download the file that it stands for")
	}
	return nil
}

// foreignFormat names the text format of a file that would pass for a table, or returns "".
func (s *source) foreignFormat(start []byte) string {
	firstLine, _, _ := bytes.Cut(start, []byte("\n"))
	starts := func(prefix string) bool {
		return strings.HasPrefix(strings.ToLower(string(firstLine[:min(len(firstLine), 20)])), prefix)
	}
	matches := func(pattern string) bool { return regexp.MustCompile(pattern).Match(start) }
	lines := firstLines(start, 400)
	switch {
	case starts("nodedef>"), starts("edgedef>"):
		return "GDF"
	case starts("dl") && matches(`^(?i)dl(?:[\s,]+(?:n[rcm]?|format)\s*=|[\s,]+n[rc]?\s+\d+\s(?s:.*)data:)`):
		return "UCINET DL"
	case starts("*node data"), starts("*tie data"), starts("*node properties"):
		return "NetDraw VNA"
	case starts("(tlp "):
		return "Tulip TLP"
	case bytes.Contains(start, []byte("LEDA.GRAPH")) && matches(`^(?:#.*\n|\s)*LEDA\.GRAPH`):
		return "LEDA"
	case starts("graph ") && matches(`^graph [\d.]+ [\d.]+ [\d.]+\nnode `):
		return "Graphviz plain"
	case starts(">>graph6<<"), starts(">>sparse6<<"), starts(">>digraph6<<"), all(lines, isGraph6) && (len(lines) == 1 && len(start) > 2 || s.hasExtension("g6 s6 d6")):
		return "graph6 or sparse6"
	case starts("# created by octave"):
		return "MATLAB or Octave"
	case bytes.Contains(start, []byte("NODE_COORD_SECTION")), bytes.Contains(start, []byte("EDGE_DATA_SECTION")):
		return "TSPLIB"
	case len(lines) > 3 && len(lines[2]) >= 4 && len(lines[2][0]) == 3 && strings.HasPrefix(lines[3][0], "(") && matches(`^.*\n[ \d]+\n(?i:[rcpi][suhzr][ae]) `):
		return "Harwell-Boeing"
	case isLGL(lines, s.hasExtension("lgl")):
		return "Large Graph Layout (LGL)"
	case s.isTGF(lines):
		return "Trivial Graph Format (TGF)"
	case isMultilineAdjacency(lines):
		return "networkx multiline adjacency list"
	}
	return ""
}

// firstLines returns the words of the first lines that have any.
func firstLines(text []byte, most int) [][]string {
	var lines [][]string
	for line := range bytes.Lines(text) {
		if len(lines) == most {
			break
		}
		if words := strings.Fields(string(line)); len(words) > 0 {
			lines = append(lines, words)
		}
	}
	return lines
}

// isGraph6 reports whether a line is one word in the letters of graph6, as long as its
// first letter demands.
func isGraph6(line []string) bool {
	code := strings.TrimLeft(line[0], ":&")
	if len(line) > 1 || code == "" || strings.ContainsFunc(code, func(r rune) bool { return r < '?' || r > '~' }) {
		return false
	}
	nodes := int(code[0] - '?')
	const manyNodes, bitsPerLetter = 63, 6
	return code != line[0] || nodes == manyNodes || len(code) == 1+(nodes*(nodes-1)/2+bitsPerLetter-1)/bitsPerLetter
}

// isLGL recognises lines "# node", each followed by lines "neighbour" or "neighbour weight".
func isLGL(lines [][]string, named bool) bool {
	heads, neighbours := map[string]bool{}, map[string]bool{}
	weighted := false
	for i, line := range lines {
		switch {
		case line[0] == "#" && len(line) == 2:
			heads[line[1]] = true
		case i == 0, len(line) > 2, len(line) == 2 && !isNumber(line[1]), strings.ContainsAny(line[0], "#,;"):
			return false
		default:
			neighbours[line[0]] = true
			weighted = weighted || len(line) == 2
		}
	}
	if len(neighbours) == 0 {
		return false
	}
	for head := range heads {
		named = named || neighbours[head] && len(heads) > 1
	}
	return named || !weighted || len(heads) > 3 && 20*len(heads) > len(lines)
}

// isTGF recognises a line for each node, then a line "#", then the links between them.
func (s *source) isTGF(lines [][]string) bool {
	nodePart, linkPart, found := bytes.Cut(s.text[:min(len(s.text), 1<<22)], []byte("\n#\n"))
	if !found || len(lines) == 0 || isComment([]byte(lines[0][0])) {
		return false
	}
	nodes := map[string]bool{}
	for _, line := range firstLines(nodePart, -1) {
		if nodes[line[0]] {
			return false
		}
		nodes[line[0]] = true
	}
	links := firstLines(linkPart, 20)
	return len(links) > 0 && all(links, func(line []string) bool { return len(line) >= 2 && nodes[line[0]] && nodes[line[1]] })
}

// isMultilineAdjacency recognises lines "node degree", each followed by so many lines "neighbour {…}".
func isMultilineAdjacency(lines [][]string) bool {
	lines = slices.DeleteFunc(slices.Clone(lines), func(line []string) bool { return line[0][0] == '#' })
	isNeighbour := func(line []string) bool { return strings.HasSuffix(line[len(line)-1], "}") }
	neighbours := 0
	for len(lines) > 1 {
		degree, ok := plainNumber(lines[0][len(lines[0])-1])
		if !ok || len(lines[0]) < 2 {
			return false
		}
		// The last line may be cut short.
		listed := lines[1:min(1+degree, len(lines))]
		if len(listed) == len(lines)-1 && len(listed) > 1 {
			listed = listed[:len(listed)-1]
		}
		if !all(listed, isNeighbour) {
			return false
		}
		neighbours += len(listed)
		lines = lines[1+len(listed):]
	}
	return neighbours > 0
}
