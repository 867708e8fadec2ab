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
	// Progress, if set, is called after each piece. Nothing changes the result
	// during the call, so it may be saved. An error from it ends the work.
	Progress func() error
}

// A task is a piece on its way to a worker, and its runs on their way back.
type task struct {
	piece  Piece
	layout layout
	into   *Ensemble

	done chan struct{} // closed once runs or err is set
	runs *Ensemble
	err  error
}

// Run brings each ensemble to its goal, in turn. Pieces are added in order, so
// after an error or a cancellation the result is one that can be resumed. It then
// returns at once, while the workers finish their graphs and stop.
func (r *Result) Run(ctx context.Context, o Options) error {
	if err := r.check(); err != nil {
		return err
	}
	if !r.Finished() {
		if err := r.Verify(ctx, o.Network); err != nil {
			return err
		}
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	workers := max(o.Workers, 1)
	mostPending := 4 * workers // bounds how far the workers get ahead of the slowest
	queue := make(chan *task, mostPending)
	defer close(queue)
	for range workers {
		go computeTasks(ctx, queue, o.Network)
	}

	pending := make(chan *task, mostPending) // the same tasks, to be collected in order
	for e, piece := range r.pieces(workers) {
		if len(pending) == mostPending {
			if err := collect(ctx, <-pending, o.Progress); err != nil {
				return err
			}
		}
		t := &task{piece: piece, layout: e.layout, into: e, done: make(chan struct{})}
		queue <- t
		pending <- t
	}
	close(pending)
	for t := range pending {
		if err := collect(ctx, t, o.Progress); err != nil {
			return err
		}
	}
	return nil
}

func computeTasks(ctx context.Context, queue <-chan *task, network *graph.Graph) {
	worker := Worker{Network: network}
	for t := range queue {
		t.runs, t.err = worker.compute(ctx, t.piece, t.layout)
		close(t.done)
	}
}

// collect waits for a task and adds its runs.
func collect(ctx context.Context, t *task, progress func() error) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-t.done:
	}
	if t.err != nil {
		return t.err
	}
	t.into.Add(t.runs)
	if progress == nil {
		return nil
	}
	return progress()
}

// pieces cuts the remaining work into parts.
func (r *Result) pieces(workers int) iter.Seq2[*Ensemble, Piece] {
	return func(yield func(*Ensemble, Piece) bool) {
		for _, e := range r.Ensembles {
			span := r.pieceSpan(e, workers)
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

// pieceSpan returns how many run numbers a piece covers, other shards' included.
// A piece takes about a tenth of a second, but leaves work for every worker, and
// does not split a graph's runs unless there are many.
func (r *Result) pieceSpan(e *Ensemble, workers int) int {
	const runsWorthAGraph = 16
	shards := r.Shard.parts()
	quickRuns := int(quickWork / r.Spec.runCost(e.Size))
	fairShare := (e.Goal - e.Next) / (shards * workers)
	runs := max(min(quickRuns, fairShare), 1)

	perGraph := r.Spec.PerGraph
	if perGraph > max(runs, runsWorthAGraph) {
		return max(runs, runsWorthAGraph)
	}
	graphs := max(runs/perGraph, 1)
	return graphs * perGraph * shards
}
