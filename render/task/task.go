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
	"rsrlab/render/task/compute"
)

// Runner answers one request at a time, and keeps what later ones can reuse.
type Runner struct {
	// StartVideo, if set, starts an encoder for exports of MP4 files. Both sides of
	// a frame are even.
	StartVideo func(ctx context.Context, width, height, framesPerSecond int) (VideoEncoder, error)

	compute compute.Runner
}

// A VideoEncoder takes frames with Add(*image.RGBA) error, and returns an MP4 file
// from Finish() ([]byte, error).
type VideoEncoder = export.VideoEncoder

// NewRunner returns a runner that knows nothing yet.
func NewRunner() *Runner { return &Runner{} }

// Do carries out a request and returns the final reply, which also reports any
// failure. It calls progress with interim replies, and returns early if ctx ends.
func (r *Runner) Do(ctx context.Context, request []byte, progress func([]byte)) []byte {
	m := job.Decode(request)
	if !m.NeedsTools() {
		return r.compute.Do(ctx, request)
	}
	// The first reply tells the app that the tools have loaded.
	progress((&job.Message{}).Encode())
	reply, err := r.useTools(ctx, m, everyPerCent(progress))
	if err != nil {
		reply = &job.Message{Error: err.Error(), Readings: graphio.ReadingsOf(err)}
	}
	return reply.Encode()
}

// everyPerCent returns a function that sends the share of the work that is done,
// whenever that has grown by a hundredth.
func everyPerCent(send func([]byte)) func(share float64) {
	sent := 0.0
	return func(share float64) {
		if share >= sent+0.01 {
			sent = share
			send((&job.Message{Progress: share}).Encode())
		}
	}
}

func (r *Runner) useTools(ctx context.Context, m *job.Message, progress func(float64)) (*job.Message, error) {
	switch {
	case m.Question != nil:
		m.Question.Ensembles = m.Ensembles
		return &job.Message{Answer: analysis.Answer(ctx, *m.Question)}, nil
	case m.Open != nil && ensemble.IsResult(m.Data):
		return openResult(m.Data)
	case m.Open != nil:
		m.Open.Progress = progress
		return openNetwork(ctx, m.Data, graphio.Options(*m.Open))
	case m.Export != nil:
		work := export.Job{Export: *m.Export, Network: m.Network, Ensembles: m.Ensembles, Progress: progress, StartVideo: r.StartVideo}
		file, err := work.Run(ctx)
		return &job.Message{Name: file.Name, MediaType: file.MediaType, Data: file.Data}, err
	}
	// The request was garbled, and Decode has said how.
	return nil, errors.New(m.Error)
}

func openNetwork(ctx context.Context, data []byte, options graphio.Options) (*job.Message, error) {
	network, err := graphio.Read(ctx, data, options)
	if err != nil {
		return nil, err
	}
	return &job.Message{Network: network.Netfile(), Fingerprint: network.Graph.Fingerprint()}, nil
}

func openResult(data []byte) (*job.Message, error) {
	result, err := ensemble.Parse(data)
	if err != nil {
		return nil, err
	}
	if result.Shard.Count > 0 {
		return nil, fmt.Errorf("it is only shard %v; join the shards with rsr merge first", result.Shard)
	}
	return &job.Message{Ensembles: result.Ensembles}, nil
}
