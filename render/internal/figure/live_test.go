package figure_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/chart/charttest"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/theme"
)

var smallSizes = []int{250, 500, 1000}

func livePanels() []*figure.Figure {
	return slices.DeleteFunc(slices.Clone(figure.All()), func(f *figure.Figure) bool { return !f.Live() })
}

// compare adds a second model, which differs by a setting such as "b=2".
func (l *lab) compare(d *figure.Data, setting string) *figure.Data {
	name, text, _ := strings.Cut(setting, "=")
	second, err := d.Setup.With(name, text)
	if err != nil {
		l.t.Fatal(err)
	}
	d.Compare = &figure.Comparison{Setup: second, Run: l.run(second)}
	return d
}

// seriesNamed returns those of all of a chart's plots.
func seriesNamed(c *chart.Chart, name string) (found []chart.Series) {
	for _, p := range c.Plots {
		for _, s := range p.Series {
			if s.Name == name {
				found = append(found, s)
			}
		}
	}
	return found
}

func TestLivePanelsAreCleanFromAPhoneToAFullScreen(t *testing.T) {
	l := newLab(t, 64)
	models := map[string]*figure.Data{"compared": l.compare(l.data("", smallSizes...), "rule=link")}
	for _, settings := range []string{"", "model=regular k=3", "model=ba", "model=annealed", "model=square", "model=ring", "model=tree", "rule=link"} {
		models[settings] = l.data(settings, smallSizes...)
	}
	for name, d := range models {
		for _, f := range livePanels() {
			c := f.Chart(d)
			proofread(t, name+" "+f.ID, c, chart.Look{FontSize: 12}, vg.Point{X: 350, Y: 110})
			proofread(t, name+" "+f.ID, c, chart.Look{FontSize: 14}, vg.Point{X: 500, Y: 260})
			proofread(t, name+" "+f.ID, c, chart.Look{FontSize: 20}, vg.Point{X: 1860, Y: 900})
			proofread(t, name+" "+f.ID, c, chart.Look{FontSize: 15, Print: true}, vg.Point{X: 1136, Y: 476})
		}
	}
}

func TestTimeRunsLeftToRightOnlyInLivePanels(t *testing.T) {
	d := newLab(t, 16).data("", smallSizes...)
	for id, reversed := range map[string]bool{"m_max": true, "crossing": true, "kappa": true, "collapse": true, "fig3": false, "fig9": false} {
		if got := figure.Find(id).Chart(d).Plots[0].X.Reversed; got != reversed {
			t.Errorf("%s: reversed is %v", id, got)
		}
	}
}

func TestEachPanelDrawsTheTheoryThatAppliesOrSaysWhyNot(t *testing.T) {
	l := newLab(t, 8)
	const infinite, meanField, none = "infinite graph", "mean field", ""
	for _, c := range []struct{ settings, panels, curve, says string }{
		{"", "m_max k_max second m2_ex degrees k_mean time u kappa", infinite, "derived here, checked by simulation"},
		{"model=regular k=3", "m_max k_mean", infinite, "derived here"},
		{"rule=link", "m_max m2_ex time", infinite, "from percolation theory"},
		{"rule=link", "k_max degrees", none, "this quantity is not solved"},
		{"model=annealed", "k_mean time u degrees", meanField, ""},
		{"model=annealed", "m_max", none, "mean field does not give"},
		{"b=2", "m_max k_mean degrees", none, "only for b = 1"},
		{"model=tree", "time u", none, "only for Erdős–Rényi and random regular"},
	} {
		d := l.data(c.settings, 250, 500)
		d.T = 10
		for _, id := range strings.Fields(c.panels) {
			built := figure.Find(id).Chart(d)
			for _, name := range []string{infinite, meanField} {
				if drawn := len(seriesNamed(built, name)) > 0; drawn != (name == c.curve) {
					t.Errorf("%s of %q: %s is drawn: %v", id, c.settings, name, drawn)
				}
			}
			if got := remarks(id, d); !strings.Contains(got, c.says) {
				t.Errorf("%s of %q says %q", id, c.settings, got)
			}
		}
	}
	if got := seriesNamed(figure.Find("masses").Chart(l.data("model=ring", 101)), "exact, 101"); len(got) != 1 {
		t.Error("the ring lacks its exact masses")
	}
}

func TestTheMarkedTransitionIsTheExactOne(t *testing.T) {
	l := newLab(t, 8)
	for settings, want := range map[string]float64{"": 0.69920, "k=4": 0.87252, "rule=link": 0.39841, "rule=link model=square": 0.098076} {
		marks := figure.Find("m_max").Chart(l.data(settings, 250)).Plots[0].Marks
		if len(marks) != 1 || math.Abs(marks[0].X-want) > 1e-5 {
			t.Errorf("%q: got %+v, want %v", settings, marks, want)
		}
	}
	if marks := figure.Find("m_max").Chart(l.data("b=2", 250)).Plots[0].Marks; len(marks) > 0 {
		t.Errorf("nothing is known for b = 2, but it has %+v", marks)
	}
}

func TestEveryLivePanelShowsBothSidesOfAComparison(t *testing.T) {
	l := newLab(t, 128)
	d := l.compare(l.data("", smallSizes...), "rule=link")
	for _, f := range livePanels() {
		c := f.Chart(d)
		if f.HasCollapse() {
			if len(c.Plots) != 2 || c.Plots[1].Name != "one link" || len(c.Plots[1].Series) < len(smallSizes) {
				t.Errorf("the collapse has %d plots", len(c.Plots))
			}
			continue
		}
		first, second := seriesNamed(c, "all neighbours"), seriesNamed(c, "one link")
		if len(first) == 0 || len(second) == 0 {
			t.Errorf("%s has %d and %d curves", f.ID, len(first), len(second))
		} else if first[0].Line == second[0].Line && first[0].Marker == second[0].Marker {
			t.Errorf("%s tells the sides apart by colour alone", f.ID)
		}
		if runs := len(seriesNamed(c, "this run")); runs != 0 && runs != 2 {
			t.Errorf("%s shows %d drawn runs", f.ID, runs)
		}
	}
}

func TestSidesAreNamedByWhatDiffers(t *testing.T) {
	for second, want := range map[string]string{
		"b=2":         "[b = 1 b = 2]",
		"rule=link":   "[all neighbours one link]",
		"model=ba":    "[Erdős–Rényi Barabási–Albert]",
		"k=3 seed=7":  "[k = 2, seed 1 k = 3, seed 7]",
		"target=mass": "[uniform targets targets by mass]",
		"":            "[first second]",
	} {
		if got := fmt.Sprint(figure.SideNames(setupOf(t, ""), setupOf(t, second))); got != want {
			t.Errorf("%q: got %s, want %s", second, got, want)
		}
	}
}

func TestReleasedLinksStillHideTheirCurves(t *testing.T) {
	c := figure.Find("m_max").Chart(newLab(t, 8).data("", smallSizes...))
	for _, id := range []string{"legend.N* = 1k", "legend.this run", "log.y", "log.x"} {
		isOn := func(toggled map[string]bool) bool {
			frame := c.Paint(new(charttest.Proof), vg.Rectangle{Max: vg.Point{X: 560, Y: 300}}, chart.Look{Theme: theme.Dark(), Toggled: toggled})
			i := slices.IndexFunc(frame.Controls, func(control chart.Control) bool { return control.ID == id })
			if i < 0 {
				t.Fatalf("there is no control %q", id)
			}
			return frame.Controls[i].On
		}
		if isOn(nil) == isOn(map[string]bool{id: true}) {
			t.Errorf("%s changes nothing", id)
		}
	}
}

func TestTheCrossingIsFoundNearTheExactTransition(t *testing.T) {
	d := newLab(t, 512).data("", 500, 5000)
	callouts := figure.Find("crossing").Chart(d).Plots[0].Callouts
	// Its standard error at these sizes and runs is about 0.015.
	if len(callouts) != 1 || !callouts[0].Points || math.Abs(callouts[0].X-0.6992) > 0.045 {
		t.Errorf("got %+v", callouts)
	}
	if got := remarks("crossing", newLab(t, 16).data("model=ring", 250, 500)); !strings.Contains(got, "a ring has no transition") {
		t.Errorf("a ring says %q", got)
	}
}

func TestSlopesStandBesideTheirControl(t *testing.T) {
	c := figure.Find("slopes").Chart(newLab(t, 128).data("", smallSizes...))
	for _, name := range []string{"Erdős–Rényi", "Annealed (control)", "exact limit", "published"} {
		if len(seriesNamed(c, name)) == 0 {
			t.Errorf("%s is missing", name)
		}
	}
}

func TestAPrintedFigureStandsAlone(t *testing.T) {
	d := newLab(t, 16).data("k=3", smallSizes...)
	for id, wanted := range map[string][]string{
		"m_max": {"Erdős–Rényi, k = 3, b = 1", "one standard error", "derived in this project"},
		"fig9":  {"Erdős–Rényi, k = 2, b = 1", "(a)", "(b)", "grey band"},
	} {
		words := proofread(t, id, figure.Find(id).Chart(d), chart.Look{FontSize: 15, Print: true}, vg.Point{X: 1136, Y: 916}).Words()
		for _, want := range wanted {
			if !strings.Contains(words, want) {
				t.Errorf("%s lacks %q: %s", id, want, words)
			}
		}
	}
}

func TestThumbnailsHaveShapesAndNoTextAndNeedNoFit(t *testing.T) {
	l := newLab(t, 64)
	d := l.data("model=ring", 250)
	d.Ask = func(q figure.Question) *figure.Answer {
		if q.Theory == nil {
			t.Errorf("a thumbnail asks for %s", q.Kind)
		}
		return l.ask(q)
	}
	preview := d.Preview()
	for _, f := range figure.All() {
		proof := proofread(t, f.ID, f.Chart(preview), chart.Look{Thumbnail: true}, vg.Point{X: 120, Y: 70})
		if len(proof.Texts) > 0 || len(proof.Shapes) < 3 {
			t.Errorf("%s has %d texts and %d shapes", f.ID, len(proof.Texts), len(proof.Shapes))
		}
	}
}

// BenchmarkWelcomePanel is what a frame costs in which new runs have arrived.
func BenchmarkWelcomePanel(b *testing.B) {
	d := newLab(b, 64).data("", 300, 3000, 30_000)
	for b.Loop() {
		figure.Find("m_max").Chart(d).Paint(new(charttest.Proof), vg.Rectangle{Max: vg.Point{X: 560, Y: 300}}, chart.Look{Theme: theme.Dark(), FontSize: 14})
	}
}
