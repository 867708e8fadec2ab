package graphio

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
)

// xmlGraph is the state of reading GraphML or GEXF, which spell nodes and edges
// alike. Nested graphs are flattened, and a group counts as a node.
type xmlGraph struct {
	*builder
	decoder  *xml.Decoder
	open     []xmlElement
	declared map[int32]bool
	// keys maps GraphML's data keys to their lower-case names.
	keys   map[string]string
	graphs int
}

type xmlElement struct {
	name string
	node int32 // the innermost enclosing node, or −1
	// foreign elements are inside a value, and are no part of the graph.
	foreign, holdsLabel bool
}

func (b *builder) readXML() error {
	x := xmlGraph{builder: b, decoder: xml.NewDecoder(asVersion10(b.text)), declared: map[int32]bool{}, keys: map[string]string{}}
	x.open = []xmlElement{{node: -1}}
	x.decoder.Entity = xml.HTMLEntity
	// The text is already UTF-8, whatever it declares.
	x.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	for {
		token, err := x.decoder.Token()
		if errors.Is(err, io.EOF) {
			if x.graphs > 1 {
				b.note("Only the first of %d graphs was read.", x.graphs)
			}
			b.noteUndeclared(x.declared)
			return nil
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return b.errorAt(x.offset(), "the XML is broken: %.120s", syntax.Msg)
		} else if err != nil {
			return b.errorAt(x.offset(), "%.120s", err)
		}
		switch t := token.(type) {
		case xml.StartElement:
			err = x.begin(t)
		case xml.EndElement:
			x.open = x.open[:len(x.open)-1]
		case xml.CharData:
			if e := x.open[len(x.open)-1]; e.holdsLabel {
				b.label(e.node, string(t))
			}
		}
		if err != nil {
			return err
		}
	}
}

// asVersion10 declares an XML 1.1 text to be 1.0, which is all that encoding/xml accepts.
// The two differ only in the control characters and names that they allow.
func asVersion10(text []byte) io.Reader {
	declaration := regexp.MustCompile(`^\s*<\?xml\s+version\s*=\s*["']1\.1`).Find(text[:min(len(text), 200)])
	if declaration == nil {
		return bytes.NewReader(text)
	}
	last := len(declaration) - 1
	return io.MultiReader(bytes.NewReader(text[:last]), strings.NewReader("0"), bytes.NewReader(text[last+1:]))
}

func (x *xmlGraph) offset() int { return int(x.decoder.InputOffset()) }

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

func (x *xmlGraph) begin(t xml.StartElement) error {
	if len(x.open) > maxNesting {
		return x.errorAt(x.offset(), "elements are nested deeper than the limit of %d", maxNesting)
	}
	parent := x.open[len(x.open)-1]
	e := xmlElement{name: t.Name.Local, node: parent.node, foreign: parent.foreign}
	switch {
	case e.foreign:
		e.holdsLabel = e.name == "NodeLabel" && e.node >= 0 && x.labels[e.node] == "" // yEd's
	case e.name == "key":
		x.keys[attribute(t, "id")] = strings.ToLower(attribute(t, "attr.name"))
	case e.name == "data":
		key := x.keys[attribute(t, "key")]
		e.foreign = true
		e.holdsLabel = parent.name == "node" && (key == "label" || key == "name" && x.labels[e.node] == "")
		x.info.Weighted = x.info.Weighted || parent.name == "edge" && (key == "weight" || key == "value")
	case e.name == "graph":
		if e.node < 0 && parent.name != "edge" {
			x.graphs++
		}
		e.foreign = x.graphs > 1
		x.info.Directed = x.info.Directed || attribute(t, "edgedefault")+attribute(t, "defaultedgetype") == "directed"
	case e.name == "node":
		id := attribute(t, "id")
		if id == "" {
			return x.errorAt(x.offset(), "a node needs an id")
		}
		e.node = x.node(id)
		x.declared[e.node] = true
		x.label(e.node, attribute(t, "label"))
	case e.name == "edge":
		source, target := attribute(t, "source"), attribute(t, "target")
		if source == "" || target == "" {
			return x.errorAt(x.offset(), "an edge needs a source and a target")
		}
		x.link(x.node(source), x.node(target))
		x.info.Weighted = x.info.Weighted || attribute(t, "weight") != ""
		x.info.Directed = x.info.Directed || attribute(t, "directed") == "true" || attribute(t, "type") == "directed"
	case e.name == "hyperedge":
		return x.errorAt(x.offset(), "a hyperedge has no one meaning as links; replace it by edges")
	}
	x.open = append(x.open, e)
	return x.reached(x.offset())
}
