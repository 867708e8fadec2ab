package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
	"rsrlab/render/internal/export"
	"rsrlab/render/internal/state"
)

func exportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export",
		Short: "Write figures, the stage or the animation, with no display",
		Example: `  rsr-view export figure 9 --out fig9.pdf
  rsr-view export figure m_max er.json --out giant.svg
  rsr-view export stage --t 60 --theme dark --out hub.png
  rsr-view export gif --n 200 --out run.gif
  rsr-view export frames --n 60 --out frames
  rsr-view export paper dist/paper`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return cli.Usage(errors.New("export needs one of figure, stage, gif, frames and paper; see rsr-view export --help"))
		},
	}
	cmd.AddCommand(
		exporter("figure NAME [FILE | LINK]", "Write a figure as SVG, PDF or PNG, or its data as CSV; NAME is 1 to 24, table1 or a panel's name", 1,
			func(x *exporting, args []string) error { return x.figure(args[0]) }, runsParam()),
		exporter("stage [FILE | LINK]", "Write the graph at step --t as PNG, SVG or PDF", 0,
			func(x *exporting, _ []string) error { return x.write("stage") }),
		exporter("gif [FILE | LINK]", "Write the whole run as an animated GIF", 0,
			func(x *exporting, _ []string) error { return x.write("animation") }),
		exporter("frames [FILE | LINK]", "Write a numbered PNG for each step into the directory --out", 0,
			func(x *exporting, _ []string) error { return x.frames() }),
		paperCommand())
	return cmd
}

// exporting is one export under way.
type exporting struct {
	export.Job
	cmd   *cobra.Command
	flags param.Values
}

// exporter makes a subcommand whose first fixed arguments are its own.
func exporter(use, short string, fixed int, run func(*exporting, []string) error, own ...param.Param) *cobra.Command {
	cmd := &cobra.Command{Use: use + " --out PATH", Short: short, Args: cli.Files(fixed, fixed+1, strings.SplitN(use, " ", 2)[1])}
	still := slices.DeleteFunc(state.Table(), func(p param.Param) bool {
		return slices.Contains([]string{"file", "play", "panels", "figure", "precision", "embed", "loop"}, p.Name)
	})
	flags := cli.Flags(cmd, slices.Concat(param.Table{
		{Name: "out", Help: "where to write; a file's extension gives its format", Kind: param.Text},
		{Name: "width", Help: "in pixels, or 0 for the usual", Default: "0", Kind: param.Int, Max: 4000},
		{Name: "height", Help: "in pixels, or 0 for the usual", Default: "0", Kind: param.Int, Max: 4000},
	}, own, still))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer stop()
		cmd.SetContext(ctx)
		if flags["out"] == "" {
			return cli.Usage(errors.New(cmd.Name() + " needs --out"))
		}
		x := &exporting{cmd: cmd, flags: flags}
		if x.Width, x.Height = flags.Int("width"), flags.Int("height"); x.Width > 0 && x.Width < 160 || x.Height > 0 && x.Height < 160 {
			return cli.Usage(errors.New("width and height must be 0, or from 160 to 4000"))
		}
		if err := x.open(args[fixed:]); err != nil {
			return err
		}
		return run(x, args)
	}
	return cmd
}

func (x *exporting) open(args []string) error {
	s, err := startFrom(x.cmd, x.flags, args)
	if err != nil {
		return err
	}
	switch {
	case s.file == nil && s.state.File != "":
		return cli.Usage(errors.New("the link is for a network file that it cannot carry; name that file with --graph"))
	case s.file == nil:
	case ensemble.IsResult(s.file.Data):
		var r *ensemble.Result
		if r, err = ensemble.Parse(s.file.Data); err == nil {
			s.state.Run.Adopt(r.Spec.Setup)
			x.Spec, x.Sizes, x.Ensembles = &r.Spec, r.Sizes(), r.Ensembles
		}
	default:
		options := graphio.OptionsFrom(s.state.Reading)
		options.Name = s.file.Name
		x.Network, err = graphio.Read(x.cmd.Context(), s.file.Data, options)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", s.file.Address, err)
	}
	x.Query = s.state.Query()
	x.Dark = s.state.Theme == state.Dark
	return nil
}

// formatFor takes the format from the name of the file to write.
func (x *exporting) formatFor(what string) error {
	x.What, x.Format = what, strings.ToLower(strings.TrimPrefix(filepath.Ext(x.flags["out"]), "."))
	if formats := export.Formats(what); !slices.Contains(formats, x.Format) {
		return cli.Usage(fmt.Errorf("out must end in one of .%s, not %.60q", strings.Join(formats, ", ."), x.flags["out"]))
	}
	return nil
}

func (x *exporting) write(what string) error {
	if err := x.formatFor(what); err != nil {
		return err
	}
	file, err := x.Run(x.cmd.Context())
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(x.flags["out"], file.Data)
}

func (x *exporting) frames() error {
	if err := os.MkdirAll(x.flags["out"], 0o777); err != nil {
		return err
	}
	x.What, x.Format = "animation", "zip"
	return x.Frames(x.cmd.Context(), func(name string, write func(io.Writer) error) error {
		return atomicfile.Write(filepath.Join(x.flags["out"], name), write)
	})
}
