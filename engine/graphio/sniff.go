package graphio

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
)

// sniff names the format of a text. For every kind of table it returns "", and
// readTable decides.
func sniff(text []byte) (string, error) {
	start := bytes.TrimSpace(text[:min(len(text), 1<<16)])
	matches := func(pattern string) bool { return regexp.MustCompile(pattern).Match(start) }
	const comments = `(?:\s|[#%].*\n|//.*\n|/\*(?s:.*?)\*/)*`
	switch {
	case matches(`^(?i)%+\s*MatrixMarket`):
		return "mtx", nil
	case matches(`^<(?:[?!]|(?i:(?:\w+:)?(?:graphml|gexf|graph|html|svg))[\s>])`):
		root := regexp.MustCompile(`<(?:\w+:)?(graphml|gexf)[\s>]`).FindSubmatch(start)
		if root != nil {
			return string(root[1]), nil
		}
		if strings.Contains(strings.ToLower(string(start)), "<html") {
			return "", errors.New("this is a web page, not a network; download the raw file")
		}
		return "", errors.New("this XML is neither GraphML nor GEXF")
	case matches(`^(?:\{\s*["}]|\[\s*[\[{\]])|"(?:nodes|links|edges)"\s*:\s*\[`):
		return "json", nil
	case matches(`^(?i)` + comments + `(?:strict\s+)?(?:di)?graph\b\s*(?:"(?:[^"\\]|\\.)*"|[^\s{"\[]+)?` + comments + `\{`):
		return "dot", nil
	case matches(`^(?i)` + comments + `(?:\w+[ \t]+(?:"[^"]*"|\S+)` + comments + `){0,8}graph\s*\[`):
		return "gml", nil
	case matches(`(?im)^[ \t]*\*vertices\b`):
		return "pajek", nil
	case matches(`^(?i)(?:nodedef>|dl[\s,]+n\s*=|\*node data|\(tlp\s)`):
		return "", errors.New("GDF, DL, VNA and TLP files are not read; export the network as GraphML or CSV")
	}
	return "", nil
}
