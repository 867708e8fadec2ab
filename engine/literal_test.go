package engine_test

import (
	"maps"
	"slices"

	"rsrlab/engine/graph"
)

// literal is a graph of supernodes as maps of sets, on which a step can be written
// exactly as the paper lists it. It is slow, and the measure of the fast engine.
type literal struct {
	links map[int32]map[int32]bool
	mass  map[int32]int
}

func newLiteral(g *graph.Graph, massIsDegree bool) *literal {
	l := &literal{links: map[int32]map[int32]bool{}, mass: map[int32]int{}}
	for v := range int32(g.Nodes()) {
		l.links[v] = map[int32]bool{}
		l.mass[v] = 1
		for _, w := range g.Neighbours(v) {
			l.links[v][w] = true
		}
		if massIsDegree {
			l.mass[v] = len(l.links[v])
		}
	}
	return l
}

func (l *literal) clone() *literal {
	c := &literal{links: map[int32]map[int32]bool{}, mass: maps.Clone(l.mass)}
	for v, set := range l.links {
		c.links[v] = maps.Clone(set)
	}
	return c
}

// step merges the target with all nodes within distance b.
func (l *literal) step(target int32, b int) (absorbed, relinked []int32) {
	box := map[int32]bool{target: true}
	for range b {
		for v := range maps.Clone(box) {
			maps.Copy(box, l.links[v])
		}
	}
	outside := map[int32]bool{}
	for v := range box {
		for w := range l.links[v] {
			if !box[w] {
				outside[w] = true
				delete(l.links[w], v)
			}
		}
		if v != target {
			absorbed = append(absorbed, v)
			l.mass[target] += l.mass[v]
			delete(l.mass, v)
			delete(l.links, v)
		}
	}
	l.links[target] = outside
	for w := range outside {
		l.links[w][target] = true
	}
	slices.Sort(absorbed)
	return absorbed, slices.Sorted(maps.Keys(outside))
}

// mergePair is the step of the link rule, once its two supernodes are known.
func (l *literal) mergePair(target, absorbed int32) (relinked []int32) {
	delete(l.links[target], absorbed)
	delete(l.links[absorbed], target)
	for w := range l.links[absorbed] {
		delete(l.links[w], absorbed)
		l.links[w][target] = true
		l.links[target][w] = true
	}
	relinked = slices.Sorted(maps.Keys(l.links[absorbed]))
	l.mass[target] += l.mass[absorbed]
	delete(l.mass, absorbed)
	delete(l.links, absorbed)
	return relinked
}

// hub returns the lowest node of the largest degree.
func (l *literal) hub() int32 {
	hub, highest := int32(0), -1
	for v, set := range l.links {
		if len(set) > highest || len(set) == highest && v < hub {
			hub, highest = v, len(set)
		}
	}
	return hub
}

func (l *literal) masses() []int { return slices.Sorted(maps.Values(l.mass)) }

func (l *literal) degrees() (degrees []int) {
	for _, set := range l.links {
		degrees = append(degrees, len(set))
	}
	slices.Sort(degrees)
	return degrees
}
