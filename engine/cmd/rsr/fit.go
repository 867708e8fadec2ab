package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper/exponents"
	"rsrlab/engine/param"
	"rsrlab/engine/scaling"
	"rsrlab/engine/scaling/fit"
)

func fitCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fit FILE",
		Short: "Fit a finite-size collapse, and print it as JSON",
		Long: `Find x_c, 1/nu and the exponent for which y/N0^exponent against (x/x_c - 1) N0^(1/nu)
is one curve at all sizes. y is a plain count, so for m_max the exponent is D.

Each value has a statistical error (_se), from resampling blocks of graphs, and a
drift (_drift): how far it moves when an edge of the window moves by a quarter of
its width. quality is Houdayer and Hartmann's S, near 1 for a good collapse.`,
		Example: "  rsr fit er.json --window 0.60,0.72\n  rsr fit er.json --observable m2_ex --fix x_c=0.688,inv_nu=0.225",
		Args:    cli.Files(1, 1, "one result file"),
	}
	observable := param.Param{Name: "observable", Help: "what to collapse", Default: "m_max", Kind: param.Choice}
	for _, o := range ensemble.Observables() {
		observable.Choices = append(observable.Choices, o.Name)
	}
	v := cli.Flags(cmd, param.Table{observable, {Name: "window", Help: "the least and greatest x to fit, by default around the peak of m2_ex", Kind: param.FloatList, Max: 1}})
	fixes := cmd.Flags().StringSlice("fix", nil, "hold x_c, inv_nu or exponent at a value, as `name=value`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := fitOptions(v.Floats("window"), *fixes)
		if err != nil {
			return cli.Usage(err)
		}
		r, err := openResult(cmd, args[0])
		if err != nil {
			return err
		}
		if _, err := r.Spec.Observable(v["observable"]); err != nil {
			return err
		}
		if len(r.Ensembles) < 2 {
			return fmt.Errorf("%w: a collapse needs several sizes, and %s has one", scaling.ErrTooLittleData, args[0])
		}
		if v["window"] == "" {
			if options.Window, err = exponents.Window(r.Ensembles); err != nil {
				return fmt.Errorf("%w; or give --window", err)
			}
		}
		best, err := fit.Collapse(cmd.Context(), ensemble.Counted(r.Ensembles, v["observable"]), options)
		if err != nil {
			return err
		}
		report := map[string]any{"observable": v["observable"], "window": []float64{options.Window.Lo, options.Window.Hi}, "quality": best.Quality, "points": best.Points}
		for name, e := range map[string]scaling.Estimate{"x_c": best.XC, "inv_nu": best.InvNu, "exponent": best.Exponent} {
			report[name], report[name+"_se"], report[name+"_drift"] = e.Value, e.SE, e.Drift
		}
		return printJSON(cmd, report)
	}
	return cmd
}

func fitOptions(window []float64, fixes []string) (fit.Options, error) {
	o := fit.Options{Window: scaling.Window{Hi: 1}, Fixed: map[string]float64{}}
	if len(window) == 2 {
		o.Window = scaling.Window{Lo: window[0], Hi: window[1]}
	} else if window != nil {
		return o, errors.New("window must be two numbers, such as 0.60,0.72")
	}
	for _, fix := range fixes {
		name, text, _ := strings.Cut(fix, "=")
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return o, fmt.Errorf("fix must be name=number, such as x_c=0.688, not %.40q", fix)
		}
		if name == "D" {
			name = "exponent"
		}
		o.Fixed[name] = value
	}
	return o, o.Check()
}
