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

var panel = vg.Rectangle{Min: vg.Point{X: 30, Y: 20}, Max: vg.Point{X: 590, Y: 320}}

func unitPlot() Plot {
	return Plot{
		X: Axis{Label: "x", Max: 1}, Y: Axis{Label: "y_{a}", Max: 1},
		Series: []Series{
			{Name: "N = 1", X: []float64{0, 0.25, 1}, Y: []float64{0.01, 0.1, 1}, DY: []float64{0, 0.02, 0}, Ink: Theory, Line: Solid},
			{Name: "N = 2", X: []float64{0.5}, Y: []float64{0.9}, Ink: Other, Marker: Disc},
		},
	}
}

func paint(c Chart, toggled ...string) (*charttest.Proof, Frame) {
	look := Look{Theme: theme.Dark(), Toggled: map[string]bool{}}
	for _, id := range toggled {
		look.Toggled[id] = true
	}
	var proof charttest.Proof
	return &proof, c.Paint(&proof, panel, look)
}

// at returns the point at the given shares of the plot's width and height.
func at(f Frame, x, y float64) vg.Point {
	area, _ := f.Area()
	return area.Min.Add(vg.Point{X: area.Size().X * vg.Length(x), Y: area.Size().Y * vg.Length(y)})
}

func drawnAt(proof *charttest.Proof, ink Ink, want vg.Point) bool {
	return slices.ContainsFunc(proof.Shapes, func(s charttest.Shape) bool {
		return s.Color == ink(theme.Dark()) && slices.ContainsFunc(s.Points, func(p vg.Point) bool {
			return pointOf(p).distance(pointOf(want)) < 0.01
		})
	})
}

func TestPointsLandWhereTheAxesSay(t *testing.T) {
	plot := unitPlot()
	if proof, f := paint(Chart{Plots: []Plot{plot}}); !drawnAt(proof, Theory, at(f, 0.25, 0.1)) {
		t.Error("linear axes: the curve misses (0.25, 0.1)")
	}
	plot.Y.Min = 0.01
	if proof, f := paint(Chart{Plots: []Plot{plot}}, "log.y"); !drawnAt(proof, Theory, at(f, 0.25, 0.5)) {
		t.Error("logarithmic axis: 0.1 is not halfway from 0.01 to 1")
	}
}

func TestLegendEntriesHideTheirSeries(t *testing.T) {
	c := Chart{Plots: []Plot{unitPlot()}}
	proof, f := paint(c)
	entry := f.Controls[1]
	if got, ok := f.ControlAt(boxOf(entry.Bounds).centre().vg()); !ok || got.Label != "Show N = 2" || !got.On {
		t.Fatalf("got %+v, want the entry of N = 2, switched on", got)
	}
	if !drawnAt(proof, Other, at(f, 0.5, 0.9)) {
		t.Error("the point is missing")
	}
	proof, f = paint(c, entry.ID)
	if drawnAt(proof, Other, at(f, 0.5, 0.9)) || f.Controls[1].On {
		t.Error("the point is still shown")
	}
}

func TestHoverReadsTheNearestPoint(t *testing.T) {
	_, f := paint(Chart{Plots: []Plot{unitPlot()}})
	if got, _ := f.Read(at(f, 0.3, 0.15)); got != "N = 1; x = 0.25; y_a = 0.10 ± 0.02" {
		t.Errorf("got %q", got)
	}
	if got, ok := f.Read(panel.Min); ok {
		t.Errorf("outside the axes: got %q", got)
	}
}

func TestTheRunIsDrawnUpToTheCursor(t *testing.T) {
	plot := unitPlot()
	plot.Cursor = func(x float64) float64 { return x }
	plot.Series = append(plot.Series, Series{X: []float64{1, 0.6, 0.2}, Y: []float64{0, 0.3, 0.8}, Ink: Plain, Line: Solid, Run: true})
	_, f := paint(Chart{Plots: []Plot{plot}})
	var proof charttest.Proof
	f.PaintOverlay(&proof, Overlay{X: 0.6})
	if !drawnAt(&proof, Plain, at(f, 0.6, 0.3)) || drawnAt(&proof, Plain, at(f, 0.2, 0.8)) {
		t.Errorf("got %v", proof.Shapes)
	}
}

func TestTheCursorEndsAtTheRun(t *testing.T) {
	reachesTheTop := func(plot Plot) bool {
		plot.Cursor = func(x float64) float64 { return x }
		_, f := paint(Chart{Plots: []Plot{plot}})
		var proof charttest.Proof
		f.PaintOverlay(&proof, Overlay{X: 0.6})
		isTop := func(p vg.Point) bool { return pointOf(p).distance(pointOf(at(f, 0.6, 1))) < 0.01 }
		return slices.ContainsFunc(proof.Shapes, func(s charttest.Shape) bool { return slices.ContainsFunc(s.Points, isTop) })
	}
	plot := unitPlot()
	if !reachesTheTop(plot) {
		t.Error("with no run, the cursor must cross the plot")
	}
	plot.Series = append(plot.Series, Series{X: []float64{1, 0.6}, Y: []float64{0, 0.3}, Ink: Plain, Line: Solid, Run: true})
	if reachesTheTop(plot) {
		t.Error("the cursor goes on past the run")
	}
}

func TestTheWindowDrags(t *testing.T) {
	plot := unitPlot()
	plot.Window = &Window{Lo: 0.2, Hi: 0.6}
	_, f := paint(Chart{Plots: []Plot{plot}})
	for _, c := range []struct {
		from, to float64
		want     Window
	}{
		{0.2, 0.3, Window{Lo: 0.3, Hi: 0.6}},
		{0.6, 2, Window{Lo: 0.2, Hi: 1}},
		{0.2, 0.9, Window{Lo: 0.55, Hi: 0.6}},
		{0.4, 0.5, Window{Lo: 0.3, Hi: 0.7}},
		{0.4, -1, Window{Lo: 0, Hi: 0.4}},
	} {
		d, ok := f.Grab(at(f, c.from, 0.5))
		if got := d.To(at(f, c.to, 0.5)); !ok || math.Abs(got.Lo-c.want.Lo)+math.Abs(got.Hi-c.want.Hi) > 1e-9 {
			t.Errorf("from %v to %v: got %v, want %v", c.from, c.to, got, c.want)
		}
	}
	if _, ok := f.Grab(at(f, 0.9, 0.5)); ok {
		t.Error("the window was grabbed from outside")
	}
}

func TestAnInsetTakesTurnsInASmallPanel(t *testing.T) {
	inset := unitPlot()
	inset.Y.Label = "other"
	c := Chart{Plots: []Plot{unitPlot(), inset}}
	for _, toggled := range []string{"", insetID} {
		if proof, _ := paint(c, toggled); strings.Contains(proof.Words(), "other") != (toggled != "") {
			t.Errorf("toggled %q: got %q", toggled, proof.Words())
		}
	}
}

func TestAnEmptyChartSaysWhy(t *testing.T) {
	if proof, _ := paint(Chart{Plots: []Plot{{}}, Message: "Computing."}); proof.Words() != "Computing." {
		t.Errorf("got %q", proof.Words())
	}
}

func TestAnyDataStaysWithinItsRectangle(t *testing.T) {
	value := rapid.OneOf(rapid.Float64Range(-3, 3), rapid.Float64Range(0, 1e12), rapid.SampledFrom([]float64{0, 1, 1e-200, math.NaN(), math.Inf(1)}))
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 6).Draw(t, "points")
		column := rapid.SliceOfN(value, n, n)
		plot := Plot{
			X: Axis{Label: "x = N/N_{0}", Log: rapid.Bool().Draw(t, "log x")}, Y: Axis{Label: "M_{max}", Log: rapid.Bool().Draw(t, "log y")},
			Marks: []Mark{{X: value.Draw(t, "mark"), Label: "x_{c}", Line: Dashed}},
			Series: []Series{{
				Name: "N = 1", X: column.Draw(t, "x"), Y: column.Draw(t, "y"), DY: column.Draw(t, "dy"),
				Ink: Plain, Line: Line(rapid.IntRange(0, 2).Draw(t, "line")), Marker: Disc,
			}},
		}
		r := vg.Rectangle{Max: vg.Point{X: vg.Length(rapid.IntRange(300, 1900).Draw(t, "width")), Y: vg.Length(rapid.IntRange(120, 1000).Draw(t, "height"))}}
		var proof charttest.Proof
		(&Chart{Plots: []Plot{plot}}).Paint(&proof, r, Look{Theme: theme.Light()})
		if faults := proof.Faults(r); len(faults) > 0 {
			t.Fatal(faults)
		}
	})
}

func TestTheProofFindsFaults(t *testing.T) {
	c := Chart{Plots: []Plot{unitPlot()}, Message: "中"}
	proof, _ := paint(c)
	small := vg.Rectangle{Min: panel.Min, Max: panel.Max.Scale(0.5)}
	if clean, clipped := proof.Faults(panel), proof.Faults(small); len(clean) > 0 || len(clipped) == 0 {
		t.Errorf("got %q in the panel and %q in half of it", clean, clipped)
	}
	c.Paint(proof, panel, Look{Theme: theme.Dark()})
	c.Plots = nil
	c.Paint(proof, panel, Look{Theme: theme.Dark()})
	if got := strings.Join(proof.Faults(panel), "\n"); !strings.Contains(got, "collides") || !strings.Contains(got, "glyph") {
		t.Errorf("got %q", got)
	}
}

func TestNumbers(t *testing.T) {
	for _, c := range [][2]string{
		{Number(0.68849, 3), "0.688"},
		{Number(-1200, 3), "−1200"},
		{Number(3e-7, 2), "3×10^{−7}"},
		{Number(1e6, 2), "10^{6}"},
		{Number(math.NaN(), 2), "–"},
		{WithError(0.6881, 0.0023), "0.688 ± 0.002"},
		{WithError(4.444, 0.104), "4.44 ± 0.10"},
		{WithError(1234.5, 31), "1234 ± 31"},
		{WithError(0.5, 0), "0.5"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestTableHoldsEveryPoint(t *testing.T) {
	rows := (&Chart{Plots: []Plot{unitPlot()}}).Table()
	if want := []string{"main", "N = 1", "x", "0.25", "y_a", "0.1", "0.02", "", ""}; len(rows) != 5 || !slices.Equal(rows[2], want) {
		t.Errorf("got %q", rows)
	}
}
