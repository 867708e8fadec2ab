package theory

import "math"

// This file averages over the times at which the giant is the target. It has one
// clock of rate 1 like any supernode, so runs differ even on an infinite graph.

// A stretch is a history from one state to the end, with no further hit.
type stretch struct {
	states   []state
	x        []float64
	readings []reading
}

// Histories are followed down to x = endShare·x_c.
const endShare = 0.001

func follow(st state) stretch {
	var path stretch
	for {
		path.states = append(path.states, st)
		path.x = append(path.x, st.x())
		path.readings = append(path.readings, st.read())
		if !(st.x() > endShare*st.start.criticalX()) {
			return path
		}
		st = st.advanced()
	}
}

// at returns the stretch's reading at x and its clock time there, from a cubic
// through the nearest states. next is the first state at or below x.
func (path stretch) at(x float64, next int) (r reading, s float64) {
	if next == 0 {
		return path.readings[0], path.states[0].s
	}
	first, weights := cubicWeights(path.x, next, x)
	for j := first; j < min(first+len(weights), len(path.x)); j++ {
		r.add(weights[j-first], &path.readings[j])
		s += weights[j-first] * path.states[j].s
	}
	r[readPassing] = 1
	r[readPassingKMean] = r[readKMean]
	return r, s
}

// cubicWeights returns the weights that interpolate at x between the four points
// from first on, which lie around points[next−1] and points[next]. With fewer
// points, the last weights are 0.
func cubicWeights(points []float64, next int, x float64) (first int, weights [4]float64) {
	first = max(0, min(next-2, len(points)-len(weights)))
	near := points[first:min(first+len(weights), len(points))]
	for j := range near {
		weights[j] = 1
		for m := range near {
			if m != j {
				weights[j] *= (x - near[m]) / (near[j] - near[m])
			}
		}
	}
	return first, weights
}

// How finely hit times are sampled. A history that stands for the share w of all
// runs gets a hit at every hitSpacing/√w of probability, and none at all if w is
// below leastShare. A hit on a giant below leastGiant, relative to its natural
// scale, changes nothing that can be seen.
const (
	hitSpacing = 0.04
	leastShare = 1e-4
	leastGiant = 1e-4
)

// hitStates returns the indexes of the states at which a hit is tried. They reach
// to the stretch's end. share is that of all runs which the stretch stands for.
func (path stretch) hitStates(share float64) []int {
	last := len(path.states) - 1
	if last == 0 || share < leastShare {
		return nil
	}
	var chosen []int
	for i, st := range path.states[:last] {
		h := st.values[giantChance]
		if h < leastGiant*st.start.giantScale() {
			continue
		}
		if len(chosen) > 0 {
			origin, previous := path.states[chosen[0]], path.states[chosen[len(chosen)-1]]
			chance := math.Exp(origin.s-previous.s) - math.Exp(origin.s-st.s)
			// While the giant is young, a hit's effect changes faster than its chance.
			grown := share == 1 && h > 1.5*previous.values[giantChance]
			if chance < hitSpacing/math.Sqrt(share) && !grown {
				continue
			}
		}
		chosen = append(chosen, i)
	}
	return append(chosen, last)
}

// mean returns, at each of the falling xs, the mean reading of the first state at
// or below it, over all histories that begin like this stretch.
//
// Either the stretch reaches x with no hit, or it is hit on the way and another
// stretch begins. The mean of those is taken to be linear in the chance of the hit
// between the states at which it is tried.
func (path stretch) mean(xs []float64, share float64) []reading {
	hits := path.hitStates(share)
	// hitBy[j] is the chance of a hit before the state hits[j].
	hitBy := make([]float64, len(hits))
	for j, i := range hits {
		hitBy[j] = -math.Expm1(path.states[hits[0]].s - path.states[i].s)
	}
	afterHit := make([][]reading, len(hits))
	for j, i := range hits {
		chance := (hitBy[min(j+1, len(hits)-1)] - hitBy[max(j-1, 0)]) / 2
		afterHit[j] = follow(path.states[i].hit()).mean(xs, share*chance)
	}

	means := make([]reading, len(xs))
	next := 0
	for i, x := range xs {
		for next < len(path.x)-1 && path.x[next] > x {
			next++
		}
		unhit, s := path.at(x, next)
		var hitSoFar float64
		if len(hits) > 0 {
			hitSoFar = max(0, -math.Expm1(path.states[hits[0]].s-s))
		}
		means[i].add(1-hitSoFar, &unhit)
		for j := 0; j < len(hits)-1 && hitBy[j] < hitSoFar; j++ {
			chance := min(hitSoFar, hitBy[j+1]) - hitBy[j]
			later := chance / (hitBy[j+1] - hitBy[j]) / 2
			means[i].add(chance*(1-later), &afterHit[j][i])
			means[i].add(chance*later, &afterHit[j+1][i])
		}
	}
	return means
}

// typicalHistories returns the runs with no, one and two hits.
func typicalHistories(unhit stretch) []History {
	// The hits are spread evenly over this time after the critical point, by which a
	// quarter of all runs have had one. After it, little is left to jump over.
	span := math.Log(4.0 / 3)
	start := unhit.states[0].start
	critical := start.clock(start.criticalX())

	histories := []History{{Hits: 0}, {Hits: 1}, {Hits: 2}}
	for i := range histories {
		h, path := &histories[i], unhit
		for hit := 1; hit <= h.Hits; hit++ {
			at := path.firstAfter(critical + span*float64(hit)/float64(h.Hits))
			h.extend(path, at+1)
			path = follow(path.states[at].hit())
		}
		h.extend(path, len(path.states))
		// The star that is left loses one leaf a step.
		last := len(h.X) - 1
		h.T = append(h.T, h.T[last]+h.X[last])
		h.X = append(h.X, 0)
	}
	return histories
}

// firstAfter returns the index of the first state from the clock time s on, or of the last.
func (path stretch) firstAfter(s float64) int {
	i := 0
	for i < len(path.states)-1 && path.states[i].s < s {
		i++
	}
	return i
}

// extend adds the first n states of a stretch.
func (h *History) extend(path stretch, n int) {
	for i := range n {
		h.X = append(h.X, max(0, path.x[i]))
		h.T = append(h.T, path.readings[i][readT])
	}
}
