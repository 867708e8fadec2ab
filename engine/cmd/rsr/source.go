package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/cli"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
)

// sourceParams returns the model's parameters, without the named ones, then the
// command's own, and then those for reading a file.
func sourceParams(own param.Table, without ...string) param.Table {
	model := slices.DeleteFunc(param.Model(), func(p param.Param) bool { return slices.Contains(without, p.Name) })
	return slices.Concat(model, own, graphio.Params())
}

// A source is where a command's graphs come from: a model, or a user's network.
type source struct {
	setup engine.Setup
	// network is nil for a model.
	network *graph.Graph
	names   graphio.Names
}

func openSource(cmd *cobra.Command, v param.Values) (source, error) {
	s := source{setup: engine.NewSetup(v)}
	if v["graph"] == "" {
		if cmd.Flags().Changed("graph") || cmd.Flags().Changed("null") {
			return s, cli.Usage(errors.New("--graph needs the name of a network file, and --null needs --graph"))
		}
		return s, nil
	}
	if cmd.Flags().Changed("model") {
		return s, cli.Usage(errors.New("give --graph or --model, not both"))
	}
	n, err := cli.LoadNetwork(cmd.Context(), v["graph"], v)
	if err != nil {
		return s, err
	}
	for _, sentence := range n.Info.Summary() {
		warn(cmd, "%s", sentence)
	}
	for _, name := range []string{"n", "sizes", "k", "m"} {
		if cmd.Flags().Changed(name) {
			warn(cmd, "--%s is ignored, since the network is given", name)
		}
	}
	model := map[string]string{"": engine.OwnNetwork, "none": engine.OwnNetwork, "rewired": engine.Rewired, "er": engine.MatchedER}[v["null"]]
	return source{s.setup.On(n.Graph.Fingerprint(), model), n.Graph, n.Names}, nil
}

// sizes returns the wanted sizes, or a network's own.
func (s source) sizes(wanted ...int) []int {
	if s.network != nil {
		return []int{s.network.Nodes()}
	}
	return wanted
}

func (s source) links() int64 {
	if s.network == nil {
		return 0
	}
	return int64(s.network.Links())
}
