// Package compute does the background work that the first screen needs: pieces of
// ensembles, and theory curves. It links no fits, file readers or exports, so a
// program made of it is a small download. Package task does all the work.
package compute

import (
	"context"

	"rsrlab/engine/ensemble"
	"rsrlab/render/internal/prediction"
	"rsrlab/render/internal/wire"
)

// request and reply are parts of a job.Message, whose package links the figures.
type request struct {
	Piece  *ensemble.Piece
	Theory *prediction.Question
}

type reply struct {
	Error      string             `json:",omitempty"`
	Prediction *prediction.Answer `json:",omitempty"`
}

// A Runner answers one request at a time, and keeps its network, its last graph and
// its memory for the next. The zero value is ready for use.
type Runner struct{ worker ensemble.Worker }

// Do carries out a request and returns the reply, which also reports any failure.
// It returns early if ctx ends.
func (r *Runner) Do(ctx context.Context, message []byte) []byte {
	var asked request
	bulk, err := wire.Decode(message, &asked)
	switch {
	case err != nil:
		return failure(err.Error())
	case asked.Piece != nil:
		if bulk.Network != nil {
			r.worker.Network = bulk.Network.Graph
		}
		runs, err := r.worker.Compute(ctx, *asked.Piece)
		if err != nil {
			return failure(err.Error())
		}
		return wire.Encode(reply{}, wire.Bulk{Ensembles: []*ensemble.Ensemble{runs}})
	case asked.Theory != nil:
		return wire.Encode(reply{Prediction: prediction.Solve(ctx, *asked.Theory)}, wire.Bulk{})
	}
	return failure("this worker only computes ensembles and theory")
}

func failure(cause string) []byte { return wire.Encode(reply{Error: cause}, wire.Bulk{}) }
