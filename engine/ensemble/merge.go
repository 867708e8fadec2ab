package ensemble

import (
	"errors"
	"fmt"
	"strings"
)

// Merge joins all the shards of a job, which it opens by name, one at a time.
// If different releases began them, it keeps the grid points and observables
// that all have.
func Merge(names []string, open func(name string) (*Result, error)) (*Result, error) {
	if len(names) == 0 {
		return nil, errors.New("there is nothing to merge")
	}
	var first, merged *Result
	nameOfShard := map[int]string{}
	for _, name := range names {
		part, err := open(name)
		if err != nil {
			return nil, err
		}
		if first == nil {
			first = part
			merged = NewResult(part.Spec, part.Sizes(), 0)
		}
		if err := part.belongsWith(first); err != nil {
			return nil, fmt.Errorf("%s does not belong with %s: %w", name, names[0], err)
		}
		if other, repeated := nameOfShard[part.Shard.Index]; repeated {
			return nil, fmt.Errorf("shard %v is repeated, in %s and %s", part.Shard, other, name)
		}
		if !part.Finished() {
			return nil, fmt.Errorf("%s (shard %v) is unfinished; run its command again to resume it", name, part.Shard)
		}
		nameOfShard[part.Shard.Index] = name
		merged.add(part)
	}
	if err := checkAllShards(nameOfShard, first.Shard.Count); err != nil {
		return nil, err
	}
	return merged, nil
}

func (r *Result) belongsWith(first *Result) error {
	if found := r.differences(first); found != "" {
		return errors.New(found)
	}
	if r.Shard.Count != first.Shard.Count {
		return fmt.Errorf("it is one of %d shards, not of %d", r.Shard.parts(), first.Shard.parts())
	}
	for _, e := range r.Ensembles {
		want := first.ofSize(e.Size).Goal
		if e.Goal != want {
			return fmt.Errorf("runs is %d, not %d", e.Goal, want)
		}
	}
	return nil
}

// checkAllShards names the shards that are missing, if any are.
func checkAllShards(nameOfShard map[int]string, count int) error {
	var missing []string
	for i := range count {
		if _, found := nameOfShard[i]; !found {
			missing = append(missing, Shard{Index: i, Count: count}.String())
		}
	}
	if len(missing) == 0 {
		return nil
	}
	const mostNamed = 20
	if len(missing) > mostNamed {
		missing = append(missing[:mostNamed], fmt.Sprintf("and %d more", len(missing)-mostNamed))
	}
	return fmt.Errorf("shards are missing: %s", strings.Join(missing, ", "))
}
