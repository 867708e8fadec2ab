package engine

import (
	"iter"
	"math/bits"

	"rsrlab/engine/internal/reuse"
)

// A bitset is a set of nodes, small enough to stay in the cache.
type bitset []uint64

func (s bitset) bit(v int32) uint64 { return s[v>>6] >> (v & 63) & 1 }
func (s bitset) has(v int32) bool   { return s.bit(v) != 0 }
func (s bitset) add(v int32)        { s[v>>6] |= 1 << (v & 63) }
func (s bitset) remove(v int32)     { s[v>>6] &^= 1 << (v & 63) }

// addIf adds v if the bit is 1, without a branch.
func (s bitset) addIf(bit, v int32) { s[v>>6] |= uint64(bit) << (v & 63) }

// keep drops the nodes that are not members from a list.
func (s bitset) keep(list []int32) []int32 {
	kept := 0
	for _, v := range list {
		list[kept] = v
		kept += int(s.bit(v))
	}
	return list[:kept]
}

// emptied returns the empty set with room for n nodes.
func (s bitset) emptied(n int) bitset {
	s = reuse.Resized(s, n/64+1)
	clear(s)
	return s
}

// all yields the members in ascending order. The one yielded may be removed.
func (s bitset) all() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
