package engine_test

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

// largeSize is enough for a run to prefetch without being told to.
const largeSize = 80_000

func TestLargeRunsConserveMassAndKeepATreeATree(t *testing.T) {
	for _, s := range []engine.Setup{setup("tree"), linkSetup("tree")} {
		g := graphOf(t, s, largeSize)
		exact := started(s, g, engine.Degrees)
		massesOnly := started(s, g, engine.Masses)
		for exact.Step() {
			massesOnly.Step()
			got := []int{massesOnly.Masses().Sum(), exact.Degrees().Sum(), massesOnly.Nodes()}
			same(t, "mass, link ends and N", exact.T(), got, []int{g.Nodes(), 2 * (exact.Nodes() - 1), exact.Nodes()})
		}
		same(t, "the last masses", exact.T(), sorted(exact.Masses()), []int{g.Nodes()})
		same(t, "the last masses without degrees", exact.T(), sorted(massesOnly.Masses()), []int{g.Nodes()})
	}
}

// Shared links replay these runs, so their digests may never change.
func TestStepsArePinned(t *testing.T) {
	for settings, want := range map[string]string{
		"rule=link":                   "d52a02da10b9",
		"rule=link model=square":      "b603d07136d2",
		"model=regular":               "2d2a05f1ceaf",
		"model=regular k=300 seed=2":  "ad23c3fb3334",
		"model=regular k=7 rule=link": "24ba54260973",
	} {
		s := mustSetupOf(t, settings)
		g := graphOf(t, s, 400)
		p := started(s, g, engine.Names)
		digest := sha256.New()
		fmt.Fprint(digest, g.Fingerprint())
		p.StepOn(5)
		for range 2 * g.Nodes() {
			fmt.Fprint(digest, p.Target(), p.Absorbed())
			p.Step()
		}
		got := fmt.Sprintf("%x", digest.Sum(nil)[:6])
		if got != want {
			t.Errorf("%s: got the digest %s, want %s", settings, got, want)
		}
	}
}

func TestReservedMemoryIsTheCallersUntilStart(t *testing.T) {
	const junk = -7
	for _, s := range []engine.Setup{setup("ba"), linkSetup("ba")} {
		g := graphOf(t, s, 3000)
		p := started(s, g, engine.Masses)
		lent := p.Reserve(g.Nodes(), g.Links())
		for i := range lent {
			lent[i] = junk
		}
		stepped := p.Step()
		if stepped {
			t.Fatal("a step was made on memory that is lent")
		}
		p.Start(s, g, g.Nodes(), 0, engine.Degrees)
		fresh := started(s, g, engine.Degrees)
		for fresh.Step() {
			p.Step()
			same(t, "degrees", p.T(), sorted(p.Degrees()), sorted(fresh.Degrees()))
		}
		if lent[0] == junk || p.Nodes() != 1 {
			t.Error("the run did not use the memory that was reserved")
		}
	}
}

func TestARunAllocatesNothing(t *testing.T) {
	for _, s := range []engine.Setup{setup("er"), setup("annealed"), linkSetup("er")} {
		var p engine.Process
		for _, size := range []int{5000, 100_000} {
			g := graphOf(t, s, size)
			for _, detail := range []engine.Detail{engine.Masses, engine.Degrees} {
				allocations := testing.AllocsPerRun(2, func() {
					p.Start(s, g, size, 0, detail)
					for p.Step() {
						_ = p.Degrees().Max()
					}
				})
				if allocations > 0 || p.T() == 0 {
					t.Errorf("%+v, size %d, detail %d: got %v allocations in %d steps", s, size, detail, allocations, p.T())
				}
			}
		}
	}
}

// checkEndsWithError runs to the end, which must come soon and with the wanted error.
func checkEndsWithError(t *testing.T, s engine.Setup, g *graph.Graph, want string) {
	t.Helper()
	for _, detail := range []engine.Detail{engine.Masses, engine.Names} {
		var p engine.Process
		if err := p.TryStart(s, g, 10, 0, detail); err == nil {
			t.Errorf("%+v: TryStart found nothing wrong", s)
		}
		p.Start(s, g, 10, 0, detail)
		for p.Step() {
			if p.T() > 100 {
				t.Fatalf("%+v: the run does not end", s)
			}
		}
		if p.Err() == nil || !strings.Contains(p.Err().Error(), want) {
			t.Errorf("%+v: got %v, want %q", s, p.Err(), want)
		}
	}
}

func TestUnfitArgumentsEndARunWithAnError(t *testing.T) {
	triangle := fromPairs(0, 1, 1, 2, 2, 0)
	checkEndsWithError(t, engine.Setup{}, triangle, "b must be at least 1")
	checkEndsWithError(t, engine.Setup{B: 1, Rule: "bond"}, triangle, "no rule")
	checkEndsWithError(t, setup("er"), nil, "no nodes")
	checkEndsWithError(t, setup("er"), new(graph.Graph), "no nodes")
	checkEndsWithError(t, setup("annealed"), fromPairs(0, 1, 2, 3), "not connected")

	twoTriangles := fromPairs(0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3)
	isolatedNode := fromPairs(1, 2, 2, 3, 3, 1)
	for _, g := range []*graph.Graph{twoTriangles, isolatedNode} {
		checkEndsWithError(t, linkSetup(engine.OwnNetwork), g, "not connected")
		for _, target := range targetRules {
			s := setup(engine.OwnNetwork)
			s.Target = target
			checkEndsWithError(t, s, g, "not connected")
			s.B = 2
			checkEndsWithError(t, s, g, "not connected")
		}
		_, err := setup(engine.Rewired).Graph(nil, g, g.Nodes(), 0)
		if err == nil || !strings.Contains(err.Error(), "not connected") {
			t.Errorf("Graph: got %v", err)
		}
	}
	massless := setup(engine.OwnNetwork)
	massless.Mass = "degree"
	checkEndsWithError(t, massless, isolatedNode, "node 0 has no link")
}

func TestQuestionsWithoutAnAnswerDoNotPanic(t *testing.T) {
	path := fromPairs(0, 1, 1, 2, 2, 3, 3, 4)
	massesOnly := started(setup(engine.OwnNetwork), path, engine.Masses)
	massesOnly.Step()
	for name, p := range map[string]*engine.Process{
		"not started":           new(engine.Process),
		"before the first step": started(setup(engine.OwnNetwork), path, engine.Names),
		"without names":         massesOnly,
	} {
		stepped := p.StepOn(5) || p.StepOn(-1)
		if stepped {
			t.Errorf("%s: a step was made on a node that does not exist", name)
		}
		supernode, _, _ := p.Supernode(5)
		_, _, hasLink := p.Link()
		if supernode != -1 || p.Target() != -1 || hasLink || len(p.Absorbed()) > 0 || len(p.Relinked()) > 0 {
			t.Errorf("%s: got the supernode %d and the target %d", name, supernode, p.Target())
		}
		if len(sorted(p.Masses())) != p.Nodes() {
			t.Errorf("%s: got the masses %v of %d nodes", name, sorted(p.Masses()), p.Nodes())
		}
	}
}

func Example() {
	path, _, _ := graph.FromPairs(5, []int32{0, 1, 1, 2, 2, 3, 3, 4})
	var p engine.Process
	p.Start(engine.Setup{B: 1}, path, 5, 0, engine.Names)
	p.StepOn(2)
	fmt.Println(p.Absorbed(), p.Relinked(), p.Nodes(), p.Masses().Max())
	// Output: [1 3] [0 4] 3 3
}
