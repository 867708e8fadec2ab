package graphio

import (
	"bytes"
	"cmp"
	"html"
	"strconv"
	"strings"
)

// gml is the state of reading Himsolt's Graph Modelling Language: lists of keys,
// each followed by a number, a string or another list.
type gml struct {
	*builder
	start, next int // of the current token
	// open holds the keys of the enclosing lists, and fields the values of the
	// node or edge among them.
	open     []string
	fields   map[string]string
	begun    int // the offset of that node or edge
	declared map[int32]bool
	// nameless counts the nodes with neither id nor label, which no edge can reach.
	nameless int
}

// token returns a bracket, a word, a string with its quotes, or nothing at the end.
func (g *gml) token() ([]byte, error) {
	text, i := g.text, g.next
	for ; i < len(text) && (text[i] <= ' ' || text[i] == '#'); i++ {
		if text[i] == '#' {
			for i+1 < len(text) && text[i+1] != '\n' {
				i++
			}
		}
	}
	g.start = i
	switch {
	case i == len(text):
	case text[i] == '"':
		length := bytes.IndexByte(text[i+1:], '"')
		if length < 0 {
			return nil, g.errorAt(i, "a quote is never closed")
		}
		i += length + 2
	case text[i] == '[' || text[i] == ']':
		i++
	default:
		for i < len(text) && text[i] > ' ' && text[i] != '[' && text[i] != ']' && text[i] != '"' {
			i++
		}
	}
	g.next = i
	return text[g.start:i], g.reached(i)
}

func (b *builder) readGML() error {
	g := gml{builder: b, fields: map[string]string{}, declared: map[int32]bool{}}
	for graphs := 0; ; {
		key, err := g.token()
		switch {
		case err != nil:
		case len(key) == 0 && len(g.open) > 0:
			return b.errorAt(g.start, "the file ends inside the list %q", g.open[len(g.open)-1])
		case len(key) == 0:
			g.end()
			return nil
		case key[0] == ']' && len(g.open) > 0:
			err = g.closeList()
		case !isASCIILetter(key[0]) && key[0] != '_':
			return b.errorAt(g.start, "expected a key, not %.40q; a quote or bracket before it may be unmatched", key)
		default:
			name := strings.ToLower(string(key))
			if name == "graph" && len(g.open) == 0 {
				graphs++
				if graphs > 1 {
					b.note("Only the first graph was read; another starts at line %d.", b.lineAt(g.start))
					g.end()
					return nil
				}
			}
			err = g.readValue(name)
		}
		if err != nil {
			return err
		}
	}
}

func (g *gml) end() {
	g.noteUndeclared(g.declared)
	if g.nameless > 0 {
		g.builder.declared = g.names.count + g.nameless
		g.note("The file has %s without an id, and so without links.", plural(g.nameless, "node"))
	}
}

// addNodeWithoutID lets a label stand for the id, as edges may then use it.
func (g *gml) addNodeWithoutID() {
	label := cmp.Or(g.fields["label"], g.fields["name"])
	if label == "" || isNumber(label) {
		g.nameless++
		return
	}
	g.declared[g.node(label)] = true
}

func isASCIILetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

func (g *gml) inItem() bool {
	return len(g.open) == 2 && g.open[0] == "graph" && (g.open[1] == "node" || g.open[1] == "edge")
}

func (g *gml) readValue(key string) error {
	value, err := g.token()
	switch {
	case err != nil:
		return err
	case len(value) == 0 || value[0] == ']':
		return g.errorAt(g.start, "the key %.40q has no value", key)
	case value[0] == '[':
		g.open = append(g.open, key)
		if len(g.open) > maxNesting {
			return g.errorAt(g.start, "lists are nested deeper than the limit of %d", maxNesting)
		}
		if g.inItem() {
			clear(g.fields)
			g.begun = g.start
		}
	case g.inItem() && value[0] == '"':
		g.fields[key] = html.UnescapeString(string(value[1 : len(value)-1]))
	case g.inItem():
		if n, err := strconv.ParseInt(string(wholeNumber(value)), 10, 64); err == nil {
			value = strconv.AppendInt(nil, n, 10) // +7, 07 and 7.0 are the integer 7
		}
		g.fields[key] = string(value)
	case len(g.open) == 1 && key == "directed":
		g.info.Directed = string(value) == "1"
	}
	return nil
}

func (g *gml) closeList() error {
	item := g.inItem()
	kind := g.open[len(g.open)-1]
	g.open = g.open[:len(g.open)-1]
	f := g.fields
	switch {
	case !item:
	case kind == "edge" && (f["source"] == "" || f["target"] == ""):
		return g.errorAt(g.begun, "an edge needs a source and a target")
	case kind == "edge":
		g.link(g.node(f["source"]), g.node(f["target"]))
		g.info.Weighted = g.info.Weighted || f["value"]+f["weight"] != ""
	case f["id"] == "":
		g.addNodeWithoutID()
	default:
		v := g.node(f["id"])
		if g.declared[v] {
			return g.errorAt(g.begun, "two nodes have the id %.40q", f["id"])
		}
		g.declared[v] = true
		g.label(v, f["name"])
		g.label(v, f["label"])
	}
	return nil
}
