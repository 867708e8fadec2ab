package main

import (
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
	"rsrlab/render/internal/state"
)

// The limits of an export's width and height.
const (
	leastSide = 160
	mostSide  = 4000
)

// addExportFlags gives an export the viewer's parameters and its own. Of those that
// suit only some exports, uses lists the ones that apply.
func addExportFlags(cmd *cobra.Command, uses []string) param.Values {
	const mostSteps = 1e9
	table := slices.Concat(param.Table{
		{Name: "out", Help: "where to write; a file's extension gives its format", Kind: param.Text},
		{Name: "width", Help: "in pixels, or 0 for the usual", Default: "0", Kind: param.Int, Max: mostSide},
		{Name: "height", Help: "in pixels, or 0 for the usual", Default: "0", Kind: param.Int, Max: mostSide},
		{Name: "from", Help: "the first step (--t does the same)", Default: "0", Kind: param.Int, Max: mostSteps},
		{Name: "to", Help: "the last step, or 0 for the end of the run", Default: "0", Kind: param.Int, Max: mostSteps},
		{Name: "runs", Help: "runs of each ensemble that has to be computed", Default: "256", Kind: param.Int, Min: 2, Max: ensemble.MaxRuns},
	}, state.Table())

	onlyOnScreen := []string{"file", "play", "precision", "loop"}
	onlyWhereUsed := []string{"from", "to", "runs", "panels", "figure", "embed", "stops"}
	table = slices.DeleteFunc(table, func(p param.Param) bool {
		return slices.Contains(onlyOnScreen, p.Name) || slices.Contains(onlyWhereUsed, p.Name) && !slices.Contains(uses, p.Name)
	})
	values := cli.Flags(cmd, table)
	// Scripts may pass these to any export, so where they do not apply they only get a warning.
	for _, name := range []string{"sizes", "collapse", "toggled", "speed", "view", "tour"} {
		cmd.Flags().Lookup(name).Hidden = !slices.Contains(uses, name)
	}
	return values
}

// noteUnused records why some flags, if they were given, had no effect.
func (x *exporting) noteUnused(reason string, flags ...string) {
	if x.unused == nil {
		x.unused = map[string]string{}
	}
	for _, flag := range flags {
		x.unused[flag] = reason
	}
}

func (x *exporting) warnOfUnusedFlags() {
	setup := x.start.state.Run.Setup()
	for _, name := range []string{"k", "m", "b", "target"} {
		if !setup.Uses(name) {
			x.noteUnused("this model or rule has no such parameter", name)
		}
	}
	switch {
	case x.Network != nil:
		x.noteUnused("the network file gives the graph", "model", "n", "k", "m", "sizes")
	case x.Spec != nil:
		x.noteUnused("the result file gives the model", "model", "k", "m", "rule", "b", "target", "mass", "seed", "sizes")
	}
	if x.Network == nil {
		for _, p := range graphio.Params() {
			x.noteUnused("no network file is read", p.Name)
		}
	}
	if x.Format == "csv" {
		x.noteUnused("a table has no looks", "width", "height", "theme", "text")
	}
	x.cmd.Flags().Visit(func(flag *pflag.Flag) {
		reason := x.unused[flag.Name]
		if flag.Hidden {
			reason = "it does not apply to export " + x.cmd.Name()
		}
		if reason != "" {
			x.Warn("--" + flag.Name + " has no effect: " + reason)
		}
	})
}
