package ensemble

import (
	"cmp"
	"fmt"
	"slices"
)

// A Result is the ensembles of one spec at several sizes. Those of a file are
// smallest first.
type Result struct {
	Spec      Spec
	Shard     Shard
	Ensembles []*Ensemble

	// unverified marks runs from a version 1 file that Verify has yet to check.
	unverified bool
}

// NewResult returns a result that is to have the given runs at each size. Run
// reports what is wrong with the arguments, if anything is.
func NewResult(spec Spec, sizes []int, runs int) *Result {
	r := &Result{Spec: spec}
	for _, size := range sizes {
		e := New(spec, size)
		e.Goal = runs
		r.Ensembles = append(r.Ensembles, e)
	}
	return r
}

// Sizes returns each ensemble's N*.
func (r *Result) Sizes() (sizes []int) {
	for _, e := range r.Ensembles {
		sizes = append(sizes, e.Size)
	}
	return sizes
}

// Finished reports whether every ensemble has reached its goal.
func (r *Result) Finished() bool {
	return !slices.ContainsFunc(r.Ensembles, func(e *Ensemble) bool { return e.Next < e.Goal })
}

// bySize returns the ensembles, smallest first.
func (r *Result) bySize() []*Ensemble {
	return slices.SortedFunc(slices.Values(r.Ensembles), func(a, b *Ensemble) int { return cmp.Compare(a.Size, b.Size) })
}

// ofSize returns the ensemble of one of r's sizes.
func (r *Result) ofSize(size int) *Ensemble { return r.Ensembles[slices.Index(r.Sizes(), size)] }

// check reports why r can be neither run nor saved.
func (r *Result) check() error {
	if err := r.Shard.check(); err != nil {
		return err
	}
	previous := 0
	for _, e := range r.bySize() {
		if err := r.Spec.Check(e.Size); err != nil {
			return err
		}
		if e.Size == previous {
			return fmt.Errorf("size %d is given twice", e.Size)
		}
		if e.Goal < 0 || e.Goal > MaxRuns {
			return fmt.Errorf("runs must be from 0 to %d, not %d", MaxRuns, e.Goal)
		}
		previous = e.Size
	}
	return nil
}

// differences says how r's parameters and sizes differ from other's.
func (r *Result) differences(other *Result) string {
	if found := r.Spec.Differences(other.Spec); found != "" {
		return found
	}
	sizes := slices.Sorted(slices.Values(r.Sizes()))
	otherSizes := slices.Sorted(slices.Values(other.Sizes()))
	if !slices.Equal(sizes, otherSizes) {
		return fmt.Sprintf("sizes are %v, not %v", sizes, otherSizes)
	}
	return ""
}

// Resume takes over the runs of an earlier result of the same job, whose goals
// may have been lower, with its grid and its observables. On an error r is unchanged.
func (r *Result) Resume(earlier *Result) error {
	if err := r.Continues(earlier); err != nil {
		return err
	}
	r.add(earlier)
	return nil
}

// add adds the runs of a result with the same spec and sizes.
func (r *Result) add(other *Result) {
	for _, e := range other.Ensembles {
		r.ofSize(e.Size).Add(e)
	}
	r.unverified = r.unverified || other.unverified
}

// Continues reports why r, at its goal, would not hold all of an earlier result.
func (r *Result) Continues(earlier *Result) error {
	if found := earlier.differences(r); found != "" {
		return fmt.Errorf("it was made with other parameters: %s", found)
	}
	if earlier.Shard != r.Shard {
		return fmt.Errorf("it is shard %v, not %v", earlier.Shard, r.Shard)
	}
	for _, old := range earlier.Ensembles {
		e := r.ofSize(old.Size)
		if old.Next > e.Goal {
			return fmt.Errorf("it already has %d runs of size %d, more than the %d asked for", old.Next, old.Size, e.Goal)
		}
		if e.Runs() > 0 && !old.overlap(e.layout).equal(old.layout) {
			return fmt.Errorf("at size %d it has grid points or columns that would be lost", old.Size)
		}
	}
	return nil
}
