package engine

import (
	"iter"

	"rsrlab/engine/internal/cluster"
)

// A Tally is the multiset of the supernodes' masses, or of their degrees. It is kept
// up to date as they merge, so that reading all of it costs about √N0, not N.
type Tally cluster.Tally

// Sum returns the sum of the values.
func (t *Tally) Sum() int { return (*cluster.Tally)(t).Sum() }

// Max returns the largest value.
func (t *Tally) Max() int { return (*cluster.Tally)(t).Max() }

// TopTwo returns the largest value and the next, which is 0 if there is none.
func (t *Tally) TopTwo() (first, second int) { return (*cluster.Tally)(t).TopTwo() }

// All yields values and how often they occur, in no set order. A value may come
// more than once.
func (t *Tally) All() iter.Seq2[int, int] { return (*cluster.Tally)(t).All() }
