package sample

import "rsrlab/engine/internal/reuse"

// A Link is a link of the starting graph that joins two clusters.
type Link struct{ From, To End }

// An End is a node, and the root of its cluster when the link was drawn.
type End struct{ Node, Root int32 }

// Links draws uniformly among the starting graph's links that join two clusters.
//
// It takes all links in random order, and skips those that lie inside a cluster. Such
// a link stays inside for ever, so none has to be looked at twice.
type Links struct {
	run Run
	// pairs holds two nodes for each link. Those before shuffled are in their final
	// order, and those before next have been taken.
	pairs          []int32
	next, shuffled int
	// sink takes what is only loaded, which keeps the compiler from dropping the loads.
	sink int32
}

// Reset readies the sampler for a run that has just started.
func (l *Links) Reset(run Run) {
	l.run = run
	l.next = 0
	l.shuffled = 0
	// Every link end is written, and kept if it is the lower one. The compiler turns
	// that choice into arithmetic, where a branch would often be mispredicted.
	g := run.Graph
	pairs := reuse.Resized(l.pairs, len(g.Ends)+2)
	kept := 0
	for v := range int32(g.Nodes()) {
		for _, w := range g.Neighbours(v) {
			pairs[kept], pairs[kept+1] = v, w
			advance := 0
			if v < w {
				advance = 2
			}
			kept += advance
		}
	}
	l.pairs = pairs[:kept]
}

// Next returns a random link, from its lower node. It reports false if there is none.
func (l *Links) Next() (Link, bool) {
	clusters := l.run.Clusters
	for l.next < len(l.pairs) {
		if l.next == l.shuffled {
			l.shuffleBatch()
		}
		from, to := l.pairs[l.next], l.pairs[l.next+1]
		l.next += 2
		fromRoot, toRoot := clusters.Find(from), clusters.Find(to)
		if fromRoot != toRoot {
			return Link{End{from, fromRoot}, End{to, toRoot}}, true
		}
	}
	return Link{}, false
}

// shuffleBatch makes the next swaps of a Fisher–Yates shuffle. It draws all partners
// and loads them first, so that their cache misses overlap.
func (l *Links) shuffleBatch() {
	rest := l.pairs[l.shuffled:]
	links := int32(len(rest) / 2)
	var memory [batchSize]int32
	partners := memory[:min(links, batchSize)]
	l.run.Random.FillForShuffle(partners, links)
	var sink int32
	for _, partner := range partners {
		sink ^= rest[2*partner]
	}
	l.sink ^= sink
	for i, partner := range partners {
		a, b := (*[2]int32)(rest[2*i:]), (*[2]int32)(rest[2*partner:])
		a[0], b[0] = b[0], a[0]
		a[1], b[1] = b[1], a[1]
	}
	l.shuffled += 2 * len(partners)
	l.run.Clusters.PrefetchPairs(rest[:2*len(partners)])
}

// Leaving returns a random one of the links that leave a root's cluster, from its end
// in that cluster. It reports false if there is none, and looks at every node.
func (l *Links) Leaving(root int32) (Link, bool) {
	clusters := l.run.Clusters
	var leaving []Link
	for v := range int32(l.run.Graph.Nodes()) {
		if clusters.Find(v) != root {
			continue
		}
		for _, w := range l.run.Graph.Neighbours(v) {
			other := clusters.Find(w)
			if other != root {
				leaving = append(leaving, Link{End{v, root}, End{w, other}})
			}
		}
	}
	if len(leaving) == 0 {
		return Link{}, false
	}
	return leaving[l.run.Random.Below(int32(len(leaving)))], true
}
