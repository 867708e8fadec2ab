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

// Below returns a uniform number in [0, n), for n > 0, by Lemire's method.
func (s *Stream) Below(n int32) int32 {
	bound := uint32(n)
	for {
		a, b, c, d := s.a, s.b, s.c^s.a, s.d^s.b
		product := (bits.RotateLeft64(a+s.d, 23) + a) >> 32 * uint64(bound)
		s.a, s.b, s.c, s.d = a^d, b^c, c^b<<17, bits.RotateLeft64(d, 45)
		if low := uint32(product); low >= bound || low >= -bound%bound {
			return int32(product >> 32)
		}
	}
}
