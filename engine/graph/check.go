package graph

import (
	"errors"
	"fmt"

	"rsrlab/engine/internal/random"
)

// Check reports why g cannot be renormalized, if it cannot: its arrays do not
// describe a simple undirected graph, it has no link, or it is not connected. It
// takes time in proportion to the number of links.
func (g *Graph) Check() error {
	if g == nil || len(g.First) < 2 || len(g.Ends) == 0 {
		return errors.New("the graph has no links")
	}
	if err := g.checkOffsets(); err != nil {
		return err
	}
	scratch := make([]int32, g.Nodes())
	if err := g.checkLinks(scratch); err != nil {
		return err
	}
	reached := g.countReachable(scratch)
	if reached < g.Nodes() {
		return fmt.Errorf("the graph is not connected: node 0 reaches %d of its %d nodes; take its graph.LargestComponent", reached, g.Nodes())
	}
	return nil
}

func (g *Graph) checkOffsets() error {
	if g.First[0] != 0 || int(g.First[g.Nodes()]) != len(g.Ends) {
		return errors.New("the graph is malformed: First must run from 0 to the length of Ends")
	}
	for v := range g.Nodes() {
		if g.First[v+1] < g.First[v] {
			return fmt.Errorf("the graph is malformed: First falls after node %d", v)
		}
	}
	return nil
}

// checkLinks finds ends that name no node, loops, repeats and one-way links. It
// needs a zeroed list with an item for each node.
func (g *Graph) checkLinks(scratch []int32) error {
	n := int32(g.Nodes())
	// lastSeenFrom[w] is 1 + the latest node that was found to link to w.
	lastSeenFrom := scratch
	// A link's hash is added at one end and subtracted at the other, so the total is
	// 0 if all links are mirrored, and otherwise only by a chance of about 2⁻⁶⁴.
	var unmirrored uint64
	for v := range n {
		lastSeenFrom[v] = v + 1
		for _, w := range g.Neighbours(v) {
			if w < 0 || w >= n {
				return fmt.Errorf("the graph is malformed: node %d links to %d, which is not one of its %d nodes", v, w, n)
			}
			if lastSeenFrom[w] == v+1 {
				return fmt.Errorf("the graph is not simple: the link from node %d to %d is a loop or a repeat; build it with graph.FromPairs", v, w)
			}
			lastSeenFrom[w] = v + 1
			if v < w {
				unmirrored += linkHash(v, w)
			} else {
				unmirrored -= linkHash(v, w)
			}
		}
	}
	if unmirrored != 0 {
		return errors.New("the graph is not undirected: a link is listed at only one of its ends; build it with graph.FromPairs")
	}
	return nil
}

func linkHash(u, v int32) uint64 { return random.Seed(linkKey(u, v)) }

// countReachable returns the size of node 0's component.
func (g *Graph) countReachable(scratch []int32) int {
	seen := make([]bool, g.Nodes())
	seen[0] = true
	queue := append(scratch[:0], 0)
	for next := 0; next < len(queue); next++ {
		for _, w := range g.Neighbours(queue[next]) {
			if !seen[w] {
				seen[w] = true
				queue = append(queue, w)
			}
		}
	}
	return len(queue)
}
