package ensemble

import "math/bits"

// A sum is a fixed-point number of 128 bits. Unlike floating point, it does not
// depend on the order of its additions.
type sum struct{ hi, lo uint64 }

// sumUnit is the fixed-point value of 1. Measurements are scaled to be at least
// about 1, so they are rounded by a billionth at most.
const sumUnit = 1 << 30

// toSum rounds a value that is not negative. The conversions to float64 keep the
// compiler from fusing a product with the addition after it, which only some
// processors do and which would change the last bit.
func toSum(value float64) sum {
	units := float64(value * sumUnit)
	if units < 1<<62 {
		return sum{lo: uint64(int64(units + 0.5))}
	}
	hi := uint64(units / (1 << 64))
	return sum{hi: hi, lo: uint64(units - float64(float64(hi)*(1<<64)))}
}

func (s sum) float() float64 { return (float64(s.hi)*(1<<64) + float64(s.lo)) / sumUnit }

func (s *sum) add(other sum) {
	lo, carry := bits.Add64(s.lo, other.lo, 0)
	s.lo = lo
	s.hi += other.hi + carry
}

func addSums(dst, src []sum) {
	for i, s := range src {
		dst[i].add(s)
	}
}
