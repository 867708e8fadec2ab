package figure

import (
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
)

// RunsPerGraph is how many runs share a graph, which costs more to make than a
// run does. It is the same with and without degrees, so both give the same masses.
const RunsPerGraph = 8

// A Key names an ensemble.
type Key struct {
	Spec ensemble.Spec
	Size int
}

// KeyOf returns an ensemble's key.
func KeyOf(e *ensemble.Ensemble) Key { return Key{e.Spec, e.Size} }

func keysAt(setup engine.Setup, sizes []int, degrees bool) (keys []Key) {
	for _, size := range sizes {
		keys = append(keys, Key{ensemble.NewSpec(setup, RunsPerGraph, degrees), size})
	}
	return keys
}

func (k Key) sameModelAndSize(other Key) bool {
	return k.Spec.Setup == other.Spec.Setup && k.Size == other.Size
}

// Serves reports whether k's ensemble can stand in for other's. One with degrees
// has the masses too.
func (k Key) Serves(other Key) bool {
	return k.sameModelAndSize(other) && (k.Spec.Degrees || !other.Spec.Degrees)
}

// withoutServed drops repeated keys, and those that another key serves.
func withoutServed(keys []Key) (kept []Key) {
	for _, key := range keys {
		servesInstead := func(other Key) bool { return other != key && other.Serves(key) }
		if !slices.Contains(kept, key) && !slices.ContainsFunc(keys, servesInstead) {
			kept = append(kept, key)
		}
	}
	return kept
}

// Among returns an ensemble of the list that has runs and serves the key. Failing
// that it returns one of the same model and size with masses only, so that a
// figure can say what an opened result lacks. Otherwise it returns nil.
func Among(list []*ensemble.Ensemble, k Key) *ensemble.Ensemble {
	var massesOnly *ensemble.Ensemble
	for _, e := range list {
		if e.Runs() == 0 || !KeyOf(e).sameModelAndSize(k) {
			continue
		}
		if KeyOf(e).Serves(k) {
			return e
		}
		massesOnly = e
	}
	return massesOnly
}
