package main

import (
	"errors"
	"fmt"
	"math"
	"os"

	"github.com/spf13/cobra"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/paper/exponents"
	"rsrlab/engine/param"
)

// openResult reads a result file, and warns if it is not a whole job.
func openResult(cmd *cobra.Command, path string) (*ensemble.Result, error) {
	r, err := cli.LoadResult(path)
	if err == nil && !r.Finished() {
		warn(cmd, "%s is a checkpoint, with fewer runs than were asked for", path)
	}
	if err == nil && r.Shard.Count > 0 {
		warn(cmd, "%s is only shard %v", path, r.Shard)
	}
	return r, err
}

func tableCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table FILE",
		Short: "Print one of a result's tables as CSV",
		Long: `Print one of a result's tables as CSV:
  curves     the means and standard errors at each x, as rsr run prints them
  masses     the mass distribution at each x, in logarithmic bins
  degrees    the same for degrees
  ends       each run's end time, last size and hits on the hub
  variances  the variances of m_max, k_max and kappa
  extras     m_ratio, which is m_second/m_max, and k_mean_near
  exponents  the paper's Table I, measured on this result`,
		Example: "  rsr table er.json --table masses",
		Args:    cli.Files(1, 1, "one result file"),
	}
	v := cli.Flags(cmd, param.Table{{Name: "table", Help: "the table", Default: "curves", Kind: param.Choice, Choices: append(ensemble.Tables(), "exponents")}})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r, err := openResult(cmd, args[0])
		if err != nil {
			return err
		}
		if v["table"] != "exponents" {
			return r.WriteTable(cmd.OutOrStdout(), v["table"])
		}
		rows := exponents.Measure(cmd.Context(), r.Ensembles, r.Ensembles)
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		return paper.WriteTable(cmd.OutOrStdout(), rows, paper.Published(r.Spec.Setup))
	}
	return cmd
}

func mergeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "merge FILE… --out FILE",
		Short:   "Join the shards of a job into one result",
		Long:    "Join the finished shards of a job. The result is the same as from one process.",
		Example: "  rsr merge part*.json --out er.json",
		Args:    cli.Files(1, math.MaxInt, "the shards' result files"),
	}
	v := cli.Flags(cmd, param.Table{{Name: "out", Help: "the result file to write", Kind: param.Text}})
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		if v["out"] == "" {
			return cli.Usage(errors.New("merge needs --out FILE"))
		}
		merged, err := ensemble.Merge(paths, cli.LoadResult)
		if err != nil {
			return err
		}
		if info, err := os.Stat(v["out"]); err == nil && info.Size() > 0 {
			// Only a file that the merged result contains may be replaced.
			earlier, err := cli.LoadResult(v["out"])
			if err == nil {
				err = merged.Continues(earlier)
			}
			if err != nil {
				return fmt.Errorf("%s was left as it is: %w", v["out"], err)
			}
		}
		return atomicfile.Write(v["out"], merged.Write)
	}
	return cmd
}
