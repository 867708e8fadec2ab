package main

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"rsrlab/engine/cli"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
	"rsrlab/engine/theory"
)

// finite returns v, or nil for JSON's null if it is undefined.
func finite(v float64) *float64 {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	return &v
}

type theoryPoint struct {
	X     float64   `json:"x"`
	T     *float64  `json:"t"`
	KMean *float64  `json:"k_mean"`
	U     *float64  `json:"u"`
	K2    *float64  `json:"k2"`
	PK    []float64 `json:"p_k,omitempty"`
}

func theoryCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "theory",
		Short: "Print the mean-field predictions as JSON",
		Long: `Print the mean-field k0, u0 and x_c, which hold for b = 1 and uniform targets. For er
and annealed they are those of an infinite graph; otherwise they come from the degrees
of the traced graph. x_c is null where there is no transition.`,
		Example: "  rsr theory --k 4\n  rsr theory --x 0.9,0.8 --max-degree 30\n  rsr theory --graph power.gml",
		Args:    cli.Files(0, 0, "only flags"),
	}
	v := cli.Flags(cmd, sourceParams(param.Table{
		{Name: "x", Help: "also give t, k_mean, u and k2 at these N/N0", Kind: param.FloatList, AboveMin: true, Max: 1},
		{Name: "max-degree", Help: "also give the degree distribution at each x, up to this degree", Default: "0", Kind: param.Int, Max: 1000},
	}, "sizes", "b", "target", "mass"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		v["b"], v["target"], v["mass"] = "1", "uniform", "unit"
		degrees, err := startingDegrees(cmd, v)
		if err != nil {
			return err
		}
		field, err := theory.FromDegrees(degrees)
		if err != nil {
			return err
		}
		xs := v.Floats("x")
		rows := make([][]float64, len(xs))
		if most := v.Int("max-degree"); most > 0 && len(xs) == 0 {
			return cli.Usage(errors.New("--max-degree needs --x"))
		} else if most > 0 {
			if rows, err = theory.DegreeFlow(degrees, xs, most); err != nil {
				return err
			}
		}
		var flow []theoryPoint
		for i, x := range xs {
			flow = append(flow, theoryPoint{x, finite(field.Time(x)), finite(field.MeanDegree(x)), finite(field.U(x)), finite(field.SecondMoment(x)), rows[i]})
		}
		return printJSON(cmd, struct {
			K0   float64       `json:"k0"`
			U0   float64       `json:"u0"`
			XC   *float64      `json:"x_c"`
			Flow []theoryPoint `json:"flow,omitempty"`
		}{field.K0, field.U0, finite(field.XC()), flow})
	}
	return cmd
}

func startingDegrees(cmd *cobra.Command, v param.Values) ([]float64, error) {
	if v["graph"] == "" && (v["model"] == "er" || v["model"] == "annealed") {
		return theory.ERDegrees(v.Float("k")), nil
	}
	r, err := startRun(cmd, v)
	if err != nil {
		return nil, err
	}
	return r.graph.DegreeCounts(), nil
}

func meanFieldXC(g *graph.Graph) *float64 {
	field, err := theory.FromDegrees(g.DegreeCounts())
	if err != nil {
		return nil
	}
	return finite(field.XC())
}
