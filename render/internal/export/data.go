package export

import (
	"bytes"
	"errors"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio"
	"rsrlab/render/internal/scene"
)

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
		names = graphio.Names(j.Network.Names)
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
