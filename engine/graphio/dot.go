package graphio

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// dotGraph is the state of reading Graphviz's DOT.
type dotGraph struct {
	*builder
	// subgraphs holds the nodes of the named ones, which a later edge may name again.
	subgraphs map[string][]int32
	work      int
}

func (b *builder) readDOT() error {
	file, err := dot.ParseBytes(b.text)
	if err != nil {
		if m := regexp.MustCompile(`^(\d+):(\d+): error: (.*)`).FindStringSubmatch(err.Error()); m != nil {
			return fmt.Errorf("line %s: the DOT is broken at column %s: %.120s", m[1], m[2], m[3])
		}
		return fmt.Errorf("the DOT is broken: %.120s", strings.Join(strings.Fields(err.Error()), " "))
	}
	if len(file.Graphs) > 1 {
		b.note("Only the first of %d graphs was read.", len(file.Graphs))
	}
	b.info.Directed = file.Graphs[0].Directed
	d := dotGraph{builder: b, subgraphs: map[string][]int32{}}
	_, err = d.statements(file.Graphs[0].Stmts, 0)
	return err
}

// unquoted gives "a" and a the same name, as the language does.
func unquoted(id string) string {
	if len(id) >= 2 && (id[0] == '"' || id[0] == '<') {
		return strings.NewReplacer(`\"`, `"`, "\\\n", "").Replace(id[1 : len(id)-1])
	}
	return id
}

// spend bounds the work, since {a b …} -- {c d …} makes links by the square.
func (d *dotGraph) spend(work int) error {
	if d.work += work; d.work > 5_000_000+4*len(d.text) {
		return errors.New("the file's subgraphs expand to far more links than its size allows; save it as an edge list")
	}
	return d.ctx.Err()
}

// statements returns the nodes that the statements mention.
func (d *dotGraph) statements(list []ast.Stmt, depth int) (nodes []int32, err error) {
	for _, statement := range list {
		var found []int32
		switch s := statement.(type) {
		case *ast.NodeStmt:
			found, err = d.vertex(s.Node, depth)
			for _, a := range s.Attrs {
				if label := unquoted(a.Val); a.Key == "label" && a.Val[0] != '<' && label != `\N` {
					d.label(found[0], strings.ReplaceAll(label, `\n`, " "))
				}
			}
		case *ast.Subgraph:
			found, err = d.vertex(s, depth)
		case *ast.EdgeStmt:
			found, err = d.edges(s, depth)
		}
		if err != nil {
			return nil, err
		}
		if depth > 0 {
			nodes = append(nodes, found...)
		}
	}
	return nodes, nil
}

func (d *dotGraph) edges(s *ast.EdgeStmt, depth int) (nodes []int32, err error) {
	d.info.Weighted = d.info.Weighted || slices.ContainsFunc(s.Attrs, func(a *ast.Attr) bool { return a.Key == "weight" })
	from, err := d.vertex(s.From, depth)
	nodes = slices.Clone(from)
	for edge := s.To; edge != nil && err == nil; edge = edge.To {
		var to []int32
		if to, err = d.vertex(edge.Vertex, depth); err == nil {
			err = d.spend(len(from) * len(to))
		}
		for i := 0; i < len(from)*len(to) && err == nil; i++ {
			d.link(from[i/len(to)], to[i%len(to)])
		}
		from, nodes = to, append(nodes, to...)
	}
	return nodes, err
}

func (d *dotGraph) vertex(v ast.Vertex, depth int) ([]int32, error) {
	sub, ok := v.(*ast.Subgraph)
	if !ok {
		return []int32{d.node(unquoted(v.(*ast.Node).ID))}, nil
	}
	if depth >= maxNesting {
		return nil, fmt.Errorf("subgraphs are nested deeper than the limit of %d", maxNesting)
	}
	nodes, err := d.statements(sub.Stmts, depth+1)
	if err != nil {
		return nil, err
	}
	nodes = append(nodes, d.subgraphs[unquoted(sub.ID)]...)
	slices.Sort(nodes)
	if nodes = slices.Compact(nodes); sub.ID != "" {
		d.subgraphs[unquoted(sub.ID)] = nodes
	}
	return nodes, d.spend(len(nodes))
}
