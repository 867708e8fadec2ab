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
)

// The limits on a file. Below them, time and memory are linear in its size.
const (
	// MaxBytes bounds a file, and also what it unpacks to.
	MaxBytes   = 2<<30 - 1
	maxNodes   = 200_000_000 // that a file may declare
	maxNesting = 200
)

// A Network is the largest component of a file's graph, made undirected and simple.
type Network struct {
	Graph *graph.Graph
	Names Names
	Info  Info
}

// Info says what a file held and what was done with it.
type Info struct {
	Format string `json:"format"`
	// Nodes and Edges count the whole simple graph, and the next three its largest component.
	Nodes        int `json:"nodes"`
	Edges        int `json:"edges"`
	LCCNodes     int `json:"lcc_nodes"`
	LCCEdges     int `json:"lcc_edges"`
	LCCMaxDegree int `json:"lcc_max_degree"`

	SelfLoops int `json:"self_loops_dropped"`
	// Repeats includes the reverse of a link.
	Repeats  int  `json:"repeated_links_dropped"`
	Outside  int  `json:"nodes_outside_lcc"`
	Directed bool `json:"direction_ignored"`
	Weighted bool `json:"weights_ignored"`
	// Notes are what the reader assumed.
	Notes []string `json:"notes"`
	// FirstLinks are the file's first five links, as pairs of names.
	FirstLinks [][2]string `json:"first_links"`
	// Readings are the ways to read a table, if Options.Preview asks for them.
	Readings []Reading `json:"readings,omitempty"`
}

// Summary says in sentences what was read, dropped, ignored and assumed.
func (i Info) Summary() []string {
	ignored := "Any direction or weight was ignored."
	switch {
	case i.Directed && i.Weighted:
		ignored = "Directions and weights were ignored."
	case i.Directed:
		ignored = "Directions were ignored."
	case i.Weighted:
		ignored = "Weights and other values were ignored."
	}
	return append([]string{
		fmt.Sprintf("Read as %s: %s and %s.", i.Format, plural(i.Nodes, "node"), plural(i.Edges, "link")),
		fmt.Sprintf("Dropped %s and %s. %s", plural(i.SelfLoops, "self-loop"), plural(i.Repeats, "repeated link"), ignored),
		fmt.Sprintf("The largest component is used: %s and %s, with %s outside it.", plural(i.LCCNodes, "node"), plural(i.LCCEdges, "link"), plural(i.Outside, "node")),
	}, i.Notes...)
}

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
	b.names.reserve(len(b.text))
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
	if b.names.count() == 0 && b.declared == 0 {
		return nil, errors.New("the file holds no nodes and no links")
	}
	whole, loops, repeats := graph.FromPairs(b.names.count(), b.pairs)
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
