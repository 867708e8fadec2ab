package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/paper/exponents"
	"rsrlab/engine/param"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/transition"
)

// openResult reads a result file, and warns if it is not a whole job.
func openResult(cmd *cobra.Command, path string) (*ensemble.Result, error) {
	r, err := cli.LoadResult(path)
	if err != nil {
		return nil, err
	}
	if !r.Finished() {
		warn(cmd, "%s is a checkpoint, with fewer runs than were asked for", path)
	}
	if r.Shard.Count > 0 {
		warn(cmd, "%s is only shard %v", path, r.Shard)
	}
	return r, nil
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
  slopes     effective exponents from each pair of neighbouring sizes
  exponents  the paper's Table I, measured on this result`,
		Example: "  rsr table er.json --table masses",
		Args:    cli.Files(1, 1, "one result file"),
	}
	v := cli.Flags(cmd, param.Table{{Name: "table", Help: "the table", Default: "curves", Kind: param.Choice, Choices: append(ensemble.Tables(), "slopes", "exponents")}})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r, err := openResult(cmd, args[0])
		if err != nil {
			return err
		}
		if v["table"] == "slopes" {
			return writeSlopes(cmd, r)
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

func writeSlopes(cmd *cobra.Command, r *ensemble.Result) error {
	slopes := transition.Slopes(r.Ensembles)
	if !slices.ContainsFunc(slopes, func(s transition.Slope) bool { return len(s.Pairs) > 0 }) {
		return fmt.Errorf("%w: slopes need two sizes with at least %d graphs each, on a grid that covers the transition",
			scaling.ErrTooLittleData, scaling.MinBlocks)
	}
	return transition.WriteSlopes(cmd.OutOrStdout(), slopes)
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
		if err := mayReplace(v["out"], merged); err != nil {
			return fmt.Errorf("%s was left as it is: %w", v["out"], err)
		}
		return atomicfile.Write(v["out"], merged.Write)
	}
	return cmd
}

// mayReplace returns nil if writing a result over a file would lose nothing.
func mayReplace(path string, r *ensemble.Result) error {
	info, err := os.Stat(path)
	hasContent := err == nil && info.Size() > 0
	if !hasContent {
		return nil
	}
	earlier, err := cli.LoadResult(path)
	if err != nil {
		return err
	}
	return r.Continues(earlier)
}
