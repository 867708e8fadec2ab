package graphio

import (
	"errors"
	"slices"
	"strings"
)

// A dotParser reads the first graph of a DOT file by recursive descent. It builds no
// tree, so that its memory is that of the graph, and it stops at the limit of nesting
// as soon as it gets there.
type dotParser struct {
	dotLexer
	// subgraphs holds the nodes of the named ones, which a later edge may name again.
	subgraphs map[string][]int32
	work      int
}

func (b *builder) readDOT() error {
	p := dotParser{dotLexer: dotLexer{builder: b}, subgraphs: map[string][]int32{}}
	if err := p.advance(); err != nil {
		return err
	}
	if p.token.isKeyword("strict") {
		if err := p.advance(); err != nil {
			return err
		}
	}
	b.info.Directed = p.token.isKeyword("digraph")
	if !b.info.Directed && !p.token.isKeyword("graph") {
		return p.expected("graph or digraph")
	}
	if _, err := p.optionalName(); err != nil {
		return err
	}
	if _, err := p.block(0); err != nil {
		return err
	}
	switch {
	case p.token.isKeyword("graph"), p.token.isKeyword("digraph"), p.token.isKeyword("strict"):
		b.note("Only the first graph was read; another starts at line %d.", b.lineAt(p.token.offset))
	case p.token.kind != dotEnd && p.token.kind != ';':
		return p.expected("the end of the file")
	}
	return nil
}

func (p *dotParser) expected(what string) error {
	if p.token.kind == dotEnd {
		return p.errorAt(p.token.offset, "the DOT is broken: expected %s, but the file ends", what)
	}
	return p.errorAt(p.token.offset, "the DOT is broken: expected %s, not %.40q", what, p.token.text)
}

// accept moves past the current token if it is of a kind.
func (p *dotParser) accept(kind byte) (bool, error) {
	if p.token.kind != kind {
		return false, nil
	}
	return true, p.advance()
}

func (p *dotParser) id() (dotToken, error) {
	token := p.token
	if !token.isID() {
		return token, p.expected("a name")
	}
	return token, p.advance()
}

// optionalName moves past a keyword, and returns the name after it, if there is one.
func (p *dotParser) optionalName() (string, error) {
	if err := p.advance(); err != nil || !p.token.isID() {
		return "", err
	}
	name, err := p.id()
	return name.text, err
}

// spend bounds the work, since {a b …} -- {c d …} makes links by the square.
func (p *dotParser) spend(work int64) error {
	if int64(p.work)+work > 5_000_000+4*int64(len(p.text)) {
		return errors.New("the file's subgraphs expand to far more links than its size allows; save it as an edge list")
	}
	p.work += int(work)
	return nil
}

// block reads statements in braces. Inside a subgraph it returns the nodes that they mention.
func (p *dotParser) block(depth int) (nodes []int32, err error) {
	if depth > maxNesting {
		return nil, p.errorAt(p.token.offset, "subgraphs are nested deeper than the limit of %d", maxNesting)
	}
	if p.token.kind != '{' {
		return nil, p.expected("{")
	}
	if err := p.advance(); err != nil {
		return nil, err
	}
	for p.token.kind != '}' {
		mentioned, err := p.statement(depth)
		if err != nil {
			return nil, err
		}
		if depth > 0 {
			nodes = append(nodes, mentioned...)
		}
	}
	return nodes, p.advance()
}

func (p *dotParser) statement(depth int) (mentioned []int32, err error) {
	if p.token.kind == ';' || p.token.kind == ',' {
		return nil, p.advance()
	}
	if p.token.isKeyword("graph") || p.token.isKeyword("node") || p.token.isKeyword("edge") {
		if err := p.advance(); err != nil {
			return nil, err
		}
		if p.token.kind != '[' {
			return nil, p.expected("[")
		}
		_, err := p.attributes()
		return nil, err
	}
	isNodeStatement := p.token.isID() && !p.token.isKeyword("subgraph")
	from, err := p.end(depth)
	if err != nil {
		return nil, err
	}
	mentioned = slices.Clone(from)
	isEdgeStatement := p.token.kind == dotConnect
	for p.token.kind == dotConnect {
		to, err := p.linkFrom(from, depth)
		if err != nil {
			return nil, err
		}
		mentioned = append(mentioned, to...)
		from = to
	}
	attributes, err := p.attributes()
	switch {
	case isEdgeStatement:
		p.info.Weighted = p.info.Weighted || attributes.weighted
	case isNodeStatement:
		for _, v := range mentioned {
			p.label(v, attributes.label)
		}
	}
	return mentioned, err
}

// linkFrom reads an arrow and its far end, which it links to some nodes and returns.
func (p *dotParser) linkFrom(from []int32, depth int) (to []int32, err error) {
	if err := p.advance(); err != nil {
		return nil, err
	}
	to, err = p.end(depth)
	if err != nil {
		return nil, err
	}
	if err := p.spend(int64(len(from)) * int64(len(to))); err != nil {
		return nil, err
	}
	for _, u := range from {
		for _, v := range to {
			p.link(u, v)
		}
	}
	return to, nil
}

// end reads one end of an edge: a subgraph, or nodes parted by commas. It also reads a
// setting such as rankdir=LR, which starts alike and has no nodes.
func (p *dotParser) end(depth int) (nodes []int32, err error) {
	if p.token.kind == '{' || p.token.isKeyword("subgraph") {
		return p.subgraph(depth + 1)
	}
	for {
		name, err := p.id()
		if err != nil {
			return nil, err
		}
		isSetting := p.token.kind == '='
		// What follows a colon is a port of the node.
		for p.token.kind == '=' || p.token.kind == ':' {
			if err := p.advance(); err != nil {
				return nil, err
			}
			if _, err := p.id(); err != nil {
				return nil, err
			}
		}
		if isSetting {
			return nodes, nil
		}
		nodes = append(nodes, p.node(name.text))
		more, err := p.accept(',')
		if err != nil || !more || !p.token.isID() {
			return nodes, err
		}
	}
}

func (p *dotParser) subgraph(depth int) (nodes []int32, err error) {
	var name string
	if p.token.kind != '{' {
		name, err = p.optionalName()
		if err != nil {
			return nil, err
		}
	}
	nodes, err = p.block(depth)
	if err != nil {
		return nil, err
	}
	nodes = append(nodes, p.subgraphs[name]...)
	slices.Sort(nodes)
	nodes = slices.Compact(nodes)
	if name != "" {
		p.subgraphs[name] = nodes
	}
	return nodes, p.spend(int64(len(nodes)))
}

// dotAttributes are the attributes that bear on the network.
type dotAttributes struct {
	label    string
	weighted bool
}

// attributes reads any number of lists such as [label="a", weight=2].
func (p *dotParser) attributes() (found dotAttributes, err error) {
	for inList := false; inList || p.token.kind == '['; {
		switch p.token.kind {
		case '[', ']':
			inList = p.token.kind == '['
			err = p.advance()
		case ',', ';':
			err = p.advance()
		default:
			err = p.attribute(&found)
		}
		if err != nil {
			return found, err
		}
	}
	return found, nil
}

func (p *dotParser) attribute(found *dotAttributes) error {
	key, err := p.id()
	if err != nil {
		return err
	}
	hasValue, err := p.accept('=')
	if err != nil || !hasValue {
		return err
	}
	value, err := p.id()
	found.weighted = found.weighted || key.text == "weight"
	if key.text == "label" && value.kind != dotHTML && value.text != `\N` {
		found.label = strings.ReplaceAll(value.text, `\n`, " ")
	}
	return err
}
