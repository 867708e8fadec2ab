package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
)

func coarsenCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "coarsen",
		Short: "Write the coarse-grained graph at one step of the traced run",
		Long: `Write the graph of supernodes after --t steps: as GraphML with masses, as a CSV edge
list with masses, or as the CSV table of which supernode holds each node.`,
		Example: "  rsr coarsen --graph power.gml --t 800 --out coarse.graphml\n  rsr coarsen --graph power.gml --t 800 --as members",
		Args:    cli.Files(0, 0, "only flags"),
	}
	v := cli.Flags(cmd, sourceParams(param.Table{
		{Name: "t", Help: "the number of steps", Default: "0", Kind: param.Int, Max: 1e9},
		targetsParam(),
		{Name: "as", Help: "what to write", Default: "graphml", Kind: param.Choice, Choices: graphio.CoarseFormats()},
		{Name: "out", Help: "the file to write, in place of standard output", Kind: param.Text},
	}, "sizes"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		r, err := startRun(cmd, v)
		if err != nil {
			return err
		}
		t := v.Int("t")
		for range t {
			stepped := r.step()
			if !stepped {
				return cli.Usage(fmt.Errorf("t must be at most %d, where this run ends, not %d", r.process.T(), t))
			}
		}
		write := func(w io.Writer) error {
			hasLinks := !r.setup.Annealed()
			return graphio.Coarsen(&r.process, r.graph, r.names, hasLinks).Write(w, v["as"])
		}
		if v["out"] == "" {
			return write(cmd.OutOrStdout())
		}
		return atomicfile.Write(v["out"], write)
	}
	return cmd
}
