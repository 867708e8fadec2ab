package ensemble

import "rsrlab/engine"

// Bytes estimates the memory that one Worker needs, graph included. links counts
// those of the user's network, and may be 0 for the other models.
// BenchmarkMemory compares it with what is allocated.
func (s Spec) Bytes(size int, links int64) int64 {
	nodes := int64(size)
	keptNodes := int64(s.MostNodes(size))
	linkEnds := 2 * max(links, s.Links(size))

	graph := 4*nodes + 4*linkEnds
	// A graph is made between runs, so the two share their memory.
	making := 8*nodes + 4*linkEnds
	running := 26*keptNodes + 13*linkEnds/2
	largestMerge := 8 * keptNodes
	if s.Network != "" {
		largestMerge = 28 * keptNodes // in a star it holds every node
	}
	bytes := graph + max(making, running) + largestMerge

	if s.Degrees || s.Target == "degree" {
		bytes += 4 * keptNodes
	}
	if s.Target == "degree" || s.Annealed() {
		bytes += 4*keptNodes + 2*linkEnds // to draw nodes by degree
	}
	if s.Rule == engine.LinkRule {
		bytes += 4 * linkEnds // the links that are still to be drawn
	}
	if s.Network != "" {
		bytes += 5 * nodes // to check that it is simple and connected
	}
	if s.Model == engine.Rewired {
		bytes += 20 * linkEnds
	}
	const program = 16 << 20
	return bytes + bytes/32 + program
}

// Bytes estimates the memory that the result takes at its goal, also while it is saved.
func (r *Result) Bytes() (total int64) {
	const bytesPerRun, bytesPerSum = 120, 16
	const copies = 5 // itself, the pieces under way, and its encodings
	for _, e := range r.Ensembles {
		total += bytesPerRun * int64(r.Shard.Runs(e.Goal, r.Spec.PerGraph))
		total += copies * maxBlocks * bytesPerSum * int64(e.blockLength())
	}
	return total
}
