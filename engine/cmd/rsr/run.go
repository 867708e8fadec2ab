package main

import (
	"slices"

	"github.com/spf13/cobra"

	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/param"
)

func runsParam(runs string) param.Param {
	return param.Param{Name: "runs", Help: "runs of each size", Default: runs, Kind: param.Int, Min: 1, Max: ensemble.MaxRuns}
}

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run",
		Short: "Average many runs, and print the curves as CSV",
		Long: `Average many runs at fixed N, and print each column with its standard error.

With --out the result is also saved, every few seconds. After an interruption the
same command resumes, and a larger --runs extends it. The numbers never depend on
workers, shards or interruptions.`,
		Example: `  rsr run --sizes 1e4,1e5 --runs 1000 --degrees --x 0.9,0.8,0.7
  rsr run --sizes 1e7 --runs 400 --per-graph 4 --shard 0/8 --out part0.json
  rsr run --graph power.gml --runs 1000 --null rewired`,
		Args: cli.Files(0, 0, "only flags"),
	}
	v := cli.Flags(cmd, sourceParams(slices.Concat(param.Table{
		runsParam("100"),
		{Name: "per-graph", Help: "runs that share a graph", Default: "1", Kind: param.Int, Min: 1, Max: ensemble.MaxRuns},
		{Name: "degrees", Help: "also measure degrees, which takes about twice as long", Default: "0", Kind: param.Bool},
		ensemble.XParam(),
		{Name: "shard", Help: "do only part I of N, written I/N with I from 0, for rsr merge", Kind: param.Text},
		{Name: "out", Help: "the result file to save, or to resume", Kind: param.Text},
		{Name: "null", Help: "run a null model of the --graph in its place", Default: "none", Kind: param.Choice, Choices: []string{"none", "rewired", "er"}},
	}, jobParams()), "n"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return runEnsembles(cmd, v) }
	return cmd
}

func runEnsembles(cmd *cobra.Command, v param.Values) error {
	var shard ensemble.Shard
	if cmd.Flags().Changed("shard") {
		var err error
		shard, err = ensemble.ParseShard(v["shard"])
		if err != nil {
			return cli.Usage(err)
		}
	}
	s, err := openSource(cmd, v)
	if err != nil {
		return err
	}
	spec := ensemble.NewSpec(s.setup, v.Int("per-graph"), v.Bool("degrees"))
	spec.X = v["x"]
	result := ensemble.NewResult(spec, s.sizes(v.Ints("sizes")...), v.Int("runs"))
	result.Shard = shard

	j := job{cmd: cmd, values: v, source: s, result: result, out: v["out"]}
	if err := j.run(); err != nil {
		return err
	}
	return result.WriteTable(cmd.OutOrStdout(), "curves")
}
