package engine

import (
	"iter"
	"math"
	"slices"

	"rsrlab/engine/internal/reuse"
)

// A Tally is the multiset of the supernodes' masses, or of their degrees.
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

func (t *Tally) reset(total int) {
	t.counts = reuse.Resized(t.counts, 64+2*int(math.Sqrt(float64(total))))
	clear(t.counts)
	t.top, t.large, t.sum = 0, t.large[:0], 0
}

func (t *Tally) add(v int32) {
	t.sum += int(v)
	if int(v) < len(t.counts) {
		t.counts[v]++
		t.top = max(t.top, v)
	} else {
		t.large = append(t.large, v)
	}
}

func (t *Tally) remove(v int32) {
	t.sum -= int(v)
	if int(v) < len(t.counts) {
		t.counts[v]--
		return
	}
	// The hub changes most often, and so is last.
	last := len(t.large) - 1
	i := last
	for t.large[i] != v {
		i--
	}
	t.large[i], t.large = t.large[last], t.large[:last]
}

func (t *Tally) lowerTop() {
	for t.top > 0 && t.counts[t.top] == 0 {
		t.top--
	}
}

// Sum returns the sum of the values.
func (t *Tally) Sum() int { return t.sum }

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
	offer := func(v int) { first, second = max(first, v), max(second, min(first, v)) }
	for _, v := range t.large {
		offer(int(v))
	}
	t.lowerTop()
	for v := int(t.top); v > second; v-- {
		for range min(t.counts[v], 2) {
			offer(v)
		}
	}
	return first, second
}

// All yields values and how often they occur, in no set order. A value may come
// more than once.
func (t *Tally) All() iter.Seq2[int, int] {
	return func(yield func(value, count int) bool) {
		t.lowerTop()
		for v, count := range t.counts[:t.top+1] {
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
