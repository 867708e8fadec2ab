// Command rsr-view shows Random Sequential Renormalization in a window, and exports
// its figures and animations with no display.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/cli"
	"rsrlab/engine/param"
	"rsrlab/render/internal/desktop"
	"rsrlab/render/internal/state"
)

func main() { os.Exit(cli.Execute(context.Background(), rootCommand(), os.Args[1:])) }

func rootCommand() *cobra.Command {
	cobra.MousetrapHelpText = "" // on Windows, a double click should open the window
	root := &cobra.Command{
		Use:     "rsr-view [FILE | LINK]",
		Version: engine.Version(),
		Long: `rsr-view opens RSR Lab in a window: on a model, a network file, a result file or a
shared link. Press ? in the window for its keys. On closing it prints a link to
where you were.`,
		Example: "  rsr-view --model ba --n 1000\n  rsr-view power.gml\n  rsr-view 'rsrlab.html#b=2&t=40&play=0'\n  rsr-view export figure 9 --out fig9.pdf",
		Args:    cli.Files(0, 1, "one file or link"),
	}
	v := cli.Flags(root, append(state.Table(),
		param.Param{Name: "fullscreen", Help: "start in full screen", Default: "0", Kind: param.Bool},
		param.Param{Name: "page", Help: "the web page that shared links lead to", Default: "rsrlab.html", Kind: param.Text}))
	root.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := startFrom(cmd, v, args)
		if err != nil {
			return err
		}
		if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
			return errors.New("there is no display to open a window on (DISPLAY is not set); rsr-view export works without one")
		}
		if s.page == "" || cmd.Flags().Changed("page") {
			s.page = v["page"]
		}
		query := s.state.Query()
		if s.empty {
			query = state.Welcome
		}
		query, err = desktop.Run(desktop.Options{Query: query, File: s.file, Page: s.page, FullScreen: v.Bool("fullscreen"), Out: cmd.ErrOrStderr()})
		if err == nil {
			fmt.Fprintln(cmd.OutOrStdout(), s.page+"#"+query)
		}
		return err
	}
	root.AddCommand(exportCommand())
	return root
}
