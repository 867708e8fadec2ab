// Package export writes what the viewer shows as files, with no screen.
package export

import (
	"bytes"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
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
	Network   *netfile.Network
	Ensembles []*ensemble.Ensemble
	// Stored, if set, holds the results of rsr paper.
	Stored map[paper.Series][]*ensemble.Ensemble
	// Progress, if set, is told the share of a long export that is done.
	Progress func(float64)
	// Warn, if set, is told where the file differs from what was asked for.
	Warn func(text string)
	// StartVideo, if set, starts an encoder for MP4 files.
	StartVideo func(ctx context.Context, width, height, framesPerSecond int) (VideoEncoder, error)

	// prepared is set once the query has been read into the fields below.
	prepared            bool
	state               state.State
	model               state.Model
	secondModel         *state.Model // nil without a comparison
	firstRun, secondRun *scene.Run   // nil until they are needed
	answers             map[string]*figure.Answer
}

// A File is an export's outcome.
type File struct {
	Name, MediaType string
	Data            []byte
}

// Formats lists the formats of what can be exported.
func Formats(what string) []string {
	switch what {
	case "stage", "scene":
		return []string{"png", "svg", "pdf"}
	case "animation":
		return []string{"gif", "mp4", "zip"}
	case "graph":
		return netfile.CoarseFormats()
	case "results":
		return []string{"json"}
	}
	return []string{"svg", "pdf", "png", "csv"}
}

var mediaTypes = map[string]string{
	"svg": "image/svg+xml", "pdf": "application/pdf", "png": "image/png", "gif": "image/gif", "zip": "application/zip",
	"mp4": "video/mp4",
	"csv": "text/csv", "json": "application/json", "graphml": "application/graphml+xml",
}

// Run makes the file.
func (j *Job) Run(ctx context.Context) (File, error) {
	if err := j.prepare(); err != nil {
		return File{}, err
	}
	var out bytes.Buffer
	var err error
	switch j.What {
	case "stage", "scene":
		err = j.writeStill(ctx, &out)
	case "animation":
		err = j.writeAnimation(ctx, &out)
	case "graph":
		err = j.writeGraph(&out)
	case "results":
		err = j.writeResults(&out)
	default:
		err = j.writeFigure(ctx, &out)
	}
	name := j.fileName()
	return File{Name: name, MediaType: mediaTypes[path.Ext(name)[1:]], Data: out.Bytes()}, err
}

func (j *Job) fileName() string {
	_, t := j.stillStep()
	switch {
	case j.What == "stage" || j.What == "scene":
		return fmt.Sprintf("rsr-%s-step%d.%s", j.What, t, j.Format)
	case j.What == "animation":
		return "rsr-run." + j.Format
	case j.What == "graph" && j.Format == "graphml":
		return fmt.Sprintf("rsr-supernodes-step%d.graphml", t)
	case j.What == "graph":
		return fmt.Sprintf("rsr-supernodes-step%d-%s.csv", t, j.Format)
	}
	return "rsr-" + j.What + "." + j.Format
}

// prepare checks the request and reads its query.
func (j *Job) prepare() error {
	if !slices.Contains(Formats(j.What), j.Format) {
		return fmt.Errorf("%s can be written as %s, not %.40q", j.What, strings.Join(Formats(j.What), ", "), j.Format)
	}
	if j.prepared {
		return nil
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
	if len(j.state.Compare) > 0 {
		second, err := j.state.SecondModel(j.model)
		if err != nil {
			return err
		}
		j.secondModel = &second
	}
	j.prepared = true
	return nil
}

func (j *Job) report(share float64) {
	if j.Progress != nil {
		j.Progress(share)
	}
}

func (j *Job) warn(text string) {
	if j.Warn != nil {
		j.Warn(text)
	}
}

func (j *Job) theme() *theme.Theme {
	if j.Dark {
		return theme.Dark()
	}
	return theme.Light()
}

// size returns the size that was asked for. A side that is left out follows the
// proportions of the usual size.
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
