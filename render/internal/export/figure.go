package export

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"

	"gonum.org/v1/plot/vg"

	"rsrlab/engine/ensemble"
	"rsrlab/render/internal/analysis"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/sheet"
	"rsrlab/render/internal/typeset"
)

// Data returns what the job's figure is made from.
func (j *Job) Data(ctx context.Context) (*figure.Data, error) {
	if err := j.prepare(); err != nil {
		return nil, err
	}
	if j.answers == nil {
		j.answers = map[string]*figure.Answer{}
	}
	d := j.model.Data(j.state)
	d.Stored = j.Stored
	d.Fits = j.Fits
	d.Lookup = func(k figure.Key) *ensemble.Ensemble { return figure.Among(j.Ensembles, k) }
	d.Ask = func(q figure.Question) *figure.Answer {
		if j.answers[q.ID()] == nil {
			j.answers[q.ID()] = analysis.Answer(ctx, q)
		}
		return j.answers[q.ID()]
	}
	// A figure does without the drawn run if its graph is too large to draw.
	err := j.computeRuns()
	if err != nil && j.model.Undrawn() == nil && len(j.state.Picks) > 0 {
		return nil, err
	}
	if j.firstRun != nil {
		_, t := j.stillStep()
		d.Run = j.firstRun
		d.T = min(t, j.firstRun.Steps())
	}
	if j.secondModel != nil {
		d.Compare = &figure.Comparison{Setup: j.secondModel.Setup, Run: j.secondRun}
	}
	return d, nil
}

func (j *Job) writeFigure(ctx context.Context, out io.Writer) error {
	f := figure.Find(j.What)
	if f == nil {
		return fmt.Errorf("there is no figure %.40q", j.What)
	}
	d, err := j.Data(ctx)
	if err != nil {
		return err
	}
	c := f.Chart(d)
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case c.Empty():
		return errors.New("the figure is empty: " + typeset.Plain(c.Message))
	case j.Format == "csv":
		return csv.NewWriter(out).WriteAll(c.Table())
	}
	usual := usualSheet(c)
	width, height := j.size(usual.width, usual.height)
	th := j.theme()
	s := newSheet(j.Format, width, height, f.Title)
	fill(s, vg.Rectangle{Max: vg.Point{X: vg.Length(width), Y: vg.Length(height)}}.Path(), th.Panel)
	const margin = 12
	area := vg.Rectangle{Min: vg.Point{X: margin, Y: margin}, Max: vg.Point{X: vg.Length(width - margin), Y: vg.Length(height - margin)}}
	frame := c.Paint(s, area, chart.Look{Theme: th, FontSize: height / usual.lines * j.state.Text, Toggled: j.state.ToggledIn(f), Print: true})
	if d.Run != nil && d.T > 0 {
		frame.PaintOverlay(s, chart.Overlay{X: d.Run.X(d.T)})
	}
	return s.Encode(out)
}

// A sheetSize is a figure's size, and how many times its type fits its height.
type sheetSize struct {
	width, height int
	lines         float64
}

// usualSheet gives a plot one column of a journal and more plots two, at twice their size in print.
func usualSheet(c *chart.Chart) sheetSize {
	switch {
	case c.Grid != nil:
		return sheetSize{1160, 680, 42}
	case len(c.Plots) > 2:
		return sheetSize{1160, 940, 58}
	case len(c.Plots) == 2:
		return sheetSize{1160, 500, 31}
	}
	return sheetSize{640, 460, 31}
}

func newSheet(format string, width, height float64, title string) *sheet.Sheet {
	switch format {
	case "svg":
		return sheet.NewSVG(width, height, title)
	case "pdf":
		return sheet.NewPDF(width, height, title)
	}
	const printScale, mostPixels = 3, 8000
	s, _ := sheet.NewPNG(width, height, min(printScale, mostPixels/max(width, height)))
	return s
}
