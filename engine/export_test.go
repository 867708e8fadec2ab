package engine

// PrefetchRegardless makes a started run take the path of graphs that outgrow the cache.
func (p *Process) PrefetchRegardless() { p.clusters.StartPrefetching(p.graph) }
