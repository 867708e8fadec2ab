package cluster

import (
	"iter"
	"math"
	"math/bits"

	"rsrlab/engine/internal/reuse"
)

// A bitset is a set of nodes. At one bit a node it stays in the cache when the cells
// do not. Node v is bit v%64 of word v/64, written with shifts since v is signed.
type bitset []uint64

// bit is 1 for a member, and otherwise 0.
func (s bitset) bit(v int32) int { return int(s[v>>6] >> (v & 63) & 1) }

func (s bitset) has(v int32) bool { return s.bit(v) != 0 }
func (s bitset) add(v int32)      { s[v>>6] |= 1 << (v & 63) }
func (s bitset) remove(v int32)   { s[v>>6] &^= 1 << (v & 63) }

// addIf adds v if the bit is 1, without a branch.
func (s bitset) addIf(bit int, v int32) { s[v>>6] |= uint64(bit) << (v & 63) }

// keep drops the nodes that are not members from a list.
func (s bitset) keep(list []int32) []int32 {
	kept := 0
	for _, v := range list {
		kept = appendIf(list, kept, v, s.bit(v))
	}
	return list[:kept]
}

// emptied returns the empty set with room for n nodes, in s's memory.
func (s bitset) emptied(n int) bitset {
	s = reuse.Resized(s, n/64+1)
	clear(s)
	return s
}

// filled returns the set of the nodes below n, in s's memory.
func (s bitset) filled(n int) bitset {
	s = reuse.Resized(s, n/64+1)
	for i := range n / 64 {
		s[i] = math.MaxUint64
	}
	s[n/64] = 1<<(n%64) - 1
	return s
}

// all yields the members in ascending order. The one yielded may be removed.
func (s bitset) all() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i, word := range s {
			for word != 0 {
				if !yield(int32(64*i + bits.TrailingZeros64(word))) {
					return
				}
				word &= word - 1 // clears the lowest bit that is set
			}
		}
	}
}
