package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
	"rsrlab/engine/scaling"
)

func infoCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "info FILE",
		Short: "Say what a network file holds, as JSON",
		Long: `Read a network file and say what it holds, what was dropped or ignored, and what was
assumed. The format is found from the content, also inside an archive or a workbook.

If a table has several plausible readings, the exit status is 1, and the JSON lists them,
likeliest first, each with its counts and the flags that select it.`,
		Example: "  rsr info as20000102.txt.gz\n  rsr info contacts.tsv --columns 2,3",
		Args:    cli.Files(1, 1, "one network file"),
	}
	v := cli.Flags(cmd, graphio.Params())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		n, err := cli.LoadNetwork(cmd.Context(), args[0], v)
		if readings := graphio.ReadingsOf(err); readings != nil {
			return errors.Join(err, printJSON(cmd, map[string]any{"readings": readings}))
		}
		if err != nil {
			return err
		}
		return printJSON(cmd, n.Info)
	}
	return cmd
}

type comparison struct {
	N0      float64  `json:"n0"`
	XStar   *float64 `json:"x_star"`
	XStarSE *float64 `json:"x_star_se"`
}

func compareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare FILE",
		Short: "Set a network's transition beside two null models, as JSON",
		Long: `Print the effective transition x* (the peak of m2_ex) of a network, of its
degree-preserving rewirings and of random graphs of its size, with the mean-field x_c
of its degrees. rsr run --graph FILE --null rewired gives a null model's curves.`,
		Example: "  rsr compare power.gml --runs 1000",
		Args:    cli.Files(1, 1, "one network file"),
	}
	v := cli.Flags(cmd, sourceParams(slices.Concat(param.Table{runsParam("400")}, jobParams()), "model", "graph", "k", "m", "n", "sizes"))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		v["graph"] = args[0]
		s, err := openSource(cmd, v)
		if err != nil {
			return err
		}
		if s.network == nil {
			return cli.Usage(fmt.Errorf("%s needs one network file", cmd.Name()))
		}
		report := map[string]any{"mean_field_x_c": meanFieldXC(s.network), "runs": v.Int("runs")}
		for name, model := range map[string]string{"network": engine.OwnNetwork, "rewired": engine.Rewired, "er": engine.MatchedER} {
			r := ensemble.NewResult(ensemble.NewSpec(s.setup.On(s.setup.Network, model), 4, false), s.sizes(), v.Int("runs"))
			if err := (job{cmd: cmd, values: v, source: s, result: r, label: name}).run(); err != nil {
				return err
			}
			c := comparison{N0: r.Ensembles[0].N0()}
			if x, _, err := scaling.Peak(r.Ensembles[0].Curve("m2_ex")); err == nil {
				c.XStar = &x.Value
				c.XStarSE = &x.SE
			} else {
				warn(cmd, "%s has no x*: %v", name, err)
			}
			report[name] = c
		}
		return printJSON(cmd, report)
	}
	return cmd
}
