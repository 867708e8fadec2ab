package ensemble

import (
	"context"
	"iter"

	"rsrlab/engine/graph"
)

// Options say how Run works. None of them changes the numbers.
type Options struct {
	Workers int
	// Network is the user's connected network, for the models that take one.
	Network *graph.Graph
	// Progress, if set, is called after each piece, with the result whole and at
	// rest. An error from it ends the work.
	Progress func() error
}

// Run brings each ensemble to its goal, smallest first. Pieces are added in
// order, so after an error or a cancellation the result is one that can be resumed.
// It then returns at once, while the workers finish their graphs and stop.
func (r *Result) Run(ctx context.Context, o Options) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	type job struct {
		piece Piece
		into  *Ensemble
		out   *Ensemble
		done  chan error
	}
	workers := max(o.Workers, 1)
	// The capacity bounds how far the workers run ahead of the slowest.
	todo := make(chan *job, 4*workers)
	defer close(todo)
	for range workers {
		go func() {
			w := Worker{Network: o.Network}
			for j := range todo {
				err := ctx.Err()
				if err == nil {
					j.out, err = w.Compute(ctx, j.piece)
				}
				j.done <- err
			}
		}()
	}

	var pending []*job
	collect := func(keep int) error {
		for ; len(pending) > keep; pending = pending[1:] {
			select {
			case <-ctx.Done():
				return ctx.Err()
			case err := <-pending[0].done:
				if err != nil {
					return err
				}
			}
			pending[0].into.Add(pending[0].out)
			if pending[0] = nil; o.Progress != nil {
				if err := o.Progress(); err != nil {
					return err
				}
			}
		}
		return nil
	}
	for e, piece := range r.pieces(workers) {
		j := &job{piece: piece, into: e, done: make(chan error, 1)}
		todo <- j
		pending = append(pending, j)
		if err := collect(cap(todo) - 1); err != nil {
			return err
		}
	}
	return collect(0)
}

// pieces cuts the remaining work into parts of about a tenth of a second, but
// does not split a graph's runs unless there are many.
func (r *Result) pieces(workers int) iter.Seq2[*Ensemble, Piece] {
	const linksAPiece, runsWorthAGraph = 1_500_000, 16
	return func(yield func(*Ensemble, Piece) bool) {
		for _, e := range r.Ensembles {
			per, shards := r.Spec.PerGraph, max(r.Shard.Count, 1)
			cost := max(r.Spec.Links(e.Size), int64(e.Size)) + 1000
			runs := max(min(int(linksAPiece/cost), (e.Goal-e.Next)/(shards*workers)), 1)
			span := max(runs, runsWorthAGraph)
			if span >= per {
				span = max(runs/per, 1) * per * shards
			}
			for from := e.Next; from < e.Goal; {
				to := min((from/span+1)*span, e.Goal)
				if !yield(e, Piece{Spec: r.Spec, Size: e.Size, From: from, To: to, Shard: r.Shard}) {
					return
				}
				from = to
			}
		}
	}
}
