package engine

// WarmRegardless makes a started run take the path of graphs that outgrow the cache.
func (p *Process) WarmRegardless() {
	p.forest.warmer = &warmer{seen: bitset(nil).emptied(p.graph.Nodes())}
}
