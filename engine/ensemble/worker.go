package ensemble

import (
	"context"
	"math"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/theory"
)

// A Piece is the runs From ≤ run < To of one size, as far as they are in Shard.
type Piece struct {
	Spec     Spec
	Size     int
	From, To int
	Shard    Shard
}

// A Worker computes pieces, one at a time, and keeps its memory between them.
type Worker struct {
	// Network is the user's connected network, for the models that take one.
	Network *graph.Graph

	builder graph.Builder
	process engine.Process
	graph   *graph.Graph
	made    graphID
	// critical is the graph's mean-field x_c, where (m, k) pairs are counted.
	critical float64
}

type graphID struct {
	setup        engine.Setup
	size, number int
}

// Compute runs a piece.
func (w *Worker) Compute(ctx context.Context, p Piece) (*Ensemble, error) {
	if err := p.Spec.Check(p.Size); err != nil {
		return nil, err
	}
	e := New(p.Spec, p.Size)
	for run := p.From; run < p.To; run++ {
		number := run / p.Spec.PerGraph
		if !p.Shard.holds(number) {
			continue
		}
		if err := w.load(graphID{p.Spec.Setup, p.Size, number}); err != nil {
			return nil, err
		}
		if err := w.measure(ctx, e, run); err != nil {
			return nil, err
		}
	}
	e.Next, e.Goal = p.To, p.To
	return e, nil
}

func (w *Worker) load(id graphID) (err error) {
	if id.setup.OneGraph() {
		id.number = 0
	}
	if w.graph != nil && id == w.made {
		return nil
	}
	if id.size != w.made.size {
		*w = Worker{Network: w.Network} // so that two sizes never take memory at once
	}
	// A graph is made between runs, so the two can share their memory.
	links := int(id.setup.Links(id.size))
	if w.Network != nil && id.setup.Network != "" {
		links = w.Network.Links()
	}
	if id.setup.Model != engine.OwnNetwork {
		w.builder.Scratch = w.process.Reserve(mostNodes(id.setup, id.size), links)
	}
	w.graph, err = id.setup.Graph(&w.builder, w.Network, id.size, id.number)
	w.made, w.critical = id, 0
	return err
}

// criticalPoint is the graph's mean-field x_c, or ½ if it has none.
func (w *Worker) criticalPoint() float64 {
	if w.critical == 0 {
		var pairs int64
		for v := range int32(w.graph.Nodes()) {
			k := int64(w.graph.Degree(v))
			pairs += k * (k - 1)
		}
		ends := float64(len(w.graph.Ends))
		w.critical = theory.MeanField{K0: ends / float64(w.graph.Nodes()), U0: float64(pairs) / ends}.XC()
		if math.IsNaN(w.critical) {
			w.critical = 0.5
		}
	}
	return w.critical
}

// measure makes one run and adds it to e.
func (w *Worker) measure(ctx context.Context, e *Ensemble, run int) error {
	p, n0, number := &w.process, w.graph.Nodes(), run/e.Spec.PerGraph
	r := recorder{e: e, p: p, n0: n0, block: e.block(number), group: number % massGroups}
	detail := engine.Masses
	if e.Spec.Degrees {
		detail, r.jointAt = engine.Degrees, nodesAt(w.criticalPoint(), n0)
	}
	p.Start(e.Spec.Setup, w.graph, e.Size, run, detail)
	for going := true; going; {
		if err := ctx.Err(); err != nil {
			return err
		}
		nodes, t := r.recordDue()
		for going = p.Step(); going && p.Nodes() > nodes && p.T() < t; {
			going = p.Step()
		}
	}
	r.finish(run)
	return nil
}
