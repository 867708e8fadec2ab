// Command rsr computes Random Sequential Renormalization.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/cli"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	os.Exit(cli.Execute(ctx, rootCommand(), os.Args[1:]))
}

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:     "rsr",
		Version: engine.Version(),
		Long: `rsr computes Random Sequential Renormalization: a random node is merged with all
nodes within distance b, again and again, until one is left.

Data goes to standard output; progress and warnings go to standard error.
Exit status: 0, 1 for a failure, 2 for wrong usage, 130 when interrupted.`,
		Example: `  rsr run --sizes 1e4,1e5,1e6 --runs 200 --out er.json > curves.csv
  rsr fit er.json
  rsr trace --graph karate.gml`,
	}
	root.AddCommand(runCommand(), traceCommand(), tableCommand(), mergeCommand(), fitCommand(),
		theoryCommand(), paperCommand(), infoCommand(), compareCommand(), coarsenCommand())
	return root
}

func printJSON(cmd *cobra.Command, value any) error {
	encoder := json.NewEncoder(cmd.OutOrStdout())
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func warn(cmd *cobra.Command, format string, args ...any) {
	fmt.Fprintf(cmd.ErrOrStderr(), "rsr: "+format+"\n", args...)
}
