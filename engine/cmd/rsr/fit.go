package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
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
its width. quality is Houdayer and Hartmann's S, near 1 for a good collapse.

crossing is a second estimate of x_c, from where the curves of m_second/m_max cross.
warnings lists the reasons to doubt the fit, which also go to standard error.`,
		Example: "  rsr fit er.json --window 0.60,0.72\n  rsr fit er.json --observable m2_ex --fix x_c=0.688,inv_nu=0.225\n  rsr fit tree.json --fix x_c=0",
		Args:    cli.Files(1, 1, "one result file"),
	}
	observable := param.Param{Name: "observable", Help: "what to collapse", Default: "m_max", Kind: param.Choice}
	for _, o := range ensemble.Observables() {
		observable.Choices = append(observable.Choices, o.Name)
	}
	v := cli.Flags(cmd, param.Table{observable, {Name: "window", Help: "the least and greatest x to fit, by default where the giant forms", Kind: param.FloatList, Max: 1}})
	fixes := cmd.Flags().StringSlice("fix", nil, "hold x_c, inv_nu or exponent at a value, as `name=value`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := fitOptions(v.Floats("window"), *fixes)
		if err != nil {
			return cli.Usage(err)
		}
		return fitFile(cmd, args[0], v["observable"], options)
	}
	return cmd
}

func fitFile(cmd *cobra.Command, path, observable string, options fit.Options) error {
	r, err := openResult(cmd, path)
	if err != nil {
		return err
	}
	if _, err := r.Spec.Observable(observable); err != nil {
		return err
	}
	if len(r.Ensembles) < 2 {
		return fmt.Errorf("%w: a collapse needs several sizes, and %s has one", scaling.ErrTooLittleData, path)
	}
	report, err := fit.Ensembles(cmd.Context(), r.Ensembles, observable, options)
	if noTransition, ok := errors.AsType[*fit.NoTransitionError](err); ok {
		return fmt.Errorf("%w, with --fix x_c=%g", err, noTransition.XC)
	}
	if err != nil {
		return err
	}
	for _, sentence := range report.Warnings {
		warn(cmd, "%s", sentence)
	}
	return printJSON(cmd, fitFields(observable, report))
}

// fitFields returns the keys and values that rsr fit prints.
func fitFields(observable string, report fit.Report) map[string]any {
	fields := map[string]any{
		"observable": observable,
		"window":     []float64{report.Window.Lo, report.Window.Hi},
		"quality":    report.Quality,
		"points":     report.Points,
		"warnings":   append([]string{}, report.Warnings...), // a list, and never null
		"crossing":   nil,
	}
	addEstimate(fields, "x_c", report.XC)
	addEstimate(fields, "inv_nu", report.InvNu)
	addEstimate(fields, "exponent", report.Exponent)
	if report.Crossing != nil {
		crossing := map[string]any{}
		addEstimate(crossing, "x_c", report.Crossing.XC)
		fields["crossing"] = crossing
	}
	return fields
}

func addEstimate(fields map[string]any, name string, e scaling.Estimate) {
	fields[name] = e.Value
	fields[name+"_se"] = e.SE
	fields[name+"_drift"] = e.Drift
}

// fitOptions reads the flags. Without a window, it leaves that to the fit.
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
	if err := o.Check(); err != nil {
		return o, err
	}
	if window == nil {
		o.Window = scaling.Window{}
	}
	return o, nil
}
