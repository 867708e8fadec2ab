// Package cluster keeps the supernodes of one run, here called clusters, and merges
// them quickly. Package engine says what a step merges; this package knows how.
//
// A Set is a union-find: each cluster is known by one of its nodes, its root. Its
// time goes to cache misses and to branches that cannot be predicted, and that
// explains most of what is unusual here.
//
// # Cells
//
// Each node has a cell of 32 bytes, with its parent and up to six entries. An entry
// is a link, written as any node of the cluster at its far end, or else it refers to
// another cell with more entries. So a cluster's links form a shallow tree of cells
// under its root's. Unlike a linked list, a tree can be loaded many cells at a time.
//
// Take the graph below. At the start each node is a root, whose parent field holds
// minus its mass, and whose entries are its neighbours.
//
//	1 — 0 — 2 — 4        cell     0     1     2        3     4        5
//	        |   |        parent  −1    −1    −1       −1    −1       −1
//	        3   5        entries  1 2   0     0 3 4    2     2 5      4
//
// MergeNeighbours(0) follows the entries of cell 0 and finds the roots 1 and 2. The
// three are the parts of the merge. The heaviest, or in a tie the lowest, becomes
// the root: 0. All links of the target now lie inside the cluster, so its entries
// are dropped, and those of the absorbed parts are copied in their place.
//
//	cell     0         1    2    3    4     5
//	parent  −3         0    0   −1   −1    −1
//	entries  0 0 3 4   ·    ·    2    2 5   4
//
// Nothing else is touched. Cell 3 still says 2, and Find turns that into 0 when it
// is next read. The two entries 0 are links inside the cluster, and are skipped
// then. The cells of 1 and 2 now need only their parent field. Had there been more
// than five entries, six would have gone into cell 1, and the root would hold the
// one entry ^1 for them. So a merge never allocates.
//
// A link end is followed as a target's at most once, so a run with masses alone takes
// time in proportion to the number of links.
//
// # Exact degrees
//
// With Options.Degrees a merge also finds which links have become repeats. It reads
// the links of every part but the best-linked one, the base. In the example the base
// is 2, of degree 3. Reading part 1 finds no neighbour outside the merge, so the new
// degree is the base's 3, less its one link inside the merge. See degrees.go.
//
// # Prefetching
//
// On a graph that outgrows the cache, a merge is a chain of cache misses that each
// wait for the one before. The Prefetch methods walk the chains of many coming merges
// level by level, so that the misses overlap. They change no result. See prefetch.go.
package cluster
