// Package graphio reads network files as people download and save them, and
// writes coarse-grained graphs.
//
// Formats are told apart by content. Whatever the reader assumed or dropped is
// in Info, and where a guess could change the graph it asks instead.
package graphio

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"rsrlab/engine/graph"
	"rsrlab/engine/graphio/netfile"
)

// The limits on a file. Below them, time and memory are linear in its size.
const (
	// MaxBytes bounds a file, and also what it unpacks to.
	MaxBytes   = netfile.MaxBytes
	maxNodes   = 200_000_000 // that a file may declare
	maxNesting = 200
)

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Read reads a file's content, which it does not change. An error names the line
// and the cause, or the option that would settle an ambiguity.
func Read(ctx context.Context, data []byte, o Options) (*Network, error) {
	if o.MaxBytes == 0 {
		o.MaxBytes = MaxBytes
	}
	b := &builder{ctx: ctx, options: o, info: Info{Notes: []string{}}}
	data, err := b.unpack(data)
	if err != nil {
		return nil, err
	}
	if b.text, err = b.decode(data); err != nil {
		return nil, err
	}
	b.names = newInterner(len(b.text))
	if b.info.Format = o.Format; o.Format == "" || o.Format == "auto" {
		if b.info.Format, err = sniff(b.text); err != nil {
			return nil, err
		}
	}
	read, known := map[string]func() error{
		"": b.readTable, "edges": b.readTable, "csv": b.readTable, "matrix": b.readTable,
		"mtx": b.readMatrixMarket, "pajek": b.readPajek, "gml": b.readGML,
		"graphml": b.readXML, "gexf": b.readXML, "dot": b.readDOT, "json": b.readJSON,
	}[b.info.Format]
	if !known {
		return nil, fmt.Errorf("format must be one of %s, not %.40q", strings.Join(Params()[0].Choices, ", "), o.Format)
	}
	if err := read(); err != nil {
		return nil, err
	}
	return b.finish()
}

func (b *builder) finish() (*Network, error) {
	if b.names.count == 0 && b.declared == 0 {
		return nil, errors.New("the file holds no nodes and no links")
	}
	whole, loops, repeats := graph.FromPairs(b.names.count, b.pairs)
	if whole.Links() == 0 {
		return nil, fmt.Errorf("the file holds %s but no link between two of them", plural(max(b.declared, whole.Nodes()), "node"))
	}
	b.pairs = nil
	if err := b.report(0.9); err != nil {
		return nil, err
	}
	g, original := graph.LargestComponent(whole)
	i := b.info
	i.Nodes, i.Edges, i.SelfLoops, i.Repeats = max(b.declared, whole.Nodes()), whole.Links(), loops, repeats
	i.LCCNodes, i.LCCEdges, i.LCCMaxDegree = g.Nodes(), g.Links(), len(g.DegreeCounts())-1
	i.Outside, i.Notes = i.Nodes-i.LCCNodes, slices.Compact(i.Notes)
	return &Network{Graph: g, Names: b.displayNames(original), Info: i}, nil
}
