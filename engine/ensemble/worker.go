package ensemble

import (
	"context"
	"fmt"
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

func (p Piece) check() error {
	if p.From < 0 || p.To < p.From {
		return fmt.Errorf("a piece cannot have the runs from %d to %d", p.From, p.To)
	}
	if err := p.Shard.check(); err != nil {
		return err
	}
	return p.Spec.Check(p.Size)
}

// A Worker computes pieces, one at a time, and keeps its memory between them.
type Worker struct {
	// Network is the user's connected network, for the models that take one.
	Network *graph.Graph

	builder graph.Builder
	process engine.Process

	graph   *graph.Graph
	graphID graphID
	// meanFieldXC caches jointX for the graph. It is 0 until that is called.
	meanFieldXC float64
}

type graphID struct {
	setup  engine.Setup
	size   int
	number int
}

// Compute runs a piece.
func (w *Worker) Compute(ctx context.Context, p Piece) (*Ensemble, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	return w.compute(ctx, p, p.Spec.layout(p.Size))
}

// compute runs a valid piece, and measures what the layout asks for.
func (w *Worker) compute(ctx context.Context, p Piece, l layout) (*Ensemble, error) {
	e := newEnsemble(p.Spec, p.Size, l)
	recorder, err := newRecorder(e, &w.process)
	if err != nil {
		return nil, err
	}
	for run := p.From; run < p.To; run++ {
		number := run / p.Spec.PerGraph
		if !p.Shard.holds(number) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := w.loadGraph(graphID{setup: p.Spec.Setup, size: p.Size, number: number}); err != nil {
			return nil, err
		}
		if err := w.measure(ctx, recorder, run); err != nil {
			return nil, err
		}
	}
	e.Next, e.Goal = p.To, p.To
	return e, nil
}

// loadGraph makes a graph, unless it is the one that w has.
func (w *Worker) loadGraph(id graphID) error {
	if id.setup.OneGraph() {
		id.number = 0
	}
	if w.graph != nil && id == w.graphID {
		return nil
	}
	if id.size != w.graphID.size {
		*w = Worker{Network: w.Network} // so that two sizes never take memory at once
	}
	// A graph is made between runs, so the two can share their memory.
	links := int(id.setup.Links(id.size))
	if w.Network != nil && id.setup.Network != "" {
		links = w.Network.Links()
	}
	if id.setup.Model != engine.OwnNetwork {
		w.builder.Scratch = w.process.Reserve(id.setup.MostNodes(id.size), links)
	}
	var err error
	w.graph, err = id.setup.Graph(&w.builder, w.Network, id.size, id.number)
	w.graphID = id
	w.meanFieldXC = 0
	return err
}

// jointX is where pairs of mass and degree are counted: at the graph's mean-field
// x_c, or at ½ if it has none.
func (w *Worker) jointX() float64 {
	if w.meanFieldXC != 0 {
		return w.meanFieldXC
	}
	var pairs int64
	for v := range int32(w.graph.Nodes()) {
		k := int64(w.graph.Degree(v))
		pairs += k * (k - 1)
	}
	ends := float64(len(w.graph.Ends))
	w.meanFieldXC = theory.MeanField{K0: ends / float64(w.graph.Nodes()), U0: float64(pairs) / ends}.XC()
	if math.IsNaN(w.meanFieldXC) {
		w.meanFieldXC = 0.5
	}
	return w.meanFieldXC
}

// measure makes one run on w's graph, and has it recorded.
func (w *Worker) measure(ctx context.Context, r *recorder, run int) error {
	e := r.ensemble
	detail := engine.Masses
	jointNodes := 0
	if e.Spec.Degrees {
		detail = engine.Degrees
		jointNodes = nodesAt(w.jointX(), w.graph.Nodes())
	}
	p := &w.process
	p.Start(e.Spec.Setup, w.graph, e.Size, run, detail)
	r.start(run, jointNodes)

	dueNodes, dueTime := r.recordDue()
	for p.Step() {
		if p.Nodes() > dueNodes && p.T() < dueTime {
			continue
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		dueNodes, dueTime = r.recordDue()
	}
	r.finish()
	return nil
}
