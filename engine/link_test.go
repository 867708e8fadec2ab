package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

func linkSetup(model string) engine.Setup {
	s := setup(model)
	s.Rule = engine.LinkRule
	return s
}

// agreeWithLiteralLink runs every variant beside the literal step. Every pickEvery
// steps it picks the target by hand.
func agreeWithLiteralLink(t failer, s engine.Setup, g *graph.Graph, pickEvery int) {
	runs := startVariants(s, g)
	want := newLiteral(g, s.Mass == "degree")
	// holder names the supernode of each starting node.
	holder := make([]int32, g.Nodes())
	for v := range holder {
		holder[v] = int32(v)
	}
	for step := 1; len(want.mass) > 1; step++ {
		before := len(want.mass)
		byHand := step%pickEvery == 0
		picked := int32(step * 7 % g.Nodes())
		runs.step(t, byHand, picked)
		u, v, ok := runs.named.Link()
		target, absorbed := holder[u], holder[v]
		switch {
		case !ok || !slices.Contains(g.Neighbours(u), v) || target == absorbed:
			t.Fatalf("step %d chose %d–%d, which is no link between two supernodes", step, u, v)
		case byHand && target != holder[picked]:
			t.Fatalf("step %d has the target %d, but %d was picked", step, target, holder[picked])
		case !byHand && want.mass[target] < want.mass[absorbed]:
			t.Fatalf("step %d has the lighter supernode as its target", step)
		}
		relinked := want.mergePair(target, absorbed)
		for node := range holder {
			if holder[node] == absorbed {
				holder[node] = target
			}
		}
		same(t, "target", step, []int32{runs.named.Target()}, []int32{target})
		same(t, "absorbed", step, runs.named.Absorbed(), []int32{absorbed})
		same(t, "re-linked", step, runs.named.Relinked(), relinked)
		runs.agreeWith(t, want, step, before)
	}
	runs.areOver(t)
}

func TestLinkRuleAgreesWithTheLiteralStep(t *testing.T) {
	for _, model := range []string{"er", "ba", "regular", "ring", "square", "triangular", "tree"} {
		t.Run(model, func(t *testing.T) {
			s := linkSetup(model)
			s.K = 3
			agreeWithLiteralLink(t, s, graphOf(t, s, 1200), never)
			s.K = 40
			s.Mass = "degree"
			agreeWithLiteralLink(t, s, graphOf(t, s, 600), 25)
		})
	}
}

func TestLinkRuleAgreesWithTheLiteralStepOnHubs(t *testing.T) {
	for _, g := range hubGraphs(t, 1500) {
		agreeWithLiteralLink(t, linkSetup(engine.OwnNetwork), g, 60)
	}
}

func TestLinkRuleAgreesWithTheLiteralStepOnAnyConnectedGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := linkSetup(engine.OwnNetwork)
		s.Seed = rapid.Uint64().Draw(t, "seed")
		agreeWithLiteralLink(t, s, anyConnectedGraph(t), rapid.IntRange(2, 40).Draw(t, "pick"))
	})
}

// enumerateLinks adds the chance of each sequence of links. The first must leave the
// supernode of node first, unless that is negative.
func enumerateLinks(pairs, holder []int32, first int32, path string, chance float64, chances map[string]float64) {
	var choices [][]int32
	for pair := range slices.Chunk(pairs, 2) {
		if holder[pair[0]] != holder[pair[1]] && (first < 0 || slices.Contains(pair, first)) {
			choices = append(choices, pair)
		}
	}
	if len(choices) == 0 {
		chances[path] += chance
	}
	for _, pair := range choices {
		next := slices.Clone(holder)
		for v := range next {
			if holder[v] == holder[pair[1]] {
				next[v] = holder[pair[0]]
			}
		}
		enumerateLinks(pairs, next, -1, path+linkName(pair[0], pair[1]), chance/float64(len(choices)), chances)
	}
}

func linkName(u, v int32) string { return fmt.Sprintf(" %d–%d", min(u, v), max(u, v)) }

func TestLinkRuleMatchesExactEnumeration(t *testing.T) {
	const runs = 60_000
	g := fromPairs(0, 1, 0, 2, 1, 2, 2, 3, 1, 3, 3, 4)
	s := linkSetup(engine.OwnNetwork)
	var p engine.Process
	for _, first := range []int32{-1, 2} {
		want := map[string]float64{}
		enumerateLinks(g.Pairs(), []int32{0, 1, 2, 3, 4}, first, "", 1, want)
		got := map[string]float64{}
		for run := range runs {
			p.Start(s, g, 5, run, engine.Masses)
			path := ""
			for step := range g.Nodes() - 1 {
				if step == 0 && first >= 0 {
					p.StepOn(first)
				} else {
					p.Step()
				}
				u, v, _ := p.Link()
				path += linkName(u, v)
			}
			got[path]++
		}
		checkChiSquared(t, fmt.Sprint("first target ", first), got, want, runs)
	}
}

func TestBothRulesGetTheSameGraph(t *testing.T) {
	for _, model := range []string{"er", "ba", "tree"} {
		if graphOf(t, setup(model), 500).Fingerprint() != graphOf(t, linkSetup(model), 500).Fingerprint() {
			t.Errorf("%s: the graph depends on the rule", model)
		}
	}
}
