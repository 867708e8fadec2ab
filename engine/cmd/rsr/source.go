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

// openSource reads the network, if the values name one, and warns of the flags
// that have no effect.
func openSource(cmd *cobra.Command, v param.Values) (source, error) {
	s := source{setup: engine.NewSetup(v)}
	if v["graph"] == "" {
		if cmd.Flags().Changed("graph") || cmd.Flags().Changed("null") {
			return s, cli.Usage(errors.New("--graph needs the name of a network file, and --null needs --graph"))
		}
		warnOfIgnoredFlags(cmd, s.setup, "the model is "+s.setup.Model)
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
	s.setup = s.setup.On(n.Graph.Fingerprint(), networkModel(v["null"]))
	s.network = n.Graph
	s.names = n.Names
	warnOfIgnoredFlags(cmd, s.setup, "the network is given")
	return s, nil
}

// networkModel returns the model for a value of --null.
func networkModel(null string) string {
	switch null {
	case "rewired":
		return engine.Rewired
	case "er":
		return engine.MatchedER
	}
	return engine.OwnNetwork
}

// warnOfIgnoredFlags leaves out b and target, which Setup.Check refuses instead.
func warnOfIgnoredFlags(cmd *cobra.Command, setup engine.Setup, reason string) {
	for _, name := range []string{"n", "sizes", "k", "m"} {
		if cmd.Flags().Changed(name) && !setup.Uses(name) {
			warn(cmd, "--%s is ignored, since %s", name, reason)
		}
	}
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
