package figure_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
	"rsrlab/render/internal/analysis"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/chart/charttest"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

// setupOf reads settings such as "model=ba m=1".
func setupOf(t testing.TB, settings string) engine.Setup {
	t.Helper()
	table := param.Model()
	values := table.Defaults()
	for _, setting := range strings.Fields(settings) {
		name, text, _ := strings.Cut(setting, "=")
		if err := table.Set(values, name, text); err != nil {
			t.Fatal(err)
		}
	}
	return engine.NewSetup(values)
}

// A lab computes ensembles and answers as figures ask for them.
type lab struct {
	t       testing.TB
	runs    int
	network *graph.Graph
	// change alters a spec before it is run, to imitate an opened result.
	change func(*ensemble.Spec)

	ensembles map[figure.Key]*ensemble.Ensemble
	answers   map[string]*figure.Answer
}

func newLab(t testing.TB, runs int) *lab {
	return &lab{t: t, runs: runs, ensembles: map[figure.Key]*ensemble.Ensemble{}, answers: map[string]*figure.Answer{}}
}

func (l *lab) lookup(key figure.Key) *ensemble.Ensemble {
	if l.change != nil {
		l.change(&key.Spec)
	}
	if l.ensembles[key] == nil {
		result := ensemble.NewResult(key.Spec, []int{key.Size}, l.runs)
		options := ensemble.Options{Workers: 1}
		if key.Spec.Network != "" {
			options.Network = l.network
		}
		if err := result.Run(context.Background(), options); err != nil {
			l.t.Fatal(err)
		}
		l.ensembles[key] = result.Ensembles[0]
	}
	return l.ensembles[key]
}

func (l *lab) ask(q figure.Question) *figure.Answer {
	id := fmt.Sprint(q.ID(), q.Runs())
	if l.answers[id] == nil {
		l.answers[id] = analysis.Answer(context.Background(), q)
	}
	return l.answers[id]
}

// data returns a model's data, with a drawn run that stands a third of the way through.
func (l *lab) data(settings string, sizes ...int) *figure.Data {
	d := &figure.Data{Setup: setupOf(l.t, settings), Sizes: sizes, Lookup: l.lookup, Ask: l.ask}
	d.Fits = map[string]*figure.Answer{}
	d.Settings = map[string]string{}
	if l.network != nil {
		d.Setup = d.Setup.On("test", engine.OwnNetwork)
		d.Sizes = []int{l.network.Nodes()}
	}
	d.Run = l.run(d.Setup)
	d.T = d.Run.Steps() / 3
	return d
}

func (l *lab) run(setup engine.Setup) *scene.Run {
	size := 400
	if l.network != nil {
		size = l.network.Nodes()
	}
	run, err := scene.NewRun(setup, size, l.network, nil)
	if err != nil {
		l.t.Fatal(err)
	}
	return run
}

// remarks returns all that a figure says in words about its data.
func remarks(id string, d *figure.Data) string {
	var said []string
	for _, row := range figure.Find(id).Chart(d).Digest(1) {
		if row[0] == "Note" {
			said = append(said, row[2])
		}
	}
	return strings.Join(said, "; ")
}

func proofread(t *testing.T, name string, c *chart.Chart, look chart.Look, size vg.Point) *charttest.Proof {
	t.Helper()
	var proof charttest.Proof
	look.Theme = theme.Dark()
	c.Paint(&proof, vg.Rectangle{Max: size}, look)
	for _, fault := range proof.Faults(vg.Rectangle{Max: size}) {
		t.Errorf("%s at %v: %s", name, size, fault)
	}
	return &proof
}

// showEveryFigure checks that each figure shows data or says why it cannot.
func showEveryFigure(t *testing.T, d *figure.Data) {
	t.Helper()
	for _, f := range figure.All() {
		c := f.Chart(d)
		proof := proofread(t, f.ID, c, chart.Look{FontSize: 12}, vg.Point{X: 560, Y: 300})
		if proof.Words() == "" {
			t.Errorf("%s is blank", f.ID)
		}
		if !c.Empty() && (len(c.Table()) < 2 || len(c.Digest(3)) < 2) {
			t.Errorf("%s has no table", f.ID)
		}
	}
}

func massesOnly(s *ensemble.Spec) { s.Degrees = s.Annealed() }

func TestEveryFigureTakesEveryKindOfResult(t *testing.T) {
	for _, c := range []struct {
		name   string
		runs   int
		change func(*ensemble.Spec)
		sizes  []int
	}{
		{"masses only", 16, massesOnly, []int{200, 400, 800}},
		{"one size", 16, nil, []int{200}},
		{"one run", 1, nil, []int{200, 400}},
		{"tiny graphs", 16, nil, []int{10, 12}},
		{"a grid of one point", 16, func(s *ensemble.Spec) { s.X = "0.7" }, []int{200, 400}},
		{"a grid of the last state", 16, func(s *ensemble.Spec) { s.X = "0.00001" }, []int{200, 400}},
	} {
		t.Run(c.name, func(t *testing.T) {
			l := newLab(t, c.runs)
			l.change = c.change
			showEveryFigure(t, l.data("", c.sizes...))
		})
	}
}

func TestEveryFigureTakesEveryKindOfNetwork(t *testing.T) {
	for name, pairs := range map[string][]int32{
		"one link": {0, 1},
		"a star":   {0, 1, 0, 2, 0, 3, 0, 4, 0, 5},
		"a path":   {0, 1, 1, 2, 2, 3, 3, 4, 4, 5},
		"a clique": {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3},
	} {
		t.Run(name, func(t *testing.T) {
			l := newLab(t, 16)
			l.network, _, _ = graph.FromPairs(int(pairs[len(pairs)-1])+1, pairs)
			d := l.data("")
			// Beside a network, the paper's figures ask for sizes that a test cannot afford.
			d.Lookup = func(key figure.Key) *ensemble.Ensemble {
				if key.Spec.Network != "" {
					return l.lookup(key)
				}
				return nil
			}
			showEveryFigure(t, d)
		})
	}
}

func TestAFigureOfDegreesSaysWhatAResultLacks(t *testing.T) {
	l := newLab(t, 16)
	l.change = massesOnly
	d := l.data("", 200, 400, 800)
	for _, id := range []string{"fig23", "k_max", "degrees", "u"} {
		if c := figure.Find(id).Chart(d); !c.Empty() || !strings.Contains(c.Message, "masses only") {
			t.Errorf("%s: empty is %v, with the message %q", id, c.Empty(), c.Message)
		}
	}
}

func TestFiguresAskForDegreesOnlyIfTheyShowThem(t *testing.T) {
	d := &figure.Data{Setup: setupOf(t, ""), Sizes: []int{1000, 10_000}, Settings: map[string]string{}}
	check := func(id string, degrees bool) {
		t.Helper()
		keys := figure.Find(id).Needs(d)
		if len(keys) != len(d.Sizes) || keys[0].Spec.Degrees != degrees || keys[0].Spec.PerGraph < 2 {
			t.Errorf("%s needs %+v", id, keys)
		}
	}
	check("m_max", false)
	check("collapse", false)
	check("k_max", true)
	check("fig3", true)
	d.Settings["collapse.of"] = "k_max"
	check("collapse", true)
}
