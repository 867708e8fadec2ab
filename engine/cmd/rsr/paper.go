package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/paper/exponents"
	"rsrlab/engine/param"
)

func paperCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "paper --out DIR",
		Short: "Compute every ensemble of the paper's figures, and Table I",
		Long: `Compute the ensembles behind the 24 figures of Bizhani, Grassberger and Paczuski,
Phys. Rev. E 84, 066111 (2011), as result files in DIR, and write table1.csv. On two
cores quick takes a few minutes and full about six times as long. The same command resumes.`,
		Example: "  rsr paper --out paper && rsr-view export paper paper",
		Args:    cli.Files(0, 0, "only flags"),
	}
	seed, _ := param.Model().Lookup("seed")
	v := cli.Flags(cmd, slices.Concat(param.Table{
		{Name: "effort", Help: "how far to go in size and runs", Default: "quick", Kind: param.Choice, Choices: []string{"quick", "full"}},
		{Name: "out", Help: "the directory to write", Kind: param.Text},
		seed,
	}, jobParams()))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if v["out"] == "" {
			return cli.Usage(errors.New("paper needs --out DIR"))
		}
		if err := os.MkdirAll(v["out"], 0o777); err != nil {
			return err
		}
		done := map[paper.Series][]*ensemble.Ensemble{}
		for _, s := range paper.All() {
			r := s.Job(uint64(v.Int("seed")), v["effort"] == "full")
			series := job{cmd: cmd, values: v, result: r, out: filepath.Join(v["out"], string(s)+".json"), label: string(s)}
			if err := series.run(); err != nil {
				return err
			}
			done[s] = r.Ensembles
		}
		rows := exponents.Measure(cmd.Context(), done[paper.Masses], done[paper.Degrees])
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		write := func(w io.Writer) error { return paper.WriteTable(w, rows, true) }
		if err := atomicfile.Write(filepath.Join(v["out"], "table1.csv"), write); err != nil {
			return err
		}
		return write(cmd.OutOrStdout())
	}
	return cmd
}
