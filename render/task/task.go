// Package task does the app's background work. A host gives each of its workers
// one Runner, and carries opaque messages between it and the app.
package task

import (
	"context"
	"errors"
	"fmt"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/render/internal/analysis"
	"rsrlab/render/internal/export"
	"rsrlab/render/internal/job"
)

// Runner answers one request at a time, and keeps what later ones can reuse.
type Runner struct{ worker ensemble.Worker }

// NewRunner returns a runner that knows nothing yet.
func NewRunner() *Runner { return &Runner{} }

// Do carries out a request and returns the final reply, which also reports any
// failure. It calls progress with interim replies, and returns early if ctx ends.
func (r *Runner) Do(ctx context.Context, request []byte, progress func([]byte)) []byte {
	told := 0.0
	reply, err := r.do(ctx, job.Decode(request), func(share float64) {
		if share >= told+0.01 {
			told = share
			progress((&job.Message{Progress: share}).Encode())
		}
	})
	if err != nil {
		reply = &job.Message{Error: err.Error()}
	}
	return reply.Encode()
}

func (r *Runner) do(ctx context.Context, m *job.Message, progress func(float64)) (*job.Message, error) {
	switch {
	case m.Piece != nil:
		if m.Network != nil {
			r.worker.Network = m.Network.Graph
		}
		e, err := r.worker.Compute(ctx, *m.Piece)
		return &job.Message{Ensembles: []*ensemble.Ensemble{e}}, err
	case m.Question != nil:
		m.Question.Ensembles = m.Ensembles
		return &job.Message{Answer: analysis.Answer(ctx, *m.Question)}, nil
	case m.Open != nil:
		m.Open.Progress = progress
		return open(ctx, m.Data, *m.Open)
	case m.Export != nil:
		file, err := (&export.Job{Export: *m.Export, Network: m.Network, Ensembles: m.Ensembles, Progress: progress}).Run(ctx)
		return &job.Message{Name: file.Name, MediaType: file.MediaType, Data: file.Data}, err
	}
	return nil, errors.New(m.Error)
}

// open reads a result or a network, whichever the data is.
func open(ctx context.Context, data []byte, o graphio.Options) (*job.Message, error) {
	if !ensemble.IsResult(data) {
		network, err := graphio.Read(ctx, data, o)
		if err != nil {
			return nil, err
		}
		return &job.Message{Network: network, Fingerprint: network.Graph.Fingerprint()}, nil
	}
	result, err := ensemble.Parse(data)
	if err != nil {
		return nil, err
	}
	if result.Shard.Count > 0 {
		return nil, fmt.Errorf("it is only shard %v; join the shards with rsr merge first", result.Shard)
	}
	return &job.Message{Ensembles: result.Ensembles}, nil
}
