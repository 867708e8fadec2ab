package main

import (
	"encoding/csv"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/memory"
	"rsrlab/engine/param"
)

func targetsParam() param.Param {
	return param.Param{Name: "targets", Help: "names of the first targets, as a CSV row; later ones are random", Kind: param.Text}
}

// A singleRun is the one that the viewer draws for the same parameters.
type singleRun struct {
	source
	graph   *graph.Graph
	size    int
	process engine.Process
	targets []int32
}

func startRun(cmd *cobra.Command, v param.Values) (*singleRun, error) {
	s, err := openSource(cmd, v)
	if err != nil {
		return nil, err
	}
	size := s.sizes(v.Int("n"))[0]
	if err := s.setup.Check(size); err != nil {
		return nil, cli.Usage(err)
	}
	const bytesPerName = 16
	needed := ensemble.NewSpec(s.setup, 1, true).Bytes(size, s.links()) + bytesPerName*int64(size)
	if _, err := memory.Workers(1, size, needed, memory.Available()); err != nil {
		return nil, err
	}
	g, err := s.setup.Graph(new(graph.Builder), s.network, size, 0)
	if err != nil {
		return nil, err
	}
	r := &singleRun{source: s, graph: g, size: size}
	if err := r.readTargets(v["targets"]); err != nil {
		return nil, cli.Usage(err)
	}
	if err := r.tryTargets(); err != nil {
		return nil, cli.Usage(err)
	}
	r.restart()
	return r, nil
}

func (r *singleRun) restart() { r.process.Start(r.setup, r.graph, r.size, 0, engine.Names) }

// tryTargets makes the given steps, to find an impossible one before anything is printed.
func (r *singleRun) tryTargets() error {
	r.restart()
	for i, target := range r.targets {
		holder, _, _ := r.process.Supernode(target)
		if holder != target {
			return fmt.Errorf("target %q cannot be step %d: by then it is part of %q", r.names.At(target), i+1, r.names.At(holder))
		}
		stepped := r.process.StepOn(target)
		if !stepped {
			return fmt.Errorf("target %q cannot be step %d: the run is over", r.names.At(target), i+1)
		}
	}
	return nil
}

func (r *singleRun) readTargets(list string) error {
	if list == "" {
		return nil
	}
	reader := csv.NewReader(strings.NewReader(list))
	reader.LazyQuotes = true
	reader.TrimLeadingSpace = true
	wanted, err := reader.Read()
	if err != nil {
		return fmt.Errorf("targets must be a comma-separated list of names: %w", err)
	}
	// Only the wanted names are kept, since the graph may have millions.
	const notFound = -1
	nodes := make(map[string]int32, len(wanted))
	for _, name := range wanted {
		nodes[name] = notFound
	}
	for v := range int32(r.graph.Nodes()) {
		name := r.names.At(v)
		if nodes[name] == notFound {
			nodes[name] = v
		}
	}
	for _, name := range wanted {
		if nodes[name] == notFound {
			return fmt.Errorf("target %.60q is not a node of the largest component, whose names are like %q and %q", name, r.names.At(0), r.names.At(1))
		}
		r.targets = append(r.targets, nodes[name])
	}
	return nil
}

// step takes the next of the given targets, or a random one after those.
func (r *singleRun) step() bool {
	if t := r.process.T(); t < len(r.targets) {
		return r.process.StepOn(r.targets[t])
	}
	return r.process.Step()
}
