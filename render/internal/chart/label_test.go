package chart

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
	"pgregory.net/rapid"

	"rsrlab/render/internal/chart/charttest"
	"rsrlab/render/internal/theme"
)

// levelPlot has one level curve, named "a", "b", …, at each height.
func levelPlot(heights ...float64) Plot {
	p := Plot{
		X: Axis{Label: "x", Words: "time", Max: 1, Reversed: true}, Y: Axis{Label: "y", Words: "A share", Max: 1, Percent: true},
		LabelCurves: true, Cursor: func(x float64) float64 { return x },
	}
	for i, y := range heights {
		p.Series = append(p.Series, Series{Name: string(rune('a' + i)), X: []float64{0, 1}, Y: []float64{y, y}, Ink: Theory, Line: Solid})
	}
	return p
}

// struckThrough lists the texts that a line of the proof passes through.
func struckThrough(proof *charttest.Proof, area vg.Rectangle) (struck []string) {
	for _, text := range proof.Texts {
		letters := boxOf(text.Bounds).grow(-0.15 * text.Size)
		if !boxOf(area).holds(letters) {
			continue
		}
		for _, shape := range proof.Shapes {
			for i := 1; i < len(shape.Points); i++ {
				if _, _, crosses := letters.cut(pointOf(shape.Points[i-1]), pointOf(shape.Points[i])); crosses {
					struck = append(struck, text.String)
				}
			}
		}
	}
	return struck
}

func TestAReversedAxisInPerCent(t *testing.T) {
	plot := levelPlot()
	plot.Series = []Series{{X: []float64{0.25}, Y: []float64{0.5}, Ink: Theory, Marker: Disc}}
	proof, f := paint(Chart{Plots: []Plot{plot}})
	if !drawnAt(proof, Theory, at(f, 0.75, 0.5)) || !strings.Contains(proof.Words(), "100%") {
		t.Errorf("got %q", proof.Words())
	}
}

func TestALabelIsNearestToItsOwnCurve(t *testing.T) {
	heights := []float64{0.2, 0.5, 0.8}
	proof, f := paint(Chart{Plots: []Plot{levelPlot(heights...)}})
	for i, y := range heights {
		j := slices.IndexFunc(proof.Texts, func(text charttest.Text) bool { return text.String == string(rune('a'+i)) })
		if distance := math.Abs(boxOf(proof.Texts[j].Bounds).centre().y - float64(at(f, 0, y).Y)); distance > 1.2*f.em {
			t.Errorf("label %d is %.0f pixels from its curve", i, distance)
		}
	}
}

func TestCurvesThatCoincideGetAKeyInstead(t *testing.T) {
	_, f := paint(Chart{Plots: []Plot{levelPlot(0.5, 0.5)}})
	if v := f.views[0]; len(v.labels) > 0 || v.key == nil || len(v.key.entries) != 2 {
		t.Errorf("got the labels %+v and the key %+v", v.labels, v.key)
	}
}

func TestNothingStrikesThroughText(t *testing.T) {
	share := rapid.Float64Range(0.01, 1)
	rapid.Check(t, func(t *rapid.T) {
		plot := levelPlot()
		for i := range 3 {
			plot.Series = append(plot.Series, Series{
				Name: "curve " + string(rune('a'+i)), X: []float64{1, 0.6, 0.3, 0}, Y: rapid.SliceOfN(share, 4, 4).Draw(t, "y"),
				Ink: Theory, Line: Solid, Run: i == 0,
			})
		}
		plot.Marks = []Mark{{X: share.Draw(t, "mark"), Label: "x_{c} published", Line: Dashed}}
		plot.Callouts = []Callout{{Texts: []string{"A remark of several words."}}}
		proof, f := paint(Chart{Plots: []Plot{plot}})
		f.PaintOverlay(proof, Overlay{X: share.Draw(t, "cursor")})
		area, _ := f.Area()
		if struck := struckThrough(proof, area); len(struck) > 0 {
			t.Fatal(struck)
		}
		if faults := proof.Faults(panel); len(faults) > 0 {
			t.Fatal(faults)
		}
	})
}

func TestStackedChartsShareTheirAxis(t *testing.T) {
	upper, lower := Chart{Plots: []Plot{levelPlot(0.5)}}, Chart{Plots: []Plot{levelPlot(0.5)}}
	upper.Plots[0].Y.Log = true
	upper.Plots[0].Y.Min = 1e-7
	if !SharesX(&upper, &lower, nil, nil) || SharesX(&upper, &lower, map[string]bool{"log.x": true}, nil) {
		t.Error("the axes are shared exactly when their scales agree")
	}
	var proof charttest.Proof
	above := upper.Paint(&proof, panel, Look{Theme: theme.Dark(), OmitXLabels: true})
	_, below := paint(lower)
	if at(above, 0, 0).X != at(below, 0, 0).X || at(above, 1, 0).X != at(below, 1, 0).X || strings.Contains(proof.Words(), "time") {
		t.Errorf("the upper plot is not aligned, or says %q", proof.Words())
	}
}

func TestPrintedPlotsAreLetteredAndAligned(t *testing.T) {
	c := Chart{Plots: []Plot{unitPlot(), unitPlot(), unitPlot(), unitPlot()}, Caption: []string{"The model."}}
	c.Plots[0].Notes = []string{"A note that only the first has."}
	c.Plots[2].Y.Max = 20_000
	var proof charttest.Proof
	f := c.Paint(&proof, vg.Rectangle{Max: vg.Point{X: 900, Y: 700}}, Look{Theme: theme.Light(), Print: true})
	if len(f.views) != 4 || f.views[0].area.t != f.views[1].area.t || f.views[0].area.l != f.views[2].area.l {
		t.Error("the plots are not aligned")
	}
	if words := proof.Words(); !strings.Contains(words, "(d)") || !strings.Contains(words, "The model.") {
		t.Errorf("got %q", words)
	}
}

func TestFourPlotsTakeTurnsInASmallPanel(t *testing.T) {
	var c Chart
	for _, name := range []string{"first", "second", "third", "fourth"} {
		plot := unitPlot()
		plot.Y.Label = name
		c.Plots = append(c.Plots, plot)
	}
	for want, toggled := range map[string][]string{"first": nil, "second": {insetID}, "third": {moreID}, "fourth": {moreID, insetID}} {
		if _, f := paint(c, toggled...); len(f.views) != 1 || f.views[0].plot.Y.Label != want {
			t.Errorf("%v does not show the %s plot", toggled, want)
		}
	}
}
