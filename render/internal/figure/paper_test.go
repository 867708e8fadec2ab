package figure_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
)

func seriesStartingWith(t *testing.T, p chart.Plot, name string) chart.Series {
	t.Helper()
	i := slices.IndexFunc(p.Series, func(s chart.Series) bool { return strings.HasPrefix(s.Name, name) })
	if i < 0 {
		t.Fatalf("plot %q has no series %q", p.Title, name)
	}
	return p.Series[i]
}

func TestThePapersFigures(t *testing.T) {
	d := newLab(t, 64).data("", 1000, 2000, 4000)
	plotsOf := func(number string) []chart.Plot { return figure.Find(number).Chart(d).Plots }

	t.Run("the infinite graph is in every figure of its quantities", func(t *testing.T) {
		for _, number := range []string{"2", "3", "4", "8", "9", "11", "13", "16", "18", "19", "23"} {
			if s := seriesStartingWith(t, plotsOf(number)[0], "infinite graph"); len(s.X) < 5 {
				t.Errorf("Fig. %s has only %d points of it", number, len(s.X))
			}
		}
	})

	// Σk − 2N never changes in the annealed model, so a state within 2% of x has the
	// mean field's ⟨k⟩ but for that, and for the scatter of the starting degrees.
	t.Run("the annealed curve of Fig. 13 stays on the mean field", func(t *testing.T) {
		annealed := seriesStartingWith(t, plotsOf("13")[0], "annealed")
		checked := 0
		for i, x := range annealed.X {
			if x < 0.2 {
				continue
			}
			checked++
			if want := theory.ER(2).MeanDegree(x); math.Abs(annealed.Y[i]-want) > 0.03*want {
				t.Errorf("at x = %g: got %g, want %g", x, annealed.Y[i], want)
			}
		}
		if checked < 50 {
			t.Errorf("the curve has only %d points", checked)
		}
	})

	t.Run("Fig. 15 has three histories, and a point for no hits", func(t *testing.T) {
		plots := plotsOf("15")
		for _, name := range []string{"no hit", "one hit", "two hits"} {
			seriesStartingWith(t, plots[0], name)
		}
		if hits := plots[1].Series[0]; hits.X[0] != 0 || hits.Y[0] == 0 {
			t.Errorf("the shares start with %g at %g hits", hits.Y[0], hits.X[0])
		}
	})

	t.Run("Fig. 17 has error bars", func(t *testing.T) {
		s := plotsOf("17")[0].Series[0]
		if len(s.DY) == 0 || len(s.DY) != len(s.Y) || slices.Min(s.DY) <= 0 {
			t.Errorf("got the errors %v for %v", s.DY, s.Y)
		}
	})

	t.Run("Fig. 22 labels each m", func(t *testing.T) {
		plots := plotsOf("22")
		if !strings.Contains(plots[0].Title, "m = 1") || !strings.Contains(plots[1].Title, "m = 2") {
			t.Errorf("got the titles %q and %q", plots[0].Title, plots[1].Title)
		}
		if slices.Equal(plots[0].Series[0].Y, plots[2].Series[0].Y) {
			t.Error("m = 1 and m = 2 show the same runs")
		}
	})

	t.Run("Fig. 24 is taken where the paper takes it", func(t *testing.T) {
		if note := plotsOf("24")[0].Notes[0]; !strings.Contains(note, "x = 0.688") {
			t.Errorf("got %q", note)
		}
	})
}

func TestTableIHasExactAndPublishedValuesBeforeAnyRun(t *testing.T) {
	d := &figure.Data{Setup: setupOf(t, ""), Sizes: []int{1000}, Lookup: func(figure.Key) *ensemble.Ensemble { return nil }}
	var texts []string
	for _, cell := range figure.Find(figure.TableID).Chart(d).Grid.Rows[0] {
		texts = append(texts, cell.Text)
	}
	if !slices.Contains(texts, "0.6992") || !slices.Contains(texts, "0.688 ± 0.002") {
		t.Errorf("the row of x_c is %q", texts)
	}
}
