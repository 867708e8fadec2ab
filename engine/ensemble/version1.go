package ensemble

import (
	"context"
	"encoding/json"
	"errors"
	"slices"

	"rsrlab/engine/graph"
)

// version1Layout is the grid and the columns of a version 1 file, which stores neither.
func version1Layout(spec Spec, size int) layout {
	l := layout{
		grid:    baseGrid(size),
		columns: []string{"runs", "t", "m_max", "m_second", "m2", "m2_ex", "m_max_squared"},
	}
	if spec.X != "" {
		l.grid = spec.Grid(size)
	}
	if spec.Degrees {
		l.columns = append(l.columns, "k_max", "k_second", "k_mean", "k2", "k_max_squared", "unfinished_runs", "kappa", "kappa_squared")
	}
	return l
}

// quickWork is the nodes and links that runs get through in about a tenth of a second.
const quickWork = 3_000_000

func parseVersion1(f *file) (*Result, error) {
	var spec Spec
	if err := json.Unmarshal(f.Parameters, &spec); err != nil {
		return nil, errors.New("its parameters cannot be read")
	}
	r, err := f.result(spec, func(stored fileEnsemble) layout { return version1Layout(spec, stored.Size) })
	if err != nil {
		return nil, err
	}
	r.unverified = true
	e := r.smallestWithRuns()
	if e != nil && spec.Network == "" && spec.runCost(e.Size) <= quickWork {
		if err := r.Verify(context.Background(), nil); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// Verify checks that runs from a version 1 file, whose checksums leave out the
// parameters, are what those parameters give. It repeats a few runs of the
// smallest size, and does nothing for any other result. network is the user's, for
// the models that take one.
//
// Parse calls it where that is quick, and Run always does.
func (r *Result) Verify(ctx context.Context, network *graph.Graph) error {
	stored := r.smallestWithRuns()
	if !r.unverified || stored == nil {
		return nil
	}
	// A whole block shows any change. A single run shows one of the graphs or the steps.
	first := stored.ends[0].Run
	block := (first / r.Spec.PerGraph) >> stored.blockShift
	blockEnd := min(int64(block+1)<<stored.blockShift*int64(r.Spec.PerGraph), int64(stored.Next))
	piece := Piece{Spec: r.Spec, Size: stored.Size, From: first, To: int(blockEnd), Shard: r.Shard}
	wholeBlock := int64(r.Shard.Runs(piece.To, r.Spec.PerGraph))*r.Spec.runCost(stored.Size) <= quickWork
	if !wholeBlock {
		piece.To = first + 1
	}

	worker := Worker{Network: network}
	repeated, err := worker.compute(ctx, piece, stored.layout)
	if err != nil {
		return err
	}
	same := repeated.Runs() > 0 && repeated.ends[0] == stored.ends[0]
	if same && wholeBlock {
		same = block < len(stored.blocks) && slices.Equal(repeated.totals(), stored.blocks[block])
	}
	if !same {
		return errors.New("its parameters do not give its runs, so they were changed after it was saved")
	}
	r.unverified = false
	return nil
}

func (r *Result) smallestWithRuns() *Ensemble {
	for _, e := range r.bySize() {
		if e.Runs() > 0 {
			return e
		}
	}
	return nil
}

// totals adds all blocks.
func (e *Ensemble) totals() []sum {
	totals := make([]sum, e.blockLength())
	for _, block := range e.blocks {
		addSums(totals, block)
	}
	return totals
}
