package export

import (
	"context"
	"io"
	"strconv"

	"rsrlab/render/internal/caption"
)

// stillStep returns the step that a still picture shows. A slide's is its last
// stop, where the lecturer leaves it.
func (j *Job) stillStep() (parameter string, t int) {
	if stops := j.state.Stops; j.What == "scene" && len(stops) > 0 {
		return "stops", stops[len(stops)-1]
	}
	return "t", j.state.Step
}

// writeStill writes the stage, or the whole scene, at rest.
func (j *Job) writeStill(ctx context.Context, out io.Writer) error {
	var p *picture
	var err error
	if j.What == "scene" {
		width, height := j.size(1280, 720)
		p, err = j.newScenePicture(ctx, width, height)
	} else {
		p, err = j.newStagePicture(j.size(960, 600))
	}
	if err != nil {
		return err
	}
	parameter, t := j.stillStep()
	if p.runs != nil {
		if err := p.runs.checkStep(parameter, t); err != nil {
			return err
		}
	}
	if err := p.settleAt(ctx, t); err != nil {
		return err
	}
	return p.encode(out, j.Format, caption.Process(j.model.Setup)+", step "+strconv.Itoa(t))
}
