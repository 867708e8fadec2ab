package graphio

import (
	"bytes"
	"encoding/json"
	"errors"
	"regexp"
	"strings"
)

// start returns as much of the text as its format is judged by.
func (s *source) start() []byte { return bytes.TrimSpace(s.text[:min(len(s.text), 1<<16)]) }

// sniff names the text's format. For every kind of table it returns auto, and
// readTable decides.
func (s *source) sniff() (string, error) {
	start := s.start()
	lower := bytes.ToLower(start)
	// Looking for a word first spares most files the patterns, which are slow.
	matches := func(word, pattern string) bool {
		return bytes.Contains(lower, []byte(word)) && regexp.MustCompile(pattern).Match(start)
	}
	const (
		comments = `(?:\s|[#%].*\n|//.*\n|/\*(?s:.*?)\*/)*`
		dotName  = `(?:"(?:[^"\\]|\\.)*"(?:\s*\+\s*"[^"]*")*|[^\s{"\[]+)?`
		gmlValue = `(?:[ \t]+(?:"[^"]*"|[^\s\[]+)|\s*\[(?:[^\[\]]|\[[^\[\]]*\])*\])`
	)
	switch {
	case matches("matrixmarket", `^(?i)%+\s*MatrixMarket`):
		return "mtx", nil
	case matches("<", `^<(?:[?!]|(?i:(?:\w+:)?(?:graphml|gexf|graph|html|svg))[\s>])`):
		return sniffXML(start)
	case matches("graph", `^(?i)`+comments+`(?:strict\s+)?(?:di)?graph\b`+comments+dotName+comments+`\{`):
		return "dot", nil
	case matches("graph", `^(?i)`+comments+`(?:\w+`+gmlValue+comments+`){0,8}graph\s*\[`):
		return "gml", nil
	case s.isJSON(), matches(`":`, `^[\w. ]+=\s*\{(?s:.*)"(?:nodes|links|edges)"\s*:\s*\[`): // or a script that holds it
		return "json", nil
	case matches("*vertices", `(?im)^[ \t]*\*vertices\b`):
		return "pajek", nil
	case matches("p", `^(?:c(?:[ \t].*)?\n|\s)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+`):
		return "dimacs", nil
	}
	if format := s.foreignFormat(start); format != "" {
		return "", notRead(format, "save the network as GraphML, or its links as CSV")
	}
	if s.isMETIS() {
		return "metis", nil
	}
	return auto, nil
}

func sniffXML(start []byte) (string, error) {
	if root := regexp.MustCompile(`<(?:\w+:)?(graphml|gexf)[\s>]`).FindSubmatch(start); root != nil {
		return string(root[1]), nil
	}
	lower := strings.ToLower(string(start))
	switch {
	case strings.Contains(lower, "<html"):
		return "", notANetwork{errors.New("this is a web page, not a network; download the raw file")}
	case strings.Contains(lower, "xgmml"):
		return "", notRead("Cytoscape XGMML", "export the network as GraphML")
	case strings.Contains(lower, "<gxl"):
		return "", notRead("GXL", "convert it to DOT with gxl2gv")
	}
	return "", notANetwork{errors.New("this XML is neither GraphML nor GEXF")}
}

// isJSON reports whether the text starts as JSON does, and is not rather a list of lists
// as numpy or Python print it.
func (s *source) isJSON() bool {
	start := s.start()
	if len(start) == 0 || start[0] != '{' && start[0] != '[' {
		return false
	}
	if regexp.MustCompile(`^\[\s*\[\s*(?:'|[-\d.]+ +[-\d])`).Match(start) {
		return json.Valid(s.text)
	}
	return regexp.MustCompile(`^(?:\{\s*(?:["'}]|\d+:)|\[\s*[\[{\]])`).Match(start)
}
