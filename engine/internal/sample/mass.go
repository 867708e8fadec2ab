package sample

// ByMass draws clusters in proportion to mass. It picks a unit of mass, and finds the
// cluster that holds it.
type ByMass struct {
	run   Run
	batch batch
	// units names the node of each unit of mass, of which there are total. It is
	// empty if each node is one unit.
	units []int32
	total int
}

// Reset readies the sampler for a run that has just started.
func (m *ByMass) Reset(run Run, massIsDegree bool) {
	*m = ByMass{run: run, total: run.Graph.Nodes()}
	if massIsDegree {
		m.units = run.Graph.Ends
		m.total = len(m.units)
	}
}

// Next returns the root of a random cluster.
func (m *ByMass) Next() int32 {
	if len(m.batch.pending) == 0 {
		m.batch.fill(m.units, m.total, m.run.Random)
		m.run.prefetchSteps(m.batch.pending)
	}
	return m.run.Clusters.Find(m.batch.take())
}
