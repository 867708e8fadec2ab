package graphio_test

import (
	"context"
	"fmt"

	"rsrlab/engine/graphio"
)

// A table as pandas writes it. For a file on disk, Load returns the content.
func ExampleRead() {
	data := []byte(",node1,node2,weight\n0,ash,elm,2.5\n1,elm,oak,1.0\n2,fir,yew,0.5\n")
	network, err := graphio.Read(context.Background(), data, graphio.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, sentence := range network.Info.Summary() {
		fmt.Println(sentence)
	}
	fmt.Println("Node 0 is", network.Names.At(0))
	// Output:
	// Read as csv: 5 nodes and 3 links.
	// Dropped 0 self-loops and 0 repeated links. Weights and other values were ignored.
	// The largest component is used: 3 nodes and 2 links, with 2 nodes outside it.
	// Node 0 is ash
}

// User 2 and item 2 may or may not be one node, so Read asks.
func ExampleReadingsOf() {
	data := []byte("user,item\n1,2\n2,3\n3,1\n3,2\n")
	_, err := graphio.Read(context.Background(), data, graphio.Options{})
	readings := graphio.ReadingsOf(err)
	for _, r := range readings {
		fmt.Println(r.Flags, r.Nodes, "nodes")
	}

	network, err := graphio.Read(context.Background(), data, graphio.OptionsFrom(readings[1].Values()))
	fmt.Println(network.Info.FirstLinks[0], err)
	// Output:
	// [--bipartite no] 3 nodes
	// [--bipartite yes] 6 nodes
	// [1 2′] <nil>
}
