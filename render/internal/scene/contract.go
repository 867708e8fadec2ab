package scene

import "slices"

// A Contractor finds the links between groups of nodes. It keeps its working
// memory between calls, and the zero value is ready for use.
type Contractor struct {
	// The links are sorted into one bucket for each lower group. higher holds
	// their other groups, and bucketEnd says where each bucket ends in it.
	bucketEnd, higher []int32
	// lastSeenBy[b] is 1 more than the last group that was found linked to b.
	lastSeenBy []int32
}

// Contract appends to dst the pair of groups of each link in ends, where group
// maps a node to a number below len(group). It leaves out links within a group
// and repeats.
func (c *Contractor) Contract(dst, ends, group []int32) []int32 {
	c.sortByLowerGroup(ends, group)
	c.lastSeenBy = resized(c.lastSeenBy, len(group))
	clear(c.lastSeenBy)
	dst = slices.Grow(dst, len(ends))
	i := int32(0)
	for a := range int32(len(group)) {
		for ; i < c.bucketEnd[a]; i++ {
			b := c.higher[i]
			if c.lastSeenBy[b] != a+1 {
				c.lastSeenBy[b] = a + 1
				dst = append(dst, a, b)
			}
		}
	}
	return dst
}

// sortByLowerGroup is a counting sort, after which repeats lie in one bucket.
func (c *Contractor) sortByLowerGroup(ends, group []int32) {
	c.bucketEnd = resized(c.bucketEnd, len(group)+1)
	c.higher = resized(c.higher, len(ends)/2)
	next := c.bucketEnd // each bucket's next free place, which ends as its end
	clear(next)
	for i := 1; i < len(ends); i += 2 {
		a, b := group[ends[i-1]], group[ends[i]]
		if a != b {
			next[min(a, b)+1]++
		}
	}
	for g := range group {
		next[g+1] += next[g]
	}
	for i := 1; i < len(ends); i += 2 {
		a, b := group[ends[i-1]], group[ends[i]]
		if a != b {
			c.higher[next[min(a, b)]] = max(a, b)
			next[min(a, b)]++
		}
	}
}

// resized returns s with length n, reusing its memory if it can.
func resized(s []int32, n int) []int32 { return slices.Grow(s[:0], n)[:n] }
