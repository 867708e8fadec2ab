package sample

import "rsrlab/engine/internal/reuse"

// mostBatchesAhead bounds how many batches are prefetched at once.
const mostBatchesAhead = 5

// Uniform gives all clusters the same chance. It draws from a list that holds every
// root, and draws again if it gets a node that is no longer one.
type Uniform struct {
	run   Run
	batch batch
	// candidates is that list, of the given size. It is empty while it is every node.
	candidates []int32
	size       int

	// prefetched is how many of the coming batches have been prefetched.
	prefetched int
	ahead      [mostBatchesAhead * batchSize]int32
}

// Reset readies the sampler for a run that has just started.
func (u *Uniform) Reset(run Run) {
	u.run = run
	u.batch.pending = nil
	u.candidates = u.candidates[:0]
	u.size = run.Graph.Nodes()
	u.prefetched = 0
}

// Next returns the root of a random cluster.
func (u *Uniform) Next() int32 {
	for {
		for len(u.batch.pending) > 0 {
			v := u.batch.take()
			if u.run.Clusters.IsRoot(v) {
				return v
			}
		}
		u.refill()
	}
}

func (u *Uniform) refill() {
	clusters := u.run.Clusters
	if clusters.Count() < u.size/4 {
		u.listRoots()
	}
	if clusters.Prefetches() {
		if u.prefetched == 0 {
			u.prefetch()
		}
		u.prefetched--
	}
	u.batch.fill(u.candidates, u.size, u.run.Random)
	u.batch.pending = clusters.KeepRoots(u.batch.pending)
}

// listRoots shrinks the list to the present roots, so that few draws are wasted.
func (u *Uniform) listRoots() {
	u.size = u.run.Clusters.Count()
	u.candidates = reuse.Resized(u.candidates, u.size)[:0]
	for root := range u.run.Clusters.Roots() {
		u.candidates = append(u.candidates, root)
	}
	u.prefetched = 0
}

// prefetch learns the coming targets from a copy of the random stream. Each level of
// a prefetch waits for one miss in full, so where steps are small it takes several
// batches at once.
func (u *Uniform) prefetch() {
	u.prefetched = 1
	if u.run.Rounds == 1 {
		batches := mostBatchesAhead * int64(u.run.Graph.Nodes()) / int64(u.run.Graph.Links())
		u.prefetched = int(min(max(batches, 1), mostBatchesAhead))
	}
	streamCopy := *u.run.Random
	targets := u.ahead[:u.prefetched*batchSize]
	draw(targets, u.candidates, u.size, &streamCopy)
	u.run.Clusters.PrefetchMerges(u.run.Clusters.KeepRoots(targets), u.run.Rounds)
}
