package ensemble

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Result is the ensembles of one spec at several sizes, smallest first.
type Result struct {
	Spec      Spec
	Shard     Shard
	Ensembles []*Ensemble
}

// NewResult returns a result that is to have the given runs at each size.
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

// differences says how r's parameters and sizes differ from other's.
func (r *Result) differences(other *Result) string {
	if r.Spec != other.Spec {
		return r.Spec.Differences(other.Spec)
	}
	if !slices.Equal(r.Sizes(), other.Sizes()) {
		return fmt.Sprintf("sizes are %v, not %v", r.Sizes(), other.Sizes())
	}
	return ""
}

// Resume takes over the runs of an earlier result of the same job, whose goals
// may have been lower. On an error r is unchanged.
func (r *Result) Resume(earlier *Result) error {
	if err := r.Continues(earlier); err != nil {
		return err
	}
	for i, e := range earlier.Ensembles {
		r.Ensembles[i].Add(e)
	}
	return nil
}

// Continues reports why r, at its goal, would not hold all of an earlier result.
func (r *Result) Continues(earlier *Result) error {
	if d := earlier.differences(r); d != "" {
		return fmt.Errorf("it was made with other parameters: %s", d)
	}
	if earlier.Shard != r.Shard {
		return fmt.Errorf("it is shard %v, not %v", earlier.Shard, r.Shard)
	}
	for i, e := range earlier.Ensembles {
		if goal := r.Ensembles[i].Goal; e.Next > goal {
			return fmt.Errorf("it already has %d runs of size %d, more than the %d asked for", e.Next, e.Size, goal)
		}
	}
	return nil
}

// Merge joins all the shards of a job, which it opens by name, one at a time.
func Merge(names []string, open func(name string) (*Result, error)) (*Result, error) {
	if len(names) == 0 {
		return nil, errors.New("there is nothing to merge")
	}
	var first, merged *Result
	holder := map[int]string{}
	for i := range names {
		s, err := open(names[i])
		if err != nil {
			return nil, err
		}
		if i == 0 {
			first, merged = s, NewResult(s.Spec, s.Sizes(), 0)
		}
		if err := s.fitsWith(first); err != nil {
			return nil, fmt.Errorf("%s does not belong with %s: %w", names[i], names[0], err)
		}
		if other, repeated := holder[s.Shard.Index]; repeated {
			return nil, fmt.Errorf("shard %v is repeated, in %s and %s", s.Shard, other, names[i])
		}
		if !s.Finished() {
			return nil, fmt.Errorf("%s (shard %v) is unfinished; run its command again to resume it", names[i], s.Shard)
		}
		holder[s.Shard.Index] = names[i]
		for j, e := range s.Ensembles {
			merged.Ensembles[j].Add(e)
		}
	}
	var missing []string
	for i := range first.Shard.Count {
		if _, ok := holder[i]; !ok {
			missing = append(missing, Shard{i, first.Shard.Count}.String())
		}
	}
	if named := 20; len(missing) > named {
		missing = append(missing[:named], fmt.Sprintf("and %d more", len(missing)-named))
	}
	if len(missing) > 0 {
		return nil, fmt.Errorf("shards are missing: %s", strings.Join(missing, ", "))
	}
	return merged, nil
}

func (r *Result) fitsWith(first *Result) error {
	if d := r.differences(first); d != "" {
		return errors.New(d)
	}
	if r.Shard.Count != first.Shard.Count {
		return fmt.Errorf("it is one of %d shards, not of %d", max(r.Shard.Count, 1), max(first.Shard.Count, 1))
	}
	for i, e := range r.Ensembles {
		if want := first.Ensembles[i].Goal; e.Goal != want {
			return fmt.Errorf("runs is %d, not %d", e.Goal, want)
		}
	}
	return nil
}

// Bytes estimates the memory that the result takes at its goal, also while it is saved.
func (r *Result) Bytes() (total int64) {
	const perRun, perPoint = 120, 5 * maxBlocks * allSums * 16
	for _, e := range r.Ensembles {
		total += perRun*int64(r.Shard.Runs(e.Goal, r.Spec.PerGraph)) + perPoint*int64(len(e.grid))
	}
	return total
}
