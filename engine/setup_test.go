package engine_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
)

// setupOf applies settings such as "model=ba m=3" to the defaults, one by one.
func setupOf(settings string) (engine.Setup, error) {
	s := engine.NewSetup(param.Model().Defaults())
	for _, setting := range strings.Fields(settings) {
		name, text, _ := strings.Cut(setting, "=")
		changed, err := s.With(name, text)
		if err != nil {
			return s, err
		}
		s = changed
	}
	return s, nil
}

func mustSetupOf(t *testing.T, settings string) engine.Setup {
	t.Helper()
	s, err := setupOf(settings)
	if err != nil {
		t.Fatalf("%s: %v", settings, err)
	}
	return s
}

func choices(t *testing.T, name string) []string {
	t.Helper()
	p, err := param.Model().Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return p.Choices
}

func TestEveryModelBoundsItsGraphsAndRunsUnderEveryRule(t *testing.T) {
	for _, model := range choices(t, "model") {
		for _, rule := range choices(t, "rule") {
			s := mustSetupOf(t, "model="+model+" rule="+rule)
			if engine.ModelLabel(model) == "" || engine.RuleLabel(rule) == "" {
				t.Errorf("%s or %s has no label", model, rule)
			}
			for _, size := range []int{95, 111, 1001} {
				g := graphOf(t, s, size)
				links, bound := int64(g.Links()), s.Links(size)
				if g.Nodes() > s.MostNodes(size) || links > bound || links < bound*3/4 {
					t.Errorf("%s, size %d: got %d nodes and %d links, for bounds of %d and %d", model, size, g.Nodes(), links, s.MostNodes(size), bound)
				}
				var p engine.Process
				err := p.TryStart(s, g, size, 0, engine.Degrees)
				p.Step()
				if err != nil || p.T() != 1 {
					t.Errorf("%s, %s, size %d: no step was made: %v", model, rule, size, err)
				}
			}
		}
	}
}

func TestTheDefaultSetupKeepsItsReleasedJSON(t *testing.T) {
	const want = `{"model":"er","k":2,"b":1,"target":"uniform","mass":"unit","seed":1}`
	got, err := json.Marshal(mustSetupOf(t, "rule=link rule=box"))
	if err != nil || string(got) != want {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestCheckRefusesSetupsThatNoParametersGive(t *testing.T) {
	capitals := setup("er")
	capitals.Target = "Mass"
	for want, s := range map[string]engine.Setup{"model must be one of": {}, `must be written "mass"`: capitals} {
		err := s.Check(100)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWithMakesTheOtherParametersFit(t *testing.T) {
	for settings, sameAs := range map[string]string{
		"model=regular":                    "k=3 model=regular",
		"k=3.5 model=regular":              "model=regular k=3",
		"k=5 model=regular":                "model=regular k=5",
		"model=ba m=3 model=er":            "",
		"b=2 target=mass rule=link":        "rule=link",
		"model=annealed k=4 rule=link":     "k=4 rule=link",
		"rule=link seed=3 model=annealed":  "seed=3 model=annealed",
		"mass=degree rule=link b=1 k=2.00": "rule=link mass=degree",
	} {
		got, want := mustSetupOf(t, settings), mustSetupOf(t, sameAs)
		if got != want || got.Check(400) != nil {
			t.Errorf("%s: got %+v, want %+v", settings, got, want)
		}
	}
	for settings, want := range map[string]string{
		"rule=link b=2":         "b does not apply",
		"rule=link target=mass": "target does not apply",
		"model=regular k=2":     "whole number from 3",
		"m=3":                   "does not apply",
		"n=100":                 "not part of a setup",
		"rule=bond":             "one of box, link",
	} {
		_, err := setupOf(settings)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", settings, err, want)
		}
	}
	onNetwork := mustSetupOf(t, "b=2").On("abc", engine.Rewired)
	got, err := onNetwork.With("rule", "link")
	if err != nil || got != mustSetupOf(t, "rule=link").On("abc", engine.Rewired) {
		t.Errorf("on a network: got %+v, %v", got, err)
	}
}

func TestCriticalPointsHaveTheirKnownValues(t *testing.T) {
	for settings, want := range map[string]float64{
		"": 0.69920, "k=1.3": 0.39345, "k=4 mass=degree": 0.87252, "model=regular": 0.625,
		"model=annealed": 0.71883, "model=annealed k=3": 0.82459, "model=tree": 0, "model=ring b=2": 0,
		"rule=link": 0.39841, "rule=link model=regular": 0.25,
		"rule=link model=square": 0.098076, "rule=link model=triangular": 0.111844,
	} {
		got, known := mustSetupOf(t, settings).CriticalPoint()
		if !known || math.Abs(got-want) > 1e-5 {
			t.Errorf("%s: got %v, %v; want %v", settings, got, known, want)
		}
	}
	for _, settings := range []string{"b=2", "target=mass", "model=ba", "model=square"} {
		if got, known := mustSetupOf(t, settings).CriticalPoint(); known {
			t.Errorf("%s: got %v, though no exact value is known", settings, got)
		}
	}
}

func TestGeometryAndLoops(t *testing.T) {
	for settings, want := range map[string]engine.Geometry{
		"":                 {},
		"model=ring":       {Shape: engine.RingShape},
		"model=square":     {Shape: engine.SquareShape, Side: 20},
		"model=triangular": {Shape: engine.TriangularShape, Side: 21},
	} {
		if got := mustSetupOf(t, settings).Geometry(440); got != want {
			t.Errorf("%s: got %+v, want %+v", settings, got, want)
		}
	}
	for settings, want := range map[string]bool{
		"model=ring": true, "model=tree": true, "model=ba m=1": true,
		"model=ba": false, "k=1.2": false, "model=regular": false, "model=square": false,
	} {
		if got := mustSetupOf(t, settings).Loopless(); got != want {
			t.Errorf("%s: Loopless is %v", settings, got)
		}
	}
}

// A lattice or a regular graph may have more nodes than its size says.
func TestNoAdmittedSizeOverflowsItsLinkEnds(t *testing.T) {
	for settings, degree := range map[string]int{"model=triangular": 6, "model=square": 4, "model=regular": 3, "model=regular k=999": 999} {
		s := mustSetupOf(t, settings)
		limit := math.MaxInt32 / degree
		admitted := 0
		for size := limit - 50_000; size <= limit+50; size += 1 + max(0, limit-50-size)/50 {
			if s.Check(size) != nil {
				continue
			}
			admitted++
			nodes := graph.RegularNodes(size, degree)
			if side := s.Geometry(size).Side; side > 0 {
				nodes = side * side
			}
			if nodes > limit {
				t.Fatalf("%s: size %d is admitted, and has %d link ends", settings, size, int64(nodes)*int64(degree))
			}
		}
		if admitted == 0 {
			t.Errorf("%s: no size near the limit is admitted", settings)
		}
	}
}
