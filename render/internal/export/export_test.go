package export

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/xml"
	"image/png"
	"regexp"
	"sync"
	"testing"

	"gonum.org/v1/plot/vg"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/chart/charttest"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/theme"
)

// computed returns a job with the ensembles of the given figures.
func computed(query string, runs int, figures ...*figure.Figure) *Job {
	j := &Job{Export: job.Export{Query: query, What: "fig1", Format: "svg"}}
	d, err := j.Data(context.Background())
	for _, f := range figures {
		for _, key := range f.Needs(d) {
			known := figure.Among(j.Ensembles, key)
			if err != nil || known != nil && figure.KeyOf(known).Serves(key) {
				continue
			}
			r := ensemble.NewResult(key.Spec, []int{key.Size}, runs)
			err = r.Run(context.Background(), ensemble.Options{Workers: 2})
			j.Ensembles = append(j.Ensembles, r.Ensembles...)
		}
	}
	if err != nil {
		panic(err)
	}
	return j
}

var everything = sync.OnceValue(func() *Job { return computed("sizes=500,1000,2000,4000&t=30", 128, figure.All()...) })

func made(t *testing.T, j *Job, what, format string) []byte {
	t.Helper()
	j.What, j.Format = what, format
	file, err := j.Run(t.Context())
	if err != nil {
		t.Fatalf("%s as %s: %v", what, format, err)
	}
	return file.Data
}

func TestEveryFigureIsCleanAtEverySize(t *testing.T) {
	d, err := everything().Data(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	numbered := 0
	for _, f := range figure.All() {
		if f.Number > 0 {
			numbered++
		}
		if sentences := len(regexp.MustCompile(`\.( |$)`).FindAllString(f.Notice, -1)); sentences != 2 {
			t.Errorf("%s says what to notice in %d sentences", f.ID, sentences)
		}
		c := f.Chart(d)
		if c.Empty() || len(c.Digest(7)) < 2 {
			t.Errorf("%s is empty", f.ID)
		}
		for _, size := range []vg.Point{{X: 350, Y: 200}, {X: 464, Y: 240}, {X: 360, Y: 600}, {X: 1228, Y: 560}} {
			var proof charttest.Proof
			c.Paint(&proof, vg.Rectangle{Max: size}, chart.Look{Theme: theme.Dark(), FontSize: 12})
			for _, fault := range proof.Faults(vg.Rectangle{Max: size}) {
				t.Errorf("%s at %v: %s", f.ID, size, fault)
			}
		}
	}
	if numbered != 24 {
		t.Errorf("there are %d of the paper's figures", numbered)
	}
}

func TestFiguresWithNoDataSayAWord(t *testing.T) {
	d, _ := computed("", 0).Data(t.Context())
	for _, f := range figure.All() {
		if c := f.Chart(d); c.Empty() && c.Message == "" {
			t.Errorf("%s is blank", f.ID)
		}
	}
}

func TestFiguresExportInEveryFormat(t *testing.T) {
	j := everything()
	for _, id := range []string{"fig1", "fig9", "fig15", "table1", "m_max"} {
		if svg := made(t, j, id, "svg"); xml.Unmarshal(svg, new(struct{})) != nil || len(svg) < 5000 {
			t.Errorf("%s: the SVG is broken or empty", id)
		}
		if !bytes.HasPrefix(made(t, j, id, "pdf"), []byte("%PDF-")) {
			t.Errorf("%s: not a PDF", id)
		}
		if rows, err := csv.NewReader(bytes.NewReader(made(t, j, id, "csv"))).ReadAll(); err != nil || len(rows) < 10 {
			t.Errorf("%s: %d rows, %v", id, len(rows), err)
		}
	}
	if config, err := png.DecodeConfig(bytes.NewReader(made(t, j, "fig2", "png"))); err != nil || config.Width != 1920 {
		t.Errorf("got %+v, %v", config, err)
	}
}

func TestResultsReadBack(t *testing.T) {
	r, err := ensemble.Parse(made(t, everything(), "results", "json"))
	if err != nil || len(r.Ensembles) != 4 || r.Ensembles[3].Runs() != 128 || r.Spec.K != 2 {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestTheGraphIsThatOfTheStepAndThePicks(t *testing.T) {
	j := &Job{Export: job.Export{Query: "t=1&pick=1:1"}}
	path, _ := graphio.Read(t.Context(), []byte("a b\nb c\nc d\n"), graphio.Options{})
	j.Network = path.Netfile()
	if got := string(made(t, j, "graph", "edges")); got != "source,target,source_mass,target_mass\nb,d,3,1\n" {
		t.Errorf("got %q", got)
	}
}
