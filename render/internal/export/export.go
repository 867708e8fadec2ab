// Package export writes what the viewer shows as files, with no screen.
package export

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio"
	"rsrlab/engine/paper"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/theme"
)

// A Job is a request with the data that it needs.
type Job struct {
	job.Export
	Network   *graphio.Network
	Ensembles []*ensemble.Ensemble
	// Stored, if set, holds the results of rsr paper.
	Stored map[paper.Series][]*ensemble.Ensemble
	// Progress, if set, is told the share of a long export that is done.
	Progress func(float64)

	state   state.State
	model   state.Model
	answers map[string]*figure.Answer
}

// A File is an export's outcome.
type File struct {
	Name, MediaType string
	Data            []byte
}

// Formats lists the formats of what can be exported.
func Formats(what string) []string {
	switch what {
	case "stage":
		return []string{"png", "svg", "pdf"}
	case "animation":
		return []string{"gif", "zip"}
	case "graph":
		return graphio.CoarseFormats()
	case "results":
		return []string{"json"}
	}
	return []string{"svg", "pdf", "png", "csv"}
}

var mediaTypes = map[string]string{
	"svg": "image/svg+xml", "pdf": "application/pdf", "png": "image/png", "gif": "image/gif", "zip": "application/zip",
	"csv": "text/csv", "json": "application/json", "graphml": "application/graphml+xml",
}

// Run makes the file.
func (j *Job) Run(ctx context.Context) (File, error) {
	if err := j.prepare(); err != nil {
		return File{}, err
	}
	var out bytes.Buffer
	var err error
	name, extension := j.What, j.Format
	switch j.What {
	case "stage":
		name, err = "stage-step"+j.state.Get("t"), j.writeStage(ctx, &out)
	case "animation":
		name, err = "run", j.writeAnimation(ctx, &out)
	case "graph":
		if name, err = "supernodes-step"+j.state.Get("t"), j.writeGraph(&out); j.Format != "graphml" {
			name, extension = name+"-"+j.Format, "csv"
		}
	case "results":
		err = j.writeResults(&out)
	default:
		err = j.writeFigure(ctx, &out)
	}
	return File{"rsr-" + name + "." + extension, mediaTypes[extension], out.Bytes()}, err
}

func (j *Job) prepare() error {
	if !slices.Contains(Formats(j.What), j.Format) {
		return fmt.Errorf("%s can be written as %s, not %.40q", j.What, strings.Join(Formats(j.What), ", "), j.Format)
	}
	var problems []error
	j.state, problems = state.Parse(j.Query)
	if len(problems) > 0 {
		return problems[0]
	}
	j.model = j.state.Model()
	if j.Network != nil {
		j.model = j.model.On(j.Network.Graph, j.Network.Graph.Fingerprint())
	}
	if j.Spec != nil {
		j.model = j.model.Showing(*j.Spec, j.Sizes)
	}
	return nil
}

func (j *Job) theme() *theme.Theme {
	if j.Dark {
		return theme.Dark()
	}
	return theme.Light()
}

func (j *Job) size(width, height int) (float64, float64) {
	switch {
	case j.Width > 0 && j.Height > 0:
		return float64(j.Width), float64(j.Height)
	case j.Width > 0:
		return float64(j.Width), float64(j.Width * height / width)
	case j.Height > 0:
		return float64(j.Height * width / height), float64(j.Height)
	}
	return float64(width), float64(height)
}

// writeGraph needs no stage, so it also serves graphs too large to draw.
func (j *Job) writeGraph(out *bytes.Buffer) error {
	m := j.model
	g, err := m.Setup.Graph(new(graph.Builder), m.Network, m.Size, 0)
	if err != nil {
		return err
	}
	var p engine.Process
	p.Start(m.Setup, g, m.Size, 0, engine.Names)
	if t := j.state.Step; t > 0 {
		if err := scene.Replay(&p, g.Nodes(), j.state.Picks, func() bool { return p.T() < t }); err != nil {
			return err
		}
	}
	var names graphio.Names
	if j.Network != nil {
		names = j.Network.Names
	}
	return graphio.Coarsen(&p, g, names, !m.Setup.Annealed()).Write(out, j.Format)
}

// writeResults saves the model's ensembles. A file holds one kind, with degrees or
// without, so it gets the kind that has more sizes, or in a tie that with degrees.
func (j *Job) writeResults(out *bytes.Buffer) error {
	var withDegrees, massesOnly ensemble.Result
	for _, e := range j.Ensembles {
		if e.Spec.Setup != j.model.Setup {
			continue
		}
		kind := &massesOnly
		if e.Spec.Degrees {
			kind = &withDegrees
		}
		kind.Spec = e.Spec
		kind.Ensembles = append(kind.Ensembles, e)
	}
	r := withDegrees
	if len(massesOnly.Ensembles) > len(withDegrees.Ensembles) {
		r = massesOnly
	}
	if len(r.Ensembles) == 0 {
		return errors.New("no runs of this model have finished yet")
	}
	return r.Write(out)
}
