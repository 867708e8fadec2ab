package cluster

// A branch that the processor predicts wrongly costs about 15 cycles, and throws away
// the loads that it had started behind it. These functions stand in for branches
// whose outcome is as good as random. A bit is an int that is 0 or 1.

// appendIf adds v to the first n items of a list if the bit is 1, and returns their
// new number. The list must have room for v either way. The plain form is
//
//	if bit == 1 { list[n] = v; n++ }
func appendIf(list []int32, n int, v int32, bit int) int {
	list[n] = v
	return n + bit
}

// negativeBit is 1 if v < 0.
func negativeBit(v int32) int { return int(uint32(v) >> 31) }

// zeroIf returns 0 if the bit is 1, and otherwise v.
func zeroIf(bit int, v int32) int32 { return v & int32(bit-1) }

// parentOrSelf returns v's parent, or v if it is a root.
func parentOrSelf(cells []cell, v int32) int32 {
	parent := cells[v].parent
	allOnesIfRoot := parent >> 31
	return parent ^ (parent^v)&allOnesIfRoot
}

// A ranked is a key and a node in one integer, so that a single min or max finds the
// node with the least or greatest key, and among equal keys the least or greatest node.
type ranked int64

func rank(key, node int32) ranked { return ranked(key)<<32 | ranked(node) }

func (r ranked) node() int32 { return int32(r) }
