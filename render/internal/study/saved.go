package study

import (
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/internal/figure"
)

// OfOneKind returns the keys' ensembles as a result file must hold them: all with
// degrees if that loses no runs, and otherwise all with masses only.
func (s *Study) OfOneKind(keys []figure.Key) []*ensemble.Ensemble {
	var full, masses []*ensemble.Ensemble
	for _, key := range keys {
		shown := s.Lookup(key)
		if shown == nil {
			continue
		}
		masses = append(masses, shown)
		if e := s.Lookup(withDegrees(key)); e != nil && e.Spec.Degrees && e.Runs() >= shown.Runs() {
			full = append(full, e)
		}
	}
	if len(full) == len(masses) {
		return full
	}
	for i, e := range masses {
		masses[i] = e.WithoutDegrees()
	}
	return masses
}

// Computed returns the wanted ensembles as far as they have come, for Resume.
func (s *Study) Computed() (list []*ensemble.Ensemble) {
	for _, key := range s.wanted {
		e := s.entryToShow(key)
		if e != nil && e.Runs() > 0 && !slices.Contains(list, e.Ensemble) {
			list = append(list, e.Ensemble)
		}
	}
	return list
}

// Resume takes over what Computed returned in another study of the same program. If
// those ensembles are wanted, they go on from where they were.
func (s *Study) Resume(list []*ensemble.Ensemble, network *netfile.Network) {
	for _, runs := range list {
		key := figure.KeyOf(runs)
		if key.Spec.Network != "" && network == nil {
			continue // runs cannot go on without their network
		}
		e := newEntry(key, network)
		e.resume(runs)
		s.entries[key] = e
	}
}
