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

// next returns 32 random bits, and the stream after them.
func (s Stream) next() (uint64, Stream) {
	c, d := s.c^s.a, s.d^s.b
	return (bits.RotateLeft64(s.a+s.d, 23) + s.a) >> 32, Stream{s.a ^ d, s.b ^ c, c ^ s.b<<17, bits.RotateLeft64(d, 45)}
}

// fair reports whether Lemire's method accepts a product of 32 bits and the bound.
func fair(product uint64, bound uint32) bool {
	return uint32(product) >= bound || uint32(product) >= -bound%bound
}

// Below returns a uniform number in [0, n), for n > 0.
func (s *Stream) Below(n int32) int32 {
	for {
		var word uint64
		if word, *s = s.next(); fair(word*uint64(n), uint32(n)) {
			return int32(word * uint64(n) >> 32)
		}
	}
}

// Fill sets each element to Below(n), with the state kept in registers.
func (s *Stream) Fill(list []int32, n int32) {
	state := *s
	for i := 0; i < len(list); {
		var word uint64
		if word, state = state.next(); fair(word*uint64(n), uint32(n)) {
			list[i] = int32(word * uint64(n) >> 32)
			i++
		}
	}
	*s = state
}
