// Package random is the engine's source of chance. Shared links replay its
// output, so it must never change: that is why it is not math/rand, whose
// bounded draws may, and whose 128-bit products are slow in WebAssembly.
package random

import "math/bits"

// A Stream is a xoshiro256++ generator (Blackman and Vigna, 2021).
type Stream struct{ a, b, c, d uint64 }

// Seed folds several numbers into one seed.
func Seed(parts ...uint64) (seed uint64) {
	for _, p := range parts {
		seed = scramble(scramble(seed) ^ p)
	}
	return seed
}

// New returns the stream for a seed.
func New(seed uint64) Stream {
	return Stream{Seed(seed, 0), Seed(seed, 1), Seed(seed, 2), Seed(seed, 3)}
}

// scramble is one round of SplitMix64.
func scramble(z uint64) uint64 {
	z += 0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// word returns the 32 random bits that the stream has in its present state.
func (s Stream) word() uint64 { return (bits.RotateLeft64(s.a+s.d, 23) + s.a) >> 32 }

// advanced returns the next state. It works on values, which stay in registers.
func (s Stream) advanced() Stream {
	c := s.c ^ s.a
	d := s.d ^ s.b
	return Stream{a: s.a ^ d, b: s.b ^ c, c: c ^ s.b<<17, d: bits.RotateLeft64(d, 45)}
}

// fair reports whether Lemire's method accepts the product of a word and a bound. The
// product's upper half is then a uniform number below the bound. The first comparison
// nearly always decides, and saves the division.
func fair(product uint64, bound uint32) bool {
	return uint32(product) >= bound || uint32(product) >= -bound%bound
}

// Below returns a uniform number in [0, n), for n > 0.
func (s *Stream) Below(n int32) int32 {
	for {
		product := s.word() * uint64(n)
		*s = s.advanced()
		if fair(product, uint32(n)) {
			return int32(product >> 32)
		}
	}
}

// Fill sets each element to Below(n), faster than a loop of calls would.
func (s *Stream) Fill(list []int32, n int32) {
	state := *s
	for i := 0; i < len(list); {
		product := state.word() * uint64(n)
		state = state.advanced()
		if fair(product, uint32(n)) {
			list[i] = int32(product >> 32)
			i++
		}
	}
	*s = state
}

// FillForShuffle sets element i to i + Below(n − i): the place that a Fisher–Yates
// shuffle of n items swaps with place i. The list may not be longer than n.
func (s *Stream) FillForShuffle(list []int32, n int32) {
	state := *s
	for i := int32(0); int(i) < len(list); {
		product := state.word() * uint64(n-i)
		state = state.advanced()
		if fair(product, uint32(n-i)) {
			list[i] = i + int32(product>>32)
			i++
		}
	}
	*s = state
}
