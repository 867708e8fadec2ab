package scene

import "slices"

// A Contractor finds the links between groups of nodes. It keeps its working
// memory between calls, and the zero value is ready for use.
type Contractor struct {
	end, seenBy, higher []int32
}

// Contract appends to dst the pair of groups of each link in ends, where group
// maps a node to a number below len(group). It leaves out links within a group
// and repeats.
func (c *Contractor) Contract(dst, ends, group []int32) []int32 {
	n := len(group)
	c.end, c.seenBy, c.higher = resized(c.end, n+1), resized(c.seenBy, n), resized(c.higher, len(ends)/2)
	end, seenBy, higher := c.end, c.seenBy, c.higher
	clear(end)
	clear(seenBy)
	// Sort the links by their lower group; repeats then meet in one bucket.
	for i := 1; i < len(ends); i += 2 {
		if a, b := group[ends[i-1]], group[ends[i]]; a != b {
			end[min(a, b)+1]++
		}
	}
	for g := range n {
		end[g+1] += end[g]
	}
	for i := 1; i < len(ends); i += 2 {
		if a, b := group[ends[i-1]], group[ends[i]]; a != b {
			higher[end[min(a, b)]] = max(a, b)
			end[min(a, b)]++
		}
	}
	dst = slices.Grow(dst, len(ends))
	i := int32(0)
	for a := range int32(n) {
		for ; i < end[a]; i++ {
			if b := higher[i]; seenBy[b] != a+1 {
				seenBy[b] = a + 1
				dst = append(dst, a, b)
			}
		}
	}
	return dst
}

func resized(s []int32, n int) []int32 { return slices.Grow(s[:0], n)[:n] }
