package graphio

import (
	"bufio"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio/netfile"
)

// A Coarse graph is a run's supernodes at one step.
type Coarse struct {
	names Names
	owner []int32 // the name of each node's supernode
	mass  []int   // by supernode
	links []int32 // pairs of supernodes
}

// Coarsen returns the present state of a process that runs on g with the Names
// detail. With linked unset, as for the annealed model, it has no links.
func Coarsen(p *engine.Process, g *graph.Graph, names Names, linked bool) *Coarse {
	c := &Coarse{names: names, owner: make([]int32, g.Nodes()), mass: make([]int, g.Nodes())}
	for v := range c.owner {
		name, mass, _ := p.Supernode(int32(v))
		c.owner[v] = name
		c.mass[name] = mass
	}
	if linked {
		pairs := g.Pairs()
		for i, v := range pairs {
			pairs[i] = c.owner[v]
		}
		simple, _, _ := graph.FromPairs(g.Nodes(), pairs)
		c.links = simple.Pairs()
	}
	return c
}

// CoarseFormats names the formats of Coarse.Write.
func CoarseFormats() []string { return netfile.CoarseFormats() }

// Write writes the graph as GraphML, as a CSV edge list with both ends' masses, or
// as the CSV table of which supernode holds each original node.
func (c *Coarse) Write(w io.Writer, format string) error {
	if format == "graphml" {
		return c.writeGraphML(w)
	}
	out := csv.NewWriter(w)
	// A csv.Writer remembers its first error.
	write := func(cells ...string) { _ = out.Write(cells) }
	name := func(v int32) string { return SpreadsheetText(c.names.At(v)) }
	switch format {
	case "edges":
		write("source", "target", "source_mass", "target_mass")
		for i := 0; i < len(c.links); i += 2 {
			u, v := c.links[i], c.links[i+1]
			write(name(u), name(v), strconv.Itoa(c.mass[u]), strconv.Itoa(c.mass[v]))
		}
	case "members":
		write("node", "supernode", "supernode_mass")
		for v, owner := range c.owner {
			write(name(int32(v)), name(owner), strconv.Itoa(c.mass[owner]))
		}
	default:
		return fmt.Errorf("the graph's format must be one of %s, not %.40q", strings.Join(CoarseFormats(), ", "), format)
	}
	out.Flush()
	return out.Error()
}

// SpreadsheetText puts an apostrophe before a text that a spreadsheet would take
// for a formula. Texts that start with one get another, to stay distinct.
func SpreadsheetText(text string) string {
	if start := strings.TrimLeft(text, " \n"); start != "" && strings.Contains("=+-@'\t\r", start[:1]) {
		return "'" + text
	}
	return text
}

func (c *Coarse) writeGraphML(w io.Writer) error {
	out := bufio.NewWriter(w) // which remembers its first error
	fmt.Fprint(out, xml.Header, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="label" for="node" attr.name="label" attr.type="string"/>
<key id="mass" for="node" attr.name="mass" attr.type="int"/>
<graph edgedefault="undirected">
`)
	for v, owner := range c.owner {
		if int(owner) == v {
			fmt.Fprintf(out, `<node id="n%d"><data key="label">`, v)
			_ = xml.EscapeText(out, []byte(c.names.At(owner)))
			fmt.Fprintf(out, "</data><data key=\"mass\">%d</data></node>\n", c.mass[v])
		}
	}
	for i := 0; i < len(c.links); i += 2 {
		fmt.Fprintf(out, "<edge source=\"n%d\" target=\"n%d\"/>\n", c.links[i], c.links[i+1])
	}
	fmt.Fprint(out, "</graph>\n</graphml>\n")
	return out.Flush()
}
