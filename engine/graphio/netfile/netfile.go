// Package netfile holds the values that go into and come out of package graphio,
// without its parsers and decompressors. Importing those links their tables even
// if nothing calls them, so a program that only passes networks around imports this.
package netfile

import (
	"fmt"

	"rsrlab/engine/graph"
)

// CoarseFormats names the formats in which a coarse-grained graph can be written.
func CoarseFormats() []string { return []string{"graphml", "edges", "members"} }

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
