package sample

import "rsrlab/engine/internal/reuse"

// ByDegree draws clusters in proportion to their present degree.
//
// It draws from a list of the link ends that there once were. Merging never adds a
// link, so a cluster has at least as many ends in the list as its degree. Accepting
// it with chance degree/listed corrects for the surplus.
type ByDegree struct {
	run   Run
	batch batch
	// ends names a node for each link end. At first it is the graph's own array, and
	// later it is kept in ownEnds.
	ends, ownEnds []int32
	// listed is the number of ends that each root's cluster has in the list.
	listed []int32
}

// Reset readies the sampler for a run that has just started, and that keeps degrees.
func (d *ByDegree) Reset(run Run) {
	d.run = run
	d.batch.pending = nil
	d.ends = run.Graph.Ends
	d.listed = reuse.Resized(d.listed, run.Graph.Nodes())
	for v := range d.listed {
		d.listed[v] = run.Graph.Degree(int32(v))
	}
	run.Clusters.PrefetchTable(d.listed)
}

// Next returns the root of a random cluster that has not been withdrawn. One of them
// must have a positive degree.
func (d *ByDegree) Next() int32 {
	clusters := d.run.Clusters
	for {
		if len(d.batch.pending) == 0 {
			d.batch.fill(d.ends, len(d.ends), d.run.Random)
			d.run.prefetchSteps(d.batch.pending)
		}
		root := clusters.Find(d.batch.take())
		if !clusters.IsRoot(root) {
			continue
		}
		degree := clusters.Degree(root)
		if degree == d.listed[root] {
			return root
		}
		chosen := d.run.Random.Below(d.listed[root])
		if chosen < degree {
			return root
		}
	}
}

// Merged must be called after each merge, with its root.
func (d *ByDegree) Merged(root int32) {
	var listed int32
	for _, part := range d.run.Clusters.Parts() {
		listed += d.listed[part]
	}
	d.listed[root] = listed
	if d.run.Clusters.Degrees().Sum() < len(d.ends)/2 {
		d.listEnds()
	}
}

// listEnds shrinks the list to the present link ends, so that few draws are wasted.
func (d *ByDegree) listEnds() {
	clusters := d.run.Clusters
	ends := reuse.Resized(d.ownEnds, clusters.Degrees().Sum())[:0]
	for root := range clusters.Roots() {
		d.listed[root] = clusters.Degree(root)
		for range d.listed[root] {
			ends = append(ends, root)
		}
	}
	d.ownEnds = ends
	d.ends = ends
	d.batch.pending = nil
}
