package figure_test

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
)

// fitted returns data whose collapse has been fitted, and set to the fit's values.
func fitted(l *lab) *figure.Data {
	d := l.data("", 500, 1000, 2000, 4000)
	answer := l.ask(figure.Find("collapse").Collapse(d).Question())
	if answer.Problem != "" {
		l.t.Fatal(answer.Problem)
	}
	d.Fits["collapse"] = answer
	for i, value := range figure.Values(figure.Fitted(answer)) {
		d.Settings["collapse."+figure.ParamNames[i]] = fmt.Sprint(value)
	}
	return d
}

func TestAStaleFitIsNotCalledTheFit(t *testing.T) {
	l := newLab(t, 128)
	if got := remarks("collapse", fitted(l)); !strings.Contains(got, "with the fit") {
		t.Fatalf("a fresh fit says %q", got)
	}
	for name, change := range map[string]func(*figure.Data){
		"more runs":          func(d *figure.Data) { d.Lookup = newLab(t, 136).lookup },
		"a moved window":     func(d *figure.Data) { d.Settings["collapse.lo"] = "-0.8" },
		"a held value":       func(d *figure.Data) { d.Settings["collapse.hold_x_c"] = "1" },
		"another observable": func(d *figure.Data) { d.Settings["collapse.of"] = "m2_ex" },
		"fewer sizes":        func(d *figure.Data) { d.Sizes = d.Sizes[1:] },
		"another seed":       func(d *figure.Data) { d.Setup.Seed++ },
	} {
		d := fitted(l)
		change(d)
		got := remarks("collapse", d)
		if strings.Contains(got, "with the fit") || figure.Find("collapse").Collapse(d).ShowsFit() {
			t.Errorf("after %s it says %q", name, got)
		}
		if name == "another observable" && strings.Contains(got, "±") {
			t.Errorf("the fit of D is given as that of γ/ν: %q", got)
		}
	}
}

func TestTheCollapseOpensOnKnownValuesOrAFit(t *testing.T) {
	l := newLab(t, 128)
	for settings, want := range map[string]string{
		"":                       "with the published x_c = 0.688",
		"rule=link":              "with the exact x_c = 0.3984, 1/ν = 0.3333, D = 0.6667",
		"rule=link model=square": "with the exact x_c = 0.09808",
		"model=regular k=3":      "with the fit; x_c = 0.625 (exact, held)",
		"model=square":           "with the fit",
		"model=tree":             "with the fit; x_c = 0 (held)",
		"model=ring":             "with the fit; x_c = 0 (held)",
	} {
		if got := remarks("collapse", l.data(settings, 500, 1000, 2000, 4000)); !strings.Contains(got, want) {
			t.Errorf("%q says %q", settings, got)
		}
	}
}

func TestARefusedFitGivesTheRealReason(t *testing.T) {
	l := newLab(t, 8)
	d := l.data("model=ring", 250, 500, 1000)
	d.Settings["collapse.hold_x_c"] = "0"
	d.Fits["collapse"] = l.ask(figure.Find("collapse").Collapse(d).Question())
	if got := remarks("collapse", d); !strings.Contains(got, "a ring has no transition") {
		t.Errorf("got %q", got)
	}
}

func TestABadFitIsWarnedOfOnScreenAndInPrint(t *testing.T) {
	l := newLab(t, 128)
	d := l.data("", 500, 1000, 2000, 4000)
	// With x_c held far too low, the window lies past the transition.
	d.Settings = map[string]string{"collapse.x_c": "0.4", "collapse.hold_x_c": "1"}
	d.Fits["collapse"] = l.ask(figure.Find("collapse").Collapse(d).Question())
	for _, look := range []chart.Look{{FontSize: 12}, {FontSize: 12, Print: true}} {
		words := proofread(t, "collapse", figure.Find("collapse").Chart(d), look, vg.Point{X: 560, Y: 300}).Words()
		if !strings.Contains(words, "Warning") {
			t.Errorf("got %q", words)
		}
	}
}
