package cluster

import (
	"iter"
	"math"
	"slices"

	"rsrlab/engine/internal/reuse"
)

// A Tally is the multiset of the clusters' masses, or of their degrees.
//
// Values up to about the square root of the total are counted in an array. The
// few above it are listed. So a change costs one increment, and a summary costs
// that square root instead of a pass over all nodes.
type Tally struct {
	counts []int32
	top    int32 // no count above this index is positive
	large  []int32
	sum    int
}

// reset empties the tally, for values that will add up to at most total.
func (t *Tally) reset(total int) {
	t.counts = reuse.Resized(t.counts, 64+2*int(math.Sqrt(float64(total))))
	clear(t.counts)
	t.top = 0
	t.large = t.large[:0]
	t.sum = 0
}

// resetToOnes makes the tally hold the value 1, n times.
func (t *Tally) resetToOnes(n int) {
	t.reset(n)
	t.counts[1] = int32(n)
	t.top = 1
	t.sum = n
}

func (t *Tally) add(v int32) {
	t.sum += int(v)
	t.count(v)
}

func (t *Tally) remove(v int32) {
	t.sum -= int(v)
	t.uncount(v)
}

// count and uncount leave the sum alone, for changes that conserve it.
func (t *Tally) count(v int32) {
	if int(v) < len(t.counts) {
		t.counts[v]++
		t.top = max(t.top, v)
	} else {
		t.large = append(t.large, v)
	}
}

func (t *Tally) uncount(v int32) {
	if int(v) < len(t.counts) {
		t.counts[v]--
		return
	}
	// The search starts at the end, where the values that changed last are.
	last := len(t.large) - 1
	i := last
	for t.large[i] != v {
		i--
	}
	t.large[i] = t.large[last]
	t.large = t.large[:last]
}

func (t *Tally) lowerTop() {
	for t.top > 0 && t.counts[t.top] == 0 {
		t.top--
	}
}

// Sum returns the sum of the values.
func (t *Tally) Sum() int { return t.sum }

// Zeros returns how many of the values are 0.
func (t *Tally) Zeros() int { return int(t.counts[0]) }

// Max returns the largest value.
func (t *Tally) Max() int {
	if len(t.large) > 0 {
		return int(slices.Max(t.large))
	}
	t.lowerTop()
	return int(t.top)
}

// TopTwo returns the largest value and the next, which is 0 if there is none.
func (t *Tally) TopTwo() (first, second int) {
	consider := func(v int) {
		second = max(second, min(first, v))
		first = max(first, v)
	}
	for _, v := range t.large {
		consider(int(v))
	}
	t.lowerTop()
	for v := int(t.top); v > second; v-- {
		for range min(t.counts[v], 2) {
			consider(v)
		}
	}
	return first, second
}

// All yields values and how often they occur, in no set order. A value may come
// more than once.
func (t *Tally) All() iter.Seq2[int, int] {
	return func(yield func(value, count int) bool) {
		t.lowerTop()
		for v, count := range t.counts[:min(int(t.top)+1, len(t.counts))] {
			if count > 0 && !yield(v, int(count)) {
				return
			}
		}
		for _, v := range t.large {
			if !yield(int(v), 1) {
				return
			}
		}
	}
}
