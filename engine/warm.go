package engine

// What is loaded ahead, and when. None of it changes a step.
const (
	// Ahead of a step, clusters are read to aheadDepth levels of cells. When asked
	// for one link, which as a rule is found early, they are read to askDepth.
	aheadDepth, askDepth = 4, 2
	// What is larger warms itself as it goes, warmChunk at a time: a cluster after
	// firstCold cells, and a merge of more than largeMerge parts.
	firstCold, largeMerge, warmChunk = 8, 24, 128
)

func chunk(list []int32, from int) []int32 { return list[from:min(from+warmChunk, len(list))] }

// warmPass comes before item i of a pass over some cells. A long list has left the
// cache since the pass before.
func (f *forest) warmPass(list []int32, i int) {
	if i%warmChunk == warmChunk-1 {
		f.touchChunk(list, i)
	}
}

// touchChunk stays a call, so that warmPass is small enough to be inlined.
//
//go:noinline
func (f *forest) touchChunk(list []int32, from int) { f.touch(chunk(list, from)) }

// warmLottery comes before each of the lottery's batches. Where steps are small it
// peeks at several, since each level of the walk waits for one miss in full.
func (p *Process) warmLottery() {
	l, w := &p.lottery, p.forest.warmer
	if l.warmed--; w == nil || l.warmed > 0 {
		return
	}
	if l.warmed = 1; p.radius == 1 && !p.annealed {
		l.warmed = max(1, int(5*int64(p.graph.Nodes())/int64(p.graph.Links())))
	}
	rng, targets := p.rng, w.roots[:l.warmed*batchSize]
	draw(targets, l.entrants, l.size, &rng)
	p.warmSteps(p.forest.live.keep(targets))
}

// warmDrawn prepares for steps on the clusters that hold the given nodes.
func (p *Process) warmDrawn(nodes []int32) {
	f, w := &p.forest, p.forest.warmer
	if w == nil {
		return
	}
	cells, targets := f.cells, w.roots[:copy(w.roots[:], nodes)]
	for range 3 {
		f.touch(targets)
		for i, v := range targets {
			targets[i] = above(cells, v)
		}
	}
	if !p.annealed {
		targets = w.distinct(f.live.keep(targets))
	}
	p.warmSteps(targets)
}

func (p *Process) warmSteps(roots []int32) {
	f, w := &p.forest, p.forest.warmer
	for round := 0; len(roots) > 0; round++ {
		if p.usesUrn() {
			held, sink := p.urn.held, int32(0)
			for _, v := range roots {
				sink ^= held[v]
			}
			w.sink ^= sink
		}
		if round == p.radius || p.annealed {
			break
		}
		if roots, _ = f.refresh(roots, mostCells, aheadDepth); p.exact || round+1 < p.radius {
			roots = w.distinct(roots)
		}
	}
	if p.exact && !p.annealed {
		f.warmSweeps(roots)
	} else {
		f.touch(roots)
	}
}

// warmSweeps prepares for reading the links of the given clusters, except those so
// large that they will be the base of their merge.
func (f *forest) warmSweeps(roots []int32) {
	cells, small, kept := f.cells, &f.warmer.roots, 0
	f.touch(roots)
	for _, v := range roots {
		small[kept] = v
		kept += int(uint32(cells[v].degree()-f.warmer.likelyBase) >> 31)
	}
	f.refresh(small[:kept], mostCells, aheadDepth)
}

// warmGather prepares for reading some more of a target's cells, and says how many.
func (f *forest) warmGather(unread []int32) (read int) {
	roots, read := f.refresh(unread, warmChunk, warmChunk)
	f.touch(roots)
	return read
}
