package graph

import "math/bits"

// A linkSet is a hash set with linear probing. Unlike a map it leaves no marks where
// keys were removed, so endless removing and adding neither slows it nor makes it grow.
// Its length is a power of two, and 0 is an empty slot.
type linkSet []uint64

// newLinkSet returns a set that so many links fill by less than half.
func newLinkSet(links int) linkSet { return make(linkSet, 2<<bits.Len(uint(links))) }

// linkKey is the same for both directions of a link, and never 0.
func linkKey(u, v int32) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }

// wrap is i modulo the length, without a division.
func (s linkSet) wrap(i int) int { return i & (len(s) - 1) }

// home returns the slot at which the search for a key starts: the top bits of its
// product with 2⁶⁴ over the golden ratio (Knuth's multiplicative hashing).
func (s linkSet) home(key uint64) int {
	const golden = 0x9e3779b97f4a7c15
	return int(key * golden >> bits.LeadingZeros64(uint64(len(s)-1)))
}

// slot returns where key is, or else the empty place where it belongs.
func (s linkSet) slot(key uint64) int {
	i := s.home(key)
	for s[i] != 0 && s[i] != key {
		i = s.wrap(i + 1)
	}
	return i
}

func (s linkSet) has(u, v int32) bool { return s[s.slot(linkKey(u, v))] != 0 }

func (s linkSet) add(u, v int32) { s[s.slot(linkKey(u, v))] = linkKey(u, v) }

// remove closes the gap that it leaves: a later key moves back into it if the search
// for that key passes the gap, and would otherwise stop there.
func (s linkSet) remove(u, v int32) {
	gap := s.slot(linkKey(u, v))
	for i := s.wrap(gap + 1); s[i] != 0; i = s.wrap(i + 1) {
		fromHome := s.wrap(i - s.home(s[i]))
		fromGap := s.wrap(i - gap)
		if fromHome >= fromGap {
			s[gap] = s[i]
			gap = i
		}
	}
	s[gap] = 0
}
