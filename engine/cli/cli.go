// Package cli is what the two programs' command lines share: flags made from a
// parameter table, one-line errors and exit statuses.
package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rsrlab/engine/param"
)

type usageError struct{ error }

// Usage marks an error as wrong usage, for exit status 2. It passes nil on.
func Usage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

// Flags gives a command a flag for each parameter, and returns their values. The
// defaults of those that are not given follow the model.
func Flags(cmd *cobra.Command, table param.Table) param.Values {
	values := table.Defaults()
	cmd.Flags().SortFlags = false
	for _, p := range table {
		help := p.Help
		if p.Kind != param.Text && p.Kind != param.Bool {
			help += ": " + p.Allowed()
		}
		value := flag{param: p, values: values, table: table, flags: cmd.Flags()}
		added := cmd.Flags().VarPF(value, p.Name, "", help)
		if value.isSwitch() {
			added.NoOptDefVal = "1"
		}
	}
	return values
}

type flag struct {
	param  param.Param
	values param.Values
	table  param.Table
	flags  *pflag.FlagSet
}

// isSwitch reports whether the flag is off unless given, and so needs no value.
func (f flag) isSwitch() bool { return f.param.Kind == param.Bool && f.param.Default != "1" }

func (f flag) String() string { return f.values[f.param.Name] }

func (f flag) Set(text string) error {
	if err := f.table.Set(f.values, f.param.Name, text); err != nil {
		return err
	}
	if f.param.Name != "model" {
		return nil
	}
	for name, value := range f.table.DefaultsFor(f.values["model"]) {
		if name != "model" && !f.flags.Changed(name) {
			f.values[name] = value
		}
	}
	return nil
}

// Type is the placeholder that --help shows for the value.
func (f flag) Type() string {
	if f.isSwitch() {
		return "bool"
	}
	return map[param.Kind]string{
		param.Int: "N", param.Float: "X", param.Choice: "word", param.IntList: "N,…",
		param.FloatList: "X,…", param.Text: "text", param.Bool: "1|0",
	}[f.param.Kind]
}

// The exit statuses other than 0.
const (
	statusFailed      = 1
	statusWrongUsage  = 2
	statusInterrupted = 130
)

// Execute runs a command line and returns its exit status: 0, 1 for a failure, 2
// for wrong usage, or 130 if ctx was cancelled.
func Execute(ctx context.Context, root *cobra.Command, args []string) int {
	root.SetArgs(args)
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.CompletionOptions.HiddenDefaultCmd = true
	root.SetFlagErrorFunc(explainFlag)
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages ", ".FlagUsagesWrapped 100 "))
	// An error that comes before the command has started is one of usage.
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	status := statusFailed
	message := strings.Join(strings.Fields(err.Error()), " ") // on one line
	_, isUsage := errors.AsType[usageError](err)
	switch {
	case isUsage || !started:
		status = statusWrongUsage
	case errors.Is(err, context.Canceled):
		status = statusInterrupted
		message = strings.Replace(message, context.Canceled.Error(), "interrupted", 1)
	}
	fmt.Fprintf(root.ErrOrStderr(), "%s: %s\n", root.Name(), message)
	return status
}

func explainFlag(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return invalid.Unwrap()
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	if near, ok := param.Nearest(unknown.GetSpecifiedName(), names); ok {
		return fmt.Errorf("%w; did you mean --%s?", err, near)
	}
	return fmt.Errorf("%w; the flags are --%s", err, strings.Join(names, ", --"))
}

// Files accepts from least to most arguments, and says what they should be.
func Files(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("%s needs %s", cmd.Name(), what)
		}
		if len(args) > most {
			return fmt.Errorf("unexpected argument %.60q: %s takes %s", args[most], cmd.Name(), what)
		}
		return nil
	}
}
