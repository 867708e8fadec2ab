package figure

import "fmt"

// A memo is an analysis that is done in place, and the number of runs behind it.
type memo struct {
	value any
	runs  int
}

// remembered returns an analysis of some groups that is too slow to repeat for
// every frame. It is done again only when the runs have grown by half, or are complete.
func remembered[T any](d *Data, what string, groups []group, analyze func() T) T {
	const mostMemos = 64
	var keys []Key
	runs := 0
	for _, g := range groups {
		keys = append(keys, KeyOf(g.Ensemble))
		runs += g.Runs()
	}
	id := fmt.Sprint(what, keys)
	kept, found := d.memos[id]
	if found && runs == kept.runs {
		return kept.value.(T)
	}
	slightlyMore := found && runs > kept.runs && 2*runs < 3*kept.runs
	if slightlyMore && d.Growing != nil && d.Growing(keys) {
		return kept.value.(T)
	}
	if len(d.memos) > mostMemos {
		clear(d.memos)
	}
	value := analyze()
	d.memos[id] = memo{value, runs}
	return value
}
